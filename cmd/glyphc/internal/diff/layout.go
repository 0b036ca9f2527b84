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
		if _, visited := old[c.oldID[id]]; !visited && c.oldID[id] != absent {
			visit(match{c.oldID[id], id})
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
		c.repositioned[[2]int{left.new, right.new}] = true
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
	for mark := range changes {
		c.repositioned[[2]int{base.new, mark.new}] = true
	}
	mark := slices.MaxFunc(changes.inOrder(), func(a, b match) int { return int(changes[a].size - changes[b].size) })
	if len(changes) > 1 {
		changes[mark].Detail += fmt.Sprintf(" (one of %d marks that differ)", len(changes))
	}
	c.addWorst(changes[mark], Marks, base, mark)
}

// substitutions returns the names that each of a font's substitutions makes, or else deletes, by its description.
func substitutions(font *readback.Font, name func(id int) string) map[string][]string {
	names := func(ids []int) (names []string) {
		for _, id := range ids {
			names = append(names, name(id))
		}
		return names
	}
	all := map[string][]string{}
	for _, s := range font.Substitutions() {
		from, to := names(s.From), names(s.To)
		rule := s.Feature + ": " + arrow(strings.Join(from, " "), strings.Join(to, " "))
		if all[rule] = to; to == nil {
			all[rule] = from
		}
	}
	return all
}

func (c *comparison) compareSubstitutions() {
	old, new := substitutions(c.old, c.oldName), substitutions(c.new, c.newName)
	onlyIn := func(these, those map[string][]string, fate string) {
		for _, rule := range slices.Sorted(maps.Keys(these)) {
			if those[rule] != nil {
				continue
			}
			c.add(Difference{Kind: Substitution, Subject: fate, Detail: rule})
			for _, name := range these[rule] {
				c.substituted[name] = true
			}
		}
	}
	onlyIn(old, new, "removed")
	onlyIn(new, old, "added")
}
