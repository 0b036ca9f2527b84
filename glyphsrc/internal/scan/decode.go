package scan

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
)

// Decode returns the text of a saved file, with lines that end in "\n".
//
// Unicode text comes out as UTF-8 with its accents composed. A classic file
// keeps its bytes, since METAFONT's strings are bytes, unless it is UTF-16.
func Decode(data []byte, classic bool) string {
	// The decoders below replace what they cannot read, and so return no error.
	if order, ok := utf16Order(data); ok {
		data, _ = unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(data)
	}
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	data = bytes.TrimRight(data, "\x1a\x00\r\n")
	if !classic && !utf8.Valid(data) {
		// Windows-1252 agrees with Latin-1 on every printable character.
		data, _ = charmap.Windows1252.NewDecoder().Bytes(data)
	}
	text := string(data)
	if strings.Contains(text, "\r") {
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	}
	if !classic {
		text = composeAccents(text)
	}
	return text
}

// utf16Order tells UTF-16 by its byte-order mark, or else by an ASCII character at the start.
func utf16Order(data []byte) (unicode.Endianness, bool) {
	if len(data) < 2 {
		return unicode.BigEndian, false
	}
	if data[0] == 0xFF && data[1] == 0xFE || data[0] != 0 && data[1] == 0 {
		return unicode.LittleEndian, true
	}
	return unicode.BigEndian, data[0] == 0xFE && data[1] == 0xFF || data[0] == 0 && data[1] != 0
}

// composeAccents is NFC, except that a character which stands alone is kept:
// a font may well have an ohm sign as well as an omega.
func composeAccents(text string) string {
	var composed strings.Builder
	for {
		normal := norm.NFC.QuickSpanString(text)
		if normal == len(text) && composed.Len() == 0 {
			return text
		}
		composed.WriteString(text[:normal])
		if text = text[normal:]; text == "" {
			return composed.String()
		}
		cluster := text[:max(norm.NFC.NextBoundaryInString(text, true), 1)]
		text = text[len(cluster):]
		if utf8.RuneCountInString(cluster) > 1 {
			cluster = norm.NFC.String(cluster)
		}
		composed.WriteString(cluster)
	}
}
