package encoding

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/glyphc/glyphc/compile/internal/glyphname"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
)

// vectorLength is the number of names in a PostScript encoding.
const vectorLength = 256

// ParseDvips reads an encoding file: "/Name [ /glyph /glyph ... ] def". A
// vector may stop short of 256 names.
func ParseDvips(path string, data []byte) (*Encoding, *diag.Diagnostic) {
	tokens := scan(path, data)
	if next := tokens.next(); !strings.HasPrefix(next.text, "/") {
		return nil, diagnose.Errorf(next.at, "an encoding file starts with its name, as in \"/MyEncoding [\"")
	}
	opening := tokens.next()
	if opening.text != "[" {
		return nil, diagnose.Errorf(opening.at, "expected \"[\" after the encoding's name")
	}
	var keys []glyphname.Key
	for {
		next := tokens.next()
		name, isName := strings.CutPrefix(next.text, "/")
		switch {
		case next.text == "]":
			return fromKeys(keys), nil
		case next.text == "":
			return nil, diagnose.Errorf(opening.at, "this \"[\" is never closed")
		case !isName:
			return nil, diagnose.Errorf(next.at, "expected a glyph name such as /Aacute, not %q", next.text)
		case len(keys) == vectorLength:
			return nil, diagnose.Errorf(next.at, "an encoding has at most %d names", vectorLength)
		}
		key, err := glyphname.Parse(name)
		if err != nil {
			return nil, diagnose.Errorf(next.at, "%v", err)
		}
		keys = append(keys, key)
	}
}

// fromKeys gives each character to the first code that has a standard name for
// it, or else one of TeX's names. A name that comes again makes a variant.
func fromKeys(keys []glyphname.Key) *Encoding {
	e := &Encoding{slots: map[int]Slot{}}
	taken := map[string]bool{}
	for code, key := range keys {
		if key.Name == ".notdef" {
			continue
		}
		for taken[key.ID] {
			suffix := fmt.Sprintf(".code%d", code)
			key = glyphname.Key{Name: key.Name + suffix, ID: key.ID + suffix, Rune: glyphname.None}
		}
		taken[key.ID] = true
		slot := Slot{Name: key.Name}
		// The list's old private-use characters, as for "Asmall", give way to those that every classic font has by its codes.
		if key.Rune != glyphname.None && (!unicode.Is(unicode.Co, key.Rune) || strings.HasSuffix(key.Name, fmt.Sprintf("%X", key.Rune))) {
			slot.Runes = []rune{key.Rune}
		}
		e.slots[code] = slot
	}
	for entry := range strings.FieldsSeq(texNames) {
		name, character, _ := strings.Cut(entry, "=")
		r, _ := utf8.DecodeRuneInString(character)
		id := glyphname.Of(r).ID
		for code, key := range keys {
			if key.Name == name && !taken[id] {
				taken[id] = true
				e.slots[code] = Slot{name, []rune{r}}
			}
		}
	}
	return e
}

type token struct {
	text string
	at   diag.Position
}

// A scanner cuts PostScript into names, brackets and words.
type scanner struct {
	lines []string
	rest  string // of the line that at is in
	at    diag.Position
}

func scan(path string, data []byte) *scanner {
	text := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimPrefix(string(data), "\uFEFF"))
	return &scanner{lines: strings.Split(text, "\n"), at: diag.Position{File: path}}
}

// next returns a token with no text at the end of the file.
func (s *scanner) next() token {
	const blanks = " \t\f\x00"
	for {
		s.skip(len(s.rest) - len(strings.TrimLeft(s.rest, blanks)))
		if s.rest != "" && s.rest[0] != '%' {
			break
		}
		if s.at.Line == len(s.lines) {
			return token{at: s.at}
		}
		s.rest = s.lines[s.at.Line]
		s.at.Line, s.at.Column, s.at.Text = s.at.Line+1, 1, s.rest
	}
	length := 1
	if s.rest[0] != '[' && s.rest[0] != ']' {
		if length += strings.IndexAny(s.rest[1:], blanks+"/[]%"); length == 0 {
			length = len(s.rest)
		}
	}
	next := token{s.rest[:length], s.at}
	s.skip(length)
	return next
}

func (s *scanner) skip(bytes int) {
	s.at.Column += utf8.RuneCountInString(s.rest[:bytes])
	s.rest = s.rest[bytes:]
}

// texNames are the glyph names of TeX's own encoding files that the glyph list lacks.
const texNames = `
epsilon1=ϵ pi1=ϖ rho1=ϱ lscript=ℓ flat=♭ natural=♮ sharp=♯ slurbelow=⌣ slurabove=⌢ star=⋆ tie=⁀
arrowlefttophalf=↼ arrowleftbothalf=↽ arrowrighttophalf=⇀ arrowrightbothalf=⇁ triangleright=▷ triangleleft=◁
zerooldstyle=0 oneoldstyle=1 twooldstyle=2 threeoldstyle=3 fouroldstyle=4
fiveoldstyle=5 sixoldstyle=6 sevenoldstyle=7 eightoldstyle=8 nineoldstyle=9
diamondmath=⋄ circleminus=⊖ circledivide=⊘ circledot=⊙ circlecopyrt=◯ equivasymptotic=≍ precedesequal=⪯ followsequal=⪰
lessmuch=≪ greatermuch=≫ follows=≻ arrownortheast=↗ arrowsoutheast=↘ arrownorthwest=↖ arrowsouthwest=↙ similarequal=≃
prime=′ owner=∋ triangle=△ triangleinv=▽ Rfractur=ℜ Ifractur=ℑ latticetop=⊤ unionmulti=⊎ turnstileleft=⊢ turnstileright=⊣
floorleft=⌊ floorright=⌋ ceilingleft=⌈ ceilingright=⌉ angbracketleft=⟨ angbracketright=⟩ bardbl=‖ arrowbothv=↕
arrowdblbothv=⇕ wreathproduct=≀ coproduct=⨿ unionsq=⊔ intersectionsq=⊓ subsetsqequal=⊑ supersetsqequal=⊒
visiblespace=␣ visualspace=␣ blank=␣ Ng=Ŋ ng=ŋ dbar=đ Dbar=Đ f_f=ﬀ f_i=ﬁ f_l=ﬂ f_f_i=ﬃ f_f_l=ﬄ
` + "compwordmark=\u200C cwm=\u200C"
