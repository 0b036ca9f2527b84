package measure

import (
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
)

// Box is geom.Box.
type Box = geom.Box

// NoBox is geom.NoBox.
func NoBox() Box { return geom.NoBox() }

// Rect is geom.Rect.
func Rect(x, y, width, height float64) Box { return geom.Rect(x, y, width, height) }

// DistanceToLine is geom.DistanceToChord.
func DistanceToLine(p, a, b outline.Point) float64 { return geom.DistanceToChord(p, a, b) }
