package diff

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/internal/readback"
)

// kerning returns the old and the new pairs at each place.
func (c *comparison) kerning() [][2]*readback.Kerning {
	var all [][2]*readback.Kerning
	for _, at := range c.places {
		all = append(all, [2]*readback.Kerning{at.old.Kerning(), at.new.Kerning()})
	}
	return all
}

// eachPartner visits the glyphs of both fonts that either map has. What
// belongs to an added or a removed glyph is no news.
func eachPartner[V any](c *comparison, old, new map[int]V, visit func(match)) {
	for id := range old {
		if c.newID[id] != absent {
			visit(match{id, c.newID[id]})
		}
	}
	for id := range new {
		if i, ok := slices.BinarySearchFunc(c.common, id, func(m match, id int) int { return m.new - id }); ok {
			if _, visited := old[c.common[i].old]; !visited {
				visit(c.common[i])
			}
		}
	}
}

// pairs hold the largest change for each glyph that follows one glyph.
type pairs map[match]*worst

func (p pairs) with(second match) *worst {
	if p[second] == nil {
		p[second] = new(worst)
	}
	return p[second]
}

func (p pairs) inOrder() []match {
	return slices.SortedFunc(maps.Keys(p), func(a, b match) int { return a.new - b.new })
}

func (c *comparison) compareKerning(left match, kerning [][2]*readback.Kerning) {
	changes := pairs{}
	for i, at := range c.places {
		before, after := kerning[i][0].After(left.old), kerning[i][1].After(left.new)
		eachPartner(c, before, after, func(right match) {
			old, new := before[right.old]*at.scale, after[right.new]
			if c.differs(new-old) && changes.with(right).offer(new-old, at, arrow(units(old), units(new))) {
				changes[right].kerns = [2]float64{old, new}
			}
		})
	}
	for _, right := range changes.inOrder() {
		c.addWorst(changes[right], Kerning, left, right)
	}
}

// compareMarks reports only the mark that changes most on a base: one anchor moves many.
func (c *comparison) compareMarks(base match) {
	changes := pairs{}
	for _, at := range c.places {
		before, after := at.old.Attachments(base.old), at.new.Attachments(base.new)
		eachPartner(c, before, after, func(mark match) {
			old, attached := before[mark.old]
			new, attaches := after[mark.new]
			switch distance := new.Sub(old.Scale(at.scale)).Length(); {
			case !attached:
				changes.with(mark).offer(c.new.Em, at, "now attaches")
			case !attaches:
				changes.with(mark).offer(c.new.Em, at, "no longer attaches")
			case c.differs(distance):
				changes.with(mark).offer(distance, at, "moved by "+units(distance)+" units")
			}
		})
	}
	if len(changes) == 0 {
		return
	}
	mark := slices.MaxFunc(changes.inOrder(), func(a, b match) int { return int(changes[a].size - changes[b].size) })
	if len(changes) > 1 {
		changes[mark].Detail += fmt.Sprintf(" (one of %d marks that differ)", len(changes))
	}
	c.addWorst(changes[mark], Marks, base, mark)
}

func (c *comparison) compareSubstitutions() {
	describe := func(font *readback.Font, name func(id int) string) map[string]bool {
		names := func(ids []int) string {
			var names []string
			for _, id := range ids {
				names = append(names, name(id))
			}
			return strings.Join(names, " ")
		}
		all := map[string]bool{}
		for _, s := range font.Substitutions() {
			all[s.Feature+": "+arrow(names(s.From), names(s.To))] = true
		}
		return all
	}
	old := describe(c.old, func(id int) string {
		if c.newID[id] == absent {
			return c.old.Glyphs[id].Name
		}
		return c.new.Glyphs[c.newID[id]].Name
	})
	new := describe(c.new, func(id int) string { return c.new.Glyphs[id].Name })
	onlyIn := func(these, those map[string]bool, fate string) {
		for _, rule := range slices.Sorted(maps.Keys(these)) {
			if !those[rule] {
				c.add(Difference{Kind: Substitution, Subject: fate, Detail: rule})
			}
		}
	}
	onlyIn(old, new, "removed")
	onlyIn(new, old, "added")
}
