package interp

import (
	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
)

// boundsPoint makes the operator for the point at some shares of the way across the bounds of a path, a pen or a picture.
func boundsPoint(across, up float64) func(*machine, value) value {
	return func(m *machine, v value) value {
		var box geom.Box
		switch {
		case v.isPath():
			m.shapeMeter(len(v.path().Segments))
			box = pathop.Bounds(v.path())
		case v.is(penKind):
			box.Min, box.Max = penExtent(v.pen())
		case v.is(pictureKind) && m.metaPost != nil:
			box = m.paintingBounds(v)
		case v.is(pictureKind):
			if contours := m.contours(v.picture()); len(contours) > 0 {
				box = pathop.Bounds(contours...)
			}
		default:
			return m.cannot(v)
		}
		return m.pointValue(outline.Point{X: box.Min.Lerp(box.Max, across).X, Y: box.Min.Lerp(box.Max, up).Y})
	}
}

func (m *machine) arcLength(p outline.Path) value {
	m.shapeMeter(len(p.Segments))
	return numericValue(m.quantize(pathop.ArcLength(p)))
}

func (m *machine) arcTime(distance value, p outline.Path) value {
	m.shapeMeter(2 * len(p.Segments))
	return numericValue(m.quantize(pathop.ArcTime(p, distance.x.Const)))
}

// cutting makes cutbefore or cutafter.
func cutting(cut func(p, q outline.Path, spend func(int)) outline.Path) func(*machine, value, value) value {
	return func(m *machine, p, q value) value {
		if !p.isPath() || !q.isPath() {
			return m.cannot(p, q)
		}
		return m.newPath(cut(p.path(), q.path(), m.spend))
	}
}

// eachArgument reads the values in the brackets after the current token, and stops at the closing one.
func (m *machine) eachArgument(do func(v value, at pos)) {
	m.advance()
	m.expect(cmdLeftDelimiter, `"("`)
	left, opened := m.tok.sym, m.here()
	for more := true; more; more = m.cmd == cmdComma {
		m.advance()
		at := m.here()
		do(m.expression(), at)
		m.spend(stepsPerValue)
	}
	m.expectPartner(left, opened)
}

func (m *machine) buildCycle() value {
	opened := m.here()
	var paths []outline.Path
	var places []pos
	segments := 0
	m.eachArgument(func(v value, at pos) {
		m.need(v, pathKind, at, "each part of a buildcycle")
		paths, places = append(paths, v.path()), append(places, at)
		segments += len(v.path().Segments) + 1
		if segments > m.limits.PathSize {
			m.pathTooLong(at)
		}
	})
	if len(paths) < 2 {
		m.fail(opened, "buildcycle needs two paths or more")
	}
	m.at = opened
	cycle, apart, ok := pathop.BuildCycle(paths, m.spend)
	if !ok {
		m.fail(places[apart], "paths %d and %d of this buildcycle do not meet", (apart+len(paths)-1)%len(paths)+1, apart+1)
	}
	return m.newPath(cycle)
}

// ramp reads "(x)((x1,y1), (x2,y2), …)". Beyond the first and the last point, the line is level.
func (m *machine) ramp() value {
	opened := m.here()
	var inputs []float64
	m.eachArgument(func(v value, at pos) { inputs = append(inputs, m.number(v, at, "what a ramp is read at")) })
	if len(inputs) != 1 {
		m.fail(opened, "a ramp is read at one number, as in ramp(wght)((100,20), (900,170))")
	}
	x, y, first := inputs[0], 0.0, true
	var before outline.Point
	m.eachArgument(func(v value, at pos) {
		m.need(v, pairKind, at, "a point of a ramp")
		p := v.point()
		if !first && p.X <= before.X {
			m.fail(at, "a ramp's points must go from left to right, but %s follows %s", m.pointText(p), m.pointText(before))
		}
		// A variable font needs a master at each bend.
		m.noteThreshold(x, p.X)
		if first || x >= p.X {
			y = p.Y
		} else if x > before.X {
			y = before.Lerp(p, (x-before.X)/(p.X-before.X)).Y
		}
		before, first = p, false
	})
	return numericValue(y)
}
