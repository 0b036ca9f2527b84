package interp

// A saveEntry is what "save" or "interim" restores when a group ends: a symbol's meaning, or else an internal quantity.
type saveEntry struct {
	sym      *symbol
	meaning  meaning
	internal int32
	number   float64
}

// group runs the statements after begingroup, and returns the value of the last.
func (m *machine) group() value {
	opened, mark := m.here(), m.beginGroup()
	v := m.statements()
	if m.cmd != cmdEndGroup {
		m.unclosedGroup(opened)
	}
	m.endGroup(mark)
	return v
}

// beginGroup returns a mark for endGroup.
func (m *machine) beginGroup() int {
	m.groups++
	return len(m.saved)
}

func (m *machine) endGroup(mark int) {
	m.groups--
	m.restore(mark)
}

func (m *machine) restore(mark int) {
	for i := len(m.saved) - 1; i >= mark; i-- {
		if s := &m.saved[i]; s.sym != nil {
			s.sym.meaning = s.meaning
		} else {
			m.internals[s.internal] = s.number
		}
	}
	clear(m.saved[mark:])
	m.saved = m.saved[:mark]
}

// save hides a symbol's meaning until the group ends, or for good outside any group.
func (m *machine) save(sym *symbol) {
	if m.groups > 0 {
		m.steps += stepsPerStatement
		m.saved = append(m.saved, saveEntry{sym: sym, meaning: sym.meaning})
	}
	sym.meaning = meaning{cmd: cmdTag}
}

func (m *machine) saveInternal(index int32) {
	if m.groups > 0 {
		m.steps += stepsPerStatement
		m.saved = append(m.saved, saveEntry{internal: index, number: m.internals[index]})
	}
}

func (m *machine) interim() {
	m.advance()
	m.expect(cmdInternal, "an internal quantity after interim")
	m.saveInternal(m.tok.sym.variant)
	m.expressionStatement()
}

// The internal quantities that the machine itself reads or sets.
const (
	charCode = iota
	charExt
	charWidth
	charHeight
	charDepth
	charItalic
	designSize
	hppp
	vppp
	xOffset
	yOffset
	turningCheck
	boundaryChar
	keepLabels
	charDX
	charDY
)

// defineInternals makes the quantities above, in that order, and METAFONT's others.
func (m *machine) defineInternals() {
	for _, name := range []string{
		"charcode", "charext", "charwd", "charht", "chardp", "charic", "designsize", "hppp", "vppp",
		"xoffset", "yoffset", "turningcheck", "boundarychar", "keep_labels_", "chardx", "chardy",

		"fontmaking", "proofing", "smoothing", "autorounding", "granularity", "fillin",
		"warningcheck", "pausing", "showstopping", "year", "month", "day", "time",
		"tracingtitles", "tracingequations", "tracingcapsules", "tracingchoices", "tracingspecs", "tracingpens",
		"tracingcommands", "tracingrestores", "tracingmacros", "tracingedges", "tracingoutput", "tracingstats", "tracingonline",
	} {
		m.newInternal(m.symbols.intern(name))
	}
	m.internals[boundaryChar] = -1
	m.word.builtInInternals = int32(len(m.internals))
}

func (m *machine) newInternal(name *symbol) {
	name.meaning = meaning{cmd: cmdInternal, variant: int32(len(m.internals))}
	m.internals = append(m.internals, 0)
}
