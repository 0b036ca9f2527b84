// https://unifiedfontobject.org/versions/ufo3/

package otf

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/internal/stylename"
	"github.com/glyphc/glyphc/otf/internal/ufo"
)

// sources returns the files of the UFO, or of the masters and their designspace.
func (r *features) sources(name string) (map[string][]byte, error) {
	if name == "" || strings.ContainsAny(name, `/\`) {
		return nil, fmt.Errorf("%q is not a name for a file", name)
	}
	files := map[string][]byte{}
	standard, err := r.master(r.space.origin)
	if err != nil {
		return nil, err
	}
	space := r.designspace()
	space.Sources = []ufo.Source{{Name: r.style.name, Folder: name + ".ufo", At: r.space.values(r.space.origin)}}
	whole, sparse := r.sourceLocations()
	taken := ufo.FileNames{}
	for _, at := range whole[1:] {
		master, err := r.master(at)
		if err != nil {
			return nil, err
		}
		label := r.space.describe(at, " ")
		folder := name + "-" + taken.Add(strings.ReplaceAll(label, "=", "")) + ".ufo"
		master.AddTo(files, folder)
		space.Sources = append(space.Sources, ufo.Source{Name: label, Folder: folder, At: r.space.values(at)})
	}
	for _, s := range sparse {
		label := r.space.describe(s.at, " ")
		standard.Layers = append(standard.Layers, ufo.Layer{Name: label, Glyphs: r.layer(s)})
		space.Sources = append(space.Sources, ufo.Source{Name: label, Folder: name + ".ufo", Layer: label, At: r.space.values(s.at)})
	}
	standard.AddTo(files, name+".ufo")
	if len(r.space.axes) > 0 {
		files[name+".designspace"] = space.Bytes()
	}
	return files, nil
}

// A sparseMaster is a location and the glyphs that have a master there.
type sparseMaster struct {
	at     interpolate.Location
	glyphs []int
}

// sourceLocations returns where whole UFOs are needed, the default first, and
// where a layer will do. A layer has no kerning or metrics, and its anchors are ignored.
func (r *features) sourceLocations() (whole []interpolate.Location, sparse []sparseMaster) {
	whole = r.space.union(append(slices.Clone(r.locations), r.metrics.locations, r.styleEnds())...)
	var all [][]interpolate.Location
	glyphsAt := map[string][]int{}
	for id, g := range r.glyphs {
		locations := g.drawn.model.Locations()[1:]
		all = append(all, locations)
		for _, at := range locations {
			glyphsAt[locationKey(at)] = append(glyphsAt[locationKey(at)], id)
		}
	}
	for grown := true; grown; {
		grown = false
		for _, g := range r.glyphs {
			if at := r.space.strayAnchors(g.drawn, whole); at != nil {
				whole, grown = append(whole, at), true
			}
		}
	}
	for _, at := range r.space.union(append([][]interpolate.Location{whole}, all...)...)[len(whole):] {
		sparse = append(sparse, sparseMaster{at, glyphsAt[locationKey(at)]})
	}
	return whole, sparse
}

// styleEnds returns the ends of the axes that set a master's weight class, width class or italic angle, if a glyph has a master there.
func (f *font) styleEnds() (ends []interpolate.Location) {
	for i, a := range f.space.axes {
		for _, end := range [2]float64{-1, 1} {
			at := slices.Clone(f.space.origin)
			at[i] = end
			if slices.Contains([]string{stylename.Weight, stylename.Width, stylename.Slant}, a.Tag) && slices.ContainsFunc(f.glyphs, func(g *glyph) bool {
				return slices.ContainsFunc(g.drawn.model.Locations(), func(master interpolate.Location) bool { return slices.Equal(master, at) })
			}) {
				ends = append(ends, at)
			}
		}
	}
	return ends
}

// anchorSlack is how far, in units, whole masters alone may leave an anchor from where a layer has it.
const anchorSlack = 2

// strayAnchors returns the plainest location at which a glyph's anchors are not what some whole masters give, or nil.
func (s *space) strayAnchors(m *masters, whole []interpolate.Location) (stray interpolate.Location) {
	model, err := s.model(whole)
	if err != nil || len(m.standard().anchors) == 0 {
		return nil
	}
	coordinates := func(anchors []Anchor) (v []float64) {
		for _, a := range anchors {
			v = append(v, float64(a.X), float64(a.Y))
		}
		return v
	}
	values := make([][]float64, len(whole))
	for i, at := range whole {
		values[i] = coordinates(m.at(at).anchors)
	}
	deltas, fewest := model.Deltas(values), len(s.axes)+1
	for i, at := range m.model.Locations() {
		axes := len(slices.DeleteFunc(slices.Clone(at), func(v float64) bool { return v == 0 }))
		near := slices.EqualFunc(model.At(deltas, at), coordinates(m.drawings[i].anchors), func(a, b float64) bool { return math.Abs(a-b) <= anchorSlack })
		if !near && axes < fewest && !slices.ContainsFunc(whole, func(w interpolate.Location) bool { return slices.Equal(w, at) }) {
			stray, fewest = at, axes
		}
	}
	return stray
}

// master returns the whole font at a location.
func (r *features) master(at interpolate.Location) (*ufo.Font, error) {
	rules := ufo.Layout{Layout: r.Layout, Names: r.spellings(), Kerns: r.kerns}
	master := &ufo.Font{Info: r.fontInfo(at), Lib: rules.Lib()}
	for _, g := range r.glyphs {
		master.Glyphs = append(master.Glyphs, r.glif(g, at))
	}
	master.Lib["public.openTypePostUnderlinePosition"] = ufo.Integer(r.metrics.store.At(r.metrics.underlinePosition, at))
	master.Groups, master.Kerning = rules.Kerning(at)
	return master, r.addFeatureFile(master, at)
}

// layer returns the glyphs of a sparse master, with their components, which compilers look for there.
func (f *font) layer(s sparseMaster) []ufo.Glyph {
	included := map[int]bool{}
	for pending := slices.Clone(s.glyphs); len(pending) > 0; pending = pending[1:] {
		if id := pending[0]; !included[id] {
			included[id] = true
			for _, c := range f.glyphs[id].drawn.standard().components {
				pending = append(pending, c.Glyph)
			}
		}
	}
	var glyphs []ufo.Glyph
	for _, id := range slices.Sorted(maps.Keys(included)) {
		glyphs = append(glyphs, f.glif(f.glyphs[id], s.at))
	}
	return glyphs
}

func (f *font) glif(g *glyph, at interpolate.Location) ufo.Glyph {
	d := g.drawn.at(at)
	out := ufo.Glyph{
		Name: g.name, Runes: f.mapped(g), Advance: d.advance,
		Contours: d.contours, Cubic: f.cubic, Overlaps: g.source.Overlaps,
	}
	for _, c := range d.components {
		out.Components = append(out.Components, ufo.Component{Base: f.glyphs[c.Glyph].name, Transform: c.Transform})
	}
	for _, a := range d.anchors {
		out.Anchors = append(out.Anchors, ufo.Anchor(a))
	}
	return out
}

// designspace returns all of the designspace but its sources.
func (r *features) designspace() *ufo.Designspace {
	d := &ufo.Designspace{Family: r.style.family}
	for i, a := range r.space.axes {
		name := a.name()
		if slices.ContainsFunc(d.Axes, func(b ufo.Axis) bool { return b.Name == name }) {
			name += " " + a.Tag
		}
		d.Axes = append(d.Axes, ufo.Axis{Tag: fmt.Sprintf("%-4s", a.Tag), Name: name, Min: a.Min, Default: a.Default, Max: a.Max})
		for _, p := range r.space.maps[i] {
			// An axis that has no side below or above its default still has the pair for that end.
			if pair := [2]float64{a.denormalize(p.From), a.denormalize(p.To)}; !slices.Contains(d.Axes[i].Map, pair) {
				d.Axes[i].Map = append(d.Axes[i].Map, pair)
			}
		}
	}
	for _, s := range r.designspaceSwaps() {
		rule := ufo.Rule{From: r.glyphs[s.From].name, To: r.glyphs[s.To].name}
		for i, a := range r.space.axes {
			low, high := a.denormalize(float64(s.Box[i].Min)/interpolate.Steps), a.denormalize(float64(s.Box[i].Max)/interpolate.Steps)
			if low > a.Min || high < a.Max {
				rule.Conditions = append(rule.Conditions, ufo.Condition{Axis: i, Min: low, Max: high})
			}
		}
		d.Rules = append(d.Rules, rule)
	}
	for _, instance := range r.instances() {
		out := ufo.Instance{Style: instance.Name, PostScriptName: stylename.PostScript(r.style.family, instance.Name)}
		for i, a := range r.space.axes {
			v := a.valueAt(instance.At)
			if r.space.maps[i] != nil {
				v = a.denormalize(r.space.coordinate(i, v))
			}
			out.At = append(out.At, v)
		}
		d.Instances = append(d.Instances, out)
	}
	return d
}

// values returns a location in design coordinates, which are the axes' own units after their maps.
func (s *space) values(at interpolate.Location) []float64 {
	values := make([]float64, len(at))
	for i, a := range s.axes {
		values[i] = a.denormalize(at[i])
	}
	return values
}
