// Package ufo writes the files of a UFO 3 font source and of a designspace.
//
// https://unifiedfontobject.org/versions/ufo3/
package ufo

import (
	"bytes"
	"encoding/xml"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// A Value is part of a property list.
type Value interface{ write(w *writer) }

// The kinds of Value. A Dict leaves out its empty strings.
type (
	Dict    map[string]Value
	Array   []Value
	String  string
	Integer int
	Real    float64
	Bool    bool
)

// Integers returns an Array of numbers.
func Integers(numbers ...int) Array {
	array := make(Array, len(numbers))
	for i, n := range numbers {
		array[i] = Integer(n)
	}
	return array
}

// Strings returns an Array of texts.
func Strings(texts []string) Array {
	array := make(Array, len(texts))
	for i, text := range texts {
		array[i] = String(text)
	}
	return array
}

// Plist returns the file of a property list.
func Plist(root Value) []byte {
	w := newWriter()
	w.WriteString(`<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">` + "\n")
	w.open("plist", "version", "1.0")
	root.write(w)
	w.close()
	return w.Bytes()
}

func (d Dict) write(w *writer) {
	w.open("dict")
	for _, key := range slices.Sorted(maps.Keys(d)) {
		if d[key] != String("") {
			w.text("key", key)
			d[key].write(w)
		}
	}
	w.close()
}

func (a Array) write(w *writer) {
	w.open("array")
	for _, v := range a {
		v.write(w)
	}
	w.close()
}

func (s String) write(w *writer)  { w.text("string", string(s)) }
func (i Integer) write(w *writer) { w.text("integer", strconv.Itoa(int(i))) }
func (r Real) write(w *writer)    { w.text("real", decimal(float64(r))) }
func (b Bool) write(w *writer)    { w.empty(strconv.FormatBool(bool(b))) }

func decimal(v float64) string {
	if v == 0 {
		return "0" // and never "-0"
	}
	return strconv.FormatFloat(v, 'f', -1, 64)
}

// A writer writes indented XML. Attributes are names and values in turn; empty ones are left out.
type writer struct {
	bytes.Buffer
	stack []string
}

func newWriter() *writer {
	w := new(writer)
	w.WriteString(xml.Header)
	return w
}

func (w *writer) escape(text string) {
	_ = xml.EscapeText(w, []byte(text)) // Writing to memory cannot fail.
}

func (w *writer) start(name string, attributes []string) {
	w.WriteString(strings.Repeat("  ", len(w.stack)) + "<" + name)
	for pair := range slices.Chunk(attributes, 2) {
		if pair[1] != "" {
			w.WriteString(" " + pair[0] + `="`)
			w.escape(pair[1])
			w.WriteByte('"')
		}
	}
}

func (w *writer) open(name string, attributes ...string) {
	w.start(name, attributes)
	w.WriteString(">\n")
	w.stack = append(w.stack, name)
}

func (w *writer) close() {
	name := w.stack[len(w.stack)-1]
	w.stack = w.stack[:len(w.stack)-1]
	w.start("/"+name, nil)
	w.WriteString(">\n")
}

func (w *writer) empty(name string, attributes ...string) {
	w.start(name, attributes)
	w.WriteString("/>\n")
}

func (w *writer) text(name, text string) {
	w.start(name, nil)
	w.WriteByte('>')
	w.escape(text)
	w.WriteString("</" + name + ">\n")
}
