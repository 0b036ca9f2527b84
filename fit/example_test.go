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
