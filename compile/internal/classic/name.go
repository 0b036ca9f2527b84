package classic

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/glyphc/glyphc/compile/internal/encoding"
	"github.com/glyphc/glyphc/glyphsrc/design"
)

// Face returns the family and style that a classic font's own words imply. Generic is
// set if the family is a word like "font", which other fonts are bound to have too.
func Face(font *design.Font) (family, style string, generic bool) {
	name := font.Name
	if isGeneric(name) && font.Classic.Identifier != unspecified && strings.TrimSpace(font.Classic.Identifier) != "" {
		family, style = guessFace(strings.TrimSpace(font.Classic.Identifier), SlantOf(font) != 0)
		return family, style, isGeneric(family)
	}
	family, style = Name(name, SlantOf(font) != 0)
	return family, style, isGeneric(name)
}

func isGeneric(name string) bool {
	return slices.Contains([]string{"font", "main", "source", "index", "driver", "untitled"}, strings.ToLower(name))
}

// SlantOf returns how far a font leans. Some fonts of upright symbols state the slant of
// the math italic beside them, for TeX to place accents by.
func SlantOf(font *design.Font) float64 {
	slant := font.Classic.Dimensions[Slant]
	if slant != 0 && slices.Contains([]string{"msam", "msbm", "lasy", "stmary"}, encoding.Guess(clue(font))) {
		return 0
	}
	return slant
}

// Name reads a family and a style in a font's file name, which in the world of
// TeX is its identity: cmbx10 is "CM Roman 10", "Bold". Each design size is a
// family, because font menus have no other place for it.
func Name(file string, slanted bool) (family, style string) {
	letters := strings.TrimRight(file, "0123456789")
	size := file[len(letters):]
	family, style, ok := knownFace(strings.ToLower(letters), len(size) == hundredthsDigits)
	switch {
	case !ok:
		family, style = guessFace(letters, slanted)
		if size != "" {
			family = strings.ToUpper(strings.TrimRight(family, "-_ "))
		}
	case len(size) == hundredthsDigits:
		hundredths, _ := strconv.Atoi(size)
		size = strconv.FormatFloat(float64(hundredths)/100, 'f', -1, 64)
	}
	return strings.TrimSpace(family + " " + size), style
}

// hundredthsDigits is the length of a size in the manner of the EC fonts: ecrm1095 is 10.95 points.
const hundredthsDigits = 4

// A face table gives, for the letters after a prefix, the rest of the family's name and the style.
const (
	computerModern = `r=Roman/Regular, bx=Roman/Bold, ti=Roman/Italic, bxti=Roman/Bold Italic,
		sl=Roman/Slanted, bxsl=Roman/Bold Slanted, b=Roman/Demibold, u=Roman Unslanted/Regular,
		csc=Roman Caps/Regular, dunh=Dunhill/Regular, fib=Fibonacci/Regular, ff=Funny/Regular, fi=Funny/Italic, inch=Inch/Bold,
		ss=Sans/Regular, ssi=Sans/Italic, ssbx=Sans/Bold, ssdc=Sans/Demibold Condensed,
		ssq=Sans Quotation/Regular, ssqi=Sans Quotation/Italic,
		tt=Typewriter/Regular, itt=Typewriter/Italic, sltt=Typewriter/Slanted, tcsc=Typewriter Caps/Regular,
		vtt=Typewriter Variable/Regular, tex=Typewriter TeX/Regular,
		mi=Math Italic/Italic, mib=Math Italic/Bold Italic, sy=Math Symbols/Regular, bsy=Math Symbols/Bold, ex=Math Extension/Regular`

	europeanModern = `rm=Roman/Regular, bx=Roman/Bold, ti=Roman/Italic, bi=Roman/Bold Italic,
		sl=Roman/Slanted, bl=Roman/Bold Slanted, rb=Roman/Demibold, bm=Roman Bold Variant/Bold,
		ui=Roman Unslanted/Regular, ci=Roman Classical/Italic,
		cc=Roman Caps/Regular, xc=Roman Caps/Bold, sc=Roman Caps/Italic, oc=Roman Caps/Bold Italic,
		dh=Dunhill/Regular, fb=Fibonacci/Regular, fs=Fibonacci/Italic, ff=Funny/Regular, fi=Funny/Italic,
		ss=Sans/Regular, si=Sans/Italic, sx=Sans/Bold, so=Sans/Bold Italic,
		tt=Typewriter/Regular, it=Typewriter/Italic, st=Typewriter/Slanted, tc=Typewriter Caps/Regular,
		vt=Typewriter Variable/Regular, vi=Typewriter Variable/Italic`

	washington = `r=Roman/Regular, b=Roman/Bold, i=Roman/Italic, sc=Roman Caps/Regular, ss=Sans/Regular`
)

func knownFace(letters string, inHundredths bool) (family, style string, ok bool) {
	var prefix, table string
	switch {
	case inHundredths && len(letters) == len("ecrm"): // the EC fonts, and those made after them: tc, la, gr
		prefix, table = letters[:2], europeanModern
	case strings.HasPrefix(letters, "cm"):
		prefix, table = "cm", computerModern
	case strings.HasPrefix(letters, "wncy"):
		prefix, table = "wncy", washington
	}
	for entry := range strings.SplitSeq(table, ",") {
		if face, ok := strings.CutPrefix(strings.TrimSpace(entry), letters[len(prefix):]+"="); ok {
			family, style, _ = strings.Cut(face, "/")
			return strings.ToUpper(prefix) + " " + family, style, true
		}
	}
	return "", "", false
}

// guessFace believes only endings that seldom mean anything else: a lone b does, in ocrb and mathb.
func guessFace(letters string, slanted bool) (family, style string) {
	family = letters
	cut := func(endings ...string) bool {
		for _, ending := range endings {
			if rest, ok := strings.CutSuffix(family, ending); ok && len(rest) > 1 {
				family = rest
				return true
			}
		}
		return false
	}
	var words []string
	if slanted && cut("sl") {
		words = []string{"Slanted"}
	} else if slanted {
		cut("it", "ti")
		words = []string{"Italic"}
	}
	if cut("bx", "bf", "-Bold") {
		words = slices.Insert(words, 0, "Bold")
	}
	cut("-Regular")
	return family, cmp.Or(strings.Join(words, " "), "Regular")
}
