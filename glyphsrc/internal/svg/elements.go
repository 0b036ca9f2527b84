package svg

import (
	"slices"
	"strings"

	"github.com/glyphc/glyphc/glyphsrc/internal/xmltree"
)

// element returns what an element paints, in its parent's coordinates.
func (r *reader) element(e *xmltree.Element, inherited style) layers {
	if !isSVG(e) {
		return nil
	}
	switch e.Local {
	case "svg", "g", "a", "switch", "use", "path", "rect", "circle", "ellipse", "line", "polyline", "polygon",
		"text", "flowRoot", "image", "foreignObject":
		return r.styled(e, inherited, r.content)
	}
	return nil // a definition, or metadata
}

// styled draws an element's content under its style, and applies its clipping path, its mask and its transform.
func (r *reader) styled(e *xmltree.Element, inherited style, content func(*xmltree.Element, style) layers) layers {
	// maxDepth bounds a chain of references, which the nesting of the file does not.
	const maxDepth = 1000
	own := r.properties(e)
	if r.spend(e, 1); own["display"] == "none" {
		return nil
	}
	if r.drawing[e] || len(r.drawing) > maxDepth {
		r.fail(e, "<%.40s> refers to itself, or lies too deep in references", e.Local)
	}
	r.drawing[e] = true
	defer delete(r.drawing, e)

	s := r.styleOf(e, inherited)
	if s.opacity == 0 {
		return nil
	}
	transform, err := parseTransform(own["transform"])
	r.check(e, "transform", err)
	if origin := own["transform-origin"]; own["transform"] != "" && (origin != "" || own["transform-box"] != "") {
		x, y := r.transformOrigin(e, s)
		transform = translation(-x, -y).Then(transform).Then(translation(x, y))
	}
	if e.Local == "use" { // its x and y move its clipping path and its mask too
		transform = translation(r.length(e, "x", s.viewport.width, 0), r.length(e, "y", s.viewport.height, 0)).Then(transform)
	}
	if transform.Det() == 0 {
		return nil
	}
	s.toPage = transform.Then(s.toPage)

	painted := content(e, s)
	if filter := own["filter"]; len(painted) > 0 && filter != "" && filter != "none" && s.purpose != clipping {
		r.fail(e, "a filter, such as a blur or a shadow, has no outline: remove it from <%.40s>", e.Local)
	}
	return r.masked(e, s, r.clipped(e, s, painted)).transformed(transform)
}

func (r *reader) transformOrigin(e *xmltree.Element, s style) (x, y float64) {
	own := r.properties(e)
	if box := own["transform-box"]; box != "" && box != "view-box" {
		r.fail(e, "transform-box: %.40s cannot be taken: give the transform in the page's coordinates", box)
	}
	words := append(splitList(own["transform-origin"]), "center")
	if len(words) == 1 {
		return 0, 0
	}
	if words[0] == "top" || words[0] == "bottom" || words[1] == "left" || words[1] == "right" {
		words[0], words[1] = words[1], words[0]
	}
	keywords := strings.NewReplacer("left", "0", "top", "0", "center", "50%", "right", "100%", "bottom", "100%")
	x, err := parseLength(keywords.Replace(words[0]), s.viewport.width)
	r.check(e, "transform-origin", err)
	y, err = parseLength(keywords.Replace(words[1]), s.viewport.height)
	r.check(e, "transform-origin", err)
	return x, y
}

func (r *reader) content(e *xmltree.Element, s style) layers {
	switch e.Local {
	case "svg":
		if e.Parent != nil {
			return r.nested(e, e, s)
		}
		return r.children(e, s)
	case "g", "a":
		return r.children(e, s)
	case "switch":
		// Illustrator puts its private data first, marked as needing an extension.
		for _, child := range e.Children {
			if isSVG(child) && child.Attribute("requiredExtensions") == "" && !slices.Contains([]string{"title", "desc", "metadata"}, child.Local) {
				return r.element(child, s)
			}
		}
	case "use":
		return r.use(e, s)
	case "text", "flowRoot":
		// A stray click with the text tool leaves an element with no characters.
		if s.visible && hasText(e) {
			r.fail(e, "<%s> has no outline: convert the text to paths", e.Local)
		}
	case "image":
		if s.visible {
			r.fail(e, "<image> is a bitmap or another file, which cannot be taken: trace it, or hide it")
		}
	case "foreignObject":
		if s.visible && e.Attribute("requiredExtensions") == "" {
			r.fail(e, "<foreignObject> has no outline")
		}
	default:
		return r.painted(e, s)
	}
	return nil
}

