package otf_test

import (
	"testing"

	"github.com/glyphc/glyphc/otf"
)

// A knitting font's ligtable spells out to thousands of rules that replace several glyphs by several.
func TestManyRulesShareTheirLookups(t *testing.T) {
	const count = 90
	f := numberedFont(count)
	lookup := otf.Lookup{Feature: "liga"}
	for i := 1; i < count; i++ {
		for j := 1; j < count; j++ {
			first, a, b := f.Glyphs[0].Name, f.Glyphs[i].Name, f.Glyphs[j].Name
			lookup.Rules = append(lookup.Rules, otf.Rule{From: []string{first, a, b}, To: []string{first, b, first, a}})
		}
	}
	f.Lookups = []otf.Lookup{lookup}
	if n := len(ttf().face(t, f).GSUB.Lookups); n > 2*count+1 {
		t.Errorf("%d rules take %d lookups", len(lookup.Rules), n)
	}
}

// A Manchu font's ligtable spells out to thousands of rules whose contexts take turns, and overlap.
func TestRulesWithOneContextShareASubtable(t *testing.T) {
	const count = 60
	f := numberedFont(count)
	a, b := f.Glyphs[0].Name, f.Glyphs[1].Name
	lookup := otf.Lookup{Feature: "liga"}
	for _, left := range f.Glyphs {
		for _, right := range f.Glyphs {
			from := []string{left.Name, right.Name}
			lookup.Rules = append(lookup.Rules,
				otf.Rule{Context: otf.Context{After: [][]string{{a}}}, From: from, To: []string{a}},
				otf.Rule{Context: otf.Context{After: [][]string{{a, b}}}, From: from, To: []string{b}})
		}
	}
	f.Lookups = []otf.Lookup{lookup}
	for _, l := range ttf().face(t, f).GSUB.Lookups {
		if n := len(l.Subtables); n > 10 {
			t.Errorf("%d rules take %d subtables", len(lookup.Rules), n)
		}
	}
}
