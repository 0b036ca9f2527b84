package proof

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
)

// merged joins the labels that name one point.
func merged(labels []Label) []Label {
	const samePoint, longest = 0.5, 18
	var distinct []Label
	for _, label := range labels {
		i := slices.IndexFunc(distinct, func(other Label) bool { return other.At.Sub(label.At).Length() < samePoint })
		if i < 0 {
			distinct = append(distinct, label)
		} else if distinct[i].Text != label.Text {
			distinct[i].Text += ", " + label.Text
		}
	}
	for i := range distinct {
		distinct[i].Text = clip(distinct[i].Text, longest)
	}
	return distinct
}

func (p *panel) isTaken(box geom.Box) bool { return slices.ContainsFunc(p.taken, box.Overlaps) }

// paintLabels puts each label in the first free place around its point, trying
// the side away from the middle of the glyph first. One with no place is left out.
func (p *panel) paintLabels(style style, labels []Label) {
	for _, label := range labels {
		at := p.view.Apply(label.At)
		if !p.frame.Contains(geom.NoBox().With(at)) {
			continue
		}
		width, height := style.width(label.Text), 0.8*style.size
		away := at.Sub(p.frame.Centre())
		const eighth = math.Pi / 4
		// Diagonals come first, since most strokes pass their knots level or upright.
		first := eighth + 2*eighth*math.Floor(math.Atan2(away.Y, away.X)/(2*eighth))
		for try, turn := range []float64{0, 2, -2, 4, 1, -1, 3, -3, 0, 2, -2, 4} {
			gap := 5.0
			if try >= 8 {
				gap = 10
			}
			sin, cos := math.Sincos(first + turn*eighth)
			side := outline.Point{X: math.Round(cos), Y: math.Round(sin)}
			box := geom.Rect(at.X+side.X*(gap+width/2)-width/2, at.Y+side.Y*(gap+height/2)-height/2, width, height)
			if p.frame.Contains(box) && !p.isTaken(box) {
				style.left(&p.drawing, box.Min.X, box.Max.Y-0.5, label.Text, width+1)
				p.taken = append(p.taken, box.Grown(1))
				break
			}
		}
	}
}
