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
	sizes := map[string]int{
		"t1": 256, "ts1": 129, "t3": 256, "t4": 256, "t5": 256, "il2": 181, "ot4": 149, "lgr": 253, "ot6": 126,
		"t2a": 256, "t2b": 256, "t2c": 256, "t2d": 256, "x2": 256, "lcy": 210, "lmc": 153, "obn": 197, "koi7": 69,
		"csx": 256, "ocr-b": 138, "yfrak": 123, "french-cursive": 228, "german-cursive": 118, "levy": 256, "ibycus": 204, "lfb": 185, "dozenal": 8,
		"ethiopic-a": 215, "ethiopic-b": 222, "xslav": 165, "eurosym": 5,
		"msbm": 123, "lasy": 16, "blackboard": 94, "doublestroke": 62, "script": 27, "ascii": 94, "private": 0,
	}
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
		{"lgr", 'a', 'α'}, {"lgr", 'c', 'ς'}, {"lgr", 0o374, 'ῤ'}, {"t3", '@', 'ə'}, {"t4", 0o200, 'Ɓ'}, {"t2d", 0o202, 'Ѧ'}, {"x2", 'X', 'Ѣ'},
		{"il2-typewriter", '{', '{'}, {"il2-typewriter", 0o370, 'ř'}, {"ot4-italic", '$', '£'}, {"ot4", 0o252, 'ł'},
		{"levy", 'c', 'σ'}, {"ibycus", 'q', 'θ'}, {"lfb", 'j', 'η'}, {"csx", 231, 'ṛ'}, {"eiad", 'v', 'ḃ'}, {"yfrak", 's', 'ſ'}, {"wsuipa", 0o115, 'ʃ'},
		{"ethiopic-a", 'l', 'ል'}, {"ethiopic-b", 0o200, 'አ'}, {"xslav", 'D', 'Ѣ'}, {"eurosym", 'e', '€'},
		{"msam", 0o66, '⩽'}, {"msbm", 'R', 'ℝ'}, {"wasy", 0o31, '♀'}, {"stmary", 'J', '⟦'}, {"blackboard", '1', '𝟙'}, {"script", 'L', 'ℒ'},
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
		"t2b": "q-t2b-uni.enc", "t2c": "q-t2c-uni.enc", "t5": "q-t5-uni.enc", "il2": "lm-rep-csrm.enc", "ot4": "lm-rep-plrm.enc",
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
	for _, c := range []struct {
		clue Clue
		want string
	}{
		{Clue{Scheme: "TeX text", Titles: map[int]string{'$': "Dollar sign"}}, "ot1"},
		{Clue{Scheme: "TEX TEXT", Titles: map[int]string{'$': "Sterling sign"}}, "ot1-italic"},
		{Clue{Scheme: "TeX text without f-ligatures"}, "ot1-no-ligatures"},
		{Clue{Scheme: "TeX text without f-ligatures", Identifier: "WNCYR V2.2"}, "ot2"},
		{Clue{Scheme: "TeX text companion symbols 1---TS1"}, "ts1"},
		{Clue{Scheme: "Extended TeX Font Encoding - Latin"}, "t1"},
		{Clue{Scheme: "T1"}, "t1"},
		{Clue{Scheme: "TeX Cyrillic Font Encoding - X2"}, "x2"},
		{Clue{Scheme: "TeX Cyrillic Font Encoding - XSlav"}, "xslav"},
		{Clue{Scheme: "TeX text/Cyr - WNCYR"}, "ot2"},
		{Clue{Scheme: "TeX text/Cyr - LCY", Titles: map[int]string{'\\': "Reverse slash (backslash)"}}, "lcy-typewriter"},
		{Clue{Scheme: "TeX cs text", Titles: map[int]string{'$': "Sterling sign"}}, "il2-italic"},
		{Clue{Scheme: "TeX typewriter text", Identifier: "pltt", Titles: map[int]string{0o212: ""}}, "ot4-typewriter"},
		{Clue{Scheme: "TeX text", Identifier: "KMART"}, "ot1"},
		{Clue{Identifier: "GRMN", Titles: map[int]string{0o374: ""}}, "lgr"},
		{Clue{Identifier: "GRTT", Titles: map[int]string{0o374: "", 0o375: ""}}, "levy"},
		{Clue{Identifier: "EIADTT", Titles: map[int]string{0o31: "", '\\': "Reverse slash (backslash)"}}, "eiad-typewriter"},
		{Clue{Scheme: "ASCII", Identifier: "GRID"}, "ascii"},
		{Clue{Scheme: "TeX text", Identifier: "CMCSC", Titles: map[int]string{'~': "", '0': ""}}, "ot1"},
		{Clue{Scheme: "TeX text", Identifier: "CMCYR", Titles: map[int]string{'~': ""}}, "koi7"},
		{Clue{Scheme: "TeX math symbols", Identifier: "MSAM V2.2"}, "msam"},
		{Clue{Identifier: "CMSY", Name: "stmary10"}, "stmary"},
		{Clue{Scheme: "TeX text without f-ligatures", Identifier: "ETHIOBSL"}, "ethiopic-b"},
		{Clue{Scheme: "TeX text", Identifier: "CMPH"}, ""},
		{Clue{Scheme: "DC"}, "t1"},
		{Clue{Scheme: "dominoes"}, ""},
		{Clue{}, ""},
	} {
		if got := Guess(c.clue); got != c.want {
			t.Errorf("Guess(%v) = %q, want %q", c.clue, got, c.want)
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
