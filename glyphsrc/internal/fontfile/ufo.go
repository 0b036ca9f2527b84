package fontfile

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/glyphc/glyphc/glyphsrc/internal/xmltree"
	"github.com/glyphc/glyphc/outline/ink"
)

// maxComponentDepth is far more than the three or four levels of a real font.
const maxComponentDepth = 64

// A ufo is the default layer of a UFO: https://unifiedfontobject.org/versions/ufo3/.
// Its glyphs are read when they are asked for.
type ufo struct {
	path  string
	read  func(name string) ([]byte, error)
	em    float64
	files map[string]string // by glyph name

	mutex    sync.Mutex
	glifs    map[string]*glif
	windings map[string]ink.Picture
	// names gives the glyph of each character. It needs every glyph's file, so it is made last.
	names map[rune]string
}

// UFO reads the font in a folder. read returns a file, given its path inside the folder.
func UFO(folder string, read func(name string) ([]byte, error)) (Font, error) {
	u := &ufo{path: folder, read: read, em: 1000, glifs: map[string]*glif{}, windings: map[string]ink.Picture{}}
	meta, err := u.dictionary("metainfo.plist")
	if err != nil {
		return nil, err
	}
	// Version 1 differs from 2 only in what is not read here.
	if version := meta["formatVersion"]; !slices.Contains([]string{"1", "2", "3"}, version) {
		return nil, fmt.Errorf("%s is a UFO of version %.20q, and only versions up to 3 are known", folder, version)
	}
	info, err := u.dictionary("fontinfo.plist")
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	if text, given := info["unitsPerEm"]; given {
		if u.em, err = strconv.ParseFloat(text, 64); err != nil || !(u.em >= 1 && u.em <= maxCoordinate) {
			return nil, fmt.Errorf("%s/fontinfo.plist: unitsPerEm cannot be %.20q", folder, text)
		}
	}
	if u.files, err = u.dictionary("glyphs/contents.plist"); err != nil {
		return nil, err
	}
	return u, nil
}

// parse reads one of the font's XML files, and gives its faults their file.
func (u *ufo) parse(name string, interpret func(root *xmltree.Element) error) error {
	data, err := u.read(name)
	if err != nil {
		return err
	}
	root, err := xmltree.Parse(data)
	if err == nil {
		err = interpret(root)
	}
	return xmltree.InFile(path.Join(u.path, name), err)
}

// dictionary returns the strings and numbers at the top of a property list.
func (u *ufo) dictionary(name string) (map[string]string, error) {
	values := map[string]string{}
	return values, u.parse(name, func(root *xmltree.Element) error {
		if root.Local != "plist" || len(root.Children) != 1 || root.Children[0].Local != "dict" {
			return root.Errorf("this is not a property list with one dictionary")
		}
		for entry := range slices.Chunk(root.Children[0].Children, 2) {
			if len(entry) != 2 || entry[0].Local != "key" || entry[1].Local == "key" {
				return entry[0].Errorf("a key and its value are expected here")
			}
			values[string(entry[0].Text)] = strings.TrimSpace(string(entry[1].Text))
		}
		return nil
	})
}

func (u *ufo) Axes() []string { return nil }

func (u *ufo) Glyph(key string, _ map[string]float64) (Glyph, error) {
	u.mutex.Lock()
	defer u.mutex.Unlock()
	name, err := u.nameOf(key)
	if err != nil {
		return Glyph{}, err
	}
	windings, err := u.drawn(name, 0)
	if err != nil {
		return Glyph{}, err
	}
	return Glyph{nonZero(windings), u.glifs[name].advance, u.em}, nil
}

func (u *ufo) nameOf(key string) (string, error) {
	_, named := u.files[key]
	r, isCharacter := character(key)
	if named && isCharacter {
		// The glyph named "A" is nearly always that letter, which spares reading all the others.
		g, err := u.glif(key)
		if err != nil || slices.Contains(g.characters, r) {
			return key, err
		}
	}
	if isCharacter {
		if err := u.readCharacters(); err != nil {
			return "", err
		}
		if name, ok := u.names[r]; ok {
			return name, nil
		}
	}
	if !named {
		return "", noGlyph(u.path, key, slices.Sorted(maps.Keys(u.files)))
	}
	return key, nil
}

func (u *ufo) readCharacters() error {
	if u.names != nil {
		return nil
	}
	names := map[rune]string{}
	for _, name := range slices.Sorted(maps.Keys(u.files)) {
		g, err := u.glif(name)
		if err != nil {
			return err
		}
		for _, r := range g.characters {
			if _, taken := names[r]; !taken {
				names[r] = name
			}
		}
	}
	u.names = names
	return nil
}

func (u *ufo) glif(name string) (*glif, error) {
	if g := u.glifs[name]; g != nil {
		return g, nil
	}
	file := u.files[name]
	if strings.ContainsAny(file, `/\`) {
		return nil, fmt.Errorf("%s/glyphs/contents.plist: %.60q is not the name of a file in that folder", u.path, file)
	}
	g := &glif{file: path.Join(u.path, "glyphs", file)}
	if err := u.parse("glyphs/"+file, g.read); err != nil {
		return nil, err
	}
	u.glifs[name] = g
	return g, nil
}

// drawn returns the winding numbers of a glyph and its components. Mirroring a
// component leaves their signs alone, as a font compiler reverses its contours.
func (u *ufo) drawn(name string, depth int) (ink.Picture, error) {
	if windings, ok := u.windings[name]; ok {
		return windings, nil
	}
	g, err := u.glif(name)
	if err != nil {
		return ink.Picture{}, err
	}
	windings := g.windings
	for _, c := range g.components {
		if _, ok := u.files[c.base]; !ok {
			return windings, fmt.Errorf("%s:%d: the component %.60q is not in the font", g.file, c.line, c.base)
		}
		if depth == maxComponentDepth {
			return windings, fmt.Errorf("%s:%d: the component %.60q holds itself, or lies too deep", g.file, c.line, c.base)
		}
		part, err := u.drawn(c.base, depth+1)
		if err != nil {
			return windings, err
		}
		windings = windings.Plus(part.Transformed(c.transform))
	}
	u.windings[name] = windings
	return windings, nil
}
