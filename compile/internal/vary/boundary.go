package vary

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
)

type point = outline.Point

const (
	// Ink thinner than inkSliver, and a gap in it thinner than gapSliver, in tolerances, can be
	// made or lost by a small move of its sides. Its deviation in the body is then a share of its width.
	inkSliver, gapSliver = 2.5, 8
	sliverShare          = 0.6
	// Ink thinner than visibleInk, and a gap thinner than visibleGap, comes and goes with rounding alone, in a static font too.
	visibleInk, visibleGap = 1.5, 2.5
	// sampleStep is the longest step, in tolerances, between the points of an edge that are measured.
	sampleStep = 24
	// negligible is a distance, in tolerances, that is not worth finding more exactly.
	negligible = 0.8
	// lookAhead is how many chords beyond the last nearest one are tried before all are.
	lookAhead = 10
	// bundle is how many chords share a bounding box.
	bundle = 12
)

// A boundary is the edge of some ink, which lies on its left.
type boundary struct {
	chords []chord
	// boxes bound each bundle of chords. They are made when first needed.
	boxes []geom.Box
}

type chord struct {
	from, along point
	// next is the index of the chord that follows in the same contour.
	next int
	// speck says that the contour is so small that whether a font has it is up to rounding.
	speck bool
}

func (f *boundary) reset() { f.chords, f.boxes = f.chords[:0], f.boxes[:0] }

func (f *boundary) addPolygon(polygon []point) {
	area, _ := geom.AreaAndPerimeter(polygon)
	first, speck := len(f.chords), math.Abs(area) < geom.UncertainSpeckArea
	for i, p := range polygon {
		next := polygon[0]
		if i+1 < len(polygon) {
			next = polygon[i+1]
		}
		if next != p {
			f.chords = append(f.chords, chord{p, next.Sub(p), len(f.chords) + 1, speck})
		}
	}
	if len(f.chords) > first {
		f.chords[len(f.chords)-1].next = first
	}
}

func boundaryOf(polygons [][]point) *boundary {
	count := 0
	for _, polygon := range polygons {
		count += len(polygon)
	}
	f := &boundary{chords: make([]chord, 0, count)}
	for _, polygon := range polygons {
		f.addPolygon(polygon)
	}
	return f
}

// distance is Hausdorff's, between two edges, in tolerances. Below targetError it may be too high.
func distance(a, b *boundary, tolerance float64) deviation {
	var m deviation
	a.measureTo(b, tolerance, &m)
	b.measureTo(a, tolerance, &m)
	m.edge, m.body, m.seen = m.edge/tolerance, m.body/tolerance, m.seen/tolerance
	return m
}

// measureTo raises a deviation to how far f goes from another boundary.
func (f *boundary) measureTo(other *boundary, tolerance float64, worst *deviation) {
	if len(other.chords) == 0 && len(f.chords) > 0 {
		// With no edge to measure to, ink is off by its mean width.
		twiceArea, perimeter := 0.0, 0.0
		for _, c := range f.chords {
			twiceArea, perimeter = twiceArea+c.from.Cross(c.along), perimeter+c.along.Length()
		}
		*worst = worst.or(evenDeviation(math.Abs(twiceArea)/perimeter, placeAt(f.chords[0].from)))
		return
	}
	hint := 0
	for i := range f.chords {
		c := &f.chords[i]
		length := c.along.Length()
		// A point just past a corner tells whether the corner is sharp.
		const pastCorner = 0.02
		for done := min(pastCorner, length/2); done < length && !c.speck; {
			p := c.from.Add(c.along.Scale(done / length))
			step := sampleStep * tolerance
			d := other.near(p, &hint, max(worst.body, negligible*tolerance))
			if d <= worst.body {
				done += step
				continue
			}
			if d > targetError*tolerance {
				d = other.nearest(p, &hint)
			}
			here := evenDeviation(d, placeAt(p))
			if d > max(targetError*tolerance, worst.body) {
				if width, ok := f.sliverNear(i, p, tolerance); ok {
					here.body, step = min(d, sliverShare*math.Abs(width)), max(tolerance, (d-warnError*tolerance)/4)
					if -visibleGap*tolerance < width && width < visibleInk*tolerance {
						here.seen = here.body
					}
				}
			}
			*worst, done = worst.or(here), done+step
		}
	}
}

