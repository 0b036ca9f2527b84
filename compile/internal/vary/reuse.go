package vary

import (
	"maps"
	"reflect"
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/limit"
	"github.com/glyphc/glyphc/internal/digest"
	"github.com/glyphc/glyphc/internal/inkrecord"
	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/internal/reuse"
)

// A solution is a glyph's forms from an earlier build, with all that they were computed from.
// If all that is the same again, so would the forms be.
type solution struct {
	conditions conditions
	// samples has a digest for each location at which the glyph was looked at.
	samples map[location]digest.Sum
	// parts are the forms of its components.
	parts []*form
	forms []*form
}

// conditions are what the work on any glyph depends on.
type conditions struct {
	space     space
	survey    survey
	maps      []interpolate.Map
	tolerance float64
	limits    limit.Limits
}

// solveOrReuse is solveAll, unless an earlier build has solved the same glyph.
func (g *glyph) solveOrReuse() ([]*form, error) {
	earlier := reuse.TableOf[*solution](g.ctx)
	if earlier == nil {
		return g.solveAll()
	}
	name, now := digest.Text(g.name), conditions{g.space, g.survey, g.maps, g.Tolerance, g.Limits}
	if old, ok := earlier.Get(name); ok && reflect.DeepEqual(old.conditions, now) && g.isSolvedBy(old) {
		return old.forms, nil
	}
	// What is solved must not depend on the samples that were only compared.
	clear(g.samples)
	forms, err := g.solveAll()
	if err == nil && g.ctx.Err() == nil {
		solved := &solution{conditions: now, samples: make(map[location]digest.Sum, len(g.samples)), parts: g.formsOfComponents(), forms: forms}
		for at, s := range g.samples {
			solved.samples[at] = g.digestOf(s)
		}
		earlier.Put(name, solved)
	}
	return forms, err
}

func (g *glyph) isSolvedBy(old *solution) bool {
	// An edit shows at the default location, as a rule, and then no other need be run.
	for _, at := range plainestFirst(slices.Collect(maps.Keys(old.samples))) {
		if s, err := g.sample(at); err != nil || g.digestOf(s) != old.samples[at] {
			return false
		}
	}
	return slices.Equal(old.parts, g.formsOfComponents())
}

// formsOfComponents returns those of each finished glyph that some sample places in this one.
func (g *glyph) formsOfComponents() (forms []*form) {
	names := map[string]bool{}
	for _, s := range g.samples {
		for _, c := range s.drawing().Components {
			names[c.Glyph] = true
		}
	}
	for _, name := range slices.Sorted(maps.Keys(names)) {
		if part := g.glyphs[name]; part != nil && part.depth < g.depth {
			forms = append(forms, part.forms...)
		}
	}
	return forms
}

func (g *glyph) digestOf(s *sample) digest.Sum {
	budget := g.Limits.PictureSize
	sum := inkrecord.Digest(s.run.picture(s.index, &budget)).With(digest.Text(s.anchors)).With(digest.Text(s.components))
	for _, number := range s.numbers {
		sum = sum.With(digest.Number(number))
	}
	for i := range s.drawing().Components {
		sum = sum.With(digest.Affine(s.run.placing(s.index, i)))
	}
	return sum
}