func hasText(e *xmltree.Element) bool {
	return strings.TrimSpace(string(e.Text)) != "" || slices.ContainsFunc(e.Children, hasText)
}

func (r *reader) children(e *xmltree.Element, s style) (painted layers) {
	r.spend(e, len(e.Children)/16) // even those that draw nothing are looked at
	for _, child := range e.Children {
		painted = painted.then(r.element(child, s)...)
	}
	return painted
}

func (r *reader) use(e *xmltree.Element, s style) layers {
	used := r.target(e, href(e))
	if used == nil {
		r.fail(e, "<use> refers to %.60q, which is not in this file", href(e))
	}
	if used.Local != "symbol" && used.Local != "svg" {
		return r.element(used, s)
	}
	return r.styled(used, s, func(used *xmltree.Element, s style) layers { return r.nested(used, e, s) })
}

// nested draws an inner svg or a symbol into its viewport, whose size the use element may override.
func (r *reader) nested(e, use *xmltree.Element, s style) layers {
	width, height := s.viewport.width, s.viewport.height
	port := rectangle{
		r.length(e, "x", width, 0), r.length(e, "y", height, 0),
		r.length(use, "width", width, r.length(e, "width", width, width)),
		r.length(use, "height", height, r.length(e, "height", height, height)),
	}
	if port.width <= 0 || port.height <= 0 {
		return nil
	}
	box, ok := r.viewBox(e)
	if !ok {
		box = rectangle{width: port.width, height: port.height}
	}
	fitting := box.fitted(port, e.Attribute("preserveAspectRatio"))
	s.viewport, s.toPage = box, fitting.Then(s.toPage)
	painted := r.children(e, s).transformed(fitting)
	if overflow := r.properties(e)["overflow"]; overflow == "visible" || overflow == "auto" {
		return painted
	}
	return painted.within(port.picture())
}

// clipped applies an element's clip-path.
func (r *reader) clipped(e *xmltree.Element, s style, painted layers) layers {
	clip := r.referred(e, "clip-path", "clipPath", "clipPathUnits")
	if clip == nil || len(painted) == 0 {
		return painted
	}
	return painted.within(r.styled(clip, r.styleAbove(clip, s, clipping), r.children).kept())
}

// masked applies an element's mask, as Figma writes one for a stroke inside or outside a shape.
func (r *reader) masked(e *xmltree.Element, s style, painted layers) layers {
	mask := r.referred(e, "mask", "mask", "maskContentUnits")
	if mask == nil || len(painted) == 0 || s.purpose == clipping {
		return painted
	}
	kind := luminanceMask
	if r.properties(mask)["mask-type"] == "alpha" {
		kind = alphaMask
	}
	shown := r.styled(mask, r.styleAbove(mask, s, kind), r.children)
	if mask.Attribute("maskUnits") == "userSpaceOnUse" && mask.Attribute("width") != "" && mask.Attribute("height") != "" {
		width, height := s.viewport.width, s.viewport.height
		shown = shown.within(rectangle{
			r.length(mask, "x", width, -width/10), r.length(mask, "y", height, -height/10),
			r.length(mask, "width", width, 0), r.length(mask, "height", height, 0),
		}.picture())
	}
	return painted.within(shown.kept())
}

// referred returns the clipPath or the mask that a property names. As in a browser, a name that leads nowhere means none.
func (r *reader) referred(e *xmltree.Element, property, kind, units string) *xmltree.Element {
	reference := r.properties(e)[property]
	if reference == "" || reference == "none" {
		return nil
	}
	if !strings.HasPrefix(reference, "url(") {
		r.fail(e, "the %s %.40q cannot be taken: refer to a <%s>, as in url(#name)", property, reference, kind)
	}
	found := r.target(e, reference)
	if found == nil || found.Local != kind {
		return nil
	}
	if found.Attribute(units) == "objectBoundingBox" {
		r.fail(found, `%s="objectBoundingBox" cannot be taken: use userSpaceOnUse`, units)
	}
	return found
}
