package shape

import (
	"math"
	"slices"
	"sort"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// Fillet rounds the convex corners of merged ink to the outer radius, and the
// concave ones to the inner. A corner whose edges are too short gets a smaller
// radius, and two corners share the edge between them in proportion to their needs.
//
// It also returns the greatest share of its radius that any corner got, or 1 if none was to be rounded.
func Fillet(contours []outline.Path, outer, inner float64, meter Meter) (p ink.Picture, bestShare float64) {
	rounded, anyAsked := slices.Clone(contours), false
	for i, contour := range contours {
		corners := cornersOf(contour, outer, inner)
		if len(corners) == 0 {
			continue
		}
		shareEdges(corners, meter)
		var c chain
		for k, corner := range corners {
			c = corner.appendArc(c)
			c = corner.out.appendBetween(c, corner.after, corner.out.length()-corners[(k+1)%len(corners)].before)
			if corner.asked > 0 {
				anyAsked, bestShare = true, max(bestShare, corner.radius/corner.asked)
			}
		}
		rounded[i] = c.closed()
	}
	if !anyAsked {
		bestShare = 1
	}
	return Merged(fill(rounded...)), bestShare
}

// A run is the smooth part of a contour between two corners.
type run struct {
	legs []leg
	// ends holds the distance along the run at the end of each leg.
	ends []float64
}

func (r *run) add(l leg) {
	r.legs, r.ends = append(r.legs, l), append(r.ends, r.length()+l.ruler.Length())
}

func (r *run) length() float64 {
	if len(r.ends) == 0 {
		return 0
	}
	return r.ends[len(r.ends)-1]
}

func (r *run) place(distance float64) place {
	i := min(sort.SearchFloat64s(r.ends, distance), len(r.legs)-1)
	ruler := r.legs[i].ruler
	return place{i, ruler.Time(distance - r.ends[i] + ruler.Length())}
}

func (r *run) frame(distance float64) frame {
	p := r.place(distance)
	return r.legs[p.leg].frame(p.t)
}

// appendBetween appends a copy of the part of r between two distances.
func (r *run) appendBetween(c chain, from, to float64) chain {
	first, last := r.place(from), r.place(max(from, to))
	for i := first.leg; i <= last.leg; i++ {
		t0, t1 := 0.0, 1.0
		if i == first.leg {
			t0 = first.t
		}
		if i == last.leg {
			t1 = last.t
		}
		c = append(c, slices.Clone(r.legs[i].curve.Between(t0, t1)))
	}
	return c
}

// A corner is where two runs meet, with the fillet that it has so far.
type corner struct {
	in, out *run
	// turn is in radians, and positive if the corner is convex.
	turn          float64
	asked, radius float64
	// before and after are how much of its runs the fillet takes.
	before, after float64
}

func cornersOf(contour outline.Path, outer, inner float64) (corners []corner) {
	legs := legsOf(contour)
	lead := &run{} // what comes before the first corner, and so ends the last run
	current := lead
	for i, l := range legs {
		if turn := turnBetween(&legs[(i+len(legs)-1)%len(legs)], &l); math.Cos(turn) < geom.StaticCornerCos {
			k := corner{in: current, out: &run{}, turn: turn, asked: outer}
			if k.turn < 0 {
				k.asked = inner
			}
			corners, current = append(corners, k), k.out
		}
		current.add(l)
	}
	if len(corners) > 0 {
		for _, l := range lead.legs {
			current.add(l)
		}
		corners[0].in = current
	}
	return corners
}

// shareEdges finds each fillet as if it had its runs to itself, and again where two would overlap.
func shareEdges(corners []corner, meter Meter) {
	for i := range corners {
		k := &corners[i]
		k.grow(k.in.length(), k.out.length(), meter)
	}
	shares := make([]float64, len(corners))
	for i, k := range corners {
		shares[i] = 1
		if need := k.after + corners[(i+1)%len(corners)].before; need > k.out.length() {
			shares[i] = k.out.length() / need
		}
	}
	for i := range corners {
		k := &corners[i]
		if in, out := shares[(i+len(corners)-1)%len(corners)], shares[i]; min(in, out) < 1 {
			k.grow(in*k.before, out*k.after, meter)
		}
	}
}

// grow gives a corner the largest fillet, up to the radius asked, that takes no more than some room from each run.
func (k *corner) grow(roomBefore, roomAfter float64, meter Meter) {
	// Radii are found to finestStep units. maxTries ends a search that only creeps.
	const finestStep, maxTries = 1e-4, 100
	k.radius, k.before, k.after = 0, 0, 0
	if len(k.in.legs) == 1 && len(k.out.legs) == 1 && k.in.legs[0].straight() && k.out.legs[0].straight() {
		perRadius := math.Tan(math.Abs(k.turn) / 2)
		k.radius = min(k.asked, roomBefore/perRadius, roomAfter/perRadius)
		k.before, k.after = k.radius*perRadius, k.radius*perRadius
		return
	}
	step := k.asked
	for try := 0; try < maxTries && step > finestStep && k.radius < k.asked; try++ {
		meter(1)
		if !k.tryRadius(min(k.radius+step, k.asked), roomBefore, roomAfter) {
			step /= 2
		}
	}
}

// tryRadius looks for the circle that touches both runs, by Newton's method from the fillet so far.
func (k *corner) tryRadius(radius, roomBefore, roomAfter float64) bool {
	// met is how near, in units, the centres seen from the two runs must come.
	const met, rounds = 1e-7, 12
	before, after := k.before, k.after
	if k.radius == 0 {
		straight := radius * math.Tan(math.Abs(k.turn)/2)
		before, after = min(straight, roomBefore/2), min(straight, roomAfter/2)
	}
	inwards, wasOutside := math.Copysign(radius, k.turn), false
	for range rounds {
		a, b := section{frame: k.in.frame(k.in.length() - before), width: inwards}, section{frame: k.out.frame(after), width: inwards}
		gap := b.tip().Sub(a.tip())
		if gap.Length() < met {
			// The runs must still be turning the corner's way, and be less curved than the fillet.
			if a.pace() <= 0 || b.pace() <= 0 || a.tangent.Cross(b.tangent)*k.turn <= 0 {
				return false
			}
			k.radius, k.before, k.after = radius, before, after
			return true
		}
		u, v := a.tangent.Scale(a.pace()), b.tangent.Scale(b.pace())
		before, after = before-gap.Cross(v)/u.Cross(v), after-u.Cross(gap)/u.Cross(v)
		outside := !(before >= 0 && before <= roomBefore && after >= 0 && after <= roomAfter)
		if outside && wasOutside || math.IsNaN(before+after) {
			return false
		}
		before, after, wasOutside = min(max(before, 0), roomBefore), min(max(after, 0), roomAfter), outside
	}
	return false
}

// appendArc appends the fillet, if there is one, as two cubics.
func (k *corner) appendArc(c chain) chain {
	if k.radius == 0 {
		return c
	}
	from, to := k.in.frame(k.in.length()-k.before), k.out.frame(k.after)
	inwards := math.Copysign(k.radius, k.turn)
	middle := frame{tangent: to.at.Sub(from.at).Unit()}
	middle.at = from.beside(inwards).Sub(leftOf(middle.tangent).Scale(inwards))
	handle := k.radius * arcHandle(math.Acos(min(from.tangent.Dot(middle.tangent), 1)))
	half := func(a, b frame) outline.Segment {
		return outline.Segment{a.at, a.at.Add(a.tangent.Scale(handle)), b.at.Sub(b.tangent.Scale(handle)), b.at}
	}
	return append(c, half(from, middle), half(middle, to))
}
