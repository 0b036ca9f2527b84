// Package kerning says which kern wins where several name the same two glyphs:
// one for that single pair beats one with a class on either side, and otherwise
// the later beats the earlier. Every stage that needs to know asks [Rank].
//
// A kern passes through these stages on its way into a font:
//
//  1. glyphsrc/internal/interp reads a kern statement into a design.Kern (machine.kern),
//     and a ligtable into steps, from which compile/internal/classic takes the kerns.
//  2. compile/internal/model looks up the glyphs, rounds the amount and makes an
//     otf.Kern (addKerns). It adds weaker kerns that composed letters inherit from their bases.
//  3. For a variable font, compile/internal/vary matches each kern with its
//     counterpart in the other runs of the source, and gives its amount masters.
//  4. otf numbers the glyphs and ranks the kerns (gpos.go).
//  5. otf/internal/layout resolves the overlaps into a matrix of disjoint
//     classes, and writes that as GPOS's pair adjustment subtables (Kerning.write).
//
// A feature file's kerning joins at step 5, from otf/internal/fea, in lookups of its own.
package kerning

import "slices"

// A Kern has the fields of otf.Kern, which this package may not import.
type Kern[Amount any] = struct {
	Left, Right []string
	Amount      Amount
}

// A Ranking gives the indices of kerns from the weakest to the strongest: first
// those with a class, and then the single pairs.
type Ranking struct{ Classes, Pairs []int }

// Rank ranks kerns, which are in the order in which they were stated.
func Rank[K ~Kern[Amount], Amount any](kerns []K) Ranking {
	var r Ranking
	for i := range kerns {
		if k := Kern[Amount](kerns[i]); len(k.Left) == 1 && len(k.Right) == 1 {
			r.Pairs = append(r.Pairs, i)
		} else {
			r.Classes = append(r.Classes, i)
		}
	}
	return r
}

// WeakestFirst returns all the indices, each of which beats those before it.
func (r Ranking) WeakestFirst() []int { return slices.Concat(r.Classes, r.Pairs) }

// Winners returns a function that gives the amount of the strongest kern between
// two glyphs, or the zero amount if no kern names them.
func Winners[K ~Kern[Amount], Amount any](kerns []K) func(left, right string) Amount {
	byLeft := map[string][]int{}
	for _, i := range Rank(kerns).WeakestFirst() {
		for _, left := range Kern[Amount](kerns[i]).Left {
			byLeft[left] = append(byLeft[left], i)
		}
	}
	return func(left, right string) (amount Amount) {
		for _, i := range slices.Backward(byLeft[left]) {
			if k := Kern[Amount](kerns[i]); slices.Contains(k.Right, right) {
				return k.Amount
			}
		}
		return amount
	}
}
