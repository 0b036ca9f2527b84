package svg

import (
	"cmp"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/glyphsrc/internal/xmltree"
)

// A declaration gives a property a value.
type declaration struct {
	property, value string
	important       bool
}

// A rule is one selector of a style sheet, with its declarations.
type rule struct {
	selector     []compound
	specificity  int
	declarations []declaration
}

// A compound is what a selector asks of one element, such as "path.a#b".
type compound struct {
	element      string
	ids, classes []string
	// isChild says that ">" stands before it.
	isChild bool
}

func withoutComments(css string) string {
	var b strings.Builder
	for css != "" {
		before, comment, _ := strings.Cut(css, "/*")
		b.WriteString(before)
		_, css, _ = strings.Cut(comment, "*/")
	}
	return b.String()
}

func parseDeclarations(block string) (declarations []declaration) {
	for text := range strings.SplitSeq(withoutComments(block), ";") {
		if property, value, ok := strings.Cut(text, ":"); ok {
			value, _, important := strings.Cut(value, "!")
			declarations = append(declarations, declaration{strings.ToLower(strings.TrimSpace(property)), strings.TrimSpace(value), important})
		}
	}
	return declarations
}

// readStyleSheet adds the rules of a style element. At-rules, such as @font-face and
// @media, are passed over, and so are selectors for a state such as :hover.
func (r *reader) readStyleSheet(style *xmltree.Element) {
	// CSS passes over the marks of an XML comment, with which a sheet is hidden from old browsers.
	sheet := strings.NewReplacer("<!--", " ", "-->", " ").Replace(string(style.Text))
	for css := withoutComments(sheet); ; {
		prelude, rest, found := strings.Cut(css, "{")
		if strings.Contains(prelude, "@import") {
			r.fail(style, "@import cannot be followed: put the styles in the file")
		}
		if !found {
			return
		}
		end := 0
		for depth := 1; end < len(rest) && depth > 0; end++ {
			depth += strings.Count(rest[end:end+1], "{") - strings.Count(rest[end:end+1], "}")
		}
		css = rest[end:]
		if prelude = strings.TrimSpace(prelude[strings.LastIndex(prelude, ";")+1:]); strings.HasPrefix(prelude, "@") {
			continue
		}
		declarations := parseDeclarations(strings.TrimSuffix(rest[:end], "}"))
		for text := range strings.SplitSeq(strings.ReplaceAll(prelude, ":root", "svg"), ",") {
			if strings.Contains(text, ":hover") || strings.Contains(text, ":focus") || strings.Contains(text, ":active") {
				continue
			}
			if strings.ContainsAny(text, `:[+~\`) {
				r.fail(style, "the selector %.40q cannot be taken: use elements, classes and ids", strings.TrimSpace(text))
			}
			selector, specificity := parseSelector(text)
			r.rules = append(r.rules, rule{selector, specificity, declarations})
		}
	}
}

func parseSelector(text string) (selector []compound, specificity int) {
	const perElement, perClass, perID = 1, 1 << 10, 1 << 20
	isChild := false
	for word := range strings.FieldsSeq(strings.ReplaceAll(text, ">", " > ")) {
		if word == ">" {
			isChild = true
			continue
		}
		c := compound{isChild: isChild}
		for part := range strings.FieldsSeq(strings.ReplaceAll(strings.ReplaceAll(word, ".", " ."), "#", " #")) {
			switch part[0] {
			case '.':
				c.classes, specificity = append(c.classes, part[1:]), specificity+perClass
			case '#':
				c.ids, specificity = append(c.ids, part[1:]), specificity+perID
			case '*':
			default:
				c.element, specificity = part, specificity+perElement
			}
		}
		selector, isChild = append(selector, c), false
	}
	return selector, specificity
}

func (r *reader) matches(selector []compound, e *xmltree.Element) bool {
	if len(selector) == 0 {
		return false
	}
	last, earlier := selector[len(selector)-1], selector[:len(selector)-1]
	classes := e.Attribute("class")
	r.spendComparisons(e, 1+len(e.Attributes)+len(last.ids)+len(last.classes)*(1+len(classes)/8))
	if last.element != "" && last.element != e.Local ||
		slices.ContainsFunc(last.ids, func(id string) bool { return id != e.Attribute("id") }) ||
		slices.ContainsFunc(last.classes, func(class string) bool { return !hasWord(classes, class) }) {
		return false
	}
	for above := e.Parent; len(earlier) > 0 && above != nil; above = above.Parent {
		if found := r.matches(earlier, above); found || last.isChild {
			return found
		}
	}
	return len(earlier) == 0
}

func hasWord(text, wanted string) bool {
	for word := range strings.FieldsSeq(text) {
		if word == wanted {
			return true
		}
	}
	return false
}

func (r *reader) sortRules() {
	slices.SortStableFunc(r.rules, func(a, b rule) int { return cmp.Compare(a.specificity, b.specificity) })
}

// keywords are the values that this package compares as they stand. CSS takes them in any case.
var keywords = []string{"none", "inherit", "unset", "auto", "visible", "alpha", "non-scaling-stroke"}

// ignoredOn lists the properties that mean nothing on an element that is drawn only through a reference.
var ignoredOn = map[string][]string{
	"symbol":   {"display"},
	"clipPath": {"display"},
	"mask":     {"display", "opacity", "filter"},
}

// properties returns the values that an element itself is given. From the weakest to the strongest,
// they come from its attributes, the style sheets, its style attribute, and what is marked !important.
func (r *reader) properties(e *xmltree.Element) map[string]string {
	if known, ok := r.cascaded[e]; ok {
		return known
	}
	var declarations []declaration
	for _, a := range e.Attributes {
		if a.Name.Space == "" {
			declarations = append(declarations, declaration{property: a.Name.Local, value: strings.TrimSpace(a.Value)})
		}
	}
	for _, rule := range r.rules {
		if r.matches(rule.selector, e) {
			r.spendComparisons(e, len(rule.declarations))
			declarations = append(declarations, rule.declarations...)
		}
	}
	declarations = append(declarations, parseDeclarations(e.Attribute("style"))...)
	values := map[string]string{}
	for _, important := range []bool{false, true} {
		for _, d := range declarations {
			if d.important == important && d.value != "" {
				values[d.property] = d.value
			}
		}
	}
	for property, value := range values {
		if keyword := strings.ToLower(value); slices.Contains(keywords, keyword) {
			values[property] = keyword
		}
	}
	for _, property := range ignoredOn[e.Local] {
		delete(values, property)
	}
	r.cascaded[e] = values
	return values
}
