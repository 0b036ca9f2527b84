package readback

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/go-text/typesetting/font/opentype/tables"
	"github.com/go-text/typesetting/harfbuzz"
)

// A Feature is one tag of GSUB or GPOS.
type Feature struct {
	Tag string
	// Name is the font's own, which a stylistic set or a character variant may have.
	Name string
	// Automatic is set if a shaper applies the feature unasked.
	Automatic bool
}

// The features that shapers apply to horizontal text: in every script, and where the grammar of a script calls for them.
const (
	commonFeatures = "abvm blwm calt ccmp clig curs dist kern liga locl ltra ltrm mark mkmk rand rclt rlig rtla rtlm rvrn"
	scriptFeatures = "abvf abvs akhn blwf blws cfar cjct fin2 fin3 fina half haln init isol ljmo med2 medi mset nukt " +
		"pref pres pstf psts rkrf rphf stch tjmo vatu vjmo"
)

func hasTag(list, tag string) bool {
	return len(tag) == 4 && !strings.Contains(tag, " ") && strings.Contains(list, tag)
}

// Automatic reports whether a shaper applies the feature unasked.
func (u Use) Automatic() bool {
	return u.Required || hasTag(commonFeatures, u.Feature) || u.Positional()
}

// Positional reports whether a shaper applies the feature only to certain places in a word or a syllable.
func (u Use) Positional() bool {
	return hasTag(scriptFeatures, u.Feature) && !hasTag("latn cyrl grek", u.Script)
}

// Features returns the font's features, in the order of their tags.
func (f *Font) Features() []Feature {
	byTag := map[string]Feature{}
	for _, layout := range f.layouts() {
		for system, indexes := range languageSystems(layout) {
			for _, i := range indexes {
				use := Use{tagText(layout.Features[i.index].Tag), system, i.required}
				feature := byTag[use.Feature]
				feature.Tag = use.Feature
				// A Latin font's initial and final forms, which wait to be asked for, are under DFLT too.
				feature.Automatic = feature.Automatic || use.Automatic() && !(use.Positional() && system.Script == "DFLT")
				if layout == &f.parsed.GSUB.Layout {
					feature.Name = cmp.Or(feature.Name, f.featureName(use.Feature, int(i.index)))
				}
				byTag[use.Feature] = feature
			}
		}
	}
	return mapped(slices.Sorted(maps.Keys(byTag)), func(tag string) Feature { return byTag[tag] })
}

// featureName reads the parameters of a GSUB feature, which go-text leaves out. In both kinds, a name's ID is the second field.
// https://learn.microsoft.com/typography/opentype/spec/features_pt#ssxx
func (f *Font) featureName(tag string, index int) string {
	if !strings.HasPrefix(tag, "ss") && !strings.HasPrefix(tag, "cv") {
		return ""
	}
	const listField, recordSize = 6, 6
	list := word(f.gsub, listField)
	feature := list + word(f.gsub, list+recordSize*(index+1))
	if parameters := word(f.gsub, feature); parameters != 0 {
		if id := word(f.gsub, feature+parameters+2); id != 0 {
			return f.names.Name(tables.NameID(id))
		}
	}
	return ""
}

// word returns the 16 bits at an offset, or 0 beyond the data.
func word(data []byte, offset int) int {
	if offset+2 > len(data) {
		return 0
	}
	return int(binary.BigEndian.Uint16(data[offset:]))
}

// Features switch OpenType features on or off.
type Features []harfbuzz.Feature

// ParseFeatures reads settings as hb-shape does: "tnum", "-liga" or "salt=2".
func ParseFeatures(settings []string) (Features, error) {
	var features Features
	for _, setting := range settings {
		feature, err := harfbuzz.ParseFeature(setting)
		if err != nil {
			return nil, fmt.Errorf("%q is not a feature setting such as tnum, -liga or salt=2", setting)
		}
		features = append(features, feature)
	}
	return features, nil
}

// Values returns the value that each tag ends with.
func (features Features) Values() map[string]int {
	values := map[string]int{}
	for _, feature := range features {
		values[tagText(feature.Tag)] = int(feature.Value)
	}
	return values
}

// A Switch gives a feature a value for a whole text: 1 for on, or the number of an alternate.
type Switch struct {
	Tag   string
	Value int
}

// String returns the switch as ParseFeatures reads it.
func (s Switch) String() string {
	if s.Value == 1 {
		return s.Tag
	}
	return fmt.Sprintf("%s=%d", s.Tag, s.Value)
}

// With returns the features and some more.
func (features Features) With(switches ...Switch) Features {
	return slices.Concat(features, mapped(switches, func(s Switch) harfbuzz.Feature {
		tag := tables.Tag(binary.BigEndian.Uint32([]byte(s.Tag + "    ")))
		return harfbuzz.Feature{Tag: tag, Value: uint32(s.Value), End: harfbuzz.FeatureGlobalEnd}
	}))
}
