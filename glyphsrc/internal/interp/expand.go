package interp

// expand carries out the expandable current token.
func (m *machine) expand() {
	m.enter()
	switch m.cmd {
	case cmdMacro:
		m.call(m.tok.sym.macro, m.newCall(m.tok.sym))
	case cmdIf:
		m.beginCondition()
	case cmdEndBranch:
		m.endBranch()
	case cmdFor:
		m.beginLoop()
	case cmdRepeat:
		m.repeatLoop()
	default:
		m.tok.sym.primitive.run(m)
	}
	m.leave()
}

// expandAfter expands the second of the next two tokens once, and puts the first back in front of the result.
func (m *machine) expandAfter() {
	m.next()
	first := m.kept()
	m.next()
	if m.cmd.expands() {
		m.expand()
	} else {
		m.back()
	}
	m.insert(first)
}
