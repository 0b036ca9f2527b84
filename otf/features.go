package otf

import (
	"fmt"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/fea"
	"github.com/glyphc/glyphc/otf/internal/layout"
	"github.com/glyphc/glyphc/otf/internal/varstore"
)

// features lowers a font's rules about names into a layout: first its feature texts, and
// then its substitutions, swaps, kerns and anchors. It remembers its first error.
type features struct {
	*font
	*layout.Layout
	// file is what the feature texts say beside the layout.
	file *fea.File
	// systems are the language systems of all that the texts do not give.
	systems []layout.System
	// inherited says for each table that every one of systems is in it.
	inherited [2]bool

	swaps []layout.Swap
	// swapLookups is how many of the last lookups, and of the last variations, do the swaps.
	swapLookups int
	// standIns are the glyphs that may be swapped in for each one.
	standIns map[int][]int
	// rightToLeft marks the glyphs of scripts that run that way.
	rightToLeft []bool
	// kerns are the font's Kerns, whatever their direction.
	kerns *layout.Kerning
	// generated gives the feature of each lookup that was made of kerns or anchors.
	generated map[*layout.Lookup]string
	// locations are where the source gives any length that is not an anchor's.
	locations [][]interpolate.Location
	err       error
}

// features builds the layout from which GSUB, GPOS and GDEF are written.
func (f *font) features() (*features, error) {
	r := &features{font: f, Layout: layout.New(len(f.glyphs), varstore.New(len(f.space.axes)))}
	r.standIns, r.generated = map[int][]int{}, map[*layout.Lookup]string{}
	err := r.do(r.numberSwaps, r.readTexts, r.findSystems, r.addSubstitutions, r.addAllAlternates, r.addSwaps)
	if err != nil {
		return nil, err
	}
	had := len(r.Lookups)
	err = r.do(r.classify, r.classifyAsWhole, r.addKerns, r.addAdjustments, r.addJoins, r.addAttachments, r.addCarets, r.setRevision)
	// The lookups of the texts go last, so that they can refine what kerns and anchors do.
	r.Lookups = slices.Concat(r.Lookups[had:], r.Lookups[:had])
	return r, err
}

func (r *features) do(steps ...func()) error {
	for _, step := range steps {
		if step(); r.err != nil {
			break
		}
	}
	return r.err
}

// findSystems trusts texts that name scripts to name all that the font needs. Otherwise the characters give the scripts.
func (r *features) findSystems() {
	scripts, languages := []string{layout.DefaultScript}, []string{layout.DefaultLanguage}
	r.systems = append(r.Systems(), r.file.Systems...)
	for _, s := range r.systems {
		scripts = append(scripts, s.Script)
	}
	if !r.file.NamesScripts {
		scripts = scriptTags(r.runes)
	}
	for _, s := range r.source.Substitutions {
		languages = append(languages, r.languages(s)...)
	}
	slices.Sort(scripts)
	slices.Sort(languages)
	scripts, languages = slices.Compact(scripts), slices.Compact(languages)
	for _, script := range scripts {
		for _, language := range languages {
			r.systems = append(r.systems, layout.System{Script: script, Language: language})
		}
	}
	slices.SortFunc(r.systems, layout.System.Compare)
	if r.systems = slices.Compact(r.systems); !r.file.NamesScripts {
		r.inherit(layout.GSUB)
		r.inherit(layout.GPOS)
	}
}

// inherit gives each language system, once for a table, the lookups that it would have had by default.
func (r *features) inherit(table layout.Table) {
	if !r.inherited[table] {
		r.Inherit(table, r.systems)
		r.inherited[table] = true
	}
}

// register gives a feature a lookup in every script, for some languages or else for all.
func (r *features) register(feature string, lookup *layout.Lookup, languages ...string) {
	r.inherit(lookup.Rules.Table())
	for _, s := range r.systems {
		if len(languages) == 0 || slices.Contains(languages, s.Language) {
			r.Features.Add(s, feature, lookup)
		}
	}
}

// generate adds a lookup of kerns or anchors, if it has any rule.
func (r *features) generate(feature string, flags layout.Flags, rules layout.Rules) {
	if lookup := (&layout.Lookup{Name: feature, Flags: flags, Rules: rules}); !lookup.Empty() {
		r.register(feature, r.Add(lookup))
		r.generated[lookup] = feature
	}
}

func (r *features) fail(format string, args ...any) {
	if r.err == nil {
		r.err = fmt.Errorf(format, args...)
	}
}

// sequence numbers the glyphs that a rule names.
func (r *features) sequence(rule string, names []string) []int {
	ids := make([]int, len(names))
	for i, name := range names {
		id, ok := r.ids[name]
		if !ok && r.err == nil {
			r.err = &GlyphError{name, rule + " names it, but it is not in the font"}
		}
		ids[i] = id
	}
	return ids
}

// set returns the named glyphs, but for those that a subset omits, and the glyphs that stand in for them.
func (r *features) set(rule string, names []string) layout.Set {
	ids := r.sequence(rule, except(names, r.isOmitted))
	for _, id := range ids {
		ids = append(ids, r.standIns[id]...)
	}
	return layout.NewSet(ids)
}

// context returns c by number.
func (r *features) context(rule string, c Context) layout.Context {
	sets := func(lists [][]string) (sets []layout.Set) {
		for _, names := range lists {
			sets = append(sets, r.set(rule, names))
		}
		return sets
	}
	return layout.Context{Before: sets(c.Before), After: sets(c.After)}
}

// value stores a length of the rule for the glyphs named.
func (r *features) value(rule string, glyphs []string, v Value) (stored layout.Value) {
	length, err := r.space.samples(v)
	if err == nil {
		stored.Value, err = r.store(length)
	}
	if err != nil && r.err == nil {
		r.err = &GlyphError{glyphs[0], fmt.Sprintf("%s: %v", rule, err)}
	}
	return stored
}

func (r *features) store(length samples) (varstore.Value, error) {
	stored, err := r.space.store(r.Store, length)
	if stored.Varies {
		r.locations = append(r.locations, length.at)
	}
	return stored, err
}

func (r *features) tag(feature string) string {
	if !validTag(feature) {
		r.fail("feature %q: a tag is one to four ASCII characters", feature)
	}
	return strings.TrimRight(feature, " ")
}
