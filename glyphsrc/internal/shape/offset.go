package shape

import (
	"math"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// flattestOffset is the least ratio of an offset's two distances. Below it, the lesser counts as 0.
const flattestOffset = 0.002

// Offset moves the contours of merged ink outwards by x where they are upright
// and by y where they are level, with mitred corners. Negative distances move
// them inwards. The two must not differ in sign.
func Offset(contours []outline.Path, by outline.Point, meter Meter) ink.Picture {
	x, y, shrinks := math.Abs(by.X), math.Abs(by.Y), by.X+by.Y < 0
	distance := max(x, y)
	switch {
	case distance == 0:
		return Merged(fill(contours...))
	case y < flattestOffset*x:
		return offsetAlong(contours, point{X: x}, shrinks)
	case x < flattestOffset*y:
		return offsetAlong(contours, point{Y: y}, shrinks)
	}
	// In a plane stretched so, the offset is the same in every direction.
	stretch := outline.Affine{XX: distance / x, YY: distance / y}
	restore := outline.Affine{XX: x / distance, YY: y / distance}
	if !shrinks {
		distance = -distance
	}
	var moved []outline.Path
	for _, contour := range contours {
		e := edge{legs: legsOf(contour.Transformed(stretch)), meter: meter}
		for range e.legs {
			e.tapers = append(e.tapers, constantTaper(distance))
		}
		if len(e.legs) > 0 {
			moved = append(moved, e.loop().Transformed(restore))
		}
	}
	return Merged(fill(moved...))
}

// offsetAlong offsets in one direction alone, by drawing the contours with a razor.
func offsetAlong(contours []outline.Path, reach point, shrinks bool) ink.Picture {
	razor := ink.Polygon([]point{reach, reach.Scale(-1)})
	var swept ink.Picture
	for _, contour := range contours {
		swept = swept.Stroke(contour, razor, 1)
	}
	if shrinks {
		return Difference(fill(contours...), swept)
	}
	return Union(fill(contours...), swept)
}
