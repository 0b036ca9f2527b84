package fit

import (
	"math"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

const degree = math.Pi / 180

func TestMockCurvatureIsWithinElevenPercent(t *testing.T) {
	unit := span{chord: pt(1, 0), length: 1}
	worst := 0.0
	for theta := -22.5; theta <= 22.5; theta += 0.25 {
		for phi := -22.5; phi <= 22.5; phi += 0.25 {
			if theta == 0 && phi == 0 {
				continue
			}
			cubic := outline.Segment{{}, {}, {}, unit.chord}
			unit.placeHandles(cubic, angleOf(theta*degree), angleOf(phi*degree), metafontVelocities)
			start, end := SegmentCurvature(cubic, 0), SegmentCurvature(cubic, 1)
			mock := (2*(theta+phi) - 6*theta) * degree // eq. 13
			worst = max(worst, math.Abs(mock-start)/max(math.Abs(start), math.Abs(end)))
		}
	}
	wantNear(t, "the greatest error", worst, 0.109, 0.001)
}

// departures returns the direction at the start of each segment, in radians.
func departures(p outline.Path) []float64 {
	angles := make([]float64, len(p.Segments))
	for i, s := range p.Segments {
		angles[i] = math.Atan2(startVelocity(s).Y, startVelocity(s).X)
	}
	return angles
}

func TestFigure14(t *testing.T) {
	knots := Through(Dots, pt(0, 0), pt(100, 0), pt(200, 0), pt(300, 0), pt(400, 0))
	knots[0].Out = Direction(dir(45))
	theta := departures(mustFit(t, knots, Options{}))
	wantNear(t, "θ0/θ1", theta[0]/theta[1], -41.0/11, 1e-12)
}

func TestAChangeOfDirectionDiesAway(t *testing.T) {
	random := seeded()
	for _, tension := range []float64{0.75, 1, 2} {
		knots := make([]Knot, 7)
		for i := range knots {
			knots[i].At = pt(100*float64(i)+60*random.Float64(), 50*random.Float64())
			knots[i].Join.Start.Value, knots[i].Join.End.Value = tension, tension
		}
		knots[0].Out = Direction(dir(0))
		before := departures(mustFit(t, knots, Options{}))
		knots[0].Out = Direction(dir(40))
		after := departures(mustFit(t, knots, Options{}))
		for i := 1; i < len(before); i++ {
			if ratio := (after[i-1] - before[i-1]) / (after[i] - before[i]); !(ratio <= 1-3*tension) {
				t.Errorf("at tension %g the change falls by %g at knot %d", tension, ratio, i)
			}
		}
	}
}

func TestHobbyCommutesWithSimilarities(t *testing.T) {
	for _, m := range []outline.Affine{
		{TX: 30, TY: -7, XX: 1.2, XY: -1.6, YX: 1.6, YY: 1.2},
		{XX: 3e-4, XY: 4e-4, YX: 4e-4, YY: -3e-4}, // a reflection too
	} {
		for _, family := range []Family{{}, Hobby(), Fair(), Manning()} {
			for _, closed := range []bool{false, true} {
				knots := Through(Dots, blob(seeded(), 6)...)
				knots[1].Join.End.Value = 1.5
				knots[3].In = Direction(dir(280))
				opts := Options{Closed: closed, By: family}
				want := mustFit(t, knots, opts).Transformed(m)
				for i := range knots {
					knots[i].At = m.Apply(knots[i].At)
				}
				knots[3].In = Direction(m.Apply(dir(280)).Sub(m.Apply(pt(0, 0))))
				wantSegments(t, mustFit(t, knots, opts).Segments, want.Segments, 1e-8*math.Sqrt(math.Abs(m.Det())))
			}
		}
	}
}

func TestVelocities(t *testing.T) {
	rho, sigma := elaborateVelocities(angleOf(28*degree), angleOf(62*degree))
	wantNear(t, "ρ of eq. 10", rho, 1.363, 5e-4)
	wantNear(t, "σ of eq. 10", sigma, 1.129, 5e-4)
	rho, sigma = manningVelocities(angleOf(0), angleOf(90*degree))
	wantNear(t, "ρ of eq. 5", rho, 1.5, 1e-12)
	wantNear(t, "σ of eq. 5", sigma, 1.2, 1e-12)

	for _, speeds := range []velocities{metafontVelocities, manningVelocities, elaborateVelocities} {
		for a := -170.0; a <= 170; a += 17 {
			theta := angleOf(a * degree)
			circular, _ := speeds(theta, theta)
			wantNear(t, "ρ(θ,θ), by eq. 9,", circular, 2/(1+theta.cos), 1e-9)
			for b := -170.0; b <= 170; b += 17 {
				rho, _ := speeds(theta, angleOf(b*degree))
				_, swapped := speeds(angleOf(b*degree), theta)
				mirrored, _ := speeds(angleOf(-a*degree), angleOf(-b*degree))
				wantNear(t, "σ(φ,θ)", swapped, rho, 1e-12)
				wantNear(t, "ρ(−θ,−φ)", mirrored, rho, 1e-12)
			}
		}
	}
}

// Hobby's Figures 9 and 10 rank his velocities by the smoothness of their curves.
func TestElaborateVelocitiesAreSmoothest(t *testing.T) {
	var totals []float64
	for _, family := range []Family{Hobby(), {}, Manning()} {
		total := 0.0
		for theta := -80.0; theta <= 80; theta += 10 {
			knots := []Knot{{At: pt(0, 0), Out: Direction(dir(theta))}, {At: pt(1, 0), In: Direction(dir(-80))}}
			total += math.Log(SmoothnessOf(mustFit(t, knots, Options{By: family})).MaxCurvature)
		}
		totals = append(totals, total)
	}
	if !(totals[0] < totals[1] && totals[1] < totals[2]) {
		t.Errorf("eqs. 10, 11 and 5 score %v", totals)
	}
}

// rotation returns the angle through which the tangent turns along p.
func rotation(p outline.Path) float64 {
	total, previous := 0.0, startVelocity(p.Segments[0])
	for _, s := range p.Segments {
		for i := range 200 {
			v := s.Derivative().At(float64(i+1) / 200)
			total, previous = total+angleBetween(previous, v).radians(), v
		}
	}
	return total
}

func TestTurnsAddALoop(t *testing.T) {
	knots := Through(Dots, pt(0, 0), pt(100, 0), pt(200, 0), pt(200, -100), pt(200, -200))
	knots[0].Out, knots[4].In = Direction(dir(0)), Direction(dir(-90))
	wantNear(t, "the rotation", rotation(mustFit(t, knots, Options{})), -90*degree, 1e-9)
	knots[2].Turns = 1 // Hobby's Figure 13
	wantNear(t, "the rotation with a turn", rotation(mustFit(t, knots, Options{})), 270*degree, 1e-9)
}

func TestIterationMatchesTrueCurvature(t *testing.T) {
	random := seeded()
	for trial := range 200 {
		knots := Through(Dots, blob(random, 5+trial%6)...)
		knots[1].Join.Start.Value = 1 + random.Float64()
		opts := Options{Closed: trial%2 == 0, By: []Family{Fair(), Manning(), Fair()}[trial%3]}
		if jointAt(mustFit(t, knots, Options{Closed: opts.Closed}), 2).Order != 1 {
			t.Fatal("mock curvature should leave a jump")
		}
		opts.Warn = func(w *KnotError) { t.Errorf("trial %d: %v", trial, w) }
		p := mustFit(t, knots, opts)
		for i := range p.Segments {
			if order := jointAt(p, i).Order; (i > 0 || opts.Closed) && order < 2 {
				t.Errorf("trial %d: joint %d is G%d", trial, i, order)
			}
		}
	}
}

func TestIterationCrossesALocalMinimum(t *testing.T) {
	knots := Through(Dots, pt(150, 130), pt(520, 60), pt(850, 250), pt(800, 600), pt(690, 640), pt(480, 420), pt(190, 560))
	wantOrder(t, mustFit(t, knots, Options{Closed: true, By: Fair()}), 2)
}

func TestIterationEitherSettlesOrWarns(t *testing.T) {
	random, warned := seeded(), 0
	const trials = 400
	for trial := range trials {
		knots := make([]Knot, 3+random.IntN(4))
		for i := range knots {
			knots[i].At = pt(500*random.Float64(), 500*random.Float64())
		}
		knots[0].Out = Direction(dir(360 * random.Float64()))
		settled := true
		p := mustFit(t, knots, Options{By: []Family{Fair(), Manning()}[trial%2], Warn: func(*KnotError) { settled = false }})
		wantAlong(t, "the first direction", startVelocity(p.Segments[0]), knots[0].Out.vector)
		if !settled {
			warned++
			wantSegments(t, p.Segments, mustFit(t, knots, Options{}).Segments, 0)
			continue
		}
		for i := 1; i < len(p.Segments); i++ {
			if jointAt(p, i).Order < 2 {
				t.Errorf("trial %d: no warning, but joint %d is not G²", trial, i)
			}
		}
	}
	t.Logf("%d of %d tangled paths did not settle", warned, trials)
	if warned == 0 || warned > trials/2 {
		t.Error("the trials should show both outcomes")
	}
}

func TestShortChainsAllocateOnlyTheirResult(t *testing.T) {
	knots := Through(Dots, blob(seeded(), shortChain)...)
	knots[2].In, knots[3].In = Direction(dir(190)), Direction(dir(240))
	if allocations := testing.AllocsPerRun(10, func() { Spline(knots, Options{Closed: true}) }); allocations > 2 {
		t.Errorf("%g allocations, want 2: the segments and their points", allocations)
	}
}
