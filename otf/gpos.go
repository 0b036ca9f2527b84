package otf

import (
	"github.com/glyphc/glyphc/internal/kerning"
	"github.com/glyphc/glyphc/otf/internal/layout"
)

// addKerns makes up to four lookups: for each direction, one that reaches across marks and one of the kerns that name a mark.
func (r *features) addKerns() {
	r.numberKerns()
	spacing, withMarks := r.kerns.Partition(r.IsMark, len(r.glyphs))
	add := func(k *layout.Kerning, flags layout.Flags) {
		forwards, backwards := k.Partition(func(id int) bool { return r.rightToLeft[id] }, len(r.glyphs))
		r.generate("kern", flags, forwards)
		r.generate("kern", flags, backwards.Backwards())
	}
	add(spacing, layout.Flags{Bits: layout.IgnoreMarks})
	add(withMarks, layout.Flags{})
}

// numberKerns numbers the glyphs of the kerns, and puts those in the order of their strength.
func (r *features) numberKerns() {
	const what = "a kern"
	values, constants := layout.NewPairValues(), map[int]int{}
	number := func(indices []int) []layout.Kern {
		kerns := make([]layout.Kern, 0, len(indices))
		for _, i := range indices {
			k := r.source.Kerns[i]
			if len(k.Left) == 0 || len(k.Right) == 0 {
				continue
			}
			value, known := constants[k.Amount.Default]
			if varies := k.Amount.Masters != nil; varies || !known {
				value = values.Number(layout.PairValue{Moves: [2]layout.Move{{layout.XAdvance: r.value(what, k.Left, k.Amount)}}})
				if !varies {
					constants[k.Amount.Default] = value
				}
			}
			kerns = append(kerns, layout.Kern{Left: r.set(what, k.Left), Right: r.set(what, k.Right), Value: value})
		}
		return kerns
	}
	ranking := kerning.Rank(r.source.Kerns)
	r.kerns = &layout.Kerning{Classes: [][]layout.Kern{number(ranking.Classes)}, Pairs: number(ranking.Pairs), Values: values}
}

// addAdjustments makes one chaining lookup of the kerns that have a context.
func (r *features) addAdjustments() {
	const what = "a kern"
	if len(r.source.Adjustments) == 0 {
		return
	}
	chains := &layout.Chains{Of: layout.GPOS}
	lookup := r.Add(&layout.Lookup{Name: "kern_in_context", Rules: chains})
	helpers := r.HelpersOf(lookup)
	for _, a := range r.source.Adjustments {
		if len(a.Glyphs) == 0 {
			continue
		}
		rule := layout.Chain{Context: r.context(what, a.Context), Input: []layout.Set{r.set(what, a.Glyphs)}}
		move := layout.Move{layout.XPlacement: r.value(what, a.Glyphs, a.Offset), layout.XAdvance: r.value(what, a.Glyphs, a.Advance)}
		if move != (layout.Move{}) {
			rule.Calls = []layout.Call{{Lookup: helpers.Moving(rule.Input[0], &move)}}
		}
		chains.Add(rule)
	}
	r.register("kern", lookup)
}
