package interp

import (
	"bytes"
	"strconv"

	"github.com/glyphc/glyphc/glyphsrc/internal/scan"
)

// A sourceText is the contents of a file. A worker keeps it, and so decodes and scans the file once for all its runs.
type sourceText struct {
	data    []byte
	text    string
	classic bool
	// lineStarts is made when a position is first asked for.
	lineStarts []int

	// lexemes are the tokens that some run has reached. What follows "input" is a token only if it
	// is not expanded, so they are found by place: lexemeAfter[offset] is one more than the index.
	lexemes     []lexeme
	lexemeAfter []int32
}

// A lexeme is a token as it stands in a file.
type lexeme struct {
	token
	start, end int32
}

// maxKeptText is the size of the largest file whose tokens are kept. They take some twenty times as much.
const maxKeptText = 2 << 20

func (m *machine) decode(file File) *sourceText {
	classic := m.isClassic(file.Path)
	if m.worker == nil {
		return &sourceText{text: scan.Decode(file.Data, classic), classic: classic}
	}
	s := m.worker.texts[file.Path]
	if s == nil || s.classic != classic || !bytes.Equal(s.data, file.Data) {
		s = &sourceText{data: file.Data, text: scan.Decode(file.Data, classic), classic: classic}
		if len(s.text) <= maxKeptText {
			s.lexemeAfter = make([]int32, len(s.text)+1)
		}
		m.worker.texts[file.Path] = s
	}
	return s
}

// scanToken puts the next token of a file in its frame, or ends the frame.
func (m *machine) scanToken(f *frame) {
	t, problem := m.lex(f.file, f.site)
	if problem != "" {
		m.fail(t.pos, "%s", problem)
	}
	if t.sym == nil {
		if f.file.source != nil {
			m.filesEnded++
		}
		if f.below != m.sentinel {
			m.closeFile()
			return
		}
		t.sym = m.word.endOfSource
	}
	f.buffer = append(f.buffer[:0], t)
	f.tokens, f.next = f.buffer, 0
}

// lex returns the next token of a file, which has no symbol at the end, or says what is wrong with it.
// Text without a source is all at one site.
func (m *machine) lex(file *openFile, site pos) (t token, problem string) {
	s, from := file.source, file.Offset()
	keeps := s != nil && s.lexemeAfter != nil
	if keeps && s.lexemeAfter[from] > 0 && int(s.lexemes[s.lexemeAfter[from]-1].end) <= len(file.Text) {
		l := &s.lexemes[s.lexemeAfter[from]-1]
		t = l.token
		file.Pass(int(l.start), int(l.end))
	} else {
		t, problem = m.scanNew(file, site)
		if keeps && t.sym != nil && problem == "" {
			s.lexemes = append(s.lexemes, lexeme{t, int32(file.Start), int32(file.Offset())})
			s.lexemeAfter[from] = int32(len(s.lexemes))
		}
	}
	t.pos = site
	if s != nil {
		t.pos = s.pos(file.Start)
	}
	if t.sym != nil && t.sym.modern != nil && file.Unicode {
		t.sym = t.sym.modern
	}
	return t, problem
}

func (m *machine) scanNew(file *openFile, site pos) (t token, problem string) {
	switch kind, text := file.Next(); kind {
	case scan.Symbol:
		t.sym = m.symbols.intern(text)
	case scan.Number:
		t.sym, t.number = m.word.number, parseNumber(text)
		if t.number > maxNumber {
			problem = "this number is too large"
		} else if site != 0 && !file.Unicode {
			t.number = toFixed(t.number)
		}
	case scan.String:
		t.sym, t.val = m.word.text, new(stringValue(text))
	case scan.Invalid:
		problem = text
	}
	t.endsLine = file.source != nil && file.Unicode && file.AtLineEnd()
	return t, problem
}

// parseNumber gives infinity for digits beyond the range of a float.
func parseNumber(text string) float64 {
	if len(text) == 1 {
		return float64(text[0] - '0')
	}
	x, _ := strconv.ParseFloat(text, 64)
	return x
}
