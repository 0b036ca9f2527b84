package otf_test

import (
	"bytes"
	"errors"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/otf"
)

func TestType1HoldsWhatCFFDoes(t *testing.T) {
	t.Parallel()
	odd := plainFont("a b")
	odd.Em, odd.ItalicAngle, odd.Family = 2048, -12.5, "Odd"
	odd.Copyright = "a) \\ (b\n/Encoding % currentfile eexec /FontName"
	for name, f := range map[string]*otf.Font{"rich": richFont(), "scribbles": scribbles(1), "odd": odd} {
		t.Run(name, func(t *testing.T) {
			coded := f.Glyphs[1].Name
			font, err := otf.EncodeType1(f, map[byte]string{200: coded})
			if err != nil {
				t.Fatal(err)
			}
			for _, word := range []string{"/Encoding", "eexec", "/FontName"} {
				if n := bytes.Count(font.PFB, []byte(word)); n != 1 {
					t.Errorf("%s stands %d times in the text", word, n)
				}
			}
			path := save(t, "font.pfb", font.PFB)
			python(t, "type1.py", path, save(t, "font.otf", encoder(otf.EncodeOTF).bytes(t, f)), coded)
			if text := run(t, "t1disasm", path); !strings.Contains(text, " hstem") || strings.Contains(text, "UNKNOWN") {
				t.Errorf("t1disasm finds no hints, or an unknown command:\n%s", text)
			}
		})
	}
}

func TestWhatType1CannotHold(t *testing.T) {
	if _, err := otf.EncodeType1(variableFont(), nil); err == nil {
		t.Error("a variable font is accepted")
	}
	if _, err := otf.EncodeType1(plainFont("a"), map[byte]string{1: "b"}); err == nil {
		t.Error("a code for a missing glyph is accepted")
	}
	wide := plainFont("a")
	wide.Glyphs[0].Advance = 32001
	_, err := otf.EncodeType1(wide, nil)
	if fault, ok := errors.AsType[*otf.GlyphError](err); !ok || fault.Glyph != "a" {
		t.Errorf("an advance beyond 32000 gives %v", err)
	}
}
