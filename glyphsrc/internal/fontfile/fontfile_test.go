package fontfile

import (
	"io/fs"
	"math"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/image/font/gofont/goregular"
)

const (
	square = `<contour><point x="0" y="0" type="line"/><point x="100" y="0" type="line"/>
		<point x="100" y="100" type="line"/><point x="0" y="100" type="line"/></contour>`
	// arch starts off the curve. It is a parabola 100 high on a base of 150.
	arch = `<contour><point x="75" y="200"/><point x="0" y="0" type="qcurve"/><point x="150" y="0" type="line"/></contour>`
)

// testUFO has the glyphs "box", which is U+25A1, and "test", whose outline is given.
func testUFO(outline string) fstest.MapFS {
	plist := func(entries string) *fstest.MapFile {
		return &fstest.MapFile{Data: []byte(`<?xml version="1.0"?><plist version="1.0"><dict>` + entries + `</dict></plist>`)}
	}
	return fstest.MapFS{
		"metainfo.plist":        plist(`<key>formatVersion</key><integer>3</integer>`),
		"fontinfo.plist":        plist(`<key>guidelines</key><array/><key>unitsPerEm</key><real>2048</real>`),
		"glyphs/contents.plist": plist(`<key>box</key><string>box.glif</string><key>test</key><string>t.glif</string>`),
		"glyphs/box.glif":       {Data: []byte(`<glyph><advance width="120.5"/><unicode hex="25A1"/><outline>` + square + `</outline></glyph>`)},
		"glyphs/t.glif":         {Data: []byte("<glyph><outline>\n" + outline + `</outline></glyph>`)},
	}
}

func ufoGlyph(files fs.FS, key string) (Glyph, error) {
	font, err := UFO("a.ufo", func(name string) ([]byte, error) { return fs.ReadFile(files, name) })
	if err != nil {
		return Glyph{}, err
	}
	return font.Glyph(key, nil)
}

func TestUFOOutlines(t *testing.T) {
	for outline, want := range map[string]float64{
		arch: 10000,
		`<contour><point x="0" y="0"/><point x="60" y="0"/><point x="60" y="60"/><point x="0" y="60"/></contour>`:                              3000,
		`<contour><point x="0" y="0" type="line"/><point x="0" y="100"/><point x="100" y="100"/><point x="100" y="0" type="curve"/></contour>`: 6000,
		`<contour><point x="5" y="5" type="move" name="top"/></contour>` + square:                                                              10000,
		`<component base="box" xScale="2"/><component base="box" xOffset="150"/>`:                                                              25000,
		`<component base="box"/><component base="box" xScale="-1" xOffset="150"/>`:                                                             15000,
		`<component base="box"/><component base="box" yxScale="1"/>`:                                                                           15000,
	} {
		glyph, err := ufoGlyph(testUFO(outline), "test")
		if area, _ := glyph.Ink.TotalWeight(t.Context()); err != nil || math.Abs(area-want) > 0.002*want {
			t.Errorf("%s: the area is %v, %v; want %v", outline, area, err, want)
		}
	}
}

func TestKeys(t *testing.T) {
	for _, key := range []string{"box", "□", "U+25A1"} {
		if glyph, err := ufoGlyph(testUFO(""), key); err != nil || glyph.Advance != 120.5 || glyph.Em != 2048 {
			t.Errorf("%s: got %+v, %v", key, glyph, err)
		}
	}
	font, err := Compiled("go.ttf", goregular.TTF)
	if err != nil {
		t.Fatal(err)
	}
	for _, key := range []string{"ampersand", "&", "U+0026"} {
		if glyph, err := font.Glyph(key, nil); err != nil || glyph.Advance != 1366 || glyph.Em != 2048 {
			t.Errorf("%s: got %+v, %v", key, glyph, err)
		}
	}
	if _, err := font.Glyph("ampersnad", nil); err == nil || !strings.Contains(err.Error(), `did you mean "ampersand"`) {
		t.Errorf("a misspelt name gives %v", err)
	}
}

func TestUFOFaults(t *testing.T) {
	for outline, want := range map[string]string{
		`<component base="test"/>`:                                                "holds itself",
		`<component base="gone"/>`:                                                `"gone" is not in the font`,
		`<contour><point x="NaN" y="0"/></contour>`:                               "cannot be",
		`<contour><point x="0" y="0"/><point x="1" y="0" type="line"/></contour>`: "cannot follow 1 off the curve",
		`<contour>`: "damaged XML",
	} {
		if _, err := ufoGlyph(testUFO(outline), "test"); err == nil || !strings.HasPrefix(err.Error(), "a.ufo/glyphs/t.glif:2: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q at line 2", outline, err, want)
		}
	}
}

// FuzzUFO damages one file of a font.
func FuzzUFO(f *testing.F) {
	const outline = arch + `<component base="box" xScale="-1" yOffset="3"/>`
	for name, file := range testUFO(outline) {
		f.Add(name, file.Data)
	}
	f.Fuzz(func(t *testing.T, name string, data []byte) {
		files := testUFO(outline)
		files[name] = &fstest.MapFile{Data: data}
		for _, key := range []string{"test", "□"} {
			if glyph, err := ufoGlyph(files, key); err == nil {
				wantSound(t, glyph)
			}
		}
	})
}

func wantSound(t *testing.T, glyph Glyph) {
	if !(glyph.Em >= 1) || math.IsNaN(glyph.Advance) || math.IsInf(glyph.Advance, 0) {
		t.Errorf("the em is %v and the advance %v", glyph.Em, glyph.Advance)
	}
	if area, err := glyph.Ink.TotalWeight(t.Context()); err == nil && !(area >= 0) {
		t.Errorf("the area is %v", area)
	}
}
