package encoding

import (
	"path"
	"strings"
)

// Fallback names the encoding of a font whose coding scheme is not known.
const Fallback = "ascii"

// A Clue is what a font says about its own encoding.
type Clue struct {
	Scheme, Identifier string
	// Name is the file's, without its ending.
	Name string
	// Titles has an entry for each character: its description in the source, which may be empty.
	Titles map[int]string
}

// A sign ties an encoding to patterns, as path.Match reads them, in lower case and parted by "|".
type sign struct {
	patterns, encoding string
	// has and lacks, if not 0, are codes that tell the family from another font with such a name.
	has, lacks int
}

// families are known by identifier or file name, because they state no scheme, or one of TeX's that is
// not theirs. Those with no encoding are the ones whose true characters we do not know.
var families = [...]sign{
	{patterns: "wncy*", encoding: "ot2"},
	{patterns: "grreg|grbld|grtt", encoding: "levy", has: 0o375},
	{patterns: "g[lmrst]??|grmbl", encoding: "lgr", has: 0o374},
	{patterns: "lfb|lfb[0-9b]*", encoding: "lfb", has: 0o361},
	{patterns: "eiad*", encoding: "eiad", has: 0o31},
	{patterns: "ocrb*", encoding: "ocr-b", has: 0o207},
	{patterns: "yfrak|ysmfrak|yswab", encoding: "yfrak", has: 0o215},
	{patterns: "frc*", encoding: "french-cursive", has: 0o347},
	{patterns: "bskrt1", encoding: "t1"},
	{patterns: "bsk[ir]tc", encoding: "ts1"},
	{patterns: "bski*", encoding: "il2-italic", has: 0o370},
	{patterns: "bskr*|bssc", encoding: "il2", has: 0o370},
	{patterns: "wsuipa|wbxipa|wslipa", encoding: "wsuipa"},
	{patterns: "dozch*", encoding: "dozenal"},
	{patterns: "msam*|lmsam*|ssmsam*|ccam|cmbras", encoding: "msam"},
	{patterns: "msbm*|lmsbm*|ssmsbm*|ccbm|cmbrbs", encoding: "msbm"},
	{patterns: "wasy*", encoding: "wasy"},
	{patterns: "stmary*", encoding: "stmary"},
	{patterns: "dsrom*|dsss*", encoding: "doublestroke"},
	{patterns: "cmc*", encoding: "koi7", has: '~', lacks: '0'},
	{patterns: "cmcinch", encoding: "koi7"},
	{patterns: "ethioa*", encoding: "ethiopic-a"},
	{patterns: "ethiob*", encoding: "ethiopic-b"},
	{patterns: "fey[mb][rlo]*", encoding: "eurosym", has: 'e'},
	{patterns: "plinch", encoding: "ot4"},
	{patterns: "ctib|cmph*|vect|esint|cmshuf|tipx*|xipx*|drmorns"},
}

// ot1Families add an upper half to the form of OT1 that their scheme names.
var ot1Families = [...]sign{
	{patterns: "pl*|pc*", encoding: "ot4", has: 0o212},
	{patterns: "km*", encoding: "lmc", has: 0o220},
	{patterns: "obn*", encoding: "obn", has: 0o300},
}

