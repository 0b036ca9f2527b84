package interp

import (
	"math"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// A component is no part of currentpicture, so nothing erases it. To warn where the source
// may think otherwise, we work out what would have been erased, had the component been ink.

const (
	// maxFollowed bounds the components, and the culls after them, that are followed in one glyph.
	maxFollowed = 16
	// everywhere, in units, is beyond any font's ink.
	everywhere = math.MaxInt16
)

// A pictureHistory holds currentpicture as it was at each component, and at each cull after the first of those.
type pictureHistory struct {
	components []placedOver
	culls      []pastCull
}

type placedOver struct {
	picture ink.Picture
	// firstCull is the index of the next cull.
	firstCull int
}

type pastCull struct {
	picture ink.Picture
	apply   func(ink.Picture) ink.Picture
}

func (h *pictureHistory) noteComponent(current value) {
	if len(h.components) < maxFollowed {
		over := placedOver{firstCull: len(h.culls)}
		if current.is(pictureKind) {
			over.picture = current.picture()
		}
		h.components = append(h.components, over)
	}
}

func (h *pictureHistory) noteCull(picture ink.Picture, apply func(ink.Picture) ink.Picture) {
	if len(h.culls) < maxFollowed {
		h.culls = append(h.culls, pastCull{picture, apply})
	}
}

// erased returns where component i would not have lasted until the glyph's final picture. It puts ink everywhere
// in the component's place, and replays the culls. What was drawn between two of those is the difference of their pictures.
func (h *pictureHistory) erased(i int, final ink.Picture) ink.Picture {
	last, culls := h.components[i].picture, h.culls[h.components[i].firstCull:]
	if last == final && len(culls) == 0 {
		return ink.Picture{}
	}
	const far = everywhere
	c := outline.Segment{{X: -far, Y: -far}, {X: far, Y: -far}, {X: far, Y: far}, {X: -far, Y: far}}
	plane := ink.Picture{}.Fill(outline.Path{Segments: []outline.Segment{c[0:2], c[1:3], c[2:4]}}, ink.Pen{}, 1)
	replayed := last.Plus(plane)
	drawUpTo := func(picture ink.Picture) {
		if picture != last {
			replayed = replayed.Plus(picture).Plus(last.Negated())
		}
	}
	for _, cull := range culls {
		drawUpTo(cull.picture)
		replayed, last = cull.apply(replayed), cull.apply(cull.picture)
	}
	drawUpTo(final)
	return plane.Plus(replayed.Culled(1, math.MaxInt32, true, -1))
}
