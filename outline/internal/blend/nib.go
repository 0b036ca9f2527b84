package blend

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/curve"
	"github.com/glyphc/glyphc/outline/internal/pen"
)

// A nib is a pen that is looked up by the heading of the path, as an angle that counts on through whole turns.
type nib struct {
	centre  point
	ellipse curve.Nib
	// corners are a polygon's, anticlockwise, and sides the heading of the side that leaves each, rising through one turn.
	corners []point
	sides   []float64
}

// newNib numbers a polygon's corners as they are in a like pen, if there is one.
func newNib(p pen.Pen, like *nib) *nib {
	if len(p.Vertices) == 1 {
		return &nib{centre: p.Vertices[0]}
	}
	m := p.Ellipse
	if len(p.Vertices) > 0 {
		m = outline.Affine{}
	}
	n := &nib{centre: point{X: m.TX, Y: m.TY}, ellipse: curve.Nib{XX: m.XX / 2, XY: m.XY / 2, YX: m.YX / 2, YY: m.YY / 2}}
	if m.Det() < 0 {
		n.ellipse.XY, n.ellipse.YY = -n.ellipse.XY, -n.ellipse.YY
	}
	count, first, least := len(p.Vertices), 0, math.Inf(1)
	for shift := 0; like != nil && len(like.corners) == count && shift < count; shift++ {
		moved := 0.0
		for i, corner := range like.corners {
			d := p.Vertices[(i+shift)%count].Sub(corner)
			moved += d.Dot(d)
		}
		if moved < least {
			first, least = shift, moved
		}
	}
	n.corners = slices.Concat(p.Vertices[first:], p.Vertices[:first])
	for i, corner := range n.corners {
		heading := angleOf(n.corners[(i+1)%count].Sub(corner))
		if i > 0 {
			heading = nearestTurn(heading, n.sides[i-1]+math.Pi/2)
		}
		n.sides, n.centre = append(n.sides, heading), n.centre.Add(corner.Scale(1/float64(count)))
	}
	return n
}

func angleOf(p point) float64 { return math.Atan2(p.Y, p.X) }

// nearestTurn adds whole turns to an angle, to bring it nearest another.
func nearestTurn(angle, near float64) float64 {
	return angle + 2*math.Pi*math.Round((near-angle)/(2*math.Pi))
}

// at returns the point of an ellipse that draws the right edge of a stroke.
func (n *nib) at(heading float64) point {
	return n.centre.Add(n.ellipse.Apply(n.ellipse.Contact(direction(heading))))
}

// cornerAt returns which corner of a polygon does, counting on through whole turns.
func (n *nib) cornerAt(heading float64) int {
	// tie sends a path that runs along a side to the same corner, whatever its noise.
	const tie = 1e-7
	turns := math.Floor((heading + tie - n.sides[0]) / (2 * math.Pi))
	passed, _ := slices.BinarySearch(n.sides, heading+tie-2*math.Pi*turns)
	return passed + len(n.sides)*int(turns)
}

func (n *nib) corner(i int) point {
	count := len(n.corners)
	return n.corners[(i%count+count)%count]
}

// size returns the longest distance across the pen, roughly.
func (n *nib) size() float64 {
	radius, _ := n.ellipse.Radii()
	size := 2 * radius
	for _, corner := range n.corners {
		size = max(size, corner.Sub(n.corners[0]).Length())
	}
	return size
}
