// https://learn.microsoft.com/typography/opentype/spec/scripttags

package otf

import (
	"maps"
	"slices"
	"strings"

	"github.com/go-text/typesetting/language"
	"golang.org/x/text/unicode/bidi"
)

// scriptTags returns the default script and those of the characters, in order.
// Latin is always there: some programs set text of no script as Latin, and look no further.
func scriptTags(runes []rune) []string {
	// Other scripts' tags are their ISO 15924 codes in lower case.
	exceptions := map[string]string{
		"hira": "kana", "laoo": "lao", "yiii": "yi", "nkoo": "nko", "vaii": "vai",
		"beng": "beng bng2", "deva": "deva dev2", "gujr": "gujr gjr2", "guru": "guru gur2", "knda": "knda knd2",
		"mlym": "mlym mlm2", "mymr": "mymr mym2", "orya": "orya ory2", "taml": "taml tml2", "telu": "telu tel2",
	}
	scripts := map[language.Script]bool{}
	for _, r := range runes {
		scripts[language.LookupScript(r)] = true
	}
	tags := map[string]bool{"DFLT": true, "latn": true}
	for script := range scripts {
		if !script.Strong() || script == language.Unknown {
			continue
		}
		code := strings.ToLower(script.String())
		if special, ok := exceptions[code]; ok {
			code = special
		}
		for tag := range strings.FieldsSeq(code) {
			tags[tag] = true
		}
	}
	return slices.Sorted(maps.Keys(tags))
}

func rightToLeft(r rune) bool {
	properties, _ := bidi.LookupRune(r)
	return properties.Class() == bidi.R || properties.Class() == bidi.AL
}
