// https://adobe-type-tools.github.io/afdko/OpenTypeFeatureFileSpecification.html

package ufo

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/layout"
)

// keywords must be escaped where they are glyph names.
const keywords = ` anchor anchorDef anon anonymous base by conditionset contour contourpoint cursive device enum enumerate
excludeDFLT exclude_dflt feature from ignore IgnoreBaseGlyphs IgnoreLigatures IgnoreMarks include includeDFLT include_dflt
language languagesystem ligature ligComponent lookup lookupflag mark MarkAttachmentType markClass nameid NULL parameters pos
position required reversesub RightToLeft rsub script sub substitute subtable table useExtension UseMarkFilteringSet
valueRecordDef variation `

// A Layout is a font's rules, with the names of its glyphs.
type Layout struct {
	*layout.Layout
	Names []string
}

// Features returns features.fea at a location. Plain kerning and marks are not
// in it: compilers make those from the kerning and anchors that editors edit.
func (l Layout) Features(at interpolate.Location) (string, error) {
	w := featureWriter{Layout: l, keywords: strings.Fields(keywords), features: map[string][]string{}}
	for _, script := range l.Scripts {
		w.printf("languagesystem %s dflt;\n", script)
	}
	for i, lookup := range l.Lookups {
		if !isFeatureName(lookup.Feature) {
			return "", fmt.Errorf("feature %q: a feature file allows only a letter and then letters or digits", lookup.Feature)
		}
		name := fmt.Sprintf("%s_%d", lookup.Feature, i+1)
		w.substitutions(name, lookup)
		w.features[lookup.Feature] = append(w.features[lookup.Feature], name)
	}
	if len(l.Adjustments) > 0 {
		w.adjustments(at)
	}
	for _, tag := range slices.Sorted(maps.Keys(w.features)) {
		w.printf("\nfeature %s {\n", tag)
		if tag == "kern" {
			w.printf("    # Automatic Code\n")
		}
		for _, name := range w.features[tag] {
			w.printf("    lookup %s;\n", name)
		}
		w.printf("} %s;\n", tag)
	}
	return w.text.String(), nil
}

func isFeatureName(tag string) bool {
	for i, r := range strings.ToLower(tag) {
		if (r < 'a' || r > 'z') && (i == 0 || r < '0' || r > '9') {
			return false
		}
	}
	return true
}

type featureWriter struct {
	Layout
	text     strings.Builder
	keywords []string
	// features gives the names of each tag's lookups.
	features map[string][]string
}

func (w *featureWriter) printf(format string, args ...any) { fmt.Fprintf(&w.text, format, args...) }

func (w *featureWriter) lookup(name string, rules []string) {
	w.printf("\nlookup %s {\n    %s;\n} %[1]s;\n", name, strings.Join(rules, ";\n    "))
}

func (w *featureWriter) glyphs(ids []int) []string {
	names := make([]string, len(ids))
	for i, id := range ids {
		if names[i] = w.Names[id]; slices.Contains(w.keywords, names[i]) {
			names[i] = `\` + names[i]
		}
	}
	return names
}

func (w *featureWriter) sequence(ids []int) string { return strings.Join(w.glyphs(ids), " ") }

func (w *featureWriter) set(s layout.Set) string {
	if len(s) == 1 {
		return w.sequence(s)
	}
	return "[" + w.sequence(s) + "]"
}

// chained returns a rule that calls lookups at the first of input, or an ignore rule if there are none.
func (w *featureWriter) chained(verb string, c layout.Context, input, lookups []string) string {
	words := []string{verb}
	if len(lookups) == 0 {
		words = []string{"ignore", verb}
	}
	for _, s := range c.Before {
		words = append(words, w.set(s))
	}
	for _, glyphs := range input {
		words = append(words, glyphs+"'")
		for ; len(lookups) > 0; lookups = lookups[1:] {
			words = append(words, "lookup", lookups[0])
		}
	}
	for _, s := range c.After {
		words = append(words, w.set(s))
	}
	return strings.Join(words, " ")
}

func (w *featureWriter) substitutions(name string, l layout.Lookup) {
	helperName := func(i int) string { return fmt.Sprintf("%s_step%d", name, i+1) }
	var uses [][]int
	if l.Kind == layout.Chained {
		var helpers []layout.Lookup
		helpers, uses = layout.Helpers(l.Rules)
		for i, h := range helpers {
			w.substitutions(helperName(i), h)
		}
	}
	rules := make([]string, len(l.Rules))
	for i, r := range l.Rules {
		switch l.Kind {
		case layout.Chained:
			var calls []string
			for _, helper := range uses[i] {
				calls = append(calls, helperName(helper))
			}
			rules[i] = w.chained("sub", r.Context, w.glyphs(r.From), calls)
		case layout.Alternate:
			rules[i] = fmt.Sprintf("sub %s from [%s]", w.sequence(r.From), w.sequence(r.To))
		default:
			rules[i] = fmt.Sprintf("sub %s by %s", w.sequence(r.From), w.sequence(r.To))
		}
	}
	w.lookup(name, rules)
}

func (w *featureWriter) adjustments(at interpolate.Location) {
	const name = "kern_in_context"
	moves, moved := layout.Moves(w.Adjustments)
	calls := map[layout.Move][]string{}
	for i, m := range moves {
		calls[m] = []string{fmt.Sprintf("%s_step%d", name, i+1)}
		w.lookup(calls[m][0], []string{fmt.Sprintf("pos %s <%d 0 %d 0>", w.set(moved[m]), w.Store.At(m.Offset, at), w.Store.At(m.Advance, at))})
	}
	var rules []string
	for _, a := range w.Adjustments {
		rules = append(rules, w.chained("pos", a.Context, []string{w.set(a.Glyphs)}, calls[a.Move]))
	}
	w.lookup(name, rules)
	w.features["kern"] = append(w.features["kern"], name)
}
