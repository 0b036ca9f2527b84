package svg

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// maxNumber is far beyond any drawing, and small enough that arithmetic on it stays finite.
const maxNumber = 1e12

const space = " \t\r\n\f"

// A numberList is what is left to read of path data, or of another list of numbers.
// Separators may be left out wherever the next number cannot be mistaken: "1-2.5.5" is three numbers.
type numberList string

// more skips separators, and reports whether anything follows.
func (l *numberList) more() bool {
	*l = numberList(strings.TrimLeft(string(*l), space+","))
	return *l != ""
}

func (l *numberList) number() (float64, error) {
	l.more()
	text, end := string(*l), 0
	skip := func(set string, most int) (count int) {
		for ; count < most && end < len(text) && strings.IndexByte(set, text[end]) >= 0; count++ {
			end++
		}
		return count
	}
	const digits = "0123456789"
	skip("+-", 1)
	skip(digits, len(text))
	skip(".", 1)
	skip(digits, len(text))
	// The e of "2em" begins no exponent.
	if mantissa := end; skip("eE", 1) > 0 {
		if skip("+-", 1); skip(digits, len(text)) == 0 {
			end = mantissa
		}
	}
	x, err := strconv.ParseFloat(text[:end], 64)
	if err != nil || math.Abs(x) > maxNumber {
		return 0, l.expected("a number")
	}
	*l = (*l)[end:]
	return x, nil
}

// flag reads an arc's 0 or 1, which needs no separator after it.
func (l *numberList) flag() (float64, error) {
	if !l.more() || (*l)[0] != '0' && (*l)[0] != '1' {
		return 0, l.expected("0 or 1")
	}
	flag := float64((*l)[0] - '0')
	*l = (*l)[1:]
	return flag, nil
}

func (l numberList) expected(what string) error {
	if l == "" {
		return fmt.Errorf("%s is missing at the end", what)
	}
	return fmt.Errorf("%s is expected at %.20q", what, string(l))
}

func parseNumbers(text string) (numbers []float64, err error) {
	for list := numberList(text); list.more(); {
		x, err := list.number()
		if err != nil {
			return nil, err
		}
		numbers = append(numbers, x)
	}
	return numbers, nil
}

// parseLength returns a length in user units. A percentage is of whole.
func parseLength(text string, whole float64) (float64, error) {
	// CSS fixes the inch at 96 user units. With no text to set, the em is a browser's usual one.
	const inch, em = 96.0, 16.0
	unit := numberList(text)
	x, err := unit.number()
	if err != nil {
		return 0, err
	}
	switch strings.ToLower(strings.TrimSpace(string(unit))) {
	case "", "px":
		return x, nil
	case "%":
		return x * whole / 100, nil
	case "in":
		return x * inch, nil
	case "cm":
		return x * inch / 2.54, nil
	case "mm":
		return x * inch / 25.4, nil
	case "pt":
		return x * inch / 72, nil
	case "pc":
		return x * inch / 6, nil
	case "em", "rem":
		return x * em, nil
	case "ex":
		return x * em / 2, nil
	}
	return 0, fmt.Errorf("%.20q is no unit of length", string(unit))
}

// splitList splits at commas and spaces.
func splitList(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(space+",", r) })
}
