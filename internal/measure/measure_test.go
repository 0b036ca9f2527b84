package measure

import (
	"math"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

func segment(xy ...float64) (s outline.Segment) {
	for i := 0; i < len(xy); i += 2 {
		s = append(s, outline.Point{X: xy[i], Y: xy[i+1]})
	}
	return s
}

func polygon(xy ...float64) []outline.Path {
	corners, path := segment(xy...), outline.Path{Closed: true}
	for i, corner := range corners {
		path.Segments = append(path.Segments, outline.Segment{corner, corners[(i+1)%len(corners)]})
	}
	return []outline.Path{path}
}

func TestBoundsFollowTheCurveNotItsHandles(t *testing.T) {
	arch := []outline.Path{{Segments: []outline.Segment{segment(0, 0, 0, 400, 300, 400, 300, 0)}}}
	if box := Bounds(arch); math.Abs(box.Max.Y-300) > 0.05 || box.Max.X != 300 || box.Min != (outline.Point{}) {
		t.Errorf("got %v, want (0,0) to (300,300)", box)
	}
	if !Bounds(nil).Empty() {
		t.Error("no paths have a box")
	}
}

func TestDistance(t *testing.T) {
	square := polygon(0, 0, 100, 0, 100, 100, 0, 100)
	for name, c := range map[string]struct {
		other []outline.Path
		want  float64
	}{
		"another start and an idle point": {polygon(100, 100, 0, 100, 0, 0, 50, 0, 100, 0), 0},
		"a corner pulled out":             {polygon(0, 0, 100, 0, 103, 104, 0, 100), 5},
		// Every corner of each lies on the other, so only the middles of the sides tell.
		"the same corners in another order": {polygon(0, 0, 100, 0, 0, 100, 100, 100), 50},
		"a speck far off":                   {append(polygon(400, 0, 401, 0, 400, 1), square...), 301},
	} {
		if got, back := Distance(square, c.other, 1), Distance(c.other, square, 1); math.Abs(got-c.want) > 0.5 || got != back {
			t.Errorf("%s: got %g and %g, want %g", name, got, back, c.want)
		}
	}
}

func TestGrades(t *testing.T) {
	quarter := segment(100, 0, 100, 55, 55, 100, 0, 100)
	for name, c := range map[string]struct {
		after          outline.Segment
		exact, rounded Grade
	}{
		"its mirror image":      {segment(0, 100, -55, 100, -100, 55, -100, 0), G2, G2},
		"a tangent line":        {segment(0, 100, -100, 100), G1, G1},
		"a line half a unit up": {segment(0, 100, -100, 100.5), G0, G1},
		"a corner":              {segment(0, 100, -100, 110), G0, G0},
	} {
		// The segment between them stays at one point, and must not count.
		joins := Joins(outline.Path{Segments: []outline.Segment{quarter, segment(0, 100, 0, 100), c.after}})
		if len(joins) != 1 || joins[0].Grade() != c.exact || joins[0].RoundedGrade() != c.rounded {
			t.Errorf("%s: got %d joins, G%d and rounded G%d", name, len(joins), joins[0].Grade(), joins[0].RoundedGrade())
		}
	}
}

func TestPathData(t *testing.T) {
	path := outline.Path{Closed: true, Segments: []outline.Segment{segment(0, -0.001, 1.256, 0), segment(1.256, 0, 2, 1, 1, 2), segment(1, 2, 0, 2, 0, 1, 0, 0)}}
	if got, want := PathData([]outline.Path{path}), "M0 0L1.26 0Q2 1 1 2C0 2 0 1 0 0Z"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
