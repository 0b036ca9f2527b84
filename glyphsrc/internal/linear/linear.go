// Package linear solves linear equations as they arrive.
//
// It is Gaussian elimination with lazy substitution. An equation is solved for
// its unknown of largest coefficient, and the solution is noted on that unknown.
// Forms that mention it are brought up to date when they are next read. So an
// equation costs the same however many others are pending, and nothing needs
// to know where forms are kept.
package linear

import (
	"iter"
	"math"
)

// A Form is a constant plus multiples of unknowns. It is immutable.
type Form struct {
	Const float64
	terms *term
}

// A term is a cell of a list that runs from the newest unknown to the oldest. Lists share their tails.
type term struct {
	unknown     *unknown
	coefficient float64
	next        *term
	// current is how many equations had been solved when the list from here on was last seen to hold no solved unknown.
	current int
}

type unknown struct {
	// age is the order of creation, by which terms are sorted.
	age    int
	solved bool
	// fixed says that the solution's constant, and each multiple of it, is rounded.
	fixed    bool
	solution Form
	// alone is the term 1·u, shared by every form that is just this unknown.
	alone term
}

// Known reports whether f is a plain number. Resolve f first if equations have been solved since it was made.
func (f Form) Known() bool { return f.terms == nil }

// Terms yields each unknown of f, as a form of its own, with its coefficient.
func (f Form) Terms() iter.Seq2[Form, float64] {
	return func(yield func(Form, float64) bool) {
		for t := f.terms; t != nil && yield(Form{terms: &t.unknown.alone}, t.coefficient); t = t.next {
		}
	}
}

// A System is a set of unknowns and the equations between them.
type System struct {
	// Cancellation is how small a sum of two coefficients must be, beside the larger of them, to count as zero.
	Cancellation float64
	// Work counts the terms handled. The caller may reset it.
	Work int

	unknowns, equations int
	pending             []*unknown
	spareUnknowns       []unknown
	spareTerms          []term
}

// DropSpares gives up the blocks of memory in hand. Each may refer to the one
// before, so none could be collected unless this is called from time to time.
func (s *System) DropSpares() { s.spareUnknowns, s.spareTerms = nil, nil }

// take hands out memory from blocks.
func take[T any](spare *[]T) *T {
	const block = 16
	if len(*spare) == 0 {
		*spare = make([]T, block)
	}
	item := &(*spare)[0]
	*spare = (*spare)[1:]
	return item
}

func (s *System) newTerm(u *unknown, coefficient float64) *term {
	t := take(&s.spareTerms)
	t.unknown, t.coefficient, t.current = u, coefficient, -1
	return t
}

// Unknown returns a new unknown.
func (s *System) Unknown() Form {
	s.unknowns++
	u := take(&s.spareUnknowns)
	u.age, u.alone = s.unknowns, term{unknown: u, coefficient: 1, current: s.equations}
	return Form{terms: &u.alone}
}

// Unknowns returns how many have been made.
func (s *System) Unknowns() int { return s.unknowns }

// Predates reports whether f holds one of the first n unknowns of its system.
func (f Form) Predates(n int) bool {
	for t := f.terms; t != nil; t = t.next {
		if t.unknown.age <= n {
			return true
		}
	}
	return false
}

// Sum returns f + k·g.
func (s *System) Sum(f Form, k float64, g Form) Form {
	sum := Form{Const: f.Const + k*g.Const, terms: f.terms}
	if g.terms != nil && k != 0 {
		sum.terms = s.merge(f.terms, k, g.terms)
	}
	return sum
}

