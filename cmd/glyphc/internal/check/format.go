package check

import (
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
	"github.com/glyphc/glyphc/internal/readback"
)

// A Format is a way to print findings.
type Format string

// The formats.
const (
	Text   Format = "text"
	JSON   Format = "json"
	GitHub Format = "github"
)

// These stand in place of a rule for what the build itself has said.
const (
	Failure      Rule = "error"
	BuildWarning Rule = "warning"
)

// FromBuild returns a build's errors or warnings as findings, for the formats that a program reads.
func FromBuild(diagnostics diag.List) []Finding {
	var findings []Finding
	for _, d := range diagnostics {
		rule := Failure
		if d.Warning {
			rule = BuildWarning
		}
		findings = append(findings, Finding{Rule: rule, Glyph: plainName(d.Glyph), Position: d.Position, Message: d.Message})
	}
	return findings
}

// plainName takes the quotes off a glyph's key, or the title off its code.
func plainName(label string) string {
	if key, err := strconv.Unquote(label); err == nil {
		return key
	}
	code, _, _ := strings.Cut(label, " (")
	return code
}

// severity returns GitHub's word for how grave a finding is.
func (f Finding) severity() string {
	if f.Rule.Advisory() {
		return "warning"
	}
	return "error"
}

// Write prints findings.
func Write(w io.Writer, format Format, findings []Finding) error {
	if format == JSON {
		return writeJSON(w, findings)
	}
	var text strings.Builder
	for _, f := range findings {
		if format == GitHub {
			text.WriteString(f.annotation())
			continue
		}
		d := diagnose.Errorf(f.Position, "%s: %s", f.Rule, f.sentence())
		d.Warning = f.Rule.Advisory()
		fmt.Fprintf(&text, "%s\n%s", d.Error(), d.Detail())
	}
	_, err := io.WriteString(w, text.String())
	return err
}

// sentence returns the message with its glyph and its location.
func (f Finding) sentence() string {
	var context []string
	if f.Glyph != "" {
		context = append(context, "in glyph "+f.Glyph)
	}
	if len(f.Location) > 0 {
		context = append(context, "at "+f.Location.String())
	}
	if context == nil {
		return f.Message
	}
	return strings.Join(context, " ") + ", " + f.Message
}

// annotation returns a workflow command. Escaping keeps a source's text from ending it and starting another.
// https://docs.github.com/actions/reference/workflow-commands-for-github-actions
func (f Finding) annotation() string {
	data := strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	property := strings.NewReplacer(":", "%3A", ",", "%2C")
	place := "file=" + property.Replace(data.Replace(fromRepositoryRoot(f.File)))
	if f.Line > 0 {
		place += fmt.Sprintf(",line=%d,col=%d", f.Line, f.Column)
	}
	return fmt.Sprintf("::%s %s,title=%s::%s\n", f.severity(), place, f.Rule, data.Replace(f.sentence()))
}

func writeJSON(w io.Writer, findings []Finding) error {
	type record struct {
		Rule     Rule              `json:"rule"`
		Severity string            `json:"severity"`
		Glyph    string            `json:"glyph"`
		File     string            `json:"file"`
		Line     int               `json:"line"`
		Column   int               `json:"column"`
		Message  string            `json:"message"`
		Location readback.Location `json:"location,omitempty"`
	}
	records := make([]record, len(findings))
	for i, f := range findings {
		records[i] = record{f.Rule, f.severity(), f.Glyph, f.File, f.Line, f.Column, f.Message, f.Location}
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(records)
}
