// Package release makes the files that a family ships as, from its finished fonts.
//
// The fonts are first made to agree: one name, one line, and each in the others'
// STAT tables. Variable fonts and file names then follow the Google Fonts guide,
// https://googlefonts.github.io/gf-guide, and a style sheet and a proof are added.
package release

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
	"github.com/glyphc/glyphc/internal/stylename"
	"github.com/glyphc/glyphc/otf"
)

// A Font is one font of the family, ready to encode.
type Font struct {
	*otf.Font
	// Line is what it would have by itself.
	Line otf.Line
	// Source is the file that made it.
	Source diag.Position
}

// A Group is a variable font and the static fonts of its instances: a source, or its roman or italic half.
type Group struct {
	// Variable is nil if no axis is free.
	Variable *Font
	Statics  []*Font
}

// A File has a slash-separated name within the release.
type File struct {
	Name string
	Data []byte
}

// Make returns the files of a release, and changes the fonts as it needs. If a diagnostic is an error, there are no files.
func Make(ctx context.Context, groups []Group) ([]File, diag.List) {
	var fonts []*Font
	for _, g := range groups {
		if g.Variable != nil {
			followGuide(g.Variable.Font)
			fonts = append(fonts, g.Variable)
		}
		fonts = append(fonts, g.Statics...)
	}
	if fault := disagreement(fonts); fault != nil {
		return nil, diag.List{fault}
	}
	diagnostics := shareLine(fonts)
	linkStatics(fonts)

	outputs := plan(groups)
	if faults := encode(ctx, outputs); faults != nil || ctx.Err() != nil {
		return nil, append(diagnostics, faults...)
	}
	var files []File
	for _, o := range outputs {
		files = append(files, o.File)
	}
	faces := webFaces(outputs)
	sheet := styleSheet(faces, func(f *face) string { return strings.TrimPrefix(f.Name, webFolder) })
	files = append(files, File{webFolder + fileWord(fonts[0].Family) + ".css", []byte(sheet)})
	page, err := proof(groups, faces, files)
	if err != nil {
		return nil, append(diagnostics, diagnose.Errorf(fonts[0].Source, "%v", err))
	}
	return append(files, File{"proof.html", page}), diagnostics
}

// disagreement returns what keeps fonts from being one family, or nil.
func disagreement(fonts []*Font) *diag.Diagnostic {
	first, byName := fonts[0], map[string]*Font{}
	for _, f := range fonts {
		// Some file systems ignore letter case.
		name := strings.ToLower(f.baseName())
		switch other := byName[name]; {
		case !slices.Equal(strings.Fields(f.Family), strings.Fields(first.Family)):
			return diagnose.Errorf(f.Source, "this family is %q, but that of %s is %q: release them apart, or give --family", f.Family, first.Source.File, first.Family)
		case f.Em != first.Em:
			return diagnose.Errorf(f.Source, "this em has %d units, but that of %s has %d: give them one font_em, or --em", f.Em, first.Source.File, first.Em)
		case other != nil && other.Source != f.Source:
			return diagnose.Errorf(f.Source, "this source and %s both make %s: give each a font_style of its own", other.Source.File, f.baseName())
		case other != nil:
			return diagnose.Errorf(f.Source, "the styles %q and %q both make %s: rename one", other.Style, f.Style, f.baseName())
		}
		byName[name] = f
	}
	return nil
}

// baseName returns the name of a font's files, without folder or ending. It has only letters, digits and "-[,]".
func (f *Font) baseName() string {
	if len(f.Axes) == 0 {
		return fileWord(f.Family) + "-" + fileWord(f.Style)
	}
	name := fileWord(f.Family)
	if words := fixedWords(f.Font); len(words) > 0 {
		name += "-" + fileWord(stylename.Join(words...))
	}
	var tags []string
	for _, a := range f.Axes {
		tags = append(tags, stylename.PostScriptWord(a.Tag))
	}
	slices.Sort(tags) // The designer's own, in capitals, come first.
	return name + "[" + strings.Join(tags, ",") + "]"
}

// fileWord spells a family or a style as a PostScript name does. Each is shortened apart, so that a long family's files still tell their styles.
func fileWord(name string) string { return stylename.Shorten(stylename.PostScriptWord(name)) }

// attribute returns a static font's weight or width.
func (f *Font) attribute(tag string) float64 {
	stated := f.Weight
	if tag == stylename.Width {
		stated = f.Width
	}
	return cmp.Or(stated, stylename.Value(f.Style, tag))
}

// linkStatics tells each font of a source with no axes what the family's other styles are.
func linkStatics(fonts []*Font) {
	var family otf.Designspace
	for _, f := range fonts {
		if len(f.Axes) > 0 {
			continue
		}
		family.Instances = append(family.Instances, otf.Instance{Name: f.Style, At: otf.Location{
			stylename.Weight: f.attribute(stylename.Weight), stylename.Width: f.attribute(stylename.Width), stylename.Slant: f.ItalicAngle,
		}})
		// Only its angle tells a slanted roman from the upright one.
		if f.ItalicAngle != 0 && !stylename.IsItalic(f.Style) {
			family.Axes = []otf.Axis{{Tag: stylename.Slant}}
		}
	}
	for _, f := range fonts {
		if f.Designspace == nil {
			f.Designspace = &otf.Designspace{Axes: family.Axes, At: otf.Location{stylename.Slant: f.ItalicAngle}, Instances: family.Instances}
		}
	}
}

const webFolder = "webfonts/"

// An output is a font in one format.
type output struct {
	File
	font   *Font
	encode func(*otf.Font) ([]byte, error)
}

// plan lists the font files. The web gets only those that the style sheet needs: where there is a variable font, no static ones.
func plan(groups []Group) []*output {
	var web, variable, cff, trueType []*output
	file := func(folder string, f *Font, ending string, encode func(*otf.Font) ([]byte, error)) *output {
		return &output{File{Name: folder + f.baseName() + ending}, f, encode}
	}
	for _, g := range groups {
		served := g.Statics
		if g.Variable != nil {
			served, variable = []*Font{g.Variable}, append(variable, file("variable/", g.Variable, ".ttf", otf.EncodeTTF))
		}
		for _, f := range g.Statics {
			cff, trueType = append(cff, file("otf/", withCFFWeight(f), ".otf", otf.EncodeOTF)), append(trueType, file("ttf/", f, ".ttf", otf.EncodeTTF))
		}
		for _, f := range served {
			web = append(web, file(webFolder, f, ".woff2", otf.EncodeWOFF2))
		}
	}
	return slices.Concat(variable, cff, trueType, web)
}

// encode fills the outputs in, on all cores, and returns the fault of the first that it could not.
func encode(ctx context.Context, outputs []*output) diag.List {
	errs := make([]error, len(outputs))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, o := range slices.Backward(outputs) { // Compression takes longest, so it starts first.
		group.Go(func() error {
			defer func() {
				if cause := recover(); cause != nil {
					errs[i] = fmt.Errorf("internal error in glyphc: %v", cause)
				}
			}()
			if ctx.Err() == nil {
				o.Data, errs[i] = o.encode(o.font.Font)
			}
			return errs[i]
		})
	}
	if group.Wait() == nil {
		return nil
	}
	i := slices.IndexFunc(errs, func(err error) bool { return err != nil })
	return diag.List{diagnose.Errorf(outputs[i].font.Source, "in %s: %v", outputs[i].Name, errs[i])}
}
