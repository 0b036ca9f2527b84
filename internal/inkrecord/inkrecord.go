// Package inkrecord lets package compile read what a picture of package ink has recorded.
// The record is machinery, and whatever ink itself exports must stay for ever.
package inkrecord

import (
	"github.com/glyphc/glyphc/internal/digest"
	"github.com/glyphc/glyphc/outline"
)

// A Picture is an ink.Picture, which cannot be named here because ink imports this package.
type Picture interface{ Size() int }

// A Mark is one fill or stroke that adds ink, with every transform applied.
type Mark struct {
	Path outline.Path
	Fill bool
	// The pen is the polygon of Vertices, or if there are none, the image under Ellipse of the circle of diameter 1.
	Ellipse  outline.Affine
	Vertices []outline.Point
}

// HasPen reports whether the ink reaches beyond the path.
func (m *Mark) HasPen() bool { return len(m.Vertices) > 0 || m.Ellipse != outline.Affine{} }

// Alone returns the mark that a picture consists of, or nil if it is more than one. Package ink provides it.
var Alone func(Picture) *Mark

// Digest is the same for two pictures that were made by the same operations. Package ink provides it.
var Digest func(Picture) digest.Sum