func (c *chord) distance2(p point) float64 {
	return geom.SquaredDistanceToChord(p, c.from, c.from.Add(c.along))
}

// near returns the distance to the chords that follow a hint, or the first that is near enough.
func (f *boundary) near(p point, hint *int, enough float64) float64 {
	least := math.Inf(1)
	for n, i := 0, *hint; n < lookAhead && i < len(f.chords) && least > enough*enough; n, i = n+1, f.chords[i].next {
		if d := f.chords[i].distance2(p); d < least {
			least, *hint = d, i
		}
	}
	return math.Sqrt(least)
}

func (f *boundary) nearest(p point, hint *int) float64 {
	least := math.Inf(1)
	if *hint < len(f.chords) {
		least = f.chords[*hint].distance2(p)
	}
	f.within(p, &least, func(i int) {
		if d := f.chords[i].distance2(p); d < least {
			least, *hint = d, i
		}
	})
	return math.Sqrt(least)
}

// bundles returns the boxes of the bundles of chords.
func (f *boundary) bundles() []geom.Box {
	for first := len(f.boxes) * bundle; first < len(f.chords); first += bundle {
		var ends [2 * bundle]point
		chords := f.chords[first:min(first+bundle, len(f.chords))]
		for i, c := range chords {
			ends[2*i], ends[2*i+1] = c.from, c.from.Add(c.along)
		}
		f.boxes = append(f.boxes, geom.BoxOf(ends[:2*len(chords)]...))
	}
	return f.boxes
}

func (f *boundary) box() geom.Box {
	all := geom.NoBox()
	for _, b := range f.bundles() {
		all = all.Union(b)
	}
	return all
}

// within visits at least the chords whose squared distance from p is below a limit, which visit may lower.
func (f *boundary) within(p point, limit *float64, visit func(chord int)) {
	for n, b := range f.bundles() {
		if b.SquaredDistance(p) < *limit {
			for i := n * bundle; i < min((n+1)*bundle, len(f.chords)); i++ {
				visit(i)
			}
		}
	}
}

// sliverNear is sliverWidth for a point that may also be on the blunt end of a sliver, where nothing faces it.
func (f *boundary) sliverNear(of int, p point, tolerance float64) (width float64, found bool) {
	width, found = f.sliverWidth(of, p, tolerance)
	for i := f.chords[of].next; !found && i != of && f.chords[i].from.Sub(p).Length() < gapSliver*tolerance; i = f.chords[i].next {
		c := &f.chords[i]
		ahead := c.from.Add(c.along.Scale(min(0.5, tolerance/c.along.Length())))
		if width, found = f.sliverWidth(i, ahead, tolerance); found {
			found = ahead.Sub(p).Length() <= math.Abs(width)+tolerance
		}
	}
	return width, found
}

// sliverWidth returns how far another edge faces a point of a chord from, if that makes a sliver.
// The width of a gap is negative.
func (f *boundary) sliverWidth(of int, p point, tolerance float64) (width float64, found bool) {
	heading, limit := f.chords[of].along, gapSliver*gapSliver*tolerance*tolerance
	f.within(p, &limit, func(i int) {
		c := &f.chords[i]
		facing := c.along.Dot(heading)
		if facing >= 0 {
			return
		}
		share := p.Sub(c.from).Dot(heading) / facing
		across := c.from.Add(c.along.Scale(share)).Sub(p)
		if 0 <= share && share <= 1 && across.Dot(across) < limit && (heading.Cross(across) < 0 || across.Length() < inkSliver*tolerance) {
			limit, found = across.Dot(across), true
			width = math.Copysign(math.Sqrt(limit), heading.Cross(across))
		}
	})
	return width, found
}
