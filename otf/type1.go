package otf

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/glyphc/glyphc/internal/stylename"
	"github.com/glyphc/glyphc/otf/internal/type1"
)

// A Type1 is a PostScript Type 1 font.
type Type1 struct {
	// FontName is what PostScript, and a map file of pdfTeX or dvips, knows it by.
	FontName string
	// PFB is the contents of its .pfb file.
	PFB []byte
}

// EncodeType1 returns a static, hinted Type 1 font, from the cubic contours. Its own encoding
// gives each of the codes the glyph of that name. The format has no kerning or substitutions.
func EncodeType1(f *Font, codes map[byte]string) (Type1, error) {
	if len(f.Axes) > 0 {
		return Type1{}, errors.New("a Type 1 font cannot vary")
	}
	ready, err := prepare(f, true)
	if err != nil {
		return Type1{}, err
	}
	weight := cmp.Or(stylename.Usual(stylename.Weight, ready.style.weight), stylename.Regular)
	font := type1.Font{Font: ready.postScriptFont(), Weight: weight}
	for code := range font.Encoding {
		name, coded := codes[byte(code)]
		if id, ok := ready.ids[name]; ok {
			font.Encoding[code] = ready.glyphs[id].name
		} else if coded && !ready.isOmitted(name) {
			return Type1{}, fmt.Errorf("the glyph %q, of code %d, is not in the font", name, code)
		}
	}
	data, err := font.Encode()
	if fault, ok := errors.AsType[*type1.GlyphError](err); ok {
		return Type1{}, ready.glyphs[fault.Glyph].errorf("%v", fault)
	}
	return Type1{font.PostScriptName, data}, err
}
