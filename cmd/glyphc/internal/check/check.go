// Package check finds slips of the hand in a compiled font, and traces each to its source line.
package check

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/load"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
	"github.com/glyphc/glyphc/internal/inspect"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/internal/suggest"
)

// A Rule names a kind of finding, as an allow statement does.
type Rule string

// The rules.
const (
	Kink             Rule = "kink"
	AlmostLevel      Rule = "almost-level"
	NearMiss         Rule = "near-miss"
	Dent             Rule = "dent"
	UnevenStems      Rule = "uneven-stems"
	EmptyGlyph       Rule = "empty-glyph"
	BeyondMetrics    Rule = "beyond-metrics"
	UnanchoredMark   Rule = "unanchored-mark"
	MissingCharacter Rule = "missing-character"
	Unreadable       Rule = "unreadable"
	InvalidAxis      Rule = inspect.InvalidAxis
	ClashingNames    Rule = inspect.ClashingNames
	UnequalMetrics   Rule = "unequal-metrics"
	MissingLink      Rule = "missing-link"
)

func rules() []Rule {
	return []Rule{
		Kink, AlmostLevel, NearMiss, Dent, UnevenStems, EmptyGlyph, BeyondMetrics, UnanchoredMark, MissingCharacter, Unreadable,
		InvalidAxis, ClashingNames, UnequalMetrics, MissingLink,
	}
}

// Advisory reports whether a rule only warns, because what it finds may be meant.
func (r Rule) Advisory() bool { return r == Dent || r == UnevenStems || r == BuildWarning }

// A Finding is one rule broken at one place in a source.
type Finding struct {
	Rule Rule
	// Glyph is empty if the finding is about the whole font.
	Glyph string
	diag.Position
	Message string
	// Location is where in a variable font it was first seen. It is empty for the default.
	Location readback.Location
}

// Repeats reports whether two findings are of one rule at one place.
func (f Finding) Repeats(other Finding) bool {
	return f.Rule == other.Rule && f.Glyph == other.Glyph && f.Position == other.Position
}

type checker struct {
	font     *load.Font
	findings []Finding
	seen     map[site]bool
}

// A site has one finding at most, however many knots or locations repeat it.
type site struct {
	rule     Rule
	glyph    string
	position diag.Position
}

// Font checks a font that was compiled from a source. If the source allows a
// rule that there is not, or requires a set that there is not, the error is a diag.List.
func Font(ctx context.Context, font *load.Font) (findings []Finding, err error) {
	defer readback.Guard(&err)
	c := &checker{font: font, seen: map[site]bool{}}
	if faults := slices.Concat(c.unknownRules(), c.checkRequired()); len(faults) > 0 {
		return nil, faults
	}
	c.checkReadable()
	c.checkMarks()
	for _, location := range font.Extremes() {
		// A variable font's outlines overlap, and are interpolated only to within
		// a tolerance. Shapes are judged on the static font of the same location.
		static, err := font.Pinned(ctx, location)
		if err = cmp.Or(ctx.Err(), err); err != nil {
			return nil, err
		}
		for glyph := range c.glyphs(font, location, location) {
			glyph.checkEmpty()
			glyph.checkExtent()
		}
		checkShapes(c.glyphs(static, nil, location))
	}
	slices.SortStableFunc(c.findings, func(a, b Finding) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
	})
	return c.findings, nil
}

// report keeps a finding, unless it is a repeat or is allowed by the font or its glyph.
func (c *checker) report(finding Finding, glyphAllows []design.Allowance) {
	allows := func(allowance design.Allowance) bool { return Rule(allowance.Rule) == finding.Rule }
	at := site{finding.Rule, finding.Glyph, finding.Position}
	if !c.seen[at] && !slices.ContainsFunc(c.font.Report.Design.Allowed, allows) && !slices.ContainsFunc(glyphAllows, allows) {
		c.seen[at], c.findings = true, append(c.findings, finding)
	}
}

func (c *checker) unknownRules() (faults diag.List) {
	var names []string
	for _, rule := range rules() {
		names = append(names, string(rule))
	}
	allowances := slices.Clone(c.font.Report.Design.Allowed)
	for _, glyph := range c.font.Report.Design.Glyphs {
		allowances = append(allowances, glyph.Allowed...)
	}
	seen := map[design.Allowance]bool{}
	for _, allowance := range allowances {
		if slices.Contains(names, allowance.Rule) || seen[allowance] {
			continue
		}
		seen[allowance] = true
		hint := "there are " + strings.Join(names, ", ")
		if nearest := suggest.Nearest(allowance.Rule, names); nearest != "" {
			hint = fmt.Sprintf("did you mean %q?", nearest)
		}
		faults = append(faults, diagnose.Errorf(allowance.Position, "there is no rule %q to allow; %s", allowance.Rule, hint))
	}
	return faults
}
