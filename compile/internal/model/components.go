package model

import (
	"math"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/otf"
)

type visit int

const (
	unvisited visit = iota
	visiting
	visited
)

// linkComponents drops each glyph that has a missing component, or is a part of itself.
func (a *assembler) linkComponents() {
	users := make([]*glyph, 0, 4)
	for _, g := range a.glyphs {
		a.link(g, users)
	}
}

func (a *assembler) link(g *glyph, users []*glyph) {
	if g.visit != unvisited {
		return
	}
	g.visit, users = visiting, append(users, g)
	g.components = slices.Grow(g.components, len(g.source.Components))
	for _, component := range g.source.Components {
		reported := len(a.diagnostics)
		part := a.byName[component.Glyph]
		if part == nil || !a.accented[g.name] {
			part = a.lookUp(component.Glyph, "component", component.Position)
		}
		if part != nil && part.visit == visiting {
			var cycle []string
			for _, user := range users[slices.Index(users, part):] {
				cycle = append(cycle, user.name)
			}
			a.errorf(component.Position, "a glyph cannot be a component of itself: %s uses %s", strings.Join(cycle, " uses "), part.name)
			part = nil
		}
		for _, d := range a.diagnostics[reported:] {
			d.Glyph = Label(g.source)
		}
		if part != nil {
			a.link(part, users)
		}
		if part == nil || part.dropped {
			g.dropped = true
			continue
		}
		// Formats round the offset, and merged ink must agree with them.
		placed := component.Transform
		placed.TX, placed.TY = math.Round(placed.TX), math.Round(placed.TY)
		g.components = append(g.components, otf.Component{Glyph: part.name, Transform: placed})
	}
	g.visit = visited
}
