package watch

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/load"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/internal/specimen"
	"github.com/glyphc/glyphc/proof"
)

const (
	// maxCells keeps the grid quick to redraw. The page's search finds the other glyphs.
	maxCells = 600
	// maxSourceLines is how much of a glyph's source is shown.
	maxSourceLines = 40
)

func sendJSON[T any](w http.ResponseWriter, value T) error {
	w.Header().Set("Content-Type", "application/json")
	return json.NewEncoder(w).Encode(value)
}

type cell struct {
	Name    string `json:"name"`
	Code    string `json:"code"`
	ViewBox string `json:"viewBox"`
	Path    string `json:"path"`
}

// serveGlyphs sends the outlines for the grid: of all glyphs, or of those that "find" matches.
func serveGlyphs(w http.ResponseWriter, r *http.Request, font *load.Font, at readback.Location) error {
	face, find := font.At(at), strings.TrimSpace(r.FormValue("find"))
	grid := struct {
		Cells []cell `json:"cells"`
		Total int    `json:"total"`
	}{Cells: []cell{}}
	for id, glyph := range font.Glyphs {
		code := ""
		if len(glyph.Runes) > 0 {
			code = fmt.Sprintf("%U", glyph.Runes[0])
		}
		if !matches(find, glyph, code) {
			continue
		}
		if grid.Total++; grid.Total <= maxCells {
			contours := face.Outline(id)
			grid.Cells = append(grid.Cells, cell{glyph.Name, code, viewBox(measure.Bounds(contours), font.Em), measure.PathData(contours)})
		}
	}
	return sendJSON(w, grid)
}

// matches takes one character as itself or the start of a name, and anything longer as part of a name or a code.
func matches(find string, glyph readback.Glyph, code string) bool {
	if runes := []rune(find); len(runes) == 1 {
		return slices.Contains(glyph.Runes, runes[0]) || strings.HasPrefix(glyph.Name, find)
	}
	return strings.Contains(strings.ToLower(glyph.Name+" "+code), strings.ToLower(find))
}

// viewBox centres ink in a cell of an em and a bit, or a larger one if it needs that.
func viewBox(ink geom.Box, em float64) string {
	box := geom.Rect(0, -0.3*em, 0, 1.25*em)
	if !ink.Empty() {
		box = ink.Union(geom.Rect(ink.Centre().X, box.Min.Y, 0, box.Height()))
	}
	return fmt.Sprintf("%.0f %.0f %.0f %.0f", box.Min.X, -box.Max.Y, math.Ceil(box.Width()+1), box.Height())
}

type sourceLine struct {
	Number int    `json:"number"`
	Text   string `json:"text"`
}

// serveView sends a glyph's large view, with the lines that drew it and its spacing strings.
func serveView(w http.ResponseWriter, r *http.Request, font *load.Font, at readback.Location) error {
	name := r.FormValue("glyph")
	id, ok := font.Named(name)
	if !ok {
		return fmt.Errorf("the font has no glyph %q", name)
	}
	opts := proof.Options{Format: proof.SVG, Only: []string{"glyphs"}, Glyphs: name, At: at, Hide: r.Form["hide"]}
	var err error
	if opts.Width, err = strconv.ParseFloat(cmp.Or(r.FormValue("width"), "0"), 64); err != nil {
		return err
	}
	// While the source is broken it cannot be run at a new location, but the outline can still be shown.
	opts.Sources, _ = font.Sources(r.Context(), at)
	svg, err := proof.Render(r.Context(), font.Data, opts)
	if err != nil {
		return err
	}
	view := struct {
		SVG     string           `json:"svg"`
		Place   string           `json:"place"`
		Lines   []sourceLine     `json:"lines"`
		Spacing specimen.Spacing `json:"spacing"`
	}{SVG: string(svg), Lines: []sourceLine{}, Spacing: specimen.NewSpacing(specimen.New(font.Font).Spacing(id))}
	if glyph := font.Origin(id); glyph != nil {
		view.Place, view.Lines = fmt.Sprintf("%s:%d", glyph.Position.File, glyph.Position.Line), sourceLines(glyph)
	}
	return sendJSON(w, view)
}

// sourceLines returns the line that begins a glyph, and the lines of its file that put something into it.
func sourceLines(glyph *design.Glyph) []sourceLine {
	positions := []diag.Position{glyph.Position}
	for _, stroke := range glyph.Skeleton {
		positions = append(positions, stroke.Position)
	}
	for _, component := range glyph.Components {
		positions = append(positions, component.Position)
	}
	for _, anchor := range glyph.Anchors {
		positions = append(positions, anchor.Position)
	}
	var lines []sourceLine
	for _, at := range positions {
		if line := (sourceLine{at.Line, at.Text}); at.File == glyph.Position.File && len(lines) < maxSourceLines && !slices.Contains(lines, line) {
			lines = append(lines, line)
		}
	}
	slices.SortFunc(lines, func(a, b sourceLine) int { return a.Number - b.Number })
	return lines
}
