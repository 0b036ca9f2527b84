package otf

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/glyphc/glyphc/otf/internal/layout"
)

// The names of anchors are those of the UFO conventions.
const (
	entryAnchor, exitAnchor = "entry", "exit"
	caretAnchor             = "caret"
)

// numbered parts a name such as "top_2", which is for one component of a ligature. The number is 0 for any other.
func (a Anchor) numbered() (name string, n int) {
	const maxComponents = 64
	if i := strings.LastIndexByte(a.Name, '_'); i > 0 && a.Name[0] != '_' {
		if n, err := strconv.ParseUint(a.Name[i+1:], 10, 8); err == nil && n <= maxComponents {
			return a.Name[:i], int(n)
		}
	}
	return a.Name, 0
}

// classify gives a class to the glyphs that the feature texts gave none. Texts that
// classify some glyphs mean the rest to have none, unless the font says more of those.
func (r *features) classify() {
	s := r.source
	fromTexts := slices.ContainsFunc(r.Classes, func(c layout.Class) bool { return c != layout.Unclassified })
	hasOwnRules := len(s.Kerns)+len(s.Adjustments)+len(s.Substitutions)+len(s.Lookups)+len(r.swaps) > 0
	if !hasOwnRules && !slices.ContainsFunc(r.glyphs, func(g *glyph) bool { return g.mark || len(g.source.Anchors) > 0 }) {
		return
	}
	ligatures, markNames := r.ligatureGlyphs(fromTexts), map[string]bool{}
	r.eachAnchor(func(id, _ int, a Anchor) {
		if a.ofMark() && r.glyphs[id].mark {
			markNames[a.Name[1:]] = true
		}
	})
	for id, g := range r.glyphs {
		has := func(is func(Anchor) bool) bool { return slices.ContainsFunc(g.source.Anchors, is) }
		switch class := &r.Classes[id]; {
		case *class != layout.Unclassified, r.file.StatesClasses && len(g.source.Anchors) == 0:
		case g.mark:
			*class = layout.Mark
		case has(func(a Anchor) bool { name, n := a.numbered(); return n > 0 && markNames[name] && !markNames[a.Name] }):
			*class = layout.Ligature
		case has(func(a Anchor) bool { return markNames[a.Name] }):
			*class = layout.Base // Even if it is a ligature, since its marks attach to the whole of it.
		case ligatures[id] || has(func(a Anchor) bool { name, n := a.numbered(); return n > 0 && name == caretAnchor }):
			*class = layout.Ligature
		case !fromTexts:
			*class = layout.Base
		}
	}
	for _, s := range r.swaps {
		r.Classes[s.To] = r.Classes[s.From]
	}
}

// ligatureGlyphs marks those that the font's own rules make of several, and unless onlyOwn, those that its texts do.
func (r *features) ligatureGlyphs(onlyOwn bool) []bool {
	made := make([]bool, len(r.glyphs))
	for _, s := range r.source.Substitutions {
		made[r.ids[s.To]] = made[r.ids[s.To]] || len(s.From) > 1
	}
	for _, l := range r.source.Lookups {
		for _, rule := range l.Rules {
			if len(rule.From) > 1 && len(rule.To) == 1 {
				made[r.ids[rule.To[0]]] = true
			}
		}
	}
	if !onlyOwn && len(r.source.Features.Texts) > 0 {
		for _, l := range r.Lookups {
			l.VisitSubstitutions(func(s layout.Substitution) {
				if len(s.From) > 1 {
					made[s.To[0]] = true
				}
			})
		}
	}
	return made
}

func (f *font) eachAnchor(visit func(glyph, index int, a Anchor)) {
	for id, g := range f.glyphs {
		for i, a := range g.source.Anchors {
			visit(id, i, a)
		}
	}
}

func (r *features) anchor(id, index int) *layout.Anchor {
	g := r.glyphs[id]
	coordinate := func(of func(Anchor) int) layout.Value {
		v, err := r.space.store(r.Store, g.drawn.sample(func(d *drawing) int { return of(d.anchors[index]) }))
		if err != nil && r.err == nil {
			r.err = g.errorf("its anchor %q: %v", g.source.Anchors[index].Name, err)
		}
		return layout.Value{Value: v}
	}
	return &layout.Anchor{X: coordinate(func(a Anchor) int { return a.X }), Y: coordinate(func(a Anchor) int { return a.Y })}
}

