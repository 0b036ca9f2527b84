package interp

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A string is bytes to the operators of a .mf file, and characters to those of a .glyph file.

func (m *machine) newString(s string) value {
	if len(s) > m.limits.StringSize {
		m.exceed(m.at, "string-size", "this string has grown beyond %d bytes", m.limits.StringSize)
	}
	m.spend(len(s) / bytesPerStep)
	return stringValue(s)
}

func (m *machine) concatenate(a, b value) value {
	if !a.is(stringKind) || !b.is(stringKind) {
		return m.cannot(a, b)
	}
	return m.newString(a.text() + b.text())
}

func (m *machine) stringLength(s string) int {
	if m.at.modern() {
		m.spend(len(s) / bytesPerStep)
		return utf8.RuneCountInString(s)
	}
	return len(s)
}

func (m *machine) substring(span, s value) value {
	if !span.is(pairKind) || !s.is(stringKind) {
		return m.cannot(span, s)
	}
	m.spend(len(s.text()) / bytesPerStep)
	if m.at.modern() {
		return m.newString(string(slice([]rune(s.text()), span.x.Const, span.y.Const)))
	}
	return m.newString(string(slice([]byte(s.text()), span.x.Const, span.y.Const)))
}

// slice returns what lies between two positions, backwards if the first is the later.
func slice[T byte | rune](s []T, from, to float64) []T {
	clamp := func(x float64) int { return int(min(max(roundHalfUp(x), 0), float64(len(s)))) }
	s = s[clamp(min(from, to)):clamp(max(from, to))]
	if from > to {
		slices.Reverse(s)
	}
	return s
}

func (m *machine) char(v value) value {
	if !v.is(numericKind) {
		return m.cannot(v)
	}
	code := roundHalfUp(v.x.Const)
	if !m.at.modern() {
		return stringValue(string([]byte{byte(int64(code))}))
	}
	if math.Abs(code) > utf8.MaxRune || !utf8.ValidRune(rune(code)) {
		m.fail(m.at, "%s is not the code of a Unicode character", m.decimal(code))
	}
	return stringValue(string(rune(code)))
}

func (m *machine) ascii(v value) value {
	if !v.is(stringKind) {
		return m.cannot(v)
	}
	s := v.text()
	if s == "" {
		return numericValue(-1)
	}
	if r, size := utf8.DecodeRuneInString(s); m.at.modern() && size > 1 {
		return numericValue(float64(r))
	}
	if len(s) > 1 {
		m.noticeUnicode(s)
	}
	return numericValue(float64(s[0]))
}

// digits makes "oct" or "hex".
func digits(base int) func(*machine, value) value {
	return func(m *machine, v value) value {
		if !v.is(stringKind) {
			return m.cannot(v)
		}
		n, err := strconv.ParseUint("0"+v.text(), base, 32)
		if err != nil {
			m.fail(m.at, "%q is not a number in base %d", v.text(), base)
		}
		return numericValue(float64(n))
	}
}

func (m *machine) decimalString(v value) value {
	if !v.is(numericKind) {
		return m.cannot(v)
	}
	return stringValue(m.decimal(v.x.Const))
}

func (m *machine) decimal(x float64) string {
	if m.at.modern() {
		return trimZeros(strconv.FormatFloat(x, 'f', 5, 64))
	}
	return fixedDecimal(x)
}

// fixedDecimal returns the shortest decimal that METAFONT would read as x.
func fixedDecimal(x float64) string {
	x = toFixed(x)
	for places := 0; ; places++ {
		scale := math.Pow10(places)
		if near := math.Round(x*scale) / scale; places == 5 || toFixed(near) == x {
			return trimZeros(strconv.FormatFloat(near, 'f', 5, 64))
		}
	}
}

func trimZeros(decimal string) string {
	decimal = strings.TrimSuffix(strings.TrimRight(decimal, "0"), ".")
	if decimal == "-0" {
		return "0"
	}
	return decimal
}
