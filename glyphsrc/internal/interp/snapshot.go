package interp

import (
	"context"
	"maps"
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/design"
)

// A snapshot is a machine's state between two statements of the top level. It
// takes over the run's variables, frames and maps, so it can be resumed once, on the same machine.
type snapshot struct {
	machine machine
	font    design.Font
	// symbols runs parallel to symbols.all, which later runs may lengthen.
	symbols []binding
}

// snapshot reuses the memory of one that has been resumed, if that is not nil.
func (m *machine) snapshot(s *snapshot) *snapshot {
	m.freeFrames, m.scratch, m.spareKnotLists = nil, nil, nil
	m.recent.forget()
	if s == nil {
		m.dropSpares()
		s = new(snapshot)
	}
	s.machine, s.font, s.symbols = *m, *m.font, slices.Grow(s.symbols[:0], len(m.symbols.all))[:len(m.symbols.all)]
	for i, sym := range m.symbols.all {
		s.symbols[i] = sym.binding
	}
	return s
}

func (m *machine) resume(ctx context.Context, s *snapshot) {
	*m, *m.font = s.machine, s.font
	m.ctx = ctx
	m.symbols.rebind(s.symbols)
}

// restart begins a new run from the snapshot that was taken after the vocabulary, and leaves that unchanged.
func (m *machine) restart(ctx context.Context, opts Options, start *snapshot) {
	m.reset(ctx, opts)
	m.internals, m.equations = slices.Clone(start.machine.internals), start.machine.equations
	m.symbols.rebind(start.symbols)
	for _, sym := range m.symbols.all[:len(start.symbols)] {
		sym.variable = sym.variable.clone(nil)
	}
}

func (s *symbols) rebind(bindings []binding) {
	for i, sym := range s.all {
		if i < len(bindings) {
			sym.binding = bindings[i]
		} else {
			sym.binding = binding{meaning: meaning{cmd: cmdTag}}
		}
	}
}

// clone copies a variable of the vocabulary, with its later siblings. None of those has a pending unknown.
func (v *variable) clone(parent *variable) *variable {
	if v == nil {
		return nil
	}
	c := new(*v)
	c.parent, c.firstAttribute, c.nextAttribute = parent, v.firstAttribute.clone(c), v.nextAttribute.clone(parent)
	if v.value.unknown {
		panic("the vocabulary's " + v.name() + " cannot be shared between runs")
	}
	if e := v.elements; e != nil {
		c.elements = &elements{pattern: e.pattern.clone(c), sparse: maps.Clone(e.sparse)}
		for _, child := range e.dense {
			c.elements.dense = append(c.elements.dense, child.clone(c))
		}
		for subscript, child := range e.sparse {
			c.elements.sparse[subscript] = child.clone(c)
		}
	}
	return c
}
