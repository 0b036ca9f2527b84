package fea

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/glyphc/glyphc/internal/feascan"
	"github.com/glyphc/glyphc/otf/internal/layout"
)

// integer reads a whole number in a range. It may be hexadecimal, or octal after a 0.
func (p *parser) integer(what string, least, most int) int {
	t := p.takeKind(feascan.Number, what)
	n, err := strconv.ParseInt(t.Text, 0, 32)
	if err != nil || int(n) < least || int(n) > most {
		p.fail(t, "%s is a whole number from %d to %d, not %s", what, least, most, t.Text)
	}
	return int(n)
}

func (p *parser) uint16(what string) int { return p.integer(what, 0, math.MaxUint16) }

func (p *parser) decimal(what string, least, most float64) float64 {
	t := p.takeKind(feascan.Number, what)
	x, err := strconv.ParseFloat(t.Text, 64)
	if err != nil || x < least || x > most {
		p.fail(t, "%s is a number from %g to %g, not %s", what, least, most, t.Text)
	}
	return x
}

// length reads a number of font units.
func (p *parser) length() int {
	t := p.peek()
	n := math.Round(p.Scale * p.decimal("a length", math.MinInt16, math.MaxInt16))
	if n < math.MinInt16 || n > math.MaxInt16 {
		p.fail(t, "at this em the length is %g units, beyond the ±32767 that a font can hold", n)
	}
	return int(n)
}

func startsMetric(t token) bool {
	return t.Kind == feascan.Number || t.Kind == feascan.Variable || t.is("(") || t.is("-")
}

// metric reads a length that may vary.
func (p *parser) metric() (v layout.Value) {
	at := p.peek()
	var samples Samples
	switch {
	case at.Kind == feascan.Number || !startsMetric(at):
		v.Default = p.length()
		return v
	case at.is("("):
		samples = p.variableScalar()
	default:
		samples = p.variable()
	}
	var err error
	if v.Value, err = p.Store(samples); err != nil {
		p.fail(at, "%v", err)
	}
	return v
}

// variable reads $name or -$name.
func (p *parser) variable() Samples {
	negative := p.accept("-")
	t := p.takeKind(feascan.Variable, "a length")
	samples, ok := p.texts[t.text].Variables[t.Text]
	if !ok {
		p.fail(t, "$%s has no value here", t.Text)
	}
	if negative {
		samples.Values = slices.Clone(samples.Values)
		for i := range samples.Values {
			samples.Values[i] *= -1
		}
	}
	return samples
}

// A record is a value record as written.
type record struct {
	layout.Move
	// null is set for <NULL>.
	null bool
}

func startsRecord(t token) bool { return startsMetric(t) || t.is("<") }

// record reads a value record. A single length is an advance, downwards if vertical.
func (p *parser) record(vertical bool) (r record) {
	advance := layout.XAdvance
	if vertical {
		advance = layout.YAdvance
	}
	if !p.accept("<") {
		r.Move[advance] = p.metric()
		return r
	}
	switch t := p.peek(); {
	case p.accept("NULL"):
		r.null = true
	case !startsMetric(t):
		var ok bool
		if r, ok = p.records[p.name("a value record").Text]; !ok {
			p.fail(t, "the value record %s is not defined before here%s", t.Text, hint(t.Text, maps.Keys(p.records), ""))
		}
	default:
		first := p.metric()
		if p.peek().is(">") {
			r.Move[advance] = first
			break
		}
		r.Move = layout.Move{first, p.metric(), p.metric(), p.metric()}
		if p.peek().is("<") {
			for i := range r.Move {
				p.device(&r.Move[i])
			}
		}
	}
	p.expect(">")
	return r
}

func (p *parser) recordDefinition(vertical bool) {
	r := p.record(vertical)
	p.records[p.name("a name for the value record").Text] = r
	p.expect(";")
}

// device reads the corrections to a value.
func (p *parser) device(v *layout.Value) {
	const largestSize = 2047 // in pixels; a table has an entry for each size in its range
	at := p.peek()
	p.expect("<")
	p.expect("device")
	if !p.accept("NULL") {
		deltas := map[int]int{}
		for more := true; more; more = p.accept(",") {
			size := p.integer("a size in pixels", 1, largestSize)
			deltas[size] = p.integer("a correction", math.MinInt8, math.MaxInt8)
		}
		if v.Varies {
			p.fail(at, "a value that varies cannot have a device table too")
		}
		sizes := slices.Sorted(maps.Keys(deltas))
		var packed strings.Builder
		for size := sizes[0]; size <= sizes[len(sizes)-1]; size++ {
			packed.WriteByte(byte(deltas[size]))
		}
		v.Device = layout.Device{First: sizes[0], Deltas: packed.String()}
	}
	p.expect(">")
}

func (p *parser) startsAnchor() bool { return p.peek().is("<") && p.ahead(1).is("anchor") }

// anchor returns nil for <anchor NULL>.
func (p *parser) anchor() (a *layout.Anchor) {
	p.expect("<")
	p.expect("anchor")
	switch t := p.peek(); {
	case p.accept("NULL"):
	case startsMetric(t):
		if a = p.coordinates(); !a.OnPoint && p.peek().is("<") {
			p.device(&a.X)
			p.device(&a.Y)
		}
	default:
		if a = p.anchors[p.name("an anchor's coordinates or name").Text]; a == nil {
			p.fail(t, "the anchor %s is not defined before here%s", t.Text, hint(t.Text, maps.Keys(p.anchors), ""))
		}
	}
	p.expect(">")
	return a
}

func (p *parser) coordinates() *layout.Anchor {
	a := &layout.Anchor{X: p.metric(), Y: p.metric()}
	if at := p.peek(); p.accept("contourpoint") {
		if a.OnPoint, a.Point = true, p.uint16("a point's number"); a.X.Varies || a.Y.Varies {
			p.fail(at, "an anchor that varies cannot follow a contour point too")
		}
	}
	return a
}

func (p *parser) anchorDefinition() {
	a := p.coordinates()
	p.anchors[p.name("a name for the anchor").Text] = a
	p.expect(";")
}
