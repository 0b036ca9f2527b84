package classic

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/design"
	"github.com/glyphc/glyphc/otf"
)

func (t *translator) translateKerns() {
	names := t.names(t.codes)
	single := make(map[int][]string, len(names))
	for i, code := range t.codes {
		single[code] = names[i : i+1 : i+1]
	}
	for _, left := range t.codes {
		for _, right := range t.nexts[left] {
			if step := t.steps[pair{left, right}]; right != wordEnd && !step.Ligature && math.Round(step.Kern) != 0 {
				t.Kerns = append(t.Kerns, design.Kern{Left: single[left], Right: single[right], Amount: step.Kern, Position: step.Position})
			}
		}
	}
	t.translateBoundaryKerns([][]string{names})
}

// translateBoundaryKerns finds the ends of a word as the places where no character of the font is next.
func (t *translator) translateBoundaryKerns(anyCharacter [][]string) {
	type margins struct{ start, end int }
	var kinds []margins
	glyphs := map[margins][]string{}
	for _, code := range t.codes {
		m := margins{t.boundaryKern(pair{wordStart, code}), t.boundaryKern(pair{code, wordEnd})}
		if m == (margins{}) {
			continue
		}
		if !slices.Contains(kinds, m) {
			kinds = append(kinds, m)
		}
		glyphs[m] = append(glyphs[m], t.Slots[code].Name)
	}
	for _, m := range kinds {
		adjust := func(context otf.Context, start, end int) {
			t.Adjustments = append(t.Adjustments, otf.Adjustment{
				Context: context, Glyphs: glyphs[m], Offset: otf.Value{Default: start}, Advance: otf.Value{Default: start + end},
			})
		}
		if m.start != 0 && m.end != 0 {
			adjust(otf.Context{Before: anyCharacter, After: anyCharacter}, 0, 0)
		}
		if m.start != 0 {
			adjust(otf.Context{Before: anyCharacter}, 0, m.end)
		}
		if m.end != 0 {
			adjust(otf.Context{After: anyCharacter}, m.start, 0)
		}
		adjust(otf.Context{}, m.start, m.end)
	}
}

func (t *translator) boundaryKern(p pair) int {
	if step := t.steps[p]; !step.Ligature {
		return int(math.Round(step.Kern))
	}
	return 0
}
