package locate

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

const roomy = 1 << 20

func treeOf(paths string) fstest.MapFS {
	files := fstest.MapFS{}
	for path := range strings.FieldsSeq(paths) {
		files[path] = &fstest.MapFile{Data: []byte(path)}
	}
	return files
}

func TestOrderOfSearch(t *testing.T) {
	files := treeOf(`a.mf here.mf src/main.mf src/a.mf src/sub/a.mf src/sub/b.mf src/both.mf src/both.glyph src/UPPER.MF src/Dir/X.mf
		src/part.gen src/folder.mf/x src/cafe` + "\u0301" + `.mf inc/b.mf inc/c.mf inc/deep/hidden.mf inc/upper.mf
		lib/c.mf lib/p/d.mf lib/q/d.mf lib/q/r/Mixed.mf lib/q/r/e.mf lib/.git/secret.mf only/x/fonts/f.mf only/x/g.mf`)
	search := Within(files, []string{"", "inc", "lib//", "only//fonts"}, roomy).NewSearch()
	if _, err := search.Main("src/main"); err != nil {
		t.Fatal(err)
	}
	for _, c := range [][3]string{
		{"a", "src/sub/x.mf", "src/a.mf"},
		{"b", "src/sub/x.mf", "src/sub/b.mf"},
		{"b", "src/main.mf", "inc/b.mf"},
		{"c.mf", "src/main.mf", "inc/c.mf"},
		{"d", "src/main.mf", "lib/p/d.mf"},
		{"r/e", "src/main.mf", "lib/q/r/e.mf"},
		{"f", "src/main.mf", "only/x/fonts/f.mf"},
		{"both", "src/main.mf", "src/both.mf"},
		{"both", "src/main.glyph", "src/both.glyph"},
		{"part.gen", "src/main.mf", "src/part.gen"},
		{"upper", "src/main.mf", "src/UPPER.MF"},
		{"dir/x", "src/main.mf", "src/Dir/X.mf"},
		{"mixed", "src/main.mf", "lib/q/r/Mixed.mf"},
		{"café", "src/main.mf", "src/cafe\u0301.mf"},
		{"../a", "src/main.mf", "a.mf"},
		{"here", "src/main.mf", "here.mf"},
		{"g", "src/main.mf", ""},
		{"hidden", "src/main.mf", ""},
		{"secret", "src/main.mf", ""},
		{"folder", "src/main.mf", ""},
		{"../../a", "src/main.mf", ""},
	} {
		file, err := search.Input(c[0], c[1])
		if file.Path != c[2] || string(file.Data) != c[2] || errors.Is(err, fs.ErrNotExist) != (c[2] == "") {
			t.Errorf("input %s in %s finds %q (%v), want %q", c[0], c[1], file.Path, err, c[2])
		}
	}
	read, missed := search.Files()
	if !slices.Contains(read, "lib/p/d.mf") || !slices.Contains(missed, "src/here.mf") || slices.Contains(missed, "src/main.mf") {
		t.Errorf("read %v and missed %v", read, missed)
	}
}

// countingFS counts the folders that are listed.
type countingFS struct {
	fstest.MapFS
	listed map[string]int
}

func (c countingFS) ReadDir(name string) ([]fs.DirEntry, error) {
	c.listed[name]++
	return c.MapFS.ReadDir(name)
}

func TestTreesAreWalkedLazilyAndOnce(t *testing.T) {
	files := countingFS{treeOf("main.mf lib/a/x.mf lib/a/y.mf lib/b/z.mf"), map[string]int{}}
	library := Within(files, []string{"lib//"}, roomy)
	for _, name := range []string{"main", "x", "y"} {
		if _, err := library.NewSearch().Input(name, "main.mf"); err != nil {
			t.Fatal(err)
		}
	}
	if files.listed["lib/a"] != 1 || files.listed["lib/b"] != 0 {
		t.Errorf("listed %v", files.listed)
	}
}

func TestSizeLimit(t *testing.T) {
	files := treeOf("a.mf ab.mf")
	search := Within(files, nil, len("a.mf")).NewSearch()
	if _, err := search.Main("a"); err != nil {
		t.Error(err)
	}
	if _, err := search.Input("ab", "a.mf"); !errors.Is(err, ErrTooLarge) {
		t.Errorf("got %v, want ErrTooLarge", err)
	}
}

