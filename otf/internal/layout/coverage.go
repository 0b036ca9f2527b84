// https://learn.microsoft.com/typography/opentype/spec/chapter2#coverage-table

package layout

import (
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// coverage returns the Coverage table of the glyphs at which a subtable starts.
// It is always a list, because go-text/typesetting 0.3 overlooks glyphs in long ranges there.
func coverage(s Set) *pack.Table {
	var t pack.Table
	t.U16(1, len(s))
	t.U16(s...)
	return &t
}

// shortCoverage returns the Coverage table of s, as a list or as ranges, whichever is shorter.
func shortCoverage(s Set) *pack.Table {
	runs := s.runs()
	if len(s) <= 3*runs {
		return coverage(s)
	}
	var t pack.Table
	t.U16(2, runs)
	for start, i := 0, 0; i < len(s); i++ {
		if i+1 == len(s) || s[i+1] != s[i]+1 {
			t.U16(s[start], s[i], start)
			start = i + 1
		}
	}
	return &t
}

// classDef returns the ClassDef table that puts classes[i] in class i+1, in the shorter format.
func classDef(classes []Set) *pack.Table {
	type span struct{ first, last, class int }
	var spans []span
	for i, class := range classes {
		for j, g := range class {
			if j > 0 && g == class[j-1]+1 {
				spans[len(spans)-1].last = g
			} else {
				spans = append(spans, span{g, g, i + 1})
			}
		}
	}
	slices.SortFunc(spans, func(a, b span) int { return a.first - b.first })

	var t pack.Table
	if len(spans) == 0 || spans[len(spans)-1].last-spans[0].first+2 > 3*len(spans) {
		t.U16(2, len(spans))
		for _, s := range spans {
			t.U16(s.first, s.last, s.class)
		}
		return &t
	}
	first := spans[0].first
	array := make([]int, spans[len(spans)-1].last-first+1)
	for _, s := range spans {
		for g := s.first; g <= s.last; g++ {
			array[g-first] = s.class
		}
	}
	t.U16(1, first, len(array))
	t.U16(array...)
	return &t
}
