package output

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"github.com/glyphc/glyphc/compile"
)

// WriteRelease replaces the release in a folder, and returns the paths that it wrote. Files of the earlier
// release that the new one lacks are removed, and no others. After a failure, the folder is as it was.
func WriteRelease(ctx context.Context, folder string, files []compile.File) (written []string, err error) {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return nil, failure(folder, err)
	}
	root, err := os.OpenRoot(folder) // No link leads out of it.
	if err != nil {
		return nil, failure(folder, err)
	}
	defer root.Close()
	t := &transaction{root: root}
	defer func() { t.end(err == nil) }()

	drafts := make([]string, len(files))
	for i, file := range files {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		written = append(written, filepath.Join(folder, file.Name))
		if drafts[i], err = t.draft(file); err != nil {
			return nil, failure(written[i], err)
		}
	}
	for _, name := range earlierFiles(root) {
		if err := t.remove(name); err != nil {
			return nil, failure(filepath.Join(folder, name), err)
		}
	}
	for i, file := range files {
		err := t.remove(file.Name)
		if err == nil {
			err = t.move(drafts[i], file.Name)
		}
		if err != nil {
			return nil, failure(written[i], err)
		}
	}
	return written, nil
}

// earlierFiles returns the fonts and the style sheet that a release's proof lists.
func earlierFiles(root *os.Root) []string {
	const proof = "proof.html"
	if info, err := root.Lstat(proof); err != nil || !info.Mode().IsRegular() {
		return nil
	}
	page, _ := root.ReadFile(proof)
	listed := regexp.MustCompile(`data-released="((?:variable|otf|ttf|webfonts)/[][\w,-]+\.(?:otf|ttf|woff2|css))"`)
	var names []string
	for _, match := range listed.FindAllSubmatch(page, -1) {
		names = append(names, string(match[1]))
	}
	return names
}

// A transaction changes a folder by renaming alone, so that every step can be taken back.
type transaction struct {
	root  *os.Root
	moves []struct{ from, to string }
	// temporaries are removed at the end, and folders if they are empty then.
	temporaries, folders []string
}

// draft writes a file under a temporary name, which it returns.
func (t *transaction) draft(file compile.File) (string, error) {
	if err := t.root.MkdirAll(filepath.Dir(file.Name), 0o777); err != nil {
		return "", err
	}
	name := t.temporaryBeside(file.Name)
	return name, t.root.WriteFile(name, file.Data, 0o666)
}

func (t *transaction) temporaryBeside(name string) string {
	t.temporaries = append(t.temporaries, temporaryBeside(name))
	if folder := filepath.Dir(name); folder != "." && !slices.Contains(t.folders, folder) {
		t.folders = append(t.folders, folder)
	}
	return t.temporaries[len(t.temporaries)-1]
}

// remove moves a file or a link aside, if there is one.
func (t *transaction) remove(name string) error {
	switch old, err := t.root.Lstat(name); {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return err
	case !old.Mode().IsRegular() && old.Mode()&fs.ModeSymlink == 0:
		return errors.New("it exists and is not a regular file")
	}
	return t.move(name, t.temporaryBeside(name))
}

func (t *transaction) move(from, to string) error {
	err := t.root.Rename(from, to)
	if err == nil {
		t.moves = append(t.moves, struct{ from, to string }{from, to})
	}
	return err
}

// end keeps the moves or takes them back, and tidies up.
func (t *transaction) end(keep bool) {
	for _, m := range slices.Backward(t.moves) {
		if !keep && t.root.Rename(m.to, m.from) != nil {
			return // An old file is still under a temporary name, and must not be removed.
		}
	}
	for _, name := range t.temporaries {
		_ = t.root.Remove(name)
	}
	for _, name := range t.folders {
		if info, err := t.root.Lstat(name); err == nil && info.IsDir() {
			_ = t.root.Remove(name)
		}
	}
}
