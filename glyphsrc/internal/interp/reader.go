package interp

// A frame is one level of input: a file, a macro's body, a loop's body, an argument, or tokens put back.
type frame struct {
	tokens []token
	next   int
	args   []argument
	// buffer is the frame's own memory, for its arguments' tokens or its own.
	buffer []token
	below  *frame
	// site is where the user's text caused this frame: the call, the loop or the input.
	site pos
	// called names the macro in an error's list of calls. It is nil for a macro of the vocabulary.
	called *symbol
	loop   *loop
	// spareLoop is what loop points to, so that a loop allocates nothing.
	spareLoop loop
	file      *openFile
}

// An argument is a value, or else the tokens buffer[from:to] of its frame.
type argument struct {
	value    value
	from, to int
}

// newFrame returns an empty frame, for the current token.
func (m *machine) newFrame() *frame {
	f := m.freeFrames
	if f == nil {
		return &frame{site: m.here()}
	}
	m.freeFrames = f.below
	f.tokens, f.next, f.args, f.buffer = nil, 0, f.args[:0], f.buffer[:0]
	f.site, f.called, f.loop, f.file = m.here(), nil, nil, nil
	return f
}

func (m *machine) push(f *frame) {
	f.below, m.top, m.canRewind = m.top, f, false
	m.frames++
	if m.frames > m.limits.Nesting {
		m.tooDeep()
	}
	m.spend(1)
}

func (m *machine) pop() {
	f := m.top
	m.top, m.canRewind = f.below, false
	m.frames--
	f.below, m.freeFrames = m.freeFrames, f
}

// trim drops the frames that have been read to their end, so that a macro which ends by calling itself needs no room.
func (m *machine) trim() {
	for f := m.top; f.next == len(f.tokens) && f.file == nil && f.loop == nil; f = m.top {
		m.pop()
	}
}

// next reads a token without expanding it. For a macro's parameter it reads the
// argument: a value as one capsule, and a suffix or a text as its tokens.
func (m *machine) next() {
	m.steps++
	for {
		f := m.top
		if f.next >= len(f.tokens) {
			if f.file != nil {
				m.scanToken(f)
			} else {
				m.pop()
			}
			continue
		}
		t := &f.tokens[f.next]
		f.next++
		if t.sym.cmd == cmdParameter {
			arg := &f.args[t.parameter]
			if arg.value.kind != noValue {
				m.tok, m.cmd, m.canRewind = token{sym: m.word.capsule, val: &arg.value, pos: t.pos, transient: true}, cmdCapsule, true
				return
			}
			if arg.to-arg.from != 1 {
				m.pushArgument(f.buffer[arg.from:arg.to], f.site)
				continue
			}
			t = &f.buffer[arg.from]
		}
		m.tok, m.cmd, m.canRewind = *t, t.sym.cmd, true
		return
	}
}

func (m *machine) pushArgument(tokens []token, site pos) {
	m.steps++
	if len(tokens) > 0 {
		f := m.newFrame()
		f.tokens, f.site = tokens, site
		m.push(f)
	}
}

// advance reads the next token that does not expand.
func (m *machine) advance() {
	m.next()
	for m.cmd.expands() {
		m.expand()
		m.next()
	}
}

// nextWithin is next for text that is being stored or skipped, and that
// neither the end of a file nor an outer token may interrupt.
func (m *machine) nextWithin(what string, opened pos) {
	ended := m.filesEnded
	m.next()
	if m.tok.sym.outer || m.filesEnded != ended {
		m.unfinished(what, opened, m.filesEnded != ended)
	}
}

// kept returns the current token in a form that outlives the next read.
func (m *machine) kept() token {
	if m.tok.transient {
		return m.capsuleOf(*m.tok.val, m.tok.pos)
	}
	return m.tok
}

// capsuleOf returns a token that stands for a value.
func (m *machine) capsuleOf(v value, at pos) token {
	if v.kind == numericKind && !v.unknown {
		return token{sym: m.word.capsule, number: v.x.Const, pos: at}
	}
	m.steps += stepsPerValue
	held := v
	return token{sym: m.word.capsule, val: &held, pos: at}
}

// back puts the current token back, to be read again.
func (m *machine) back() {
	if m.canRewind {
		m.top.next--
		m.canRewind = false
		return
	}
	m.insert(m.kept())
}

// insert makes tokens the next to be read.
func (m *machine) insert(tokens ...token) {
	f := m.newFrame()
	f.buffer = append(f.buffer, tokens...)
	f.tokens = f.buffer
	m.trim()
	m.push(f)
}

// backTo puts back the current token and the given ones before it, and makes the first of those the current token.
func (m *machine) backTo(tokens ...token) {
	m.back()
	m.insert(tokens...)
	m.next()
}

// peek shows the coming tokens, unexpanded, to a function until it returns
// false or the statement ends. It leaves the input as it was.
func (m *machine) peek(look func(token) bool) {
	var usualLength [16]token
	seen := append(usualLength[:0], m.kept())
	for {
		m.next()
		if !look(m.tok) || m.cmd.endsStatement() || m.cmd == cmdRepeat {
			break
		}
		seen = m.store(seen)
	}
	m.backTo(seen...)
}

// here returns the position of the current token or, inside the vocabulary, of the user's call.
func (m *machine) here() pos {
	if m.tok.pos != 0 {
		return m.tok.pos
	}
	return m.top.site
}

// expect fails unless the current token has a command.
func (m *machine) expect(cmd command, what string) {
	if m.cmd != cmd {
		m.unexpected(what)
	}
}

// nextSymbol reads, unexpanded, a symbol that is to get a meaning.
func (m *machine) nextSymbol() *symbol {
	m.next()
	if m.tok.sym.frozen {
		m.unexpected("a name")
	}
	return m.tok.sym
}
