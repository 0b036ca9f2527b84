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
			data = appendDecimal(append(data, letter), p.X)
			data = appendDecimal(append(data, ' '), p.Y)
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
func Decimal(x float64) string { return string(appendDecimal(nil, x)) }

func appendDecimal(text []byte, x float64) []byte {
	// Whole numbers are most of a font, print faster as integers, and so lose the sign of −0.
	if x = math.Round(x*100) / 100; x == float64(int32(x)) {
		return strconv.AppendInt(text, int64(x), 10)
	}
	return strconv.AppendFloat(text, x, 'f', -1, 64)
}
