package classic

import (
	"strings"
	"testing"

	"github.com/glyphc/glyphc/compile/internal/encoding"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
)

func TestName(t *testing.T) {
	for file, want := range map[string]string{
		"cmr10":          "CM Roman 10/Regular",
		"cmbx10":         "CM Roman 10/Bold",
		"cmti10/":        "CM Roman 10/Italic",
		"cmbxti10/":      "CM Roman 10/Bold Italic",
		"cmssi8/":        "CM Sans 8/Italic",
		"cminch":         "CM Inch/Bold",
		"ecrm1000":       "EC Roman 10/Regular",
		"ecbi1095/":      "EC Roman 10.95/Bold Italic",
		"larm0800":       "LA Roman 8/Regular",
		"wncyb10":        "WNCY Roman 10/Bold",
		"logo10":         "LOGO 10/Regular",
		"logobf10":       "LOGO 10/Bold",
		"logosl10/":      "LOGO 10/Slanted",
		"ocrb10":         "OCRB 10/Regular",
		"block-12":       "BLOCK 12/Regular",
		"rabbit":         "rabbit/Regular",
		"FdSymbolA-Bold": "FdSymbolA/Bold",
		"10":             "10/Regular",
	} {
		if family, style := Name(strings.CutSuffix(file, "/")); family+"/"+style != want { // a slash marks a slanted font
			t.Errorf("%s is %s/%s, want %s", file, family, style, want)
		}
	}
}

func translate(codes string, programs map[int][]design.Step, enc *encoding.Encoding) (Translation, diag.List) {
	glyphs := map[int]*design.Glyph{}
	for _, code := range codes {
		glyphs[int(code)] = &design.Glyph{Code: int(code)}
	}
	return Translate(&design.Font{Em: 1000, Classic: &design.Classic{Programs: programs, BoundaryChar: -1}}, glyphs, enc, diag.Position{})
}

func TestWarnings(t *testing.T) {
	for want, programs := range map[string]map[int][]design.Step{
		"never ends":     {'a': {{Next: 'b', Ligature: true, Insert: 'a', KeepRight: true}}},
		"cut short":      {'a': {{Next: 'a', Ligature: true, Insert: 'a'}}},
		"the font lacks": {'a': {{Next: 'b', Ligature: true, Insert: 'z'}}},
		"skips the kern": {'a': {{Next: 'b', Ligature: true, Insert: 'c', KeepLeft: true, Skip: 1}, {Next: 'c', Kern: 9}}},
	} {
		if _, warnings := translate("abc", programs, encoding.Named("ascii")); len(warnings) != 1 || !strings.Contains(warnings.Error(), want) {
			t.Errorf("got %q, want %q", warnings, want)
		}
	}
}

func TestUnknownSchemeKeepsEveryGlyphWithinReach(t *testing.T) {
	result, warnings := translate("\x01Aƀ", nil, nil)
	if len(warnings) != 1 {
		t.Errorf("warnings: %v", warnings)
	}
	for code, want := range map[int]string{1: "\uE001", 'A': "A", 0x180: "\uE180"} {
		if got := string(result.Slots[code].Runes); got != want {
			t.Errorf("code %d is %+q, want %+q", code, got, want)
		}
	}
}

func TestInputLigaturesAreOffByDefault(t *testing.T) {
	for _, c := range []struct {
		encoding, ligature string // the codes of the two characters, and of what they make
		want               string
	}{
		{"ot2", "tsc", "dlig"}, {"ot2", "--{", "liga"},
		{"ot1", "fi\f", "liga"}, {"ot1", "\vi\x0e", "liga"}, {"ot1", "''\"", "liga"}, {"ot1", "?`>", "dlig"},
		{"lgr", "(({", "dlig"}, {"lgr", "'a\u0088", "dlig"}, {"lgr", "W'W", "dlig"}, {"t4", "fj\u009d", "liga"},
		{"t1", "<<\x13", "dlig"}, {"ascii", "tsc", "liga"}, {"ot1", "ct\u00e3", "liga"},
	} {
		codes := []rune(c.ligature)
		programs := map[int][]design.Step{int(codes[0]): {{Next: int(codes[1]), Ligature: true, Insert: int(codes[2])}}}
		result, _ := translate(c.ligature, programs, encoding.Named(c.encoding))
		if len(result.Lookups) != 1 || result.Lookups[0].Feature != c.want {
			t.Errorf("%q in %s gives %v, want it in %s", c.ligature, c.encoding, result.Lookups, c.want)
		}
	}
}
