package model

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/glyphc/glyphc/compile/internal/glyphname"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/otf"
)

// addFeatures hands the feature texts on. Package otf parses them, once the font has all its glyphs and axes.
func (a *assembler) addFeatures() {
	texts := a.design.Features.Texts
	if len(texts) == 0 {
		return
	}
	f := otf.Features{Alias: a.alias, Scale: a.design.Features.Scale, At: otf.Location{}}
	for _, t := range texts {
		text := otf.FeatureText{Feature: t.Feature, Text: t.Text, Values: make(map[string]*otf.Value, len(t.Numbers))}
		for name, n := range t.Numbers {
			text.Values[name] = &otf.Value{Default: Round(n)}
		}
		f.Texts = append(f.Texts, text)
	}
	for _, axis := range a.design.Axes {
		f.Axes, f.At[axis.Tag] = append(f.Axes, otf.Axis{Tag: axis.Tag, Min: axis.Min, Default: axis.Default, Max: axis.Max}), axis.Value
	}
	if a.Report != nil {
		f.Report = func(e *otf.FeatureError) { a.Report(locateIn(texts[e.Text], e)) }
	}
	a.Font.Features = f
}

// alias lets a rule name a glyph in any way that a statement can.
func (a *assembler) alias(text string) (name string, known bool) {
	if key, err := glyphname.Parse(text); err == nil {
		if g := a.find(key); g != nil {
			return g.name, true
		}
	}
	return "", a.Incomplete
}

// locateIn turns a problem at an offset in a text into one at a line and a column.
func locateIn(t design.FeatureText, e *otf.FeatureError) *diag.Diagnostic {
	d := &diag.Diagnostic{Position: t.Position, Message: e.Reason, Warning: e.Warning}
	before := t.Text[:e.Offset]
	switch start := strings.LastIndexByte(before, '\n') + 1; {
	case t.Computed:
		d.Message = fmt.Sprintf("in the rule %.120q: %s", t.Text, e.Reason)
	case start == 0:
		d.Column += utf8.RuneCountInString(before)
	default:
		d.Line, d.Column = d.Line+strings.Count(before, "\n"), 1+utf8.RuneCountInString(before[start:])
		d.Text, _, _ = strings.Cut(t.Text[start:], "\n")
	}
	return d
}