// schemes are tried in order.
var schemes = [...]sign{
	{patterns: "t2a*", encoding: "t2a"},
	{patterns: "ot2*", encoding: "ot2"},
	{patterns: "tex text companion*", encoding: "ts1"},
	{patterns: "tex text?cyr - wncyr*", encoding: "ot2"},
	{patterns: "tex text?cyr - lcy*", encoding: "lcy"},
	{patterns: "tex text without f-ligatures*", encoding: "ot1-no-ligatures"},
	{patterns: "tex text*", encoding: "ot1"},
	{patterns: "tex typewriter text*|modified tex typewriter text", encoding: "typewriter"},
	{patterns: "tex extended ascii*", encoding: "extended-ascii"},
	{patterns: "tex cs text without f-ligatures*", encoding: "il2-no-ligatures"},
	{patterns: "tex cs text*", encoding: "il2"},
	{patterns: "tex cs typewriter text*", encoding: "il2-typewriter"},
	{patterns: "tex cs extended ascii*", encoding: "il2-extended-ascii"},
	{patterns: "tex math italic*", encoding: "oml"},
	{patterns: "tex math symbols*", encoding: "oms"},
	{patterns: "tex math extension*", encoding: "omx"},
	{patterns: "extended tex font encoding - latin*|cork*|dc", encoding: "t1"},
	{patterns: "african latin*", encoding: "t4"},
	{patterns: "vietnamese tex font encoding*", encoding: "t5"},
	{patterns: "classical sanskrit extended*|tex romanized indic", encoding: "csx"},
	{patterns: "wedn text|wela text|wesa text|wesu text|weva text", encoding: "german-cursive"},
	{patterns: "the letters i, *", encoding: "ot1"},
	{patterns: "ibycus4*", encoding: "ibycus"},
	{patterns: "tex ipa*", encoding: "t3"},
	{patterns: "latex symbols", encoding: "lasy"},
	{patterns: "blackboard bold", encoding: "bbold"},
	{patterns: "ras script", encoding: "script"},
	{patterns: "ascii*|aefmnopst only|numerals only", encoding: "ascii"},
}

// match returns the encoding of the first sign that fits the font and any of the words.
func (clue Clue) match(signs []sign, words ...string) (encoding string, found bool) {
	for _, s := range signs {
		_, has := clue.Titles[s.has]
		_, hasToo := clue.Titles[s.lacks]
		if s.has != 0 && !has || s.lacks != 0 && hasToo {
			continue
		}
		for pattern := range strings.SplitSeq(s.patterns, "|") {
			for _, word := range words {
				if fits, _ := path.Match(pattern, word); fits {
					return s.encoding, true
				}
			}
		}
	}
	return "", false
}

// Guess returns the name of the encoding that a font's own words point to, or "".
func Guess(clue Clue) string {
	// A star does not match a slash.
	plain := func(text string) string {
		return strings.ReplaceAll(strings.ToLower(strings.TrimSpace(text)), "/", " ")
	}
	scheme := strings.TrimPrefix(plain(clue.Scheme), "tex cyrillic font encoding - ")
	identifier, _, _ := strings.Cut(plain(clue.Identifier), " ")
	// A file's name says less than an identifier does, so it counts only with a size in it, as in stmary10.
	names := []string{identifier}
	if name := plain(clue.Name); strings.TrimRight(name, "0123456789") != name {
		names = append(names, name)
	}
	if name, ok := clue.match(families[:], names...); ok {
		return clue.formOf(name)
	}
	if _, ok := findBuiltIn(scheme); ok {
		return scheme
	}
	name, _ := clue.match(schemes[:], scheme)
	if form, ok := strings.CutPrefix(strings.Replace(name, "typewriter", "ot1-typewriter", 1), "ot1"); ok {
		if family, ok := clue.match(ot1Families[:], names...); ok {
			name = family + form
		}
	}
	return clue.formOf(name)
}

// formOf reads in the titles which form of OT1 a font has, as far as its scheme does not say.
func (clue Clue) formOf(name string) string {
	says := func(code int, word string) bool { return strings.Contains(strings.ToLower(clue.Titles[code]), word) }
	if name == "lcy" || name == "lmc" || name == "eiad" || name == "csx" {
		if says('\\', "backslash") {
			name += "-typewriter"
		} else if says('<', "less") {
			name += "-no-ligatures"
		}
	}
	if _, ok := findBuiltIn(name + "-italic"); ok && (says('$', "sterling") || says('$', "pound")) {
		name += "-italic"
	}
	return name
}
