package interp

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/glyphsrc/internal/linear"
	"github.com/glyphc/glyphc/glyphsrc/internal/scan"
	"github.com/glyphc/glyphc/outline"
)

// suffixText spells a suffix so that it would scan as the same tokens.
func suffixText(parts []token) string {
	var b strings.Builder
	previous := ""
	for _, part := range parts {
		text := part.sym.name
		if part.sym.cmd == cmdNumber {
			text = fixedDecimal(part.number)
			if part.number < 0 {
				text = "[" + text + "]"
			}
		}
		b.WriteString(scan.Separator(previous, text))
		b.WriteString(text)
		previous = text
	}
	return b.String()
}

// parts returns v's name as tokens.
func (v *variable) parts() (name []token) {
	for ; v != nil; v = v.parent {
		if v.tag == nil {
			name = append(name, token{sym: frozenSymbol("", cmdNumber), number: v.subscript})
		} else {
			name = append(name, token{sym: v.tag})
		}
	}
	slices.Reverse(name)
	return name
}

func (v *variable) name() string { return suffixText(v.parts()) }

func (m *machine) pointText(z outline.Point) string {
	return "(" + m.decimal(z.X) + "," + m.decimal(z.Y) + ")"
}

// format spells a value as show prints it.
func (m *machine) format(v value) string {
	switch {
	case v.kind == numericKind:
		return m.formText(v.x)
	case v.kind == pairKind || v.kind == transformKind || v.kind.isColour():
		var parts []string
		for _, part := range v.parts(nil) {
			parts = append(parts, m.formText(part))
		}
		return "(" + strings.Join(parts, ",") + ")"
	case v.unknown:
		return "unknown " + v.kind.String()
	case v.kind == booleanKind:
		return fmt.Sprint(v.truth())
	case v.kind == stringKind:
		return `"` + v.text() + `"`
	case v.kind == pathKind:
		return m.pathText(v.path())
	case v.kind == penKind:
		return "pen " + m.pathText(v.pen().Path())
	}
	return v.kind.String()
}

func (m *machine) pathText(p outline.Path) string {
	var b strings.Builder
	b.WriteString(m.pointText(p.Segments[0].Start()))
	for i, s := range p.Segments {
		if len(s) == 1 {
			break
		}
		m.spend(len(s) * stepsPerStatement)
		b.WriteString("..")
		for k, control := range s[1 : len(s)-1] {
			if k == 0 {
				b.WriteString("controls " + m.pointText(control))
			} else {
				b.WriteString(" and " + m.pointText(control))
			}
		}
		if len(s) > 2 {
			b.WriteString("..")
		}
		if p.Closed && i == len(p.Segments)-1 {
			b.WriteString("cycle")
		} else {
			b.WriteString(m.pointText(s.End()))
		}
	}
	return b.String()
}

func (m *machine) formText(f linear.Form) string {
	if f.Known() {
		return m.decimal(f.Const)
	}
	var b strings.Builder
	names := m.namesOfUnknowns()
	for unknown, coefficient := range f.Terms() {
		if coefficient < 0 {
			b.WriteByte('-')
		} else if b.Len() > 0 {
			b.WriteByte('+')
		}
		if factor := m.decimal(math.Abs(coefficient)); factor != "1" {
			b.WriteString(factor)
		}
		if name, named := names[unknown]; named {
			b.WriteString(name)
		} else {
			b.WriteString("whatever")
		}
	}
	if f.Const > 0 {
		b.WriteByte('+')
	}
	if f.Const != 0 {
		b.WriteString(m.decimal(f.Const))
	}
	return b.String()
}

// namesOfUnknowns finds the variable that each unsolved unknown was made for.
func (m *machine) namesOfUnknowns() map[linear.Form]string {
	names := map[linear.Form]string{}
	m.spend(len(m.symbols.all))
	for _, sym := range m.symbols.all {
		if sym.variable == nil {
			continue
		}
		sym.variable.walk(func(v *variable) {
			m.spend(stepsPerValue)
			for i, part := range v.value.parts(nil) {
				if _, named := names[part]; !named && !part.Known() {
					names[part] = v.partName(i)
				}
			}
		})
	}
	return names
}

// partName names one of the numbers in v's value.
func (v *variable) partName(i int) string {
	switch v.value.kind {
	case numericKind:
		return v.name()
	case colourKind:
		return rgbPartNames[i] + " " + v.name()
	case cmykKind:
		return cmykPartNames[i] + " " + v.name()
	}
	return partNames[i] + " " + v.name()
}

var partNames = [...]string{"xpart", "ypart", "xxpart", "xypart", "yxpart", "yypart"}
