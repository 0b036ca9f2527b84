// https://www.w3.org/TR/css-fonts-4/#font-face-rule

package release

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/glyphc/glyphc/internal/stylename"
	"github.com/glyphc/glyphc/otf"
)

// A face is a web font, and what a page asks for to get it.
type face struct {
	*output
	descriptors
}

// descriptors are the values of a @font-face rule. Those of a variable font are ranges.
type descriptors struct {
	family, style, weight, stretch string
}

// webFaces describes the web fonts. CSS knows only weight, width and slope, so where two differ
// in something else, the one with a word of its own becomes a family: "Old Face Slanted".
func webFaces(outputs []*output) []*face {
	var faces []*face
	for _, o := range outputs {
		if strings.HasPrefix(o.Name, webFolder) {
			faces = append(faces, &face{o, describe(o.font)})
		}
	}
	ownWords := func(f *face) []string {
		return slices.DeleteFunc(stylename.Words(f.font.Style), func(word string) bool { tag, _ := stylename.Meaning(word); return tag != "" })
	}
	plainestFirst := slices.Clone(faces)
	slices.SortStableFunc(plainestFirst, func(a, b *face) int { return cmp.Compare(len(ownWords(a)), len(ownWords(b))) })
	taken := map[descriptors]bool{}
	for _, f := range plainestFirst {
		for _, words := range []string{strings.Join(ownWords(f), " "), f.font.Style} {
			if taken[f.descriptors] {
				f.family = strings.TrimSpace(f.font.Family + " " + words)
			}
		}
		taken[f.descriptors] = true
	}
	return faces
}

func describe(f *Font) descriptors {
	const lightest, heaviest, steepest = 1, 1000, 90
	d := descriptors{
		family: strings.Join(strings.Fields(f.Family), " "), style: "normal",
		weight: number(f.attribute(stylename.Weight)), stretch: number(f.attribute(stylename.Width)) + "%",
	}
	if a, ok := axis(f.Font, stylename.Weight); ok {
		d.weight = number(min(max(a.Min, lightest), heaviest)) + " " + number(min(max(a.Max, lightest), heaviest))
	}
	if a, ok := axis(f.Font, stylename.Width); ok {
		d.stretch = number(max(a.Min, 0)) + "% " + number(max(a.Max, 0)) + "%"
	}
	if a, ok := axis(f.Font, stylename.Slant); ok && !slices.ContainsFunc(fixedWords(f.Font), stylename.IsItalic) {
		// CSS counts a forward slant as positive.
		d.style = "oblique " + number(max(0-a.Max, -steepest)) + "deg " + number(min(0-a.Min, steepest)) + "deg"
	} else if stylename.IsItalic(f.Style) {
		d.style = "italic"
	}
	return d
}

func number(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) }

// styleSheet returns a rule for each face, whose file is at the given address.
func styleSheet(faces []*face, address func(*face) string) string {
	var rules []string
	addRule := func(f *face, slope ...string) {
		declarations := slices.Concat([]string{"font-family: " + quoted(f.family)}, slope, []string{
			"font-weight: " + f.weight, "font-stretch: " + f.stretch, "font-display: swap", `src: url("` + address(f) + `") format("woff2")`,
		})
		rules = append(rules, "@font-face {\n  "+strings.Join(declarations, ";\n  ")+";\n}\n")
	}
	for _, f := range faces {
		addRule(f, "font-style: "+f.style)
		// With only a range of oblique, Chromium slants <i> twice: by the axis, and by a skew of its own.
		hasItalic := slices.ContainsFunc(faces, func(other *face) bool { return other.family == f.family && other.style == "italic" })
		if slant := slantForItalic(f.font); slant != 0 && !hasItalic {
			addRule(f, "font-style: italic", `font-variation-settings: "slnt" `+number(slant))
		}
	}
	return strings.Join(rules, "\n")
}

// slantForItalic returns the value of a font's slant axis that is to serve as its italic, or 0 if there is none.
func slantForItalic(f *Font) float64 {
	const usualOblique = -14 // of CSS
	a, ok := axis(f.Font, stylename.Slant)
	if !ok {
		return 0
	}
	if i := slices.IndexFunc(f.Instances, func(i otf.Instance) bool { return stylename.IsItalic(i.Name) }); i >= 0 {
		return f.Instances[i].At[a.Tag]
	}
	return min(max(a.Min, usualOblique), a.Max, 0)
}

// quoted returns a CSS string in plain ASCII, which stays a string within HTML too.
func quoted(text string) string {
	var b strings.Builder
	for _, r := range text {
		if r <= unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r)) || strings.ContainsRune(" -_.", r) {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, `\%x `, r)
		}
	}
	return `"` + b.String() + `"`
}
