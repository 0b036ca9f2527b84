// https://learn.microsoft.com/typography/opentype/spec/stat

package fea

import (
	"math"
	"slices"
	"strconv"

	"github.com/glyphc/glyphc/internal/feascan"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

// An axisValue names a place on one axis or on several.
type axisValue struct {
	at            token
	flags, nameID int
	locations     []axisLocation
}

// An axisLocation has a value; or that and the one it links to; or that and its range.
type axisLocation struct {
	axis    token
	numbers []float64
}

func (p *parser) statTable(tag token) {
	const axisSize = 8
	if p.file.STAT != nil {
		p.fail(tag, "the table STAT is already given")
	}
	var axes []string
	var records, offsets pack.Table
	var values []axisValue
	fallback := -1
	p.namedBraces(tag, func() {
		switch t := p.keyword("a statement of STAT", "DesignAxis AxisValue ElidedFallbackName ElidedFallbackNameID"); {
		case t.is("AxisValue"):
			values = append(values, p.axisValue(t))
		case t.is("DesignAxis"):
			axis, order := p.tag("an axis"), p.uint16("an axis's place in a name")
			if slices.Contains(axes, axis.Text) {
				p.fail(axis, "the axis %s is given twice", axis.Text)
			}
			axes = append(axes, axis.Text)
			records.Tag(axis.Text)
			records.U16(p.addNames(p.nameBlock()), order)
		case fallback >= 0:
			p.fail(t, "STAT already has its fallback name")
		case t.is("ElidedFallbackName"):
			fallback = p.addNames(p.nameBlock())
		default:
			p.fallbackName, fallback = new(p.peek()), p.integer("a name's ID", 0, lastCustomID)
			p.expect(";")
		}
	})
	if fallback < 0 || axes == nil {
		p.fail(tag, "STAT needs an ElidedFallbackName or its ID, and a DesignAxis")
	}
	for _, a := range p.Axes[:p.freeAxes()] {
		if !slices.Contains(axes, a.Tag) {
			p.fail(tag, "STAT needs a DesignAxis for the font's axis %s", a.Tag)
		}
	}
	minor := 1
	for _, v := range values {
		if offsets.Offset16(p.axisValueTable(v, axes)); len(v.locations) > 1 {
			minor = 2
		}
	}
	var t pack.Table
	t.U16(1, minor, axisSize, len(axes))
	t.Offset32(&records)
	if t.U16(len(values)); values == nil {
		t.Offset32(nil)
	} else {
		t.Offset32(&offsets)
	}
	t.U16(fallback)
	var err error
	if p.file.STAT, err = t.Bytes(); err != nil {
		p.fail(tag, "this table is %v", err)
	}
}

// checkFallbackName makes sure that STAT's is one which the font has.
func (p *parser) checkFallbackName() {
	const lastThatAllFontsHave, typographicSubfamily = 6, 17
	if p.fallbackName == nil {
		return
	}
	id, _ := strconv.ParseInt(p.fallbackName.Text, 0, 32)
	if (id == 0 || id > lastThatAllFontsHave) && id != typographicSubfamily && !p.nameIDs[int(id)] {
		p.fail(*p.fallbackName, "no nameid statement gives name %d", id)
	}
}

func (p *parser) axisValue(at token) axisValue {
	const olderSibling, elidable = 1, 2
	const largestFixed = math.MaxInt16 + 0.99999
	v := axisValue{at: at}
	var names []Name
	p.braces(func() {
		switch p.keyword("location, name or flag", "location name flag").Text {
		case "name":
			names = append(names, p.nameRecord())
			return
		case "flag":
			for more := true; more; more = !p.peek().is(";") {
				if p.keyword("a flag", "OlderSiblingFontAttribute ElidableAxisValueName").is("ElidableAxisValueName") {
					v.flags |= elidable
				} else {
					v.flags |= olderSibling
				}
			}
		default:
			l := axisLocation{axis: p.tag("an axis")}
			for more := true; more; more = len(l.numbers) < 3 && p.peek().Kind == feascan.Number {
				l.numbers = append(l.numbers, p.decimal("a value of an axis", math.MinInt16, largestFixed))
			}
			v.locations = append(v.locations, l)
		}
		p.expect(";")
	})
	if p.expect(";"); names == nil || v.locations == nil {
		p.fail(at, "an AxisValue needs a location and a name")
	}
	v.nameID = p.addNames(names)
	return v
}

func (p *parser) axisValueTable(v axisValue, axes []string) *pack.Table {
	t := new(pack.Table)
	if len(v.locations) > 1 {
		t.U16(4, len(v.locations), v.flags, v.nameID)
	}
	seen := map[int]bool{}
	for _, l := range v.locations {
		axis, n := slices.Index(axes, l.axis.Text), l.numbers
		switch {
		case axis < 0:
			p.fail(l.axis, "STAT has no DesignAxis %s%s", l.axis.Text, hint(l.axis.Text, slices.Values(axes), ""))
		case len(v.locations) > 1 && (len(n) > 1 || seen[axis]):
			p.fail(l.axis, "an AxisValue with several locations has one number for each, on different axes")
		case len(n) == 3 && (n[0] < n[1] || n[0] > n[2]):
			p.fail(l.axis, "the value %g is not within its range, from %g to %g", n[0], n[1], n[2])
		case len(v.locations) > 1:
			t.U16(axis)
		default:
			t.U16([...]int{1: 1, 2: 3, 3: 2}[len(n)], axis, v.flags, v.nameID)
		}
		seen[axis] = true
		t.Fixed(n...)
	}
	return t
}
