package compile

import (
	"fmt"
	"path"
	"strings"
	"unicode"

	"github.com/glyphc/glyphc/compile/internal/draw"
	"github.com/glyphc/glyphc/compile/internal/model"
	"github.com/glyphc/glyphc/internal/diagnose"
	"github.com/glyphc/glyphc/otf"
)

// encodeType1 returns NAME.pfb, and NAME.map, which tells pdfTeX and dvips to use it in place of the source's bitmaps.
func (j *job) encodeType1(m *model.Model, name string) ([]File, error) {
	tfm := j.texName(name)
	for _, word := range []string{tfm, name} {
		if !fitsMapFile(word) {
			return nil, fmt.Errorf("a map file for pdfTeX and dvips cannot hold the name %q: rename the file, with no blanks, quotes or brackets", word)
		}
	}
	glyphs := m.Font
	if glyphs.Subset == nil { // A subset has chosen its own letters.
		glyphs = m.WithoutAccented()
	}
	font, err := otf.EncodeType1(draw.WithoutOverlaps(glyphs), m.Codes())
	if err != nil {
		return nil, err
	}
	if j.DesignSize != 0 {
		j.note(diagnose.Warningf(j.wholeFile(), "TeX scales a Type 1 font by the design size in its .tfm file: unless that is %v points too, leave out --design-size", j.DesignSize))
	}
	if j.Bearings != nil {
		j.note(diagnose.Warningf(j.wholeFile(), "TeX spaces a Type 1 font by the widths in its .tfm file, which --bearings does not change"))
	}
	line := fmt.Sprintf("%s %s <%s.pfb\n", tfm, font.FontName, name)
	return []File{{name + ".pfb", font.PFB}, {name + ".map", []byte(line)}}, nil
}

// texName returns what TeX calls the font whose files have the given name: mf names the metrics after the source.
func (j *job) texName(name string) string {
	if j.Instances {
		return name
	}
	base := path.Base(j.main.Path)
	return strings.TrimSuffix(base, path.Ext(base))
}

// fitsMapFile reports whether a word would be read as one name. A map file has no
// way to quote one, and takes a line that starts with certain marks for a comment.
func fitsMapFile(word string) bool {
	return word != "" && strings.IndexAny(word, "%#;*") != 0 && !strings.ContainsFunc(word, func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || strings.ContainsRune(`"<>[]`, r)
	})
}
