package interp

// A lookahead reads the coming tokens as machine.next would, but changes nothing until commit.
type lookahead struct {
	m     *machine
	frame *frame
	next  int
	// file is a copy of the frame's, if it has one.
	file openFile
	// argument is what remains of the suffix or text that a parameter stood for.
	argument []token
}

func (m *machine) lookAhead() lookahead {
	l := lookahead{m: m}
	l.enter(m.top)
	return l
}

func (l *lookahead) enter(f *frame) {
	l.frame, l.next = f, f.next
	if f.file != nil {
		l.file = *f.file
	}
}

// read returns the next token. It goes no further than the end of a file or of a loop's body, or a character that is no token.
func (l *lookahead) read() (t token, ok bool) {
	for {
		f := l.frame
		switch {
		case len(l.argument) > 0:
			t, l.argument = l.argument[0], l.argument[1:]
			return t, true
		case l.next < len(f.tokens):
			t = f.tokens[l.next]
			l.next++
			if t.sym.cmd != cmdParameter {
				return t, t.sym.cmd != cmdRepeat
			}
			arg := &f.args[t.parameter]
			if arg.value.kind != noValue {
				return token{sym: l.m.word.capsule, val: &arg.value, pos: t.pos, transient: true}, true
			}
			l.argument = f.buffer[arg.from:arg.to]
		case f.file != nil:
			t, problem := l.m.lex(&l.file, f.site)
			return t, t.sym != nil && problem == ""
		default:
			l.enter(f.below)
		}
	}
}

// commit makes the reader pass all that has been read.
func (l *lookahead) commit() {
	m := l.m
	for m.top != l.frame {
		m.pop()
	}
	m.top.next, m.canRewind = l.next, false
	if m.top.file != nil {
		*m.top.file = l.file
	}
	m.pushArgument(l.argument, m.top.site)
}
