package otf

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/glyphc/glyphc/internal/stylename"
)

// nameGlyphs gives each glyph a distinct name that all formats allow. Names
// that are already valid are kept, so they take precedence.
func nameGlyphs(glyphs []*glyph) {
	taken := make(map[string]bool, len(glyphs))
	for _, g := range glyphs {
		if name := g.source.Name; spellGlyphName(name) == name {
			g.name, taken[name] = name, true
		}
	}
	for _, g := range glyphs {
		if g.name != "" {
			continue
		}
		stem := spellGlyphName(g.source.Name)
		g.name = stem
		for n := 1; taken[g.name]; n++ {
			g.name = stylename.Shorten(stem + "." + strconv.Itoa(n))
		}
		taken[g.name] = true
	}
}

// spellGlyphName writes other characters than letters, digits, "." and "_" as
// the Adobe Glyph List does, so that the text can still be recovered.
func spellGlyphName(name string) string {
	if name == notdef {
		return name
	}
	var b strings.Builder
	if name[0] == '.' || '0' <= name[0] && name[0] <= '9' {
		b.WriteByte('_')
	}
	for _, r := range name {
		switch {
		case isASCIIAlphanumeric(r) || r == '.' || r == '_':
			b.WriteRune(r)
		case r <= 0xFFFF:
			fmt.Fprintf(&b, "uni%04X", r)
		default:
			fmt.Fprintf(&b, "u%X", r)
		}
	}
	return stylename.Shorten(b.String())
}

func isASCIIAlphanumeric(r rune) bool {
	return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9'
}

// plainText returns text in printable ASCII, as near as it can.
func plainText(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case ' ' <= r && r <= '~':
			return r
		case unicode.IsMark(r):
			return -1
		}
		return '?'
	}, norm.NFKD.String(strings.ReplaceAll(text, "©", "(c)")))
}

// validTag reports whether tag is one to four printable ASCII characters, with spaces only at the end.
func validTag(tag string) bool {
	word := strings.TrimRight(tag, " ")
	return word != "" && len(tag) <= 4 && !strings.ContainsFunc(word, func(r rune) bool { return r <= ' ' || r > '~' })
}

func hasAccent(r rune) bool { return len(norm.NFD.PropertiesString(string(r)).Decomposition()) > 0 }
