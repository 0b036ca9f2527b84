package glyphsrc

import (
	"context"
	"io"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/glyphsrc/internal/interp"
	"github.com/glyphc/glyphc/glyphsrc/limit"
	"github.com/glyphc/glyphc/internal/resume"
)

// A File is a source as it was saved. One whose path ends in ".mf" is
// METAFONT, and so is one that it inputs, unless that ends in ".glyph". A main
// file that ends in ".mp" is MetaPost, as is one of METAFONT that needs MetaPost's words.
type File struct {
	Path string
	Data []byte
}

// Options adjust a run. The zero value runs a source that inputs nothing.
type Options struct {
	// Open finds the file that "input name" means in the file at the path includer.
	Open func(name, includer string) (File, error)
	// Em is the units in an em. Zero leaves it to font_em, or else 1000.
	Em int
	// DesignSize, if not zero, is the points in the em of a classic font, in place of its font_size.
	DesignSize float64
	// Bearings, if not nil, spaces each classic character by its ink, with so many units on each side, in place of its charwd.
	Bearings *float64
	// Set gives values to axes and parameters. Names that the source does not declare are ignored.
	Set map[string]float64
	// Output receives what show and message print.
	Output io.Writer
	// KeepGoing returns a font in spite of errors, without the glyphs that had them.
	KeepGoing bool
	// Skeletons keeps each glyph's paths and labels.
	Skeletons bool
	Limits    limit.Limits
	// Shipped is called as each glyph is finished, so that work on it can
	// start at once. Not all of those glyphs need end up in the font.
	Shipped func(*design.Glyph)
	// Only, if not empty, is the key of the one glyph statement to run. Those before it are
	// skipped, with whatever they would have assigned, and the run ends after it.
	//
	// This is low-level: nothing checks that the glyph comes out as it would in a whole run.
	Only string
}

// Run executes a source. It returns the font, or nil if the source is at
// fault, and the errors and warnings. The error is only ever the context's.
func Run(ctx context.Context, main File, opts Options) (*design.Font, diag.List, error) {
	var open func(name, includer string) (interp.File, error)
	if opts.Open != nil {
		open = func(name, includer string) (interp.File, error) {
			file, err := opts.Open(name, includer)
			return interp.File(file), err
		}
	}
	options := interp.Options{
		Open: open, Em: opts.Em, DesignSize: opts.DesignSize, Bearings: opts.Bearings, Set: opts.Set, Output: opts.Output,
		KeepGoing: opts.KeepGoing, Skeletons: opts.Skeletons, Limits: opts.Limits, Shipped: opts.Shipped, Only: opts.Only,
	}
	if request := resume.Attached(ctx); request != nil {
		request.Program = interp.NewProgram(interp.File(main), options)
	}
	return interp.Run(ctx, interp.File(main), options)
}
