package svg

import (
	"math"
	"strings"
	"unicode"

	"github.com/glyphc/glyphc/outline"
)

// parsePathData returns the subpaths of a d attribute: https://www.w3.org/TR/SVG2/paths.html#PathData.
func parsePathData(data string) ([]outline.Path, error) {
	var b pathBuilder
	var command, previous rune
	for list := numberList(data); list.more(); previous = unicode.ToUpper(command) {
		switch next := rune(list[0]); {
		case previous == 0 && next != 'M' && next != 'm':
			return nil, list.expected("M")
		case strings.ContainsRune(commands, unicode.ToUpper(next)):
			command, list = next, list[1:]
		case previous == 'Z':
			return nil, list.expected("a command")
		case previous == 'M':
			command += 'L' - 'M' // further pairs after a move are lines
		}
		var arguments [7]float64
		for i, kind := range argumentsOf(unicode.ToUpper(command)) {
			read := list.number
			if kind == 'f' {
				read = list.flag
			}
			x, err := read()
			if err != nil {
				return nil, err
			}
			if relative := unicode.IsLower(command); relative && kind == 'x' {
				x += b.current.X
			} else if relative && kind == 'y' {
				x += b.current.Y
			}
			arguments[i] = x
		}
		b.do(unicode.ToUpper(command), previous, arguments)
	}
	return b.finish(), nil
}

const commands = "MLHVCSQTAZ"

// argumentsOf has a letter for each argument: x and y for coordinates, n for another number, and f for a flag.
func argumentsOf(command rune) string {
	return [...]string{"xy", "xy", "x", "y", "xyxyxy", "xyxy", "xyxy", "xy", "nnnffxy", ""}[strings.IndexRune(commands, command)]
}

// A pathBuilder collects subpaths.
type pathBuilder struct {
	paths          []outline.Path
	segments       []outline.Segment
	start, current outline.Point
	// control is the last control point, which S and T reflect.
	control outline.Point
}

// do carries out a command whose coordinates are absolute.
func (b *pathBuilder) do(command, previous rune, a [7]float64) {
	point := func(i int) outline.Point { return outline.Point{X: a[i], Y: a[i+1]} }
	reflection := func(after string) outline.Point {
		if strings.ContainsRune(after, previous) {
			return b.control.Lerp(b.current, 2)
		}
		return b.current
	}
	switch command {
	case 'M':
		b.moveTo(point(0))
	case 'L':
		b.to(point(0))
	case 'H':
		b.to(outline.Point{X: a[0], Y: b.current.Y})
	case 'V':
		b.to(outline.Point{X: b.current.X, Y: a[0]})
	case 'C':
		b.to(point(0), point(2), point(4))
	case 'S':
		b.to(reflection("CS"), point(0), point(2))
	case 'Q':
		b.to(point(0), point(2))
	case 'T':
		b.to(reflection("QT"), point(0))
	case 'A':
		b.arcTo(math.Abs(a[0]), math.Abs(a[1]), a[2], a[3] != 0, a[4] != 0, point(5))
	case 'Z':
		b.close()
	}
}

func (b *pathBuilder) moveTo(p outline.Point) {
	b.finish()
	b.start, b.current = p, p
}

// to adds a line or a curve, given its points after the first.
func (b *pathBuilder) to(points ...outline.Point) {
	segment := append(outline.Segment{b.current}, points...)
	b.segments = append(b.segments, segment)
	b.control, b.current = segment[len(segment)-2], segment.End()
}

func (b *pathBuilder) close() {
	// Relative coordinates bring a path back to its start only to within the rounding of their sum.
	// A line across that gap would point anywhere, and put a mitre on a smooth stroke.
	const roundingGap = 1e-9
	if n := len(b.segments); n > 0 && b.current.Sub(b.start).Length() <= roundingGap*(1+b.start.Length()) {
		last := b.segments[n-1]
		last[len(last)-1] = b.start
	} else {
		b.to(b.start)
	}
	b.paths = append(b.paths, outline.Path{Segments: b.segments, Closed: true})
	b.segments, b.current = nil, b.start
}

// finish ends an open subpath, and returns all so far.
func (b *pathBuilder) finish() []outline.Path {
	if b.segments != nil {
		b.paths, b.segments = append(b.paths, outline.Path{Segments: b.segments}), nil
	}
	return b.paths
}

// arcTo adds an elliptical arc. It finds the centre where the ellipse is a unit circle, which is the method of
// https://www.w3.org/TR/SVG2/implnote.html#ArcImplementationNotes.
func (b *pathBuilder) arcTo(rx, ry, degrees float64, large, sweep bool, end outline.Point) {
	if end == b.current {
		return
	}
	half := rotation(-degrees).Apply(b.current.Sub(end).Scale(0.5))
	half = outline.Point{X: half.X / rx, Y: half.Y / ry}
	reach := half.Length()
	if !(reach > 0 && reach < math.Inf(1)) { // a radius is zero
		b.to(end)
		return
	}
	if reach > 1 { // the ellipse grows until it spans the chord
		rx, ry, half, reach = rx*reach, ry*reach, half.Scale(1/reach), 1
	}
	centre := outline.Point{X: half.Y, Y: -half.X}.Scale(math.Sqrt(1-reach*reach) / reach)
	if large == sweep {
		centre = centre.Scale(-1)
	}
	turn := 2 * math.Asin(reach)
	if large {
		turn = 2*math.Pi - turn
	}
	if !sweep {
		turn = -turn
	}
	middle := b.current.Lerp(end, 0.5)
	toUser := translation(centre.X, centre.Y).Then(scaling(rx, ry)).Then(rotation(degrees)).Then(translation(middle.X, middle.Y))

	// A cubic follows an eighth of a circle to four millionths of the radius. The
	// small excess keeps an exact quarter from being cut in three by rounding.
	const longestTurn = math.Pi/4 + 1e-9
	pieces := int(math.Ceil(math.Abs(turn) / longestTurn))
	step := turn / float64(pieces)
	handle := func(p outline.Point) outline.Point {
		return outline.Point{X: -p.Y, Y: p.X}.Scale(4.0 / 3 * math.Tan(step/4))
	}
	for from, i := half.Sub(centre), 1; i <= pieces; i++ {
		next := rotation(step * 180 / math.Pi).Apply(from)
		arrival := toUser.Apply(next)
		if i == pieces {
			arrival = end
		}
		b.to(toUser.Apply(from.Add(handle(from))), toUser.Apply(next.Sub(handle(next))), arrival)
		from = next
	}
}
