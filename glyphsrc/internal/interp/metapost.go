package interp

import (
	"path/filepath"
	"strings"

	"github.com/glyphc/glyphc/glyphsrc/internal/paint"
	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/outline"
)

// metaPost is the state that only a MetaPost run has.
type metaPost struct {
	// lineSettings is the index of linecap among the internal quantities. linejoin and miterlimit follow.
	lineSettings int32
	// unread is the rest of each file that readfrom has opened.
	unread map[string]string
	// largest is the greatest height or width of a figure, in font units.
	largest float64
	// characters counts those with ink, and overhanging those whose ink is much wider than their advance.
	characters, overhanging int
	// leftClasses and rightClasses are the kerning classes, by their first members.
	leftClasses, rightClasses kernClasses
}

// defineMetaPost adds the primitives in which MetaPost differs from METAFONT.
func (m *machine) defineMetaPost() {
	m.metaPost = &metaPost{lineSettings: int32(len(m.internals)), unread: map[string]string{}}
	for _, name := range []string{"linecap", "linejoin", "miterlimit"} {
		m.newInternal(m.symbols.intern(name))
	}
	m.keywords(cmdTypeName, int32(colourKind), "color", "cmykcolor")
	m.keywords(cmdWith, variantWithColour, "withcolor", "withoutcolor", "dashed", "withprescript")
	m.keywords(cmdWithin, 0, "within")

	statement := func(name string, run func(*machine)) { m.primitive(cmdStatement, primitive{name: name, run: run}) }
	statement("addto", (*machine).paintOn)
	statement("clip", grouping(paint.Clipped))
	statement("setbounds", grouping(paint.Bounded))
	statement("shipout", (*machine).shipPainting)
	statement("newinternal", (*machine).newTypedInternal)
	statement("closefrom", func(m *machine) { delete(m.metaPost.unread, m.nextText("a file's name")) })
	statement("warn_", func(m *machine) { m.warn(m.here(), "%s", m.nextText("a warning")) })

	unary := func(name string, f func(*machine, value) value) {
		m.primitive(cmdUnary, primitive{name: name, unary: f})
	}
	for i, name := range rgbPartNames {
		unary(name, colourPart(colourKind, i))
	}
	for i, name := range cmykPartNames {
		unary(name, colourPart(cmykKind, i))
	}
	for kind, name := range []string{paint.Filled: "filled", paint.Stroked: "stroked", paint.Clipped: "clipped", paint.Bounded: "bounded"} {
		unary(name, startsWith(paint.Kind(kind)))
	}
	unary("textual", func(*machine, value) value { return booleanValue(false) })
	unary("pathpart", func(m *machine, v value) value { return pathValue(m.firstObject(v).Path) })
	unary("penpart", func(m *machine, v value) value { return penValue(m.firstObject(v).Pen) })
	unary("readfrom", (*machine).readFrom)
	m.primitive(cmdOfOperator, primitive{name: "envelope", binary: (*machine).envelope})

	for _, w := range drawingWords() {
		switch w.primitive.name = w.name; w.name {
		case "llcorner", "lrcorner", "ulcorner", "urcorner", "arclength", "arctime", "buildcycle", "image":
			m.primitive(w.cmd, w.primitive)
		case "cutbefore", "cutafter":
			w.primitive.binary = keepingCuttings(w.name == "cutafter")
			m.primitive(w.cmd, w.primitive)
		}
	}
	m.defineRefusals()
	if m.opts.base == characterBase {
		m.defineUnicodeWords()
	}
}

// defineRefusals makes errors of the words that reach beyond the drawing.
func (m *machine) defineRefusals() {
	refuse := func(why string, names ...string) {
		for _, name := range names {
			m.primitive(cmdExpandable, primitive{name: name, run: func(m *machine) { m.abort(m.here(), "%q %s", name, why) }})
		}
	}
	refuse("typesets text, which glyphc does not do: a glyph must be drawn with paths", "btex", "verbatimtex", "infont", "fontsize")
	refuse("writes a file, which a source may not do", "write")
}

// newTypedInternal makes a variable of a "newinternal string".
func (m *machine) newTypedInternal() {
	m.next()
	declared := numericKind
	if m.cmd == cmdTypeName {
		declared = kind(m.tok.sym.variant)
	} else {
		m.back()
	}
	m.eachSymbol(func(name *symbol) {
		if declared != stringKind {
			m.newInternal(name)
			return
		}
		m.set(name, stringValue(""))
		name.variable.declared = stringKind
	})
}

