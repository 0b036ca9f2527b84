package interp

import "slices"

// mf takes a character's code modulo 256. So do we, unless another character has the code that
// results: then the larger keeps its own. Which it is can be told only when all are shipped.
// A code that is kept, as every code is in MetaPost, is taken as Unicode.

const codesInFont = 256

// A largeCode is one above 255 that charcode gave, and where it first did.
type largeCode struct {
	code int
	at   pos
}

// byteCode is the code that mf makes of a number.
func byteCode(x float64) int { return int(uint8(int64(roundHalfUp(x)))) }

// currentCode returns the code under which a character is shipped.
func (m *machine) currentCode() int {
	if code, large := m.largeCharCode(); large {
		return code
	}
	return byteCode(m.internals[charCode]) + codesInFont*int(roundHalfUp(m.internals[charExt]))
}

// largeCharCode returns charcode if it is above 255. A source that sets charext says itself where its characters go.
func (m *machine) largeCharCode() (code int, large bool) {
	const maxCode = 1 << 24
	code = int(min(roundHalfUp(m.internals[charCode]), maxCode))
	return code, codesInFont <= code && code < maxCode && roundHalfUp(m.internals[charExt]) == 0
}

func (m *machine) noteLargeCode(d *openGlyph) {
	if code, large := m.largeCharCode(); large && m.metaPost == nil {
		m.metrics.largeCodes = append(m.metrics.largeCodes, largeCode{code, d.opened})
	}
}

// wrapLargeCodes gives each character with a large code the one that TeX knows it by, if that is free.
func (m *machine) wrapLargeCodes() {
	for _, large := range m.metrics.largeCodes {
		place, wrapped := m.glyphByCode[large.code], large.code%codesInFont
		if _, taken := m.glyphByCode[wrapped]; taken {
			m.warn(large.at, "mf would put character %d in the place of character %d; both are kept, but TeX cannot reach this one", large.code, wrapped)
			m.nameAsCharacter(large.code)
			continue
		}
		g := *m.font.Glyphs[place] // A shipped glyph does not change.
		g.Code = wrapped
		if name := m.metrics.names[large.code]; name != "" {
			m.metrics.name(wrapped, name)
		}
		m.font.Glyphs[place], m.glyphByCode[wrapped] = &g, place
	}
}

func (m *machine) charExists(v value) value {
	if !v.is(numericKind) {
		return m.cannot(v)
	}
	code := byteCode(v.x.Const)
	if m.metaPost != nil && v.x.Const >= codesInFont {
		code = int(roundHalfUp(v.x.Const))
	}
	if _, exists := m.glyphByCode[code]; exists {
		return booleanValue(true)
	}
	m.spend(len(m.metrics.largeCodes))
	return booleanValue(slices.ContainsFunc(m.metrics.largeCodes, func(large largeCode) bool { return large.code%codesInFont == code }))
}
