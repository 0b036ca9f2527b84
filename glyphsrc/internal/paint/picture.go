// Package paint holds MetaPost's pictures. Where METAFONT adds up weights, MetaPost
// paints one object over another: so the order counts, and white takes away what lies beneath.
package paint

import (
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/glyphsrc/internal/shape"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// A Picture is a list of objects, from the bottom up. The zero value is empty. Its methods return new pictures.
type Picture struct {
	objects []Object
	// extended says that a longer picture uses the spare capacity of objects.
	extended bool
	ink      ink.Picture
	size     int
}

// Objects returns the list, which must not be changed.
func (p *Picture) Objects() []Object { return p.objects }

// Ink is positive wherever the picture shows a colour other than white.
func (p *Picture) Ink() ink.Picture { return p.ink }

// Size counts the objects and their segments, those of groups included.
func (p *Picture) Size() int { return p.size }

// With returns the picture with some objects painted over it.
func (p *Picture) With(objects ...Object) *Picture {
	q := &Picture{objects: p.objects, ink: p.ink, size: p.size}
	if p.extended {
		q.objects = slices.Clip(q.objects)
	}
	p.extended = true
	q.objects = append(q.objects, objects...)
	for _, o := range objects {
		q.ink, q.size = o.over(q.ink, nil), q.size+o.size()
	}
	return q
}

// Of returns a picture of some objects.
func Of(objects ...Object) *Picture { return new(Picture).With(objects...) }

// Transformed returns the image of the picture, whose pens are transformed too.
func (p *Picture) Transformed(a outline.Affine) *Picture {
	q := &Picture{objects: slices.Clone(p.objects), ink: p.ink.Transformed(a), size: p.size}
	for i := range q.objects {
		o := &q.objects[i]
		o.Path, o.ink = o.Path.Transformed(a), o.ink.Transformed(a)
		o.Pen = o.Pen.Transformed(outline.Affine{XX: a.XX, XY: a.XY, YX: a.YX, YY: a.YY})
		if o.Group != nil {
			o.Group = o.Group.Transformed(a)
		}
	}
	return q
}

// Restyled returns the picture after a change to each of its fills and strokes.
func (p *Picture) Restyled(change func(Object) Object) *Picture {
	objects := slices.Clone(p.objects)
	for i, o := range objects {
		if o.Group != nil {
			objects[i].Group = o.Group.Restyled(change)
		} else {
			objects[i] = change(o)
		}
	}
	return Of(objects...)
}

// Bounds returns the box of the paths and their pens, white ones too, as far as clips and stated bounds allow.
func (p *Picture) Bounds() geom.Box {
	box := geom.NoBox()
	for _, o := range p.objects {
		if own := o.bounds(); !own.Empty() {
			box = box.Union(own)
		}
	}
	return box
}

// A Kind is what an object does with its path.
type Kind uint8

// Clipped and Bounded are groups: the path cuts the group's objects off, or stands for their bounds.
const (
	Filled Kind = iota
	Stroked
	Clipped
	Bounded
)

// An Object is a fill, a stroke or a group. After a change to its path, pen or line, it must be Traced again.
type Object struct {
	Kind Kind
	Path outline.Path
	// Pen draws a stroke, or the edge of a fill.
	Pen    ink.Pen
	Line   Line
	Colour Colour
	Group  *Picture
	// Place is the caller's note of where the object was made.
	Place int32

	// ink has no negative weight.
	ink ink.Picture
}

// Traced returns the object ready to be painted.
func (o Object) Traced(meter shape.Meter) Object {
	o.ink = ink.Picture{}
	if o.Kind == Filled || o.Kind == Clipped {
		// PostScript fills wherever the winding number is not zero.
		o.ink = o.ink.Fill(o.Path, ink.Pen{}, 1).Culled(0, 0, false, 1)
	}
	if o.Kind == Stroked || o.Kind == Filled {
		o.ink = o.ink.Plus(o.Line.stroke(o.Path, o.Pen, meter))
	}
	return o
}

// Region returns a fill of what some closed paths enclose. Lines there and back join them into one.
func Region(contours []outline.Path) Object {
	path := outline.Path{Closed: true}
	for i, contour := range contours {
		if i == 0 {
			path.Segments = append(path.Segments, contour.Segments...)
			continue
		}
		home, start := contours[0].Segments[0].Start(), contour.Segments[0].Start()
		path.Segments = append(append(append(path.Segments, outline.Segment{home, start}), contour.Segments...), outline.Segment{start, home})
	}
	return Object{Kind: Filled, Path: path}
}

// over paints the object on some ink, within the clips of the groups around it.
func (o Object) over(below ink.Picture, clips []ink.Picture) ink.Picture {
	if o.Group != nil {
		if o.Kind == Clipped {
			clips = append(clips, o.ink)
		}
		for _, member := range o.Group.objects {
			below = member.over(below, clips)
		}
		return below
	}
	covered := o.ink
	for _, clip := range clips {
		covered = shape.Intersection(covered, clip)
	}
	if o.Colour.IsWhite() {
		return shape.Difference(below, covered)
	}
	return below.Plus(covered)
}

func (o Object) size() int {
	if o.Group != nil {
		return 1 + len(o.Path.Segments) + o.Group.size
	}
	return 1 + len(o.Path.Segments)
}

func (o Object) bounds() geom.Box {
	box := pathop.Bounds(o.Path)
	switch o.Kind {
	case Bounded:
		return box
	case Clipped:
		inner := o.Group.Bounds()
		box.Min.X, box.Min.Y = max(box.Min.X, inner.Min.X), max(box.Min.Y, inner.Min.Y)
		box.Max.X, box.Max.Y = min(box.Max.X, inner.Max.X), min(box.Max.Y, inner.Max.Y)
		if box.Min.X > box.Max.X || box.Min.Y > box.Max.Y {
			return geom.NoBox()
		}
		return box
	}
	nib := pathop.Bounds(o.Pen.Path())
	return geom.Box{Min: box.Min.Add(nib.Min), Max: box.Max.Add(nib.Max)}
}

// A Colour has one part for a grey, three for red, green and blue, or four for the printer's inks. With none it is black.
type Colour []float64

// IsWhite reports whether the colour is that of the paper. Any other is ink to a font.
func (c Colour) IsWhite() bool {
	const unseen = 0.01
	if len(c) == 4 {
		return slices.Max(c) < unseen
	}
	return len(c) > 0 && slices.Min(c) > 1-unseen
}
