package stroke

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/curve"
	"github.com/glyphc/glyphc/outline/internal/pen"
	"github.com/glyphc/glyphc/outline/internal/work"
)

const flatness = 0.01

// traced returns the curves around an open stroke as a polygon, having checked that each starts where the last ends.
func traced(t *testing.T, path outline.Path, p pen.Pen) (polygon []outline.Point) {
	t.Helper()
	tracer := Tracer{Meter: work.NewMeter(t.Context())}
	tracer.Begin(path, false, p, curve.Source{})
	if !tracer.IsDot() {
		tracer.Double()
	}
	tracer.Trace()
	for i, c := range tracer.Curves {
		next := tracer.Curves[(i+1)%len(tracer.Curves)]
		if gap := geom.Distance(c.At(c.To), next.At(next.From)); gap > 2*shortestJoin {
			t.Errorf("%v with %v: a gap of %g after curve %d", path, p, gap, i)
		}
		for _, s := range c.AppendSamples(nil, c.From, c.To, flatness) {
			polygon = append(polygon, s.At)
		}
	}
	return polygon
}

func circle(diameter float64) pen.Pen {
	return pen.Pen{Ellipse: outline.Affine{XX: diameter, YY: diameter}}
}

func open(segments ...outline.Segment) outline.Path { return outline.Path{Segments: segments} }

func TestAreasOfStrokes(t *testing.T) {
	line, square := open(outline.Segment{{}, {X: 300, Y: 400}}), geom.Rect(-10, -10, 20, 20).Corners()
	for name, c := range map[string]struct {
		path outline.Path
		pen  pen.Pen
		want float64
	}{
		"dot":            {open(outline.Segment{{X: 5}}), circle(20), 100 * math.Pi},
		"round pen":      {line, circle(20), 500*20 + 100*math.Pi},
		"mirrored pen":   {line, pen.Pen{Ellipse: outline.Affine{XX: -20, YY: 20}}, 500*20 + 100*math.Pi},
		"square pen":     {line, pen.Hull(square[:]), 20*300 + 20*400 + 20*20},
		"razor":          {line, pen.Hull([]outline.Point{{X: -10}, {X: 10}}), 20 * 400},
		"flat ellipse":   {line, pen.Pen{Ellipse: outline.Affine{XX: 20}}, 20 * 400},
		"there and back": {open(line.Segments[0], line.Segments[0].Reversed()), circle(20), 2*500*20 + 2*100*math.Pi},
	} {
		if area, perimeter := geom.AreaAndPerimeter(traced(t, c.path, c.pen)); math.Abs(area-c.want) > flatness*perimeter {
			t.Errorf("%s: the area is %g, want %g", name, area, c.want)
		}
	}
}

func winding(polygon []outline.Point, q outline.Point) (n int) {
	for i, a := range polygon {
		b := polygon[(i+1)%len(polygon)]
		if side := b.Sub(a).Cross(q.Sub(a)); a.Y <= q.Y && q.Y < b.Y && side > 0 {
			n++
		} else if b.Y <= q.Y && q.Y < a.Y && side < 0 {
			n--
		}
	}
	return n
}

// A point has ink just if the pen covers it from some point of the path.
func TestWindingIsPositiveWhereThePenPasses(t *testing.T) {
	const steps, margin = 600, 0.1
	random := rand.New(rand.NewPCG(3, 3))
	point := func() outline.Point { return outline.Point{X: 200 * random.Float64(), Y: 200 * random.Float64()} }
	diamond := pen.Hull([]outline.Point{{X: 40}, {Y: 15}, {X: -40}, {Y: -15}})
	for scene := range 60 {
		corner := point()
		path := open(outline.Segment{point(), point(), point(), corner}, outline.Segment{corner, corner, point(), point()})
		// reach is 1 on the pen's edge.
		p, reach := diamond, func(d outline.Point) float64 { return math.Abs(d.X)/40 + math.Abs(d.Y)/15 }
		if scene%2 == 0 {
			p, reach = pen.Pen{Ellipse: outline.Affine{XX: 80, YY: 30}}, func(d outline.Point) float64 { return math.Hypot(d.X/40, d.Y/15) }
		}
		polygon := traced(t, path, p)
		for range 30 {
			q, least := point(), math.Inf(1)
			for _, s := range path.Segments {
				for i := range steps + 1 {
					least = min(least, reach(q.Sub(s.At(float64(i)/steps))))
				}
			}
			if n := winding(polygon, q); math.Abs(least-1) > margin && (n < 0 || (n > 0) != (least < 1)) {
				t.Fatalf("scene %d: %v is %.2f pens from the path, and has winding number %d", scene, q, least, n)
			}
		}
	}
}
