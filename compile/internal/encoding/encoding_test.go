package encoding

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/glyphc/glyphc/compile/internal/glyphname"
)

// checkDistinct tests the promise that no name or character has two codes.
func checkDistinct(t *testing.T, e *Encoding) {
	t.Helper()
	ids, runes := map[string]bool{}, map[rune]bool{}
	for code, slot := range e.slots {
		key, err := glyphname.Parse(slot.Name)
		if err != nil || ids[key.ID] {
			t.Errorf("code %d: the name %q is bad or taken (%v)", code, slot.Name, err)
		}
		ids[key.ID] = true
		for _, r := range slot.Runes {
			if runes[r] {
				t.Errorf("code %d: %U is taken", code, r)
			}
			runes[r] = true
		}
	}
}

func TestBuiltInsAreCompleteAndDistinct(t *testing.T) {
	sizes := map[string]int{"t1": 256, "t2a": 256, "ts1": 129, "ascii": 94, "private": 0}
	for _, name := range Names() {
		t.Run(name, func(t *testing.T) {
			e := Named(name)
			checkDistinct(t, e)
			want, ok := sizes[name]
			if !ok {
				want = 128
			}
			if len(e.slots) != want {
				t.Errorf("%d codes, want %d", len(e.slots), want)
			}
		})
	}
}

func TestSlotsThatDifferFromASCII(t *testing.T) {
	for _, c := range []struct {
		encoding string
		code     int
		want     rune
	}{
		{"ot1", '<', '¡'}, {"ot1", '"', '”'}, {"ot1", '|', '—'}, {"ot1", 0o14, 'ﬁ'}, {"ot1", 0o31, 'ß'}, {"ot1", '$', '$'},
		{"ot1-italic", '$', '£'}, {"ot1-no-ligatures", '<', '<'}, {"ot1-no-ligatures", '\\', '“'},
		{"typewriter", '\\', '\\'}, {"typewriter", 0o15, '\''}, {"typewriter", ' ', '␣'},
		{"oml", 0o13, 'α'}, {"oml", ':', '.'}, {"oms", '1', '∞'}, {"omx", 'P', '∑'},
		{"T1", 0xFF, 'ß'}, {"ts1", 0xBF, '€'}, {"ot2", 'Q', 'Ч'}, {"t2a", 0xFF, 'я'},
	} {
		if slot, _ := Named(c.encoding).Slot(c.code); len(slot.Runes) == 0 || slot.Runes[0] != c.want {
			t.Errorf("%s has %c at %d, want %c", c.encoding, slot.Runes, c.code, c.want)
		}
	}
}

// TeX Live's own encoding files are the referee for every letter.
func TestLettersAgreeWithTeXLive(t *testing.T) {
	for name, file := range map[string]string{
		"t1": "q-ec-uni.enc", "t2a": "q-t2a-uni.enc", "ot1": "f7b6d320.enc", "typewriter": "09fbbfac.enc", "oms": "texmsym.enc",
	} {
		path, err := exec.Command("kpsewhich", file).Output()
		if err != nil {
			t.Skipf("%s is not installed", file)
		}
		data, err := os.ReadFile(strings.TrimSpace(string(path)))
		if err != nil {
			t.Fatal(err)
		}
		theirs, fault := ParseDvips(file, data)
		if fault != nil {
			t.Fatal(fault)
		}
		ours, compared := Named(name), 0
		for code, slot := range theirs.slots {
			if len(slot.Runes) == 0 || !unicode.In(slot.Runes[0], unicode.Lu, unicode.Ll) {
				continue
			}
			if compared++; !slices.Contains(ours.slots[code].Runes, slot.Runes[0]) {
				t.Errorf("%s has %c at %d, but %s has %c", name, ours.slots[code].Runes, code, file, slot.Runes)
			}
		}
		if compared < 26 {
			t.Errorf("%s has only %d letters", file, compared)
		}
	}
}

func TestGuess(t *testing.T) {
	for clue, want := range map[Clue]string{
		{Scheme: "TeX text", Dollar: "Dollar sign"}:                        "ot1",
		{Scheme: "TEX TEXT", Dollar: "Sterling sign"}:                      "ot1-italic",
		{Scheme: "TeX text without f-ligatures"}:                           "ot1-no-ligatures",
		{Scheme: "TeX text without f-ligatures", Identifier: "WNCYR V2.2"}: "ot2",
		{Scheme: "TeX text companion symbols 1---TS1"}:                     "ts1",
		{Scheme: "Extended TeX Font Encoding - Latin"}:                     "t1",
		{Scheme: "T1"}: "t1",
		{Scheme: "TeX math symbols", Identifier: "MSAM V2.2"}: "",
		{Scheme: "dominoes"}: "",
		{}:                   "",
	} {
		if got := Guess(clue); got != want {
			t.Errorf("Guess(%v) = %q, want %q", clue, got, want)
		}
	}
}

const sampleVector = "\uFEFF% LIGKERN space {} * ;\r/Sample[/Aacute/.notdef % gap\r\n/uni00C1 /zerooldstyle /zero /lscript /swash\n] def"

func TestParseDvips(t *testing.T) {
	e, fault := ParseDvips("x.enc", []byte(sampleVector))
	if fault != nil {
		t.Fatal(fault)
	}
	for code, want := range []Slot{
		{"Aacute", []rune("Á")}, {}, {Name: "uni00C1.code2"}, {Name: "zerooldstyle"}, {"zero", []rune("0")}, {"lscript", []rune("ℓ")}, {Name: "swash"},
	} {
		if got, _ := e.Slot(code); got.Name != want.Name || !slices.Equal(got.Runes, want.Runes) {
			t.Errorf("code %d is %v, want %v", code, got, want)
		}
	}
	for text, want := range map[string]string{
		"":                                   "x.enc:1:1: an encoding file starts with its name",
		"/E /a":                              `x.enc:1:4: expected "["`,
		"/E\n [ /a":                          `x.enc:2:2: this "[" is never closed`,
		"/E [ /a\n/é b ]":                    "x.enc:2:4: expected a glyph name",
		"/E [ / ]":                           "x.enc:1:6: a glyph needs a character or a name",
		"/E [" + strings.Repeat("\n/a", 257): "x.enc:258:1: an encoding has at most 256 names",
	} {
		if _, fault := ParseDvips("x.enc", []byte(text)); fault == nil || !strings.HasPrefix(fault.Error(), want) {
			t.Errorf("%.20q gives %v, want %s", text, fault, want)
		}
	}
}

func FuzzParseDvips(f *testing.F) {
	f.Add([]byte(sampleVector))
	f.Add([]byte("/E [ /a /a /a.code1 /f_i /fi /prime /uni2032 /U+41 /A ]"))
	f.Fuzz(func(t *testing.T, data []byte) {
		e, fault := ParseDvips("x.enc", data)
		if fault == nil {
			checkDistinct(t, e)
		} else if fault.Line < 1 || fault.Column < 1 || fault.Error()+fault.Detail() == "" {
			t.Errorf("the error has no place: %#v", fault)
		}
	})
}
