// Package compile turns a METAFONT or .glyph source into font files.
//
// Build is the one call that a program needs. It finds and runs the source,
// resolves its ink on all cores, and returns the files in memory; it writes
// nothing to the disk. Calls may run side by side, and the same source and
// options always give the same bytes.
//
// A source may be a stranger's: it can read only what Options allow, write
// nothing, and ask for no more work or memory than Limits grant.
package compile
