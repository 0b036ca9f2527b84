package region

import (
	"iter"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/record"
)

// A stroke that turns back more than maxWholeStrokeTurns times may cross itself millions of times, deep in
// its own ink. It is drawn in parts of partTurns each, so that uniteByHalves need not find those crossings.
const maxWholeStrokeTurns, partTurns = 1024, 4

// isUnionOfStrokes reports whether it makes no difference how often the pen passes a point.
func (p *plan) isUnionOfStrokes() bool {
	last := len(p.steps) - 1
	if last < 1 || p.steps[last].filter != record.Positive() {
		return false
	}
	for i := 1; i < last; i++ {
		if s := &p.steps[i]; s.kind != markStep || s.fill || s.weight < 0 {
			return false
		}
	}
	return true
}

func turnsBackOften(path outline.Path) bool {
	if len(path.Segments) < maxWholeStrokeTurns/partTurns {
		return false
	}
	count := 0
	for range parts(path) {
		count++
	}
	return count > maxWholeStrokeTurns/partTurns
}

// parts cuts a path each time that its control polygon has turned back, in x or y, partTurns times.
func parts(path outline.Path) iter.Seq[outline.Path] {
	return func(yield func(outline.Path) bool) {
		var heading outline.Point
		first, turns := 0, 0
		for i, s := range path.Segments {
			for k, p := range s[1:] {
				side := p.Sub(s[k])
				if side.X*heading.X < 0 || side.Y*heading.Y < 0 {
					turns, heading = turns+1, outline.Point{}
				}
				heading = heading.Add(side)
			}
			if turns >= partTurns || i == len(path.Segments)-1 {
				if !yield(outline.Path{Segments: path.Segments[first : i+1]}) {
					return
				}
				first, turns = i+1, 0
			}
		}
	}
}

func (r *resolver) drawInParts(s step) {
	for s.path = range parts(s.path) {
		r.draw(&s)
		if r.meter.Err() != nil {
			return
		}
	}
}
