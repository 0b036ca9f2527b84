// Package load gets a font for the commands that look at one, by compiling a
// source or by reading a font file.
package load

import (
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/internal/inspect"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/proof"
)

// A Font is a font's bytes, what they read back as, and what its source said.
type Font struct {
	// Data and Font are nil after an error, unless the build kept going.
	Data []byte
	*readback.Font
	// Report is empty for a font file.
	Report   inspect.Report
	Warnings compile.Diagnostics

	source  string
	options compile.Options
}

// IsFile reports whether a name has the ending of a compiled font.
func IsFile(name string) bool {
	return slices.Contains([]string{".otf", ".ttf", ".woff", ".woff2"}, strings.ToLower(filepath.Ext(name)))
}

// Any reads a font file, or compiles a source.
func Any(ctx context.Context, name string, opts compile.Options) (*Font, error) {
	if !IsFile(name) {
		return Source(ctx, name, opts)
	}
	data, err := os.ReadFile(name)
	if err != nil {
		return &Font{}, err
	}
	parsed, err := readback.Parse(data)
	if err != nil {
		return &Font{}, fmt.Errorf("%s: %w", name, err)
	}
	return &Font{Data: data, Font: parsed}, nil
}

// Pair loads two fonts to compare. A source beside a TrueType file is compiled
// to TrueType too, since the two kinds of outline are fitted apart.
func Pair(ctx context.Context, first, second string, opts compile.Options) (a, b *Font, err error) {
	if !IsFile(first) && IsFile(second) {
		b, a, err = Pair(ctx, second, first, opts)
		return a, b, err
	}
	if a, err = Any(ctx, first, opts); err != nil {
		return a, &Font{}, err
	}
	if IsFile(first) && a.TrueType() {
		opts.Formats = []compile.Format{compile.TTF}
	}
	b, err = Any(ctx, second, opts)
	return a, b, err
}

// Source compiles a source. The Font is never nil: after an error it still tells the warnings and the files read.
func Source(ctx context.Context, source string, opts compile.Options) (*Font, error) {
	ctx, report := inspect.Attach(ctx)
	result, err := compile.Build(ctx, source, opts)
	font := &Font{Report: *report, Warnings: result.Warnings, source: source, options: opts}
	if len(result.Files) == 0 {
		return font, err
	}
	parsed, parseErr := readback.Parse(result.Files[0].Data)
	if parseErr != nil {
		return font, fmt.Errorf("the font built from %s: %w", source, parseErr)
	}
	font.Data, font.Font = result.Files[0].Data, parsed
	return font, err
}

// Pinned returns the static font that the source makes at a location. Only a
// run at that location can tell where its skeletons lie.
func (f *Font) Pinned(ctx context.Context, location readback.Location) (*Font, error) {
	if len(f.Axes) == 0 || f.Report.Design == nil {
		return f, nil
	}
	opts := f.options
	opts.Output, opts.Progress, opts.Set = nil, nil, map[string]float64{}
	maps.Copy(opts.Set, f.options.Set)
	maps.Copy(opts.Set, f.SettingsAt(location))
	pinned, err := Source(ctx, f.source, opts)
	if pinned.Font == nil {
		return nil, err
	}
	return pinned, nil
}

// SettingsAt returns a value for each axis of the font's source, which pins it at a location.
func (f *Font) SettingsAt(location readback.Location) map[string]float64 {
	set := map[string]float64{}
	for _, axis := range f.Report.Design.Axes {
		set[axis.Tag] = axis.Value
		if value, ok := location[axis.Tag]; ok {
			// The font keeps an axis's ends only to sixteen binary places.
			set[axis.Tag] = min(max(value, axis.Min), axis.Max)
		}
	}
	return set
}

// Sources returns what a proof shows of each glyph's construction at a location.
func (f *Font) Sources(ctx context.Context, location readback.Location) (map[string]proof.Source, error) {
	if err := f.Validate(location); err != nil {
		return nil, err
	}
	if len(location) > 0 {
		var err error
		if f, err = f.Pinned(ctx, location); err != nil {
			return nil, err
		}
	}
	sources := map[string]proof.Source{}
	for id := range f.Glyphs {
		if glyph := f.Origin(id); glyph != nil {
			sources[f.Glyphs[id].Name] = construction(glyph)
		}
	}
	return sources, nil
}

// Origin returns what the source said of a glyph, or nil if it said nothing.
func (f *Font) Origin(id int) *design.Glyph {
	if id >= len(f.Report.Glyphs) {
		return nil
	}
	return f.Report.Glyphs[id].Source
}

func construction(glyph *design.Glyph) proof.Source {
	// The folder is left out, so that a proof is the same on every machine.
	source := proof.Source{Place: fmt.Sprintf("%s:%d", filepath.Base(glyph.Position.File), glyph.Position.Line)}
	for _, stroke := range glyph.Skeleton {
		source.Skeleton = append(source.Skeleton, stroke.Path)
	}
	for _, label := range glyph.Labels {
		source.Labels = append(source.Labels, proof.Label(label))
	}
	for _, anchor := range glyph.Anchors {
		source.Anchors = append(source.Anchors, proof.Label{Text: anchor.Name, At: anchor.At})
	}
	return source
}
