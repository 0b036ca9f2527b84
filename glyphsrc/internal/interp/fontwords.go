package interp

import (
	"slices"
	"strings"

	"github.com/glyphc/glyphc/glyphsrc/design"
)

// defineFontWords gives .glyph text the words that start statements about the font.
// They are not reserved: each is also free as a variable (see isInPlace).
func (m *machine) defineFontWords() {
	info := &m.font.Info
	word := func(name string, run func(*machine)) { m.symbols.intern(name).inPlace = run }
	texts := func(name string, field *string) {
		word(name, func(m *machine) { *field = m.nextText("what follows " + name) })
	}
	numbers := func(name string, field **float64) {
		word(name, func(m *machine) { *field = new(m.nextNumber("what follows " + name)) })
	}
	texts("font_family", &info.Family)
	texts("font_style", &info.Style)
	texts("font_version", &info.Version)
	texts("font_copyright", &info.Copyright)
	texts("font_license", &info.License)
	texts("font_license_url", &info.LicenseURL)
	texts("font_designer", &info.Designer)
	texts("font_designer_url", &info.DesignerURL)
	texts("font_manufacturer", &info.Manufacturer)
	texts("font_vendor", &info.Vendor)
	texts("font_url", &info.URL)
	texts("font_description", &info.Description)
	numbers("font_ascender", &info.Ascender)
	numbers("font_descender", &info.Descender)
	numbers("font_line_gap", &info.LineGap)
	numbers("font_cap_height", &info.CapHeight)
	numbers("font_underline_position", &info.UnderlinePosition)
	numbers("font_underline_thickness", &info.UnderlineThickness)
	numbers("font_weight", &info.Weight)
	numbers("font_width", &info.Width)
	numbers("font_italic_angle", &info.ItalicAngle)
	word("use", (*machine).use)
	word("font_em", (*machine).fontEm)
	word("axis", (*machine).axis)
	word("parameter", (*machine).parameter)
	word("instance", (*machine).instance)
	word("anchor", (*machine).anchor)
	word("component", (*machine).component)
	m.word.kern.inPlace = (*machine).kern
	word("ligature", func(m *machine) { m.substitution(true) })
	word("alternate", func(m *machine) { m.substitution(false) })
	word("features", (*machine).featureFiles)
	word("rule", (*machine).rule)
	word("compose", func(m *machine) { m.font.Composed = m.characters(m.font.Composed) })
	word("require", func(m *machine) { m.font.Required = m.characters(m.font.Required) })
	word("allow", (*machine).allow)
}

// isInPlace reports whether the current word starts its statement. It does not
// where it is a variable in an equation, an assignment or the value of a group.
func (m *machine) isInPlace() bool {
	sym := m.tok.sym
	// TeX Live's METAFONT has a font_family too.
	if !m.tok.pos.modern() && sym.name != "font_family" {
		return false
	}
	if m.cmd != cmdTag || sym.isVardef() {
		return false
	}
	inPlace, first, depth := true, true, 0
	m.peek(func(t token) bool {
		switch cmd := t.sym.cmd; {
		case cmd == cmdString && first:
			return false
		case m.usesDrawing && depth == 0 && (cmd.continuesPath() && cmd != cmdAmpersand || cmd == cmdEndBranch):
			// This is a stroke's path, or the end of its branch. An "=" further on is another's.
			return false
		case cmd == cmdLeftDelimiter || cmd == cmdLeftBracket || cmd == cmdIf || cmd == cmdFor:
			depth++
		case cmd == cmdRightDelimiter || cmd == cmdRightBracket || cmd == cmdEndFor || cmd == cmdEndBranch && t.sym.variant == variantFi:
			depth--
		case depth > 0:
		case cmd >= cmdFrom && cmd <= cmdAs:
			return false
		case cmd == cmdEquals || cmd == cmdAssign:
			inPlace = false
		case cmd == cmdEndGroup:
			inPlace = !m.hasVariable(sym)
		}
		first = false
		return inPlace
	})
	return inPlace
}

// eachText reads a list of strings.
func (m *machine) eachText(what string, do func(text string, at pos)) {
	for more := true; more; more = m.cmd == cmdComma {
		m.advance()
		at := m.here()
		text := m.text(m.expression(), at, what)
		m.spend(stepsPerStatement + len(text))
		do(text, at)
	}
}

// glyphList reads a list of strings, each of which names one glyph, or several with spaces between.
func (m *machine) glyphList() (keys []string) {
	m.eachText("a glyph's character or name", func(text string, at pos) {
		named := strings.FieldsFunc(text, func(r rune) bool { return r == ' ' })
		if text == " " {
			named = []string{text}
		}
		if len(named) == 0 {
			m.fail(at, "this string names no glyph")
		}
		keys = append(keys, named...)
	})
	return keys
}

// kern reads "kern LEFT before RIGHT by AMOUNT". Package internal/kerning says where it goes from here.
func (m *machine) kern() {
	k := design.Kern{Position: m.position(m.here())}
	k.Left = m.glyphList()
	m.expect(cmdBefore, `"before"`)
	k.Right = m.glyphList()
	m.expect(cmdBy, `"by"`)
	k.Amount = m.nextNumber("a kern")
	m.font.Kerns = append(m.font.Kerns, k)
}

// substitution reads a ligature, or else the alternates of some glyphs.
func (m *machine) substitution(ligature bool) {
	at := m.here()
	from := m.glyphList()
	m.expect(cmdAs, `"as"`)
	defer m.withLanguageKeyword()()
	to := m.untilIn()
	feature := "salt"
	if ligature {
		feature = "liga"
	}
	if m.cmd == cmdIn {
		feature = m.featureTag(at)
	}
	languages := m.languages()
	add := func(from []string, to string) {
		m.font.Substitutions = append(m.font.Substitutions, design.Substitution{Feature: feature, From: from, To: to, Languages: languages, Position: m.position(at)})
	}
	switch {
	case ligature && (len(from) < 2 || len(to) != 1):
		m.fail(at, "a ligature makes one glyph of two or more")
	case ligature:
		add(from, to[0])
	case len(from) != len(to) && len(from) != 1:
		m.fail(at, "there are %d glyphs before \"as\" but %d after it", len(from), len(to))
	default:
		for i := range to {
			add([]string{from[min(i, len(from)-1)]}, to[i])
		}
	}
}

// untilIn reads a list of glyphs with "in" as a keyword, which elsewhere is a variable: the inch.
func (m *machine) untilIn() []string {
	defer m.symbols.intern("in").asKeyword(cmdIn)()
	return m.glyphList()
}

func isTag(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool {
		return !('a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9')
	})
}

func (m *machine) characters(list []design.Characters) []design.Characters {
	m.eachText("a set of characters", func(text string, at pos) {
		list = append(list, design.Characters{Text: text, Position: m.position(at)})
	})
	return list
}

func (m *machine) allow() {
	list := &m.font.Allowed
	if m.glyph != nil {
		list = &m.glyph.Allowed
	}
	m.eachText("the name of a rule", func(rule string, at pos) {
		if !slices.ContainsFunc(*list, func(a design.Allowance) bool { return a.Rule == rule }) {
			m.spend(len(*list))
			*list = append(*list, design.Allowance{Rule: rule, Position: m.position(at)})
		}
	})
}
