package classic

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/otf"
)

// translateKerns applies the kern that ends a word only before a space. At the
// end of a run of text it would part nothing, and make the last glyph's width wrong.
func (t *translator) translateKerns() {
	names := t.names(t.codes)
	single := make(map[int][]string, len(names))
	for i, code := range t.codes {
		single[code] = names[i : i+1 : i+1]
	}
	if t.Space > 0 {
		single[wordEnd] = []string{SpaceName}
	}
	t.Kerns = slices.Grow(t.Kerns, len(t.steps))
	for _, left := range t.codes {
		for _, right := range t.nexts[left] {
			if step := t.steps[pair{left, right}]; single[right] != nil && isKern(step) {
				t.Kerns = append(t.Kerns, design.Kern{Left: single[left], Right: single[right], Amount: step.Kern, Position: step.Position})
			}
		}
	}
	t.translateStartingKerns(t.wordCharacters())
}

func isKern(step design.Step) bool { return !step.Ligature && math.Round(step.Kern) != 0 }

// translateStartingKerns finds the start of a word where no character of the font comes before.
func (t *translator) translateStartingKerns(anyCharacter []string) {
	withinWord := otf.Adjustment{Context: otf.Context{Before: [][]string{anyCharacter}}}
	for _, code := range t.nexts[wordStart] {
		if step := t.steps[pair{wordStart, code}]; isKern(step) {
			name, amount := t.Slots[code].Name, otf.Value{Default: int(math.Round(step.Kern))}
			withinWord.Glyphs = append(withinWord.Glyphs, name)
			t.Adjustments = append(t.Adjustments, otf.Adjustment{Glyphs: []string{name}, Offset: amount, Advance: amount})
		}
	}
	if t.Adjustments != nil {
		t.Adjustments = slices.Insert(t.Adjustments, 0, withinWord)
	}
}
