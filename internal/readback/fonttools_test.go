package readback_test

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"hash/crc32"
	"maps"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/internal/readback/readbacktest"
)

var moreFonts = flag.String("fonts", "", "a pattern of more font files to read with fontTools too")

type fact struct {
	Text    string
	Numbers []float64
}

// A sample says what to measure in a font. Its tables of names and rules are compared whole.
type sample struct {
	Path      string              `json:"path"`
	Locations []readback.Location `json:"locations"`
	Glyphs    []int               `json:"glyphs"`
}

func newSample(path string, font *readback.Font) sample {
	const glyphs = 16
	s := sample{Path: path, Locations: []readback.Location{nil}}
	for id := 0; id < len(font.Glyphs); id += 1 + len(font.Glyphs)/glyphs {
		s.Glyphs = append(s.Glyphs, id)
	}
	for _, share := range []float64{0.137, 0.81, 1} {
		location := readback.Location{}
		for _, axis := range font.Axes {
			location[axis.Tag] = axis.Min + share*(axis.Max-axis.Min)
		}
		if len(location) > 0 {
			s.Locations = append(s.Locations, location)
		}
	}
	return s
}

// facts mirrors testdata/facts.py.
type facts map[string]fact

func (f facts) numbers(key string, numbers ...float64) { f[key] = fact{Numbers: numbers} }

func (f facts) words(key string, words ...string) { f[key] = fact{Text: strings.Join(words, " ")} }

func (f facts) addFont(font *readback.Font) {
	f.words("family", font.Family)
	f.words("style", font.Style)
	f.words("version", font.Version)
	f.numbers("em", font.Em)
	f.numbers("glyphs", float64(len(font.Glyphs)))
	var names, characters []string
	ids := map[rune]int{}
	for id, glyph := range font.Glyphs {
		names = append(names, glyph.Name)
		for _, r := range glyph.Runes {
			ids[r] = id
		}
	}
	for _, r := range slices.Sorted(maps.Keys(ids)) {
		characters = append(characters, fmt.Sprintf("%X:%d", r, ids[r]))
	}
	f.words("names", names...)
	f.words("characters", characters...)
	for i, axis := range font.Axes {
		f.numbers(fmt.Sprint("axis ", i, " ", axis.Tag, " ", axis.Name), axis.Min, axis.Default, axis.Max)
	}
	for i, instance := range font.Instances {
		var values []float64
		for _, axis := range font.Axes {
			values = append(values, instance.Location[axis.Tag])
		}
		f.numbers(fmt.Sprint("instance ", i, " ", instance.Name), values...)
	}
}

func (f facts) addLayout(font *readback.Font) {
	var systems []string
	for _, system := range font.LanguageSystems() {
		systems = append(systems, system.Script+"/"+system.Language)
	}
	f.words("language systems", slices.Sorted(slices.Values(systems))...)
	for _, feature := range font.Features() {
		f.words("feature "+feature.Tag, feature.Name)
	}
	for table, lookups := range map[string][]readback.Lookup{"GSUB": font.Lookups().Substitution, "GPOS": font.Lookups().Positioning} {
		for i, lookup := range lookups {
			var uses []string
			for _, use := range lookup.Uses {
				uses = append(uses, use.Feature+"/"+use.Script+"/"+use.Language)
			}
			f.words(fmt.Sprint(table, " ", i, " uses"), slices.Compact(slices.Sorted(slices.Values(uses)))...)
			sum := 0.0
			for _, rule := range lookup.Rules {
				sum += float64(checksum(rule))
			}
			f.numbers(fmt.Sprint(table, " ", i, " rules"), float64(len(lookup.Rules)), sum)
		}
	}
}

func checksum(rule readback.Rule) uint32 {
	var words []string
	for _, set := range rule.Sequence {
		sum := 0
		for _, id := range set {
			sum += id
		}
		words = append(words, fmt.Sprint(len(set), ":", sum))
	}
	for _, id := range rule.Output {
		words = append(words, fmt.Sprint(">", id))
	}
	for _, call := range rule.Calls {
		words = append(words, fmt.Sprint(call.Place, "@", call.Lookup))
	}
	return crc32.ChecksumIEEE([]byte(strings.Join(words, " ")))
}

