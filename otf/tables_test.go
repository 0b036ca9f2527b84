package otf_test

import (
	"bytes"
	"encoding/binary"
	"errors"
	"math"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/go-text/typesetting/font"
	"github.com/google/go-cmp/cmp"
	"golang.org/x/image/font/sfnt"

	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
)

// field reads a signed 16-bit field.
func field(table []byte, offset int) int { return int(int16(binary.BigEndian.Uint16(table[offset:]))) }

func nameOf(t *testing.T, file []byte, id sfnt.NameID) string {
	t.Helper()
	read, err := sfnt.Parse(file)
	if err != nil {
		t.Fatal(err)
	}
	name, err := read.Name(nil, id)
	if err != nil && !errors.Is(err, sfnt.ErrNotFound) {
		t.Fatal(err)
	}
	return name
}

func TestStylesAgreeAcrossTables(t *testing.T) {
	type style struct {
		Family, Subfamily, Typographic     string
		Weight, Width, Selection, MacStyle int
	}
	for name, want := range map[string]style{
		"":                      {"Test", "Regular", "", 400, 5, 0xC0, 0},
		"Bold Italic":           {"Test", "Bold Italic", "", 700, 5, 0xA1, 3},
		"Semi Bold":             {"Test Semi Bold", "Regular", "Semi Bold", 600, 5, 0xC0, 0},
		"Condensed Bold":        {"Test Condensed", "Bold", "Condensed Bold", 700, 3, 0xA0, 1},
		"ExtraLight Oblique":    {"Test ExtraLight", "Italic", "ExtraLight Oblique", 200, 5, 0x281, 2},
		"10 Extra Expanded  Up": {"Test 10 Extra Expanded Up", "Regular", "10 Extra Expanded Up", 400, 8, 0xC0, 0},
	} {
		f := plainFont("a")
		f.Style = name
		data := ttf().bytes(t, f)
		os2 := table(t, data, "OS/2")
		got := style{
			nameOf(t, data, sfnt.NameIDFamily), nameOf(t, data, sfnt.NameIDSubfamily), nameOf(t, data, sfnt.NameIDTypographicSubfamily),
			field(os2, 4), field(os2, 6), field(os2, 62), field(table(t, data, "head"), 44),
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%q: %s", name, diff)
		}
	}
}

func TestDefaultsComeFromTheGlyphs(t *testing.T) {
	eachFormat(t, func(t *testing.T, encode encoder) {
		f := plainFont("H x Б 𝐀")
		f.ItalicAngle, f.Version, f.Date = -14.04, "2.5", time.Unix(1700000000, 0)
		glyphOf(f, "x").Outline, glyphOf(f, "Б").Outline = box(-20, 0, 530, 431), box(0, -350, 100, 1100)
		data := encode.bytes(t, f)
		for _, c := range []struct {
			name, table  string
			offset, want int
		}{
			{"ascender", "hhea", 4, 1100}, {"typo ascender", "OS/2", 68, 1100},
			{"descender", "hhea", 6, -350}, {"typo descender", "OS/2", 70, -350},
			{"line gap", "hhea", 8, 0}, {"typo line gap", "OS/2", 72, 0},
			{"win ascent", "OS/2", 74, 1100}, {"win descent", "OS/2", 76, 350},
			{"x-height", "OS/2", 86, 431}, {"cap height", "OS/2", 88, 700},
			{"least left bearing", "hhea", 12, -20}, {"least right bearing", "hhea", 14, -30}, {"extent", "hhea", 16, 530},
			{"caret rise", "hhea", 18, 1000}, {"caret run", "hhea", 20, 250},
			{"fixed pitch", "post", 14, 1}, {"revision", "head", 4, 2}, {"its fraction", "head", 6, math.MinInt16},
			{"Latin and Cyrillic", "OS/2", 44, 1<<0 | 1<<9}, {"beyond U+FFFF", "OS/2", 46, 1 << (57 - 48)},
			{"Cyrillic code page", "OS/2", 80, 1 << 2}, {"last character", "OS/2", 66, -1},
		} {
			if got := field(table(t, data, c.table), c.offset); got != c.want {
				t.Errorf("%s is %d, not %d", c.name, got, c.want)
			}
		}
		epoch := time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
		if seconds := binary.BigEndian.Uint64(table(t, data, "head")[20:]); !epoch.Add(time.Duration(seconds) * time.Second).Equal(f.Date) {
			t.Errorf("created %d seconds after 1904", seconds)
		}
		if got := nameOf(t, data, sfnt.NameIDVersion); got != "Version 2.500" {
			t.Errorf("the version is %q", got)
		}
		var sum uint32
		for i := 0; i < len(data); i += 4 {
			sum += binary.BigEndian.Uint32(data[i:])
		}
		if sum != 0xB1B0AFBA {
			t.Errorf("the file sums to %X", sum)
		}
	})
}

