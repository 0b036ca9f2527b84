package watch

import (
	"errors"
	"fmt"
	"hash/crc32"
	"math"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/load"
	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/internal/specimen"
)

// A snapshot is the last good font and the latest news. It does not change once published.
type snapshot struct {
	// font is nil until a build has made one.
	font *load.Font
	news news
	// superseded is closed when there is a later snapshot.
	superseded chan struct{}
}

// news is what the page is told after each build.
type news struct {
	Font         *fontNews `json:"font"`
	Problems     []problem `json:"problems"`
	Milliseconds int64     `json:"milliseconds"`
}

type fontNews struct {
	// Checksum changes when the font's bytes do.
	Checksum   string            `json:"checksum"`
	Family     string            `json:"family"`
	Style      string            `json:"style"`
	Characters string            `json:"characters"`
	Parameters []specimen.Slider `json:"parameters"`
	specimen.Controls
}

type problem struct {
	Headline string `json:"headline"`
	Detail   string `json:"detail"`
	Warning  bool   `json:"warning"`
}

func firstSnapshot() *snapshot { return &snapshot{superseded: make(chan struct{})} }

// after returns the snapshot that a build leads to.
func (s *snapshot) after(build Build) *snapshot {
	next := &snapshot{s.font, news{s.news.Font, []problem{}, build.Took.Milliseconds()}, make(chan struct{})}
	if build.Font.Data != nil {
		next.font, next.news.Font = build.Font, describe(build.Font)
	}
	faults, ok := errors.AsType[compile.Diagnostics](build.Err)
	if !ok && build.Err != nil {
		next.news.Problems = append(next.news.Problems, problem{Headline: build.Err.Error()})
	}
	for _, d := range slices.Concat(faults, build.Font.Warnings) {
		next.news.Problems = append(next.news.Problems, problem{d.Error(), d.Detail(), d.Warning})
	}
	return next
}

func describe(font *load.Font) *fontNews {
	news := &fontNews{
		Checksum: fmt.Sprintf("%08x", crc32.ChecksumIEEE(font.Data)), Family: font.Family, Style: font.Style,
		Parameters: []specimen.Slider{}, Controls: specimen.NewControls(font.Font, ""),
	}
	var characters strings.Builder
	for _, glyph := range font.Glyphs {
		characters.WriteString(string(glyph.Runes))
	}
	news.Characters = characters.String()
	for _, p := range font.Report.Design.Parameters {
		least, most := reach(p)
		news.Parameters = append(news.Parameters, specimen.Slider{
			Key: p.Name, Name: p.Name, Min: min(least, p.Value), Default: p.Default, Max: max(most, p.Value), Value: p.Value,
		})
	}
	return news
}

// reach returns a parameter's range, or if it has none, from nothing to twice its default.
func reach(p design.Parameter) (least, most float64) {
	const aroundZero = 100
	switch {
	case p.Min != p.Max:
		return p.Min, p.Max
	case p.Default == 0:
		return -aroundZero, aroundZero
	}
	return p.Default - math.Abs(p.Default), p.Default + math.Abs(p.Default)
}
