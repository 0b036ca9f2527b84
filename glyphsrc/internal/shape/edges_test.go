package shape

import (
	"reflect"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

// By rounding, the tangents at the two ends of this line differ, though their cross product is zero.
func TestStraightEdgeIsNotStretched(t *testing.T) {
	line := func(xs ...float64) outline.Path {
		s := outline.Segment{{Y: 353.15999999999997}, {Y: 235.44}, {Y: 117.71999999999998}, {Y: 0}}
		for i, x := range xs {
			s[i].X = x
		}
		return outline.Path{Segments: []outline.Segment{s}}
	}
	path := line(0, -57.53178984368479, -115.0635796873696, -172.5953695310544)
	edge := line(18.39566761349167, -39.13612223019312, -96.66791207387793, -154.19970191756272)
	if got := Stretched(edge, path); !reflect.DeepEqual(got, edge) {
		t.Errorf("got %v", got)
	}
}
