package fit_test

import (
	"fmt"

	"github.com/glyphc/glyphc/fit"
	"github.com/glyphc/glyphc/outline"
)

// Four knots on a circle, joined as METAFONT would join them.
func ExampleSpline() {
	knots := fit.Through(fit.Dots,
		outline.Point{X: 200, Y: 100}, outline.Point{X: 100, Y: 200},
		outline.Point{X: 0, Y: 100}, outline.Point{X: 100, Y: 0})
	circle, err := fit.Spline(knots, fit.Options{Closed: true})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%.2f\n", circle.Segments[0])
	// Output: [{200.00 100.00} {200.00 155.23} {155.23 200.00} {100.00 200.00}]
}

// A Catmull-Rom football, pointed at one end by β2. The joint tells its own βs.
func ExampleContinuityOf() {
	knots := fit.Through(fit.Tilde,
		outline.Point{X: 300, Y: 0}, outline.Point{X: 0, Y: 150},
		outline.Point{X: -300, Y: 0}, outline.Point{X: 0, Y: -150})
	knots[2].Beta2 = fit.Given(36)
	ball, err := fit.Spline(knots, fit.Options{Closed: true})
	if err != nil {
		fmt.Println(err)
		return
	}
	joint := fit.ContinuityOf(ball.Segments[1], ball.Segments[2], 1e-6)
	fmt.Printf("G%d, β1 = %.0f, β2 = %.0f\n", joint.Order, joint.Beta[0], joint.Beta[1])
	fmt.Println("sharper than the other end:", fit.Curvature(ball, 2) > fit.Curvature(ball, 0))
	// Output:
	// G2, β1 = 1, β2 = 36
	// sharper than the other end: true
}

// Linear B-splines blending parabolas, at parameter values of one's own.
func ExampleBarryGoldman() {
	times := []float64{-2, -1, 0, 1, 3, 4}
	curve := fit.BarryGoldman{
		N: 1, M: 2,
		Points: []outline.Point{{X: 0, Y: 0}, {X: 10, Y: 10}, {X: 30, Y: 10}, {X: 40, Y: 0}},
		Knots:  times,
		Nodes:  times[2:],
	}
	middle, err := curve.At(2)
	fmt.Printf("%.2f %v\n", middle, err)
	// Output: {20.00 13.33} <nil>
}
