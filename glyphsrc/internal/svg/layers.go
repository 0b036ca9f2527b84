package svg

import (
	"github.com/glyphc/glyphc/glyphsrc/internal/shape"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// A layer is a run of shapes that all add ink, or all erase it. Its weight is positive where any of them is.
type layer struct {
	picture ink.Picture
	erases  bool
}

// layers are in painting order. Those that add and those that erase alternate.
type layers []layer

func (l layers) then(next ...layer) layers {
	for _, n := range next {
		if last := len(l) - 1; last >= 0 && l[last].erases == n.erases {
			l[last].picture = l[last].picture.Plus(n.picture)
		} else {
			l = append(l, n)
		}
	}
	return l
}

func (l layers) transformed(m outline.Affine) layers {
	for i := range l {
		l[i].picture = l[i].picture.Transformed(m)
	}
	return l
}

// within keeps what lies in a region.
func (l layers) within(region ink.Picture) layers {
	for i := range l {
		l[i].picture = shape.Intersection(l[i].picture, region)
	}
	return l
}

// kept returns what is left when each layer has been painted in turn.
func (l layers) kept() (picture ink.Picture) {
	for _, next := range l {
		if !next.erases {
			picture = picture.Plus(next.picture)
		} else if picture.Size() > 0 {
			picture = shape.Difference(picture, next.picture)
		}
	}
	return shape.Merged(picture)
}

// flattened is kept, but for a drawing that is all white, as one for a dark background is. There white is the ink.
func (l layers) flattened() ink.Picture {
	if len(l) == 1 {
		return shape.Merged(l[0].picture)
	}
	return l.kept()
}
