package classic

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/harfbuzz"

	"github.com/glyphc/glyphc/compile/internal/encoding"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/otf"
)

const (
	alphabet = "abcdef"
	boundary = '|'
	advance  = 500
)

// typeset is TeX's main loop on a whole word. It returns the characters, and the sum of the kerns.
func typeset(programs map[int][]design.Step, word string) (set string, kerns float64) {
	const start = '^'
	text := []byte(string(start) + word + string(boundary))
	for at := 0; at < len(text)-1; {
		steps := programs[int(text[at])]
		if text[at] == start {
			steps = programs[design.LeftBoundary]
		}
		i := slices.IndexFunc(steps, func(s design.Step) bool { return s.Next == int(text[at+1]) })
		if i < 0 || !steps[i].Ligature {
			if at++; i >= 0 {
				kerns += steps[i].Kern
			}
			continue
		}
		made := []byte{byte(steps[i].Insert)}
		if steps[i].KeepLeft {
			made = slices.Insert(made, 0, text[at])
		}
		if steps[i].KeepRight {
			made = append(made, text[at+1])
		}
		text, at = slices.Replace(text, at, at+2, made...), at+steps[i].Skip
	}
	return strings.Trim(string(text), string(start)+string(boundary)), kerns
}

// shaper returns a function that does the same with HarfBuzz, or nil if the programs drew a warning.
func shaper(t *testing.T, programs map[int][]design.Step) func(text string) (string, float64) {
	glyphs := map[int]*design.Glyph{}
	model := otf.Font{Em: 1000, Info: otf.Info{Family: "Test"}}
	for _, r := range alphabet + " " {
		if r != ' ' {
			glyphs[int(r)] = &design.Glyph{Code: int(r)}
		}
		model.Glyphs = append(model.Glyphs, otf.Glyph{Name: strings.ReplaceAll(string(r), " ", "space"), Runes: []rune{r}, Drawing: otf.Drawing{Advance: advance}})
	}
	source := &design.Font{Em: 1000, Classic: &design.Classic{Programs: programs, BoundaryChar: boundary}}
	result, warnings := Translate(source, glyphs, encoding.Named("ascii"), diag.Position{})
	if len(warnings) > 0 {
		return nil
	}
	model.Lookups, model.Adjustments = result.Lookups, result.Adjustments
	for _, k := range result.Kerns {
		model.Kerns = append(model.Kerns, otf.Kern{Left: k.Left, Right: k.Right, Amount: otf.Value{Default: int(k.Amount)}})
	}
	data, err := otf.EncodeTTF(&model)
	if err != nil {
		t.Fatal(err)
	}
	face, err := font.ParseTTF(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	hb, buffer := harfbuzz.NewFont(face), harfbuzz.NewBuffer()
	return func(text string) (set string, kerns float64) {
		buffer.Clear()
		buffer.AddRunes([]rune(text), 0, -1)
		buffer.GuessSegmentProperties()
		buffer.Shape(hb, nil)
		for i, info := range buffer.Info {
			set += string(model.Glyphs[info.Glyph-1].Runes)
			kerns += float64(buffer.Pos[i].XAdvance - advance)
		}
		return set, kerns
	}
}

func TestRandomLigtablesShapeAsInTeX(t *testing.T) {
	operators := []design.Step{
		{}, {KeepLeft: true}, {KeepLeft: true, Skip: 1}, {KeepRight: true}, {KeepRight: true, Skip: 1},
		{KeepLeft: true, KeepRight: true}, {KeepLeft: true, KeepRight: true, Skip: 1}, {KeepLeft: true, KeepRight: true, Skip: 2},
	}
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(from string) int { return int(from[random.IntN(len(from))]) }
	const trials = 300
	tried := 0
	for trial := range trials {
		// TeX keeps a kern whose right character then joins a ligature, and OpenType
		// cannot, so a trial has either kerns or ligatures.
		programs := map[int][]design.Step{}
		for range 6 {
			left, step := pick(alphabet+"^"), design.Step{Kern: float64(random.IntN(99) - 50)}
			if trial%4 > 0 {
				step = operators[random.IntN(len(operators))]
				step.Ligature, step.Insert = true, pick(alphabet)
			}
			if step.Next = pick(alphabet + string(boundary)); left == '^' {
				left = design.LeftBoundary
			}
			programs[left] = append(programs[left], step)
		}
		shape := shaper(t, programs)
		if shape == nil {
			continue
		}
		tried++
		end := ""
		if trial%4 == 0 {
			end = " " // for the kern that ends the last word
		}
		for range 40 {
			var words, want []string
			wantKerns := 0.0
			for range 2 {
				word := ""
				for range 1 + random.IntN(5) {
					word += string(rune(pick(alphabet)))
				}
				set, kerns := typeset(programs, word)
				words, want, wantKerns = append(words, word), append(want, set), wantKerns+kerns
			}
			if got, kerns := shape(strings.Join(words, " ") + end); got != strings.Join(want, " ")+end || kerns != wantKerns {
				t.Fatalf("%q is shaped as %q with kerns of %v, want %q with %v, under\n%+v", words, got, kerns, want, wantKerns, programs)
			}
		}
	}
	if tried < trials/2 {
		t.Errorf("only %d of %d ligtables could be translated without a warning", tried, trials)
	}
}
