package interp

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/internal/feascan"
)

// The language does not parse feature syntax. It only reads the files that a
// text includes, and looks up the numbers that it names.

// featureFiles reads the statement "features".
func (m *machine) featureFiles() {
	m.eachText("the name of a feature file", func(name string, at pos) {
		m.addFeatureFile("", name, at, []string{m.source.path})
	})
}

// rule reads the statement of that name.
func (m *machine) rule() {
	var text string
	var at pos
	func() {
		defer m.symbols.intern("in").asKeyword(cmdIn)()
		m.advance()
		at = m.here()
		text = m.text(m.expression(), at, "a rule")
	}()
	feature := ""
	if m.cmd == cmdIn {
		feature = m.featureTag(at)
	}
	var place func(offset int) pos
	if s := m.sourceAt(at); s != nil && strings.HasPrefix(s.text[int(at/2)-s.offset:], `"`+text+`"`) {
		place = func(offset int) pos { return s.pos(int(at/2) - s.offset + len(`"`) + offset) }
	}
	m.addFeatureText(feature, text, at, place, []string{m.source.path})
}

// featureTag reads what follows "in".
func (m *machine) featureTag(at pos) string {
	tag := m.nextText("a feature's tag")
	if len(tag) != 4 || !isTag(tag) {
		m.fail(at, "a feature's tag is four letters or digits, not %q", tag)
	}
	return tag
}

// findFeatureFile reads a file that the last of some open ones names, of which the first is a source. As the
// specification asks, it looks beside the UFO of the outermost feature file, beside that file, and beside the one at hand.
func (m *machine) findFeatureFile(name string, open []string) (file File, err error) {
	names, includers := []string{name}, []string{open[min(1, len(open)-1)], open[len(open)-1]}
	if filepath.Ext(name) == "" {
		names = append(names, name+".fea")
	}
	if folder := filepath.ToSlash(filepath.Dir(includers[0])); len(open) > 1 && filepath.Ext(folder) == ".ufo" {
		includers = slices.Insert(includers, 0, folder)
	}
	for _, includer := range slices.Compact(includers) {
		for _, name := range names {
			// A name with no ending may also find a source, which is not what was meant.
			if file, err = m.opts.Open(name, includer); err == nil && (filepath.Ext(name) != "" || filepath.Ext(file.Path) == "") {
				return file, nil
			}
		}
	}
	return file, err
}

// addFeatureFile adds a file that the last of some open ones names.
func (m *machine) addFeatureFile(feature, name string, at pos, open []string) {
	if m.opts.Open == nil {
		m.abort(at, "cannot find %s", name)
	}
	if len(open) > m.limits.InputDepth {
		m.exceed(at, "input-depth", "feature files include one another more than %d deep", m.limits.InputDepth)
	}
	m.spend(stepsPerFile)
	file, err := m.findFeatureFile(name, open)
	if err != nil {
		m.abort(at, "%v", err)
	}
	if slices.Contains(open[1:], file.Path) {
		m.fail(at, "%s includes itself", file.Path)
	}
	s := m.load(file, at)
	m.addFeatureText(feature, s.text, at, s.pos, append(slices.Clip(open), file.Path))
}

// addFeatureText cuts a text at each include statement. place gives the position of an
// offset in it, and is nil if it is no stretch of a file, but the value of an expression.
func (m *machine) addFeatureText(feature, text string, at pos, place func(offset int) pos, open []string) {
	m.spend(len(text) / bytesPerStep)
	computed := place == nil
	if computed {
		place = func(int) pos { return at }
	}
	start, numbers := 0, map[string]float64(nil)
	cut := func(end int) {
		m.spend(stepsPerStatement)
		m.font.Features.Texts = append(m.font.Features.Texts, design.FeatureText{
			Feature: feature, Text: text[start:end], Numbers: numbers, Position: m.position(place(start)), Computed: computed,
		})
	}
	s := feascan.Scanner{Text: text}
	for more := strings.Contains(text, "$") || strings.Contains(text, "include"); more; {
		switch t := s.Next(); t.Kind {
		case feascan.Variable:
			if numbers == nil {
				numbers = map[string]float64{}
			}
			numbers[t.Text] = m.namedNumber(t.Text, place(int(t.Offset)))
		case feascan.Include:
			cut(int(t.Offset))
			m.addFeatureFile(feature, t.Text, place(int(t.Offset)), open)
			start, numbers = s.Offset, nil
		case feascan.End:
			more = false
		}
	}
	cut(len(text))
}

// namedNumber returns the value of a variable such as stem, gap2 or serif.width.
func (m *machine) namedNumber(name string, at pos) float64 {
	isDigit := func(r rune) bool { return '0' <= r && r <= '9' }
	var parts []token
	for rest := strings.Trim(name, "."); rest != ""; rest = strings.TrimLeft(rest, ".") {
		digits := isDigit(rune(rest[0]))
		end := strings.IndexFunc(rest+".", func(r rune) bool { return r == '.' || isDigit(r) != digits })
		part := token{sym: m.word.number}
		if digits {
			part.number, _ = strconv.ParseFloat(rest[:end], 64)
		} else if part.sym = m.symbols.intern(rest[:end]); part.sym.modern != nil {
			part.sym = part.sym.modern
		}
		parts, rest = append(parts, part), rest[end:]
	}
	var v value
	switch {
	case len(parts) == 1:
		v = m.valueOf(parts[0].sym)
	case len(parts) > 1 && parts[0].sym.cmd == cmdTag && m.hasVariable(parts[0].sym):
		if variable, declared := m.find(parts[0].sym, parts[1:]); variable != nil {
			v = *m.read(variable, declared)
		}
	}
	if v.kind != numericKind || v.unknown {
		hint := ""
		if len(parts) == 1 && v.kind == noValue {
			if meant := m.nearestName(parts[0].sym); meant != "" {
				hint = "; did you mean $" + meant + "?"
			}
		}
		m.fail(at, "$%s is not a known number of the source%s", name, hint)
	}
	return v.x.Const
}

// withLanguageKeyword makes "language" a keyword, if a string follows it in this statement. It is
// a free name, which would otherwise be taken for a suffix of a variable before it.
func (m *machine) withLanguageKeyword() (restore func()) {
	language, found := m.symbols.intern("language"), false
	var previous *symbol
	m.peek(func(t token) bool {
		found, previous = previous == language && language.cmd == cmdTag && t.sym.cmd == cmdString, t.sym
		return !found
	})
	if !found {
		return func() {}
	}
	return language.asKeyword(cmdAs)
}

// languages reads the tags after "language", if that word is next.
func (m *machine) languages() (tags []string) {
	if m.tok.sym != m.symbols.intern("language") {
		return nil
	}
	m.eachText("the tags of languages", func(text string, at pos) {
		named := strings.Fields(text)
		if len(named) == 0 || slices.ContainsFunc(named, func(tag string) bool {
			return len(tag) < 3 || len(tag) > 4 || !isTag(tag) || tag != strings.ToUpper(tag) || tag == "DFLT"
		}) {
			m.fail(at, `a language has an OpenType tag of three or four capitals, such as "TRK" for Turkish, not %q`, text)
		}
		tags = append(tags, named...)
	})
	return tags
}
