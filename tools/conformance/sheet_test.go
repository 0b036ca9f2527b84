package main

import (
	"image"
	"testing"

	"github.com/go-text/typesetting/font/opentype"
)

func TestOffIsTheLargestSquareOfDisagreement(t *testing.T) {
	var square []opentype.Segment
	for _, corner := range []opentype.SegmentPoint{{X: -10, Y: -10}, {X: 30, Y: -10}, {X: 30, Y: 30}, {X: -10, Y: 30}} {
		square = append(square, opentype.Segment{Op: opentype.SegmentOpLineTo, Args: [3]opentype.SegmentPoint{corner}})
	}
	square[0].Op = opentype.SegmentOpMoveTo
	if got := countPoints(square); got != 4 {
		t.Errorf("a square has %d points", got)
	}
	var s sheet
	for theirs, want := range map[image.Rectangle]int{
		image.Rect(-10, -10, 30, 30): 0,
		image.Rect(-10, -10, 33, 30): 3,
		image.Rect(-10, -5, 30, 31):  5,
		image.Rect(50, 50, 52, 52):   40,
	} {
		var runs []image.Rectangle
		for y := theirs.Min.Y; y < theirs.Max.Y; y++ {
			runs = append(runs, image.Rect(theirs.Min.X, y, theirs.Max.X, y+1))
		}
		if s.draw(runs, square); s.off() != want {
			t.Errorf("against %v: off %d, want %d", theirs, s.off(), want)
		}
	}
}

func TestThresholds(t *testing.T) {
	for sum, want := range map[totals]bool{
		{fonts: 2, built: 2, glyphs: 1000, missed: 10, far: 1}: true,
		{fonts: 2, built: 2, glyphs: 1000, missed: 11}:         false,
		{fonts: 2, built: 2, glyphs: 1000, missed: 2, far: 2}:  false,
		{fonts: 2, built: 1, glyphs: 1000}:                     false,
	} {
		if sum.pass() != want {
			t.Errorf("%v: pass is %v", sum, !want)
		}
	}
}
