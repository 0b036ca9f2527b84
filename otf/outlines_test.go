package otf_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/google/go-cmp/cmp"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
)

// scribbles returns a font of random contours, with steps of every size and
// runs of every kind that the formats have a short form for.
func scribbles(seed uint64) *otf.Font {
	random := rand.New(rand.NewPCG(seed, 4))
	f := numberedFont(60)
	for i := range f.Glyphs {
		g := &f.Glyphs[i]
		g.Advance, g.Outline = random.IntN(3)*random.IntN(16000), otf.Outline{}
		reach, straightness, curviness := []int{60, 300, 1500, 9000}[i%4], random.IntN(5), random.IntN(5)
		var at outline.GridPoint
		next := func() outline.GridPoint {
			x, y := random.IntN(reach)-reach/2, random.IntN(reach)-reach/2
			switch {
			case random.IntN(4) >= straightness:
				at = point(x, y)
			case random.IntN(2) == 0:
				at.X = x
			default:
				at.Y = y
			}
			return at
		}
		for range random.IntN(4) {
			cubic, quadratic := make(outline.Contour, 3+random.IntN(90)), make(outline.QuadContour, 3+random.IntN(300))
			for j := range cubic {
				if random.IntN(4) < curviness {
					cubic[j] = outline.Edge{C1: next(), C2: next(), Curved: true}
				}
				cubic[j].To = next()
			}
			for j := range quadratic {
				quadratic[j] = outline.QuadPoint{GridPoint: next(), OnCurve: j == 0 || random.IntN(4) >= curviness}
			}
			g.Cubic, g.Quadratic = append(g.Cubic, cubic), append(g.Quadratic, quadratic)
		}
		if i%5 == 4 { // Contours that recur become subroutines.
			g.Cubic, g.Quadratic = append(g.Cubic, f.Glyphs[i-4].Cubic...), append(g.Quadratic, f.Glyphs[i-4].Quadratic...)
		}
	}
	return f
}

// segmentsOf returns a glyph's lines and curves, without lines of no length.
func segmentsOf(t *testing.T, face *font.Face, id int) []outline.Segment {
	t.Helper()
	data, ok := face.GlyphDataOutline(font.GID(id))
	if !ok {
		t.Fatalf("glyph %d cannot be read", id)
	}
	var segments []outline.Segment
	var at outline.Point
	for _, s := range data.Segments {
		segment := outline.Segment{at}
		for _, p := range s.ArgsSlice() {
			at = outline.Point{X: float64(p.X), Y: float64(p.Y)}
			segment = append(segment, at)
		}
		if s.Op != opentype.SegmentOpMoveTo {
			segments = append(segments, segment)
		}
	}
	return slices.DeleteFunc(segments, isDot)
}

func isDot(s outline.Segment) bool { return len(s) == 2 && s[0] == s[1] }

func pathSegments[Contour interface{ Path() outline.Path }](contours []Contour) []outline.Segment {
	var segments []outline.Segment
	for _, c := range contours {
		segments = append(segments, c.Path().Segments...)
	}
	return slices.DeleteFunc(segments, isDot)
}

func TestOutlinesReadBackExactly(t *testing.T) {
	for seed := range uint64(3) {
		f := scribbles(seed)
		cubic, quadratic := encoder(otf.EncodeOTF).face(t, f), ttf().face(t, f)
		for i, g := range f.Glyphs {
			if !slices.EqualFunc(pathSegments(g.Cubic), segmentsOf(t, cubic, i+1), slices.Equal) {
				t.Fatalf("seed %d: the cubics of %s changed", seed, g.Name)
			}
			if !slices.EqualFunc(pathSegments(g.Quadratic), segmentsOf(t, quadratic, i+1), slices.Equal) {
				t.Fatalf("seed %d: the quadratics of %s changed", seed, g.Name)
			}
		}
	}
}

func TestAnotherReaderFindsEveryGlyph(t *testing.T) {
	eachFormat(t, func(t *testing.T, encode encoder) {
		f := scribbles(7)
		f.Em = 64 // so that a pixel, at 64 to the em, can be a unit without overflow
		read, err := sfnt.Parse(encode.bytes(t, f))
		if err != nil {
			t.Fatal(err)
		}
		for i, g := range f.Glyphs {
			id, err := read.GlyphIndex(nil, g.Runes[0])
			if err != nil || int(id) != i+1 {
				t.Fatalf("%s is glyph %d: %v", g.Name, id, err)
			}
			if advance, err := read.GlyphAdvance(nil, id, fixed.Int26_6(f.Em), 0); err != nil || int(advance) != g.Advance {
				t.Errorf("%s advances by %d, not %d: %v", g.Name, advance, g.Advance, err)
			}
			if _, err := read.LoadGlyph(nil, id, fixed.Int26_6(f.Em), nil); err != nil {
				t.Errorf("%s: %v", g.Name, err)
			}
		}
	})
}

