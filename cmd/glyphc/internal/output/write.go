// Package output decides where fonts go, and puts files on the disk so that
// a failure at any moment leaves the old ones whole.
package output

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"

	"github.com/glyphc/glyphc/compile"
)

// Writable returns an error if files cannot be put into a folder, so that no build is spent on them. It leaves nothing behind.
func Writable(folder string) error {
	// A folder that is not there will be made in the nearest one that is.
	existing := folder
	for existing != filepath.Dir(existing) {
		if _, err := os.Lstat(existing); !errors.Is(err, fs.ErrNotExist) {
			break
		}
		existing = filepath.Dir(existing)
	}
	trial := temporaryBeside(filepath.Join(existing, "font"))
	if err := os.WriteFile(trial, nil, 0o666); err != nil {
		return failure(folder, err)
	}
	return os.Remove(trial)
}

// WriteFile replaces one file, making its folder if need be.
func WriteFile(ctx context.Context, path string, data []byte) error {
	_, err := Write(ctx, filepath.Dir(path), []compile.File{{Name: filepath.Base(path), Data: data}})
	return err
}

// Write puts files into a folder, and returns the paths that it replaced. The
// files below one subfolder are a UFO, which is replaced as a whole. Nothing
// is replaced until everything has been written under a temporary name.
func Write(ctx context.Context, folder string, files []compile.File) ([]string, error) {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return nil, failure(folder, err)
	}
	var drafts []*draft
	defer func() {
		for _, d := range drafts {
			os.RemoveAll(d.temporary)
		}
	}()
	byName := map[string]*draft{}
	for _, file := range files {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if !fs.ValidPath(file.Name) || !filepath.IsLocal(file.Name) {
			return nil, fmt.Errorf("cannot write %q: it is not a name within %s", file.Name, folder)
		}
		name, below, isFolder := strings.Cut(file.Name, "/")
		if byName[name] == nil {
			d, err := newDraft(filepath.Join(folder, name), isFolder)
			if err != nil {
				return nil, failure(filepath.Join(folder, name), err)
			}
			byName[name], drafts = d, append(drafts, d)
		}
		if err := byName[name].write(below, file.Data); err != nil {
			return nil, failure(byName[name].target, err)
		}
	}
	var written []string
	for _, d := range drafts {
		if err := d.commit(); err != nil {
			return written, failure(d.target, err)
		}
		written = append(written, d.target)
	}
	return written, nil
}

// failure names the file that the user knows, not the temporary one.
func failure(target string, err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	} else if linkError, ok := errors.AsType[*os.LinkError](err); ok {
		err = linkError.Err
	}
	return fmt.Errorf("cannot write %s: %w", target, err)
}

// A draft is a file or folder that waits beside its target.
type draft struct {
	target, temporary string
	isFolder          bool
	old               fs.FileInfo // nil if the target is new
}

// newDraft refuses a target that is not ours to replace. A link is replaced, never followed.
func newDraft(target string, isFolder bool) (*draft, error) {
	d := &draft{target: target, temporary: temporaryBeside(target), isFolder: isFolder}
	old, err := os.Lstat(target)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return d, nil
	case err != nil:
		return nil, err
	case isFolder && !(old.IsDir() && holdsUFOOrNothing(target)):
		return nil, errors.New("it exists and is not a UFO")
	case !isFolder && !old.Mode().IsRegular() && old.Mode()&fs.ModeSymlink == 0:
		return nil, errors.New("it exists and is not a regular file")
	}
	d.old = old
	return d, nil
}

func temporaryBeside(target string) string {
	return filepath.Join(filepath.Dir(target), fmt.Sprintf(".glyphc-%016x", rand.Uint64()))
}

func holdsUFOOrNothing(folder string) bool {
	if _, err := os.Lstat(filepath.Join(folder, "metainfo.plist")); err == nil {
		return true
	}
	entries, err := os.ReadDir(folder)
	return err == nil && len(entries) == 0
}

func (d *draft) write(below string, data []byte) error {
	path := filepath.Join(d.temporary, below)
	if d.isFolder {
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
	}
	return os.WriteFile(path, data, 0o666)
}

// commit may leave the old folder under the temporary name.
func (d *draft) commit() error {
	if d.old != nil && d.old.Mode()&fs.ModeSymlink == 0 {
		// Some file systems have no permissions, which is no reason to fail.
		_ = os.Chmod(d.temporary, d.old.Mode().Perm())
	}
	if !d.isFolder || d.old == nil {
		return os.Rename(d.temporary, d.target)
	}
	if exchange(d.temporary, d.target) == nil {
		return nil
	}
	return d.commitInTwoSteps()
}

// commitInTwoSteps is for systems that cannot exchange folders at once.
func (d *draft) commitInTwoSteps() error {
	aside := temporaryBeside(d.target)
	if err := os.Rename(d.target, aside); err != nil {
		return err
	}
	if err := os.Rename(d.temporary, d.target); err != nil {
		return errors.Join(err, os.Rename(aside, d.target))
	}
	d.temporary = aside
	return nil
}
