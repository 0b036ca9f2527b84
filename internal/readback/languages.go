package readback

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype/tables"
	"github.com/go-text/typesetting/language"
)

// A LanguageSystem is the OpenType tags of a script and a language. The default language is empty.
type LanguageSystem struct{ Script, Language string }

type featureIndex struct {
	index    uint16
	required bool
}

// languageSystems yields each language system of a table, with the indexes of its features.
func languageSystems(layout *font.Layout) iter.Seq2[LanguageSystem, []featureIndex] {
	features := func(system tables.LangSys) []featureIndex {
		all := mapped(system.FeatureIndices, func(i uint16) featureIndex { return featureIndex{index: i} })
		// No required feature is an index beyond any.
		all = append(all, featureIndex{system.RequiredFeatureIndex, true})
		return slices.DeleteFunc(all, func(f featureIndex) bool { return int(f.index) >= len(layout.Features) })
	}
	return func(yield func(LanguageSystem, []featureIndex) bool) {
		for _, script := range layout.Scripts {
			if script.DefaultLangSys != nil && !yield(LanguageSystem{tagText(script.Tag), ""}, features(*script.DefaultLangSys)) {
				return
			}
			for i, system := range script.LangSys {
				if !yield(LanguageSystem{tagText(script.Tag), tagText(script.LangSysRecords[i].Tag)}, features(system)) {
					return
				}
			}
		}
	}
}

func (f *Font) layouts() []*font.Layout {
	return []*font.Layout{&f.parsed.GSUB.Layout, &f.parsed.GPOS.Layout}
}

// LanguageSystems returns those of GSUB and GPOS, in order.
func (f *Font) LanguageSystems() (systems []LanguageSystem) {
	for _, layout := range f.layouts() {
		for system := range languageSystems(layout) {
			systems = append(systems, system)
		}
	}
	slices.SortFunc(systems, func(a, b LanguageSystem) int {
		return cmp.Or(cmp.Compare(a.Script, b.Script), cmp.Compare(a.Language, b.Language))
	})
	return slices.Compact(systems)
}

// Languages returns the tags of the languages that have a language system, in order.
func (f *Font) Languages() (tags []string) {
	for _, system := range f.LanguageSystems() {
		if system.Language != "" {
			tags = append(tags, system.Language)
		}
	}
	slices.Sort(tags)
	return slices.Compact(tags)
}

// A Language is a BCP 47 tag, as shapers and browsers take it. The empty one gives a font's default forms.
type Language string

// languageCodes pairs OpenType's tags with BCP 47's, for the languages that fonts commonly name.
// https://learn.microsoft.com/typography/opentype/spec/languagetags
const languageCodes = "AFK af ARA ar ASM as AZE az BEL be BEN bn BGR bg BOS bs BSH ba CAT ca CHU cv CRT crh CSY cs DAN da DEU de " +
	"ELL el ENG en ESP es ETI et EUQ eu FAR fa FIN fi FRA fr GUA gn GUJ gu HAU ha HIN hi HRV hr HUN hu HYE hy IND id IRI ga " +
	"ISL is ITA it IWR he JAN ja JII yi KAN kn KAT ka KAZ kk KIR ky KOR ko KSH ks KUR ku LAT la LTH lt LVI lv MAH mh MAR mr " +
	"MKD mk MLY ms MNG mn MTS mt NAV nv NEP ne NLD nl NOR nb NSM se NTO eo PAN pa PAS ps PLK pl PTG pt ROM ro RUS ru SAN sa " +
	"SKS sms SKY sk SLV sl SND sd SQI sq SRB sr SVE sv TAM ta TAT tt TEL te THA th TRK tr UKR uk URD ur UYG ug UZB uz VIT vi " +
	"WEL cy YBA yo ZHH zh-HK ZHS zh-Hans ZHT zh-Hant"

// LanguageOf returns the language that selects an OpenType tag. For a rare tag it is
// HarfBuzz's private spelling, which the browsers that shape with HarfBuzz know too.
func LanguageOf(tag string) Language {
	if tag == "" {
		return ""
	}
	if codes := strings.Fields(languageCodes); slices.Index(codes, tag)%2 == 0 {
		return Language(codes[slices.Index(codes, tag)+1])
	}
	return Language(fmt.Sprintf("und-x-hbot-%x", fmt.Sprintf("%-4s", tag)))
}

// ParseLanguage reads a BCP 47 tag such as "tr" or "sr-Cyrl", or an OpenType tag, in capitals, such as "TRK".
func ParseLanguage(text string) (Language, error) {
	const capitals, small, digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz", "0123456789"
	madeOf := func(text, characters string, least, most int) bool {
		return least <= len(text) && len(text) <= most && strings.Trim(text, characters) == ""
	}
	lower := strings.ToLower(strings.ReplaceAll(text, "_", "-"))
	primary, rest, _ := strings.Cut(lower, "-")
	switch {
	case text == "" || text == "dflt":
		return "", nil
	case madeOf(text, capitals+digits, 3, 4):
		return LanguageOf(text), nil
	case madeOf(primary, small, 2, 3) && madeOf(rest, small+digits+"-", 0, len(rest)):
		return Language(lower), nil
	}
	return "", fmt.Errorf("%q is not a language such as tr or sr-Cyrl, or an OpenType tag such as TRK", text)
}

// Primary returns the language without its script or region.
func (l Language) Primary() string {
	primary, _, _ := strings.Cut(string(l), "-")
	return primary
}

// inScript returns l for the shaper, which will then take a script's tag and not guess one from the text.
// An empty language is named undetermined, or the shaper would take one from the environment.
func (l Language) inScript(tag string) language.Language {
	code := cmp.Or(string(l), "und")
	if tag != "" {
		if !strings.Contains(code, "-x-") {
			code += "-x"
		}
		code += fmt.Sprintf("-hbsc-%x", fmt.Sprintf("%-4s", tag))
	}
	return language.NewLanguage(code)
}