// area is positive for polygons that run anticlockwise.
func area(segments []outline.Segment) (area float64) {
	for _, s := range segments {
		area += s[0].Cross(s[len(s)-1]) / 2
	}
	return area
}

func TestComponents(t *testing.T) {
	place := func(m outline.Affine) []otf.Component { return []otf.Component{{Glyph: "a", Transform: m}} }
	merged := box(0, 0, 10, 10)
	cases := map[string]struct {
		otf.Drawing
		composite bool
		corner    outline.Point // where the corner (150,700) goes
		area      float64
	}{
		"shifted":  {otf.Drawing{Components: place(shift(300.4, -2))}, true, outline.Point{X: 450, Y: 698}, 70000},
		"scaled":   {otf.Drawing{Components: place(outline.Affine{TX: 8, XX: .5, YY: .5})}, true, outline.Point{X: 83, Y: 350}, 17500},
		"slanted":  {otf.Drawing{Components: place(outline.Affine{XX: 1, XY: .25, YY: 1})}, true, outline.Point{X: 325, Y: 700}, 70000},
		"enlarged": {otf.Drawing{Components: place(outline.Affine{XX: 2, YY: 1})}, false, outline.Point{X: 300, Y: 700}, 140000},
		"mirrored": {otf.Drawing{Components: place(outline.Affine{XX: -1, YY: 1})}, false, outline.Point{X: -150, Y: 700}, 70000},
		"with ink": {otf.Drawing{Components: place(shift(0, 0)), Outline: merged}, false, outline.Point{X: 150, Y: 700}, 70100},
		"merged":   {otf.Drawing{Components: place(shift(0, 0)), Outline: merged, Merged: &merged}, false, outline.Point{X: 10, Y: 10}, 100},
	}
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			f := plainFont("a b")
			glyphOf(f, "b").Drawing = c.Drawing
			for sign, encode := range map[float64]encoder{1: otf.EncodeOTF, -1: otf.EncodeTTF} {
				segments := segmentsOf(t, encode.face(t, f), 2)
				if got := sign * area(segments); math.Abs(got-c.area) > 1 {
					t.Errorf("the area is %g, not %g", got, c.area)
				}
				if !slices.ContainsFunc(segments, func(s outline.Segment) bool { return s[0] == c.corner }) {
					t.Errorf("%v has no corner at %v", segments, c.corner)
				}
			}
			data := ttf().bytes(t, f)
			offset := 2 * field(table(t, data, "loca"), 4)
			if got := field(table(t, data, "glyf"), offset) < 0; got != c.composite {
				t.Errorf("composite: %v", got)
			}
		})
	}
}

func TestDeepComponentsStayReadable(t *testing.T) {
	f := numberedFont(40)
	for i := range f.Glyphs[1:] {
		f.Glyphs[i+1].Drawing = otf.Drawing{Components: []otf.Component{{Glyph: numbered(i), Transform: shift(1, 0)}}}
	}
	want := pathSegments(box(89, 0, 189, 700).Quadratic)
	if diff := cmp.Diff(want, segmentsOf(t, ttf().face(t, f), 40)); diff != "" {
		t.Error(diff)
	}
}

// The merged outline is fitted apart from the components, so it may differ from them.
func TestACompositeIsMeasuredByItsComponents(t *testing.T) {
	f := plainFont("a b")
	merged := polygon(point(151, 1), point(249, 1), point(200, 699))
	turned := otf.Component{Glyph: "a", Transform: outline.Affine{TX: 300, TY: 700, XX: -1, YY: -1}}
	glyphOf(f, "b").Drawing = otf.Drawing{Advance: 300, Components: []otf.Component{turned}, Merged: &merged}
	data := ttf().bytes(t, f)
	header := table(t, data, "glyf")[2*field(table(t, data, "loca"), 4):]
	got := []int{field(header, 2), field(header, 4), field(header, 6), field(header, 8)}
	if want := []int{150, 0, 250, 700}; !slices.Equal(got, want) {
		t.Errorf("the box is %v, not %v", got, want)
	}
	if points := field(table(t, data, "maxp"), 10); points != 4 {
		t.Errorf("maxp allows a composite %d points, not 4", points)
	}
}
