// Package proof draws proof sheets of a compiled font, as SVG, PDF, PNG or one
// self-contained HTML page.
//
// It reads the font back from its bytes, so a sheet shows what ships. Any
// OpenType, TrueType, WOFF or WOFF2 font will do. Text is shaped with the font's
// own features, in any mixture of scripts and directions; glyphs are drawn unhinted and in one colour.
package proof
