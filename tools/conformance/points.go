package main

import (
	"bytes"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/font/opentype/tables"
)

// A compiled font is one of ours, read back from its bytes.
type compiled struct {
	*font.Face
	glyf tables.Glyf // nil in a CFF font
}

func readCompiled(data []byte) (compiled, error) {
	face, err := font.ParseTTF(bytes.NewReader(data))
	if err != nil {
		return compiled{}, err
	}
	loader, err := opentype.NewLoader(bytes.NewReader(data))
	if err != nil || !loader.HasTable(opentype.MustNewTag("glyf")) {
		return compiled{Face: face}, err
	}
	table := func(tag string) []byte {
		raw, _ := loader.RawTable(opentype.MustNewTag(tag))
		return raw
	}
	// The face has been made from these two, so they are sound.
	head, _, _ := tables.ParseHead(table("head"))
	maxp, _, _ := tables.ParseMaxp(table("maxp"))
	offsets, err := tables.ParseLoca(table("loca"), int(maxp.NumGlyphs), head.IndexToLocFormat == 1)
	if err != nil {
		return compiled{}, err
	}
	glyf, err := tables.ParseGlyf(table("glyf"), offsets)
	return compiled{face, glyf}, err
}

// points counts what the font stores of a glyph, so none that TrueType implies.
func (c compiled) points(id font.GID, segments []opentype.Segment) int {
	if c.glyf == nil {
		return countPoints(segments)
	}
	simple, _ := c.glyf[id].Data.(tables.SimpleGlyph)
	return len(simple.Points)
}

// countPoints counts the start of a contour once, though its last edge may end there.
func countPoints(segments []opentype.Segment) int {
	count := 0
	var start opentype.SegmentPoint
	for i, segment := range segments {
		points := segment.ArgsSlice()
		count += len(points)
		switch isLast := i+1 == len(segments) || segments[i+1].Op == opentype.SegmentOpMoveTo; {
		case segment.Op == opentype.SegmentOpMoveTo:
			start = points[0]
		case isLast && points[len(points)-1] == start:
			count--
		}
	}
	return count
}
