package otf_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
)

func TestFaultsAreNamed(t *testing.T) {
	weight := []otf.Axis{{Tag: "wght", Min: 100, Default: 400, Max: 900}}
	bold := otf.Location{"wght": 900}
	of := func(name string) []otf.Component { return []otf.Component{{Glyph: name, Transform: shift(0, 0)}} }
	for _, c := range []struct {
		glyph, want string
		spoil       func(f *otf.Font, b *otf.Glyph)
	}{
		{"b", "coordinate 39000", func(_ *otf.Font, b *otf.Glyph) { b.Outline = box(39000, 0, 40000, 1) }},
		{"b", "40000 units across", func(_ *otf.Font, b *otf.Glyph) { b.Outline = box(-20000, 0, 20000, 1) }},
		{"b", "advance, -1,", func(_ *otf.Font, b *otf.Glyph) { b.Advance = -1 }},
		{"b", "advance, 70000,", func(_ *otf.Font, b *otf.Glyph) { b.Advance = 70000 }},
		{"b", "70000 points", func(_ *otf.Font, b *otf.Glyph) { b.Outline = polygon(make([]outline.GridPoint, 70000)...) }},
		{"b", `anchor "top"`, func(_ *otf.Font, b *otf.Glyph) { b.Anchors = []otf.Anchor{{Name: "top", Y: 40000}} }},
		{"b", `belongs to glyph "a"`, func(_ *otf.Font, b *otf.Glyph) { b.Runes = []rune{'a'} }},
		{"b", "U+D800", func(_ *otf.Font, b *otf.Glyph) { b.Runes = []rune{0xD800} }},
		{"a", "two glyphs", func(_ *otf.Font, b *otf.Glyph) { b.Name = "a" }},
		{"b", `"c" is not in the font`, func(_ *otf.Font, b *otf.Glyph) { b.Components = of("c") }},
		{"a", "component of itself", func(f *otf.Font, b *otf.Glyph) { f.Glyphs[0].Components, b.Components = of("b"), of("a") }},
		{"b", "transform", func(_ *otf.Font, b *otf.Glyph) { b.Components = of("a"); b.Components[0].Transform.XX = math.NaN() }},
		{"b", "coordinate 32850", func(_ *otf.Font, b *otf.Glyph) { b.Components = of("a"); b.Components[0].Transform.TX = 32700 }},
		{"b", "with its components", func(_ *otf.Font, b *otf.Glyph) { b.Components = slices.Repeat(of("a"), 20000) }},
		{"c", "a kern names it", func(f *otf.Font, _ *otf.Glyph) { f.Kerns = []otf.Kern{kern("a", "c", 1)} }},
		{"b", "40000 units", func(f *otf.Font, _ *otf.Glyph) { f.Kerns = []otf.Kern{kern("b", "a", 40000)} }},
		{"g65534", "at most 65535", func(f *otf.Font, _ *otf.Glyph) {
			f.Glyphs = make([]otf.Glyph, 65535)
			for i := range f.Glyphs {
				f.Glyphs[i].Name = numbered(i)
			}
		}},
		{"b", "at wght=900: its contours", func(f *otf.Font, b *otf.Glyph) { f.Axes, b.Masters = weight, []otf.Master{{At: bold}} }},
		{"b", `no axis "wght"`, func(_ *otf.Font, b *otf.Glyph) { b.Masters = []otf.Master{{At: bold}} }},
		{"b", "same location", func(f *otf.Font, b *otf.Glyph) { f.Axes, b.Masters = weight, []otf.Master{{Drawing: b.Drawing}} }},
		{"b", "swapped in and swapped out", func(f *otf.Font, _ *otf.Glyph) {
			f.Axes, f.Swaps = weight, []otf.Swap{{From: "a", To: "b"}, {From: "b", To: "a"}}
		}},
		{"", "em of 0", func(f *otf.Font, _ *otf.Glyph) { f.Em = 0 }},
		{"", "no family name", func(f *otf.Font, _ *otf.Glyph) { f.Family = " " }},
		{"", `version "beta"`, func(f *otf.Font, _ *otf.Glyph) { f.Version = "beta" }},
		{"", `vendor "toolong"`, func(f *otf.Font, _ *otf.Glyph) { f.Vendor = "toolong" }},
		{"", "the ascender: 40000", func(f *otf.Font, _ *otf.Glyph) { f.Metrics.Ascender = &otf.Value{Default: 40000} }},
		{"", "32767 characters", func(f *otf.Font, _ *otf.Glyph) { f.License = strings.Repeat("x", 40000) }},
		{"", `feature "ligatures"`, func(f *otf.Font, _ *otf.Glyph) {
			f.Substitutions = []otf.Substitution{{Feature: "ligatures", From: words("a"), To: "b"}}
		}},
		{"", "wght = 950", func(f *otf.Font, _ *otf.Glyph) {
			f.Axes, f.Instances = weight, []otf.Instance{{At: otf.Location{"wght": 950}}}
		}},
	} {
		f := plainFont("a b")
		c.spoil(f, &f.Glyphs[1])
		_, err := otf.EncodeTTF(f)
		glyph := ""
		if fault, ok := errors.AsType[*otf.GlyphError](err); ok {
			glyph = fault.Glyph
		}
		if err == nil || glyph != c.glyph || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q about glyph %q", err, c.want, c.glyph)
		}
	}
}

func TestLimitsOfCFF(t *testing.T) {
	f := plainFont("a")
	zigzag := make([]outline.GridPoint, 30000)
	for i := range zigzag {
		zigzag[i] = point(i, i%2*2000)
	}
	f.Glyphs[0].Outline = polygon(zigzag...)
	if _, err := otf.EncodeOTF(f); err == nil || !strings.Contains(err.Error(), `glyph "a": its outline takes more`) {
		t.Errorf("got %v for a long charstring", err)
	}
	if _, err := otf.EncodeOTF(variableFont()); err == nil {
		t.Error("a variable font was written as CFF")
	}
}
