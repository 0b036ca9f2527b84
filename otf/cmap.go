// https://learn.microsoft.com/typography/opentype/spec/cmap

package otf

import (
	"math"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// A span is consecutive characters that have consecutive glyphs.
type span struct{ first, last, glyph int }

// cmap has a 16-bit subtable, and a 32-bit one as well if that cannot hold every character.
func (f *font) cmap() ([]byte, error) {
	var spans []span
	for _, r := range f.runes {
		code, id := int(r), f.runeGlyphs[r]
		if n := len(spans) - 1; n >= 0 && code == spans[n].last+1 && id == spans[n].glyph+code-spans[n].first {
			spans[n].last = code
		} else {
			spans = append(spans, span{code, code, id})
		}
	}
	type record struct {
		platform, encoding int
		subtable           *pack.Table
	}
	basic, complete := segmentMapping(spans)
	records := []record{{0, 3, basic}, {3, 1, basic}}
	if !complete {
		full := segmentedCoverage(spans)
		records = []record{{0, 3, basic}, {0, 4, full}, {3, 1, basic}, {3, 10, full}}
	}
	var t pack.Table
	t.U16(0, len(records))
	for _, r := range records {
		t.U16(r.platform, r.encoding)
		t.Offset32(r.subtable)
	}
	return t.Bytes()
}

// A segment is a range of format 4: a span, or else a list of glyphs.
type segment struct {
	span
	glyphs []int
}

func (s segment) size() int { return 8 + 2*len(s.glyphs) }

// segments returns the segments for characters below U+FFFF. Adjoining spans
// become one list of glyphs where that is shorter.
func segments(spans []span) []segment {
	// A span of more characters costs less as a segment than as part of a list.
	const longestListed = 4
	listable := func(s span) bool { return s.last-s.first < longestListed }
	var out []segment
	for _, s := range spans {
		if s.last = min(s.last, math.MaxUint16-1); s.first > s.last {
			break
		}
		n := len(out) - 1
		if n < 0 || out[n].last+1 != s.first || !listable(s) || out[n].glyphs == nil && !listable(out[n].span) {
			out = append(out, segment{span: s})
			continue
		}
		if out[n].glyphs == nil {
			out[n].glyphs = out[n].appendGlyphs(nil)
		}
		out[n].last, out[n].glyphs = s.last, s.appendGlyphs(out[n].glyphs)
	}
	return out
}

func (s span) appendGlyphs(glyphs []int) []int {
	for code := s.first; code <= s.last; code++ {
		glyphs = append(glyphs, s.glyph+code-s.first)
	}
	return glyphs
}

// segmentMapping returns a format 4 subtable with as many of the characters as it can hold.
func segmentMapping(spans []span) (t *pack.Table, complete bool) {
	complete = len(spans) == 0 || spans[len(spans)-1].last < math.MaxUint16
	end := segment{span: span{math.MaxUint16, math.MaxUint16, 0}}
	all, size := segments(spans), 16+end.size()
	for i, s := range all {
		if size+s.size() > math.MaxUint16 {
			all, complete = all[:i], false
			break
		}
		size += s.size()
	}
	all = append(all, end)

	var ends, starts, deltas, offsets, glyphs pack.Buffer
	for i, s := range all {
		ends.U16(s.last)
		starts.U16(s.first)
		if s.glyphs == nil {
			deltas.U16(s.glyph - s.first)
			offsets.U16(0)
			continue
		}
		deltas.U16(0)
		offsets.U16(2*(len(all)-i) + len(glyphs))
		glyphs.U16(s.glyphs...)
	}
	ends.U16(0) // reserved
	t = new(pack.Table)
	t.U16(4, size, 0, 2*len(all))
	t.SearchHints(len(all), 2)
	for _, array := range []pack.Buffer{ends, starts, deltas, offsets, glyphs} {
		t.Append(array)
	}
	return t, complete
}

// segmentedCoverage returns a format 12 subtable.
func segmentedCoverage(spans []span) *pack.Table {
	var t pack.Table
	t.U16(12, 0)
	t.U32(16+12*len(spans), 0, len(spans))
	for _, s := range spans {
		t.U32(s.first, s.last, s.glyph)
	}
	return &t
}
