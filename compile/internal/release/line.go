package release

import (
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
	"github.com/glyphc/glyphc/otf"
)

// shareLine gives all fonts the vertical metrics that hold those of each, so that a change
// of style never moves a line. It warns of a font whose own statement it overrides.
func shareLine(fonts []*Font) (warnings diag.List) {
	line := fonts[0].Line
	for _, f := range fonts {
		line.Ascender, line.Descender = max(line.Ascender, f.Line.Ascender), min(line.Descender, f.Line.Descender)
		line.ClipAbove, line.ClipBelow = max(line.ClipAbove, f.Line.ClipAbove), max(line.ClipBelow, f.Line.ClipBelow)
	}
	line.LineGap = sharedGap(fonts, line)
	// Systems disagree on where a gap goes, so one that nobody asked for is split between the two sides.
	if !slices.ContainsFunc(fonts, func(f *Font) bool {
		return f.Metrics.Ascender != nil || f.Metrics.Descender != nil || f.Metrics.LineGap != nil
	}) {
		below := line.LineGap / 2
		line.Ascender, line.Descender, line.LineGap = line.Ascender+line.LineGap-below, line.Descender-below, 0
	}

	if i := slices.IndexFunc(fonts, func(f *Font) bool { return f.Line.Overrides != line.Overrides }); i >= 0 {
		warnings = append(warnings, diagnose.Warningf(fonts[i].Source,
			"table blocks in the features give %s other vertical metrics than %s: use font_ascender, font_descender and font_line_gap, which a release shares",
			fonts[i].baseName(), fonts[0].baseName()))
	}
	warned := map[string]bool{}
	for _, f := range fonts {
		share := func(statement string, stated **otf.Value, shared int) {
			differs := func(at otf.ValueAt) bool { return at.Value != shared }
			if v := *stated; v != nil && (v.Default != shared || slices.ContainsFunc(v.Masters, differs)) && !warned[statement] {
				warned[statement] = true
				warnings = append(warnings, diagnose.Warningf(f.Source, "%s is not the same throughout the family: all its fonts get %d", statement, shared))
			}
			*stated = &otf.Value{Default: shared}
		}
		share("font_ascender", &f.Metrics.Ascender, line.Ascender)
		share("font_descender", &f.Metrics.Descender, line.Descender)
		share("font_line_gap", &f.Metrics.LineGap, line.LineGap)
		f.Metrics.ClipAbove, f.Metrics.ClipBelow = line.ClipAbove, line.ClipBelow
	}
	return warnings
}

// sharedGap returns the largest gap that is stated, or else what makes a line as high as any font's.
func sharedGap(fonts []*Font, line otf.Line) int {
	var stated []int
	height := line.Ascender - line.Descender
	for _, f := range fonts {
		if f.Metrics.LineGap != nil {
			stated = append(stated, f.Line.LineGap)
		}
		height = max(height, f.Line.Ascender-f.Line.Descender+f.Line.LineGap)
	}
	if stated != nil {
		return slices.Max(stated)
	}
	return height - (line.Ascender - line.Descender)
}
