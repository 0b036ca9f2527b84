package ink

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

func flower(angle float64) point { return polar(400+60*math.Sin(7*angle), angle) }

// smoothPictures have no corners.
func smoothPictures() map[string]Picture {
	nib := Ellipse(outline.Affine{XX: 70, YX: 40, XY: -15, YY: 26})
	ess := outline.Path{Segments: []outline.Segment{{pt(500, 600), pt(300, 900), pt(-400, 500), pt(900, 200), pt(300, -200), pt(80, 100)}}}
	return map[string]Picture{
		"flower":         filled(plotted(60, flower)),
		"plotted flower": filled(plotted(5000, flower)),
		"ring":           stroked(circle(pt(0.3, 0.4), 250.2), nib),
		"quintic":        stroked(ess, roundPen(61)),
		"slanted stem":   Picture{}.Fill(rectangle(0, 0, 60, 600), roundPen(44), 1).Transformed(outline.Affine{XX: 1, XY: 0.25, YY: 1}),
	}
}

func TestPointCounts(t *testing.T) {
	box := rectangle(0, 0, 100, 100)
	gon := make([]point, 720)
	for i := range gon {
		gon[i] = polar(100, float64(i)*math.Pi/360)
	}
	for _, test := range []struct {
		name                    string
		picture                 Picture
		contours, lines, curves int
	}{
		{"a circle has points only at its extrema", filled(circle(pt(0.2, 0.7), 300.4).Transformed(outline.Affine{XX: 0.8, XY: -0.6, YX: 0.6, YY: 0.8})), 1, 0, 4},
		{"so has a plotted one", filled(polygon(gon...)), 1, 0, 4},
		{"and one of tiny segments", filled(plotted(40_000, func(a float64) point { return polar(10, a) })), 1, 0, 4},
		{"a stem with round ends", stroked(polyline(pt(0, 0), pt(0, 300)), roundPen(50)), 1, 2, 4},
		{"a straight cubic is a line", filled(outline.Path{Segments: []outline.Segment{{pt(0, 0), pt(10, 5), pt(20, 10), pt(90, 45)}, {pt(90, 45), pt(0, 70)}}}), 1, 3, 0},
		{"shared edges merge", filled(box, rectangle(100, 0, 200, 100), box), 1, 4, 0},
		{"a hairline gap closes", filled(box, rectangle(100.002, 0, 200, 100), rectangle(0, 0, 200, 10)), 1, 4, 0},
		{"a whisker goes", filled(box, rectangle(0, 99.99, 500, 100)), 1, 4, 0},
		{"a step finer than the grid goes", filled(box, rectangle(50, 0, 200, 100.2)), 1, 4, 0},
		{"a step of one unit stays", filled(box, rectangle(50, 0, 200, 101)), 1, 6, 0},
		{"specks go", filled(box, circle(pt(200, 0), 0.4), circle(pt(50, 50), 0.4).Reversed()), 1, 4, 0},
		{"a slope that FreeType can draw is one line", filled(polygon(pt(0, 0), pt(600, 1), pt(600, 90), pt(0, 90))), 1, 4, 0},
		{"a longer one gets a shelf", filled(polygon(pt(0, 0), pt(800, 1), pt(800, 90), pt(0, 90))), 1, 5, 0},
		{"or two", filled(polygon(pt(0, 0), pt(2400, 1), pt(2400, 90), pt(0, 90))), 1, 6, 0},
		{"a tiny pen makes corners", Picture{}.Fill(box, roundPen(1), 1), 1, 4, 0},
		{"of squares that touch, one loses its corner", filled(box, rectangle(100, 100, 200, 200)), 2, 9, 0},
		{"a huge square", filled(rectangle(-1e8, -1e8, 1e8, 1e8)), 1, 4, 0},
		{"a tiny one", filled(rectangle(0, 0, 1e-9, 1e-9)), 0, 0, 0},
	} {
		contours := cubics(t, resolved(t, test.picture), DefaultTolerance)
		var lines, curves int
		for _, edge := range slices.Concat(contours...) {
			if edge.Curved {
				curves++
			} else {
				lines++
			}
		}
		if len(contours) != test.contours || lines != test.lines || curves != test.curves {
			t.Errorf("%s: want %d contours, %d lines and %d curves, got %v", test.name, test.contours, test.lines, test.curves, contours)
		}
	}
}

