package blend

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/record"
)

// A sweep is one master of a fill or a stroke, as the pen's edge goes round it.
type sweep struct {
	nib *nib
	// guide is the nearest earlier master, or nil for the first.
	guide *sweep
	// legs are the loop that is being drawn.
	legs []leg
}

// Sweeps draws the masters of one fill or stroke with the same points, by
// construction: a point stands for the same time on the same segment of the path.
//
// Nothing is trimmed, so a contour may cross itself within the ink. In return
// no corner comes or goes, and the points move as smoothly as the path and the
// pen do. Guides gives each master's nearest among those before it.
// The result is nil unless all are one mark, and of the same structure.
func Sweeps(masters []*record.Node, guides []int, tolerance float64) [][]outline.QuadContour {
	sweeps, paths := make([]*sweep, len(masters)), make([]outline.Path, len(masters))
	var kind record.Kind
	small := false
	for i, master := range masters {
		n := record.Alone(master)
		if n == nil {
			return nil
		}
		if paths[i] = n.Mark.Path; i == 0 {
			kind, sweeps[i] = n.Kind, &sweep{nib: newNib(n.Mark.Pen, nil)}
		} else {
			sweeps[i] = &sweep{nib: newNib(n.Mark.Pen, sweeps[guides[i]].nib), guide: sweeps[guides[i]]}
		}
		if n.Kind != kind || paths[i].Closed != paths[0].Closed || kind == record.Fill && !paths[i].Closed ||
			len(paths[i].Segments) != len(paths[0].Segments) || len(sweeps[i].nib.corners) != len(sweeps[0].nib.corners) {
			return nil
		}
		small = small || mayFitIn(paths[i], sweeps[i].nib)
	}
	if len(sweeps[0].nib.corners) > 0 {
		paths = splitAtInflections(paths)
	}
	f := fitter{limit: max(fitShare*tolerance, finestFit)}
	contours := make([][]outline.QuadContour, len(masters))
	addLoop := func(legs func(outline.Path) []leg) {
		for i, s := range sweeps {
			s.setLegs(legs(paths[i]))
		}
		for i, c := range f.sweepContours(sweeps) {
			contours[i] = append(contours[i], c)
		}
	}
	switch {
	case kind == record.Fill:
		addLoop(legsOf)
	case paths[0].Closed && !small:
		addLoop(legsOf)
		addLoop(func(p outline.Path) []leg { return backwards(legsOf(p)) })
	default:
		addLoop(func(p outline.Path) []leg {
			there := legsOf(p)
			return append(there, backwards(there)...)
		})
	}
	return contours
}

// mayFitIn reports whether a pen might cover all of a path at once, here or
// nearby. The two sides of such a closed path leave a hole, which going there and back does not.
func mayFitIn(path outline.Path, n *nib) bool {
	const margin = 1.2
	return !slices.ContainsFunc(path.Segments, func(s outline.Segment) bool {
		start := path.Segments[0].Start()
		return max(s.End().Sub(start).Length(), s.At(0.5).Sub(start).Length()) > margin*n.size()
	})
}

// setLegs works out the turn before each leg. Where there is a choice, it goes the way that the guide does.
func (s *sweep) setLegs(legs []leg) {
	// hairpin is how near, in radians, a right turn may come to a reversal before it is taken leftwards, to have a cap.
	const hairpin = 0.01
	s.legs = legs
	for i := range legs {
		l := &legs[i]
		l.arrival = legs[(i+len(legs)-1)%len(legs)].exit
		if s.guide == nil {
			l.turn = nearestTurn(l.enter-l.arrival, hairpin)
			continue
		}
		guide := &s.guide.legs[i]
		l.turn = nearestTurn(l.enter-l.arrival, guide.turn)
		if count := len(s.nib.corners); count > 0 {
			laps := float64(s.guide.nib.cornerAt(guide.arrival)-s.nib.cornerAt(l.arrival)) / float64(count)
			l.arrival += 2 * math.Pi * math.Round(laps)
		}
	}
}

func (f *fitter) sweepContours(sweeps []*sweep) []outline.QuadContour {
	f.start(len(sweeps))
	offsets := make([]offsetCurve, len(sweeps))
	for n := range sweeps[0].legs {
		if len(sweeps[0].nib.corners) > 0 {
			f.addPolygonLeg(sweeps, n)
			continue
		}
		for i, s := range sweeps {
			offsets[i] = s.legs[n].join(s.nib, offsets[i][:0])
		}
		f.addOffsets(offsets, 0, 1, 0)
		for i, s := range sweeps {
			offsets[i] = s.legs[n].side(s.nib, offsets[i][:0])
		}
		f.addOffsets(offsets, 0, 1, 0)
	}
	if len(f.nodes[0]) == 0 {
		return nil
	}
	return f.finish()
}

// addOffsets adds a knot to each master, and the fewest handles that take all of them from one time to another.
func (f *fitter) addOffsets(offsets []offsetCurve, from, to float64, depth int) {
	longest, sagitta := 0.0, 0.0
	for i, r := range offsets {
		run := &f.runs[i]
		run.loadOffset(r, from, to)
		for _, p := range run.points {
			sagitta = max(sagitta, geom.DistanceToChord(p, run.points[0], run.points[len(run.points)-1]))
		}
		longest = max(longest, run.length)
	}
	// A join that is smooth but for noise needs no point.
	if depth == 0 && longest < flatness {
		return
	}
	handles, fits := 0, true
	if sagitta > min(lineSagitta, f.limit) {
		handles, fits = f.fitAll(depth == maxSplits)
	}
	if !fits {
		f.addOffsets(offsets, from, (from+to)/2, depth+1)
		f.addOffsets(offsets, (from+to)/2, to, depth+1)
		return
	}
	for i := range offsets {
		f.add(i, f.runs[i].points[0], handles)
	}
}
