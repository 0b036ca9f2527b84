package region

import (
	"errors"
	"math"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/curve"
	"github.com/glyphc/glyphc/outline/internal/pen"
	"github.com/glyphc/glyphc/outline/internal/record"
	"github.com/glyphc/glyphc/outline/internal/work"
)

// ErrOutOfRange reports a coordinate that is not a number, or beyond maxCoordinate.
var ErrOutOfRange = errors.New("the drawing has a coordinate that is far too large")

const (
	// maxCoordinate leaves room to round to 32-bit integers.
	maxCoordinate = 1 << 28
	// maxPenShift is how far a mark is moved by moving its pen, which spares a
	// copy of the path. Further, and plan.maxCoordinate would be overestimated.
	maxPenShift = 1000
	// maxSize bounds the memory of a plan. It is in the units of a node's Size.
	maxSize = 1_000_000
)

type stepKind uint8

const (
	markStep stepKind = iota // adds a fill or a stroke
	openStep                 // starts what the matching cullStep will cull
	cullStep
	copyStep // stands for a cull that has come before
)

// A step is one operation of a picture, with the transforms and signs above it applied.
type step struct {
	kind   stepKind
	weight int
	filter record.Filter
	fill   bool
	path   outline.Path
	pen    pen.Pen
	// source is that of a mark's curves. In a copy, its Mark is added to those of the original.
	source curve.Source
	// copied is set on a cull that has copies, and saved is then the range of its rings in resolver.saved.
	copied bool
	saved  [2]int
	// A copy is the cull at step original, moved by shift.
	original int
	shift    outline.Point
}

// A plan is a picture laid out as a list, so that no depth of nesting needs recursion.
type plan struct {
	steps []step
	// maxCoordinate bounds the size of every coordinate.
	maxCoordinate float64
	marks         int32
	pending       []visit
	// unopened counts the pending visits that have a node, and are not closing.
	unopened int
	culls    map[cullKey]pastCull
}

// A visit is a node that is yet to be laid out or, if closing, a cull that is yet to be ended.
type visit struct {
	node    *record.Node
	place   *outline.Affine
	sign    int
	closing bool
	// within is the index of the openStep of the cull that it is a term of.
	within int
	// firstMark is the number of a closing cull's first mark.
	firstMark int32
}

// layOut lists the steps of a picture, in the order drawn.
func (p *plan) layOut(picture *record.Node, meter *work.Meter) {
	p.steps, p.maxCoordinate, p.marks = p.steps[:0], 0, 0
	p.pending, p.unopened, p.culls = p.pending[:0], 0, nil
	p.push(visit{node: picture, sign: 1, within: -1})
	for len(p.pending) > 0 && meter.Spend(10) {
		v := p.pending[len(p.pending)-1]
		p.pending = p.pending[:len(p.pending)-1]
		n := v.node
		if !v.closing {
			p.unopened--
		}
		if n.Size > maxSize {
			meter.Fail(work.ErrTooComplex)
		}
		below := visit{node: n.A, place: v.place, sign: v.sign, within: v.within}
		switch n.Kind {
		case record.Fill, record.Stroke:
			p.addMark(v, meter)
		case record.Sum:
			p.push(visit{node: n.B, place: v.place, sign: v.sign, within: v.within})
		case record.Negate:
			below.sign = -v.sign
		case record.Transform:
			below.place = n.Map
			if v.place != nil {
				both := n.Map.Then(*v.place)
				below.place = &both
			}
		case record.Cull:
			if v.closing {
				p.steps = append(p.steps, step{kind: cullStep, filter: n.Filter, weight: v.sign * int(n.Filter.Weight)})
				p.noteCull(v)
				continue
			}
			if p.addCopy(v) {
				continue
			}
			p.steps = append(p.steps, step{kind: openStep})
			v.closing, v.firstMark = true, p.marks
			below.sign, below.within = 1, len(p.steps)-1
			p.pending = append(p.pending, v)
		}
		p.push(below)
	}
}

func (p *plan) push(v visit) {
	if v.node != nil {
		p.pending, p.unopened = append(p.pending, v), p.unopened+1
	}
}

func (p *plan) addMark(v visit, meter *work.Meter) {
	mark := v.node.Mark
	s := step{
		weight: v.sign * mark.Weight, fill: v.node.Kind == record.Fill, path: mark.Path, pen: mark.Pen,
		source: curve.Source{Mark: p.marks},
	}
	p.marks++
	if v.place != nil {
		s.transform(*v.place)
		meter.Spend(200 * len(s.pen.Vertices)) // The copy is kept, so this bounds memory too.
	}
	reach := maxPathCoordinate(s.path) + maxBoxCoordinate(penBounds(s.pen))
	if !(reach <= maxCoordinate) {
		meter.Fail(ErrOutOfRange)
		return
	}
	p.maxCoordinate = max(p.maxCoordinate, reach)
	p.steps = append(p.steps, s)
}

func (s *step) transform(m outline.Affine) {
	linear := m
	linear.TX, linear.TY = 0, 0
	if linear == (outline.Affine{XX: 1, YY: 1}) && max(math.Abs(m.TX), math.Abs(m.TY)) <= maxPenShift {
		s.pen = s.pen.Transformed(m)
		return
	}
	s.path, s.pen = s.path.Transformed(m), s.pen.Transformed(linear)
	if s.fill && linear.Det() < 0 {
		s.path = s.path.Reversed()
	}
}

// fitsInPen reports whether the pen might cover the whole path at once.
func (s *step) fitsInPen() bool {
	knots := geom.NoBox()
	for _, segment := range s.path.Segments {
		knots = knots.With(segment.Start()).With(segment.At(0.5))
	}
	nib := penBounds(s.pen)
	return knots.Width() <= nib.Width() && knots.Height() <= nib.Height()
}

// maxBoxCoordinate returns the greatest size of a coordinate in b, or NaN if it has one.
func maxBoxCoordinate(b geom.Box) float64 { return max(-b.Min.X, -b.Min.Y, b.Max.X, b.Max.Y) }

// maxPathCoordinate is NaN if any coordinate is.
func maxPathCoordinate(path outline.Path) float64 {
	// Without their signs, floats are in the order of their bits, and NaN is last.
	var most uint64
	for _, s := range path.Segments {
		for _, p := range s {
			most = max(most, math.Float64bits(math.Abs(p.X)), math.Float64bits(math.Abs(p.Y)))
		}
	}
	return math.Float64frombits(most)
}

func penBounds(p pen.Pen) geom.Box {
	if len(p.Vertices) > 0 {
		b := geom.NoBox()
		for _, v := range p.Vertices {
			b = b.With(v)
		}
		return b
	}
	m := p.Ellipse
	centre := outline.Point{X: m.TX, Y: m.TY}
	half := outline.Point{X: outline.Point{X: m.XX, Y: m.XY}.Length() / 2, Y: outline.Point{X: m.YX, Y: m.YY}.Length() / 2}
	return geom.Box{Min: centre.Sub(half), Max: centre.Add(half)}
}
