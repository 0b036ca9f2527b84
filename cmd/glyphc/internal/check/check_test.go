package check

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/load/loadtest"
	"github.com/glyphc/glyphc/glyphsrc/diag"
)

const prelude = `font_x_height 500; font_cap_height 700; ` +
	`def box(expr low, high) = fill (0,low)--(300,low)--(300,high)--(0,high)--cycle enddef; `

// found returns a source's findings as "line rule glyph location".
func found(t *testing.T, source string) string {
	t.Helper()
	findings, err := Font(t.Context(), loadtest.Source(t, source))
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, f := range findings {
		lines = append(lines, strings.TrimSpace(fmt.Sprintf("%d %s %s %s", f.Line, f.Rule, f.Glyph, f.Location)))
	}
	return strings.Join(lines, "; ")
}

// Each rule has one source, which trips it with one value in place of the ? and not with the others.
func TestRules(t *testing.T) {
	for _, c := range []struct {
		name, source, bad, want string
		good                    []string
	}{
		{"kink in a fill", `glyph "D" advance 600;
			fill (0,0){right}..{up}(400,350){dir ?}..{left}(0,700)--cycle; endglyph;`,
			"93", "2 kink D", []string{"90", "120"}},
		{"kink in a stroke", `glyph "C" advance 600; pickup pencircle scaled 80;
			draw (50,40){right}..{up}(400,350){dir ?}..{left}(50,660); endglyph;`,
			"87", "2 kink C", []string{"90", "60"}},
		{"kink between lines", `glyph "I" advance 600; pickup pencircle scaled 80;
			draw (50,100)--(50,100)+200dir 45--(50,100)+200dir 45+200dir ?; endglyph;`,
			"48", "2 kink I", []string{"45", "80"}},
		{"almost level", `glyph "hyphen" advance 600;
			fill (0,200)--(400,200)--(400,?)--(0,300)--cycle; endglyph;`,
			"302", "2 almost-level hyphen", []string{"300", "340"}},
		{"almost upright", `glyph "I" advance 600;
			fill (0,0)--(80,0)--(?,700)--(0,700)--cycle; endglyph;`,
			"81", "2 almost-level I", []string{"80", "120"}},
		{"near the baseline", `glyph "H" advance 600; box(?,700); endglyph;`, "1", "1 near-miss H", []string{"0", "-10"}},
		{"near the cap height", `glyph "H" advance 600; box(0,?); endglyph;`, "698", "1 near-miss H", []string{"700", "712", "501"}},
		{"near the x-height", `glyph "n" advance 600; box(0,?); endglyph;`, "502", "1 near-miss n", []string{"500", "510"}},
		{"a curve that swings out to meet its direction", `glyph "a" advance 600;
			fill (300,500)--(300,120){down}..{right}(?,60)--(400,60)--(400,0)--(0,0)--(0,500)--cycle; endglyph;`,
			"285", "2 dent a", []string{"360"}},
		{"a knot pushed into a bowl", `glyph "O" advance 600;
			fill (0,350){down}..(300,0){right}..(600,350){up}..(560,540)..(?,600)..(440,670)..(300,700){left}..cycle; endglyph;`,
			"490", "2 dent O", []string{"520"}},
		{"a leg that sticks out of a bowl", `glyph "R" advance 600; fill fullcircle scaled 400 shifted (200,500);
			fill (150,305)--(?,305)--(500,0)--(400,0)--cycle; endglyph;`, "300", "2 dent R", []string{"230"}},
		{"stems of two letters", `def stem(expr x, t) = fill unitsquare xscaled t yscaled 500 shifted (x,0) enddef;
			glyph "n" advance 600; stem(0,80); stem(300,80); endglyph; glyph "I" advance 600; stem(0,83); endglyph;
			glyph "l" advance 600; fill unitsquare xscaled ? yscaled 700; endglyph;`, "82", "3 uneven-stems l", []string{"80", "86"}},
		{"stems of one glyph", `glyph "U+2016" advance 600; fill unitsquare xscaled 80 yscaled 700;
			fill unitsquare xscaled ? yscaled 700 shifted (200,0); endglyph;`, "78", "2 uneven-stems uni2016", []string{"80", "60"}},
		{"empty", `glyph "?" advance 600; endglyph;`, "A", "1 empty-glyph A", []string{"space", "U+00A0", "U+200D"}},
		{"erased", `glyph "A" advance 600; box(0,700); erase box(0,?); endglyph;`, "700", "1 empty-glyph A", []string{"300"}},
		{"above the ascender", `font_ascender 800;
			glyph "l" advance 600; box(0,?); endglyph;`, "820", "2 beyond-metrics l", []string{"800"}},
		{"below the descender", `font_descender -200;
			glyph "p" advance 600; box(?,500); endglyph;`, "-201", "2 beyond-metrics p", []string{"-200"}},
		{"a mark with no anchor", `glyph "a" advance 600; box(0,500); anchor "top" at (150,500); endglyph;
			glyph "U+0301" advance 0; box(600,680); ? endglyph;`,
			"", "2 unanchored-mark acutecomb", []string{`anchor "_top" at (150,500);`}},
		{"a mark with no base", `glyph "a" advance 600; box(0,500); anchor "?" at (150,500); endglyph;
			glyph "U+0301" advance 0; box(600,680);
			anchor "_top" at (150,500); endglyph;`,
			"bottom", "3 unanchored-mark acutecomb", []string{"top"}},
		{"missing", `glyph "a" advance 600; box(0,500); endglyph; glyph "b" advance 600; box(0,700); endglyph;
			require "?";`, "ascii", "2 missing-character", []string{"ab", "a-b", "U+0061-U+0062"}},
		{"at an extreme only", `axis wght from 100 to 900 default 400; glyph "D" advance 600;
			fill (0,0){right}..{up}(400,350){dir(90+max(wght-400,0)/500*?)}..{left}(0,700)--cycle; endglyph;`,
			"3", "2 kink D wght=900", []string{"0"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			bad := prelude + strings.ReplaceAll(c.source, "?", c.bad)
			if got := found(t, bad); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
			for _, value := range c.good {
				if got := found(t, prelude+strings.ReplaceAll(c.source, "?", value)); got != "" {
					t.Errorf("with %s: got %q", value, got)
				}
			}
			if got := found(t, fmt.Sprintf(`allow "%s"; %s`, strings.Fields(c.want)[1], bad)); got != "" {
				t.Errorf("allowed: got %q", got)
			}
		})
	}
}

