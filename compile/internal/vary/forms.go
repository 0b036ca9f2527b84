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
