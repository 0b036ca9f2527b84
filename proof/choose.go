package proof

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/glyphc/glyphc/internal/charset"
	"github.com/glyphc/glyphc/internal/readback"
)

// choose returns the glyphs that a list names, each once, in its order.
func choose(font *readback.Font, list string) ([]int, error) {
	items := strings.FieldsFunc(list, func(r rune) bool { return r == ',' || unicode.IsSpace(r) })
	if len(items) == 0 && list != "" {
		items = []string{list}
	}
	var chosen []int
	seen := map[int]bool{}
	for _, item := range items {
		ids, err := glyphsOf(font, item)
		if err != nil {
			return nil, err
		}
		for _, id := range ids {
			if !seen[id] {
				seen[id], chosen = true, append(chosen, id)
			}
		}
	}
	return chosen, nil
}

func glyphsOf(font *readback.Font, item string) (ids []int, err error) {
	if id, ok := font.Named(item); ok {
		return []int{id}, nil
	}
	if item == "all" {
		return firstGlyphs(font, len(font.Glyphs)), nil
	}
	if span, ok := charset.ParseRange(item); ok {
		for r := span.First; r <= span.Last; r++ {
			if id, ok := font.Lookup(r); ok {
				ids = append(ids, id)
			}
		}
		if len(ids) == 0 {
			return nil, fmt.Errorf("the font has no glyph for %s", item)
		}
		return ids, nil
	}
	for _, r := range norm.NFC.String(item) {
		id, ok := font.Lookup(r)
		if !ok && string(r) == item {
			return nil, fmt.Errorf("the font has no glyph for %q", item)
		} else if !ok {
			return nil, fmt.Errorf("the font has no glyph named %q, and none for its character %q", item, r)
		}
		ids = append(ids, id)
	}
	return ids, nil
}

func firstGlyphs(font *readback.Font, limit int) []int {
	ids := make([]int, min(len(font.Glyphs), limit))
	for id := range ids {
		ids[id] = id
	}
	return ids
}

// viewed returns the glyphs to show large. Without a list, a web page has room
// for an alphabet or two, and the other formats for a few telling letters.
func (p *proof) viewed() []int {
	if p.chosen != nil {
		return p.chosen
	}
	switch p.Format {
	case PDF:
		return p.firstInked(tellingLetters, 6)
	case HTML:
		return p.firstInked("", 160)
	}
	return p.firstInked(tellingLetters, 2)
}

// tellingLetters say most about a design.
const tellingLetters = "aRgSe&O"

// firstInked returns some glyphs that have ink, starting with those of some characters.
func (p *proof) firstInked(favourites string, limit int) []int {
	var candidates, ids []int
	for _, r := range favourites {
		if id, ok := p.font.Lookup(r); ok {
			candidates = append(candidates, id)
		}
	}
	seen := map[int]bool{0: true}
	for _, id := range append(candidates, firstGlyphs(p.font, len(p.font.Glyphs))...) {
		if len(ids) < limit && !seen[id] && !p.face.symbol(id).Bounds.Empty() {
			seen[id], ids = true, append(ids, id)
		}
	}
	return ids
}
