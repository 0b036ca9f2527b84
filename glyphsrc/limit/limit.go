// Package limit holds every bound on what a source may ask for, so that a
// hostile or mistaken one ends in an error, the same on every machine.
package limit

// Limits bound one compile. A zero field takes its default.
type Limits struct {
	// Steps is the work since the last new glyph: one for each token read, and
	// one for every two bytes or so that are kept.
	Steps int
	// Nesting is how deep expressions, groups, loops and macro calls may go.
	Nesting int
	// InputDepth is how many files may be open within one another.
	InputDepth int
	// FileSize is the bytes in one source file.
	FileSize int
	// StringSize is the bytes in one string.
	StringSize int
	// PathSize is the knots in one path.
	PathSize int
	// PictureSize is the segments in one picture.
	PictureSize int
	// FontSize is the segments in all glyphs together.
	FontSize int
	// Memory is the bytes that a source may hold: its variables, macros, equations
	// and glyphs. What the rest of the process allocates does not count.
	Memory int
	// Errors is how many faults one run reports before it stops.
	Errors int
	// FontSteps is the work in a whole run, beyond a million steps for each glyph.
	// So a font of 65,535 glyphs, each thirty times as laborious as a letter of
	// Computer Modern, spends none of it.
	FontSteps int
}

// WithDefaults returns l with each zero field at its default.
//
// The defaults hold a glyph with a path of 100,000 knots, and end a loop that
// makes no glyph within a few seconds and a few hundred megabytes.
func (l Limits) WithDefaults() Limits {
	or := func(field *int, standard int) {
		if *field <= 0 {
			*field = standard
		}
	}
	or(&l.Steps, 80_000_000)
	or(&l.Nesting, 10_000)
	or(&l.InputDepth, 64)
	or(&l.FileSize, 32<<20)
	or(&l.StringSize, 1<<20)
	or(&l.PathSize, 250_000)
	or(&l.PictureSize, 500_000)
	or(&l.FontSize, 5_000_000)
	or(&l.Memory, 600<<20)
	or(&l.Errors, 20)
	or(&l.FontSteps, 1_000_000_000)
	return l
}