// keepingCuttings makes cutbefore or cutafter, which in MetaPost leave what they cut off in a variable.
func keepingCuttings(after bool) func(*machine, value, value) value {
	return func(m *machine, p, q value) value {
		if !p.isPath() || !q.isPath() {
			return m.cannot(p, q)
		}
		turned := func(p outline.Path) outline.Path {
			if after {
				return p.Reversed()
			}
			return p
		}
		cut, kept := pathop.Cut(turned(p.path()), q.path(), m.spend)
		m.set(m.symbols.intern("cuttings"), m.newPath(turned(cut)))
		return m.newPath(turned(kept))
	}
}

// readFrom returns the next line of a file that input may read. After the last, or without the file, it gives EOF.
func (m *machine) readFrom(v value) value {
	const endOfFile = "\x00"
	if !v.is(stringKind) {
		return m.cannot(v)
	}
	name := v.text()
	rest, open := m.metaPost.unread[name]
	if !open && m.opts.Open != nil {
		m.spend(stepsPerFile)
		// Open tries endings, which readfrom must not.
		if file, err := m.opts.Open(name, m.source.path); err == nil && filepath.Base(file.Path) == filepath.Base(name) {
			m.spend(len(file.Data) / bytesPerStep)
			rest = string(file.Data)
		}
	}
	if rest == "" {
		delete(m.metaPost.unread, name)
		return stringValue(endOfFile)
	}
	line, rest, _ := strings.Cut(rest, "\n")
	m.metaPost.unread[name] = rest
	return m.newString(strings.TrimRight(line, " \r"))
}

// shipPainting is MetaPost's shipout.
func (m *machine) shipPainting() {
	d, drawn := m.readShipment()
	if m.opts.Skeletons {
		m.keepPaths(m.wholePainting(drawn))
	}
	if size, given := m.givenSize(); given && m.assumedSize == 0 {
		m.assumedSize = size
	}
	if m.opts.base == characterBase {
		// A source may have changed the size of a point, to keep its numbers small.
		point := m.valueOf(m.symbols.intern("pt"))
		if !point.is(numericKind) || point.x.Const <= 0 {
			m.fail(d.opened, "pt must be a positive number, as it gives the character its size")
		}
		scale := m.unitsPerPoint() / point.x.Const
		m.metaPost.countOverhang(m.paintingBounds(drawn).Width()/point.x.Const, m.internals[charWidth])
		m.shipPlaced(d, outline.Affine{XX: scale, YY: scale, TX: scale * m.internals[xOffset], TY: scale * m.internals[yOffset]})
		return
	}
	box, scale, left := m.paintingBounds(drawn), m.unitsPerPoint(), 0.0
	m.metaPost.largest = max(m.metaPost.largest, scale*box.Height(), scale*box.Width())
	// A figure that has no charwd reaches to its right edge, from the origin or from the left of the bounds that it was given.
	stated := m.internals[charWidth]
	if stated == 0 {
		if m.firstObject(drawn).Kind == paint.Bounded {
			left = box.Min.X
		}
		m.internals[charWidth] = max(box.Max.X-left, 0)
	}
	m.shipPlaced(d, outline.Affine{XX: scale, YY: scale, TX: -scale * left})
	m.internals[charWidth] = stated
}

// figureSize is the em of figures that have no design size, in PostScript's points.
const figureSize = 1000

func (m *machine) warnOfTinyFigures() {
	const leastShare = 0.2
	if size := m.metaPost.largest / float64(m.em); m.opts.DesignSize == 0 && m.internals[designSize] == 0 && 0 < size && size < leastShare {
		m.warn(0, "the largest figure measures %.3g, in an em of %d; give the em's size with designsize or --design-size", size*figureSize, figureSize)
	}
}

func (s *metaPost) countOverhang(inkWidth, advance float64) {
	// An italic's ink is often a little wider than its advance.
	const usualOverhang = 1.15
	if inkWidth > 0 && advance > 0 {
		s.characters++
		if inkWidth > usualOverhang*advance {
			s.overhanging++
		}
	}
}

// warnOfOverhang is for a source whose author spaced the font afterwards, in another program.
func (m *machine) warnOfOverhang() {
	const fewCharacters = 26
	if s := m.metaPost; m.opts.Bearings == nil && s.characters >= fewCharacters && 2*s.overhanging > s.characters {
		m.warn(0, "%d of %d characters are much wider than their advances, so they will overlap in text; unless they are meant to join, space them with --bearings",
			s.overhanging, s.characters)
	}
}
