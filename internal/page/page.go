// Package page holds what glyphc's web pages share: the proof, the live page and the comparison.
package page

import (
	"bytes"
	_ "embed"
	"html/template"
)

//go:embed style.css
var style string

// Render fills a page's template, which can call {{style}} for the common style
// sheet. html/template keeps names and text from a source from becoming markup.
func Render[Data any](source string, data Data) ([]byte, error) {
	common := template.FuncMap{"style": func() template.CSS { return template.CSS(style) }}
	page, err := template.New("page").Funcs(common).Parse(source)
	if err != nil {
		return nil, err
	}
	var file bytes.Buffer
	err = page.Execute(&file, data)
	return file.Bytes(), err
}
