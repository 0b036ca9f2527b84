package main

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"maps"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/go-text/typesetting/font"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/tools/internal/texlive"
)

// A glyph is "off" by the side of the largest square of pixels on which the
// font and mf disagree. Up to maxMatch it matches; beyond maxNear it is far off.
const (
	maxMatch = 2
	maxNear  = 6
	// maxAdvanceError is in font units.
	maxAdvanceError = 1
	// patience is for one font, both ours and mf's.
	patience = 2 * time.Minute
	// firstPrivate is where the encoding "private" puts code 0.
	firstPrivate = 0xE000
)

type judge struct {
	format          compile.Format
	tolerance       float64
	pictures, cache string
}

type verdict struct {
	err            error // why the font could not be judged
	glyphs, points int
	misses         []miss
}

type miss struct {
	code   int
	reason string
	far    bool
}

func (j *judge) judge(ctx context.Context, source string) verdict {
	if source == "" {
		return verdict{err: errors.New("not installed, nor in MFINPUTS")}
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	face, err := j.build(ctx, source)
	if err != nil {
		return verdict{err: err}
	}
	reference, err := j.reference(ctx, source)
	if err != nil {
		return verdict{err: err}
	}
	return j.compare(ctx, stem(source), face, reference)
}

func stem(source string) string { return strings.TrimSuffix(filepath.Base(source), ".mf") }

func (j *judge) build(ctx context.Context, source string) (compiled, error) {
	result, err := compile.Build(ctx, source, compile.Options{
		Formats: []compile.Format{j.format}, Encoding: "private", Em: texlive.Em, Tolerance: j.tolerance,
	})
	if err != nil {
		return compiled{}, err
	}
	if err := sanitize(ctx, result.Files[0]); err != nil {
		return compiled{}, err
	}
	return readCompiled(result.Files[0].Data)
}

// sanitize asks the OpenType Sanitizer, if it is installed, whether a font is valid.
func sanitize(ctx context.Context, file compile.File) error {
	program, err := exec.LookPath("ots-sanitize")
	if err != nil {
		return nil
	}
	folder, err := os.MkdirTemp("", "glyphc-conformance-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	path := filepath.Join(folder, file.Name)
	if err := os.WriteFile(path, file.Data, 0o666); err != nil {
		return err
	}
	if complaint, err := exec.CommandContext(ctx, program, path).CombinedOutput(); err != nil {
		return fmt.Errorf("ots-sanitize: %s", complaint)
	}
	return nil
}

func (j *judge) reference(ctx context.Context, source string) (*texlive.GF, error) {
	text, err := os.ReadFile(source)
	if err != nil {
		return nil, err
	}
	cached := filepath.Join(j.cache, fmt.Sprintf("%s-%.6x.gf", stem(source), sha256.Sum256(text)))
	if data, err := os.ReadFile(cached); j.cache != "" && err == nil {
		return texlive.ReadGF(data)
	}
	job, err := texlive.NewJob(ctx, source)
	if err != nil {
		return nil, err
	}
	defer job.Close()
	data, err := job.Draw(ctx)
	if err == nil && j.cache != "" {
		err = writeFile(cached, data)
	}
	if err != nil {
		return nil, err
	}
	return texlive.ReadGF(data)
}

func (j *judge) compare(ctx context.Context, name string, face compiled, reference *texlive.GF) verdict {
	v := verdict{glyphs: len(reference.Characters)}
	var s sheet
	for _, code := range slices.Sorted(maps.Keys(reference.Characters)) {
		theirs := reference.Characters[code]
		id, ok := face.NominalGlyph(rune(firstPrivate + code))
		if !ok {
			v.misses = append(v.misses, miss{code, "missing", true})
			continue
		}
		ours, _ := face.GlyphData(id).(font.GlyphOutline)
		v.points += face.points(id, ours.Segments)
		s.draw(theirs.Ink, ours.Segments)
		advance, width := float64(face.HorizontalAdvance(id)), max(theirs.Width, 0)*texlive.Em
		switch off := s.off(); {
		case off > maxMatch:
			v.misses = append(v.misses, miss{code, fmt.Sprint("off ", off), off > maxNear})
			if j.pictures != "" {
				v.err = errors.Join(v.err, writeFile(filepath.Join(j.pictures, fmt.Sprintf("%s-%d.png", name, code)), s.png()))
			}
		case math.Abs(advance-width) > maxAdvanceError:
			v.misses = append(v.misses, miss{code, fmt.Sprintf("advance %.0f, not %.1f", advance, width), true})
		}
	}
	return v
}

// writeFile makes the file's folder if need be, and renames the file into it
// once it is whole, so that an interrupted run leaves no damaged bitmaps in the cache.
func writeFile(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	partial := path + ".partial"
	if err := os.WriteFile(partial, data, 0o666); err != nil {
		return err
	}
	return os.Rename(partial, path)
}
