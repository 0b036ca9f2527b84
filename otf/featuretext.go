package otf

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/glyphc/glyphc/otf/internal/fea"
	"github.com/glyphc/glyphc/otf/internal/varstore"
)

// Features are rules in Adobe's feature-file syntax. A font's kerns, substitutions
// and anchors join them, in every language system.
type Features struct {
	// Texts are read in order, as one file. They have no include statements:
	// the caller puts a text for each included file in its place.
	Texts []FeatureText
	// Alias, if not nil, is asked for the glyph of a name that the font does not have.
	// If it returns one that the font lacks too, the rules that need that glyph are left out.
	Alias func(name string) (glyph string, ok bool)
	// Axes are those that the texts may name beside the font's own, and At is where on them the font lies.
	Axes []Axis
	At   Location
	// Scale, if not zero, multiplies each length that is written as a number.
	Scale float64
	// Report, if not nil, is given each error and warning. Encoding returns the first error in any case.
	Report func(*FeatureError)
}

// A FeatureText is a stretch of feature syntax.
type FeatureText struct {
	// Feature, if not empty, is the tag of a feature in which the text stands. It goes on from the last text in that feature.
	Feature string
	Text    string
	// Values gives the length that each $name in the text stands for.
	Values map[string]*Value
}

// A FeatureError is an error or a warning about a place in a feature text.
type FeatureError struct {
	// Text is the index of the text, and Offset counts bytes in it.
	Text, Offset int
	Reason       string
	Warning      bool
}

func (e *FeatureError) Error() string {
	return fmt.Sprintf("feature text %d, at byte %d: %s", e.Text, e.Offset, e.Reason)
}

// readTexts fills the empty layout with the rules of the feature texts.
func (r *features) readTexts() {
	source := r.source.Features
	if r.file = new(fea.File); len(source.Texts) == 0 {
		return
	}
	var texts []fea.Text
	for i, t := range source.Texts {
		text := fea.Text{Text: t.Text, Variables: make(map[string]fea.Samples, len(t.Values))}
		if t.Feature != "" {
			text.Feature = r.tag(t.Feature)
		}
		for name, v := range t.Values {
			length, err := r.space.samples(*cmp.Or(v, &Value{}))
			if err != nil {
				r.fail("feature text %d: $%s: %v", i, name, err)
			}
			text.Variables[name] = fea.Samples{At: length.at, Values: length.values}
		}
		texts = append(texts, text)
	}
	if r.err != nil {
		return
	}
	var problems []fea.Problem
	r.file, problems = fea.Read(texts, r.forTexts(), r.Layout)
	for _, p := range problems {
		problem := &FeatureError{p.Text, p.Offset, p.Message, p.Warning}
		if source.Report != nil {
			source.Report(problem)
		}
		if !p.Warning && r.err == nil {
			r.err = problem
		}
	}
	if r.err == nil && len(r.swaps) > 0 {
		r.AddStandIns(r.standIns)
	}
}

// forTexts returns the font as feature texts see it.
func (r *features) forTexts() fea.Font {
	source := r.source.Features
	f := fea.Font{Scale: cmp.Or(source.Scale, 1)}
	respelled := map[string]int{}
	for id, g := range r.glyphs {
		if f.Names = append(f.Names, g.source.Name); g.name != g.source.Name {
			respelled[g.name] = id
		}
	}
	f.Find = func(name string) (int, bool) {
		if r.isOmitted(name) {
			return fea.Omitted, true
		}
		if id, ok := r.ids[name]; ok {
			return id, true
		}
		if id, ok := respelled[name]; ok || source.Alias == nil {
			return id, ok
		}
		name, known := source.Alias(name)
		if id, ok := r.ids[name]; ok && known {
			return id, true
		}
		return fea.Omitted, known
	}
	axis := func(a Axis) fea.Axis {
		return fea.Axis{Tag: strings.TrimRight(a.Tag, " "), Min: a.Min, Default: a.Default, Max: a.Max, Normalize: a.normalize}
	}
	for i, a := range r.space.axes {
		free := axis(a)
		free.Normalize = func(v float64) float64 { return r.space.coordinate(i, v) }
		f.Axes = append(f.Axes, free)
	}
	for _, a := range source.Axes {
		if pinned := axis(a); r.space.index(a.Tag) < 0 {
			pinned.Pinned, pinned.Value = true, a.valueAt(source.At)
			f.Axes = append(f.Axes, pinned)
		}
	}
	f.Store = func(s fea.Samples) (varstore.Value, error) { return r.store(samples{s.At, s.Values}) }
	return f
}

// spellings returns each glyph's name in the font file.
func (f *font) spellings() []string {
	names := make([]string, len(f.glyphs))
	for id, g := range f.glyphs {
		names[id] = g.name
	}
	return names
}
