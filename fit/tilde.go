package fit

import "github.com/glyphc/glyphc/outline"

func (c *chain) fitTildes(segments []outline.Segment) *KnotError {
	for i, s := range segments {
		if s == nil && c.isKind(i, Tilde) {
			return errorAt(i, "`~` is not available yet (%g)", c.spacing.beta1(1))
		}
	}
	return nil
}
