package interp

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/internal/fontfile"
	"github.com/glyphc/glyphc/glyphsrc/internal/svg"
	"github.com/glyphc/glyphc/glyphsrc/internal/xmltree"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// imports holds the drawings and fonts that a source has taken ink from. All runs of a
// machine share it, so that a variable font reads each file once, and not at each location.
type imports struct {
	drawings map[fileRequest]ink.Picture
	fonts    map[fileRequest]fontfile.Font
}

// A fileRequest is a file's name, and the path of the source that names it.
type fileRequest struct{ name, includer string }

func newImports() *imports {
	return &imports{map[fileRequest]ink.Picture{}, map[fileRequest]fontfile.Font{}}
}

func (m *machine) fileRequest(name value, at pos, what string) fileRequest {
	r := fileRequest{name: m.text(name, at, what), includer: m.position(at).File}
	if m.opts.Open == nil {
		m.fail(at, "cannot find %s", r.name)
	}
	m.spend(stepsPerFile)
	return r
}

// fileReader returns a function that reads a file as the includer would input it. It outlives the run.
func (m *machine) fileReader(includer string) func(name string) (File, error) {
	open, limit := m.opts.Open, m.limits.FileSize
	return func(name string) (File, error) {
		file, err := open(name, includer)
		if err == nil && len(file.Data) > limit {
			err = fmt.Errorf("%s has more than %d bytes (--limit file-size=N raises the limit)", file.Path, limit)
		}
		return file, err
	}
}

func (m *machine) checkImport(err error, at pos) {
	if err != nil {
		m.checkCancelled()
		m.fail(at, "%v", err)
	}
}

// svg is "svg FILE".
func (m *machine) svg(name value) value {
	r := m.fileRequest(name, m.at, "an SVG file's name")
	picture, known := m.imports.drawings[r]
	if !known {
		file, err := m.fileReader(r.includer)(r.name)
		m.checkImport(err, m.at)
		picture, err = svg.Read(m.ctx, file.Data, m.limits)
		m.checkImport(xmltree.InFile(file.Path, err), m.at)
		if picture.Size() == 0 {
			m.fail(m.at, "%s fills and strokes nothing", file.Path)
		}
		m.imports.drawings[r] = picture
	}
	return m.importedPicture(picture, m.at)
}

// importedPicture has its own contours as its skeleton.
func (m *machine) importedPicture(p ink.Picture, at pos) value {
	m.at = at
	m.spend(p.Size() * stepsPerSegment)
	var skeleton []design.Stroke
	if m.opts.Skeletons {
		for _, contour := range m.contours(p) {
			skeleton = append(skeleton, design.Stroke{Path: contour, Position: m.position(at)})
		}
	}
	return m.newTracedPicture(p, skeleton)
}

// A glyphReference is "KEY" or "KEY in FILE".
type glyphReference struct {
	key string
	// font is nil for an earlier glyph of this source.
	font fontfile.Font
}

// glyphReference reads one, from the token after "of".
func (m *machine) glyphReference(at pos) glyphReference {
	if m.usesDrawing && m.cmd == cmdTag {
		m.endNameBeforeIn()
	}
	g := glyphReference{key: m.text(m.primary(), at, "a glyph's character or name, in quotes,")}
	if m.isIn(m.tok) {
		m.advance()
		g.font = m.importFont(m.fileRequest(m.primary(), at, "a font's file name"), at)
	}
	return g
}

// isIn reports whether a token is the "in" before a font's file. Elsewhere that word is the inch.
func (m *machine) isIn(t token) bool {
	return m.usesDrawing && t.sym.name == "in" && t.pos.modern()
}

// endNameBeforeIn puts the variable of "key in file" in a group, as that would otherwise be read as the one name key.in.file.
func (m *machine) endNameBeforeIn() {
	name := []token{m.kept()}
	for depth := 0; ; name = m.store(name) {
		m.next()
		switch {
		case depth == 0 && m.isIn(m.tok):
			begin, end := token{sym: m.word.beginGroup, pos: name[0].pos}, token{sym: m.word.endGroup, pos: m.tok.pos}
			m.backTo(append(append([]token{begin}, name...), end)...)
			return
		case m.cmd == cmdLeftBracket:
			depth++
		case m.cmd == cmdRightBracket && depth > 0:
			depth--
		case depth == 0 && !m.cmd.inSuffix() || m.cmd.endsStatement() || m.cmd == cmdRepeat:
			m.backTo(name...)
			return
		}
	}
}

func (m *machine) importFont(r fileRequest, at pos) fontfile.Font {
	font := m.imports.fonts[r]
	if font == nil {
		var err error
		font, err = readFont(r.name, m.fileReader(r.includer))
		m.checkImport(err, at)
		m.imports.fonts[r] = font
	}
	return font
}

func readFont(name string, read func(name string) (File, error)) (fontfile.Font, error) {
	if folder := strings.TrimSuffix(name, "/"); strings.EqualFold(filepath.Ext(folder), ".ufo") {
		return fontfile.UFO(folder, func(inside string) ([]byte, error) {
			file, err := read(folder + "/" + inside)
			return file.Data, err
		})
	}
	file, err := read(name)
	if err != nil {
		return nil, err
	}
	return fontfile.Compiled(file.Path, file.Data)
}

// importedGlyph returns another font's glyph in this source's units, at this run's values of the axes that the two share.
func (m *machine) importedGlyph(g glyphReference, at pos) (picture ink.Picture, advance float64) {
	location := map[string]float64{}
	for _, tag := range g.font.Axes() {
		if axis, shared := m.axisNamed(tag); shared {
			location[tag] = axis.Value
		}
	}
	glyph, err := g.font.Glyph(g.key, location)
	m.checkImport(err, at)
	k := float64(m.em) / glyph.Em
	return glyph.Ink.Transformed(outline.Affine{XX: k, YY: k}), k * glyph.Advance
}
