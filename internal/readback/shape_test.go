package readback_test

import (
	"encoding/json"
	"os/exec"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/image/font/gofont/goregular"

	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/internal/readback/readbacktest"
)

func TestShapesAsHarfBuzzDoes(t *testing.T) {
	if _, err := exec.LookPath("hb-shape"); err != nil {
		t.Skip("hb-shape is not installed")
	}
	for _, c := range []struct{ font, text, tag, code string }{
		{"NotoSansArabic-Regular.ttf", "السَّلَامُ عَلَيْكُمْ", "", "und"},
		{"NotoNastaliqUrdu-Regular.ttf", "نستعلیق خوش خطی", "URD", "ur"},
		{"NotoSansHebrew-Regular.ttf", "שָׁלוֹם", "", "und"},
		{"NotoSansDevanagari-Regular.ttf", "शक्ति क्षत्रिय कर्मी लाल", "", "und"},
		{"NotoSansDevanagari-Regular.ttf", "शक्ति क्षत्रिय कर्मी लाल", "MAR", "mr"},
		{"NotoSans-Regular.ttf", "ş ţ", "ROM", "ro"},
		{"NotoSans-Regular.ttf", "ş ţ", "MOL", "mo"},
	} {
		path := readbacktest.Path(t, c.font)
		output, err := exec.Command("hb-shape", "--output-format=json", "--no-glyph-names", "--language="+c.code, path, c.text).Output()
		if err != nil {
			t.Fatal(err)
		}
		type glyph struct{ G, Dx, Dy, Ax float64 }
		var got, want []glyph
		if err := json.Unmarshal(output, &want); err != nil {
			t.Fatal(err)
		}
		setting := readback.Setting{Language: readback.LanguageOf(c.tag), RightToLeft: readback.RightToLeft(c.text)}
		for _, g := range readbacktest.File(t, path).At(nil).Shape([]rune(c.text), setting) {
			got = append(got, glyph{float64(g.ID), g.Offset.X, g.Offset.Y, g.Advance})
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s in %s: %s", c.text, c.code, diff)
		}
	}
}

func TestOrderOfMixedDirections(t *testing.T) {
	font, err := readback.Parse(goregular.TTF)
	if err != nil {
		t.Fatal(err)
	}
	// Capitals stand for Hebrew letters, as they do in UAX #9.
	for logical, want := range map[string]string{
		"ab CD EF gh": "ab FE DC gh", "AB cd ef GH.": ".HG cd ef BA", "AB 12 CD": "DC 12 BA", "ab CD 1.5 ef": "ab 1.5 DC ef", "": "",
	} {
		text := []rune(logical)
		for i, r := range text {
			if 'A' <= r && r <= 'Z' {
				text[i] += 'א' - 'A'
			}
		}
		got := ""
		for _, glyph := range font.At(nil).Shape(text, readback.Setting{RightToLeft: readback.RightToLeft(string(text))}) {
			got += logical[glyph.Cluster:][:1]
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", logical, got, want)
		}
	}
}

func TestSpellingsShapeToTheirGlyphs(t *testing.T) {
	for _, name := range []string{"NotoSansArabic-Regular.ttf", "NotoSansDevanagari-Regular.ttf", "Cantarell-Regular.otf"} {
		face := readbacktest.File(t, readbacktest.Path(t, name)).At(nil)
		unencoded, reached := 0, 0
		for id, s := range face.Spellings() {
			if len(face.Glyphs[id].Runes) > 0 || s.Text == "" {
				continue
			}
			unencoded++
			setting := readback.Setting{
				Features: readback.Features{}.With(s.Switches...), Language: readback.LanguageOf(s.Language), RightToLeft: readback.RightToLeft(s.Text),
			}
			if slices.ContainsFunc(face.Shape([]rune(s.String()), setting), func(g readback.Shaped) bool { return g.ID == id }) {
				reached++
			}
		}
		if t.Logf("%s: %d of %d", name, reached, unencoded); unencoded < 50 || 2*reached < unencoded {
			t.Errorf("%s: only %d of %d spellings give their glyph", name, reached, unencoded)
		}
	}
}

func TestParseLanguage(t *testing.T) {
	for text, want := range map[string]readback.Language{
		"tr": "tr", "TRK": "tr", "sr_Cyrl": "sr-cyrl", "MOL": "und-x-hbot-4d4f4c20", "turkish": "", "t r": "", "tr-<b>": "",
	} {
		if got, err := readback.ParseLanguage(text); got != want || (err == nil) != (want != "") {
			t.Errorf("%q: got %q, %v", text, got, err)
		}
	}
}
