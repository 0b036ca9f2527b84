package diff

import (
	"regexp"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/load"
	"github.com/glyphc/glyphc/cmd/glyphc/internal/load/loadtest"
	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/outline"
)

const (
	glyphA = `glyph "A" advance 600; box(700); anchor "top" at (150,700); endglyph;`
	source = `font_family "Base"; font_ascender 900; font_line_gap 0; font_descender -200; font_cap_height 700; font_x_height 500;
		def box(expr top) = fill (0,0)--(300,0)--(300,top)--(0,top)--cycle enddef;` + glyphA + `
		glyph "V" advance 640; box(650); endglyph;
		glyph "O" advance 700; fill fullcircle scaled 600 shifted (350,350); endglyph;
		glyph "A_V" advance 900; box(400); endglyph;
		glyph "U+0301" advance 0; box(80); anchor "_top" at (150,0); endglyph;
		kern "A" before "O" by -80; kern "O V" before "A V" by -20; ligature "A","V" as "A_V";`
)

func compare(t *testing.T, old, new *load.Font, tolerance float64) (*Report, string) {
	t.Helper()
	report, err := Compare(t.Context(), old.Font, new.Font, tolerance)
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	if err := report.WriteText(&text); err != nil {
		t.Fatal(err)
	}
	lines := strings.ReplaceAll(strings.TrimSpace(text.String()), "\n", "; ")
	return report, regexp.MustCompile(` +`).ReplaceAllString(lines, " ")
}

func TestEachKindOfChange(t *testing.T) {
	old := loadtest.Source(t, source)
	for _, c := range []struct{ from, to, want string }{
		{"", "", "no differences"},
		{`"Base"`, `"Next"`, "font name Base Regular → Next Regular; 1 font"},
		{"ascender 900", "ascender 950", "font ascender 900 → 950; 1 font"},
		{glyphA, glyphA + `glyph "B" advance 1; box(9); endglyph;`, "added B U+0042; 1 added"},
		{"box(650)", "box(662)", "changed V by 12 units; 1 changed"},
		{"box(650);", "", "changed V is now empty; 1 changed"},
		{"advance 640", "advance 641", "advance V 640 → 641; 1 advance"},
		{"by -80", "by -60", "kerning A O -80 → -60; 1 kerning"},
		{`"O V" before`, `"O" before`, "kerning V A -20 → 0; kerning V V -20 → 0; 2 kerning"},
		{"(150,700)", "(153,704)", "marks A acutecomb moved by 5 units; 1 marks"},
		{`as "A_V"`, `as "A_V" in "dlig"`, "substitution removed liga: A V → A_V; substitution added dlig: A V → A_V; 2 substitution"},
	} {
		if _, got := compare(t, old, loadtest.Source(t, strings.Replace(source, c.from, c.to, 1)), 0); got != c.want {
			t.Errorf("%s to %s:\n got %s\nwant %s", c.from, c.to, got, c.want)
		}
	}
	larger := loadtest.Source(t, source+`glyph "B" advance 1; box(9); endglyph; kern "A" before "B" by 5;`)
	if _, got := compare(t, larger, old, 0); got != "removed B U+0042; 1 removed" {
		t.Errorf("a glyph with its kerning removed: got %s", got)
	}
}

func TestOrderAndFormatDoNotMatter(t *testing.T) {
	old := loadtest.Source(t, source)
	reordered := strings.Replace(strings.Replace(source, glyphA, "", 1), "kern", glyphA+"kern", 1)
	if _, got := compare(t, old, loadtest.Source(t, reordered), 0); got != "no differences" {
		t.Errorf("reordered: %s", got)
	}
	if _, got := compare(t, old, loadtest.Source(t, source, compile.WOFF2), 2); got != "no differences" {
		t.Errorf("as WOFF2: %s", got)
	}
}

func TestChangeAwayFromTheDefault(t *testing.T) {
	variable := "axis wght from 100 to 900 default 400;" + source
	heavier := strings.Replace(variable, "box(650)", "box(650 + max(wght-400,0)/25)", 1)
	if _, got := compare(t, loadtest.Source(t, variable), loadtest.Source(t, heavier), 0); got != "changed V by 20 units at wght=900; 1 changed" {
		t.Error(got)
	}
}

func TestCounterThatRunsTheWrongWay(t *testing.T) {
	font := loadtest.Source(t, `glyph "O" advance 700; fill unitsquare scaled 600; unfill unitsquare scaled 400 shifted (100,100); endglyph;`)
	id, _ := font.Lookup('O')
	ring := font.At(nil).Outline(id)
	c := comparison{old: font.Font, new: font.Font}
	if _, got := c.shapeChange(ring, []outline.Path{ring[0], ring[1].Reversed()}); got != "is filled differently" {
		t.Errorf("one contour reversed: got %q", got)
	}
	if _, got := c.shapeChange(ring, []outline.Path{ring[1].Reversed(), ring[0].Reversed()}); got != "" {
		t.Errorf("both reversed: got %q", got)
	}
}

func TestPage(t *testing.T) {
	changed := strings.NewReplacer(`"Base"`, `"<script>"`, "box(650)", "box(662)", "by -80", "by -60").Replace(source)
	report, _ := compare(t, loadtest.Source(t, source), loadtest.Source(t, changed), 0)
	file, err := report.HTML("<i>old", "new")
	if err != nil {
		t.Fatal(err)
	}
	page := string(file)
	for _, want := range []string{"&lt;script&gt;", "&lt;i&gt;old", "300 650", "300 662", "by 12 units"} {
		if !strings.Contains(page, want) {
			t.Errorf("the page lacks %q", want)
		}
	}
	if strings.Contains(page, "<script") || strings.Count(page, "<figure>") != 2 {
		t.Errorf("want two overlays and no script:\n%s", page)
	}
}
