package otf

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
)

const (
	regular       = "Regular"
	normalWeight  = 400
	normalWidth   = 100
	steepestSlant = 89 // degrees
)

// A style is what the tables say of a font's place in its family.
type style struct {
	family, name, fullName, postScriptName string
	// linkedFamily and linkedName place the font in a family of at most four:
	// regular, italic, bold and bold italic.
	linkedFamily, linkedName string
	bold, italic, oblique    bool

	weight, width, italicAngle float64
	revision                   float64
	// version is the revision with three decimals, and any words that followed it.
	version, vendor string
	date            time.Time
}

// A grade is a named weight or width.
type grade struct {
	name  string
	value float64
}

// The usual name of each weight comes before the others.
var weights = [...]grade{
	{"Thin", 100}, {"ExtraLight", 200}, {"Light", 300}, {regular, 400}, {"Medium", 500},
	{"SemiBold", 600}, {"Bold", 700}, {"ExtraBold", 800}, {"Black", 900},
	{"Hairline", 100}, {"UltraLight", 200}, {"DemiBold", 600}, {"Demi", 600}, {"UltraBold", 800}, {"Heavy", 900},
}

// The first widthClasses widths are OS/2's classes, in order.
var widths = [...]grade{
	{"UltraCondensed", 50}, {"ExtraCondensed", 62.5}, {"Condensed", 75}, {"SemiCondensed", 87.5}, {"Normal", 100},
	{"SemiExpanded", 112.5}, {"Expanded", 125}, {"ExtraExpanded", 150}, {"UltraExpanded", 200},
	{"Narrow", 75}, {"Extended", 125}, {"Wide", 125},
}

const widthClasses = 9

func (f *font) prepareStyle() error {
	info := f.source.Info
	s := style{
		family: strings.Join(strings.Fields(info.Family), " "),
		name:   cmp.Or(strings.Join(strings.Fields(info.Style), " "), regular),
		vendor: cmp.Or(info.Vendor, "NONE"),
		date:   info.Date.UTC(),
	}
	if info.Date.IsZero() {
		s.date = time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	words := styleWords(s.name)
	s.weight = cmp.Or(info.Weight, f.axisDefault("wght", 1, 1000), gradeOf(words, weights[:]), normalWeight)
	s.width = cmp.Or(info.Width, f.axisDefault("wdth", 1, 1000), gradeOf(words, widths[:]), normalWidth)
	s.italicAngle = cmp.Or(info.ItalicAngle, f.axisDefault("slnt", -steepestSlant, steepestSlant))
	switch {
	case s.family == "":
		return errors.New("the font has no family name")
	case len(s.vendor) > 4 || plainText(s.vendor) != s.vendor:
		return fmt.Errorf("the vendor %q is not a tag of up to four ASCII characters", s.vendor)
	case !(s.weight >= 1 && s.weight <= 1000):
		return fmt.Errorf("the weight, %g, is not from 1 to 1000", s.weight)
	case !(s.width > 0):
		return fmt.Errorf("the width, %g, is not a positive percentage", s.width)
	case !(math.Abs(s.italicAngle) <= steepestSlant):
		return fmt.Errorf("the italic angle, %g, is beyond ±%d degrees", s.italicAngle, steepestSlant)
	}
	s.link(words)
	s.fullName, s.postScriptName = s.family+" "+s.name, postScriptName(s.family, s.name)
	err := s.setVersion(cmp.Or(strings.TrimSpace(info.Version), "1"))
	f.style = s
	return err
}

// axisDefault returns the default of an axis, brought within a range, or zero if there is no such axis.
func (f *font) axisDefault(tag string, low, high float64) float64 {
	if i := f.space.index(tag); i >= 0 {
		return min(max(f.space.axes[i].Default, low), high)
	}
	return 0
}

// styleWords splits a style's name, keeping "Semi Bold" and its like as one word.
func styleWords(name string) []string {
	var words []string
	joins := false
	for word := range strings.FieldsSeq(name) {
		if joins && (gradeOf([]string{word}, weights[:]) != 0 || gradeOf([]string{word}, widths[:]) != 0) {
			words[len(words)-1] += " " + word
		} else {
			words = append(words, word)
		}
		joins = slices.Contains([]string{"semi", "demi", "extra", "ultra"}, strings.ToLower(word))
	}
	return words
}

// gradeOf returns the value of the first word that names a grade, or zero.
func gradeOf(words []string, grades []grade) float64 {
	for _, word := range words {
		word = strings.ReplaceAll(strings.ReplaceAll(word, " ", ""), "-", "")
		for _, g := range grades {
			if strings.EqualFold(word, g.name) {
				return g.value
			}
		}
	}
	return 0
}

// link takes bold and italic from the style's words, and adds the rest to the family.
func (s *style) link(words []string) {
	s.linkedFamily = s.family
	for _, word := range words {
		switch strings.ToLower(word) {
		case "regular":
		case "bold":
			s.bold = true
		case "italic":
			s.italic = true
		case "bolditalic":
			s.bold, s.italic = true, true
		case "oblique":
			s.italic, s.oblique = true, true
		default:
			s.linkedFamily += " " + word
		}
	}
	switch {
	case s.bold && s.italic:
		s.linkedName = "Bold Italic"
	case s.bold:
		s.linkedName = "Bold"
	case s.italic:
		s.linkedName = "Italic"
	default:
		s.linkedName = regular
	}
}

func (s *style) setVersion(version string) error {
	text := strings.TrimPrefix(version, "Version ")
	whole := len(text) - len(strings.TrimLeft(text, "0123456789"))
	rest := text[whole:]
	if decimals := strings.TrimPrefix(rest, "."); decimals != rest {
		rest = strings.TrimLeft(decimals, "0123456789")
	}
	revision, err := strconv.ParseFloat(strings.TrimSuffix(text, rest), 64)
	if err != nil || revision > math.MaxInt16 {
		return fmt.Errorf("the version %q does not start with a number below 32768, such as 1.002", version)
	}
	s.revision = math.Round(revision*1000) / 1000
	s.version = s.versionNumber()
	if rest != "" {
		s.version += "; " + strings.TrimLeft(text, " ") // all of it, as typed
	}
	return nil
}

func (s *style) versionNumber() string { return strconv.FormatFloat(s.revision, 'f', 3, 64) }

// widthClass returns the nearest of OS/2's classes.
func (s *style) widthClass() int {
	class := 1
	for class < widthClasses && s.width > (widths[class-1].value+widths[class].value)/2 {
		class++
	}
	return class
}

// lean returns how far the slant moves a point at a height to the right.
func (s *style) lean(height int) int {
	run := math.Round(float64(height) * math.Tan(-s.italicAngle*math.Pi/180))
	return int(min(max(run, -math.MaxInt16), math.MaxInt16))
}
