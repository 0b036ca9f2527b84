package check

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/go-text/typesetting/harfbuzz"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/charset"
	"github.com/glyphc/glyphc/internal/diagnose"
)

// maxNamed is how many missing characters a finding spells out.
const maxNamed = 12

// checkRequired reports the characters that require statements miss, and returns the statements that make no sense.
func (c *checker) checkRequired() (faults diag.List) {
	for _, set := range c.font.Report.Design.Required {
		runes, err := charset.Parse(set.Text)
		if err != nil {
			faults = append(faults, diagnose.Errorf(set.Position, "%v", err))
		}
		missing := slices.DeleteFunc(runes, func(r rune) bool {
			_, ok := c.font.Lookup(r)
			return ok
		})
		if len(missing) == 0 {
			continue
		}
		var names []string
		for _, r := range missing[:min(len(missing), maxNamed)] {
			names = append(names, fmt.Sprintf("%#U", r))
		}
		message := fmt.Sprintf("%.40q needs %s", set.Text, strings.Join(names, ", "))
		if len(missing) > maxNamed {
			message += fmt.Sprintf(" and %d more", len(missing)-maxNamed)
		}
		c.report(Finding{Rule: MissingCharacter, Position: set.Position, Message: message}, nil)
	}
	return faults
}

// checkMarks finds marks that the font's tables attach to no glyph.
func (c *checker) checkMarks() {
	face := c.font.At(nil)
	attached := map[string]bool{}
	for base := range face.Glyphs {
		for mark := range face.Attachments(base) {
			attached[face.Glyphs[mark].Name] = true
		}
	}
	for g := range c.glyphs(c.font, nil, nil) {
		// A classic source cannot give anchors.
		if attached[g.Name] || g.source.Key == "" || slices.ContainsFunc(g.Runes, harfbuzz.IsDefaultIgnorable) {
			continue
		}
		own := slices.IndexFunc(g.source.Anchors, func(a design.Anchor) bool { return strings.HasPrefix(a.Name, "_") })
		switch {
		case !g.is(unicode.Mn, unicode.Me):
		case own < 0:
			g.reportf(UnanchoredMark, g.source.Position, `the mark has no anchor of its own, such as "_top", so it cannot attach`)
		default:
			anchor := g.source.Anchors[own]
			g.reportf(UnanchoredMark, anchor.Position, "no glyph has an anchor %q for the mark to attach to", anchor.Name[1:])
		}
	}
}

// checkReadable has a second reader load every glyph, and agree with the first on its character.
func (c *checker) checkReadable() {
	for _, table := range c.font.Unread {
		c.report(Finding{Rule: Unreadable, Position: diag.Position{File: c.font.Report.Read[0]}, Message: "go-text cannot read the table " + table}, nil)
	}
	font, err := sfnt.Parse(c.font.Data)
	if err != nil {
		c.report(Finding{Rule: Unreadable, Position: diag.Position{File: c.font.Report.Main}, Message: err.Error()}, nil)
		return
	}
	var buffer sfnt.Buffer
	for g := range c.glyphs(c.font, nil, nil) {
		id, _ := c.font.Named(g.Name)
		if _, err := font.LoadGlyph(&buffer, sfnt.GlyphIndex(id), fixed.I(1), nil); err != nil {
			g.reportf(Unreadable, g.source.Position, "%v", err)
		}
		for _, r := range g.Runes {
			if index, err := font.GlyphIndex(&buffer, r); err != nil || int(index) != id {
				g.reportf(Unreadable, g.source.Position, "two readers disagree on the glyph for %U", r)
			}
		}
	}
}