func TestBoundsIncludeCurvesBetweenPoints(t *testing.T) {
	f := plainFont("a")
	f.Glyphs[0].Cubic = []outline.Contour{{{To: point(100, 0)}, {C1: point(100, 1600), C2: point(0, 1600), Curved: true}}}
	if top := field(table(t, encoder(otf.EncodeOTF).bytes(t, f), "head"), 42); top != 1200 {
		t.Errorf("the top is %d", top)
	}
}

func TestAnyNameBecomesValid(t *testing.T) {
	valid := regexp.MustCompile(`^[A-Za-z0-9_][A-Za-z0-9._-]{0,62}$`)
	seen := map[string]bool{}
	long := strings.Repeat("long", 30)
	for _, family := range []string{"Crème (Brûlée)/%", "明朝", "黑体", "***", long + "a", long + "b"} {
		f := plainFont("ä uni00E4 1st a/b " + long + "a " + long + "b")
		f.Family = family
		data := encoder(otf.EncodeOTF).bytes(t, f)
		name := nameOf(t, data, sfnt.NameIDPostScript)
		if !valid.MatchString(name) || seen[name] || nameOf(t, data, sfnt.NameIDFamily) != family {
			t.Errorf("%q is called %q", family, name)
		}
		seen[name] = true
		face, glyphNames := parse(t, data), map[string]bool{}
		for i := range f.Glyphs {
			name := face.GlyphName(font.GID(i + 1))
			if !valid.MatchString(name) || glyphNames[name] || i == 1 && name != "uni00E4" {
				t.Errorf("%q is called %q", f.Glyphs[i].Name, name)
			}
			glyphNames[name] = true
		}
	}
}

func TestCharacterMaps(t *testing.T) {
	for name, runeOf := range map[string]func(int) rune{
		"in order":               func(i int) rune { return rune(0x100 + i) },
		"shuffled":               func(i int) rune { return rune(0x100 + i/8*8 + i*3%8) },
		"too sparse for 16 bits": func(i int) rune { return rune(0x100 + 2*i) },
		"across U+FFFF":          func(i int) rune { return rune(0xF000 + i) },
	} {
		f := numberedFont(9000)
		for i := range f.Glyphs {
			f.Glyphs[i].Runes, f.Glyphs[i].Outline = []rune{runeOf(i)}, otf.Outline{}
		}
		face := ttf().face(t, f)
		for i := range f.Glyphs {
			if id, _ := face.NominalGlyph(runeOf(i)); int(id) != i+1 {
				t.Fatalf("%s: %U has glyph %d, not %d", name, runeOf(i), id, i+1)
			}
		}
	}
}

func TestEncodingRepeatsAndLeavesTheModelAlone(t *testing.T) {
	check := func(build func() *otf.Font, encode encoder) {
		f := build()
		if !bytes.Equal(encode.bytes(t, f), encode.bytes(t, f)) {
			t.Error("two encodings differ")
		}
		if diff := cmp.Diff(ufoFiles(t, f), ufoFiles(t, f)) + cmp.Diff(build(), f); diff != "" {
			t.Error(diff)
		}
	}
	check(richFont, otf.EncodeOTF)
	check(richFont, otf.EncodeTTF)
	check(variableFont, otf.EncodeWOFF2)
}
