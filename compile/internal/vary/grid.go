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
	cell  cell
	faces map[face]*stops
	// full gives every face all the stops of its axes. That takes more masters, but each
	// location is then a mean of those around it, and no point can be thrown beyond them.
	full bool
}

// A face is the spots that lie on the same sides of the default: it holds their signs.
type face spot

// stops are, for each axis of a face, the steps at which it has masters, the nearest to the default first.
type stops [MaxAxes][]int32

func faceOf(at spot) face {
	var f face
	for axis, v := range at {
		f[axis] = int32(cmp.Compare(v, 0))
	}
	return f
}

func (f face) only(axis int) face { return face(spot{}.with(axis, f[axis])) }

func newGrid(c cell) *grid { return &grid{cell: c, faces: map[face]*stops{}} }

// addFace adds the far corner of a face.
func (g *grid) addFace(f face) {
	if g.faces[f] != nil {
		return
	}
	s := new(stops)
	g.faces[f] = s
	for _, axis := range spot(f).active() {
		if home := g.cell.home()[axis]; home != 0 {
			s[axis] = append(s[axis], home)
		}
		end := g.cell.hi[axis]
		if f[axis] < 0 {
			end = g.cell.lo[axis]
		}
		s[axis] = append(s[axis], end)
		g.addFace(f.only(axis))
	}
}

// addEnds adds both ends of each axis.
func (g *grid) addEnds() {
	for _, end := range [2]spot{g.cell.fold(g.cell.lo), g.cell.fold(g.cell.hi)} {
		for _, axis := range end.active() {
			g.addFace(faceOf(end).only(axis))
		}
	}
}

// fill adds every face, given the ends of the axes, and keeps the grid full from now on.
func (g *grid) fill() {
	g.full = true
	for _, a := range slices.Collect(maps.Keys(g.faces)) {
		for _, b := range slices.Collect(maps.Keys(g.faces)) {
			axis := spot(a).active()[0]
			b[axis] = a[axis]
			g.addFace(b)
		}
	}
}

// addStop adds a row of masters to a face, and the one where it meets its axis.
func (g *grid) addStop(f face, axis int, v int32) {
	for other, s := range g.faces {
		shares := other == f || other == f.only(axis) || g.full && other[axis] == f[axis]
		if i, found := search(s[axis], v); shares && !found && v != 0 {
			s[axis] = slices.Insert(s[axis], i, v)
		}
	}
}

func search(steps []int32, v int32) (int, bool) {
	return slices.BinarySearchFunc(steps, v, func(a, b int32) int { return cmp.Compare(abs(a), abs(b)) })
}

// around returns a face's stops on either side of a step. They are equal if it is one.
func (g *grid) around(f face, axis int, v int32) (near, far int32) {
	steps := g.faces[f][axis]
	switch i, found := search(steps, v); {
	case found:
		return v, v
	case i == 0:
		return 0, steps[0]
	default:
		return steps[i-1], steps[i]
	}
}

// masters returns the default first.
func (g *grid) masters() []spot {
	spots := []spot{{}}
	for f, s := range g.faces {
		spots = appendProduct(spots, spot(f).active(), func(axis int) []int32 { return s[axis] })
	}
	return sorted(spots)
}

// maxProbedAxes is the most axes of a face for which every midpoint is probed.
const maxProbedAxes = 3

// probes returns the masters and the spots midway between them, folded.
func (g *grid) probes() []spot {
	var spots []spot
	for f, s := range g.faces {
		axes := spot(f).active()
		spots = appendProduct(spots, axes, func(axis int) []int32 {
			steps, before := slices.Clone(s[axis]), g.cell.home()[axis]
			for _, v := range s[axis] {
				if len(axes) <= maxProbedAxes {
					steps, before = append(steps, between(before, v)), v
				}
			}
			return steps
		})
		// What a master on an axis adds is felt all across the face, also where the face has no row to match.
		corner := spot{}
		for _, axis := range axes {
			corner[axis] = s[axis][len(s[axis])-1]
		}
		for _, axis := range axes {
			for _, v := range g.faces[f.only(axis)][axis] {
				if len(axes) == 2 {
					spots = append(spots, corner.with(axis, v))
				}
			}
		}
	}
	for i := range spots {
		spots[i] = g.cell.fold(spots[i])
	}
	return spots
}
