// https://learn.microsoft.com/typography/opentype/spec/name

package otf

import (
	"errors"
	"math"
	"strings"
	"unicode/utf16"

	"github.com/glyphc/glyphc/internal/stylename"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

// Name IDs that other tables refer to.
const (
	subfamilyID            = 2
	typographicSubfamilyID = 17
	variationsPrefixID     = 25
	firstCustomID          = 256
)

// names are the strings of the name table by ID. Empty ones are left out.
type names struct {
	texts  []string
	custom map[string]int
	// labelling has the names of the axes' values. It is nil if there is to be no STAT table.
	labelling *labelling
}

func (f *font) names() *names {
	s, info := f.style, f.source.Info
	texts := []string{
		0:  info.Copyright,
		1:  s.linkedFamily,
		2:  s.linkedName,
		3:  s.uniqueID(),
		4:  s.fullName,
		5:  "Version " + s.version,
		6:  s.postScriptName,
		8:  info.Manufacturer,
		9:  info.Designer,
		10: info.Description,
		11: info.URL,
		12: info.DesignerURL,
		13: info.License,
		14: info.LicenseURL,

		firstCustomID - 1: "",
	}
	if s.linkedFamily != s.family || s.linkedName != s.name {
		texts[16], texts[typographicSubfamilyID] = s.family, s.name
	}
	labelling := f.labelling()
	if len(f.space.axes) > 0 {
		// The PostScript names of other locations start with this, so it tells an italic from its roman.
		texts[variationsPrefixID] = stylename.Shorten(stylename.PostScriptWord(s.family + strings.Join(labelling.fixedWords(), "")))
	}
	return &names{texts, map[string]int{}, labelling}
}

func (s *style) uniqueID() string { return s.versionNumber() + ";" + s.vendor + ";" + s.postScriptName }

// styleID returns the ID of the style's whole name.
func (n *names) styleID() int {
	if n.texts[typographicSubfamilyID] != "" {
		return typographicSubfamilyID
	}
	return subfamilyID
}

// add returns an ID for a text of the font's own.
func (n *names) add(text string) int {
	id, ok := n.custom[text]
	if !ok {
		id = len(n.texts)
		n.custom[text], n.texts = id, append(n.texts, text)
	}
	return id
}

// table has records for Windows alone, which every system reads.
func (n *names) table() ([]byte, error) {
	const windows, unicodeBMP, english, recordSize = 3, 1, 0x409, 12
	var records, storage pack.Buffer
	offsets := map[string]int{}
	for id, text := range n.texts {
		if text == "" {
			continue
		}
		units := utf16.Encode([]rune(text))
		if _, stored := offsets[text]; !stored {
			offsets[text] = len(storage)
			for _, unit := range units {
				storage.U16(int(unit))
			}
		}
		records.U16(windows, unicodeBMP, english, id, 2*len(units), offsets[text])
	}
	if len(storage) > math.MaxUint16 || 6+len(records) > math.MaxUint16 {
		return nil, errors.New("the font's names, licence and other texts come to more than the 32767 characters that it can hold")
	}
	var b pack.Buffer
	b.U16(0, len(records)/recordSize, 6+len(records))
	return append(append(b, records...), storage...), nil
}
