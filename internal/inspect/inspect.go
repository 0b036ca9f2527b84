// Package inspect lets glyphc's own tools see behind a build: the source's
// description of each glyph, and the files that were read.
//
// The request travels in the context, as net/http/httptrace's does, so that
// package compile need not promise any of this in its API.
package inspect

import (
	"context"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
)

// A Report is filled in by compile.Build before it returns.
type Report struct {
	// Design is the source's run, with skeletons and labels. It is nil if the run failed.
	Design *design.Font
	// Glyphs are the compiled font's, by glyph id.
	Glyphs []Glyph
	// Main is the path of the source.
	Main string
	// Styles are the font's named instances by their full names, after its default if that has none.
	Styles []design.Instance
	// Rules gives, for each warning that a check counts as a finding, the rule that it breaks.
	Rules map[*diag.Diagnostic]string
	// Read are the files that were read, and Missed those that were looked for
	// in vain. Both are there after a failure too.
	Read, Missed []string
}

// The rules of which a build warns, unless the source allows them.
const (
	InvalidAxis   = "invalid-axis"
	ClashingNames = "clashing-names"
)

// A Glyph ties a glyph of the compiled font to its source.
type Glyph struct {
	Name  string
	Runes []rune
	// Source is nil for a glyph that the compiler drew, such as .notdef. For a
	// composed letter it holds the components and the compose statement's position.
	Source *design.Glyph
}

type key struct{}

// Attach returns a context for one call of compile.Build, and the report that the call will fill in.
func Attach(ctx context.Context) (context.Context, *Report) {
	report := new(Report)
	return context.WithValue(ctx, key{}, report), report
}

// Attached returns the report that a context asks for, or nil.
func Attached(ctx context.Context) *Report {
	report, _ := ctx.Value(key{}).(*Report)
	return report
}
