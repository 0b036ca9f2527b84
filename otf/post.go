// https://learn.microsoft.com/typography/opentype/spec/post

package otf

import (
	"errors"
	"math"
	"strings"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// post returns the table. It holds the glyph names unless CFF does.
func (f *font) post() ([]byte, error) {
	version, fixedPitch := 0x00020000, 0
	if f.cubic {
		version = 0x00030000
	}
	if f.fixedPitch() {
		fixedPitch = 1
	}
	var b pack.Buffer
	b.U32(version)
	b.Fixed(f.style.italicAngle)
	b.U16(f.metrics.underlinePosition.Default, f.metrics.underlineThickness.Default)
	b.U32(fixedPitch, 0, 0, 0, 0)
	if f.cubic {
		return b, nil
	}

	standard := make(map[string]int, 258)
	for name := range strings.FieldsSeq(macintoshNames) {
		standard[name] = len(standard)
	}
	var names pack.Buffer
	next := len(standard)
	b.U16(len(f.glyphs))
	for _, g := range f.glyphs {
		index, ok := standard[g.name]
		if !ok {
			index = next
			next++
			names.U8(len(g.name))
			names = append(names, g.name...)
		}
		if index > math.MaxUint16 {
			return nil, errors.New("the font has more glyph names than the post table can hold")
		}
		b.U16(index)
	}
	return append(b, names...), nil
}

// macintoshNames are the glyph names that every reader knows by number.
const macintoshNames = `
.notdef .null nonmarkingreturn space exclam quotedbl numbersign dollar percent ampersand quotesingle parenleft
parenright asterisk plus comma hyphen period slash zero one two three four five six seven eight nine colon semicolon
less equal greater question at A B C D E F G H I J K L M N O P Q R S T U V W X Y Z bracketleft backslash bracketright
asciicircum underscore grave a b c d e f g h i j k l m n o p q r s t u v w x y z braceleft bar braceright asciitilde
Adieresis Aring Ccedilla Eacute Ntilde Odieresis Udieresis aacute agrave acircumflex adieresis atilde aring ccedilla
eacute egrave ecircumflex edieresis iacute igrave icircumflex idieresis ntilde oacute ograve ocircumflex odieresis
otilde uacute ugrave ucircumflex udieresis dagger degree cent sterling section bullet paragraph germandbls registered
copyright trademark acute dieresis notequal AE Oslash infinity plusminus lessequal greaterequal yen mu partialdiff
summation product pi integral ordfeminine ordmasculine Omega ae oslash questiondown exclamdown logicalnot radical
florin approxequal Delta guillemotleft guillemotright ellipsis nonbreakingspace Agrave Atilde Otilde OE oe endash
emdash quotedblleft quotedblright quoteleft quoteright divide lozenge ydieresis Ydieresis fraction currency
guilsinglleft guilsinglright fi fl daggerdbl periodcentered quotesinglbase quotedblbase perthousand Acircumflex
Ecircumflex Aacute Edieresis Egrave Iacute Icircumflex Idieresis Igrave Oacute Ocircumflex apple Ograve Uacute
Ucircumflex Ugrave dotlessi circumflex tilde macron breve dotaccent ring cedilla hungarumlaut ogonek caron Lslash
lslash Scaron scaron Zcaron zcaron brokenbar Eth eth Yacute yacute Thorn thorn minus multiply onesuperior twosuperior
threesuperior onehalf onequarter threequarters franc Gbreve gbreve Idotaccent Scedilla scedilla Cacute cacute Ccaron
ccaron dcroat`
