package model

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/kerning"
	"github.com/glyphc/glyphc/otf"
)

// names looks up the glyphs of a statement. All is false if some are not in the font.
func (a *assembler) names(keys []string, statement string, at diag.Position) (names []string, all bool) {
	for _, key := range keys {
		if g := a.lookUp(key, statement, at); g != nil && !g.dropped {
			names = append(names, g.name)
		}
	}
	return names, len(names) == len(keys)
}

func (a *assembler) kernAmount(kern design.Kern) (otf.Value, bool) {
	amount := Round(kern.Amount)
	if amount < math.MinInt16 || amount > math.MaxInt16 {
		a.errorf(kern.Position, "a kern of %.6g is beyond the format, which goes from %d to %d", kern.Amount, math.MinInt16, math.MaxInt16)
		return otf.Value{}, false
	}
	return otf.Value{Default: amount}, true
}

// addKerns gives the font its kerns. Of two with equal rank the later wins (see
// package kerning), so inherited kerns come first, then a ligtable's, then the statements.
func (a *assembler) addKerns() {
	kerns := a.ligtable
	for _, kern := range a.design.Kerns {
		left, _ := a.names(kern.Left, "kern", kern.Position)
		right, _ := a.names(kern.Right, "kern", kern.Position)
		if amount, ok := a.kernAmount(kern); ok && left != nil && right != nil {
			kerns = append(kerns, otf.Kern{Left: left, Right: right, Amount: amount})
		}
	}
	a.Font.Kerns = append(a.inheritedKerns(kerns), kerns...)
}

// inheritedKerns makes composed letters kern as their bases do. Each kern that it
// returns has a class on one side at least, so any kern that names the letter itself
// beats it. Among them, one that names a letter on one side beats one that names neither.
func (a *assembler) inheritedKerns(kerns []otf.Kern) []otf.Kern {
	asLeft, asRight := heirs{}, heirs{}
	isHeir := map[string]bool{}
	for _, g := range a.glyphs {
		for _, heir := range g.heirs() {
			asLeft[g.name], isHeir[heir.name] = append(asLeft[g.name], heir.name), true
			if !heir.prefixed {
				asRight[g.name] = append(asRight[g.name], heir.name)
			}
		}
	}
	if len(isHeir) == 0 {
		return nil
	}
	namesHeir := func(name string) bool { return isHeir[name] }
	contested := slices.ContainsFunc(kerns, func(k otf.Kern) bool {
		return slices.ContainsFunc(k.Left, namesHeir) || slices.ContainsFunc(k.Right, namesHeir)
	})
	var both, left, right []otf.Kern
	// A widened pair is a class, so only its place can keep its rank.
	for _, i := range kerning.Rank(kerns).WeakestFirst() {
		k := kerns[i]
		wideLeft, wideRight := asLeft.widened(k.Left), asRight.widened(k.Right)
		leftGrew, rightGrew := len(wideLeft) > len(k.Left), len(wideRight) > len(k.Right)
		if leftGrew && rightGrew || !contested && (leftGrew || rightGrew) {
			both = append(both, otf.Kern{Left: wideLeft, Right: wideRight, Amount: k.Amount})
		}
		if contested && leftGrew {
			left = append(left, otf.Kern{Left: wideLeft, Right: k.Right, Amount: k.Amount})
		}
		if contested && rightGrew {
			right = append(right, otf.Kern{Left: k.Left, Right: wideRight, Amount: k.Amount})
		}
	}
	return slices.Concat(both, left, right)
}

// heirs gives the letters that kern as each glyph does.
type heirs map[string][]string

// widened returns some glyphs and their heirs.
func (h heirs) widened(names []string) []string {
	wide := slices.Clip(names)
	for _, name := range names {
		wide = slices.Grow(wide, len(h[name]))
		for _, heir := range h[name] {
			if !slices.Contains(names, heir) {
				wide = append(wide, heir)
			}
		}
	}
	return wide
}

// heirs returns the letters composed on g, at any remove.
func (g *glyph) heirs() []*glyph {
	var letters []*glyph
	for _, letter := range g.composed {
		if !letter.dropped {
			letters = append(append(letters, letter), letter.heirs()...)
		}
	}
	return letters
}
