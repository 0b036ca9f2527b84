package locate

import (
	"path"
	"strings"
)

// Some families come in any size, and have no file for most of them. Their sources read the size
// from the job's name or from a variable, and TeX's mktexmf writes a driver of a line or two when
// mf asks for larm1000 or ecrm1100. We make up that driver too, but write it nowhere.

// A sizedFamily tells how to drive the fonts whose names match one of its patterns, as path.Match reads them.
// In the other fields, {name} is the name without its size, {prefix} its first two letters, and {size} in points.
type sizedFamily struct {
	patterns string
	// needs is a file that is there if the family is installed.
	needs, driver string
}

const inHundredths = "[0-9][0-9][0-9][0-9]"

var sizedFamilies = [...]sizedFamily{
	{"*", "b-{name}.mf", "design_size := {size}; input b-{name}"}, // Sauter's Computer Modern, and the fc fonts
	{"[et]c??" + inHundredths, "{name}.mf", "if unknown exbase: input exbase fi; gensize := {size}; generate {name}"},
	{"g[lmorst]??" + inHundredths, "{name}.mf", "input cbgreek"},
	{"l[abcd]??" + inHundredths + " rx??" + inHundredths + " lh[bcdfirstuv]* wn[bcdfirstuv]*", "{prefix}codes.mf", "input fikparm"},
	{"cs[bcdfirstuv]* lcsss* ilcsss* icscsc* icstt*", "cscode.mf", "input cscode; use_driver"},
}

// sizedDriver returns the source of a font that has no file, if a family on the route makes it.
func (s *Search) sizedDriver(font string, r route) (File, bool) {
	font = strings.TrimSuffix(font, ".mf")
	name := strings.TrimRight(font, "0123456789")
	size := pointSize(font[len(name):])
	if len(name) < 2 || size == "" || strings.ContainsFunc(name, func(r rune) bool { return r < 'a' || r > 'z' }) {
		return File{}, false
	}
	fill := strings.NewReplacer("{name}", name, "{prefix}", name[:2], "{size}", size).Replace
	for _, family := range sizedFamilies {
		if !family.has(font) {
			continue
		}
		for range s.matches([]string{fill(family.needs)}, r) {
			return File{font + ".mf", []byte(fill(family.driver) + ";\n")}, true
		}
	}
	return File{}, false
}

func (f sizedFamily) has(font string) bool {
	for pattern := range strings.FieldsSeq(f.patterns) {
		if fits, _ := path.Match(pattern, font); fits {
			return true
		}
	}
	return false
}

// pointSize reads the digits that end a font's name, or returns "" if they are no size.
func pointSize(digits string) string {
	// These stand for the magnifications of 10 points that LaTeX uses.
	steps := map[string]string{"11": "10.95", "14": "14.4", "17": "17.28", "20": "20.74", "25": "24.88", "30": "29.86", "36": "35.83"}
	switch n := len(digits); {
	case strings.Trim(digits, "0") == "" || n > 5:
		return ""
	case steps[digits] != "":
		return steps[digits]
	case n >= 4:
		return digits[:n-2] + "." + digits[n-2:]
	}
	return digits
}
