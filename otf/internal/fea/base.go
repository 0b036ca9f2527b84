// https://learn.microsoft.com/typography/opentype/spec/base

package fea

import (
	"maps"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/otf/internal/layout"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

// A baseAxis is the baselines for one direction of text.
type baseAxis struct {
	// tags are as written, which is the order of each script's coordinates.
	tags    []string
	scripts map[string]*baseScript
}

type baseScript struct {
	values *pack.Table
	// extents are the MinMax tables, by language.
	extents map[string]*pack.Table
}

func (a *baseAxis) script(tag string) *baseScript {
	if a.scripts[tag] == nil {
		a.scripts[tag] = &baseScript{extents: map[string]*pack.Table{}}
	}
	return a.scripts[tag]
}

func (p *parser) baseTable(tag token) {
	if p.file.BASE != nil {
		p.fail(tag, "the table BASE is already given")
	}
	axes := map[string]*baseAxis{}
	p.namedBraces(tag, func() {
		t := p.keyword("a statement of BASE", "HorizAxis.BaseTagList HorizAxis.BaseScriptList HorizAxis.MinMax VertAxis.BaseTagList VertAxis.BaseScriptList VertAxis.MinMax")
		direction, statement, _ := strings.Cut(t.Text, ".")
		if axes[direction] == nil {
			axes[direction] = &baseAxis{scripts: map[string]*baseScript{}}
		}
		switch a := axes[direction]; statement {
		case "BaseTagList":
			p.baselineTags(a, t)
		case "BaseScriptList":
			for more := true; more; more = p.accept(",") {
				p.baselines(a)
			}
		default:
			p.extents(a)
		}
		p.expect(";")
	})
	var t pack.Table
	t.U16(1, 0)
	t.Offset16(axes["HorizAxis"].table())
	t.Offset16(axes["VertAxis"].table())
	var err error
	if p.file.BASE, err = t.Bytes(); err != nil {
		p.fail(tag, "this table is %v", err)
	}
}

func (p *parser) baselineTags(a *baseAxis, at token) {
	if a.tags != nil {
		p.fail(at, "%s is given twice", at.Text)
	}
	for more := true; more; more = !p.peek().is(";") {
		t := p.tag("a baseline's tag")
		if slices.Contains(a.tags, t.Text) || len(a.tags) == maxSequence {
			p.fail(t, "baselines must be distinct, and no more than %d", maxSequence)
		}
		a.tags = append(a.tags, t.Text)
	}
}

func (p *parser) baselines(a *baseAxis) {
	script, standard := a.script(p.scriptTag()), p.tag("a baseline's tag")
	sorted := slices.Sorted(slices.Values(a.tags))
	if !slices.Contains(sorted, standard.Text) {
		p.fail(standard, "the baseline %s is not in a BaseTagList before here", standard.Text)
	}
	coordinates := map[string]*pack.Table{}
	for _, tag := range a.tags {
		coordinates[tag] = p.baseCoordinate()
	}
	script.values = new(pack.Table)
	script.values.U16(slices.Index(sorted, standard.Text), len(sorted))
	for _, tag := range sorted {
		script.values.Offset16(coordinates[tag])
	}
}

func (p *parser) baseCoordinate() *pack.Table {
	var t pack.Table
	t.U16(1, p.fixedLength())
	if p.peek().is("<") || isGlyph(p.peek()) && !startsMetric(p.peek()) {
		p.fail(p.peek(), "a coordinate of BASE with a device or a glyph's point is not supported")
	}
	return &t
}

func (p *parser) extents(a *baseAxis) {
	readRange := func() [2]*pack.Table {
		least := p.baseCoordinate()
		p.expect(",")
		return [2]*pack.Table{least, p.baseCoordinate()}
	}
	script, language := a.script(p.scriptTag()), p.languageTag()
	whole, features := readRange(), map[string][2]*pack.Table{}
	for p.accept(",") {
		tag := p.tag("a feature's tag").Text
		features[tag] = readRange()
	}
	t := new(pack.Table)
	t.Offset16(whole[0])
	t.Offset16(whole[1])
	t.U16(len(features))
	for _, tag := range slices.Sorted(maps.Keys(features)) {
		t.Tag(tag)
		t.Offset16(features[tag][0])
		t.Offset16(features[tag][1])
	}
	script.extents[language] = t
}

func (a *baseAxis) table() *pack.Table {
	if a == nil {
		return nil
	}
	var t, scripts pack.Table
	var tags *pack.Table
	if a.tags != nil {
		tags = new(pack.Table)
		tags.U16(len(a.tags))
		for _, tag := range slices.Sorted(slices.Values(a.tags)) {
			tags.Tag(tag)
		}
	}
	scripts.U16(len(a.scripts))
	for _, tag := range slices.Sorted(maps.Keys(a.scripts)) {
		scripts.Tag(tag)
		scripts.Offset16(a.scripts[tag].table())
	}
	t.Offset16(tags)
	t.Offset16(&scripts)
	return &t
}

func (s *baseScript) table() *pack.Table {
	languages := slices.DeleteFunc(slices.Sorted(maps.Keys(s.extents)), func(tag string) bool { return tag == layout.DefaultLanguage })
	var t pack.Table
	t.Offset16(s.values)
	t.Offset16(s.extents[layout.DefaultLanguage])
	t.U16(len(languages))
	for _, tag := range languages {
		t.Tag(tag)
		t.Offset16(s.extents[tag])
	}
	return &t
}
