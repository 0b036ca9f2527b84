package ufo

import (
	"slices"
	"strconv"
	"strings"
)

// A Font is one UFO.
type Font struct {
	Info, Lib, Groups, Kerning Dict
	Features                   string
	Glyphs                     []Glyph
	// Layers are beside the default one, which holds Glyphs.
	Layers []Layer
}

// A Layer holds other drawings of some glyphs.
type Layer struct {
	Name   string
	Glyphs []Glyph
}

// AddTo puts the font's files under a folder.
func (f *Font) AddTo(files map[string][]byte, folder string) {
	add := func(name string, data []byte) { files[folder+"/"+name] = data }
	add("metainfo.plist", Plist(Dict{"creator": String("com.github.glyphc"), "formatVersion": Integer(3)}))
	for name, d := range map[string]Dict{"fontinfo": f.Info, "lib": f.Lib, "groups": f.Groups, "kerning": f.Kerning} {
		if len(d) > 0 {
			add(name+".plist", Plist(d))
		}
	}
	add("features.fea", []byte(f.Features))

	var layers Array
	addLayer := func(name, folder string, glyphs []Glyph) {
		layers = append(layers, Array{String(name), String(folder)})
		contents, taken := Dict{}, FileNames{}
		for _, g := range glyphs {
			file := taken.Add(g.Name) + ".glif"
			contents[g.Name] = String(file)
			add(folder+"/"+file, g.glif())
		}
		add(folder+"/contents.plist", Plist(contents))
	}
	addLayer("public.default", "glyphs", f.Glyphs)
	taken := FileNames{}
	for _, l := range f.Layers {
		addLayer(l.Name, "glyphs."+taken.Add(l.Name), l.Glyphs)
	}
	add("layercontents.plist", Plist(layers))
}

// FileNames are the names taken in one folder, in lower case.
type FileNames map[string]bool

// Add returns a name for a file that every system allows, and that is new even
// where case is ignored. As the UFO convention has it, "_" follows each capital.
func (taken FileNames) Add(name string) string {
	const maxLength = 200 // leaves room for a number and an ending
	var b strings.Builder
	for i, r := range name {
		switch {
		case b.Len() >= maxLength:
		case 'A' <= r && r <= 'Z':
			b.WriteString(string(r) + "_")
		case 'a' <= r && r <= 'z' || '0' <= r && r <= '9' || r == '-' || r == '.' && i > 0:
			b.WriteRune(r)
		default:
			b.WriteByte('_')
		}
	}
	parts := strings.Split(b.String(), ".")
	for i, part := range parts {
		if isDevice(part) {
			parts[i] = "_" + part
		}
	}
	stem := strings.Join(parts, ".")
	file := stem
	for n := 1; taken[strings.ToLower(file)]; n++ {
		file = stem + strconv.Itoa(n)
	}
	taken[strings.ToLower(file)] = true
	return file
}

// isDevice reports whether Windows keeps a name for a device.
func isDevice(name string) bool {
	numbered := len(name) == 4 && '0' <= name[3] && name[3] <= '9' && (name[:3] == "com" || name[:3] == "lpt")
	return numbered || slices.Contains([]string{"con", "prn", "aux", "nul"}, name)
}
