package svg

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/image/vector"
	"golang.org/x/text/encoding/unicode"

	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/glyphsrc/internal/xmltree"
	"github.com/glyphc/glyphc/glyphsrc/limit"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline/ink"
)

func read(t *testing.T, data []byte) ink.Picture {
	t.Helper()
	picture, err := Read(t.Context(), data, limit.Limits{}.WithDefaults())
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

func resolve(t *testing.T, picture ink.Picture) ink.Shape {
	t.Helper()
	shape, err := ink.Resolve(t.Context(), picture)
	if err != nil {
		t.Fatal(err)
	}
	return shape
}

func document(body string) []byte {
	return []byte(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1000 1000">` + "\n" + body + "</svg>")
}

func TestAreas(t *testing.T) {
	const square, line = `<rect width="100" height="100"/>`, `fill="none" stroke="red" stroke-width="20"`
	wantAreas(t, map[string]float64{
		`<circle r="5" ` + line + `/>`: math.Pi * 225,
		`<symbol id="s" viewBox="0 0 1 1"><circle cx=".5" cy=".5" r="1"/></symbol><use href="#s" width="30" height="30"/>`: 900,
		`<circle r="100"/>`:                                                                                               math.Pi * 1e4,
		`<path d="M0 0h100v100H0zm25 25h50v50H25z"/>`:                                                                     10000,
		`<path d="M0 0h100v100H0zm25 25h50v50H25z" fill-rule="evenodd"/>`:                                                 7500,
		`<path d="M0 0v100h100V0zm25 25v50h50V25z" style="fill-rule: evenodd"/>`:                                          7500,
		`<path d="M0 0h100v100" ` + line + `/>`:                                                                           4000,
		`<path d="M0 0h100v100" stroke-linejoin="bevel" ` + line + `/>`:                                                   3950,
		`<path d="M0 0h100v100" stroke-linejoin="round" ` + line + `/>`:                                                   3900 + 25*math.Pi,
		`<path d="M0 0h100" stroke-linecap="square" ` + line + `/>`:                                                       2400,
		`<path d="M0 0h100" stroke-dasharray="30 10" ` + line + `/>`:                                                      1600,
		`<path d="M0 0h100" transform="scale(3)" vector-effect="non-scaling-stroke" ` + line + `/>`:                       6000,
		`<g transform="scale(2)">` + square + `</g>`:                                                                      40000,
		square + `<rect width="50" height="100" fill="#fff"/>`:                                                            5000,
		square + `<rect width="50" height="100" fill="#fff" opacity=".2"/>`:                                               10000,
		`<rect width="100" height="100" fill="white"/>`:                                                                   10000,
		`<rect width="100" height="100" fill="#D9D9D9" opacity=".3"/>`:                                                    10000,
		`<g visibility="hidden">` + square + `<text>a</text></g>`:                                                         0,
		`<mask id="m" style="mask-type:alpha"><rect width="10" height="200"/></mask><g mask="url(#m)">` + square + `</g>`: 1000,
	})
}

// wantAreas checks the area of the ink of each body of a document.
func wantAreas(t *testing.T, areas map[string]float64) {
	t.Helper()
	for body, want := range areas {
		if got, err := read(t, document(body)).TotalWeight(t.Context()); err != nil || math.Abs(got-want) > 0.001*want {
			t.Errorf("%s: the area is %v, %v; want %v", body, got, err, want)
		}
	}
}

func TestUseMovesItsClipAndMask(t *testing.T) {
	const defs = `<defs><rect id="r" width="100" height="100"/><clipPath id="c"><rect width="30" height="20"/></clipPath>
		<mask id="m"><rect width="30" height="20" fill="white"/></mask></defs>`
	wantAreas(t, map[string]float64{
		defs + `<use href="#r" x="200" y="10" clip-path="url(#c)"/>`:          600,
		defs + `<use href="#r" x="200" transform="scale(2)" mask="url(#m)"/>`: 2400,
	})
}

func TestPropertiesThatDoNotApply(t *testing.T) {
	const square, window = `<rect width="100" height="100"/>`, `<rect width="30" height="20" fill="white"/>`
	wantAreas(t, map[string]float64{
		`<symbol id="s" display="none">` + square + `</symbol><use href="#s"/>`:                              10000,
		`<clipPath id="c" display="none">` + window + `</clipPath><g clip-path="url(#c)">` + square + `</g>`: 600,
		`<mask id="m" display="none" opacity=".2">` + window + `</mask><g mask="url(#m)">` + square + `</g>`: 600,
		`<g style="display: NONE">` + square + `</g>`:                                                        0,
		`<g fill="none" style="fill:">` + square + `</g>`:                                                    0,
		`<style><![CDATA[<!-- rect { fill: none } -->]]></style>` + square:                                   0,
		`<g marker-end="url(#m)"><path d="M0 0h10v10z" marker-end="none"/></g>`:                              50,
	})
}

func TestSquareDotsTurnWithTheirPath(t *testing.T) {
	picture := read(t, document(`<path d="M100 100l50 50" stroke="red" stroke-width="20" stroke-dasharray="0 500" stroke-linecap="square"/>`))
	if box := pathop.Bounds(resolve(t, picture).Paths()...); math.Abs(box.Width()-20*math.Sqrt2) > 0.05 {
		t.Errorf("the dot is %v wide", box.Width())
	}
}

func TestOriginIsTheLowerLeftCorner(t *testing.T) {
	for page, want := range map[string]geom.Box{
		`viewBox="-10 20 300 400" width="3cm"`: geom.Rect(10, 370, 100, 50),
		`width="100" height="1in"`:             geom.Rect(0, 46, 100, 50),
	} {
		picture := read(t, fmt.Appendf(nil, `<svg %s><rect width="100" height="50"/></svg>`, page))
		if got := pathop.Bounds(resolve(t, picture).Paths()...); geom.Distance(got.Min, want.Min)+geom.Distance(got.Max, want.Max) > 0.01 {
			t.Errorf("%s: the ink fills %v, want %v", page, got, want)
		}
	}
}

func TestEncodings(t *testing.T) {
	text := string(document(`<title>é</title><rect width="10" height="10"/>`))
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	w.Write([]byte(text))
	w.Close()
	for name, data := range map[string]string{
		"BOM": "\ufeff" + text, "UTF-16": wide, "Latin-1": strings.ReplaceAll(text, "é", "\xe9"), "svgz": packed.String(),
		"XML 1.1": `<?xml version="1.1"?>` + text,
	} {
		if area, _ := read(t, []byte(data)).TotalWeight(t.Context()); area != 100 {
			t.Errorf("%s: the area is %v", name, area)
		}
	}
}

func TestFaultsAreNamedAtTheirLines(t *testing.T) {
	doubling := `<defs><circle id="a0" r="5"/>`
	for i := range 40 {
		doubling += fmt.Sprintf(`<g id="a%d"><use href="#a%d"/><use href="#a%[2]d"/></g>`, i+1, i)
	}
	for body, want := range map[string]string{
		`<text>Leaf</text>`:                                       "<text> has no outline",
		`<image href="a.png"/>`:                                   "<image> is a bitmap",
		`<path d="M0 0L1"/>`:                                      "in the d of <path>, a number is missing",
		`<path d="L1 1"/>`:                                        "M is expected",
		`<circle r="-1"/>`:                                        "cannot be negative",
		`<circle r="1" fill="x"/>`:                                `"x" is no colour`,
		`<g clip-path="circle(2px)"/>`:                            `"circle(2px)" cannot be taken`,
		`<g transform="spin(1)"/>`:                                `"spin(1)" is no transform`,
		`<use href="b.svg#a"/>`:                                   "not in this file",
		`<g id="a"><use href="#a"/></g>`:                          "refers to itself",
		`<circle r="1" filter="url(#f)"/>`:                        "a filter",
		`<path d="M0 0h9" marker-end="url(#m)"/>`:                 "markers",
		`<pattern id="p"/><circle r="1" fill="url(#p)"/>`:         "is a pattern",
		`<style>g:first-child { fill: red }</style>`:              "the selector",
		`<path d="M0 0h9" stroke="red" stroke-dasharray="1e-9"/>`: "more than",
		`<g>`:                                  "damaged XML",
		doubling + `</defs><use href="#a40"/>`: "more than",
	} {
		_, err := Read(t.Context(), document(body), limit.Limits{PictureSize: 10000}.WithDefaults())
		if err == nil || !strings.HasPrefix(err.Error(), "line 2: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60s: got %v, want %q at line 2", body, err, want)
		}
	}
}

// TestAgainstRsvg compares pixels with librsvg's. SVG_FILES may name other drawings, in dark paint, by a pattern.
func TestAgainstRsvg(t *testing.T) {
	if _, err := exec.LookPath("rsvg-convert"); err != nil {
		t.Skip("rsvg-convert is not installed")
	}
	files, _ := filepath.Glob("testdata/*.svg")
	others, _ := filepath.Glob(os.Getenv("SVG_FILES"))
	for _, file := range append(files, others...) {
		t.Run(filepath.Base(file), func(t *testing.T) {
			data, err := os.ReadFile(file)
			if err != nil {
				t.Fatal(err)
			}
			picture := read(t, data)
			rendered, err := exec.Command("rsvg-convert", "--width=1000", "--keep-aspect-ratio", "--background-color=white", file).Output()
			if err != nil {
				t.Fatal(err)
			}
			theirs, err := png.Decode(bytes.NewReader(rendered))
			if err != nil {
				t.Fatal(err)
			}
			root, _ := xmltree.Parse(data)
			page := (&reader{cascaded: map[*xmltree.Element]map[string]string{}}).page(root)
			k := float64(theirs.Bounds().Dx()) / page.width
			ours := rasterise(t, picture.Transformed(scaling(k, -k).Then(translation(0, k*page.height))), theirs.Bounds())
			if at, found := firstDifference(ours, theirs); found {
				t.Errorf("the pictures differ at (%.4g, %.4g)", page.x+float64(at.X)/k, page.y+float64(at.Y)/k)
			}
		})
	}
}

func rasterise(t *testing.T, picture ink.Picture, bounds image.Rectangle) *image.Alpha {
	const chords = 32
	r := vector.NewRasterizer(bounds.Dx(), bounds.Dy())
	for _, path := range resolve(t, picture).Paths() {
		r.MoveTo(float32(path.Segments[0][0].X), float32(path.Segments[0][0].Y))
		for _, segment := range path.Segments {
			for i := 1.0; i <= chords; i++ {
				p := segment.At(i / chords)
				r.LineTo(float32(p.X), float32(p.Y))
			}
		}
		r.ClosePath()
	}
	coverage := image.NewAlpha(bounds)
	r.Draw(coverage, bounds, image.Opaque, image.Point{})
	return coverage
}

// firstDifference finds two by two pixels that are all dark in one picture and all light in the other.
func firstDifference(ours *image.Alpha, theirs image.Image) (image.Point, bool) {
	differs := func(x, y int) bool {
		return (ours.AlphaAt(x, y).A > 127) != (color.GrayModel.Convert(theirs.At(x, y)).(color.Gray).Y < 140)
	}
	for y := range ours.Rect.Dy() - 1 {
		for x := range ours.Rect.Dx() - 1 {
			if differs(x, y) && differs(x+1, y) && differs(x, y+1) && differs(x+1, y+1) {
				return image.Pt(x, y), true
			}
		}
	}
	return image.Point{}, false
}

func FuzzSVG(f *testing.F) {
	files, _ := filepath.Glob("testdata/*.svg")
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(data)
	}
	limits := limit.Limits{PictureSize: 5000}.WithDefaults()
	f.Fuzz(func(t *testing.T, data []byte) {
		picture, err := Read(t.Context(), data, limits)
		if _, located := err.(*xmltree.Error); err != nil && !located {
			t.Errorf("%v has no line", err)
		}
		// The weights are 0 or 1, so a negative total would show a fault in the fill rules.
		if area, err := picture.TotalWeight(t.Context()); err == nil && !(area >= 0) {
			t.Errorf("the area is %v", area)
		}
	})
}
