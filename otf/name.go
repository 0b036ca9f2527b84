// https://learn.microsoft.com/typography/opentype/spec/name

package otf

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"
	"unicode/utf16"

	"github.com/glyphc/glyphc/internal/stylename"
	"github.com/glyphc/glyphc/otf/internal/fea"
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
	// given are the records of feature texts, which replace the font's own. taken marks their IDs.
	given []fea.Name
	taken map[int]bool
	// labelling has the names of the axes' values. It is nil if there is to be no STAT table.
	labelling *labelling
}

func (f *font) names(given []fea.Name) *names {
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
	taken := map[int]bool{}
	for _, record := range given {
		taken[record.ID] = true
	}
	return &names{texts, map[string]int{}, given, taken, labelling}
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
		for n.taken[len(n.texts)] {
			n.texts = append(n.texts, "")
		}
		id = len(n.texts)
		n.custom[text], n.texts = id, append(n.texts, text)
	}
	return id
}

// table has the font's own names for Windows alone, which every system reads.
func (n *names) table() ([]byte, error) {
	const windows, unicodeBMP, english, recordSize = 3, 1, 0x409, 12
	var all []fea.Name
	for id, text := range n.texts {
		var units pack.Buffer
		for _, unit := range utf16.Encode([]rune(text)) {
			units.U16(int(unit))
		}
		if text != "" {
			all = append(all, fea.Name{Platform: windows, Encoding: unicodeBMP, Language: english, ID: id, Text: string(units)})
		}
	}
	all = append(all, n.given...)
	slices.Reverse(all) // Of equal records, the first is kept.
	order := func(a, b fea.Name) int {
		return cmp.Or(a.Platform-b.Platform, a.Encoding-b.Encoding, a.Language-b.Language, a.ID-b.ID)
	}
	slices.SortStableFunc(all, order)
	var records, storage pack.Buffer
	offsets := map[string]int{}
	for _, r := range slices.CompactFunc(all, func(a, b fea.Name) bool { return order(a, b) == 0 }) {
		if _, stored := offsets[r.Text]; !stored {
			offsets[r.Text], storage = len(storage), append(storage, r.Text...)
		}
		records.U16(r.Platform, r.Encoding, r.Language, r.ID, len(r.Text), offsets[r.Text])
	}
	if len(storage) > math.MaxUint16 || 6+len(records) > math.MaxUint16 {
		return nil, errors.New("the font's names, licence and other texts come to more than the 32767 characters that it can hold")
	}
	var b pack.Buffer
	b.U16(0, len(records)/recordSize, 6+len(records))
	return append(append(b, records...), storage...), nil
}
