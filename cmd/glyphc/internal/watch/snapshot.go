package watch

import (
	"errors"
	"fmt"
	"hash/crc32"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/load"
	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/internal/specimen"
)

// A snapshot is the last good font and the latest news. Only moved changes once it is published.
type snapshot struct {
	// font may be a preview, and whole is the last that was not. They are nil until a build has made one.
	font, whole *load.Font
	// moved is the preview at the last location that the page has asked for.
	moved struct {
		sync.Mutex
		font *load.Font
		at   readback.Location
	}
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
	Checksum string `json:"checksum"`
	// Preview says that the font is static, and must be fetched again when a slider moves.
	Preview    bool              `json:"preview"`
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
	next := &snapshot{font: s.font, whole: s.whole, news: news{s.news.Font, []problem{}, build.Took.Milliseconds()}, superseded: make(chan struct{})}
	switch {
	case build.Preview:
		// The controls, and the warnings about the rest of the design space, stay until the whole font is ready.
		font := *s.news.Font
		font.Checksum, font.Preview, font.Characters, font.Parameters = checksum(build.Font), true, characters(build.Font), parameters(build.Font)
		next.font, next.news.Font = build.Font, &font
		next.moved.font, next.moved.at = build.Font, build.at
		next.news.Problems = slices.DeleteFunc(slices.Clone(s.news.Problems), func(p problem) bool { return !p.Warning })
		return next
	case build.Font.Data != nil:
		next.font, next.whole, next.news.Font = build.Font, build.Font, describe(build.Font)
	default:
		s.moved.Lock()
		next.moved.font, next.moved.at = s.moved.font, s.moved.at
		s.moved.Unlock()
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
	return &fontNews{
		Checksum: checksum(font), Family: font.Family, Style: font.Style,
		Characters: characters(font), Parameters: parameters(font), Controls: specimen.NewControls(font.Font, ""),
	}
}

func checksum(font *load.Font) string { return fmt.Sprintf("%08x", crc32.ChecksumIEEE(font.Data)) }

func characters(font *load.Font) string {
	var text strings.Builder
	for _, glyph := range font.Glyphs {
		text.WriteString(string(glyph.Runes))
	}
	return text.String()
}

func parameters(font *load.Font) []specimen.Slider {
	sliders := []specimen.Slider{}
	for _, p := range font.Report.Design.Parameters {
		least, most := reach(p)
		sliders = append(sliders, specimen.Slider{
			Key: p.Name, Name: p.Name, Min: min(least, p.Value), Default: p.Default, Max: max(most, p.Value), Value: p.Value,
		})
	}
	return sliders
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
