package locate

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

func TestSearchPathsExpandAsKpathseaDoes(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the cases are parted by colons")
	}
	variables := map[string]string{"A": "a", "BOTH": "{$A,b}", "LIST": "p:q", "LOOP": "x$LOOP"}
	for name, value := range variables {
		t.Setenv(name, value)
	}
	for text, want := range map[string]string{
		"x{a,b}{1,2}":      "[xa1 xb1 xa2 xb2] []",
		"{a,b{c,d},}e//:f": "[ae// bce// bde// e// f] []",
		"a,b:{c:d}e":       "[a,b ce de] []",
		"$A/x:${A}y:$LIST": "[a/x ay p q] []",
		"$BOTH/fonts//":    "[a/fonts// b/fonts//] []",
		"$UNSET//:$LOOP":   "[$UNSET// x$LOOP] []",
		"a{b:c}}":          "[ab} ac}] []",
		"a{b":              "[a{b] []",
		":a::b":            "[] [a b]",
		"a::b":             "[a] [b]",
		"a::b:":            "[a b] []",
	} {
		got := parseSearchPath(text, func(name string) string { return variables[name] })
		if fmt.Sprint(got.before, got.after) != want {
			t.Errorf("%s gives %v, want %s", text, got, want)
		}
	}
	if _, err := exec.LookPath("kpsewhich"); err != nil {
		return
	}
	for _, text := range []string{"x{a,b}{1,2}", "{a,b{c,d},}e:f", "$BOTH/x:${A}y:$LIST", "$TEXMFDIST/fonts"} {
		want := askKpsewhich("kpsewhich", "-expand-braces="+text)
		if got := strings.Join(parseSearchPath(text, texVariable).before, ":"); got != want {
			t.Errorf("%s gives %s, and kpsewhich %s", text, got, want)
		}
	}
}

func TestTheUsersCopyBeatsTeXs(t *testing.T) {
	const tex = "tex/fonts/source/"
	root := onDisk(t, "work/w.mf inc/w.mf inc/i.mf env/i.mf env/e.mf last/own.mf last/l.mf inc/lib.glyph inc/part.mf work/part.mf "+
		tex+"a/own.mf "+tex+"x/x10.mf "+tex+"x/w.mf "+tex+"x/i.mf "+tex+"x/e.mf "+tex+"x/own.mf")
	t.Setenv("TEXMFDIST", filepath.Join(root, "tex"))
	t.Setenv("MFINPUTS", "$HOME/{none,env}::$HOME/last")
	for _, name := range []string{"x10", root + "/" + tex + "x/x10.mf"} {
		search := Host([]string{"../inc"}, roomy).NewSearch()
		main, err := search.Main(name)
		if err != nil {
			t.Fatal(err)
		}
		for input, want := range map[string]string{"w": "work/w.mf", "i": "inc/i.mf", "e": "env/e.mf", "own": tex + "x/own.mf", "l": "last/l.mf"} {
			if file, err := search.Input(input, main.Path); string(file.Data) != want {
				t.Errorf("input %s in %s finds %s (%v), want %s", input, name, file.Data, err, want)
			}
		}
	}
	t.Chdir(root + "/env")
	search := Host([]string{"../work", "../inc"}, roomy).NewSearch()
	main, _ := search.Main("lib")
	if file, err := search.Input("part", main.Path); string(file.Data) != "inc/part.mf" {
		t.Errorf("a .glyph file finds %s (%v), not the file beside it", file.Data, err)
	}
}
