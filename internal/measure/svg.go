package measure

import (
	"math"
	"strconv"

	"github.com/glyphc/glyphc/outline"
)

// svgTolerance is what a curve of a degree that SVG lacks may lose to straight lines.
const svgTolerance = 0.02

// PathData returns paths as the d attribute of an SVG path.
func PathData(paths []outline.Path) string {
	var data []byte
	command := func(letter byte, points ...outline.Point) {
		for _, p := range points {
			data = append(append(data, letter), Decimal(p.X)...)
			data = append(append(data, ' '), Decimal(p.Y)...)
			letter = ' '
		}
	}
	for _, path := range paths {
		for i, s := range path.Segments {
			if i == 0 {
				command('M', s.Start())
			}
			switch len(s) {
			case 3:
				command('Q', s[1:]...)
			case 4:
				command('C', s[1:]...)
			default:
				command('L', appendFlat(nil, s, svgTolerance)...)
			}
		}
		if path.Closed && len(path.Segments) > 0 {
			data = append(data, 'Z')
		}
	}
	return string(data)
}

// Decimal returns x with at most two decimals.
func Decimal(x float64) string {
	// Adding zero turns −0 into 0.
	return strconv.FormatFloat(math.Round(x*100)/100+0, 'f', -1, 64)
}
