package compile_test

import (
	"encoding/binary"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"modernc.org/knuth"

	"github.com/glyphc/glyphc/compile"
)

// knuthFS serves Computer Modern with no TeX installed.
type knuthFS struct{}

func (knuthFS) Open(name string) (fs.File, error) {
	return knuth.Assets.Open("fonts/cm/" + strings.TrimPrefix(filepath.Ext(name), ".") + "/" + name)
}

// A tfm is a TeX font metric file, as its 32-bit words.
type tfm struct {
	first                                 int
	infos, widths, steps, kerns, settings []uint32
}

func readTFM(t *testing.T, data []byte) tfm {
	var header struct{ File, Header, First, Last, Widths, Heights, Depths, Italics, Steps, Kerns, Recipes, Settings uint16 }
	at, err := binary.Decode(data, binary.BigEndian, &header)
	if err != nil {
		t.Fatal(err)
	}
	take := func(count uint16) []uint32 {
		words := make([]uint32, count)
		n, _ := binary.Decode(data[at:], binary.BigEndian, words)
		at += n
		return words
	}
	take(header.Header)
	m := tfm{first: int(header.First), infos: take(header.Last - header.First + 1), widths: take(header.Widths)}
	take(header.Heights + header.Depths + header.Italics)
	m.steps, m.kerns = take(header.Steps), take(header.Kerns)
	take(header.Recipes)
	m.settings = take(header.Settings)
	return m
}

func units(fixWord uint32) float64 { return float64(int32(fixWord)) * 1000 / (1 << 20) }

func (m tfm) width(code int) float64 { return units(m.widths[m.infos[code-m.first]>>24]) }

// step returns the ligature of a pair, or −1 and its kern.
func (m tfm) step(left, right int) (ligature int, kern float64) {
	const stop, hasProgram = 128, 1
	info := m.infos[left-m.first]
	if info>>8&3 != hasProgram {
		return -1, 0
	}
	at := info & 0xFF
	if m.steps[at]>>24 > stop {
		at = m.steps[at] & 0xFFFF
	}
	for ; ; at += 1 + m.steps[at]>>24 {
		switch step := m.steps[at]; {
		case int(step>>16&0xFF) == right && step&0x8000 != 0:
			return -1, units(m.kerns[step&0x7FFF])
		case int(step>>16&0xFF) == right:
			return int(step & 0xFF), 0
		case step>>24 >= stop:
			return -1, 0
		}
	}
}

// checkEveryPair takes a function that shapes lines of text as face.shape does.
func checkEveryPair(t *testing.T, m tfm, shape func(lines []string) []string) {
	const private = 0xE000
	var pairs [][2]int
	var lines []string
	for left := range m.infos {
		for right := range m.infos {
			if m.infos[left]>>24 != 0 && m.infos[right]>>24 != 0 {
				pairs = append(pairs, [2]int{m.first + left, m.first + right})
				lines = append(lines, fmt.Sprintf("%c%c", private+m.first+left, private+m.first+right))
			}
		}
	}
	shaped, ligatures, kerns := shape(lines), 0, 0
	for i, pair := range pairs {
		want := pair[:]
		ligature, kern := m.step(pair[0], pair[1])
		if ligature >= 0 {
			want, ligatures = []int{ligature}, ligatures+1
		} else if kern != 0 {
			kerns++
		}
		glyphs := strings.Split(strings.Trim(shaped[i], "[]"), "|")
		right := len(glyphs) == len(want)
		for k := 0; right && k < len(want); k, kern = k+1, 0 {
			name, digits, _ := strings.Cut(glyphs[k], "+")
			advance, _ := strconv.ParseFloat(digits, 64)
			right = name == fmt.Sprintf("uni%X", private+want[k]) && math.Abs(advance-m.width(want[k])-kern) <= 1
		}
		if !right {
			t.Fatalf("%v is shaped as %s; the TFM has %v, with a kern of %.1f", pair, shaped[i], want, kern)
		}
	}
	if ligatures == 0 || kerns == 0 {
		t.Errorf("the TFM has %d ligatures and %d kerns", ligatures, kerns)
	}
}

func TestComputerModernMetricsWithoutTeX(t *testing.T) {
	file, err := knuthFS{}.Open("cmr10.tfm")
	if err != nil {
		t.Fatal(err)
	}
	data, err := io.ReadAll(file)
	if err != nil {
		t.Fatal(err)
	}
	m := readTFM(t, data)
	result, err := compile.Build(t.Context(), "cmr10.mf", compile.Options{FS: knuthFS{}, Encoding: "private"})
	f := readFace(t, result, err)
	checkEveryPair(t, m, func(lines []string) []string {
		for i, line := range lines {
			lines[i] = f.shape(line)
		}
		return lines
	})
	if got, want := f.shape(" "), fmt.Sprintf("space+%.0f", units(m.settings[1])); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestClassicText(t *testing.T) {
	for name, c := range map[string]struct{ text, want string }{
		"cmr10":  {"office---$¿", "o f_f_i c e emdash dollar questiondown"},
		"cmti10": {"£''Γ", "sterling quotedblright Gamma"},
		"cmtt10": {"fi<\\>", "f i less backslash greater"},
	} {
		result, err := compile.Build(t.Context(), name+".mf", compile.Options{FS: knuthFS{}})
		names := strings.FieldsFunc(readFace(t, result, err).shape(c.text), func(r rune) bool { return strings.ContainsRune("+|0123456789", r) })
		if got := strings.Join(names, " "); got != c.want || len(result.Warnings) > 0 {
			t.Errorf("%s shapes %q as %s, want %s; warnings: %v", name, c.text, got, c.want, result.Warnings)
		}
	}
}

func TestAGlyphSourceExtendsAClassicFont(t *testing.T) {
	f := buildFace(t, `font_size 10pt#; font_coding_scheme "ASCII"; mode_setup;
		for c = "A", "V": beginchar(c, 5pt#, 0, 0); endchar; endfor
		ligtable "A": "V" kern -1pt#;
		glyph "V" advance 600; endglyph; glyph "é" advance 700; endglyph; kern "V" before "é" by -5;`, compile.Options{})
	if got, want := f.shape("AVé"), "A+400|V+595|eacute+700"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestInstalledFontsUnderHarfBuzz(t *testing.T) {
	if _, err := exec.LookPath("hb-shape"); err != nil {
		t.Skip("needs hb-shape")
	}
	for _, name := range []string{"cmr10", "cmti10", "ecrm1000", "wncyr10"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			path, _ := exec.Command("kpsewhich", name+".tfm").Output()
			metrics, err := os.ReadFile(strings.TrimSpace(string(path)))
			if err != nil {
				t.Skip("the font is not installed")
			}
			result, err := compile.Build(t.Context(), name, compile.Options{Encoding: "private"})
			fontFile := filepath.Join(t.TempDir(), name+".otf")
			if err := os.WriteFile(fontFile, readFace(t, result, err).data, 0o666); err != nil {
				t.Fatal(err)
			}
			checkEveryPair(t, readTFM(t, metrics), func(lines []string) []string {
				command := exec.Command("hb-shape", "--no-clusters", "--text-file=-", fontFile)
				command.Stdin = strings.NewReader(strings.Join(lines, "\n"))
				shaped, err := command.Output()
				if err != nil {
					t.Fatal(err)
				}
				return strings.Fields(string(shaped))
			})
		})
	}
}
