package interp

import (
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// A tracedPicture is a picture that knows the paths it was made from, so that a
// proof shows them where it is finally put. There are none unless Options.Skeletons is set.
type tracedPicture struct {
	ink.Picture
	skeleton []design.Stroke
}

func (*tracedPicture) isObject() {}

func (v *value) skeleton() []design.Stroke {
	if p, ok := v.ref.(*tracedPicture); ok {
		return p.skeleton
	}
	return nil
}

// newTracedPicture is newPicture, with the skeletons of what it was made from.
func (m *machine) newTracedPicture(p ink.Picture, skeletons ...[]design.Stroke) value {
	v := m.newPicture(p)
	if !m.opts.Skeletons {
		return v
	}
	if skeleton := slices.Concat(skeletons...); len(skeleton) > 0 {
		m.spend(len(skeleton) * stepsPerSegment)
		v.ref = &tracedPicture{p, skeleton}
	}
	return v
}

// keepSkeleton adds paths to those of the glyph.
func (m *machine) keepSkeleton(strokes ...design.Stroke) {
	m.spend(len(strokes) * stepsPerSegment)
	m.skeleton = append(m.skeleton, strokes...)
}

func (m *machine) transformedSkeleton(skeleton []design.Stroke, a outline.Affine) []design.Stroke {
	skeleton = slices.Clone(skeleton)
	for i, s := range skeleton {
		m.spend(len(s.Path.Segments) * stepsPerSegment)
		skeleton[i].Path = s.Path.Transformed(a)
	}
	return skeleton
}
