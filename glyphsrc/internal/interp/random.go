package interp

import "math"

// A generator is the subtractive one of The Art of Computer Programming,
// section 3.6, which METAFONT uses: so a source that sets randomseed gets the same numbers here.
type generator struct {
	pool   [55]int64
	unused int
}

// modulus is one more than the generator's largest number.
const modulus = 1 << 28

func wrap(x int64) int64 { return x & (modulus - 1) }

func (g *generator) seed(seed float64) {
	j, k := int64(math.Abs(seed)*unity), int64(1)
	for j >= modulus {
		j /= 2
	}
	for i := range g.pool {
		j, k = k, wrap(j-k)
		g.pool[i*21%len(g.pool)] = j
	}
	for range 3 {
		g.refill()
	}
}

func (g *generator) refill() {
	for i := range g.pool {
		g.pool[i] = wrap(g.pool[i] - g.pool[(i+31)%len(g.pool)])
	}
	g.unused = len(g.pool) - 1
}

// fraction returns a number from 0 up to 1.
func (g *generator) fraction() float64 {
	if g.unused == 0 {
		g.refill()
	} else {
		g.unused--
	}
	return float64(g.pool[g.unused]) / modulus
}

func (m *machine) uniformDeviate(x float64) float64 {
	if y := m.quantize(x * m.random.fraction()); y != x {
		return y
	}
	return 0
}

// normalDeviate uses the ratio method, algorithm 3.4.1R of the same book.
func (m *machine) normalDeviate() value {
	for {
		x := math.Sqrt(8/math.E) * (m.random.fraction() - 0.5)
		u := m.random.fraction()
		x /= u
		if u > 0 && x*x <= -4*math.Log(u) {
			return numericValue(m.quantize(x))
		}
	}
}

func (m *machine) randomSeed() {
	m.advance()
	m.expect(cmdAssign, `":="`)
	m.random.seed(m.nextNumber("the seed"))
}
