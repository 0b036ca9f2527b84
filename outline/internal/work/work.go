// Package work bounds the effort spent on one picture, and notices cancellation.
package work

import (
	"context"
	"errors"
	"slices"
)

// ErrTooComplex reports a picture that would take too much time or memory.
var ErrTooComplex = errors.New("the drawing is too complex: it has too many edges, crossings or culls")

// ErrTooManyEdges reports an outline that is far beyond the 65,535 points of a glyph.
var ErrTooManyEdges = errors.New("the outline has more edges than a font can hold in one glyph")

const (
	// MaxEdges is where ErrTooManyEdges starts.
	MaxEdges = 1 << 17
	// allowance is in steps of some ten nanoseconds: a few seconds in all.
	allowance = 300_000_000
	// checkEvery keeps the context's lock out of inner loops.
	checkEvery = 50_000
)

// A Meter counts steps. Counting, unlike a clock, fails alike on every machine.
type Meter struct {
	ctx              context.Context
	spent, nextCheck int
	err              error
}

// NewMeter returns a meter that also stops when ctx is done.
func NewMeter(ctx context.Context) *Meter { return &Meter{ctx: ctx} }

// Spend counts steps, and reports whether work may go on.
func (m *Meter) Spend(steps int) bool {
	m.spent += steps
	return m.spent < m.nextCheck || m.check()
}

func (m *Meter) check() bool {
	if m.err == nil {
		m.err = m.ctx.Err()
	}
	if m.err == nil && m.spent > allowance {
		m.err = ErrTooComplex
	}
	if m.err == nil {
		m.nextCheck = m.spent + checkEvery
	}
	return m.err == nil
}

// Fail stops the work, unless an earlier error has.
func (m *Meter) Fail(err error) {
	if m.err == nil {
		m.err, m.nextCheck = err, 0
	}
}

// Err returns why work stopped, or nil.
func (m *Meter) Err() error { return m.err }

// Reserve makes room for n more elements. Where append would add a quarter to
// a large slice, and so copy it over and over, Reserve doubles it.
func Reserve[T any](s []T, n int) []T {
	if cap(s)-len(s) >= n {
		return s
	}
	return slices.Grow(s, max(n, len(s)))
}
