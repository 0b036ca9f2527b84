package release

import (
	"cmp"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/glyphc/glyphc/internal/page"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/internal/specimen"
	"github.com/glyphc/glyphc/internal/stylename"
)

//go:embed proof.html
var proofTemplate string

// A proofPage shows the family as a browser sets it, by the release's own rules. It holds the web fonts, so it can be sent alone.
type proofPage struct {
	Family, Version, Copyright string
	Rules, Plain               template.CSS
	Line, Paragraph            string
	SpellsFamily               bool
	Styles                     []shownStyle
	Sets                       []characterSet
	Folders                    []folder
}

// A shownStyle is a name, and the declarations that select it.
type shownStyle struct {
	Name, Note string
	CSS        template.CSS
}

type characterSet struct {
	shownStyle
	Characters []character
}

type character struct{ Text, Code string }

type folder struct {
	Name  string
	Files []listedFile
}

type listedFile struct{ Path, Name, Size string }

func proof(groups []Group, faces []*face, files []File) ([]byte, error) {
	first := faces[0].font
	shipped, err := readback.Parse(faces[0].Data)
	if err != nil {
		return nil, err
	}
	samples := specimen.New(shipped)
	text := samples.Text("")
	p := proofPage{
		Family: first.Family, Version: first.Version, Copyright: first.Copyright,
		Rules: template.CSS(styleSheet(faces, func(f *face) string { return "data:font/woff2;base64," + base64.StdEncoding.EncodeToString(f.Data) })),
		Plain: template.CSS("font-family: " + quoted(describe(first).family)),
		Line:  text.Headline, Paragraph: text.Prose, SpellsFamily: samples.Spells(first.Family),
	}
	faceOf := func(f *Font) *face {
		return faces[slices.IndexFunc(faces, func(face *face) bool { return face.font == f })]
	}
	for _, g := range groups {
		for _, f := range g.Statics {
			p.Styles = append(p.Styles, show(f, faceOf(cmp.Or(g.Variable, f))))
		}
	}
	p.Sets, p.Folders = characterSets(faces), folders(files)
	return page.Render(proofTemplate, p)
}

// characterSets shows the characters of the first upright face and the first italic, and of any face that has others.
func characterSets(faces []*face) []characterSet {
	var sets []characterSet
	shown := map[string]bool{}
	for _, f := range faces {
		runes := characters(f.font)
		if shown[f.style+string(runes)] {
			continue
		}
		shown[f.style+string(runes)] = true
		set := characterSet{shownStyle: show(f.font, f)}
		for _, r := range runes {
			text := string(r)
			if unicode.IsMark(r) {
				text = "\u00a0" + text
			}
			set.Characters = append(set.Characters, character{text, fmt.Sprintf("%04X", r)})
		}
		sets = append(sets, set)
	}
	return sets
}

func folders(files []File) []folder {
	var list []folder
	for _, f := range files {
		if name := path.Dir(f.Name); len(list) == 0 || list[len(list)-1].Name != name {
			list = append(list, folder{Name: name})
		}
		last := &list[len(list)-1]
		last.Files = append(last.Files, listedFile{f.Name, path.Base(f.Name), fmt.Sprintf("%.0f kB", max(float64(len(f.Data))/1000, 1))})
	}
	return list
}

// show selects a font from the face that serves it.
func show(f *Font, from *face) shownStyle {
	style, _, _ := strings.Cut(from.style, " ")
	if style == "oblique" { // The slant is set as an axis.
		style = "normal"
	}
	weight, width := number(f.attribute(stylename.Weight)), number(f.attribute(stylename.Width))
	css := fmt.Sprintf("font-family: %s; font-style: %s; font-weight: %s; font-stretch: %s%%", quoted(from.family), style, weight, width)
	var settings, notes []string
	for _, a := range from.font.Axes {
		value, ok := f.Designspace.At[a.Tag]
		if !ok {
			value = a.Default
		}
		settings = append(settings, quoted(fmt.Sprintf("%-4s", a.Tag))+" "+number(value))
		notes = append(notes, a.Tag+" "+number(value))
	}
	if settings == nil {
		return shownStyle{f.Style, "weight " + weight, template.CSS(css)}
	}
	return shownStyle{f.Style, strings.Join(notes, ", "), template.CSS(css + "; font-variation-settings: " + strings.Join(settings, ", "))}
}

// characters returns those of a font that show, in order.
func characters(f *Font) []rune {
	var runes []rune
	for _, g := range f.Glyphs {
		runes = append(runes, g.Runes...)
	}
	slices.Sort(runes)
	subset := slices.Sorted(slices.Values(f.Subset))
	return slices.DeleteFunc(runes, func(r rune) bool {
		_, kept := slices.BinarySearch(subset, r)
		return subset != nil && !kept || unicode.In(r, unicode.Z, unicode.Cc, unicode.Cf)
	})
}
