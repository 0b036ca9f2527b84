// https://learn.microsoft.com/typography/opentype/spec/vhea
// https://learn.microsoft.com/typography/opentype/spec/vmtx
// https://learn.microsoft.com/typography/opentype/spec/vorg

package otf

import (
	"maps"
	"math"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/layout"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

// addVerticalMetrics adds vhea and vmtx, and VORG for CFF outlines. Unless a feature
// text says otherwise, a glyph reaches from the typographic ascender to the descender.
func (r *features) addVerticalMetrics(t tables) {
	top, bottom := r.file.Length("TypoAscender", r.metrics.ascender.Default), r.file.Length("TypoDescender", r.metrics.descender.Default)
	advances := r.rotatedAdvances()
	maps.Copy(advances, r.file.Advances)
	var vmtx, vhea, vorg pack.Buffer
	longest, leastAbove, leastBelow, extent := 0, math.MaxInt16, math.MaxInt16, math.MinInt16
	for id, g := range r.glyphs {
		advance, origin := max(top-bottom, 0), top
		if given, ok := advances[id]; ok {
			advance = given
		}
		if given, ok := r.file.Origins[id]; ok {
			origin = given
		}
		vmtx.U16(advance, origin-g.box.YMax)
		longest, extent = max(longest, advance), max(extent, origin-g.box.YMin)
		leastAbove, leastBelow = min(leastAbove, origin-g.box.YMax), min(leastBelow, advance-origin+g.box.YMin)
	}
	const level, upright = 0, 1 // the caret's rise and run
	vhea.U16(1, 0x1000, r.source.Em/2, -r.source.Em/2, 0, longest, leastAbove, leastBelow, extent, level, upright, 0)
	vhea.U16(0, 0, 0, 0, 0, len(r.glyphs))
	vorg.U16(1, 0, top, len(r.file.Origins))
	for _, id := range slices.Sorted(maps.Keys(r.file.Origins)) {
		vorg.U16(id, r.file.Origins[id])
	}
	if t["vhea"], t["vmtx"] = vhea, vmtx; r.cubic {
		t["VORG"] = vorg
	}
}

// rotatedAdvances gives each glyph that the feature vrt2 makes the advance of the one it replaces.
func (r *features) rotatedAdvances() map[int]int {
	advances := map[int]int{}
	for _, s := range r.systems {
		for _, lookup := range r.Features[s]["vrt2"] {
			lookup.VisitSubstitutions(func(s layout.Substitution) {
				if len(s.To) == 1 {
					advances[s.To[0]] = r.glyphs[s.From[0]].advance()
				}
			})
		}
	}
	return advances
}
