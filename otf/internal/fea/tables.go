package fea

import (
	"encoding/binary"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/glyphc/glyphc/internal/feascan"
	"github.com/glyphc/glyphc/otf/internal/layout"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

// Tables are what the table blocks say, but for GDEF, which is part of the layout.
type Tables struct {
	// Revision is nil unless head gives one.
	Revision *float64
	// Fields are those of OS/2, hhea and vhea, in the order given.
	Fields []Field
	// Names has those of features and of STAT too. The later of two for one record wins.
	Names []Name
	// Origins and Advances are the vertical ones of vmtx, by glyph.
	Origins, Advances map[int]int
	BASE, STAT        []byte
	// Text is the blocks that name no glyph, fit for a features.fea.
	Text string
}

// A Field is bytes at an offset in a table.
type Field struct {
	Table   string
	Offset  int
	Data    []byte
	keyword string
}

// Length returns what the statement of some keyword set a field to, or else a default.
func (t *Tables) Length(keyword string, otherwise int) int {
	for _, f := range slices.Backward(t.Fields) {
		if f.keyword == keyword {
			return int(int16(binary.BigEndian.Uint16(f.Data)))
		}
	}
	return otherwise
}

func (p *parser) table() {
	start := p.next - 1
	tag := p.keyword("a table that a feature file can set: BASE, GDEF, head, hhea, name, OS/2, STAT, vhea or vmtx", "BASE GDEF head hhea name OS/2 STAT vhea vmtx")
	switch tag.Text {
	case "GDEF":
		p.namedBraces(tag, p.gdefStatement)
		return
	case "BASE":
		p.baseTable(tag)
	case "STAT":
		p.statTable(tag)
	case "name":
		p.namedBraces(tag, p.nameTableStatement)
	case "head":
		p.namedBraces(tag, func() {
			p.expect("FontRevision")
			p.file.Revision = new(p.decimal("the revision", 0, math.MaxInt16))
			p.expect(";")
		})
	case "vmtx":
		p.namedBraces(tag, p.vmtxStatement)
		return
	default:
		p.namedBraces(tag, func() { p.field(tag.Text) })
	}
	p.file.Text += "\n" + p.textSince(start)
}

// A fieldType is a statement that sets a field of a table.
type fieldType struct {
	table, keyword string
	offset         int
	read           func(*parser) pack.Buffer
}

func fieldTypes() []fieldType {
	word := func(read func(*parser) int) func(*parser) pack.Buffer {
		return func(p *parser) (b pack.Buffer) {
			b.U16(read(p))
			return b
		}
	}
	number := func(least, most int) func(*parser) pack.Buffer {
		return word(func(p *parser) int { return p.integer("this field", least, most) })
	}
	length, unsigned := word((*parser).fixedLength), number(0, math.MaxUint16)
	height := word(func(p *parser) int {
		at, n := p.peek(), p.fixedLength()
		if n < 0 {
			p.fail(at, "winAscent and winDescent are distances from the baseline, and so not negative")
		}
		return n
	})
	return []fieldType{
		{"hhea", "Ascender", 4, length}, {"hhea", "Descender", 6, length}, {"hhea", "LineGap", 8, length}, {"hhea", "CaretOffset", 22, length},
		{"vhea", "VertTypoAscender", 4, length}, {"vhea", "VertTypoDescender", 6, length}, {"vhea", "VertTypoLineGap", 8, length},
		{"OS/2", "WeightClass", 4, number(1, 1000)}, {"OS/2", "WidthClass", 6, number(1, 9)}, {"OS/2", "FSType", 8, unsigned},
		{"OS/2", "FamilyClass", 30, unsigned}, {"OS/2", "Panose", 32, (*parser).panose},
		{"OS/2", "UnicodeRange", 42, (*parser).unicodeRanges}, {"OS/2", "Vendor", 58, (*parser).vendor},
		{"OS/2", "TypoAscender", 68, length}, {"OS/2", "TypoDescender", 70, length}, {"OS/2", "TypoLineGap", 72, length},
		{"OS/2", "winAscent", 74, height}, {"OS/2", "winDescent", 76, height}, {"OS/2", "CodePageRange", 78, (*parser).codePages},
		{"OS/2", "XHeight", 86, length}, {"OS/2", "CapHeight", 88, length},
		{"OS/2", "LowerOpSize", 96, number(0, math.MaxUint16-1)}, {"OS/2", "UpperOpSize", 98, number(2, math.MaxUint16)},
	}
}

func (p *parser) field(table string) {
	var known []string
	for _, f := range fieldTypes() {
		if f.table != table {
			continue
		}
		if known = append(known, f.keyword); p.accept(f.keyword) {
			p.file.Fields = append(p.file.Fields, Field{table, f.offset, f.read(p), f.keyword})
			p.expect(";")
			return
		}
	}
	p.unexpected("a field of "+table, known...)
}

// fixedLength reads a length of a table block, which cannot vary.
func (p *parser) fixedLength() int {
	start, at := p.next, p.peek()
	v := p.metric()
	if v.Varies {
		p.fail(at, "a length in this table cannot vary with the axes; those of the font_ statements can")
	}
	p.rewrite(start, strconv.Itoa(v.Default))
	return v.Default
}

func (p *parser) panose() (b pack.Buffer) {
	for range 10 {
		b.U8(p.integer("each of Panose's ten numbers", 0, math.MaxUint8))
	}
	return b
}

func (p *parser) vendor() (b pack.Buffer) {
	t := p.takeKind(feascan.String, "a string")
	if len(t.Text) > 4 || strings.ContainsFunc(t.Text, func(r rune) bool { return r < ' ' || r > '~' }) {
		p.fail(t, "a vendor is up to four ASCII characters")
	}
	b.Tag(t.Text)
	return b
}

// bits reads numbers to the end of the statement, and sets the bit for each in so many words.
func (p *parser) bits(words int, bit func() int) (b pack.Buffer) {
	field := make([]int, words)
	for !p.peek().is(";") {
		n := bit()
		field[n/32] |= 1 << (n % 32)
	}
	b.U32(field...)
	return b
}

func (p *parser) unicodeRanges() pack.Buffer {
	return p.bits(4, func() int { return p.integer("a bit of UnicodeRange", 0, 127) })
}

func (p *parser) codePages() pack.Buffer {
	byBit := [...]int{
		0: 1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258,
		16: 874, 932, 936, 949, 950, 1361,
		48: 869, 866, 865, 864, 863, 862, 861, 860, 857, 855, 852, 775, 737, 708, 850, 437,
	}
	return p.bits(2, func() int {
		at := p.peek()
		bit := slices.Index(byBit[:], p.integer("a code page", 1, math.MaxUint16))
		if bit < 0 {
			p.fail(at, "OS/2 has no bit for the code page %s", at.Text)
		}
		return bit
	})
}

func (p *parser) vmtxStatement() {
	if p.file.Origins == nil {
		p.file.Origins, p.file.Advances = map[int]int{}, map[int]int{}
	}
	t := p.keyword("VertOriginY or VertAdvanceY", "VertOriginY VertAdvanceY")
	g := p.glyph()
	at, n := p.peek(), p.fixedLength()
	switch p.expect(";"); {
	case g >= len(p.Names):
	case t.is("VertOriginY"):
		p.file.Origins[g] = n
	case n < 0:
		p.fail(at, "an advance cannot be negative")
	default:
		p.file.Advances[g] = n
	}
}

func (p *parser) gdefStatement() {
	if p.definition(false) {
		return
	}
	switch t := p.keyword("a statement of GDEF", "GlyphClassDef Attach LigatureCaretByPos LigatureCaretByIndex LigatureCaretByDev"); t.Text {
	case "GlyphClassDef":
		p.glyphClasses()
	case "Attach":
		glyphs := p.glyphsOrClass().set()
		var points []int
		for more := true; more; more = !p.peek().is(";") {
			points = append(points, p.uint16("a point's number"))
		}
		for _, g := range glyphs {
			p.layout.AttachPoints[g] = layout.NewSet(append(p.layout.AttachPoints[g], points...))
			p.spend(t, len(points)+len(p.layout.AttachPoints[g]))
		}
	case "LigatureCaretByDev":
		p.fail(t, "LigatureCaretByDev is not supported, as the specification gives it no syntax")
	default:
		p.carets(t)
	}
	p.expect(";")
}

func (p *parser) glyphClasses() {
	p.file.StatesClasses = true
	for class := layout.Base; class <= layout.Component; class++ {
		if class > layout.Base {
			p.expect(",")
		}
		at := p.peek()
		if !startsGlyphs(at) {
			continue
		}
		glyphs := p.glyphsOrClass().set()
		p.spend(at, len(glyphs))
		for _, g := range glyphs {
			if g >= len(p.Names) {
				break
			}
			if old := p.layout.Classes[g]; old != layout.Unclassified && old != class {
				p.report(at, "%s is already in another class of GlyphClassDef", p.nameOf(g))
			}
			p.layout.Classes[g] = class
		}
	}
}

func (p *parser) carets(at token) {
	glyphs := p.glyphsOrClass().set()
	var carets []layout.Caret
	for more := true; more; more = !p.peek().is(";") {
		caret := layout.Caret{OnPoint: at.is("LigatureCaretByIndex")}
		if caret.OnPoint {
			caret.Default = p.uint16("a point's number")
		} else {
			caret.Value = p.metric()
		}
		if carets = append(carets, caret); len(carets) > maxSequence {
			p.fail(at, "a ligature has at most %d carets", maxSequence)
		}
	}
	slices.SortStableFunc(carets, func(a, b layout.Caret) int { return a.Default - b.Default })
	p.spend(at, len(glyphs)*len(carets))
	for _, g := range glyphs {
		if p.layout.Carets[g] != nil {
			p.warn(at, "%s already has its carets, and keeps those", p.nameOf(g))
			continue
		}
		p.layout.Carets[g] = carets
	}
}
