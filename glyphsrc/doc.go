// Package glyphsrc is the compiler's front end. It runs a METAFONT or .glyph
// source, and returns the font that the source describes, with its ink still
// unresolved. Packages design, diag and limit, below this one, hold the types
// of the font, of the messages, and of the bounds on a run.
//
// It reads no file itself and writes none. To turn a source into a font file,
// use package compile.
package glyphsrc