func TestCubicsOnTheGridAreKept(t *testing.T) {
	want := outline.Contour{
		{C1: outline.GridPoint{X: 0, Y: -130}, C2: outline.GridPoint{X: 171, Y: -200}, To: outline.GridPoint{X: 300, Y: -200}, Curved: true},
		{C1: outline.GridPoint{X: 320, Y: -90}, C2: outline.GridPoint{X: 390, Y: -61}, To: outline.GridPoint{X: 500, Y: 0}, Curved: true},
		{To: outline.GridPoint{}},
	}
	if got := cubics(t, resolved(t, filled(want.Path())), DefaultTolerance); !reflect.DeepEqual(got, []outline.Contour{want}) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTolerance(t *testing.T) {
	for name, picture := range smoothPictures() {
		shape := resolved(t, picture)
		exact := exactChains(shape)
		var points [2][]int
		for _, tolerance := range []float64{4, 1, 0.6, 0} {
			for i, d := range drawings(t, shape, tolerance) {
				chains := d.chains()
				out, _ := furthest(chains, exact, 5)
				back, _ := furthest(exact, chains, 5)
				// An extremum is rounded by up to half a unit, whatever the tolerance.
				if off := max(out, back); off > max(tolerance, 0.65) {
					t.Errorf("%s, %s: %.2f off at tolerance %v", name, d.format, off, tolerance)
				}
				points[i] = append(points[i], d.points)
			}
		}
		for _, counts := range points {
			if counts[0] > counts[1] || counts[3] > 4*counts[1] {
				t.Errorf("%s: points at falling tolerances are %v", name, counts)
			}
		}
	}
}

func TestSmoothJoinsStaySmooth(t *testing.T) {
	for name, picture := range smoothPictures() {
		for _, d := range drawings(t, resolved(t, picture), DefaultTolerance) {
			d.joins(func(before, after outline.Segment) {
				// The grid can put a short handle half a unit out of line.
				shorter := min(before.End().Sub(before[len(before)-2]).Length(), after[1].Sub(after[0]).Length())
				if angle := kink(before, after); angle > 0.5+math.Atan(0.6/shorter)*180/math.Pi {
					t.Errorf("%s, %s: a kink of %.1f° between %v and %v", name, d.format, angle, before, after)
				}
				if overshoot(after) > 1e-9 {
					t.Errorf("%s, %s: %v lacks an extremum", name, d.format, after)
				}
			})
		}
	}
}

func TestContinuousCurvatureIsKept(t *testing.T) {
	for _, wobble := range []float64{10, 20, 30, 40} {
		egg := plotted(400, func(a float64) point { return polar(300+wobble*math.Sin(2*a+1)+wobble/2*math.Cos(3*a), a) })
		drawings(t, resolved(t, filled(egg)), DefaultTolerance)[0].joins(func(before, after outline.Segment) {
			if a, b := curvature(before, 1), curvature(after, 0); math.Abs(a-b) > 0.1*max(math.Abs(a), math.Abs(b), 0.001) {
				t.Errorf("wobble %v: the radius jumps from %.0f to %.0f at %v", wobble, 1/a, 1/b, after[0])
			}
		})
	}
}

func TestOrderOfDrawingDoesNotShow(t *testing.T) {
	parts := []Picture{
		stroked(circle(pt(500, 0), 100), roundPen(30)),
		stroked(polyline(pt(0, 0), pt(100, 300), pt(200, 0)), roundPen(40)),
		filled(rectangle(30, 80, 170, 110)),
	}
	outlines := func() string {
		shape := resolved(t, parts[0].Plus(parts[1]).Plus(parts[2]))
		return fmt.Sprint(cubics(t, shape, DefaultTolerance), quadratics(t, shape, DefaultTolerance))
	}
	first := outlines()
	if slices.Reverse(parts); outlines() != first {
		t.Errorf("got %s, then %s", first, outlines())
	}
}

func TestEdgesThatTouchAreParted(t *testing.T) {
	box := rectangle(0, 0, 100, 100)
	for name, picture := range map[string]Picture{
		"a disc beside a square":  filled(box, circle(pt(140, 50), 40)),
		"two discs":               filled(circle(pt(0, 0), 50), circle(pt(0, 100), 50)),
		"a hole against its edge": filled(box, circle(pt(30, 50), 30).Reversed()),
		"a tip on a line":         filled(box, polygon(pt(50, 100), pt(70, 200), pt(30, 200))),
		"a cross of squares":      filled(rectangle(0, -100, 100, 200), rectangle(-100, 0, 200, 100), box.Reversed(), box.Reversed()),
		"a gap that rounds away":  filled(box, polygon(pt(50, 100.4), pt(70, 200), pt(30, 200))),
	} {
		shape := resolved(t, picture)
		for _, d := range drawings(t, shape, DefaultTolerance) {
			if where, found := crossing(d.chains()); found {
				t.Errorf("%s, %s: edges meet at %v", name, d.format, where)
			}
			if off, where := furthest(d.chains(), exactChains(shape), 4); off > 1.5 {
				t.Errorf("%s, %s: %.2f off at %v", name, d.format, off, where)
			}
		}
	}
}

// The round end of an italic stem has an extremum within a unit of its side, wherever the grid falls.
func TestSlantedStemsStayConvex(t *testing.T) {
	for _, diameter := range []float64{22, 31, 50} {
		for shift := 0.0; shift < 1; shift += 0.125 {
			stem := Picture{}.Fill(polygon(pt(shift, 0), pt(shift+40, 0), pt(shift+140, 400), pt(shift+100, 400)), roundPen(diameter), 1)
			for _, d := range drawings(t, resolved(t, stem), DefaultTolerance) {
				for _, s := range d.paths[0].Segments {
					for i := range len(s) - 2 {
						if s[i+1].Sub(s[i]).Cross(s[i+2].Sub(s[i+1])) < 0 {
							t.Errorf("pen %v, shift %v: the %s %v turns right", diameter, shift, d.format, s)
						}
					}
				}
			}
		}
	}
}
