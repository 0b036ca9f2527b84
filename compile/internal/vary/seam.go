package vary

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/outline"
)

const (
	// Two edges abut if they run against each other within seamSine, which is 1°, no further than
	// seamWidth apart, for seamLength units. Rounding could open a crack between them.
	seamSine, seamWidth, seamLength = 0.018, 1.0, 6
	// sameCoordinate bounds the noise between two numbers that the source means to be one.
	sameCoordinate = 1e-4
	// sealWidth is how far a piece is pushed across a seam, so that overlap removal surely joins the two.
	sealWidth = 0.15
)

// A seam is where two pieces only abut.
type seam struct {
	first, second int
	place         point
	// across is the direction there from the second into the first.
	across point
	// exact says that it is upright or level, with the very same coordinate on both sides. Those are rounded alike, and cannot part.
	exact bool
}

// seams returns the pairs of pieces that abut at half of the landmarks or more.
func (g *glyph) seams(landmarks []location, piecesAt func(location) ([]*piece, error)) ([]seam, error) {
	var found []seam
	var counts []int
	for _, at := range landmarks {
		pieces, err := piecesAt(at)
		if err != nil || len(pieces) < 2 {
			return nil, err
		}
		edges := make([]*boundary, len(pieces))
		for i, p := range pieces {
			if edges[i], err = g.edgeOf(p, at); err != nil {
				return nil, err
			}
			for j, other := range edges[:i] {
				s, ok := edges[i].abuts(other)
				if !ok {
					continue
				}
				n := slices.IndexFunc(found, func(s seam) bool { return s.first == j && s.second == i })
				if s.first, s.second = j, i; n < 0 {
					n, found, counts = len(found), append(found, s), append(counts, 0)
				}
				found[n].exact, counts[n] = found[n].exact && s.exact, counts[n]+1
			}
		}
	}
	var lasting []seam
	for n, s := range found {
		if 2*counts[n] >= len(landmarks) {
			lasting = append(lasting, s)
		}
	}
	return lasting, nil
}

// abuts returns a place where f runs along another boundary, with their ink on opposite sides.
func (f *boundary) abuts(other *boundary) (s seam, found bool) {
	if !f.box().Near(other.box(), seamWidth) {
		return s, false
	}
	shared := 0.0
	s.exact = true
	for _, c := range f.chords {
		length := c.along.Length()
		heading, reach := c.along.Scale(1/length), (length/2+seamWidth)*(length/2+seamWidth)
		other.within(c.from.Add(c.along.Scale(0.5)), &reach, func(i int) {
			o := &other.chords[i]
			if against := -heading.Dot(o.along); against <= 0 || math.Abs(heading.Cross(o.along)) > seamSine*against {
				return
			}
			end := heading.Dot(o.from.Sub(c.from))
			from, to := max(0, end+heading.Dot(o.along)), min(length, end)
			middle := c.from.Add(heading.Scale((from + to) / 2))
			apart := o.distance2(middle)
			square := min(math.Abs(c.along.X)+math.Abs(o.along.X), math.Abs(c.along.Y)+math.Abs(o.along.Y)) < sameCoordinate
			if from < to && apart < seamWidth*seamWidth {
				s.exact = s.exact && square && apart < sameCoordinate*sameCoordinate
				s.place, s.across, shared = middle, point{X: heading.Y, Y: -heading.X}, shared+to-from
			}
		})
	}
	return s, shared >= seamLength
}

// seal merges the parts that seams join, each into the first of them.
func seal(parts []*piece, seams []seam) []*piece {
	pieces, owners := slices.Clone(parts), make([]int, len(parts))
	for i := range owners {
		owners[i] = i
	}
	for _, s := range seams {
		if s.second >= len(parts) {
			continue
		}
		kept, dropped := min(owners[s.first], owners[s.second]), max(owners[s.first], owners[s.second])
		push := s.across.Scale(sealWidth)
		picture := flat(pieces[kept].picture).Plus(flat(parts[s.second].picture).Transformed(outline.Affine{XX: 1, YY: 1, TX: push.X, TY: push.Y}))
		if dropped != kept {
			picture, pieces[dropped] = picture.Plus(flat(pieces[dropped].picture)), nil
		}
		pieces[kept] = &piece{picture: picture}
		for i, owner := range owners {
			if owner == dropped {
				owners[i] = kept
			}
		}
	}
	return slices.DeleteFunc(pieces, func(p *piece) bool { return p == nil })
}
