package model

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/glyphc/glyphc/compile/internal/accent"
	"github.com/glyphc/glyphc/compile/internal/glyphname"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/charset"
	"github.com/glyphc/glyphc/outline"
	"golang.org/x/text/unicode/norm"
)

var errNotAccented = errors.New("it is not a letter with marks in Unicode")

// compose builds the letters that the font lacks. One that is named must be
// built; a range takes what can be built, and warns of the rest.
func (a *assembler) compose() {
	var covered coverage
	for _, statement := range a.design.Composed {
		for word := range strings.FieldsSeq(statement.Text) {
			if strings.HasPrefix(word, "U+") {
				a.composeNumbered(word, statement.Position, &covered)
			} else if key, err := glyphname.Parse(word); err == nil && key.Rune != glyphname.None {
				a.composeNamed(key.Rune, statement.Position)
			} else {
				a.composeEach(word, statement.Position)
			}
		}
	}
}

// composeEach builds the characters of a word. With a suffix, as in "ÁÉ.sc", it builds those variants of them.
func (a *assembler) composeEach(word string, at diag.Position) {
	letters, suffix, _ := strings.Cut(word, ".")
	if letters == "" || suffix == "" {
		letters, suffix = word, ""
	}
	if key, err := glyphname.Parse(letters); err == nil && key.Rune != glyphname.None {
		letters = string(key.Rune)
	}
	for _, r := range norm.NFC.String(letters) {
		if suffix == "" {
			a.composeNamed(r, at)
		} else if err := a.composeVariant(r, "."+suffix, at); err != nil && !a.Incomplete {
			a.errorf(at, "cannot compose %c.%s: %v", r, suffix, err)
		}
	}
}

// composeVariant builds an accented letter on the variant of its base that has a suffix.
func (a *assembler) composeVariant(r rune, suffix string, at diag.Position) error {
	key, err := glyphname.Parse(string(r) + suffix)
	if err != nil || a.byID[key.ID] != nil {
		return err
	}
	parts := []rune(norm.NFD.String(string(r)))
	if len(parts) < 2 || !unicode.IsMark(parts[len(parts)-1]) {
		return errNotAccented
	}
	base := a.byID[glyphname.Of(parts[0]).ID+suffix]
	if base == nil {
		return fmt.Errorf("the font has no %c%s", parts[0], suffix)
	}
	source, err := a.stack(r, suffix, base, parts[1:], at)
	if err != nil {
		return err
	}
	letter := &glyph{source: source, name: key.Name}
	base.composed = append(base.composed, letter)
	a.add(key.ID, letter)
	return nil
}

func (a *assembler) composeNamed(r rune, at diag.Position) {
	if err := a.composeLetter(r, at); err != nil && !a.Incomplete {
		a.errorf(at, "cannot compose %c: %v", r, err)
	}
}

// lastAccented is above every accented letter, so a range need not be walked beyond it.
const lastAccented = 0x1FFFF

// composeNumbered builds "U+00C0", or those of "U+00C0-U+00C5" that no earlier range has covered.
func (a *assembler) composeNumbered(word string, at diag.Position, covered *coverage) {
	span, ok := charset.ParseRange(word)
	if !ok || !utf8.ValidRune(span.First) || !utf8.ValidRune(span.Last) {
		a.errorf(at, "%q is neither a character such as \"U+00C0\" nor a range such as \"U+00C0-U+00C5\"", word)
		return
	}
	if !strings.Contains(word, "-") {
		a.composeNamed(span.First, at)
		return
	}
	var skipped []rune
	var reason error
	for _, r := range covered.add(span.First, min(span.Last, lastAccented)) {
		if err := a.composeLetter(r, at); err != nil && err != errNotAccented {
			skipped, reason = append(skipped, r), cmp.Or(reason, err)
		}
	}
	if skipped != nil && !a.Incomplete {
		a.warningf(at, "cannot compose %d letters of %s, %.40s; for the first, %v", len(skipped), word, string(skipped), reason)
	}
}

// composeLetter starts from the most complete letter that the source drew: ǻ from å if it can, and else from a.
func (a *assembler) composeLetter(r rune, at diag.Position) error {
	old := a.byRune[r]
	if old != nil && !a.accented[old.name] {
		return nil
	}
	parts := []rune(norm.NFD.String(string(r)))
	if old == nil && (len(parts) < 2 || !unicode.IsMark(parts[len(parts)-1])) {
		return errNotAccented
	}
	var err error
	for split := len(parts) - 1; split > 0; split-- {
		start := []rune(norm.NFC.String(string(parts[:split])))
		base := a.byRune[start[0]]
		if len(start) > 1 || base == nil {
			err = fmt.Errorf("the font has no %s", describe(start[0]))
			continue
		}
		var source *design.Glyph
		if source, err = a.stack(r, "", base, parts[split:], at); err == nil {
			if old != nil {
				a.replace(old, source)
				return nil
			}
			key := glyphname.Of(r)
			letter := &glyph{source: source, name: key.Name, runes: keyRunes(key)}
			base.composed = append(base.composed, letter)
			a.add(key.ID, letter)
			return nil
		}
	}
	if old != nil { // The source's own anchors do not make it, but TeX's way has.
		return nil
	}
	return err
}

