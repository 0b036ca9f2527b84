package classic

import (
	"maps"
	"math"
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/design"
)

// The ends of a word take part in a ligtable as characters do, under codes that no glyph can have.
const (
	wordStart = math.MinInt32
	wordEnd   = math.MaxInt32
)

type pair struct{ left, right int }

// readPrograms keeps the first step of each pair, as TeX does, and none that involves a missing character.
func (t *translator) readPrograms(font *design.Classic) {
	count := 0
	for _, program := range font.Programs {
		count += len(program)
	}
	t.steps, t.nexts = make(map[pair]design.Step, count), map[int][]int{}
	for _, key := range slices.Sorted(maps.Keys(font.Programs)) {
		left := key
		if key == design.LeftBoundary {
			left = wordStart
		} else if t.glyphs[key] == nil {
			continue
		}
		for _, step := range font.Programs[key] {
			if t.glyphs[step.Next] != nil {
				t.addStep(pair{left, step.Next}, step)
			}
			if step.Next == font.BoundaryChar && left != wordStart {
				t.addStep(pair{left, wordEnd}, step)
			}
		}
		slices.Sort(t.nexts[left])
	}
}

func (t *translator) addStep(p pair, step design.Step) {
	if _, ok := t.steps[p]; ok {
		return
	}
	if step.Ligature && t.glyphs[step.Insert] == nil {
		t.warn(step.Position, "ligatures that make a character which the font lacks, such as %d, are left out", step.Insert)
		step = design.Step{Position: step.Position}
	}
	t.steps[p] = step
	t.nexts[p.left] = append(t.nexts[p.left], p.right)
}

// maxLigatures is how many ligatures one pair may set off before it is taken
// for an endless loop. Real fonts need three or four.
const maxLigatures = 64

// ligate runs TeX's ligature program on a pair, until its cursor stands on the
// last character. It returns all the characters, without the ends of the word.
func (t *translator) ligate(p pair) (text []int, ok bool) {
	text = []int{p.left, p.right}
	for at, made := 0, 0; at < len(text)-1; {
		step := t.steps[pair{text[at], text[at+1]}]
		if !step.Ligature {
			at++
			continue
		}
		if made++; made > maxLigatures {
			t.warn(step.Position, "this ligature never ends, and is left out")
			return nil, false
		}
		from, to := at, at+2
		if step.KeepLeft {
			from++
		}
		if step.KeepRight {
			to--
		}
		text = slices.Replace(text, from, to, step.Insert)
		for range min(step.Skip, len(text)-1-at) {
			if skipped := t.steps[pair{text[at], text[at+1]}]; !skipped.Ligature && skipped.Kern != 0 {
				t.warn(step.Position, "TeX skips the kern between characters %d and %d after this ligature; OpenType cannot", text[at], text[at+1])
			}
			at++
		}
	}
	return slices.DeleteFunc(text, func(code int) bool { return code == wordStart || code == wordEnd }), true
}
