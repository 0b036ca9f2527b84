package otf_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/go-text/typesetting/font"

	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
)

// variableFont varies everything that can vary, and variableCases say how it shapes.
func variableFont() *otf.Font {
	f := plainFont("A V q f i f_i A.heavy V.narrow f.heavy f_i.narrow")
	f.Axes = []otf.Axis{{Tag: "wght", Min: 100, Default: 400, Max: 900}, {Tag: "wdth", Min: 50, Default: 100, Max: 100}}
	light, bold, narrow := otf.Location{"wght": 100}, otf.Location{"wght": 900}, otf.Location{"wdth": 50}
	f.Instances = []otf.Instance{{Name: "Regular"}, {Name: "Black", At: bold}, {Name: "Thin Slim", At: otf.Location{"wght": 100, "wdth": 50}}}
	for i := range f.Glyphs {
		f.Glyphs[i].Masters = []otf.Master{
			{At: light, Drawing: otf.Drawing{Advance: 440, Outline: box(50, 0, 70, 700)}},
			{At: bold, Drawing: otf.Drawing{Advance: 700, Outline: box(50, 0, 350, 720)}},
			{At: narrow, Drawing: otf.Drawing{Advance: 400, Outline: box(20, 0, 120, 700)}},
		}
	}
	i := glyphOf(f, "i")
	i.Overlaps = true
	i.Masters = append(i.Masters, otf.Master{At: otf.Location{"wght": 650}, Drawing: otf.Drawing{Advance: 520, Outline: box(50, 0, 170, 700)}})
	q := glyphOf(f, "q")
	q.Anchors = []otf.Anchor{{Name: "top", X: 100, Y: 700}}
	for j, x := range []int{60, 200, 70} {
		q.Masters[j].Anchors = []otf.Anchor{{Name: "top", X: x, Y: 700}}
	}
	pair := func(gap float64) otf.Drawing {
		return otf.Drawing{Advance: 900, Components: []otf.Component{{Glyph: "q", Transform: shift(0, 0)}, {Glyph: "i", Transform: shift(gap, 0)}}}
	}
	f.Glyphs = append(f.Glyphs,
		mark("acutecomb", 0x301, otf.Anchor{Name: "_top", Y: 500}),
		otf.Glyph{Name: "W", Runes: []rune{'W'}, Drawing: pair(300), Masters: []otf.Master{{At: bold, Drawing: pair(500)}}, Overlaps: true})

	varying := func(standard, atBold int) otf.Value {
		return otf.Value{Default: standard, Masters: []otf.ValueAt{{At: bold, Value: atBold}}}
	}
	f.Kerns = []otf.Kern{
		{Left: words("A"), Right: words("V"), Amount: varying(-80, -20)},
		{Left: words("q V"), Right: words("f f_i"), Amount: varying(-10, -300)},
	}
	f.Adjustments = []otf.Adjustment{{Context: otf.Context{Before: [][]string{{"W"}}}, Glyphs: words("A"), Offset: varying(10, 30)}}
	f.Metrics.XHeight = new(varying(500, 540))
	f.Substitutions = []otf.Substitution{{Feature: "liga", From: words("f i"), To: "f_i"}}
	heavy, slim := []otf.Range{{Axis: "wght", Min: 700, Max: 900}}, []otf.Range{{Axis: "wdth", Min: 50, Max: 70}}
	f.Swaps = []otf.Swap{
		{From: "A", To: "A.heavy", When: heavy}, {From: "V", To: "V.narrow", When: slim},
		{From: "f", To: "f.heavy", When: heavy}, {From: "f_i", To: "f_i.narrow", When: slim},
	}
	return f
}

func variableCases() []shapingCase {
	return []shapingCase{
		{text: "AV", want: "A+420|V+500"},
		{text: "AVi", variations: "wght=650", want: "A+550|V+600|i+520"},
		{text: "AV", variations: "wght=700", want: "A.heavy+576|V+620"},
		{text: "AV", variations: "wght=100,wdth=50", want: "A+260|V.narrow+340"},
		{text: "AVf", variations: "wght=900,wdth=50", want: "A.heavy+580|V.narrow+300|f.heavy+600"},
		{text: "fi", variations: "wght=900", want: "f_i+700"},
		{text: "qfi", variations: "wght=900,wdth=50", want: "q+300|f_i.narrow+600"},
		{text: "q\u0301", variations: "wght=650", want: "q+600|acutecomb@-450,200+0"},
		{text: "WA", variations: "wght=900", want: "W+900|A.heavy@30,0+700"},
	}
}

func TestVariableRulesShape(t *testing.T) {
	checkShaping(t, shaper(ttf().face(t, variableFont())), variableCases())
}

func TestMetricsVary(t *testing.T) {
	face := ttf().face(t, variableFont())
	vary(face, "wght=650")
	if got := face.LineMetric(font.XHeight); got != 520 {
		t.Errorf("the x-height is %g", got)
	}
}

func TestOverlapsAreFlagged(t *testing.T) {
	data := ttf().bytes(t, variableFont())
	glyph := func(id int) []byte { return table(t, data, "glyf")[2*field(table(t, data, "loca"), 2*id):] }
	const firstPointFlag, componentFlags = 14, 10
	if glyph(1)[firstPointFlag]&0x40 != 0 || glyph(5)[firstPointFlag]&0x40 == 0 || field(glyph(12), componentFlags)&0x400 == 0 {
		t.Error("A should have no overlap flag, and i and W should")
	}
}

