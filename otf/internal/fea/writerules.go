package fea

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/glyphc/glyphc/otf/internal/layout"
)

// escaped returns a glyph's name as a rule must have it.
func escaped(name string) string {
	if isKeyword(name) {
		return `\` + name
	}
	return name
}

func (w *writer) glyph(g int) string { return escaped(w.Names[g]) }

func (w *writer) sequence(glyphs []int) string {
	names := make([]string, len(glyphs))
	for i, g := range glyphs {
		names[i] = w.glyph(g)
	}
	return strings.Join(names, " ")
}

// set returns a glyph, or a class if there are several.
func (w *writer) set(s layout.Set) string {
	if len(s) == 1 {
		return w.glyph(s[0])
	}
	return w.class(s)
}

// class returns a short class in brackets, and the name of a longer one.
func (w *writer) class(s layout.Set) string {
	const longestInline = 4
	if len(s) <= longestInline {
		return "[" + w.sequence(s) + "]"
	}
	return w.namedClass(s)
}

// namedClass returns the name of a class, and first defines it if that is not done.
func (w *writer) namedClass(s layout.Set) string {
	n := w.sets.Of(s)
	if w.classNames[n] == "" {
		w.classNames[n] = "@" + w.unique("class_"+w.sequence(s[:min(len(s), 1)]))
		w.printf("\n%s = [%s];\n", w.classNames[n], w.sequence(s))
	}
	return w.classNames[n]
}

func (w *writer) length(v layout.Value) string { return strconv.Itoa(w.Store.At(v.Value, w.at)) }

// lengths returns some, and then their device tables if any has one.
func (w *writer) lengths(values ...layout.Value) string {
	var numbers, devices []string
	hasDevice := false
	for _, v := range values {
		var deltas []string
		for i, delta := range []byte(v.Device.Deltas) {
			deltas, hasDevice = append(deltas, fmt.Sprint(v.Device.First+i, int8(delta))), true
		}
		if deltas == nil {
			deltas = []string{"NULL"}
		}
		numbers, devices = append(numbers, w.length(v)), append(devices, "<device "+strings.Join(deltas, ", ")+">")
	}
	if hasDevice {
		numbers = append(numbers, devices...)
	}
	return strings.Join(numbers, " ")
}

func (w *writer) move(m *layout.Move) string {
	if advance := m[layout.XAdvance]; *m == (layout.Move{layout.XAdvance: advance}) && advance.Device.Deltas == "" {
		return w.length(advance)
	}
	return "<" + w.lengths(m[:]...) + ">"
}

func (w *writer) anchor(a *layout.Anchor) string {
	switch {
	case a == nil:
		return "<anchor NULL>"
	case a.OnPoint:
		return fmt.Sprintf("<anchor %s contourpoint %d>", w.lengths(a.X, a.Y), a.Point)
	}
	return "<anchor " + w.lengths(a.X, a.Y) + ">"
}

// rules returns the statements of a lookup. What they refer to is written on the way.
func (w *writer) rules(rules layout.Rules) (lines []string) {
	add := func(format string, args ...any) { lines = append(lines, fmt.Sprintf(format, args...)+";") }
	switch rules := rules.(type) {
	case *layout.Substitutions:
		for _, r := range rules.Rules {
			switch {
			case rules.Kind == layout.Alternate:
				add("sub %s from [%s]", w.sequence(r.From), w.sequence(r.To))
			case len(r.To) == 0:
				add("sub %s by NULL", w.sequence(r.From))
			default:
				add("sub %s by %s", w.sequence(r.From), w.sequence(r.To))
			}
		}
	case *layout.Reversals:
		for _, r := range rules.Rules {
			var from, to []int
			for _, s := range r.Rules {
				from, to = append(from, s.From[0]), append(to, s.To[0])
			}
			add("rsub %s by [%s]", w.inContext(r.Context, "["+w.sequence(from)+"]'"), w.sequence(to))
		}
	case *layout.Chains:
		for _, r := range rules.Rules {
			add("%s", w.chain(rules.Of, r))
		}
	case *layout.Moves:
		for _, group := range rules.Alike() {
			var glyphs layout.Set
			for _, r := range group {
				glyphs = append(glyphs, r.Glyph)
			}
			add("pos %s %s", w.set(glyphs), w.move(group[0].Move))
		}
	case *layout.Kerning:
		return w.kerning(rules)
	case *layout.Joins:
		for _, r := range rules.Sorted() {
			add("pos cursive %s %s %s", w.glyph(r.Glyph), w.anchor(r.Entry), w.anchor(r.Exit))
		}
	case *layout.Attachments:
		for i, group := range rules.Sorted() {
			if i > 0 {
				add("subtable")
			}
			lines = append(lines, w.attachment(rules.To, group)...)
		}
	}
	return lines
}

func (w *writer) inContext(c layout.Context, input ...string) string {
	var words []string
	for _, s := range c.Before {
		words = append(words, w.set(s))
	}
	words = append(words, input...)
	for _, s := range c.After {
		words = append(words, w.set(s))
	}
	return strings.Join(words, " ")
}

func (w *writer) chain(table layout.Table, r layout.Chain) string {
	verb, ignore := [...]string{layout.GSUB: "sub ", layout.GPOS: "pos "}[table], "ignore "
	input := make([]string, len(r.Input))
	for i, s := range r.Input {
		input[i] = w.set(s) + "'"
	}
	for _, c := range r.Calls {
		if label := w.label(c.Lookup); label != "" {
			input[c.At], ignore = input[c.At]+" lookup "+label, ""
		}
	}
	return ignore + verb + w.inContext(r.Context, input...)
}

// kerning writes matrices, whose classes do not overlap, so that every compiler makes the same subtables of them.
func (w *writer) kerning(k *layout.Kerning) (lines []string) {
	addMatrix := func(m layout.Matrix, verb string, side func(layout.Set) string) {
		for _, row := range m.Rows {
			for _, cell := range row.Cells {
				v, left, right := k.Values.At(cell.Value), side(row.Left), side(m.Columns[cell.Column])
				if v.SkipsSecond {
					lines = append(lines, fmt.Sprintf("%s %s %s %s %s;", verb, left, w.move(&v.Moves[0]), right, w.move(&v.Moves[1])))
				} else {
					lines = append(lines, fmt.Sprintf("%s %s %s %s;", verb, left, right, w.move(&v.Moves[0])))
				}
			}
		}
	}
	addMatrix(layout.NewMatrix(k.Pairs, true), "enum pos", w.set)
	for i, group := range k.Classes {
		if i > 0 {
			lines = append(lines, "subtable;")
		}
		addMatrix(layout.NewMatrix(group, k.Values.AnySkipsSecond(group)), "pos", w.class)
	}
	return lines
}

func (w *writer) attachment(to layout.Class, a layout.Attachment) (lines []string) {
	classes := make([]string, a.Classes)
	w.printf("\n")
	for _, m := range a.Marks {
		if classes[m.Class] == "" {
			classes[m.Class] = "@" + w.unique("marks_"+w.Names[m.Glyph])
		}
		w.printf("markClass %s %s %s;\n", w.glyph(m.Glyph), w.anchor(m.Anchor), classes[m.Class])
	}
	keyword := [...]string{layout.Base: "base", layout.Ligature: "ligature", layout.Mark: "mark"}[to]
	for _, base := range a.Bases {
		components, attaches := make([]string, len(base.Anchors)), false
		for i, anchors := range base.Anchors {
			for class, anchor := range anchors {
				if anchor != nil && classes[class] != "" {
					components[i], attaches = components[i]+" "+w.anchor(anchor)+" mark "+classes[class], true
				}
			}
			if components[i] == "" {
				components[i] = " " + w.anchor(nil)
			}
		}
		if attaches {
			lines = append(lines, fmt.Sprintf("pos %s %s%s;", keyword, w.glyph(base.Glyph), strings.Join(components, " ligComponent")))
		}
	}
	return lines
}
