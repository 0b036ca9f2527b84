// Package digest makes 64-bit hashes, by which a build recognises work that it
// has done before. They are seeded anew in each process, and must not reach any output.
package digest

import (
	"hash/maphash"
	"math"
	"math/bits"

	"github.com/glyphc/glyphc/outline"
)

// A Sum is the hash of all that has been added to it, in that order.
type Sum uint64

var seed = maphash.MakeSeed()

// With returns the sum after one more word.
func (s Sum) With(word Sum) Sum {
	// The two halves of a product by an odd constant, the golden ratio's, spread every bit of the input.
	const golden = 0x9e3779b97f4a7c15
	high, low := bits.Mul64(uint64(s)+golden, golden)
	high, low = bits.Mul64(high^low^uint64(word), golden)
	return Sum(high ^ low)
}

// Number is the word for a float.
func Number(x float64) Sum { return Sum(math.Float64bits(x)) }

// Affine is the word for a transform.
func Affine(m outline.Affine) Sum {
	return Number(m.TX).With(Number(m.TY)).With(Number(m.XX)).With(Number(m.XY)).With(Number(m.YX)).With(Number(m.YY))
}

// Text is the word for a string.
func Text(s string) Sum { return Sum(maphash.String(seed, s)) }

// Bool is the word for a truth value.
func Bool(b bool) Sum {
	if b {
		return 1
	}
	return 0
}
