package otf

import (
	"fmt"
	"maps"
	"slices"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/fea"
	"github.com/glyphc/glyphc/otf/internal/layout"
	"github.com/glyphc/glyphc/otf/internal/ufo"
)

// A featureWriter is the part of ufo2ft, fontmake's compiler, that makes some features from a UFO's kerning or anchors.
type featureWriter struct {
	class    string
	features []string
}

// addFeatureFile gives a master its features.fea. Kerning and anchors stay where editors edit them, for a
// compiler to make features of. But it cannot merge those with the same features of a feature text, so
// in that case they are written out too, and its writer of those is switched off.
func (r *features) addFeatureFile(master *ufo.Font, at interpolate.Location) (err error) {
	if v := r.verticalMetrics(); v != nil {
		v.addTo(master)
	}
	e := fea.Export{
		Layout: r.Layout, File: r.file, Names: r.spellings(), Systems: r.systems,
		Skipped: map[*layout.Lookup]bool{}, StatesGDEF: len(r.source.Features.Texts) > 0, Ranges: r.ranges,
	}
	writers := []featureWriter{
		{"KernFeatureWriter", []string{"kern", "dist"}}, {"CursFeatureWriter", []string{"curs"}},
		{"MarkFeatureWriter", []string{"mark", "mkmk", "abvm", "blwm"}}, {"GdefFeatureWriter", nil},
	}
	var working ufo.Array
	for _, w := range writers {
		if slices.ContainsFunc(w.features, func(tag string) bool { return slices.Contains(r.file.Features, tag) }) {
			continue
		}
		working = append(working, ufo.Dict{"class": ufo.String(w.class)})
		for lookup, tag := range r.generated {
			e.Skipped[lookup] = e.Skipped[lookup] || slices.Contains(w.features, tag)
		}
		for _, tag := range w.features {
			// The marker keeps these ahead of the other lookups of GPOS.
			if slices.Contains(slices.Collect(maps.Values(r.generated)), tag) && r.hasOtherPositioning() {
				e.Automatic = append(e.Automatic, tag)
			}
		}
	}
	if len(working) < len(writers) {
		master.Lib["com.github.googlei18n.ufo2ft.featureWriters"] = working
	}
	e.Layout = new(*r.Layout)
	e.Variations = slices.DeleteFunc(slices.Clone(r.Variations), func(v layout.Variation) bool { return r.asSwaps(v) != nil })
	for _, lookup := range r.Lookups[len(r.Lookups)-r.swapLookups:] {
		e.Skipped[lookup] = true
	}
	master.Features, err = fea.Write(e, at)
	return err
}

func (r *features) hasOtherPositioning() bool {
	return slices.ContainsFunc(r.Lookups, func(l *layout.Lookup) bool { return l.In(layout.GPOS) && r.generated[l] == "" })
}

// asSwaps returns a variation as the rules of a designspace, or nil if it does more than swap glyphs in every language.
func (r *features) asSwaps(v layout.Variation) (swaps []layout.Swap) {
	tags, systems := v.Features.Tags(), r.file.DefaultSystems()
	if len(tags) != 1 || tags[0] != "rvrn" && tags[0] != "rclt" {
		return nil
	}
	lookups := v.Features[systems[0]][tags[0]]
	if slices.ContainsFunc(systems, func(s layout.System) bool { return !slices.Equal(v.Features[s][tags[0]], lookups) }) {
		return nil
	}
	for _, lookup := range lookups {
		s, ok := lookup.Rules.(*layout.Substitutions)
		if !ok || s.Kind != layout.Single || lookup.Flags != (layout.Flags{}) {
			return nil
		}
		for _, rule := range s.Rules {
			swaps = append(swaps, layout.Swap{From: rule.From[0], To: rule.To[0], Box: v.Box})
		}
	}
	return swaps
}

// designspaceSwaps returns those of the feature texts, and then the font's own.
func (r *features) designspaceSwaps() (swaps []layout.Swap) {
	for _, v := range r.Variations[:len(r.Variations)-r.swapLookups] {
		swaps = append(swaps, r.asSwaps(v)...)
	}
	return append(swaps, r.swaps...)
}

// ranges returns the statements of a condition set.
func (r *features) ranges(box []layout.Interval) (lines []string) {
	for i, a := range r.space.axes {
		low, high := a.denormalize(float64(box[i].Min)/interpolate.Steps), a.denormalize(float64(box[i].Max)/interpolate.Steps)
		lines = append(lines, fmt.Sprintf("%s %s %s;", a.Tag, decimal(low), decimal(high)))
	}
	return lines
}