func (f facts) addFace(key string, face *readback.Face, glyphs []int) {
	f.numbers(key+" metrics", face.Ascender, face.Descender, face.LineGap, face.CapHeight, face.XHeight)
	kerning := face.Kerning()
	for _, id := range glyphs {
		key, contours := fmt.Sprint(key, " glyph ", id), face.Outline(id)
		box := measure.Bounds(contours)
		if box.Empty() {
			box.Min.X, box.Min.Y, box.Max.X, box.Max.Y = 0, 0, 0, 0
		}
		area, _ := measure.AreaAndLength(contours)
		f.numbers(key+" measures", face.Advance(id), box.Min.X, box.Min.Y, box.Max.X, box.Max.Y, 1000*math.Abs(area)/face.Em/face.Em)
		var kerns, marks []float64
		amounts, origins := kerning.After(id), face.Attachments(id)
		for _, right := range slices.Sorted(maps.Keys(amounts)) {
			kerns = append(kerns, float64(right), amounts[right])
		}
		for _, mark := range slices.Sorted(maps.Keys(origins)) {
			marks = append(marks, float64(mark), origins[mark].X, origins[mark].Y)
		}
		f.numbers(key+" kerning", kerns...)
		f.numbers(key+" marks", marks...)
	}
}

func TestOurFontsAgreeWithFontTools(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	var paths []string
	for source, formats := range map[string][]compile.Format{
		"testdata/optical.glyph":              {compile.TTF, compile.WOFF2},
		"../../samples/dial.glyph":            {compile.TTF},
		"../../samples/variable/switch.glyph": {compile.TTF},
		"../../samples/ring.glyph":            {compile.OTF},
	} {
		result, err := compile.Build(t.Context(), source, compile.Options{Formats: formats})
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range result.Files {
			paths = append(paths, filepath.Join(folder, file.Name))
			if err := os.WriteFile(filepath.Join(folder, file.Name), file.Data, 0o666); err != nil {
				t.Fatal(err)
			}
		}
	}
	wantFontToolsFacts(t, paths)
}

func TestOtherFontsAgreeWithFontTools(t *testing.T) {
	t.Parallel()
	paths, _ := filepath.Glob(*moreFonts)
	if len(paths) == 0 {
		for _, name := range []string{"Inter.var.ttf", "NotoSansArabic-Regular.ttf", "NotoSansDevanagari-Regular.ttf", "Cantarell-Regular.otf"} {
			paths = append(paths, readbacktest.Path(t, name))
		}
	}
	wantFontToolsFacts(t, paths)
}

func wantFontToolsFacts(t *testing.T, paths []string) {
	const python = "/usr/bin/python3"
	if exec.Command(python, "-c", "import fontTools, brotli").Run() != nil {
		t.Skip("Python with fontTools and brotli is not installed")
	}
	var samples, complaints bytes.Buffer
	var ours []facts
	for _, path := range paths {
		font := readbacktest.File(t, path)
		s, got := newSample(path, font), facts{}
		got.addFont(font)
		got.addLayout(font)
		for i, location := range s.Locations {
			got.addFace(fmt.Sprint("location ", i), font.At(location), s.Glyphs)
		}
		ours = append(ours, got)
		json.NewEncoder(&samples).Encode(s)
	}
	command := exec.Command(python, "testdata/facts.py")
	command.Stdin, command.Stderr = &samples, &complaints
	output, err := command.Output()
	if err != nil {
		t.Fatalf("%v\n%s", err, &complaints)
	}
	theirs := json.NewDecoder(bytes.NewReader(output))
	for i, got := range ours {
		var want facts
		if err := theirs.Decode(&want); err != nil {
			t.Fatal(err)
		}
		// Each reader makes up its own names for a font that has none.
		if _, named := want["names"]; !named {
			delete(got, "names")
		}
		// One reader may round what the other does not, or move a composite by a unit to meet its side bearing.
		const rounding = 1
		if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0, rounding), cmpopts.EquateEmpty()); diff != "" {
			t.Errorf("%s (-fontTools +readback):\n%.3000s", filepath.Base(paths[i]), diff)
		}
	}
}