// An attachment joins marks to the glyphs that have an anchor of one name.
type attachment struct {
	marks []layout.MarkAnchor
	// bases are by their class.
	bases [layout.Mark + 1][]layout.BaseAnchors
}

func (r *features) addAttachments() {
	byName := map[string]*attachment{}
	r.eachAnchor(func(id, i int, a Anchor) {
		if name := strings.TrimPrefix(a.Name, "_"); a.ofMark() && r.IsMark(id) {
			if byName[name] == nil {
				byName[name] = new(attachment)
			}
			byName[name].marks = append(byName[name].marks, layout.MarkAnchor{Glyph: id, Anchor: r.anchor(id, i)})
		}
	})
	r.eachAnchor(func(id, i int, a Anchor) {
		if whole := byName[a.Name]; whole != nil {
			class := layout.Base
			if r.IsMark(id) {
				class = layout.Mark
			}
			whole.bases[class] = append(whole.bases[class], layout.BaseAnchors{Glyph: id, Anchors: [][]*layout.Anchor{{r.anchor(id, i)}}})
		} else if name, n := a.numbered(); n > 0 && byName[name] != nil && !r.IsMark(id) {
			r.ligatureEntry(byName[name], id).Anchors[n-1] = []*layout.Anchor{r.anchor(id, i)}
		}
	})
	names := slices.Sorted(maps.Keys(byName))
	for _, class := range []layout.Class{layout.Base, layout.Ligature, layout.Mark} {
		for _, name := range names {
			r.addAttachment(class, layout.Attachment{Classes: 1, Marks: byName[name].marks, Bases: byName[name].bases[class]})
		}
	}
}

// ligatureEntry returns the anchors of the latest ligature, which has as many components as any of its anchors says.
func (r *features) ligatureEntry(a *attachment, id int) *layout.BaseAnchors {
	list := &a.bases[layout.Ligature]
	if len(*list) == 0 || (*list)[len(*list)-1].Glyph != id {
		components := 0
		for _, anchor := range r.glyphs[id].source.Anchors {
			_, n := anchor.numbered()
			components = max(components, n)
		}
		*list = append(*list, layout.BaseAnchors{Glyph: id, Anchors: make([][]*layout.Anchor, components)})
	}
	return &(*list)[len(*list)-1]
}

func (r *features) addAttachment(to layout.Class, a layout.Attachment) {
	feature, flags := "mark", layout.Flags{}
	if to == layout.Mark && len(a.Bases) > 0 {
		// Marks on other anchors may come between the two.
		var stacking []int
		for _, m := range a.Marks {
			stacking = append(stacking, m.Glyph)
		}
		for _, m := range a.Bases {
			stacking = append(stacking, m.Glyph)
		}
		r.MarkSets = append(r.MarkSets, layout.NewSet(stacking))
		feature, flags.MarkSet = "mkmk", len(r.MarkSets)
	}
	r.generate(feature, flags, &layout.Attachments{To: to, Groups: []layout.Attachment{a}})
}

// addJoins makes a lookup for each direction. From right to left, it is the last glyph of a run that stays on the baseline.
func (r *features) addJoins() {
	var forwards, backwards layout.Joins
	r.eachAnchor(func(id, i int, a Anchor) {
		if a.Name != entryAnchor && a.Name != exitAnchor {
			return
		}
		rules := &forwards.Rules
		if r.rightToLeft[id] {
			rules = &backwards.Rules
		}
		if len(*rules) == 0 || (*rules)[len(*rules)-1].Glyph != id {
			*rules = append(*rules, layout.Join{Glyph: id})
		}
		if join := &(*rules)[len(*rules)-1]; a.Name == entryAnchor {
			join.Entry = r.anchor(id, i)
		} else {
			join.Exit = r.anchor(id, i)
		}
	})
	r.generate("curs", layout.Flags{Bits: layout.IgnoreMarks}, &forwards)
	r.generate("curs", layout.Flags{Bits: layout.IgnoreMarks | layout.RightToLeft}, &backwards)
}

// addCarets serves the glyphs to which the feature texts gave none.
func (r *features) addCarets() {
	carets := map[int][]layout.Caret{}
	r.eachAnchor(func(id, i int, a Anchor) {
		if name, n := a.numbered(); n > 0 && name == caretAnchor && r.Carets[id] == nil {
			carets[id] = append(carets[id], layout.Caret{Value: r.anchor(id, i).X})
		}
	})
	for id, list := range carets {
		slices.SortStableFunc(list, func(a, b layout.Caret) int { return a.Default - b.Default })
		r.Carets[id] = list
	}
}
