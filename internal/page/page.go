// Package page holds what glyphc's web pages share: the proof, the live page and the comparison.
package page

import (
	"bytes"
	_ "embed"
	"html/template"
)

//go:embed style.css
var style string

// Script is the JavaScript of the controls, which must come before a page's own.
//
//go:embed controls.js
var Script string

// Render fills a page's template, which can call {{style}} and {{script}} for the common
// style sheet and script. html/template keeps names and text from a source from becoming markup.
func Render[Data any](source string, data Data) ([]byte, error) {
	common := template.FuncMap{
		"style":  func() template.CSS { return template.CSS(style) },
		"script": func() template.JS { return template.JS(Script) },
	}
	page, err := template.New("page").Funcs(common).Parse(source)
	if err != nil {
		return nil, err
	}
	var file bytes.Buffer
	err = page.Execute(&file, data)
	return file.Bytes(), err
}
