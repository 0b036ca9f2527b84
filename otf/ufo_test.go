package otf_test

import (
	"bytes"
	"encoding/xml"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/otf"
)

func ufoFiles(t *testing.T, f *otf.Font) map[string][]byte {
	t.Helper()
	files, err := otf.EncodeUFO(f, "test")
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestUFOFileNamesAreSafeAndDistinct(t *testing.T) {
	f := plainFont("A a a_ A_ con aux.alt ../x contents " + strings.Repeat("W", 300))
	seen := map[string]bool{}
	for name := range ufoFiles(t, f) {
		stem, _, _ := strings.Cut(path.Base(name), ".")
		if !fs.ValidPath(name) || seen[strings.ToLower(name)] || len(path.Base(name)) > 255 || stem == "con" || stem == "aux" {
			t.Errorf("a file is called %q", name)
		}
		if path.Ext(name) == ".glif" {
			seen[strings.ToLower(name)] = true
		}
	}
	if len(seen) != len(f.Glyphs)+1 {
		t.Errorf("there are %d glifs", len(seen))
	}
}

func TestUFOTextStaysText(t *testing.T) {
	f := richFont()
	var texts []string
	for name, data := range ufoFiles(t, f) {
		for d := xml.NewDecoder(bytes.NewReader(data)); path.Ext(name) != ".fea"; {
			token, err := d.Token()
			if err == io.EOF {
				break
			} else if err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			if text, ok := token.(xml.CharData); ok {
				texts = append(texts, string(text))
			}
		}
	}
	if !slices.Contains(texts, f.Family) || !slices.Contains(texts, f.Copyright) {
		t.Error("the family or the copyright did not survive")
	}
	f.Substitutions[0].Feature = "a;}#"
	if _, err := otf.EncodeUFO(f, "test"); err == nil {
		t.Error("punctuation passed for a feature's name")
	}
}

func TestUFOMarksSmoothPoints(t *testing.T) {
	files := ufoFiles(t, richFont())
	for name, want := range map[string]int{"o": 4, "A_": 0} {
		if got := bytes.Count(files["test.ufo/glyphs/"+name+".glif"], []byte(`smooth="yes"`)); got != want {
			t.Errorf("%s has %d smooth points, not %d", name, got, want)
		}
	}
}

func TestAMasterOfFewGlyphsIsALayer(t *testing.T) {
	files := ufoFiles(t, variableFont())
	for _, name := range []string{"test.designspace", "test-wght900.ufo/glyphs/A_.glif", "test.ufo/glyphs.wght_650/i.glif"} {
		if files[name] == nil {
			t.Errorf("there is no %s", name)
		}
	}
	if files["test.ufo/glyphs.wght_650/A_.glif"] != nil {
		t.Error("the layer has a glyph with no master there")
	}
}
