package model

import (
	"cmp"
	"math"
	"slices"

	"github.com/glyphc/glyphc/compile/internal/classic"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/otf"
)

// addInfo takes each name and metric from the caller, or else the source's
// font_ statements, or else its axes or classic dimensions. Package otf has defaults for the rest.
func (a *assembler) addInfo() {
	said := a.design.Info
	family, style := Names(a.design)
	angle := 0.0
	if c := a.design.Classic; c != nil {
		if slant := classic.SlantOf(a.design); slant != 0 {
			angle = -math.Round(math.Atan(slant)*180/math.Pi*100) / 100
		}
		if height := c.Dimensions[classic.XHeight]; said.XHeight == nil && height > 0 {
			said.XHeight = &height
		}
		if _, _, generic := classic.Face(a.design); generic && a.Family == "" && said.Family == "" {
			a.warningf(a.File, "the family is called %q after the file, as other fonts will be too; name it with --family or font_identifier", family)
		}
		if len(a.accented) > 0 {
			top, bottom := a.classicLine()
			said.Ascender, said.Descender = cmp.Or(said.Ascender, &top), cmp.Or(said.Descender, &bottom)
		}
	}
	a.Font.Em = a.design.Em
	a.Font.Info = otf.Info{
		Family: cmp.Or(a.Family, family), Style: style,
		Version: said.Version, Copyright: said.Copyright, License: said.License, LicenseURL: said.LicenseURL,
		Designer: said.Designer, DesignerURL: said.DesignerURL, Manufacturer: said.Manufacturer,
		Vendor: said.Vendor, URL: said.URL, Description: said.Description, Date: a.Date,
		Weight:      min(max(a.saidOrAxis(said.Weight, "wght", 0), 0), maxWeight),
		Width:       max(a.saidOrAxis(said.Width, "wdth", 0), 0),
		ItalicAngle: a.saidOrAxis(said.ItalicAngle, "slnt", angle),
	}
	a.Font.Metrics = otf.Metrics{
		Ascender: length(said.Ascender), Descender: length(said.Descender), LineGap: length(said.LineGap),
		CapHeight: length(said.CapHeight), XHeight: length(said.XHeight),
		UnderlinePosition: length(said.UnderlinePosition), UnderlineThickness: length(said.UnderlineThickness),
	}
}

// Names returns the family and the style that a source states, or else that its file's name implies. The style may be empty.
func Names(font *design.Font) (family, style string) {
	family = font.Name
	if font.Classic != nil {
		family, style, _ = classic.Face(font)
	}
	return cmp.Or(font.Info.Family, family), cmp.Or(font.Info.Style, style)
}

const maxWeight = 1000

func length(said *float64) *otf.Value {
	if said == nil {
		return nil
	}
	return &otf.Value{Default: Round(*said)}
}

func (a *assembler) saidOrAxis(said *float64, tag string, otherwise float64) float64 {
	if said != nil {
		return *said
	}
	if i := slices.IndexFunc(a.design.Axes, func(axis design.Axis) bool { return axis.Tag == tag }); i >= 0 {
		return a.design.Axes[i].Value
	}
	return otherwise
}
