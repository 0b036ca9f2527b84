package vary

import (
	"cmp"
	"maps"
	"slices"
)

// A grid is the masters of one glyph or value. Masters off the axes come in
// whole rows and columns, as OpenType's regions then interpolate multilinearly,
// and no new master can spoil what the others had right.
type grid struct {
	cell     cell
	orthants map[orthant]*stops
	// full gives every orthant all the stops of its axes. That takes more masters, but each
	// location is then a mean of those around it, and no point can be thrown beyond them.
	full bool
}

// An orthant is the locations that lie on the same sides of the default: it holds their signs.
type orthant location

// stops are, for each axis of an orthant, the steps at which it has masters, the nearest to the default first.
type stops [MaxAxes][]int32

func orthantOf(at location) orthant {
	var f orthant
	for axis, v := range at {
		f[axis] = int32(cmp.Compare(v, 0))
	}
	return f
}

func (f orthant) only(axis int) orthant { return orthant(location{}.with(axis, f[axis])) }

func newGrid(c cell) *grid { return &grid{cell: c, orthants: map[orthant]*stops{}} }

// addOrthant adds the far corner of an orthant.
func (g *grid) addOrthant(f orthant) {
	if g.orthants[f] != nil {
		return
	}
	s := new(stops)
	g.orthants[f] = s
	for _, axis := range location(f).active() {
		if home := g.cell.home()[axis]; home != 0 {
			s[axis] = append(s[axis], home)
		}
		end := g.cell.hi[axis]
		if f[axis] < 0 {
			end = g.cell.lo[axis]
		}
		s[axis] = append(s[axis], end)
		g.addOrthant(f.only(axis))
	}
}

// addEnds adds both ends of each axis.
func (g *grid) addEnds() {
	for _, end := range [2]location{g.cell.fold(g.cell.lo), g.cell.fold(g.cell.hi)} {
		for _, axis := range end.active() {
			g.addOrthant(orthantOf(end).only(axis))
		}
	}
}

// fill adds every orthant, given the ends of the axes, and keeps the grid full from now on.
func (g *grid) fill() {
	g.full = true
	for _, a := range slices.Collect(maps.Keys(g.orthants)) {
		for _, b := range slices.Collect(maps.Keys(g.orthants)) {
			axis := location(a).active()[0]
			b[axis] = a[axis]
			g.addOrthant(b)
		}
	}
}

// addStop adds a row of masters to an orthant, and the one where it meets its axis.
func (g *grid) addStop(f orthant, axis int, v int32) {
	for other, s := range g.orthants {
		shares := other == f || other == f.only(axis) || g.full && other[axis] == f[axis]
		if i, found := search(s[axis], v); shares && !found && v != 0 {
			s[axis] = slices.Insert(s[axis], i, v)
		}
	}
}

func search(steps []int32, v int32) (int, bool) {
	return slices.BinarySearchFunc(steps, v, func(a, b int32) int { return cmp.Compare(abs(a), abs(b)) })
}

// around returns an orthant's stops on either side of a step. They are equal if it is one.
func (g *grid) around(f orthant, axis int, v int32) (near, far int32) {
	steps := g.orthants[f][axis]
	switch i, found := search(steps, v); {
	case found:
		return v, v
	case i == 0:
		return 0, steps[0]
	default:
		return steps[i-1], steps[i]
	}
}

// middleOf returns the location midway between the stops around one, whose orthant the grid must have.
func (g *grid) middleOf(at location) location {
	f := orthantOf(at)
	for _, axis := range at.active() {
		at[axis] = between(g.around(f, axis, at[axis]))
	}
	return at
}

// masters returns the default first.
func (g *grid) masters() []location {
	locations := []location{{}}
	for f, s := range g.orthants {
		locations = appendProduct(locations, location(f).active(), func(axis int) []int32 { return s[axis] })
	}
	return sorted(locations)
}

// maxProbedAxes is the most axes of an orthant for which every midpoint is probed.
const maxProbedAxes = 3

// probes returns the masters and the locations midway between them, folded.
func (g *grid) probes() []location {
	var locations []location
	for f, s := range g.orthants {
		axes := location(f).active()
		middles := func(axis int) (steps []int32) {
			before := g.cell.home()[axis]
			for _, v := range s[axis] {
				steps, before = append(steps, between(before, v)), v
			}
			return steps
		}
		if len(axes) > maxProbedAxes {
			locations = appendProduct(locations, axes, func(axis int) []int32 { return s[axis] })
		} else {
			locations = appendProduct(locations, axes, func(axis int) []int32 { return append(middles(axis), s[axis]...) })
		}
		// What a master on an axis adds is felt all across the orthant, also where the orthant has no row to match.
		corner := location{}
		for _, axis := range axes {
			corner[axis] = s[axis][len(s[axis])-1]
		}
		for _, axis := range axes {
			for _, v := range g.orthants[f.only(axis)][axis] {
				if len(axes) == 2 {
					locations = append(locations, corner.with(axis, v))
				}
			}
		}
	}
	for i := range locations {
		locations[i] = g.cell.fold(locations[i])
	}
	return locations
}

// probesAround returns those of the probes that no master parts from one of some locations, in its own orthant.
func (g *grid) probesAround(locations []location) []location {
	if len(locations) == 0 {
		return nil
	}
	return slices.DeleteFunc(g.probes(), func(probe location) bool {
		f := orthantOf(probe)
		return !slices.ContainsFunc(locations, func(at location) bool {
			return orthantOf(at) == f && !slices.ContainsFunc(at.active(), func(axis int) bool {
				near, far := min(at[axis], probe[axis]), max(at[axis], probe[axis])
				return slices.ContainsFunc(g.orthants[f][axis], func(stop int32) bool { return near < stop && stop < far })
			})
		})
	})
}
