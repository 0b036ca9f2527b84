package diff

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/internal/readback"
)

// maxProbes ends the search in a font whose rules are enormous or damaged. Noto Nastaliq Urdu needs a fifth of it.
const maxProbes = 1 << 21

// shaping finds the texts that two fonts set differently for a reason that no other kind of difference gives.
type shaping struct {
	*comparison
	// regions are a place for each way in which feature variations apply to the two fonts.
	regions []*place
	// scripts are the tags under which to try text that has no script of its own.
	scripts []string
	// tried says whether each probe so far has differed.
	tried map[string]bool
	// effects are the distinct things that have differed, in order, and byDetail finds each.
	effects  []*effect
	byDetail map[string]*effect
}

// An effect is one difference, with the plainest probe that shows it and the number that do.
type effect struct {
	probe
	detail string
	place  *place
	runs   [2][]readback.Shaped
	count  int
}

// compareShaping must come after the other comparisons, whose findings it does not repeat.
func (c *comparison) compareShaping(ctx context.Context) error {
	if c.old.SameLayout(c.new) && !slices.ContainsFunc(c.common, func(m match) bool { return m.old != m.new }) {
		return nil
	}
	s := &shaping{comparison: c, scripts: []string{""}, tried: map[string]bool{}, byDetail: map[string]*effect{}}
	for _, at := range c.places {
		if !slices.ContainsFunc(s.regions, func(p *place) bool {
			return p.old.SwapRegion() == at.old.SwapRegion() && p.new.SwapRegion() == at.new.SwapRegion()
		}) {
			s.regions = append(s.regions, at)
		}
	}
	for _, system := range slices.Concat(c.old.LanguageSystems(), c.new.LanguageSystems()) {
		if system.Script != "DFLT" && !slices.Contains(s.scripts, system.Script) {
			s.scripts = append(s.scripts, system.Script)
		}
	}
	old, new := &prober{shaping: s, font: c.old}, &prober{shaping: s, font: c.new}
	for id := range c.old.Glyphs {
		old.matches = append(old.matches, match{id, c.newID[id]})
	}
	for id := range c.new.Glyphs {
		new.matches = append(new.matches, match{c.oldID[id], id})
	}
	for _, p := range []*prober{old, new} {
		if err := p.probeAll(ctx); err != nil {
			return err
		}
	}
	for _, e := range s.effects {
		detail := e.detail + e.place.String() + e.setting()
		if e.count > 1 {
			detail += fmt.Sprintf(" (one of %d samples)", e.count)
		}
		c.add(Difference{Kind: Shaping, Subject: c.subject(e.probe), Detail: detail, place: e.place, runs: e.runs})
	}
	if len(s.tried) == maxProbes {
		c.add(Difference{Kind: Shaping, Subject: "unknown", Detail: "the fonts have too many rules to try them all"})
	}
	return nil
}

// try shapes a probe with both fonts, notes what is news, and reports whether anything differed at all.
func (s *shaping) try(p probe, places []*place) bool {
	key := fmt.Sprint(p, len(places))
	if differs, tried := s.tried[key]; tried || len(s.tried) == maxProbes {
		return differs
	}
	s.tried[key] = false
	for _, at := range places {
		old, new := p.shape(at)
		detail, known := s.glyphChange(old, new)
		if detail == "" {
			detail, known = s.positionChange(at, old, new)
		}
		if detail != "" {
			if s.tried[key] = true; !known {
				s.note(&effect{p, detail, at, [2][]readback.Shaped{old, new}, 1})
			}
			return true
		}
	}
	return false
}

func (p probe) shape(at *place) (old, new []readback.Shaped) {
	setting := readback.Setting{
		Features: readback.Features{}.With(p.switches...), Language: readback.LanguageOf(p.Language),
		Script: p.Script, RightToLeft: readback.RightToLeft(p.text),
	}
	if p.text != "" {
		return at.old.Shape([]rune(p.text), setting), at.new.Shape([]rune(p.text), setting)
	}
	var oldIDs, newIDs []int
	for _, glyph := range p.glyphs {
		oldIDs, newIDs = append(oldIDs, glyph.old), append(newIDs, glyph.new)
	}
	return at.old.ShapeGlyphs(oldIDs, setting), at.new.ShapeGlyphs(newIDs, setting)
}

func (s *shaping) note(e *effect) {
	first := s.byDetail[e.detail]
	if first == nil {
		s.byDetail[e.detail], s.effects = e, append(s.effects, e)
		return
	}
	first.count++
	if e.text != "" && (first.text == "" || len(e.text+e.setting()) < len(first.text+first.setting())) {
		e.count = first.count
		*first = *e
	}
}

// glyphChange names the glyphs that differ between two runs. They are known if a listed substitution makes one.
func (s *shaping) glyphChange(old, new []readback.Shaped) (detail string, known bool) {
	for len(old) > 0 && len(new) > 0 && s.newID[old[0].ID] == new[0].ID {
		old, new = old[1:], new[1:]
	}
	for len(old) > 0 && len(new) > 0 && s.newID[old[len(old)-1].ID] == new[len(new)-1].ID {
		old, new = old[:len(old)-1], new[:len(new)-1]
	}
	if len(old)+len(new) == 0 {
		return "", false
	}
	var oldNames, newNames []string
	for _, glyph := range old {
		oldNames = append(oldNames, s.oldName(glyph.ID))
	}
	for _, glyph := range new {
		newNames = append(newNames, s.newName(glyph.ID))
	}
	known = slices.ContainsFunc(slices.Concat(oldNames, newNames), func(name string) bool { return s.substituted[name] })
	return arrow(strings.Join(oldNames, " "), strings.Join(newNames, " ")), known
}

// positionChange says which of the same glyphs has moved. That is known if the run has a pair whose kerning or marks are listed.
func (s *shaping) positionChange(at *place, old, new []readback.Shaped) (detail string, known bool) {
	// Away from the default, the shaper rounds each value that it interpolates.
	rounding := float64(min(len(at.location), 1))
	moved := func(by float64) bool { return s.differs(max(math.Abs(by)-rounding, 0)) }
	widened := func(i int) float64 { return at.new.Advance(new[i].ID) - at.old.Advance(old[i].ID)*at.scale }
	// A mark's offset makes up for the advances before it.
	sameWidths := true
	for i := range new {
		sameWidths = sameWidths && math.Abs(widened(i)) <= unseen
	}
	for i := 0; i < len(new) && detail == ""; i++ {
		name, oldAdvance, from, to := s.newName(new[i].ID), old[i].Advance*at.scale, old[i].Offset.Scale(at.scale), new[i].Offset
		if change := new[i].Advance - oldAdvance; moved(change) && moved(change-widened(i)) {
			detail = name + " advances " + arrow(units(oldAdvance), units(new[i].Advance))
		} else if moved(to.Y-from.Y) || moved(to.X-from.X) && (sameWidths || new[i].Advance != 0) {
			detail = fmt.Sprintf("%s moved by (%s,%s)", name, units(to.X-from.X), units(to.Y-from.Y))
		}
	}
	for _, a := range new {
		known = known || detail != "" && slices.ContainsFunc(new, func(b readback.Shaped) bool { return s.repositioned[[2]int{a.ID, b.ID}] })
	}
	return detail, known
}
