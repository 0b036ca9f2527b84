package compile

import (
	"maps"
	"slices"

	"github.com/glyphc/glyphc/compile/internal/draw"
	"github.com/glyphc/glyphc/compile/internal/model"
	"github.com/glyphc/glyphc/otf"
)

// encode writes a finished font in each format.
func (j *job) encode(m *model.Model, formats []Format, name string) ([]File, error) {
	font := &m.Font
	encoders := map[Format]func(*otf.Font) ([]byte, error){OTF: otf.EncodeOTF, TTF: otf.EncodeTTF, WOFF2: otf.EncodeWOFF2}
	var files []File
	for _, format := range formats {
		if format == PFB {
			pair, err := j.encodeType1(m, name)
			if err != nil {
				return nil, err
			}
			files = append(files, pair...)
			continue
		}
		if format == UFO {
			// A designer wants the components, overlapping or not.
			folder, err := otf.EncodeUFO(font, name)
			if err != nil {
				return nil, err
			}
			for _, path := range slices.Sorted(maps.Keys(folder)) {
				files = append(files, File{path, folder[path]})
			}
			continue
		}
		data, err := encoders[format](draw.WithoutOverlaps(*font))
		if err != nil {
			return nil, err
		}
		files = append(files, File{name + "." + string(format), data})
	}
	return files, nil
}
