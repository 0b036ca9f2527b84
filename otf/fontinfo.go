// https://unifiedfontobject.org/versions/ufo3/fontinfo.plist/

package otf

import (
	"math"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/internal/stylename"
	"github.com/glyphc/glyphc/otf/internal/hint"
	"github.com/glyphc/glyphc/otf/internal/ufo"
	"github.com/glyphc/glyphc/otf/internal/varstore"
)

// fontInfo returns what the master at a location says of itself.
func (f *font) fontInfo(at interpolate.Location) ufo.Dict {
	s, m, info := f.styleAt(at), f.metrics, f.source.Info
	length := func(v varstore.Value) ufo.Integer { return ufo.Integer(m.store.At(v, at)) }
	thousandths := int(math.Round(s.revision * 1000))
	above, below := f.clipHeights()
	d := ufo.Dict{
		"familyName":                  ufo.String(s.family),
		"styleName":                   ufo.String(s.name),
		"styleMapFamilyName":          ufo.String(s.linkedFamily),
		"styleMapStyleName":           ufo.String(strings.ToLower(s.linkedName)),
		"postscriptFontName":          ufo.String(s.postScriptName),
		"versionMajor":                ufo.Integer(thousandths / 1000),
		"versionMinor":                ufo.Integer(thousandths % 1000),
		"copyright":                   ufo.String(info.Copyright),
		"openTypeNameDescription":     ufo.String(info.Description),
		"openTypeNameDesigner":        ufo.String(info.Designer),
		"openTypeNameDesignerURL":     ufo.String(info.DesignerURL),
		"openTypeNameLicense":         ufo.String(info.License),
		"openTypeNameLicenseURL":      ufo.String(info.LicenseURL),
		"openTypeNameManufacturer":    ufo.String(info.Manufacturer),
		"openTypeNameManufacturerURL": ufo.String(info.URL),
		"openTypeHeadCreated":         ufo.String(s.date.Format("2006/01/02 15:04:05")),

		"unitsPerEm":                   ufo.Integer(f.source.Em),
		"italicAngle":                  ufo.Real(s.italicAngle),
		"ascender":                     length(m.ascender),
		"descender":                    length(m.descender),
		"capHeight":                    length(m.capHeight),
		"xHeight":                      length(m.xHeight),
		"openTypeHheaAscender":         length(m.ascender),
		"openTypeHheaDescender":        length(m.descender),
		"openTypeHheaLineGap":          length(m.lineGap),
		"openTypeOS2TypoAscender":      length(m.ascender),
		"openTypeOS2TypoDescender":     length(m.descender),
		"openTypeOS2TypoLineGap":       length(m.lineGap),
		"openTypeOS2WinAscent":         ufo.Integer(above),
		"openTypeOS2WinDescent":        ufo.Integer(below),
		"postscriptUnderlinePosition":  length(m.underlinePosition) - length(m.underlineThickness)/2, // the middle of the stroke
		"postscriptUnderlineThickness": length(m.underlineThickness),

		"openTypeOS2Selection":   ufo.Integers(useTypoMetrics),
		"openTypeOS2Type":        ufo.Integers(),
		"openTypeOS2VendorID":    ufo.String(s.vendor),
		"openTypeOS2WeightClass": ufo.Integer(math.Round(s.weight)),
		"openTypeOS2WidthClass":  ufo.Integer(s.widthClass()),
		"openTypeOS2Panose":      ufo.Integers(f.panose()...),
		"postscriptIsFixedPitch": ufo.Bool(f.fixedPitch()),
	}
	if !slices.Equal(at, f.space.origin) {
		d["styleName"] = ufo.String(f.space.describe(at, " "))
		for _, key := range []string{"styleMapFamilyName", "styleMapStyleName", "postscriptFontName"} {
			delete(d, key)
		}
	}
	if f.cubic && len(f.space.axes) == 0 {
		hints := f.hints()
		d["postscriptBlueValues"], d["postscriptOtherBlues"] = ufo.Integers(hints.BlueValues()...), ufo.Integers(hints.OtherBlues()...)
		d["postscriptBlueScale"] = ufo.Real(hints.BlueScale())
		d["postscriptStemSnapH"], d["postscriptStemSnapV"] = stemSnap(hints.Horizontal), stemSnap(hints.Vertical)
	}
	return d
}

// styleAt returns the style with the weight, the width and the angle of a location.
func (f *font) styleAt(at interpolate.Location) style {
	s := f.style
	for i, a := range f.space.axes {
		switch v := f.space.userValue(i, at[i]); a.Tag {
		case stylename.Weight:
			s.weight = min(max(v, 1), maxWeight)
		case stylename.Width:
			s.width = v
		case stylename.Slant:
			s.italicAngle = min(max(v, -steepestSlant), steepestSlant)
		}
	}
	return s
}

// stemSnap puts the standard width first, where compilers look for it.
func stemSnap(w hint.Widths) ufo.Array {
	widths := slices.Clone(w.Snap)
	if i := slices.Index(widths, w.Standard); i > 0 {
		widths = slices.Insert(slices.Delete(widths, i, i+1), 0, w.Standard)
	}
	return ufo.Integers(widths...)
}
