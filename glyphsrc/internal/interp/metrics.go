package interp

import (
	"strings"

	"github.com/glyphc/glyphc/glyphsrc/design"
)

// metrics gathers what METAFONT would write to a TFM file. Lengths are in points.
type metrics struct {
	steps []ligStep
	// starts gives each labelled character's first step.
	starts map[int]int
	// skips lists the steps that wait for each local label.
	skips      map[int][]int
	dimensions map[int]float64
	larger     map[int]int
	extensible map[int][4]int
	largeCodes []largeCode
	// These are beyond a TFM file.
	names      map[int]string
	classKerns []design.Kern
}

type ligStep struct {
	design.Step
	// next is the step to try after this one, or 0 if there is none.
	next int
}

// TeX's numbers for font dimensions.
const (
	slantDimension   = 1
	spaceDimension   = 2
	xHeightDimension = 5
)

func newMetrics() metrics {
	return metrics{starts: map[int]int{}, skips: map[int][]int{}, dimensions: map[int]float64{}, larger: map[int]int{}, extensible: map[int][4]int{}}
}

// code reads the character code that starts with the current token.
func (m *machine) code() int {
	at := m.here()
	v := m.expression()
	if code := roundHalfUp(v.x.Const); v.is(numericKind) && 0 <= code && code < 256 {
		return int(code)
	}
	if v.is(stringKind) && len(v.text()) == 1 {
		return int(v.text()[0])
	}
	if v.unknown {
		m.wrongValue(v, v.kind, at, "a character code")
	}
	m.fail(at, "a character code must be a number from 0 to 255 or a string of one byte, not %s", m.format(v))
	return 0
}

func (m *machine) nextCode() int {
	m.advance()
	return m.code()
}

func (m *machine) ligTable() {
	defer m.word.kern.asKeyword(cmdKern)()
	t := &m.metrics
	for started := false; ; {
		m.advance()
		at := m.here()
		m.spend(stepsPerStatement)
		if m.cmd == cmdSkipTo && started {
			label := m.nextCode()
			t.skips[label] = append(t.skips[label], len(t.steps)-1)
			return
		}
		code := design.LeftBoundary
		if m.cmd != cmdBoundaryLabel {
			code = m.code()
		}
		if m.cmd == cmdColon || m.cmd == cmdDoubleColon || code == design.LeftBoundary {
			m.ligLabel(code, at)
			continue
		}
		step := design.Step{Next: code, Position: m.position(at)}
		switch m.cmd {
		case cmdKern:
			step.Kern = m.nextNumber("a kern")
		case cmdLigature:
			op := m.tok.sym.primitive.name
			step.Ligature, step.Skip = true, strings.Count(op, ">")
			step.KeepLeft, step.KeepRight = strings.HasPrefix(op, "|"), strings.Contains(op, ":|")
			step.Insert = m.nextCode()
		default:
			m.unexpected(`":", "kern" or a ligature operator`)
		}
		if started {
			t.steps[len(t.steps)-1].next = len(t.steps)
		}
		t.steps, started = append(t.steps, ligStep{Step: step}), true
		if m.cmd != cmdComma {
			return
		}
	}
}

func (m *machine) ligLabel(code int, at pos) {
	t := &m.metrics
	if m.cmd == cmdDoubleColon {
		for _, waiting := range t.skips[code] {
			t.steps[waiting].next = len(t.steps)
		}
		delete(t.skips, code)
		return
	}
	if _, labelled := t.starts[code]; labelled && code != design.LeftBoundary {
		m.fail(at, "character %d already has a ligtable label", code)
	}
	t.starts[code] = len(t.steps)
}

func (m *machine) charList() {
	for code := m.nextCode(); m.cmd == cmdColon; {
		larger := m.nextCode()
		m.metrics.larger[code], code = larger, larger
	}
}

func (m *machine) extensible() {
	code := m.nextCode()
	m.expect(cmdColon, `":"`)
	var pieces [4]int
	for i := range pieces {
		if i > 0 {
			m.expect(cmdComma, `","`)
		}
		pieces[i] = m.nextCode()
	}
	m.metrics.extensible[code] = pieces
}

// numberedList reads "n: a, b, …", the form of fontdimen and headerbyte, and has item read each entry.
func (m *machine) numberedList(item func(n int)) {
	at := m.here()
	n := int(roundHalfUp(m.nextNumber("a place in the font's metrics")))
	if n < 1 {
		m.fail(at, "places in the font's metrics are numbered from 1")
	}
	m.expect(cmdColon, `":"`)
	for more := true; more; more = m.cmd == cmdComma {
		m.spend(stepsPerValue)
		item(n)
		n++
	}
}

func (m *machine) fontDimen() {
	m.numberedList(func(n int) { m.metrics.dimensions[n] = m.nextNumber("a font dimension") })
}

func (m *machine) headerByte() { m.numberedList(func(int) { m.nextCode() }) }

func (m *machine) classicMetrics() *design.Classic {
	t, units := &m.metrics, m.unitsPerPoint()*m.outputScale()
	c := &design.Classic{
		DesignSize: m.size(), BoundaryChar: -1,
		Dimensions: t.dimensions, Larger: t.larger, Extensible: t.extensible, Programs: map[int][]design.Step{}, Names: t.names,
	}
	if code := roundHalfUp(m.internals[boundaryChar]); 0 <= code && code < 256 {
		c.BoundaryChar = int(code)
	}
	for name, field := range map[string]*string{"font_identifier_": &c.Identifier, "font_coding_scheme_": &c.CodingScheme} {
		if v := m.valueOf(m.symbols.intern(name)); v.is(stringKind) {
			*field = v.text()
		}
	}
	for n := range c.Dimensions {
		if n != slantDimension {
			c.Dimensions[n] *= units
		}
	}
	for code, i := range t.starts {
		var tried [256]bool
		for more := i < len(t.steps); more; more = i != 0 {
			if step := t.steps[i].Step; !tried[step.Next] {
				step.Kern *= units
				tried[step.Next], c.Programs[code] = true, append(c.Programs[code], step)
			}
			i = t.steps[i].next
		}
	}
	return c
}
