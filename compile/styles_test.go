package compile_test

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/font/opentype/tables"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/otf"
)

// A styledFont gives a font's tables as bytes, for the fields that go-text keeps to itself.
type styledFont struct {
	*readback.Font
	loader *opentype.Loader
}

func readStyled(t *testing.T, data []byte) styledFont {
	t.Helper()
	font, err := readback.Parse(data)
	if err != nil {
		t.Fatal(err)
	}
	loader, _ := opentype.NewLoader(bytes.NewReader(data))
	return styledFont{font, loader}
}

func (f styledFont) table(tag string) []byte {
	data, _ := f.loader.RawTable(opentype.MustNewTag(tag))
	return data
}

func (f styledFont) name(id int) string {
	names, _, _ := tables.ParseName(f.table("name"))
	return names.Name(tables.NameID(id))
}

func u16(data []byte, at int) int { return int(binary.BigEndian.Uint16(data[at:])) }
func s16(data []byte, at int) int { return int(int16(u16(data, at))) }
func fixed(data []byte, at int) float64 {
	return float64(s16(data, at)) + float64(u16(data, at+2))/65536
}

// A statValue is an axis value table. Its link is 0 unless it has format 3.
type statValue struct {
	name     string
	at       map[string]float64
	elidable bool
	link     float64
}

func (f styledFont) stat() (values []statValue) {
	stat := f.table("STAT")
	if stat == nil {
		return nil
	}
	axes, offsets := stat[binary.BigEndian.Uint32(stat[8:]):], stat[binary.BigEndian.Uint32(stat[14:]):]
	tag := func(index int) string { return string(axes[8*index:][:4]) }
	for i := range u16(stat, 12) {
		table := offsets[u16(offsets, 2*i):]
		v := statValue{name: f.name(u16(table, 6)), elidable: u16(table, 4) == 2, at: map[string]float64{}}
		switch u16(table, 0) {
		case 3:
			v.link = fixed(table, 12)
			fallthrough
		case 1:
			v.at[tag(u16(table, 2))] = fixed(table, 8)
		case 4:
			for n := range u16(table, 2) {
				v.at[tag(u16(table, 8+6*n))] = fixed(table, 10+6*n)
			}
		}
		values = append(values, v)
	}
	return values
}

// facts lists what a font says of its style, as in "ID6=T-Bold", "instance=Bold" and "wght:400=(Regular)>700".
func (f styledFont) facts() []string {
	os2 := f.table("OS/2")
	facts := []string{
		fmt.Sprint("weight=", u16(os2, 4)), fmt.Sprint("width=", u16(os2, 6)), fmt.Sprint("angle=", fixed(f.table("post"), 4)),
		fmt.Sprintf("fsSelection=%#x", u16(os2, 62)&0x61), fmt.Sprint("macStyle=", u16(f.table("head"), 44)),
	}
	for _, id := range []int{1, 2, 6, 17, 25} {
		facts = append(facts, fmt.Sprintf("ID%d=%s", id, f.name(id)))
	}
	var instances []string
	for _, instance := range f.Instances {
		instances = append(instances, instance.Name)
	}
	facts = append(facts, "instances="+strings.Join(instances, "/"))
	for _, v := range f.stat() {
		fact := v.name
		if v.elidable {
			fact = "(" + fact + ")"
		}
		if v.link != 0 {
			fact += fmt.Sprint(">", v.link)
		}
		facts = append(facts, strings.Trim(fmt.Sprint(v.at), "map[]")+"="+fact)
	}
	return facts
}

// expect checks a list of facts, parted by ", ". One that starts with "no " must start none.
func (f styledFont) expect(t *testing.T, list string) {
	t.Helper()
	facts := f.facts()
	for want := range strings.SplitSeq(list, ", ") {
		if start, absent := strings.CutPrefix(want, "no "); absent {
			if !slices.ContainsFunc(facts, func(fact string) bool { return strings.HasPrefix(fact, start) }) {
				continue
			}
		} else if slices.Contains(facts, want) {
			continue
		}
		t.Errorf("want %s, but have %q", want, facts)
	}
}

