package record

import (
	"github.com/glyphc/glyphc/internal/digest"
	"github.com/glyphc/glyphc/outline"
)

// Digest is the same for two pictures that were made by the same operations. It takes time in proportion to Size.
func Digest(root *Node) (sum digest.Sum) {
	for pending := []*Node{root}; len(pending) > 0 && root != nil; {
		n := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		sum = sum.With(digest.Sum(n.Kind))
		switch n.Kind {
		case Fill, Stroke:
			sum = sum.With(n.Mark.digest())
			continue
		case Sum:
			pending = append(pending, n.B)
		case Transform:
			sum = sum.With(digest.Affine(*n.Map))
		case Cull:
			f := n.Filter
			sum = sum.With(digest.Sum(f.Lo)).With(digest.Sum(f.Hi)).With(digest.Sum(f.Weight)).With(digest.Bool(f.Keeping))
		}
		pending = append(pending, n.A)
	}
	return sum
}

func (m *Mark) digest() digest.Sum {
	sum := digest.Sum(m.Weight).With(digest.Bool(m.Slice)).With(digest.Bool(m.Path.Closed)).With(digest.Affine(m.Pen.Ellipse))
	sum = withPoints(sum, m.Pen.Vertices)
	for _, segment := range m.Path.Segments {
		sum = withPoints(sum, segment)
	}
	return sum
}

func withPoints(sum digest.Sum, points []outline.Point) digest.Sum {
	sum = sum.With(digest.Sum(len(points)))
	for _, p := range points {
		sum = sum.With(digest.Number(p.X)).With(digest.Number(p.Y))
	}
	return sum
}
