package output

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/glyphc/glyphc/compile"
)

type contents = map[string]string

func folderWith(t *testing.T, files contents) string {
	tree := fstest.MapFS{}
	for name, text := range files {
		tree[name] = &fstest.MapFile{Data: []byte(text)}
	}
	folder := t.TempDir()
	if err := os.CopyFS(folder, tree); err != nil {
		t.Fatal(err)
	}
	return folder
}

// expect also fails if a temporary file was left behind.
func expect(t *testing.T, folder string, want contents) {
	t.Helper()
	got, tree := contents{}, os.DirFS(folder)
	err := fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(tree, name)
		got[name] = string(data)
		return err
	})
	if diff := cmp.Diff(want, got); err != nil || diff != "" {
		t.Error(err, diff)
	}
}

func newFiles(names string) []compile.File {
	var files []compile.File
	for name := range strings.FieldsSeq(names) {
		files = append(files, compile.File{Name: name, Data: []byte("new")})
	}
	return files
}

func TestReplacesFilesAndWholeUFOs(t *testing.T) {
	folder := folderWith(t, contents{"a.otf": "old", "a.ufo/metainfo.plist": "old", "a.ufo/glyphs/stale.glif": "old", "other": "old"})
	if _, err := Write(t.Context(), folder, newFiles("a.otf a.ufo/metainfo.plist a.ufo/glyphs/a.glif")); err != nil {
		t.Fatal(err)
	}
	expect(t, folder, contents{"a.otf": "new", "a.ufo/metainfo.plist": "new", "a.ufo/glyphs/a.glif": "new", "other": "old"})
}

func TestReplacesAUFOWithoutExchange(t *testing.T) {
	folder := folderWith(t, contents{"a.ufo/metainfo.plist": "old", "draft/metainfo.plist": "new"})
	d := &draft{target: filepath.Join(folder, "a.ufo"), temporary: filepath.Join(folder, "draft")}
	if err := d.commitInTwoSteps(); err != nil {
		t.Fatal(err)
	}
	expect(t, folder, contents{"a.ufo/metainfo.plist": "new", filepath.Base(d.temporary) + "/metainfo.plist": "old"})
}

func TestFailureChangesNothing(t *testing.T) {
	before := contents{"a.otf": "old", "photos.ufo/cat.png": "old", "folder.ttf/x": "old"}
	for names, want := range map[string]string{
		"a.otf photos.ufo/metainfo.plist": "is not a UFO",
		"a.otf folder.ttf":                "is not a regular file",
		"a.otf ../escape.otf":             "is not a name within",
		"a.otf b.ufo/../../escape":        "is not a name within",
	} {
		folder := folderWith(t, before)
		if _, err := Write(t.Context(), folder, newFiles(names)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", names, err, want)
		}
		expect(t, folder, before)
	}
}

func TestInterruptionChangesNothing(t *testing.T) {
	folder := folderWith(t, contents{"a.otf": "old"})
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Write(ctx, folder, newFiles("a.otf")); err != context.Canceled {
		t.Errorf("got %v", err)
	}
	expect(t, folder, contents{"a.otf": "old"})
}

func TestLinksAreReplacedNotFollowed(t *testing.T) {
	folder := folderWith(t, contents{"precious": "old"})
	if err := os.Symlink("precious", filepath.Join(folder, "a.otf")); err != nil {
		t.Skip(err)
	}
	if err := WriteFile(t.Context(), filepath.Join(folder, "a.otf"), []byte("new")); err != nil {
		t.Fatal(err)
	}
	expect(t, folder, contents{"precious": "old", "a.otf": "new"})
}

func TestPlan(t *testing.T) {
	t.Chdir(folderWith(t, contents{"v1.0/keep": ""}))
	otf, ttf, ufo := []compile.Format{compile.OTF}, []compile.Format{compile.TTF}, []compile.Format{compile.UFO}
	for _, c := range []struct {
		target, sources string
		formats         []compile.Format
		want            Plan
		fault           string
	}{
		{target: "", sources: "a", want: Plan{folder: "."}},
		{target: "out", sources: "a", formats: ttf, want: Plan{Formats: ttf, folder: "out"}},
		{target: "v1.0", sources: "a", want: Plan{folder: "v1.0"}},
		{target: "v2.0/", sources: "a", want: Plan{folder: "v2.0"}},
		{target: "out/x.y.TTF", sources: "a", want: Plan{Formats: ttf, Name: "x.y", folder: "out", ending: ".TTF"}},
		{target: "x.ufo/", sources: "a", want: Plan{Formats: ufo, Name: "x", folder: ".", ending: ".ufo"}},
		{target: "x.woff", sources: "a", fault: "cannot tell a format"},
		{target: "x.ttf", sources: "a", formats: otf, fault: "contradicts"},
		{target: "x.otf", sources: "a b", fault: "give -o a folder"},
		{target: "out", sources: "p/a.mf q/A.glyph", fault: "the same file"},
	} {
		got, err := NewPlan(c.target, c.formats, strings.Fields(c.sources))
		if (err != nil) != (c.fault != "") || err != nil && !strings.Contains(err.Error(), c.fault) || !cmp.Equal(got, c.want, cmp.AllowUnexported(Plan{})) {
			t.Errorf("-o %q: got %+v, %v", c.target, got, err)
		}
	}
}
