package compile

import (
	"errors"
	"fmt"
	"slices"

	"github.com/glyphc/glyphc/internal/charset"
	"github.com/glyphc/glyphc/otf"
)

// parseSubset returns the characters of Options.Subset in order, or nil for the whole font.
func parseSubset(list string) ([]rune, error) {
	if list == "" {
		return nil, nil
	}
	characters, err := charset.Parse(list)
	if err != nil {
		return nil, fmt.Errorf("in the subset: %w", err)
	}
	if len(characters) == 0 {
		return nil, errors.New("the subset names no character")
	}
	return characters, nil
}

// applySubset limits a font to the caller's characters, and the two spaces that every font has.
func (c *compiler) applySubset(font *otf.Font) error {
	if c.subset == nil {
		return nil
	}
	wanted := func(r rune) bool { _, ok := slices.BinarySearch(c.subset, r); return ok }
	if !slices.ContainsFunc(font.Glyphs, func(g otf.Glyph) bool { return slices.ContainsFunc(g.Runes, wanted) }) {
		return fmt.Errorf("the font has no character of the subset %.40q", c.Subset)
	}
	font.Subset = append(slices.Clip(c.subset), ' ', '\u00A0')
	return nil
}