const (
	oneBar       = `font_family "T"; glyph "l" advance 300; box(0, 0, 80, 700); endglyph; `
	twoWeights   = weightAxis + `instance "Regular"; instance "Bold" at wght = 700; `
	italicStyle  = `font_style "Italic"; font_italic_angle -10; `
	italAxis     = `axis ital from 0 to 1 default 0; `
	widthAndLean = `axis wdth from 75 to 100 default 100; axis slnt from -10 to 0 default 0;
		instance "Condensed" at wdth = 75; instance "Italic" at slnt = -10; `
	opticalSizes = weightAxis + `axis opsz from 8 to 72 default 12; instance "Text"; instance "Text Bold" at wght = 700;
		instance "Display" at opsz = 72; instance "Display Bold" at wght = 700, opsz = 72; `
)

func TestStyles(t *testing.T) {
	type set = map[string]float64
	for name, c := range map[string]struct {
		source string
		opts   compile.Options
		// want has the facts of each file, from the first on.
		want []string
	}{
		"roman": {twoWeights, compile.Options{}, []string{"wght:400=(Regular)>700, wght:700=Bold, ital:0=(Roman)>1, ID25=T, fsSelection=0x40"}},
		"italic": {twoWeights + italicStyle, compile.Options{}, []string{
			"ID2=Italic, ID6=T-Italic, ID25=TItalic, fsSelection=0x1, macStyle=2, instances=Italic/Bold Italic, ital:1=Italic, no ital:0"}},
		"italic instances": {twoWeights + italicStyle, compile.Options{Instances: true}, []string{
			"ID6=T-Italic, fsSelection=0x1, macStyle=2, wght:400=(Regular)>700, no wght:700",
			"ID6=T-BoldItalic, ID2=Bold Italic, fsSelection=0x21, macStyle=3, weight=700, angle=-10"}},
		"italic by flag": {twoWeights, compile.Options{Style: "Italic"}, []string{"ID6=T-Italic, instances=Italic/Bold Italic"}},
		"own word":       {weightAxis + italicStyle + `instance "Book Italic" at wght = 350;`, compile.Options{}, []string{"wght:350=Book"}},
		"optical sizes":  {opticalSizes, compile.Options{}, []string{"opsz:12=Text, opsz:72=Display, wght:700=Bold, wght:400=(Regular)>700"}},
		"set width": {twoWeights + widthAndLean, compile.Options{Set: set{"wdth": 75, "slnt": 0}}, []string{
			"wdth:75=Condensed, no wdth:100, ID25=TCondensed, width=3, instances=Condensed"}},
		"set between instances": {twoWeights + widthAndLean, compile.Options{Set: set{"wdth": 80, "slnt": 0}}, []string{"ID25=Twdth80, instances="}},
		"slant":                 {twoWeights + widthAndLean, compile.Options{}, []string{"slnt:-10=Italic, no ital"}},
		"ital at 0":             {twoWeights + italAxis, compile.Options{Set: set{"ital": 0}}, []string{"ital:0=(Roman)>1, no ital:1"}},
		"ital at 1": {twoWeights + italAxis + `instance "Light" at wght = 300, ital = 1;`, compile.Options{Set: set{"ital": 1}}, []string{
			"ID6=T-Italic, instances=Light Italic, ital:1=Italic, ID25=TItalic"}},
		"stated width": {twoWeights + `font_style "Condensed";`, compile.Options{}, []string{
			"ID1=T Condensed, instances=Condensed/Condensed Bold, wdth:75=Condensed, ID25=TCondensed"}},
		"name of two axes": {twoWeights + `axis TURN from 0 to 30 default 30; instance "Uncial" at wght = 700, TURN = 10;`, compile.Options{}, []string{
			"TURN:10 ital:0 wght:700=Uncial, wght:700=Bold"}},
		"contradiction": {twoWeights + widthAndLean + `font_weight 700; font_width 75; font_italic_angle -12;`, compile.Options{}, []string{
			"weight=400, width=5, angle=0"}},
		"constant weight": {twoWeights + `font_weight 400;`, compile.Options{Instances: true}, []string{"weight=400", "weight=700"}},
		"own weights":     {twoWeights + `font_weight min(wght, 650);`, compile.Options{Instances: true}, []string{"weight=400", "weight=650"}},
		"no axes":         {`font_style "Light Italic";`, compile.Options{}, []string{"ID1=T Light, ID2=Italic, ID17=Light Italic, no wght"}},
	} {
		t.Run(name, func(t *testing.T) {
			result, err := buildText(t, c.source+oneBar, c.opts)
			if err != nil {
				t.Fatal(err)
			}
			for i, want := range c.want {
				readStyled(t, result.Files[i].Data).expect(t, want)
			}
		})
	}
}