// merge returns the terms of a + k·b, without those that cancel.
func (s *System) merge(a *term, k float64, b *term) (head *term) {
	tail := &head
	for b != nil && (a != nil || k != 1) {
		s.Work++
		var u *unknown
		var coefficient float64
		switch {
		case a == nil || b.unknown.age > a.unknown.age:
			u, coefficient, b = b.unknown, k*b.coefficient, b.next
		case a.unknown.age > b.unknown.age:
			u, coefficient, a = a.unknown, a.coefficient, a.next
		default:
			u, coefficient = a.unknown, a.coefficient+k*b.coefficient
			if math.Abs(coefficient) <= s.Cancellation*math.Abs(a.coefficient) {
				coefficient = 0
			}
			a, b = a.next, b.next
		}
		if coefficient != 0 {
			*tail = s.newTerm(u, coefficient)
			tail = &(*tail).next
		}
	}
	if *tail = a; a == nil {
		*tail = b
	}
	return head
}

// Solve records that f, which is resolved and not known, is zero.
func (s *System) Solve(f Form) { s.solve(f) }

// SolveFixed is Solve in METAFONT's fixed point, which rounds the solution's constant, and rounds again
// wherever it is substituted. Later equations can magnify those errors, so to agree with mf we make them too.
func (s *System) SolveFixed(f Form) {
	u := s.solve(f)
	u.fixed, u.solution.Const = true, toFixed(u.solution.Const)
}

func toFixed(x float64) float64 {
	const unity = 65536
	return math.Round(x*unity) / unity
}

// solve returns the unknown that it solved for.
func (s *System) solve(f Form) *unknown {
	// The largest coefficient keeps rounding errors from growing.
	pivot := f.terms
	for t := pivot.next; t != nil; t = t.next {
		if math.Abs(t.coefficient) > math.Abs(pivot.coefficient) {
			pivot = t
		}
	}
	solution := Form{Const: -f.Const / pivot.coefficient}
	tail := &solution.terms
	for t := f.terms; t != nil; t = t.next {
		s.Work++
		if t != pivot {
			*tail = s.newTerm(t.unknown, -t.coefficient/pivot.coefficient)
			tail = &(*tail).next
		}
	}
	pivot.unknown.solved, pivot.unknown.solution = true, solution
	s.equations++
	return pivot.unknown
}

// Resolve returns f in terms of the unknowns that are still unsolved.
func (s *System) Resolve(f Form) Form {
	if s.isCurrent(f) {
		return f
	}
	// Chains of solutions can be far longer than a call stack should be.
	s.pending = s.appendStale(s.pending[:0], f)
	for len(s.pending) > 0 {
		last := len(s.pending) - 1
		u := s.pending[last]
		if s.pending = s.appendStale(s.pending, u.solution); len(s.pending) == last+1 {
			u.solution = s.substitute(u.solution)
			s.pending = s.pending[:last]
		}
	}
	return s.substitute(f)
}

// isCurrent reports whether f holds no solved unknown, and remembers it if so.
func (s *System) isCurrent(f Form) bool {
	for t := f.terms; t != nil && t.current != s.equations; t = t.next {
		s.Work++
		if t.unknown.solved {
			return false
		}
	}
	if f.terms != nil {
		f.terms.current = s.equations
	}
	return true
}

// appendStale appends the solved unknowns of f whose own solutions need resolving.
func (s *System) appendStale(list []*unknown, f Form) []*unknown {
	for t := f.terms; t != nil; t = t.next {
		if t.unknown.solved && !s.isCurrent(t.unknown.solution) {
			list = append(list, t.unknown)
		}
	}
	return list
}

// substitute replaces the solved unknowns of f, whose solutions are current.
func (s *System) substitute(f Form) Form {
	if s.isCurrent(f) {
		return f
	}
	var few [8]*term
	terms := few[:0]
	for t := f.terms; t != nil; t = t.next {
		terms = append(terms, t)
	}
	// Oldest first, so that each new term goes to the head of the list.
	result := Form{Const: f.Const}
	for i := len(terms) - 1; i >= 0; i-- {
		u := terms[i].unknown
		if u.solved {
			before := result.Const
			result = s.Sum(result, terms[i].coefficient, u.solution)
			if u.fixed {
				result.Const = before + toFixed(terms[i].coefficient*u.solution.Const)
			}
		} else {
			result = s.Sum(result, terms[i].coefficient, Form{terms: &u.alone})
		}
	}
	return result
}
