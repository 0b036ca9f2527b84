package interp

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/internal/linear"
)

// A partialRun skips the glyphs that are not wanted.
//
// In place of running a glyph, it marks all that the glyph could have changed as
// stale. An assignment, a declaration or "save" makes a name fresh again. To read
// a stale one ends the run with that dependency, and the next run does not skip
// the glyphs that could write it. So a run that ends has read just what a whole run would.
type partialRun struct {
	wanted func(glyphID) bool
	// dependencies are those that earlier runs have met.
	dependencies []dependency
	// shipments counts the glyphs that have ended, skipped or not. A classic code may be shipped again.
	shipments map[glyphID]int
	// drawn holds the latest of each that was not skipped.
	drawn map[glyphID]*design.Glyph
	// pauseAt is the glyph, and the count of its shipments, after which the run pauses.
	pauseAt    glyphID
	pauseCount int
	// begun says that the current statement has begun a classic character.
	begun bool

	// skips counts the glyphs skipped, and is the clock of meaning.mentioned and variable.cleared.
	skips int32
	// unknowns is how many the equations had made at the last skip.
	unknowns int
	dialects dialects
	// skippedBlock says that a skipped glyph may have left a title for a classic character.
	skippedBlock bool
}

// A glyphID is the key of a glyph statement, or else the code of a classic character.
type glyphID struct {
	key  string
	code int
}

func idOf(g *design.Glyph) glyphID { return glyphID{g.Key, g.Code} }
func (d *openGlyph) id() glyphID   { return idOf(&d.Glyph) }

// A dependency is something that a run has read, and a skipped glyph may have written. It is also the panic that ends that run.
type dependency struct {
	kind     dependencyKind
	sym      *symbol
	internal int32
	key      string
}

type dependencyKind uint8

const (
	// onEverything is for what cannot be traced to some of the glyphs, such as a pending equation.
	onEverything dependencyKind = iota
	onAssignment
	onEquation
	onMeaning
	onInternal
	onGlyph
)

// A dependency is also the ref of a stale value, which counts as unknown.
func (*dependency) isObject() {}

func (d dependency) forbidsSkipping(id glyphID, e *effects) bool {
	switch d.kind {
	case onAssignment:
		return slices.ContainsFunc(e.assigned, func(as assignment) bool { return as.tag == d.sym })
	case onEquation:
		return slices.Contains(e.mentioned, d.sym)
	case onMeaning:
		return slices.Contains(e.redefined, d.sym)
	case onInternal:
		return slices.Contains(e.internals, d.internal)
	case onGlyph:
		return id.key == d.key
	}
	return true
}

// skipIfUnwanted is called at the token after a glyph's key, or at the ";" of a classic character's first
// statement. It may pass all the rest, up to the token that ends the glyph.
func (m *machine) skipIfUnwanted() {
	p, d := m.partial, m.glyph
	if p.wanted(d.id()) || slices.Contains(p.dependencies, dependency{kind: onEverything}) {
		return
	}
	e, ahead := m.effectsAhead()
	if e.unbounded || slices.ContainsFunc(p.dependencies, func(dep dependency) bool { return dep.forbidsSkipping(d.id(), e) }) {
		return
	}
	ahead.commit()
	m.insert(e.ending...)
	m.markStale(e)
	d.skipped = true
	if d.block {
		p.skippedBlock = true
		return
	}
	m.shipCharacter(d)
}

// noteShipment is told of each glyph that a partial run has finished or skipped.
func (p *partialRun) noteShipment(d *openGlyph) {
	p.shipments[d.id()]++
	if d.skipped {
		delete(p.drawn, d.id())
	} else {
		p.drawn[d.id()] = &d.Glyph
	}
}

// runPaused ends a run between two statements of the top level, so that it can be resumed.
type runPaused struct{}

func (m *machine) pauseIfDone() {
	if p := m.partial; m.depth == 0 && m.groups == 0 && p.pauseCount > 0 && p.shipments[p.pauseAt] >= p.pauseCount {
		panic(runPaused{})
	}
}

func (m *machine) markStale(e *effects) {
	p := m.partial
	p.skips++
	p.unknowns, p.dialects = m.equations.Unknowns(), p.dialects|e.dialects
	for _, tag := range e.mentioned {
		tag.mentioned = p.skips
	}
	for _, tag := range e.solvable {
		tag.solvable = p.skips
	}
	for i := range e.assigned {
		as := &e.assigned[i]
		as.tag.variable.eachMatch(as.parts, func(v *variable) {
			if v.value.kind != noValue {
				v.value, v.tested = value{kind: v.value.kind, unknown: true, ref: &as.dependency}, false
			}
		})
		if as.declared != noValue && as.declared != as.tag.variable.kindOf(as.parts) {
			m.patternOf(as.tag, as.parts, 0).declared = staleKind
		}
	}
	for _, index := range e.internals {
		m.internals[index] = math.NaN()
	}
	for _, sym := range e.redefined {
		sym.meaning = m.word.staleMeaning
	}
}

