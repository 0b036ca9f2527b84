package vary

import (
	"fmt"
	"slices"

	"github.com/glyphc/glyphc/compile/internal/model"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/otf"
)

// addForms replaces each glyph by its form at the default location, and appends the others.
func (b *Builder) addForms(m *model.Model) (warnings diag.List) {
	plain := m.Font.Glyphs
	m.Font.Glyphs = slices.Clone(plain)
	for _, g := range plain {
		n := 0
		for _, f := range b.glyphs[g.Name].forms {
			for f.Name = g.Name; !f.cell.holds(location{}) && b.glyphs[f.Name] != nil; {
				n++
				f.Name = fmt.Sprintf("%s.form%d", g.Name, n)
			}
		}
	}
	for i, g := range plain {
		for _, f := range b.glyphs[g.Name].forms {
			for j, part := range f.parts {
				f.Components[j].Glyph = part.Name
				for _, master := range f.Masters {
					master.Components[j].Glyph = part.Name
				}
			}
			if f.Mark = g.Mark; f.Name == g.Name {
				f.Runes = g.Runes
				m.Font.Glyphs[i] = f.Glyph
			} else {
				m.Font.Glyphs, m.Sources = append(m.Font.Glyphs, f.Glyph), append(m.Sources, m.Sources[i])
				m.Font.Swaps = append(m.Font.Swaps, otf.Swap{From: g.Name, To: f.Name, When: b.space.ranges(f.cell)})
			}
			if message := b.shortfall(g.Name, f); message != "" {
				warnings = append(warnings, &diag.Diagnostic{Position: m.Sources[i].Position, Message: message, Warning: true, Glyph: model.Label(m.Sources[i])})
			}
		}
	}
	return warnings
}

// shortfall says how a form of a glyph falls short of the promise, if it does.
func (b *Builder) shortfall(name string, f *form) string {
	by, at := f.worst.edge*b.Tolerance, b.space.describe(f.worstEdge)
	switch {
	case f.worst.body > warnError:
		return fmt.Sprintf("%q interpolates roughly: %s", name, b.describeDeviation(f.outcome, f.cell))
	case f.worst.edge > warnError:
		return fmt.Sprintf("%q is true but for a sliver or the tip of a narrow notch, which differs by %.1f units at %s", name, by, at)
	case f.worst.edge > warnError-unprobedError && b.survey.rounds:
		return fmt.Sprintf("the source's rounding puts %q off by %.1f units at %s, and perhaps by more nearby", name, by, at)
	case f.noise > warnError-unprobedError/2:
		return fmt.Sprintf("the source's rounding shakes %q by %.1f units near %s, and its masters may not follow all of that", name, f.noise*b.Tolerance, b.space.describe(f.noiseAt))
	}
	return ""
}
