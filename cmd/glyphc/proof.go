package main

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/load"
	"github.com/glyphc/glyphc/cmd/glyphc/internal/output"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/proof"
)

type proofCommand struct {
	Source   string   `arg:"" help:"A .glyph or .mf file, a name to search for, or a compiled font."`
	Output   string   `short:"o" placeholder:"FILE" help:"An .svg, .pdf, .png or .html file (default: NAME-proof.html)."`
	Text     string   `placeholder:"TEXT" help:"Set this text instead of the sample."`
	Glyphs   string   `placeholder:"LIST" help:"Show these large: names, characters, U+00D6, a-z, or all."`
	Only     []string `placeholder:"PART" help:"Draw only these, tightly cropped: text, waterfall, paragraphs, axes, kerning, grid, glyphs."`
	Hide     []string `placeholder:"LAYER" help:"Leave out any of source, outline, metrics, labels, points, combs, joins, captions."`
	At       settings `placeholder:"AXIS=VALUE" help:"Show a variable font at this location."`
	Features []string `placeholder:"FEATURE" help:"Switch OpenType features: tnum, -liga, salt=2."`
	Language string   `placeholder:"TAG" help:"Set the text in this language: tr, or its OpenType tag TRK."`
	Size     float64  `placeholder:"PIXELS" help:"The size of the type."`
	Width    float64  `placeholder:"PIXELS" help:"The room for a line (default: 1010)."`
	Density  float64  `placeholder:"N" help:"A PNG's pixels to one of the sheet's (default: 1)."`
	sourceFlags
}

// Help returns what kong prints below the summary.
func (*proofCommand) Help() string {
	return `Examples:

    glyphc proof cmr10 -o cmr10.pdf
    glyphc proof ring.glyph --only glyphs --glyphs O,S -o ring.png
    glyphc proof dial.glyph --only text --text "AVA fi" --size 120 --at wght=800 -o dial.svg`
}

// Run draws the proof.
func (p *proofCommand) Run(ctx context.Context, c *console) error {
	name := filepath.Base(p.Source)
	path := cmp.Or(p.Output, strings.TrimSuffix(name, filepath.Ext(name))+"-proof.html")
	opts := proof.Options{
		Format: proof.Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))),
		Text:   p.Text, Glyphs: p.Glyphs, Only: p.Only, Hide: p.Hide, At: p.At, Features: p.Features, Language: p.Language,
		Size: p.Size, Width: p.Width, Density: p.Density,
	}
	if err := opts.Validate(); err != nil {
		return err
	}
	if err := output.Writable(filepath.Dir(path)); err != nil {
		return err
	}
	font, buildErr := load.Any(ctx, p.Source, p.options())
	c.diagnose(font.Warnings)
	if font.Data == nil {
		return buildErr
	}
	var err error
	if opts.Sources, err = font.Sources(ctx, readback.Location(p.At)); err != nil {
		return err
	}
	file, err := proof.Render(ctx, font.Data, opts)
	if err != nil {
		return err
	}
	if err := output.WriteFile(ctx, path, file); err != nil {
		return err
	}
	fmt.Fprintln(c, "wrote", path)
	return buildErr
}
