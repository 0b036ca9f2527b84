package specimen

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/glyphc/glyphc/internal/readback"
)

// Controls tell the script of package page what a reader can vary in a font.
type Controls struct {
	Axes      []Slider   `json:"axes"`
	Instances []instance `json:"instances"`
	Features  []feature  `json:"features"`
	// Languages start with the default, whose code is empty.
	Languages []menuLanguage `json:"languages"`
}

// A Slider is an axis or a parameter.
type Slider struct {
	Key     string  `json:"key"`
	Name    string  `json:"name"`
	Min     float64 `json:"min"`
	Default float64 `json:"default"`
	Max     float64 `json:"max"`
	Value   float64 `json:"value"`
}

type instance struct {
	Name string            `json:"name"`
	At   readback.Location `json:"at"`
}

type feature struct {
	Tag       string `json:"tag"`
	Name      string `json:"name"`
	Automatic bool   `json:"automatic"`
}

type menuLanguage struct {
	Tag  string            `json:"tag"`
	Code readback.Language `json:"code"`
	// Text is a sample in that language.
	Text string `json:"text"`
}

// NewControls describes a font. The menu of languages has the font's own, and the one chosen.
func NewControls(font *readback.Font, chosen readback.Language) Controls {
	c := Controls{[]Slider{}, []instance{}, []feature{}, nil}
	for _, axis := range font.Axes {
		c.Axes = append(c.Axes, Slider{axis.Tag, axis.Name, axis.Min, axis.Default, axis.Max, axis.Default})
	}
	for _, i := range font.Instances {
		c.Instances = append(c.Instances, instance{i.Name, i.Location})
	}
	for _, f := range font.Features() {
		c.Features = append(c.Features, feature{f.Tag, cmp.Or(f.Name, featureName(f.Tag)), f.Automatic})
	}
	samples, listed := New(font), false
	for _, tag := range append([]string{""}, font.Languages()...) {
		code := readback.LanguageOf(tag)
		c.Languages, listed = append(c.Languages, menuLanguage{tag, code, samples.Text(code).Headline}), listed || code == chosen
	}
	if !listed {
		c.Languages = append(c.Languages, menuLanguage{"", chosen, samples.Text(chosen).Headline})
	}
	return c
}

// featureNames say what the common features do.
// https://learn.microsoft.com/typography/opentype/spec/featurelist
const featureNames = `aalt All alternates
c2sc Small capitals from capitals
calt Contextual alternates
case Forms for capitals
ccmp Composition and decomposition
clig Contextual ligatures
cpsp Spacing for capitals
curs Cursive joins
dlig Discretionary ligatures
dnom Denominators
fina Final forms
frac Fractions
hist Historical forms
hlig Historical ligatures
init Initial forms
isol Isolated forms
kern Kerning
liga Standard ligatures
lnum Lining figures
locl Local forms
mark Marks on bases
medi Medial forms
mkmk Marks on marks
numr Numerators
onum Oldstyle figures
ordn Ordinals
pnum Proportional figures
rclt Required contextual alternates
rlig Required ligatures
rvrn Forms that follow the axes
salt Stylistic alternates
sinf Scientific inferiors
smcp Small capitals
subs Subscripts
sups Superscripts
swsh Swashes
tnum Tabular figures
zero Slashed zero`

func featureName(tag string) string {
	for prefix, name := range map[string]string{"ss": "Stylistic set ", "cv": "Character variant "} {
		if digits, ok := strings.CutPrefix(tag, prefix); ok {
			if number, err := strconv.Atoi(digits); err == nil {
				return name + strconv.Itoa(number)
			}
		}
	}
	for line := range strings.SplitSeq(featureNames, "\n") {
		if name, ok := strings.CutPrefix(line, tag+" "); ok {
			return name
		}
	}
	return ""
}

// Spacing is a glyph's spacing strings, with the features and the language that make the glyph appear.
type Spacing struct {
	Text     string            `json:"text"`
	Features map[string]int    `json:"features,omitempty"`
	Language readback.Language `json:"language,omitempty"`
}

// NewSpacing describes what Specimen.Spacing returns.
func NewSpacing(s readback.Spelling) Spacing {
	return Spacing{s.Text, readback.Features{}.With(s.Switches...).Values(), readback.LanguageOf(s.Language)}
}
