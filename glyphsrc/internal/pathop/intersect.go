package pathop

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
)

const (
	// halvings is how often both segments are cut in two before a contact is
	// believed. METAFONT stops there too; Newton's method does the rest.
	halvings = 17
	// patience bounds the search where two curves run side by side.
	patience = 5000
	// touch is how near, in units, two curves may pass and still meet: a few
	// steps of METAFONT's fixed point, so that an end which lies on a curve there does here too.
	touch = 4.0 / 65536
)

// Intersection returns a time on p and a time on q at which they meet, or
// false. Of several it picks the one that METAFONT picks: the earliest
// segments, and in them the earliest pair of times with their bits interleaved.
// It calls spend as it works.
//
// METAFONT's rounding usually misses a curve that only ends where another
// starts or ends, and fonts rely on that to find where a path crosses itself.
// With likeMetafont, such a contact counts only if there is no other.
func Intersection(p, q outline.Path, likeMetafont bool, spend func(int)) (tp, tq float64, ok bool) {
	return firstContact(p, q, likeMetafont, spend, 0, touch)
}

// Approach is Intersection for paths that do not meet, but may pass within a distance. It finds where they come nearest.
func Approach(p, q outline.Path, distance float64, spend func(int)) (tp, tq float64, ok bool) {
	const bisections = 6 // find the least distance to within 1/64 of the greatest
	tp, tq, ok = firstContact(p, q, false, spend, distance)
	for i, tooNear := 0, 0.0; ok && i < bisections; i++ {
		middle := (tooNear + distance) / 2
		if s, t, found := firstContact(p, q, false, spend, middle); found {
			tp, tq, distance = s, t, middle
		} else {
			tooNear = middle
		}
	}
	return tp, tq, ok
}

// firstContact tries each slack in turn: how near the paths must come.
func firstContact(p, q outline.Path, likeMetafont bool, spend func(int), slacks ...float64) (tp, tq float64, ok bool) {
	var search crossing
	for _, search.slack = range slacks {
		for i, a := range p.Segments {
			spend(len(q.Segments))
			boxA := geom.BoxOf(a...)
			for j, b := range q.Segments {
				if !boxA.Near(geom.BoxOf(b...), search.slack) {
					continue
				}
				search.visits = 0
				s, t, found := search.find(a, b, 0)
				spend(search.visits)
				if found {
					s, t = polish(a, b, s, t)
					if likeMetafont && search.slack == 0 && atEnd(s) && atEnd(t) && s+t > 0.5 && !(isLine(a) && isLine(b)) {
						continue
					}
					return min(float64(i)+s, float64(Length(p))), min(float64(j)+t, float64(Length(q))), true
				}
			}
		}
	}
	return -1, -1, false
}

func atEnd(t float64) bool { return min(t, 1-t) <= 1.0/(1<<halvings) }

// isLine reports whether s is what "--" makes.
func isLine(s outline.Segment) bool {
	for i, p := range s[1:] {
		if p.Sub(s.Start().Lerp(s.End(), float64(i+1)/float64(len(s)-1))).Length() > touch {
			return false
		}
	}
	return true
}

// A crossing is the state of a search for where two segments meet.
type crossing struct {
	slack  float64
	visits int
	// halves holds, for each depth, the two halves of both segments.
	halves []outline.Point
}

// find returns times within a and b, whose boxes meet.
func (c *crossing) find(a, b outline.Segment, depth int) (s, t float64, ok bool) {
	if c.visits++; depth == halvings || c.visits > patience {
		return 0.5, 0.5, true
	}
	stride := 2 * (len(a) + len(b))
	if len(c.halves) < halvings*stride {
		c.halves = make([]outline.Point, halvings*stride)
	}
	room := c.halves[depth*stride:]
	halvesA, halvesB := halve(a, room), halve(b, room[2*len(a):])
	boxesB := [2]geom.Box{geom.BoxOf(halvesB[0]...), geom.BoxOf(halvesB[1]...)}
	for i, halfA := range halvesA {
		boxA := geom.BoxOf(halfA...)
		for j, halfB := range halvesB {
			if !boxA.Near(boxesB[j], c.slack) {
				continue
			}
			if s, t, ok = c.find(halfA, halfB, depth+1); ok {
				return (float64(i) + s) / 2, (float64(j) + t) / 2, true
			}
		}
	}
	return 0, 0, false
}

// halve is Segment.Split at ½, into memory that the caller gives.
func halve(s outline.Segment, room []outline.Point) [2]outline.Segment {
	n := len(s)
	first, second := room[:n], room[n:2*n]
	copy(second, s)
	for k := range n {
		first[k] = second[0]
		for i := range n - k - 1 {
			second[i] = second[i].Add(second[i+1]).Scale(0.5)
		}
	}
	return [2]outline.Segment{first, second}
}

// polish improves times at which a and b nearly meet, for as long as that brings them closer.
func polish(a, b outline.Segment, s, t float64) (float64, float64) {
	const (
		rounds = 4
		reach  = 1.0 / 1024 // further than this is some other intersection
	)
	velocityA, velocityB := a.Derivative(), b.Derivative()
	gap := b.At(t).Sub(a.At(s))
	for range rounds {
		u, v := velocityA.At(s), velocityB.At(t)
		ds, dt := gap.Cross(v)/u.Cross(v), gap.Cross(u)/u.Cross(v)
		if !(math.Abs(ds) < reach && math.Abs(dt) < reach) {
			break
		}
		nextS, nextT := min(max(s+ds, 0), 1), min(max(t+dt, 0), 1)
		nextGap := b.At(nextT).Sub(a.At(nextS))
		if nextGap.Length() >= gap.Length() {
			break
		}
		s, t, gap = nextS, nextT, nextGap
	}
	return s, t
}
