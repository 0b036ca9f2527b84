package vary

import (
	"maps"
	"reflect"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/glyphc/glyphc/compile/internal/model"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/otf"
	"golang.org/x/text/unicode/norm"
)

// Away from the survey, a few hard glyphs ask for most of the runs. So there the source
// is run for one glyph alone, and for those that it is made of.

// A recipe says what to run and assemble to get one glyph of the font.
type recipe struct {
	// sources are the source's own glyphs, as the default run made them, in its order.
	sources []*design.Glyph
	// composed are the letters that are made of those.
	composed []design.Characters
}

// A glyphAt names the run of one of the source's glyphs.
type glyphAt struct {
	like *design.Glyph
	at   location
}

// runFor returns a run that has at least this glyph. Any trouble is left to a whole run to report.
func (g *glyph) runFor(at location) (*run, error) {
	if g.surveyed[at] || g.recipe() == nil {
		return g.run(at)
	}
	set, r := g.settings(at), g.recipe()
	sources := make([]*design.Glyph, len(r.sources))
	for i, like := range r.sources {
		alone := func() *design.Glyph { return g.Program.Glyph(g.ctx, set, like) }
		if like == g.source {
			sources[i] = alone()
		} else {
			sources[i] = g.ingredients.get(glyphAt{like, at}, alone)
		}
		if sources[i] == nil {
			return g.run(at)
		}
	}
	classic := g.standard.Classic
	if classic != nil && len(sources) > 1 {
		// Where its accents go depends on the font's slant and x-height.
		if font := g.withoutGlyphs(at); font != nil {
			classic = font.Classic
		}
	}
	if alone := g.assembleAlone(sources, r.composed, classic); alone != nil {
		return alone, nil
	}
	return g.run(at)
}

func (b *Builder) withoutGlyphs(at location) *design.Font {
	return b.glyphless.get(at, func() *design.Font {
		if font, diagnostics := b.Program.WithoutGlyphs(b.ctx, b.settings(at)); !diagnostics.Failed() {
			return font
		}
		return nil
	})
}

// runForLengths returns a run whose kerns and metrics are right, though its glyphs may be the default's.
// A classic font's metrics come from its characters.
func (b *Builder) runForLengths(at location) (*run, error) {
	if b.surveyed[at] || b.standard.Classic != nil || b.withoutGlyphs(at) == nil {
		return b.run(at)
	}
	r := b.lengthRuns.get(at, func() *run {
		font := *b.withoutGlyphs(at)
		font.Glyphs = b.standard.Glyphs
		return b.assemble(&font, nil)
	})
	if r.Model == nil || r.diagnostics.Failed() {
		return b.run(at)
	}
	return r, b.ctx.Err()
}

// assembleAlone returns nil if that does not make the glyph, and all its components.
func (g *glyph) assembleAlone(sources []*design.Glyph, composed []design.Characters, classic *design.Classic) *run {
	font := &design.Font{Name: g.standard.Name, Em: g.standard.Em, Glyphs: sources, Composed: composed}
	if classic != nil {
		font.Classic = &design.Classic{
			DesignSize: classic.DesignSize, Identifier: classic.Identifier, CodingScheme: classic.CodingScheme,
			Dimensions: classic.Dimensions, BoundaryChar: -1,
		}
	}
	m, diagnostics := model.Assemble(font, model.Options{Encoding: g.Model.Encoding})
	r := newRun(m)
	if _, ok := r.index[g.name]; !ok || diagnostics.Failed() {
		return nil
	}
	return r
}

// findRecipe returns nil unless the recipe, with the default run's own glyphs, makes just what the whole of that run does.
func (g *glyph) findRecipe() *recipe {
	whole, _ := g.run(location{})
	if whole == nil {
		return nil
	}
	wanted := map[int]bool{}
	var want func(i int)
	want = func(i int) {
		if !wanted[i] {
			wanted[i] = true
			for _, c := range whole.Font.Glyphs[i].Components {
				want(whole.index[c.Glyph])
			}
		}
	}
	own := whole.index[g.name]
	want(own)
	var base rune // An accented i is composed from the i, though that is no component of it.
	if runes := whole.Font.Glyphs[own].Runes; len(runes) > 0 && !g.drawn[g.source] {
		base, _ = utf8.DecodeRuneInString(norm.NFD.String(string(runes[0])))
	}
	// A classic letter has anchors only for the accents that the font has.
	implied := len(g.source.Anchors) == 0 && len(whole.AnchorsOf(g.source)) > 0
	attaches := func(a otf.Anchor) bool { return strings.HasPrefix(a.Name, "_") }
	for i := 0; i < len(whole.Font.Glyphs) && (base != 0 || implied); i++ {
		if other := &whole.Font.Glyphs[i]; slices.Contains(other.Runes, base) || implied && slices.ContainsFunc(other.Anchors, attaches) {
			want(i)
		}
	}
	r := new(recipe)
	for _, i := range slices.Sorted(maps.Keys(wanted)) {
		if source := whole.Sources[i]; g.drawn[source] {
			r.sources = append(r.sources, source)
		} else if g.standard.Classic == nil {
			r.composed = append(r.composed, design.Characters{Text: source.Key})
		}
	}
	alone := g.assembleAlone(r.sources, r.composed, g.standard.Classic)
	if alone == nil {
		return nil
	}
	got := alone.Sources[alone.index[g.name]]
	if got.Advance != g.source.Advance || !reflect.DeepEqual(alone.Font.Glyphs[alone.index[g.name]].Drawing, whole.Font.Glyphs[own].Drawing) {
		return nil
	}
	return r
}