// warpedFont has glyphs with masters of their own, on the axes and off them,
// that bend smoothly enough for many deltas to be inferred.
func warpedFont(glyphs int) *otf.Font {
	random := rand.New(rand.NewPCG(5, 6))
	f := numberedFont(glyphs)
	f.Axes = []otf.Axis{{Tag: "AAAA", Min: -4, Max: 4}, {Tag: "BBBB", Max: 4}}
	for i := range f.Glyphs {
		points := 4 + random.IntN(400)
		draw := func(stretch, wobble float64) otf.Drawing {
			c := make(outline.QuadContour, points)
			for j := range c {
				sin, cos := math.Sincos(2 * math.Pi * float64(j) / float64(points))
				c[j] = outline.QuadPoint{GridPoint: point(int(stretch*cos), int(400*sin+wobble*sin*cos)), OnCurve: true}
			}
			return otf.Drawing{Advance: int(stretch), Outline: otf.Outline{Quadratic: []outline.QuadContour{c}}}
		}
		f.Glyphs[i].Drawing = draw(900, 0)
		for _, spot := range random.Perm(45)[:random.IntN(12)] {
			if at := (otf.Location{"AAAA": float64(spot%9 - 4), "BBBB": float64(spot / 9)}); spot != 4 {
				f.Glyphs[i].Masters = append(f.Glyphs[i].Masters, otf.Master{At: at, Drawing: draw(600+600*random.Float64(), 30*random.Float64())})
			}
		}
	}
	return f
}

func TestEveryMasterIsMetWithinRounding(t *testing.T) {
	const halfUnit = 0.501 // with room for the reader's single precision
	f := warpedFont(40)
	face := ttf().face(t, f)
	for i, g := range f.Glyphs {
		for _, m := range g.Masters {
			vary(face, fmt.Sprintf("AAAA=%g,BBBB=%g", m.At["AAAA"], m.At["BBBB"]))
			if advance := face.HorizontalAdvance(font.GID(i + 1)); math.Abs(float64(advance)-float64(m.Advance)) > halfUnit {
				t.Errorf("%s at %v advances by %g, not %d", g.Name, m.At, advance, m.Advance)
			}
			read, _ := face.GlyphDataOutline(font.GID(i + 1))
			for j, want := range m.Quadratic[0] {
				if got := read.Segments[j].Args[0]; max(math.Abs(float64(got.X)-float64(want.X)), math.Abs(float64(got.Y)-float64(want.Y))) > halfUnit {
					t.Fatalf("%s at %v: point %d is at %v, not %v", g.Name, m.At, j, got, want)
				}
			}
		}
	}
}

func TestDeltasThatCanBeInferredAreLeftOut(t *testing.T) {
	f := warpedFont(1)
	g := &f.Glyphs[0]
	wide := slices.Clone(g.Quadratic[0])
	for i := range wide {
		wide[i].X *= 2
	}
	g.Masters = []otf.Master{{At: otf.Location{"AAAA": 4}, Drawing: otf.Drawing{Outline: otf.Outline{Quadratic: []outline.QuadContour{wide}}}}}
	if size := len(table(t, ttf().bytes(t, f), "gvar")); size > len(wide) {
		t.Errorf("stretching %d points takes %d bytes", len(wide), size)
	}
}

func TestAComponentWhoseScaleVariesFollowsItsOwnMasters(t *testing.T) {
	f := variableFont()
	scaled := func(k float64) otf.Drawing {
		return otf.Drawing{Components: []otf.Component{{Glyph: "i", Transform: outline.Affine{XX: k, YY: 1}}}}
	}
	w := glyphOf(f, "W")
	w.Drawing, w.Masters = scaled(1), []otf.Master{{At: otf.Location{"wght": 900}, Drawing: scaled(1.4)}}
	face := ttf().face(t, f)
	vary(face, "wght=650")
	if got, want := segmentsOf(t, face, 12), pathSegments(box(60, 0, 204, 700).Quadratic); !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestOverlappingSwapsAllApply(t *testing.T) {
	const glyphs = 6
	random := rand.New(rand.NewPCG(7, 8))
	f := numberedFont(3 * glyphs)
	f.Axes = []otf.Axis{{Tag: "AAAA", Min: -4, Max: 4}, {Tag: "BBBB", Min: -4, Max: 4}}
	for i := range 2 * glyphs {
		s := otf.Swap{From: numbered(i % glyphs), To: numbered(glyphs + i)}
		for _, a := range f.Axes[random.IntN(2):] {
			low := float64(random.IntN(8) - 4)
			s.When = append(s.When, otf.Range{Axis: a.Tag, Min: low, Max: low + float64(random.IntN(6))})
		}
		f.Swaps = append(f.Swaps, s)
	}
	var cases []shapingCase
	for i := range 81 * glyphs {
		at, g := otf.Location{"AAAA": float64(i%9 - 4), "BBBB": float64(i/9%9 - 4)}, f.Glyphs[i/81]
		shown := g.Name
		for _, s := range f.Swaps {
			if s.From == shown && !slices.ContainsFunc(s.When, func(r otf.Range) bool { return at[r.Axis] < r.Min || at[r.Axis] > r.Max }) {
				shown = s.To
			}
		}
		cases = append(cases, shapingCase{text: string(g.Runes), variations: fmt.Sprintf("AAAA=%g,BBBB=%g", at["AAAA"], at["BBBB"]), want: shown + "+500"})
	}
	checkShaping(t, shaper(ttf().face(t, f)), cases)
}