func describe(r rune) string {
	if unicode.IsMark(r) {
		return fmt.Sprintf("%U (◌%c)", r, r)
	}
	return fmt.Sprintf("%c (%U)", r, r)
}

// stack puts each mark on the base or on the mark before it.
func (a *assembler) stack(r rune, suffix string, base *glyph, marks []rune, at diag.Position) (*design.Glyph, error) {
	for _, letter := range base.runes {
		if dotless, ok := accent.Dotless(letter); ok && slices.ContainsFunc(marks, accent.IsAbove) {
			if base = a.byRune[dotless]; base == nil {
				return nil, fmt.Errorf("the font has no dotless %s", describe(dotless))
			}
			break
		}
	}
	letter := &design.Glyph{Key: string(r) + suffix, Advance: base.source.Advance, Anchors: slices.Clone(base.source.Anchors), Position: at}
	place := func(part *glyph, offset outline.Point) {
		shift := outline.Affine{TX: offset.X, TY: offset.Y, XX: 1, YY: 1}
		letter.Components = append(letter.Components, design.Component{Glyph: part.name, Transform: shift, Position: at})
	}
	place(base, outline.Point{})
	for _, mark := range marks {
		form, offset, err := attach(letter, a.formsOf(mark, r, suffix))
		if err != nil {
			return nil, fmt.Errorf("the mark %s %w", describe(mark), err)
		}
		place(form, offset)
	}
	return letter, nil
}

// attach takes the first form of a mark that fits an anchor of the letter.
// That anchor is used up, and the mark's own become the letter's.
func attach(letter *design.Glyph, forms []*glyph) (form *glyph, offset outline.Point, err error) {
	named := func(name string) func(design.Anchor) bool {
		return func(anchor design.Anchor) bool { return anchor.Name == name }
	}
	err = errors.New("is not in the font")
	if len(forms) > 0 {
		err = errors.New(`has no anchor to attach by, such as "_top"`)
	}
	for _, form := range forms {
		for _, side := range form.source.Anchors {
			name, ok := strings.CutPrefix(side.Name, "_")
			if !ok {
				continue
			}
			i := slices.IndexFunc(letter.Anchors, named(name))
			if i < 0 {
				err = fmt.Errorf("needs an anchor %q on %s", name, letter.Components[len(letter.Components)-1].Glyph)
				continue
			}
			offset = letter.Anchors[i].At.Sub(side.At)
			letter.Anchors = slices.Delete(letter.Anchors, i, i+1)
			for _, anchor := range form.source.Anchors {
				if !strings.HasPrefix(anchor.Name, "_") {
					anchor.At = anchor.At.Add(offset)
					letter.Anchors = append(slices.DeleteFunc(letter.Anchors, named(anchor.Name)), anchor)
				}
			}
			return form, offset, nil
		}
	}
	return nil, offset, err
}

// formsOf returns the glyphs that can show a mark in a letter, or in its variant with a suffix, the best first.
func (a *assembler) formsOf(mark, letter rune, suffix string) []*glyph {
	var ids []string
	// Custom gives these letters another accent than Unicode does.
	if accent.HasSideCaron(letter) {
		ids = []string{"uni030C.alt", "caron.alt", "uni0315"}
	} else if comma, ok := accent.Comma(letter); ok {
		ids = []string{glyphname.Of(comma).ID}
	}
	ids = append(ids, glyphname.Of(mark).ID)
	if spacing, ok := accent.Spacing(mark); ok {
		ids = append(ids, glyphname.Of(spacing).ID)
	}
	var forms []*glyph
	for _, id := range ids {
		if variant := a.byID[id+suffix]; variant != nil && suffix != "" {
			forms = append(forms, variant)
		}
		if capital := a.byID[id+".case"]; capital != nil && !unicode.IsLower(letter) {
			forms = append(forms, capital)
		}
		if plain := a.byID[id]; plain != nil {
			forms = append(forms, plain)
		}
	}
	// The source's own marks come before those that were made of its classic accents.
	made := func(g *glyph) bool { return a.accented[g.name] }
	return append(slices.DeleteFunc(slices.Clone(forms), made), slices.DeleteFunc(forms, func(g *glyph) bool { return !made(g) })...)
}
