// https://learn.microsoft.com/typography/opentype/spec/vhea
// https://learn.microsoft.com/typography/opentype/spec/vmtx
// https://learn.microsoft.com/typography/opentype/spec/vorg

package otf

import (
	"maps"
	"math"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/fea"
	"github.com/glyphc/glyphc/otf/internal/layout"
	"github.com/glyphc/glyphc/otf/internal/pack"
	"github.com/glyphc/glyphc/otf/internal/ufo"
)

// verticalMetrics are what the table blocks vhea and vmtx say. Unless those say
// otherwise, a glyph reaches from the typographic ascender to the descender.
type verticalMetrics struct {
	ascender, descender, lineGap int
	// origin and advance are those of the glyphs that the maps lack.
	origin, advance   int
	origins, advances map[int]int
}

// verticalMetrics returns nil if no feature text has either block.
func (r *features) verticalMetrics() *verticalMetrics {
	file := r.file
	if file.Origins == nil && !slices.ContainsFunc(file.Fields, func(f fea.Field) bool { return f.Table == "vhea" }) {
		return nil
	}
	top, bottom := file.Length("TypoAscender", r.metrics.ascender.Default), file.Length("TypoDescender", r.metrics.descender.Default)
	v := &verticalMetrics{
		ascender: file.Length("VertTypoAscender", r.source.Em/2), descender: file.Length("VertTypoDescender", -r.source.Em/2),
		lineGap: file.Length("VertTypoLineGap", 0),
		origin:  top, advance: max(top-bottom, 0), origins: file.Origins, advances: r.rotatedAdvances(),
	}
	maps.Copy(v.advances, file.Advances)
	return v
}

func (v *verticalMetrics) of(glyph int) (origin, advance int) {
	origin, advance = v.origin, v.advance
	if given, ok := v.origins[glyph]; ok {
		origin = given
	}
	if given, ok := v.advances[glyph]; ok {
		advance = given
	}
	return origin, advance
}

// addVerticalMetrics adds vhea and vmtx, and VORG for CFF outlines.
func (r *features) addVerticalMetrics(t tables, v *verticalMetrics) {
	var vmtx, vhea, vorg pack.Buffer
	longest, leastAbove, leastBelow, extent := 0, math.MaxInt16, math.MaxInt16, math.MinInt16
	for id, g := range r.glyphs {
		origin, advance := v.of(id)
		vmtx.U16(advance, origin-g.box.YMax)
		longest, extent = max(longest, advance), max(extent, origin-g.box.YMin)
		leastAbove, leastBelow = min(leastAbove, origin-g.box.YMax), min(leastBelow, advance-origin+g.box.YMin)
	}
	const level, upright = 0, 1 // the caret's rise and run
	vhea.U16(1, 0x1000, v.ascender, v.descender, v.lineGap, longest, leastAbove, leastBelow, extent, level, upright, 0)
	vhea.U16(0, 0, 0, 0, 0, len(r.glyphs))
	vorg.U16(1, 0, v.origin, len(v.origins))
	for _, id := range slices.Sorted(maps.Keys(v.origins)) {
		vorg.U16(id, v.origins[id])
	}
	if t["vhea"], t["vmtx"] = vhea, vmtx; r.cubic {
		t["VORG"] = vorg
	}
}

// addTo puts the metrics where a UFO has them, since fontTools reads no vmtx block.
func (v *verticalMetrics) addTo(master *ufo.Font) {
	master.Info["openTypeVheaVertTypoAscender"] = ufo.Integer(v.ascender)
	master.Info["openTypeVheaVertTypoDescender"] = ufo.Integer(v.descender)
	master.Info["openTypeVheaVertTypoLineGap"] = ufo.Integer(v.lineGap)
	for id := range master.Glyphs {
		origin, advance := v.of(id)
		master.Glyphs[id].Vertical = &ufo.Vertical{Origin: origin, Advance: advance}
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
