// https://learn.microsoft.com/typography/opentype/spec/gpos#lookup-type-3-subtable-cursive-attachment-positioning

package layout

import (
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// Joins attach the entry of each glyph to the exit of the one before. The first rule for a glyph wins.
type Joins struct{ Rules []Join }

// A Join gives the anchors of a glyph, either of which may be nil.
type Join struct {
	Glyph       int
	Entry, Exit *Anchor
}

func (r Join) glyph() int { return r.Glyph }

// Table returns GPOS.
func (j *Joins) Table() Table { return GPOS }

func (j *Joins) empty() bool { return len(j.Rules) == 0 }

func (j *Joins) reach() int { return 2 }

func (j *Joins) mapGlyphs(m *glyphMap) {
	j.Rules = mapItems(m, j.Rules, func(r *Join) *int { return &r.Glyph })
}

// Sorted returns the rule for each glyph, in glyph order.
func (j *Joins) Sorted() []Join { return byGlyph(j.Rules, Join.glyph) }

// write makes one subtable if it can. Both glyphs of a join must be in the same
// one, so otherwise each part of the entries has one with each part of the exits.
func (j *Joins) write(w *writer) (lookupType int, subtables []*pack.Table) {
	const cursiveAttachment = 3
	// Twice so many glyphs fit a subtable, at 50 bytes each at worst.
	const partSize = 600
	rules := j.Sorted()
	whole := w.joinSubtable(rules)
	if whole.Check() == nil {
		return cursiveAttachment, []*pack.Table{whole}
	}
	for entries := range slices.Chunk(filter(rules, func(r Join) bool { return r.Entry != nil }), partSize) {
		for exits := range slices.Chunk(filter(rules, func(r Join) bool { return r.Exit != nil }), partSize) {
			subtables = append(subtables, w.joinSubtable(byGlyph(slices.Concat(entries, exits), Join.glyph)))
		}
	}
	return cursiveAttachment, subtables
}

func (w *writer) joinSubtable(rules []Join) *pack.Table {
	var t pack.Table
	t.U16(1)
	t.Offset16(coverageOf(rules, Join.glyph))
	t.U16(len(rules))
	for _, r := range rules {
		t.Offset16(w.anchor(r.Entry))
		t.Offset16(w.anchor(r.Exit))
	}
	return &t
}

// Attachments put marks on glyphs of one class.
type Attachments struct {
	// To is Base, Ligature or Mark.
	To Class
	// Groups are tried in order. A mark has one class within a group.
	Groups []Attachment
}

// An Attachment is classes of marks, and the glyphs that take them. The first entry for a glyph wins.
type Attachment struct {
	Classes int
	Marks   []MarkAnchor
	Bases   []BaseAnchors
}

// A MarkAnchor is where a mark of a class attaches.
type MarkAnchor struct {
	Glyph, Class int
	Anchor       *Anchor
}

// BaseAnchors are where a glyph takes marks.
type BaseAnchors struct {
	Glyph int
	// Anchors has a list for each component, of which only a ligature has several.
	// Each is by class of marks, and may have gaps or end early.
	Anchors [][]*Anchor
}

func (a MarkAnchor) glyph() int  { return a.Glyph }
func (a BaseAnchors) glyph() int { return a.Glyph }

func (a Attachment) useful() bool { return len(a.Marks) > 0 && len(a.Bases) > 0 }

// Sorted returns the groups that attach anything, with the entry for each glyph in glyph order.
func (a *Attachments) Sorted() (groups []Attachment) {
	for _, g := range filter(a.Groups, Attachment.useful) {
		groups = append(groups, Attachment{g.Classes, byGlyph(g.Marks, MarkAnchor.glyph), byGlyph(g.Bases, BaseAnchors.glyph)})
	}
	return groups
}

// Table returns GPOS.
func (a *Attachments) Table() Table { return GPOS }

func (a *Attachments) empty() bool { return !slices.ContainsFunc(a.Groups, Attachment.useful) }

func (a *Attachments) reach() int { return 0 }

func (a *Attachments) mapGlyphs(m *glyphMap) {
	for i := range a.Groups {
		g := &a.Groups[i]
		g.Marks = mapItems(m, g.Marks, func(r *MarkAnchor) *int { return &r.Glyph })
		g.Bases = mapItems(m, g.Bases, func(r *BaseAnchors) *int { return &r.Glyph })
	}
}

// write makes mark-to-base, mark-to-ligature or mark-to-mark subtables, which are laid out alike.
func (a *Attachments) write(w *writer) (lookupType int, subtables []*pack.Table) {
	// So many marks, at 28 bytes each at worst, leave over half of a subtable for bases.
	const maxMarks = 1000
	for _, g := range a.Sorted() {
		for marks := range slices.Chunk(g.Marks, maxMarks) {
			markArray := new(pack.Table)
			markArray.U16(len(marks))
			for _, m := range marks {
				markArray.U16(m.Class)
				markArray.Offset16(w.anchor(m.Anchor))
			}
			subtables = append(subtables, split(w, g.Bases, func(bases []BaseAnchors) *pack.Table {
				var t pack.Table
				t.U16(1)
				t.Offset16(coverageOf(marks, MarkAnchor.glyph))
				t.Offset16(shortCoverage(glyphsOf(bases, BaseAnchors.glyph)))
				t.U16(g.Classes)
				t.Offset16(markArray)
				t.Offset16(w.baseArray(bases, g.Classes, a.To == Ligature))
				return &t
			})...)
		}
	}
	return [...]int{Base: 4, Ligature: 5, Mark: 6}[a.To], subtables
}

func (w *writer) baseArray(bases []BaseAnchors, classes int, ligatures bool) *pack.Table {
	array := new(pack.Table)
	array.U16(len(bases))
	for _, base := range bases {
		t := array
		if ligatures {
			t = new(pack.Table)
			t.U16(len(base.Anchors))
			array.Offset16(t)
		}
		for _, anchors := range base.Anchors {
			for _, anchor := range anchors {
				t.Offset16(w.anchor(anchor))
			}
			for range classes - len(anchors) {
				t.Offset16(nil)
			}
		}
	}
	return array
}
