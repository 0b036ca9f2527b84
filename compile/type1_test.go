package compile_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/glyphc/glyphc/compile"
)

func TestType1KeepsTheSourcesCodes(t *testing.T) {
	const source = `font_size 10pt#; font_coding_scheme "TeX text"; mode_setup;
		for c = 12, 60, 200: beginchar(c, 5pt#, 0, 0); endchar; endfor
		glyph "<" advance 500; endglyph; glyph "ÿ" advance 500; endglyph;`
	result, err := buildText(t, source, compile.Options{Formats: []compile.Format{compile.PFB}, Name: "other", Family: "A (b)"})
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"dup 12 /f_i put", "dup 60 /exclamdown put", "dup 200 /uniE0C8 put", "dup 255 /ydieresis put"} {
		if !strings.Contains(string(result.Files[0].Data), want) {
			t.Errorf("the encoding lacks %q", want)
		}
	}
	if got, want := result.Files[1].Name+": "+string(result.Files[1].Data), "other.map: test Ab-Regular <other.pfb\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNamesThatAMapFileCannotHold(t *testing.T) {
	for _, name := range []string{"a b", "a\nb", `a"b`, "<a", "%a"} {
		files := fstest.MapFS{name + ".glyph": {Data: []byte(`glyph "a" advance 1; endglyph;`)}}
		_, err := compile.Build(t.Context(), name+".glyph", compile.Options{FS: files, Formats: []compile.Format{compile.PFB}})
		if err == nil || !strings.Contains(err.Error(), "cannot hold the name") {
			t.Errorf("%q gives %v", name, err)
		}
	}
}

// runIn runs an outside program in a folder, and skips the test if it is not installed.
func runIn(t *testing.T, folder, program string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		t.Skipf("%s is not installed", program)
	}
	command := exec.Command(program, args...)
	command.Dir = folder
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", command, err, out)
	}
	return string(out)
}

func TestPdfTeXAndDvipsUseTheType1Font(t *testing.T) {
	t.Parallel()
	result, err := compile.Build(t.Context(), "cmr10.mf", compile.Options{FS: knuthFS{}, Formats: []compile.Format{compile.PFB}, Name: "ours"})
	if err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	paper := compile.File{Name: "paper.tex", Data: []byte(`\ifx\pdfmapfile\undefined\else
		\pdfmapfile{=ours.map}\input glyphtounicode \pdfgentounicode=1 \fi \nopagenumbers ?` + "`" + `An office?\bye`)}
	for _, file := range append(result.Files, paper) {
		if err := os.WriteFile(filepath.Join(folder, file.Name), file.Data, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	runIn(t, folder, "tex", "-halt-on-error", "paper")
	if out := runIn(t, folder, "dvips", "-u", "ours.map", "-o", "-", "paper"); !strings.Contains(out, "/FontName /CMRoman10-Regular") {
		t.Error("dvips does not embed the font")
	}
	runIn(t, folder, "pdftex", "-halt-on-error", "paper")
	if out := runIn(t, folder, "pdffonts", "paper.pdf"); !strings.Contains(out, "+CMRoman10-Regular") || !strings.Contains(out, "Type 1") {
		t.Errorf("pdffonts says:\n%s", out)
	}
	if strings.Contains(string(result.Files[0].Data), "/eacute") {
		t.Error("the font has a code for a letter that the source lacks")
	}
	if got := strings.TrimSpace(runIn(t, folder, "pdftotext", "-enc", "UTF-8", "paper.pdf", "-")); got != "¿An office?" {
		t.Errorf("the text is copied as %q", got)
	}
}
