package locate

import (
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/unicode/norm"
)

// A place is one element of a search path.
type place interface {
	// find returns the path of the first of the names that the place holds, or
	// failing that of one that differs only in letter case. Otherwise it returns "".
	find(names []string) string
	resolvedRoot() (string, error)
}

// A root is the folder at the top of a place.
type root struct {
	files    fileSystem
	path     string
	resolved func() (string, error)
}

func newRoot(files fileSystem, name string) root {
	return root{files, name, sync.OnceValues(func() (string, error) { return files.resolve(name) })}
}

func (r root) resolvedRoot() (string, error) { return r.resolved() }

// fold erases the differences that the file systems of macOS and Windows ignore.
func fold(name string) string { return strings.ToLower(norm.NFC.String(name)) }

func join(folder, name string) string {
	if path.IsAbs(name) || filepath.IsAbs(name) {
		return path.Clean(name)
	}
	return path.Join(folder, name)
}

// A folder is a place without its subfolders.
type folder struct {
	root

	mutex    sync.Mutex
	listings map[string]map[string]string // folder, then folded name, to name
}

func (f *folder) find(names []string) string {
	for _, name := range names {
		if found := join(f.path, name); isFile(f.files, found) {
			return found
		}
	}
	for _, name := range names {
		if found := f.respell(join(f.path, name)); found != "" && isFile(f.files, found) {
			return found
		}
	}
	return ""
}

// respell returns a path with each part in the case that the disk has it, or "".
func (f *folder) respell(name string) string {
	if _, err := f.files.stat(name); err == nil {
		return name
	}
	parent := path.Dir(name)
	if parent == name {
		return ""
	}
	if parent = f.respell(parent); parent == "" {
		return ""
	}
	if spelling, ok := f.listing(parent)[fold(path.Base(name))]; ok {
		return path.Join(parent, spelling)
	}
	return ""
}

func (f *folder) listing(dir string) map[string]string {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if listing, ok := f.listings[dir]; ok {
		return listing
	}
	entries := f.files.list(dir)
	listing := make(map[string]string, len(entries))
	for _, entry := range entries {
		listing[fold(entry.Name())] = entry.Name()
	}
	if f.listings == nil {
		f.listings = map[string]map[string]string{}
	}
	f.listings[dir] = listing
	return listing
}

func isFile(files fileSystem, name string) bool {
	info, err := files.stat(name)
	return err == nil && !info.IsDir()
}

// A tree is a folder with all its subfolders, but for hidden ones and links.
// It is walked in alphabetical order, and no further than a search needs.
type tree struct {
	root
	// below is what the path of a file's folder must end in: the b of "a//b".
	below string

	mutex   sync.Mutex
	pending []string           // folders still to list, the next one last
	seen    map[string][]entry // by folded name, in the order of the walk
}

type entry struct{ folder, name string }

func newTree(files fileSystem, top, below string) *tree {
	top = path.Clean(top)
	return &tree{root: newRoot(files, top), below: below, pending: []string{top}, seen: map[string][]entry{}}
}

func (t *tree) find(names []string) string {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	// A name with another's ending is taken only once the whole tree is known to lack a better one.
	for {
		if found := t.seenAs(names[0], true); found != "" {
			return found
		}
		if len(t.pending) == 0 {
			break
		}
		t.listNext()
	}
	for _, exact := range []bool{true, false} {
		for _, name := range names {
			if found := t.seenAs(name, exact); found != "" {
				return found
			}
		}
	}
	return ""
}

func (t *tree) seenAs(name string, exact bool) string {
	for _, e := range t.seen[fold(path.Base(name))] {
		found := path.Join(e.folder, e.name)
		have, want := "/"+found, "/"+path.Join(t.below, name)
		if !exact {
			have, want = fold(have), fold(want)
		}
		if strings.HasSuffix(have, want) && isFile(t.files, found) {
			return found
		}
	}
	return ""
}

func (t *tree) listNext() {
	last := len(t.pending) - 1
	dir := t.pending[last]
	t.pending = t.pending[:last]
	for _, e := range t.files.list(dir) {
		switch name := e.Name(); {
		case !e.IsDir():
			key := fold(name)
			t.seen[key] = append(t.seen[key], entry{dir, name})
		case !strings.HasPrefix(name, "."):
			t.pending = append(t.pending, path.Join(dir, name))
		}
	}
	slices.Reverse(t.pending[last:])
}
