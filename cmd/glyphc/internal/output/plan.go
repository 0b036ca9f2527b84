package output

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/compile"
)

// A Plan is what the -o flag means.
type Plan struct {
	// Formats and Name are for compile.Options.
	Formats []compile.Format
	Name    string

	folder string
	ending string // as the user spelt it, if -o names a file
}

// NewPlan reads a target as a file if it has a font's ending, and as a folder otherwise.
func NewPlan(target string, formats []compile.Format, sources []string) (Plan, error) {
	if err := distinctNames(sources); err != nil {
		return Plan{}, err
	}
	ending := filepath.Ext(target)
	format := compile.Format(strings.ToLower(strings.TrimPrefix(ending, ".")))
	if format == "designspace" {
		format = compile.UFO
	}
	info, err := os.Stat(target)
	isFolder := err == nil && info.IsDir()
	several := len(sources) > 1 || len(formats) > 1
	// A shell completes the name of a UFO with a slash.
	if trimmed := strings.TrimRight(target, `/\`); !several && trimmed != target && filepath.Ext(trimmed) == ".ufo" {
		return NewPlan(trimmed, formats, sources)
	}
	switch {
	case !slices.Contains([]compile.Format{compile.OTF, compile.TTF, compile.WOFF2, compile.UFO, compile.PFB}, format):
		if ending != "" && !isFolder && !several {
			return Plan{}, fmt.Errorf("cannot tell a format from %q: end it in .otf, .ttf, .woff2, .ufo or .pfb, or in / for a folder", target)
		}
		return Plan{Formats: formats, folder: filepath.Clean(target)}, nil
	case several:
		return Plan{}, fmt.Errorf("%s is one font, but there are several sources or formats: give -o a folder", target)
	case len(formats) == 1 && formats[0] != format:
		return Plan{}, fmt.Errorf("--format %s contradicts the ending of %s", formats[0], target)
	case filepath.Base(target) == ending:
		return Plan{}, fmt.Errorf("%s has no name before its ending", target)
	}
	name := strings.TrimSuffix(filepath.Base(target), ending)
	return Plan{Formats: []compile.Format{format}, Name: name, folder: filepath.Dir(target), ending: ending}, nil
}

// distinctNames ignores letter case, as some file systems do.
func distinctNames(sources []string) error {
	seen := map[string]string{}
	for _, source := range sources {
		name := strings.ToLower(filepath.Base(source))
		name = strings.TrimSuffix(strings.TrimSuffix(name, ".mf"), ".glyph")
		if other, ok := seen[name]; ok {
			return fmt.Errorf("%s and %s would be written to the same file: build them in separate calls", other, source)
		}
		seen[name] = source
	}
	return nil
}

// Writable returns an error if the plan's folder cannot be written.
func (p Plan) Writable() error { return Writable(p.folder) }

// Write puts one build's files where the plan says, and returns their paths.
func (p Plan) Write(ctx context.Context, files []compile.File) ([]string, error) {
	files = slices.Clone(files)
	for i, file := range files {
		if top, _, _ := strings.Cut(file.Name, "/"); top == p.Name+strings.ToLower(p.ending) {
			files[i].Name = p.Name + p.ending + file.Name[len(top):]
		}
	}
	return Write(ctx, p.folder, files)
}