// onDisk lays out files, and works in their folder "work" with no TeX about.
func onDisk(t *testing.T, paths string) string {
	if runtime.GOOS == "windows" {
		t.Skip("needs links and Unix programs")
	}
	root := t.TempDir()
	if err := os.CopyFS(root, treeOf("work/keep "+paths)); err != nil {
		t.Fatal(err)
	}
	t.Chdir(filepath.Join(root, "work"))
	for _, variable := range []string{"PATH", "MFINPUTS", "TEXMFHOME", "TEXMFLOCAL", "TEXMFDIST"} {
		t.Setenv(variable, "")
	}
	t.Setenv("HOME", root)
	return root
}

func TestConfinement(t *testing.T) {
	root := onDisk(t, "src/main.mf src/own.mf work/w.mf inc/i.mf env/deep/e.mf secret/s.mf src-other/s.mf")
	t.Setenv("MFINPUTS", "::"+root+"/env//:")
	for link, target := range map[string]string{
		"src/inward.mf": "../inc/i.mf", "src/outward.mf": "../secret/s.mf", "src/door": "../secret", "env/planted.mf": "../secret/s.mf", "alias": "src",
	} {
		if err := os.Symlink(target, filepath.Join(root, link)); err != nil {
			t.Fatal(err)
		}
	}
	search := Host([]string{"../inc"}, roomy).NewSearch()
	main, err := search.Main("../alias/main.mf")
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"own", "../work/w", root + "/work/w.mf", "i", "e", "inward"} {
		if _, err := search.Input(name, main.Path); err != nil {
			t.Errorf("input %s: %v", name, err)
		}
	}
	for _, name := range []string{"../secret/s", "../SECRET/S", root + "/secret/s.mf", "../src-other/s", "outward", "door/s", "planted", "../secret/absent"} {
		if file, err := search.Input(name, main.Path); err == nil || !strings.Contains(err.Error(), "folders that input may read") {
			t.Errorf("input %s reads %q (%v)", name, file.Path, err)
		}
	}
}

func TestInstallations(t *testing.T) {
	for name, c := range map[string]struct{ bin, tree, script string }{
		"TeX Live": {bin: "texlive/2025/bin/arch", tree: "texlive/2025/texmf-dist"},
		"local":    {bin: "texlive/2025/bin/arch", tree: "texlive/texmf-local"},
		"personal": {bin: "usr/bin", tree: "texmf"},
		"Debian":   {bin: "usr/bin", tree: "usr/share/texlive/texmf-dist"},
		"unusual":  {bin: "opt/bin", tree: "elsewhere", script: `echo "$HOME/elsewhere"`},
	} {
		t.Run(name, func(t *testing.T) {
			root := onDisk(t, c.bin+"/keep usr/share/texmf-dist/keep texlive/2025/texmf-dist/keep "+c.tree+"/fonts/source/public/x/x10.mf "+c.tree+"/fonts/enc/dvips/x.enc")
			if err := os.WriteFile(filepath.Join(root, c.bin, "kpsewhich"), []byte("#!/bin/sh\n"+c.script+"\n"), 0o777); err != nil {
				t.Fatal(err)
			}
			t.Setenv("PATH", filepath.Join(root, c.bin))
			search := Host(nil, roomy).NewSearch()
			if _, err := search.Encoding("x.enc"); err != nil {
				t.Error(err)
			}
			if _, err := search.Input("x10", "main.mf"); err != nil {
				t.Error(err)
			}
		})
	}
}

func TestSpecialFilesAreNotOpened(t *testing.T) {
	files := fstest.MapFS{"pipe.mf": {Mode: fs.ModeNamedPipe}, "device.mf": {Mode: fs.ModeDevice}}
	for name := range files {
		if _, err := Within(files, nil, roomy).NewSearch().Input(name, "main.mf"); err == nil || !strings.Contains(err.Error(), "not a regular file") {
			t.Errorf("input %s: %v", name, err)
		}
	}
}
