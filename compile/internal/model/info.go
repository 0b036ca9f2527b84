package model

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/compile/internal/classic"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/otf"
)

// addInfo takes each name and metric from the caller, or else the source's
// font_ statements, or else its axes or classic dimensions. Package otf has defaults for the rest.
func (a *assembler) addInfo() {
	said := a.design.Info
	family, style, angle := a.design.Name, "", 0.0
	if c := a.design.Classic; c != nil {
		family, style = classic.Name(a.design.Name, c.Dimensions[classic.Slant] != 0)
		if slant := c.Dimensions[classic.Slant]; slant != 0 {
			angle = -math.Round(math.Atan(slant)*180/math.Pi*100) / 100
		}
		if height := c.Dimensions[classic.XHeight]; said.XHeight == nil && height > 0 {
			said.XHeight = &height
		}
	}
	a.Font.Em = a.design.Em
	a.Font.Info = otf.Info{
		Family: cmp.Or(a.Family, said.Family, family), Style: cmp.Or(a.Style, a.styleAtLocation(cmp.Or(said.Style, style))),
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

// styleAtLocation names the place where the axes were set: as an instance does,
// or else by its values, so that two settings of one source can both be installed.
func (a *assembler) styleAtLocation(stated string) string {
	axes := a.design.Axes
	for _, instance := range a.design.Instances {
		elsewhere := func(axis design.Axis) bool {
			value, ok := instance.Location[axis.Tag]
			return ok && value != axis.Value || !ok && axis.Default != axis.Value
		}
		if !slices.ContainsFunc(axes, elsewhere) {
			return instance.Name
		}
	}
	moved := slices.ContainsFunc(axes, func(axis design.Axis) bool { return axis.Value != axis.Default })
	if stated != "" && (!moved || stated != "Regular" && stated != "Italic") {
		return stated
	}
	var words []string
	for _, axis := range axes {
		word, usual := usualWord(axis)
		if !usual && axis.Value != axis.Default {
			word = fmt.Sprintf("%s%v", axis.Tag, axis.Value)
		}
		words = append(words, word)
	}
	if stated == "Italic" && !slices.Contains(words, stated) {
		words = append(words, stated)
	}
	return strings.Join(strings.Fields(strings.Join(words, " ")), " ")
}

// usualWord returns OpenType's word for a value of a registered axis. The normal value has an empty one.
func usualWord(axis design.Axis) (string, bool) {
	word, ok := map[string]map[float64]string{
		"wght": {100: "Thin", 200: "ExtraLight", 300: "Light", 400: "", 500: "Medium", 600: "SemiBold", 700: "Bold", 800: "ExtraBold", 900: "Black"},
		"wdth": {
			50: "UltraCondensed", 62.5: "ExtraCondensed", 75: "Condensed", 87.5: "SemiCondensed", 100: "",
			112.5: "SemiExpanded", 125: "Expanded", 150: "ExtraExpanded", 200: "UltraExpanded",
		},
		"ital": {0: "", 1: "Italic"},
	}[axis.Tag][axis.Value]
	return word, ok
}
