package interp

import (
	"cmp"
	"math"
)

// comparisonTolerance is the share by which two numbers of a .glyph file may differ
// and be equal, so that .1 + .2 = .3.
const comparisonTolerance = 1e-13

// relation makes a comparison that holds for the given signs of the difference.
func relation(less, equal, greater bool) func(*machine, value, value) value {
	return func(m *machine, a, b value) value {
		return booleanValue([...]bool{less, equal, greater}[m.compare(a, b)+1])
	}
}

// compare returns −1, 0 or 1. Pairs and transforms go by their first part that differs.
func (m *machine) compare(a, b value) int {
	switch {
	case a.kind != b.kind:
	case a.is(numericKind) && !b.unknown, a.is(booleanKind) && !b.unknown:
		m.noteThreshold(a.x.Const, b.x.Const)
		return m.signOf(a.x.Const-b.x.Const, a.x.Const)
	case a.is(stringKind) && !b.unknown:
		m.spend(len(a.text()) / bytesPerStep)
		return cmp.Compare(a.text(), b.text())
	case a.kind == stringKind || a.kind == booleanKind:
		if a.unknown && a.ref == b.ref {
			return 0
		}
	case a.isLinear() || a.kind == transformKind || a.kind.isColour():
		var roomA, roomB transform
		partsB := b.parts(roomB[:0])
		for i, part := range a.parts(roomA[:0]) {
			difference := m.equations.Sum(part, -1, partsB[i])
			if !difference.Known() {
				if m.isOtherMode(a, b) || m.isOtherMode(b, a) {
					return 1
				}
				m.cannot(a, b)
			}
			if sign := m.signOf(difference.Const, part.Const); sign != 0 {
				return sign
			}
		}
		return 0
	}
	m.cannot(a, b)
	return 0
}

func (m *machine) signOf(difference, size float64) int {
	if math.Abs(difference) <= comparisonTolerance*math.Abs(size) {
		return 0
	}
	return cmp.Compare(difference, 0)
}

// logic makes "and" or "or".
func logic(f func(a, b bool) bool) func(*machine, value, value) value {
	return func(m *machine, a, b value) value {
		if !a.is(booleanKind) || !b.is(booleanKind) {
			return m.cannot(a, b)
		}
		return booleanValue(f(a.truth(), b.truth()))
	}
}

func (m *machine) not(v value) value {
	if !v.is(booleanKind) {
		return m.cannot(v)
	}
	return booleanValue(!v.truth())
}
