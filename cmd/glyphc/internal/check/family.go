package check

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/load"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/internal/stylename"
)

// A Member is what the family rules need to know of one font.
type Member struct {
	family, file string
	em           float64
	axes         []readback.Axis
	styles       []style
	info         design.Info
	allowed      []design.Allowance
}

// A style is a named instance of a font, or its default.
type style struct {
	design.Instance
	readback.Metrics
	font *Member
}

// NewMember reads a font that was compiled from a source.
func NewMember(font *load.Font) *Member {
	run := font.Report.Design
	m := &Member{family: font.Family, file: font.Report.Main, em: font.Em, axes: font.Axes, info: run.Info, allowed: run.Allowed}
	for _, instance := range font.Report.Styles {
		m.styles = append(m.styles, style{instance, font.At(instance.Location).Metrics, m})
	}
	return m
}

// Warnings parts a build's warnings into those that break a rule, and the others.
func Warnings(font *load.Font) (findings []Finding, others diag.List) {
	for _, w := range font.Warnings {
		if rule, ok := font.Report.Rules[w]; ok {
			findings = append(findings, Finding{Rule: Rule(rule), Position: w.Position, Message: w.Message})
		} else {
			others = append(others, w)
		}
	}
	return findings, others
}

// Families checks the fonts of each family against each other.
func Families(members []*Member) []Finding {
	byName := map[string]*family{}
	for _, m := range members {
		if byName[m.family] == nil {
			byName[m.family] = new(family)
		}
		f := byName[m.family]
		f.fonts, f.styles = append(f.fonts, m), append(f.styles, m.styles...)
	}
	var findings []Finding
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		f := byName[name]
		f.checkNames()
		f.checkMetrics()
		f.checkLinks()
		f.checkAxes()
		findings = append(findings, f.findings...)
	}
	return findings
}

type family struct {
	fonts    []*Member
	styles   []style
	findings []Finding
}

func (f *family) reportf(rule Rule, s style, format string, args ...any) {
	if !slices.ContainsFunc(s.font.allowed, func(a design.Allowance) bool { return Rule(a.Rule) == rule }) {
		f.findings = append(f.findings, Finding{Rule: rule, Position: s.Position, Message: fmt.Sprintf(format, args...)})
	}
}

// seenFrom names a style for a finding about another.
func (s style) seenFrom(other style) string {
	if s.font.file == other.font.file {
		return fmt.Sprintf("%q", s.Name)
	}
	return fmt.Sprintf("%q of %s", s.Name, s.font.file)
}

// A slot is a place in a family of four. Its group has the same words in any order.
type slot struct {
	group        string
	bold, italic bool
}

func (s style) slot() slot {
	link := stylename.LinkOf(s.Name)
	words := stylename.Words(link.Group)
	for i, word := range words {
		words[i] = strings.ToLower(stylename.PostScriptWord(word))
	}
	slices.Sort(words)
	return slot{strings.Join(words, " "), link.Bold, link.Italic}
}

// checkNames finds styles of which only one can be installed. The build has warned of like names within one font.
func (f *family) checkNames() {
	taken := map[slot]style{}
	for _, s := range f.styles {
		earlier, clash := taken[s.slot()]
		if !clash {
			taken[s.slot()] = s
		} else if earlier.font != s.font || !strings.EqualFold(stylename.PostScriptWord(earlier.Name), stylename.PostScriptWord(s.Name)) {
			link := stylename.LinkOf(s.Name)
			f.reportf(ClashingNames, s, "%q and %s are both the %s of %q", s.Name, earlier.seenFrom(s), link.Style(), link.Family(s.font.family))
		}
	}
}

// checkMetrics reports the first style that differs in each vertical metric. One that no source states is left to the release.
func (f *family) checkMetrics() {
	first := f.styles[0]
	if i := slices.IndexFunc(f.styles, func(s style) bool { return s.font.em != first.font.em }); i >= 0 {
		s := f.styles[i]
		f.reportf(UnequalMetrics, s, "the em is %v in %q, but %v in %s", s.font.em, s.Name, first.font.em, first.seenFrom(s))
		return
	}
	for _, metric := range []struct {
		name string
		of   func(style) (value float64, stated *float64)
	}{
		{"ascender", func(s style) (float64, *float64) { return s.Ascender, s.font.info.Ascender }},
		{"descender", func(s style) (float64, *float64) { return s.Descender, s.font.info.Descender }},
		{"line gap", func(s style) (float64, *float64) { return s.LineGap, s.font.info.LineGap }},
	} {
		if !slices.ContainsFunc(f.styles, func(s style) bool { _, stated := metric.of(s); return stated != nil }) {
			continue
		}
		want, _ := metric.of(first)
		for _, s := range f.styles {
			if got, _ := metric.of(s); got != want {
				f.reportf(UnequalMetrics, s, "the %s is %.0f in %q, but %.0f in %s", metric.name, got, s.Name, want, first.seenFrom(s))
				break
			}
		}
	}
}

// checkLinks finds a bold or an italic with no regular to be reached from. A font that is checked
// alone, and is italic throughout or has one style, is taken to have its companions elsewhere.
func (f *family) checkLinks() {
	upright := slices.ContainsFunc(f.styles, func(s style) bool { return !s.slot().italic })
	if len(f.fonts) == 1 && (!upright || len(f.styles) == 1) {
		return
	}
	settled := map[string]bool{}
	for _, s := range f.styles {
		if at := s.slot(); !at.bold && !at.italic {
			settled[at.group] = true
		}
	}
	for _, s := range f.styles {
		if group := s.slot().group; !settled[group] {
			settled[group] = true
			f.reportf(MissingLink, s, "no Bold or Italic button leads to %q, as the family has no %q", s.Name, stylename.Join(stylename.LinkOf(s.Name).Group))
		}
	}
}

// checkAxes finds a variable italic that cannot follow its roman to every location.
func (f *family) checkAxes() {
	isItalic := func(m *Member) bool {
		return !slices.ContainsFunc(m.styles, func(s style) bool { return !s.slot().italic })
	}
	for _, italic := range f.fonts {
		own := italic.styles[0]
		i := slices.IndexFunc(f.styles, func(s style) bool { return !isItalic(s.font) && s.slot().group == own.slot().group })
		if i < 0 || !isItalic(italic) || len(italic.axes) == 0 {
			continue
		}
		if roman := f.styles[i].font; len(roman.axes) > 0 && ranges(italic.axes) != ranges(roman.axes) {
			f.reportf(MissingLink, own, "this italic has %s, but its roman, %s, has %s", ranges(italic.axes), roman.file, ranges(roman.axes))
		}
	}
}

func ranges(axes []readback.Axis) string {
	var list []string
	for _, a := range axes {
		list = append(list, fmt.Sprintf("%s from %v to %v", a.Tag, a.Min, a.Max))
	}
	slices.Sort(list)
	return strings.Join(list, " and ")
}