// eachMatch visits the variables under v, which may be nil, that fit the rest of a pattern.
func (v *variable) eachMatch(parts []*symbol, visit func(*variable)) {
	switch {
	case v == nil:
	case len(parts) == 0:
		visit(v)
	case parts[0] != nil:
		v.attribute(parts[0]).eachMatch(parts[1:], visit)
	default:
		for child := range v.subscripted() {
			child.eachMatch(parts[1:], visit)
		}
	}
}

// kindOf returns what has been declared for a pattern under v, which may be nil.
func (v *variable) kindOf(parts []*symbol) kind {
	switch {
	case v == nil || len(parts) == 0 && v.declared == noValue:
		return numericKind
	case len(parts) == 0:
		return v.declared
	case parts[0] != nil:
		return v.attribute(parts[0]).kindOf(parts[1:])
	case v.elements != nil:
		return v.elements.pattern.kindOf(parts[1:])
	}
	return numericKind
}

// now is the time for variable.cleared.
func (m *machine) now() int32 {
	if m.partial == nil {
		return 0
	}
	return m.partial.skips
}

// readInPartialRun is machine.read for a name that the current token has ended. It
// leaves two harmless uses of a stale variable, both of which Computer Modern makes of its saved pens.
func (m *machine) readInPartialRun(v *variable, declared kind, targetBefore command) value {
	switch tag := v.rootTag(); {
	case targetBefore == onlyTested && m.cmd != cmdLeftBracket && (v.value.kind == noValue || v.tested && v.value.unknown) && tag.solvable <= v.cleared:
		// "known v" is false, as nothing can have put v in an equation.
		if v.value.kind == noValue {
			v.value, v.tested = m.newUnknown(declared), true
		}
		return v.value
	case targetBefore == cmdAssign && m.cmd == cmdSemicolon:
		// "u := v;" only makes u stale too. In "u = v;" it is the equation that reads it.
		m.markIfSolvable(v, declared)
		if m.staleness(&v.value) != nil {
			return v.value
		}
	}
	return *m.read(v, declared)
}

// onlyTested is machine.targetBefore for the operand of "known". No name ends at that command.
const onlyTested = cmdRepeat

// markIfSolvable makes a variable stale if this run has given it no value, but a skipped glyph may have.
func (m *machine) markIfSolvable(v *variable, declared kind) {
	if v.value.kind != noValue && !(v.tested && v.value.unknown) {
		return
	}
	v.tested = false
	if tag := v.rootTag(); tag.mentioned > v.cleared {
		v.value = value{kind: declared, unknown: true, ref: &dependency{kind: onEquation, sym: tag}}
	}
}

func (v *variable) rootTag() *symbol {
	for v.parent != nil {
		v = v.parent
	}
	return v.tag
}

// hasVariable reports whether a tag has been used as a variable.
func (m *machine) hasVariable(tag *symbol) bool {
	if tag.variable == nil && tag.mentioned > 0 {
		panic(dependency{kind: onEquation, sym: tag})
	}
	return tag.variable != nil
}

// internal returns the value of an internal quantity.
func (m *machine) internal(index int32) float64 {
	if math.IsNaN(m.internals[index]) && m.partial != nil {
		panic(dependency{kind: onInternal, internal: index})
	}
	return m.internals[index]
}

// staleness returns the dependency that it would be to read a value, or nil.
// An unknown from before the last skip is stale, as the glyph may have solved for it.
func (m *machine) staleness(v *value) *dependency {
	if m.partial == nil || !v.unknown {
		return nil
	}
	stale := false
	switch ref := v.ref.(type) {
	case *dependency:
		return ref
	case *cell:
		last := ref.last()
		stale = last.value.kind == noValue && last.made < m.partial.skips
	default:
		var room transform
		stale = slices.ContainsFunc(v.parts(room[:0]), m.isStaleForm)
	}
	if stale {
		return &dependency{kind: onEverything}
	}
	return nil
}

func (m *machine) isStaleForm(f linear.Form) bool {
	if !f.Predates(m.partial.unknowns) {
		return false
	}
	// The first to read a solved unknown rounds it as its own dialect does, for every later reader too.
	f = m.equations.Resolve(f)
	return !f.Known() || f.Const != toFixed(f.Const) && m.partial.dialects&^m.at.dialect() != 0
}