func TestUnreadable(t *testing.T) {
	font := loadtest.Source(t, prelude+`glyph "H" advance 600; box(0,700); endglyph;`)
	font.Data = font.Data[:len(font.Data)/2]
	if findings, err := Font(t.Context(), font); err != nil || len(findings) != 1 || findings[0].Rule != Unreadable {
		t.Errorf("got %v, %v", findings, err)
	}
}

func TestAllowingInAGlyphLeavesTheOthers(t *testing.T) {
	source := `glyph "A" advance 600; allow "empty-glyph"; endglyph; glyph "B" advance 600; allow "kink"; endglyph;`
	if got, want := found(t, source), "1 empty-glyph B"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestUnknownNamesAreErrors(t *testing.T) {
	for source, want := range map[string]string{
		`allow "kinks";`: `did you mean "kink"?`,
		`glyph "space" advance 1; allow "anything"; endglyph;`: `there is no rule "anything"`,
		`require "latin-9";`: `there is no character set "latin-9"`,
	} {
		_, err := Font(t.Context(), loadtest.Source(t, `glyph "U+00A0" advance 200; endglyph;`+"\n"+source))
		if faults, _ := errors.AsType[diag.List](err); len(faults) != 1 || faults[0].Line != 2 || !strings.Contains(faults[0].Message, want) {
			t.Errorf("%s: got %v, want %s on line 2", source, err, want)
		}
	}
}

func TestFormatsKeepTextAsText(t *testing.T) {
	findings := []Finding{{Kink, "a", diag.Position{File: "a,b:c.glyph", Line: 3, Column: 5}, "100%\n::error::\x1b[2J", nil}}
	write := func(format Format, findings []Finding) string {
		var text strings.Builder
		if err := Write(&text, format, findings); err != nil {
			t.Fatal(err)
		}
		return text.String()
	}
	for format, want := range map[Format]string{
		Text:   "a,b:c.glyph:3:5: kink: in glyph a, 100% ::error:: [2J\n",
		GitHub: "::error file=a%2Cb%3Ac.glyph,line=3,col=5,title=kink::in glyph a, 100%25%0A::error::\x1b[2J\n",
	} {
		if got := write(format, findings); got != want {
			t.Errorf("%s: got %q, want %q", format, got, want)
		}
	}
	type record struct {
		Rule, Glyph, File, Message string
		Line, Column               int
	}
	var got []record
	if err := json.Unmarshal([]byte(write(JSON, findings)), &got); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff([]record{{"kink", "a", "a,b:c.glyph", findings[0].Message, 3, 5}}, got); diff != "" {
		t.Error(diff)
	}
	if got := write(JSON, nil); got != "[]\n" {
		t.Errorf("no findings: got %q", got)
	}
}