// TestSTATSpellsEveryInstance names each instance as a program does, from STAT alone.
func TestSTATSpellsEveryInstance(t *testing.T) {
	type step struct {
		word, tag string
		value     float64
	}
	random := rand.New(rand.NewPCG(18, 1))
	for range 300 {
		axes := [][]step{
			{{"", "SERF", 0}, {"Slab", "SERF", 100}, {"Half Serif", "SERF", 50}},
			{{"", "wdth", 100}, {"Narrow", "wdth", 75}, {"Semi Condensed", "wdth", 90}},
			{{"", "wght", 400}, {"Book", "wght", 350}, {"Bold", "wght", 700}, {"Fat", "wght", 900}},
		}
		random.Shuffle(len(axes), func(i, j int) { axes[i], axes[j] = axes[j], axes[i] })
		source := &otf.Font{Em: 1000, Info: otf.Info{Family: "T"}, Axes: []otf.Axis{
			{Tag: "wght", Min: 100, Default: 400, Max: 900}, {Tag: "wdth", Min: 75, Default: 100, Max: 100}, {Tag: "SERF", Max: 100},
		}}
		for range 8 {
			var words []string
			at := otf.Location{}
			for _, axis := range axes {
				s := axis[random.IntN(len(axis))]
				words, at[s.tag] = append(words, strings.Fields(s.word)...), s.value
			}
			source.Instances = append(source.Instances, otf.Instance{Name: strings.Join(words, " "), At: at})
		}
		data, err := otf.EncodeTTF(source)
		if err != nil {
			t.Fatal(err)
		}
		font := readStyled(t, data)
		values := font.stat()
		for _, instance := range font.Instances {
			var words []string
			for _, v := range values {
				matches := true
				for tag, value := range v.at {
					matches = matches && instance.Location[tag] == value
				}
				if matches && len(v.at) > 1 {
					words = []string{v.name}
				} else if matches && !v.elidable {
					words = append(words, v.name)
				}
			}
			if got := cmp.Or(strings.Join(words, " "), "Regular"); got != instance.Name {
				t.Errorf("%v\nSTAT calls %s %q", source.Instances, instance.Name, got)
			}
		}
	}
}

func TestUFOMastersStateTheirOwnStyle(t *testing.T) {
	source := twoWeights + widthAndLean + `glyph "l" advance 3wdth; fill unitsquare xscaled (wght/10) yscaled 700 slanted (-slnt/57); endglyph;`
	result, err := buildText(t, source, compile.Options{Formats: []compile.Format{compile.UFO}})
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{
		"test-slnt-10.ufo/fontinfo.plist": "<key>italicAngle</key><real>-10<",
		"test-wght900.ufo/fontinfo.plist": "<key>openTypeOS2WeightClass</key><integer>900<",
		"test-wdth75.ufo/fontinfo.plist":  "<key>openTypeOS2WidthClass</key><integer>3<",
		"test.ufo/lib.plist":              "<key>public.openTypePostUnderlinePosition</key><integer>-100<",
	} {
		i := slices.IndexFunc(result.Files, func(f compile.File) bool { return f.Name == name })
		if i < 0 || !strings.Contains(strings.Join(strings.Fields(string(result.Files[i].Data)), ""), want) {
			t.Errorf("no %s with %s", name, want)
		}
	}
}
