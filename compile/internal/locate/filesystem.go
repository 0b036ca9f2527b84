package locate

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
)

// A fileSystem is an fs.FS that may also have absolute paths and links.
type fileSystem interface {
	open(name string) (fs.File, error)
	stat(name string) (fs.FileInfo, error)
	// list returns a folder's entries in order, or none if it cannot be read.
	list(dir string) []fs.DirEntry
	// resolve returns an absolute path with no links in it.
	resolve(name string) (string, error)
}

type host struct{}

func (host) open(name string) (fs.File, error)     { return os.Open(name) }
func (host) stat(name string) (fs.FileInfo, error) { return os.Stat(name) }

func (host) list(dir string) []fs.DirEntry {
	entries, _ := os.ReadDir(dir)
	return entries
}

func (host) resolve(name string) (string, error) {
	if !filepath.IsAbs(name) {
		// Not filepath.Abs, which would cancel a ".." against a link in the working folder's path.
		working, err := os.Getwd()
		if err != nil {
			return "", err
		}
		name = working + "/" + name
	}
	resolved, err := filepath.EvalSymlinks(name)
	return filepath.ToSlash(resolved), err
}

// A virtual file system is the caller's, and confines itself.
type virtual struct{ fs.FS }

func (v virtual) open(name string) (fs.File, error) { return v.Open(name) }

func (v virtual) stat(name string) (fs.FileInfo, error) {
	if !fs.ValidPath(name) {
		return nil, fs.ErrNotExist
	}
	return fs.Stat(v.FS, name)
}

func (v virtual) list(dir string) []fs.DirEntry {
	entries, _ := fs.ReadDir(v.FS, dir)
	return entries
}

func (virtual) resolve(name string) (string, error) { return path.Join("/", name), nil }

func expandHome(name string) string {
	if rest, ok := strings.CutPrefix(name, "~/"); ok {
		if home, err := os.UserHomeDir(); err == nil {
			return home + "/" + rest
		}
	}
	return name
}
