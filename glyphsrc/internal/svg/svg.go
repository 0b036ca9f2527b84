// Package svg reads what an SVG file fills and strokes, as ink.
//
// It walks the elements in painting order, with each one's inherited style, and
// records every fill and stroke in a picture. White paint erases, and any other is
// ink. Clipping paths and masks become intersections. What has no outline, such as
// text or a bitmap, is an error. The specification is https://www.w3.org/TR/SVG2/.
package svg

import (
	"bytes"
	"compress/gzip"
	"context"
	"encoding/xml"
	"io"
	"strings"

	"github.com/glyphc/glyphc/glyphsrc/internal/xmltree"
	"github.com/glyphc/glyphc/glyphsrc/limit"
	"github.com/glyphc/glyphc/outline/ink"
)

const namespace = "http://www.w3.org/2000/svg"

// maxComparisons bounds the work of matching selectors to elements, at about a second.
const maxComparisons = 100_000_000

// A reader is the state of reading one file.
type reader struct {
	ctx    context.Context
	limits limit.Limits

	byID     map[string]*xmltree.Element
	rules    []rule
	cascaded map[*xmltree.Element]map[string]string
	// drawing holds the elements that are under way, to catch one that refers to itself.
	drawing map[*xmltree.Element]bool

	size, comparisons int
}

// A failure is the panic that carries a fault of the file up to Read.
type failure struct{ err error }

func (r *reader) fail(e *xmltree.Element, format string, args ...any) {
	panic(failure{e.Errorf(format, args...)})
}

// Read returns a file's ink, with a weight of 1, y upwards, and the origin at the lower left
// corner of the viewBox. Ink outside the viewBox is kept. The error is an *xmltree.Error.
func Read(ctx context.Context, data []byte, limits limit.Limits) (picture ink.Picture, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			failed, ok := cause.(failure)
			if !ok {
				panic(cause)
			}
			err = failed.err
		}
	}()
	if data, err = decompressed(data, limits.FileSize); err != nil {
		return picture, err
	}
	root, err := xmltree.Parse(data)
	if err != nil {
		return picture, err
	}
	r := &reader{
		ctx: ctx, limits: limits, byID: map[string]*xmltree.Element{},
		cascaded: map[*xmltree.Element]map[string]string{}, drawing: map[*xmltree.Element]bool{},
	}
	if !isSVG(root) || root.Local != "svg" {
		r.fail(root, "this is not an SVG file: it starts with <%.40s>", root.Local)
	}
	r.index(root)
	r.sortRules()
	box := r.page(root)
	picture = r.element(root, initialStyle(box)).flattened()
	// A clipping path counts again for each layer that it cuts.
	r.spend(root, max(picture.Size()-r.size, 0))
	return picture.Transformed(translation(-box.x, -box.y-box.height).Then(scaling(1, -1))), nil
}

// decompressed unpacks an .svgz file, and leaves any other as it is.
func decompressed(data []byte, maxSize int) ([]byte, error) {
	packed, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return data, nil
	}
	if data, err = io.ReadAll(io.LimitReader(packed, int64(maxSize))); err != nil || len(data) == maxSize {
		return nil, &xmltree.Error{Line: 1, Message: "the compressed file is damaged, or too large"}
	}
	return data, nil
}

// isSVG tells SVG's own elements from those that editors add, such as Inkscape's guides.
func isSVG(e *xmltree.Element) bool { return e.Space == namespace || e.Space == "" }

// index notes the ids and the style sheets at and below an element.
func (r *reader) index(e *xmltree.Element) {
	if id := e.Attribute("id"); id != "" && r.byID[id] == nil {
		r.byID[id] = e
	}
	if isSVG(e) && e.Local == "style" {
		r.readStyleSheet(e)
	}
	for _, child := range e.Children {
		r.index(child)
	}
}

// page returns the root's viewBox, or else its size.
func (r *reader) page(root *xmltree.Element) rectangle {
	if box, ok := r.viewBox(root); ok {
		return box
	}
	if height := root.Attribute("height"); height == "" || strings.HasSuffix(height, "%") {
		r.fail(root, "the drawing has no viewBox and no height, so it has no lower left corner to stand on")
	}
	return rectangle{width: r.length(root, "width", 0, 0), height: r.length(root, "height", 0, 0)}
}

func (r *reader) viewBox(e *xmltree.Element) (rectangle, bool) {
	text := e.Attribute("viewBox")
	if text == "" {
		return rectangle{}, false
	}
	box, err := parseViewBox(text)
	r.check(e, "viewBox", err)
	return box, true
}

// length reads one of an element's lengths, which has a default. A percentage is of whole.
func (r *reader) length(e *xmltree.Element, name string, whole, absent float64) float64 {
	text := r.properties(e)[name]
	if text == "" || text == "auto" {
		return absent
	}
	x, err := parseLength(text, whole)
	r.check(e, name, err)
	return x
}

// check fails if an attribute or a property could not be read.
func (r *reader) check(e *xmltree.Element, name string, err error) {
	if err != nil {
		r.fail(e, "in the %s of <%.40s>, %v", name, e.Local, err)
	}
}

// target returns the element that "#id" or "url(#id)" refers to, or nil.
func (r *reader) target(e *xmltree.Element, reference string) *xmltree.Element {
	reference, _, _ = strings.Cut(strings.TrimPrefix(reference, "url("), ")")
	id, local := strings.CutPrefix(strings.Trim(reference, space+`"'`), "#")
	if !local {
		r.fail(e, "<%.40s> refers to %.60q, which is not in this file", e.Local, reference)
	}
	return r.byID[id]
}

func href(e *xmltree.Element) string {
	for _, prefix := range []string{"", "http://www.w3.org/1999/xlink", "xlink"} {
		if reference, ok := e.Lookup(xml.Name{Space: prefix, Local: "href"}); ok {
			return reference
		}
	}
	return ""
}

// spend counts elements and segments each time that they are drawn, since <use> can multiply them.
func (r *reader) spend(e *xmltree.Element, size int) {
	if r.size += size; r.size > r.limits.PictureSize {
		r.fail(e, "the drawing has more than %d elements and segments", r.limits.PictureSize)
	}
	if err := r.ctx.Err(); err != nil {
		r.fail(e, "%v", err)
	}
}

func (r *reader) spendComparisons(e *xmltree.Element, count int) {
	if r.comparisons += count; r.comparisons > maxComparisons {
		r.fail(e, "the styles take too much work to apply")
	}
}
