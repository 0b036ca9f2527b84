package interp

import (
	"math"
	"path/filepath"
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/glyphsrc/internal/scan"
)

// A source is a file that has been read.
type source struct {
	*sourceText
	path string
	// offset places the text among all sources.
	offset int
}

func (s *source) pos(offset int) pos {
	if s.classic {
		return pos(2 * (s.offset + offset))
	}
	return pos(2*(s.offset+offset) + 1)
}

// An openFile is text being scanned. That of scantokens and of the vocabulary has no source.
type openFile struct {
	scan.Scanner
	source *source
	// includer is the file that was being read before.
	includer *source
}

// isClassic tells a file's language by its ending. With any other ending, as in
// "ifsym.gen", it has the language of the file that inputs it. So has a ".mp" file, unless it is the main one.
func (m *machine) isClassic(path string) bool {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".mf":
		return true
	case ".glyph":
		return false
	case ".mp":
		return m.source == nil || m.source.classic
	}
	return m.source != nil && m.source.classic
}

// load decodes a file, once however often it is input.
func (m *machine) load(file File, at pos) *source {
	for _, s := range m.sources {
		if s.path == file.Path {
			return s
		}
	}
	s := &source{path: file.Path, offset: 1}
	if n := len(m.sources); n > 0 {
		s.offset = m.sources[n-1].offset + len(m.sources[n-1].text) + 1
	}
	if len(file.Data) > m.limits.FileSize {
		m.exceed(at, "file-size", "%s has more than %d bytes", file.Path, m.limits.FileSize)
	}
	s.sourceText = m.decode(file)
	if s.offset+len(s.text) > math.MaxInt32/2 {
		m.abort(at, "the sources are more than a gigabyte together")
	}
	m.sources = append(m.sources, s)
	return s
}

func (m *machine) pushSource(s *source, at pos) {
	m.inputDepth++
	if m.inputDepth > m.limits.InputDepth {
		m.exceed(at, "input-depth", "files input one another more than %d deep", m.limits.InputDepth)
	}
	m.spend(len(s.text) / bytesPerStep)
	if s.classic {
		m.equations.Cancellation = classicCancellation
	}
	m.pushText(&openFile{Scanner: scan.Scanner{Text: s.text, Unicode: !s.classic}, source: s, includer: m.source}, s.pos(0))
	m.source = s
}

func (m *machine) pushText(file *openFile, site pos) {
	f := m.newFrame()
	f.file, f.site = file, site
	m.trim()
	m.push(f)
}

// input starts on the file whose name follows.
func (m *machine) input() {
	at := m.here()
	m.trim()
	file := m.top.file
	if file == nil {
		m.fail(at, `input cannot stand in a macro or a loop: write scantokens "input name"`)
	}
	kind, name := file.FileName()
	if kind == scan.Invalid {
		m.fail(at, "%s", name)
	}
	if m.inputsBase(name) {
		return
	}
	request := [2]string{name, m.source.path}
	if m.found[request] == nil {
		if m.opts.Open == nil {
			m.abort(at, "cannot find %s", name)
		}
		m.spend(stepsPerFile)
		opened, err := m.opts.Open(name, m.source.path)
		if err != nil {
			m.abort(at, "%v", err)
		}
		m.found[request] = m.load(opened, at)
	}
	m.pushSource(m.found[request], at)
}

func (m *machine) endInput() {
	for f := m.top; f != nil; f = f.below {
		if f.file != nil && f.file.source != nil {
			f.file.EndAfterLine()
			return
		}
	}
}

func (m *machine) scanTokens() {
	at := m.here()
	m.advance()
	text := m.text(m.primary(), at, "scantokens")
	m.back()
	if text != "" {
		m.spend(stepsPerValue + len(text)/bytesPerStep)
		m.pushText(&openFile{Scanner: scan.Scanner{Text: text, Unicode: at.modern()}}, at)
	}
}

// closeFile pops the top frame, which is a file.
func (m *machine) closeFile() {
	if file := m.top.file; file.source != nil {
		m.source = file.includer
		m.inputDepth--
	}
	m.pop()
}

// sourceAt returns the file that holds a place, or nil for the vocabulary's.
func (m *machine) sourceAt(at pos) *source {
	i := sort.Search(len(m.sources), func(i int) bool { return m.sources[i].offset > int(at/2) }) - 1
	if i < 0 {
		return nil
	}
	return m.sources[i]
}

// position turns a pos into a file, line and column.
func (m *machine) position(at pos) diag.Position {
	offset, s := int(at/2), m.sourceAt(at)
	if s == nil {
		return diag.Position{File: m.main.Path}
	}
	if s.lineStarts == nil {
		start := 0
		for line := range strings.SplitSeq(s.text, "\n") {
			s.lineStarts = append(s.lineStarts, start)
			start += len(line) + 1
		}
	}
	offset -= s.offset
	line := sort.SearchInts(s.lineStarts, offset+1)
	start, end := s.lineStarts[line-1], len(s.text)
	if line < len(s.lineStarts) {
		end = s.lineStarts[line] - 1
	}
	// Counting a column costs as much as the line is long.
	m.steps += (offset - start) / 64
	return diag.Position{File: s.path, Line: line, Column: utf8.RuneCountInString(s.text[start:offset]) + 1, Text: s.text[start:end]}
}
