package interp

import (
	"cmp"
	"strings"

	"github.com/glyphc/glyphc/internal/stylename"
)

// The naming statements of mf2pt1 and mf2outline keep what they are told in variables, which are read here when the run is over.

func (m *machine) glyphName() {
	m.insideGlyph()
	m.metrics.name(m.currentCode(), m.nextText("a glyph's name"))
}

func (t *metrics) name(code int, name string) {
	if t.names == nil {
		t.names = map[int]string{}
	}
	t.names[code] = name
}

// stated returns the string in a variable, or "" if it has none or the vocabulary's placeholder.
func (m *machine) stated(variable string) string {
	if v := m.valueOf(m.symbols.intern(variable)); v.is(stringKind) && v.text() != "UNSPECIFIED" {
		return strings.TrimSpace(v.text())
	}
	return ""
}

func (m *machine) statedNumber(variable string) (float64, bool) {
	v := m.valueOf(m.symbols.intern(variable))
	return v.x.Const, v.is(numericKind)
}

// finishNames fills in the font's information, in the source's units.
func (m *machine) finishNames() {
	info := &m.font.Info
	// A source may set these variables without their statements.
	for n, variable := range []string{slantDimension: "font_slant_", spaceDimension: "font_normal_space_", xHeightDimension: "font_x_height_"} {
		if variable == "" || m.opts.base != characterBase {
			continue
		}
		if x, ok := m.statedNumber(variable); ok {
			m.metrics.dimensions[n] = x
		}
	}
	info.Version, info.Copyright = cmp.Or(info.Version, m.stated("font_version_")), cmp.Or(info.Copyright, m.stated("font_copyright_"), m.stated("font_comment_"))
	if x, ok := m.statedNumber("font_underline_position_"); ok {
		info.UnderlinePosition = new(x * m.unitsPerPoint())
	}
	if x, ok := m.statedNumber("font_underline_thickness_"); ok {
		info.UnderlineThickness = new(x * m.unitsPerPoint())
	}
	if weight, ok := m.statedNumber("font_os_weight_"); ok {
		info.Weight = &weight
	}
	widths := stylename.Grades(stylename.Width)
	if class, ok := m.statedNumber("font_os_width_"); ok && 1 <= class && class <= float64(len(widths)) {
		info.Width = new(widths[int(class)-1].Value)
	}
	family, style := m.statedFace()
	info.Family, info.Style = family, cmp.Or(info.Style, style)
}

// statedFace returns the family and the style. Either is empty if the file's name is the best guide to it.
func (m *machine) statedFace() (family, style string) {
	identifier := m.stated("font_identifier_")
	stem, ending, _ := cutLast(m.font.Name, "-")
	styleOfFile := styleWords(ending)
	family = cmp.Or(m.font.Info.Family, m.stated("font_familyname_"))
	switch {
	case family != "":
	case identifier != strings.ToUpper(identifier):
		// In capitals it is an abbreviation, as CMR is. Otherwise it is a name, which may end in a style.
		family = identifier
		for rest, last, ok := cutLast(family, " "); ok && styleWords(last) != ""; rest, last, ok = cutLast(family, " ") {
			family = rest
		}
	case styleOfFile != "":
		family = stem
	}
	for _, full := range []string{m.stated("font_fullname_"), identifier} {
		if rest, ok := strings.CutPrefix(full, family+" "); ok && family != "" {
			return family, rest
		}
	}
	_, ending, _ = cutLast(m.stated("font_name_"), "-")
	weight := m.stated("font_weight_")
	if class, ok := m.statedNumber("font_os_weight_"); ok {
		weight = stylename.Usual(stylename.Weight, class)
	}
	if weight != "" && m.metrics.dimensions[slantDimension] != 0 {
		weight = stylename.With(weight, stylename.Italic)
	}
	return family, cmp.Or(styleWords(ending), weight, styleOfFile)
}

func cutLast(s, separator string) (before, after string, found bool) {
	if i := strings.LastIndex(s, separator); i > 0 {
		return s[:i], s[i+len(separator):], true
	}
	return s, "", false
}

// styleWords parts a name such as "boldslanted" into "Bold Slanted". It returns "" if any of it is no word of a style.
func styleWords(name string) string {
	const longestWord = len("UltraCondensed")
	var words []string
	for name != "" {
		length := min(len(name), longestWord)
		for ; length > 0; length-- {
			if axis, _ := stylename.Meaning(name[:length]); axis != "" || strings.EqualFold(name[:length], "slanted") {
				break
			}
		}
		if length == 0 {
			return ""
		}
		words, name = append(words, strings.ToUpper(name[:1])+name[1:length]), name[length:]
	}
	return strings.Join(words, " ")
}

// takeGuardedNames is for a source that keeps statements from mf by testing for ps_output, which only
// mf2pt1 defines. The font keeps the shapes that mf draws, and takes its names from a run in which the test succeeds.
func (m *machine) takeGuardedNames() {
	font := m.font
	if m.opts.base != metafontBase || font.Classic == nil || !m.sources[0].classic || !m.lacks("ps_output") {
		return
	}
	opts := m.opts
	opts.base, opts.KeepGoing, opts.Shipped, opts.Output, opts.Skeletons = mf2pt1Base, true, nil, nil, false
	named := runToEnd(func() *machine { return newMachine(m.ctx, m.main, opts) }).font
	if named != nil && named.Classic != nil {
		font.Info, font.Classic.Names = named.Info, named.Classic.Names
		font.Classic.Identifier, font.Classic.CodingScheme = named.Classic.Identifier, named.Classic.CodingScheme
	}
}
