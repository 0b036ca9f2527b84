// Package resume lets the compiler run a source again, at other settings and
// for less than a whole run costs.
//
// The request travels in the context of one call of glyphsrc.Run, so that
// package glyphsrc need not promise any of this in its API.
package resume

import (
	"context"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
)

// A Program is a source, ready to run with any values of its axes and
// parameters. Its runs print nothing and keep no skeletons. Any goroutine may call it.
type Program interface {
	// Run returns what glyphsrc.Run would.
	Run(ctx context.Context, set map[string]float64) (*design.Font, diag.List)
	// WithoutGlyphs is Run for all but the glyphs: their list is empty, and their
	// diagnostics and the thresholds that they compare axes with may be missing.
	WithoutGlyphs(ctx context.Context, set map[string]float64) (*design.Font, diag.List)
	// Glyph returns the glyph that has the key or the code of another, just as
	// Run would make it. It returns nil if there is none, as after an error,
	// which Run will then report. It is quickest if the glyphs at one setting
	// are asked for in the source's order.
	Glyph(ctx context.Context, set map[string]float64, like *design.Glyph) *design.Glyph
}

// A Request is filled in by glyphsrc.Run, with the source and the options of that call.
type Request struct {
	Program Program
}

type key struct{}

// Attach returns a context that carries a request to glyphsrc.Run.
func Attach(ctx context.Context, request *Request) context.Context {
	return context.WithValue(ctx, key{}, request)
}

// Attached returns the request in a context, or nil.
func Attached(ctx context.Context) *Request {
	request, _ := ctx.Value(key{}).(*Request)
	return request
}
