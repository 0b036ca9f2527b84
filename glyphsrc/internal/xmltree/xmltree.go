// Package xmltree reads an XML file into a tree whose elements know their lines.
//
// It takes what drawing programs and font editors save: UTF-8, UTF-16 and
// Latin-1, and the entities that Illustrator declares in its DOCTYPE. It
// follows no reference to another file.
package xmltree

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const (
	// maxDepth is far more nesting than any drawing has, and keeps recursion over the tree shallow.
	maxDepth = 256
	// maxElements is some ten times the points of a large traced picture.
	maxElements = 1_000_000
	// maxExpansion bounds the bytes that a file's entities can add to it.
	maxExpansion = 64 << 20
)

// An Element is a tag with all that it holds.
type Element struct {
	xml.Name
	Attributes []xml.Attr
	Parent     *Element
	Children   []*Element
	// Text is the character data directly inside.
	Text []byte
	Line int
}

// Attribute returns the value of an attribute that has no namespace, or "".
func (e *Element) Attribute(name string) string {
	value, _ := e.Lookup(xml.Name{Local: name})
	return value
}

// Lookup returns an attribute's value without surrounding space, and whether it is there.
func (e *Element) Lookup(name xml.Name) (string, bool) {
	for _, a := range e.Attributes {
		if a.Name == name {
			return strings.TrimSpace(a.Value), true
		}
	}
	return "", false
}

// An Error is a fault at a line of a file.
type Error struct {
	Line    int
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }

// InFile words an Error as "file:line: message", and leaves any other error as it is.
func InFile(path string, err error) error {
	if located, ok := errors.AsType[*Error](err); ok {
		return fmt.Errorf("%s:%d: %s", path, located.Line, located.Message)
	}
	return err
}

// Errorf returns an error at the element's line.
func (e *Element) Errorf(format string, args ...any) error {
	return &Error{e.Line, fmt.Sprintf(format, args...)}
}

var version11 = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\s*<\?xml\s+version=["']1\.1`) })

// Parse returns the root element. Its error is an *Error.
func Parse(data []byte) (*Element, error) {
	data = toUTF8(data)
	// The decoder refuses XML 1.1, which differs only in the characters that it allows.
	if found := version11().FindIndex(data); found != nil {
		data = slices.Concat(data[:found[1]-1], []byte("0"), data[found[1]:])
	}
	decoder := xml.NewDecoder(bytes.NewReader(data))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	var root, open *Element
	for depth, count := 0, 0; root == nil || open != nil; {
		line, _ := decoder.InputPos()
		token, err := decoder.Token()
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return nil, &Error{syntax.Line, "damaged XML: " + syntax.Msg}
		} else if err != nil {
			return nil, &Error{line, "this is not an XML file"}
		}
		switch token := token.(type) {
		case xml.Directive:
			if decoder.Entity, err = entities(string(token), bytes.Count(data, []byte("&"))); err != nil {
				return nil, &Error{line, err.Error()}
			}
		case xml.StartElement:
			e := &Element{Name: token.Name, Attributes: token.Attr, Parent: open, Line: line}
			if depth, count = depth+1, count+1; depth > maxDepth || count > maxElements {
				return nil, e.Errorf("a file may have %d elements, nested %d deep, and no more", maxElements, maxDepth)
			}
			if open == nil {
				root = e
			} else {
				open.Children = append(open.Children, e)
			}
			open = e
		case xml.EndElement:
			open, depth = open.Parent, depth-1
		case xml.CharData:
			if open != nil {
				open.Text = append(open.Text, token...)
			}
		}
	}
	return root, nil
}

// toUTF8 goes by the bytes, since editors that change a file's encoding leave its declaration as it was.
func toUTF8(data []byte) []byte {
	var fallback transform.Transformer = transform.Nop
	if !utf8.Valid(data) {
		fallback = charmap.Windows1252.NewDecoder()
	}
	decoded, _, _ := transform.Bytes(unicode.BOMOverride(fallback), data)
	return decoded
}

// entities returns what a DOCTYPE declares as <!ENTITY name "text">, in a file with so many references.
func entities(doctype string, references int) (map[string]string, error) {
	declared := map[string]string{}
	for _, declaration := range strings.Split(doctype, "<!ENTITY")[1:] {
		quote := strings.IndexAny(declaration, `"'`)
		if quote < 0 {
			continue
		}
		// An external entity has SYSTEM or PUBLIC after its name, and stays undefined.
		if words := strings.Fields(declaration[:quote]); len(words) == 1 {
			text, _, _ := strings.Cut(declaration[quote+1:], declaration[quote:quote+1])
			if references > 0 && len(text) > maxExpansion/references {
				return nil, fmt.Errorf("the entity %.40s could make the file too large", words[0])
			}
			declared[words[0]] = text
		}
	}
	return declared, nil
}
