package glyphsrc_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/glyphc/glyphc/glyphsrc"
)

// waysToSave are what editors do to a file.
func waysToSave(t *testing.T) map[string]func(string) string {
	encoded := func(e encoding.Encoding) func(string) string {
		return func(text string) string {
			saved, err := e.NewEncoder().String(text)
			if err != nil {
				t.Fatal(err)
			}
			return saved
		}
	}
	replacing := func(old, new string) func(string) string {
		return func(text string) string { return strings.ReplaceAll(text, old, new) }
	}
	return map[string]func(string) string{
		"byte-order mark":        encoded(unicode.UTF8BOM),
		"UTF-16LE":               encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16BE":               encoded(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"UTF-16LE with no mark":  encoded(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
		"Windows-1252":           encoded(charmap.Windows1252),
		"Latin-1":                encoded(charmap.ISO8859_1),
		"CRLF":                   replacing("\n", "\r\n"),
		"CR":                     replacing("\n", "\r"),
		"tabs":                   replacing(" ", "\t"),
		"form feeds":             replacing("\n", "\n\f"),
		"no-break spaces":        replacing(" ", "\u00A0"),
		"Latin-1 no-break space": func(text string) string { return encoded(charmap.ISO8859_1)(strings.ReplaceAll(text, " ", "\u00A0")) },
		"no last newline":        strings.TrimSpace,
		"Ctrl-Z":                 func(text string) string { return text + "\x1a" },
		"decomposed accents":     norm.NFD.String,
	}
}

func TestHoweverAFileIsSavedItMeansTheSame(t *testing.T) {
	for ending, c := range map[string]struct{ main, want string }{
		".glyph": {"% Größe\nhöhe = 2; input part ;\nglyph \"é\" advance höhe; endglyph; show \"é\", length \"é\";\n", ">> 3\n>> \"é\"\n>> 1\n"},
		".mf":    {"% Größe\ninput part ;\nshow \"e\";\n", ">> 3\n>> \"e\"\n"},
	} {
		for way, save := range waysToSave(t) {
			files := map[string]string{"main" + ending: save(c.main), "part" + ending: save("% é\nshow 1 + 2;\n")}
			_, diagnostics, output := runFiles(t, glyphsrc.Options{}, "main"+ending, files)
			if len(diagnostics) > 0 || output != c.want {
				t.Errorf("%s, %s: got %q and %v, want %q", ending, way, output, diagnostics, c.want)
			}
		}
	}
}

func TestClassicStringsStayBytes(t *testing.T) {
	_, output := run(t, glyphsrc.Options{}, "a.mf", "show ASCII \"\xe9\", length \"\xc3\xa9\";")
	checkEqual(t, "output", output, ">> 233\n>> 2\n")
}

func TestOhmIsNotOmega(t *testing.T) {
	font, _ := run(t, glyphsrc.Options{}, "a.glyph", "glyph \"\u2126\" advance 0; endglyph; glyph \"e\u0301\" advance 0; endglyph;")
	checkEqual(t, "keys", []string{font.Glyphs[0].Key, font.Glyphs[1].Key}, []string{"\u2126", "é"})
}
