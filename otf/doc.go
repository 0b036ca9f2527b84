// Package otf turns a plain model of a font into files: OpenType with CFF or
// TrueType outlines, variable TrueType, WOFF2, and UFO sources.
//
// Fill in a [Font] and hand it to [EncodeOTF], [EncodeTTF], [EncodeWOFF2] or
// [EncodeUFO]. The same model always gives the same bytes. What a format
// cannot hold is an error, a [*GlyphError] if one glyph is at fault.
//
// The package does not read fonts, fit curves, remove overlaps or make
// masters compatible: outlines arrive finished.
package otf
