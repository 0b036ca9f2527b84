package layout

import "slices"

// These bound the search for a helper with room for a rule, so that the time grows only as the rules do.
const (
	maxHelpersTried    = 128
	maxRulesAtOneGlyph = 256
)

// Helpers makes the lookups that do the work of one lookup's chains, where a
// rule says what to do and names no lookup. Rules share a helper as long as it
// would do for each of them only what that one asks.
type Helpers struct {
	layout *Layout
	caller *Lookup
	// substituting are by their kind.
	substituting map[Kind][]*substitutingHelper
	moving       []*movingHelper
}

type substitutingHelper struct {
	*Lookup
	rules   *Substitutions
	byFirst map[int][]Substitution
}

type movingHelper struct {
	*Lookup
	moves   *Moves
	byGlyph map[int]*Move
}

// HelpersOf returns the maker of helpers for a lookup, whose flags they take.
func (l *Layout) HelpersOf(caller *Lookup) *Helpers {
	return &Helpers{layout: l, caller: caller, substituting: map[Kind][]*substitutingHelper{}}
}

// New adds a helper that is not shared.
func (h *Helpers) New(rules Rules) *Lookup {
	return h.layout.Add(&Lookup{Name: h.caller.Name + "_step", Flags: h.caller.Flags, Extension: h.caller.Extension, Rules: rules})
}

// firstWithRoom returns the first of the latest helpers that has room, or nil.
func firstWithRoom[Helper any](helpers []*Helper, hasRoom func(*Helper) bool) *Helper {
	for _, helper := range helpers[max(len(helpers)-maxHelpersTried, 0):] {
		if hasRoom(helper) {
			return helper
		}
	}
	return nil
}

// Substituting returns a lookup that makes the substitutions, which all replace as many glyphs.
func (h *Helpers) Substituting(kind Kind, rules ...Substitution) *Lookup {
	helper := firstWithRoom(h.substituting[kind], func(helper *substitutingHelper) bool {
		return !slices.ContainsFunc(rules, helper.conflicts)
	})
	if helper == nil {
		helper = &substitutingHelper{rules: &Substitutions{Kind: kind}, byFirst: map[int][]Substitution{}}
		helper.Lookup, h.substituting[kind] = h.New(helper.rules), append(h.substituting[kind], helper)
	}
	had := len(helper.rules.Rules)
	for _, r := range rules {
		if !slices.ContainsFunc(helper.byFirst[r.first()], func(old Substitution) bool { return slices.Equal(old.From, r.From) }) {
			helper.rules.Rules = append(helper.rules.Rules, r)
		}
	}
	for _, r := range helper.rules.Rules[had:] {
		helper.byFirst[r.first()] = append(helper.byFirst[r.first()], r)
	}
	return helper.Lookup
}

// conflicts reports whether the helper has another rule that can match where r does.
func (h *substitutingHelper) conflicts(r Substitution) bool {
	rivals := h.byFirst[r.first()]
	return len(rivals) > maxRulesAtOneGlyph || slices.ContainsFunc(rivals, func(old Substitution) bool {
		n := min(len(old.From), len(r.From))
		return slices.Equal(old.From[:n], r.From[:n]) && (len(old.From) != len(r.From) || !slices.Equal(old.To, r.To))
	})
}

// Moving returns a lookup that moves the glyphs.
func (h *Helpers) Moving(glyphs Set, move *Move) *Lookup {
	helper := firstWithRoom(h.moving, func(helper *movingHelper) bool {
		return !slices.ContainsFunc(glyphs, func(g int) bool { return helper.byGlyph[g] != nil && *helper.byGlyph[g] != *move })
	})
	if helper == nil {
		helper = &movingHelper{moves: new(Moves), byGlyph: map[int]*Move{}}
		helper.Lookup, h.moving = h.New(helper.moves), append(h.moving, helper)
	}
	for _, g := range glyphs {
		if helper.byGlyph[g] == nil {
			helper.byGlyph[g], helper.moves.Rules = move, append(helper.moves.Rules, GlyphMove{g, move})
		}
	}
	return helper.Lookup
}
