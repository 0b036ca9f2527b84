// Package locate finds source files, and keeps a source's input statements
// inside the folders that its user named.
//
// Paths here have forward slashes on every system.
package locate

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"maps"
	"math"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

// A File is a file that was found and read.
type File struct {
	Path string
	Data []byte
}

// A Library is the places where sources are kept. It lists a folder only when
// it must, and once, so builds that share a Library share that work. It is
// safe for concurrent use.
type Library struct {
	files    fileSystem
	maxSize  int
	included []place // -I, then MFINPUTS
	tex      func() installation

	mutex   sync.Mutex
	folders map[string]*folder
}

// Host returns the library of this machine: the included folders, then
// MFINPUTS, then the TeX installation. Files above maxSize bytes are refused.
func Host(include []string, maxSize int) *Library {
	l := &Library{files: host{}, maxSize: maxSize, folders: map[string]*folder{}}
	for _, element := range slices.Concat(include, filepath.SplitList(os.Getenv("MFINPUTS"))) {
		l.include(filepath.ToSlash(expandHome(strings.TrimPrefix(element, "!!"))))
	}
	l.tex = sync.OnceValue(findInstallation)
	return l
}

// Within returns a library that sees nothing but fsys.
func Within(fsys fs.FS, include []string, maxSize int) *Library {
	l := &Library{files: virtual{fsys}, maxSize: maxSize, folders: map[string]*folder{}}
	for _, element := range include {
		l.include(element)
	}
	l.tex = func() installation { return installation{} }
	return l
}

func (l *Library) include(element string) {
	switch root, below, deep := cutDoubleSlash(element); {
	case element == "":
	case deep:
		l.included = append(l.included, newTree(l.files, root, below))
	default:
		l.included = append(l.included, l.folder(element))
	}
}

// cutDoubleSlash splits "a//b". A leading pair belongs to the root, as in a network path.
func cutDoubleSlash(element string) (root, below string, found bool) {
	lead := len(element) - len(strings.TrimLeft(element, "/"))
	root, below, found = strings.Cut(element[lead:], "//")
	return element[:lead] + root, strings.Trim(below, "/"), found
}

func (l *Library) folder(name string) *folder {
	name = path.Clean(name)
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.folders[name] == nil {
		l.folders[name] = &folder{root: newRoot(l.files, name)}
	}
	return l.folders[name]
}

// A Search finds the files of one build, and remembers which they were. Once
// Main has returned, it is safe for concurrent use.
type Search struct {
	library *Library
	home    *folder // the main source's

	mutex  sync.Mutex
	read   map[string][]byte
	missed map[string]bool
}

// NewSearch starts the search for one build's files.
func (l *Library) NewSearch() *Search {
	return &Search{library: l, home: l.folder("."), read: map[string][]byte{}, missed: map[string]bool{}}
}

// Main reads the source that the user named: a path, or a bare name such as "cmr10".
func (s *Search) Main(name string) (File, error) {
	name = filepath.ToSlash(name)
	names := withEndings(name, ".glyph", ".mf")
	if info, err := s.library.files.stat(name); err == nil && !info.IsDir() && path.Ext(name) != "" {
		names = []string{name}
	}
	file, err := s.named(name, names, func(tex installation) []place { return tex.sources })
	if err == nil {
		s.home = s.library.folder(path.Dir(file.Path))
	}
	return file, err
}

// Encoding reads the dvips encoding file that the user named.
func (s *Search) Encoding(name string) (File, error) {
	name = filepath.ToSlash(name)
	return s.named(name, []string{name}, func(tex installation) []place { return tex.encodings })
}

// named reads a file of the user's own choosing, which may lie anywhere.
func (s *Search) named(name string, names []string, installed func(installation) []place) (File, error) {
	near := []*folder{s.library.folder(".")}
	if !strings.Contains(name, "/") {
		near = append(near, s.home)
	} else {
		installed = nil
	}
	for found := range s.matches(names, near, installed) {
		return s.readFile(found)
	}
	switch info, err := s.library.files.stat(name); {
	case err == nil && info.IsDir():
		return File{}, fmt.Errorf("%s is a folder, not a file", name)
	case errors.Is(err, fs.ErrPermission):
		return File{}, fmt.Errorf("cannot read %s: %w", name, fs.ErrPermission)
	}
	return File{}, &notFound{name: name}
}

// Input reads what "input name" means in the file at path includer.
func (s *Search) Input(name, includer string) (File, error) {
	name = filepath.ToSlash(name)
	names := withEndings(name, ".mf", ".glyph")
	if strings.EqualFold(path.Ext(includer), ".glyph") {
		names = withEndings(name, ".glyph", ".mf")
	}
	near := []*folder{s.home, s.library.folder(path.Dir(includer))}
	for found := range s.matches(names, near, func(tex installation) []place { return tex.sources }) {
		if s.allows(found) {
			return s.readFile(found)
		}
		if filepath.IsLocal(name) {
			return File{}, fmt.Errorf("%s is a link that leads out of the folders that input may read; name its folder with -I", found)
		}
	}
	// One answer, whether or not the file exists, tells a source nothing about the rest of the machine.
	if !filepath.IsLocal(name) {
		return File{}, &notFound{name, " in the folders that input may read; name its folder with -I"}
	}
	return File{}, &notFound{name, " beside the source, in -I or MFINPUTS, or in a TeX installation"}
}

// matches yields the paths that any of the names may mean, best first. With
// no installed places to ask for, it looks in the near folders alone.
func (s *Search) matches(names []string, near []*folder, installed func(installation) []place) iter.Seq[string] {
	return func(yield func(string) bool) {
		try := func(places ...place) bool {
			for _, p := range places {
				if found := p.find(names); found == "" {
					s.noteMissed(p, names)
				} else if !yield(found) {
					return false
				}
			}
			return true
		}
		for _, f := range slices.Compact(near) {
			if !try(f) {
				return
			}
		}
		if installed != nil && try(s.library.included...) {
			try(installed(s.library.tex())...)
		}
	}
}

func (s *Search) noteMissed(p place, names []string) {
	f, ok := p.(*folder)
	if !ok {
		return
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, name := range names {
		if filepath.IsLocal(name) {
			s.missed[join(f.path, name)] = true
		}
	}
}

// allows reports whether a file, with every link followed, lies below a folder that input may read.
func (s *Search) allows(file string) bool {
	resolved, err := s.library.files.resolve(file)
	if err != nil {
		return false
	}
	holds := func(p place) bool {
		root, err := p.resolvedRoot()
		return err == nil && strings.HasPrefix(resolved, strings.TrimSuffix(root, "/")+"/")
	}
	return holds(s.home) || holds(s.library.folder(".")) ||
		slices.ContainsFunc(s.library.included, holds) || slices.ContainsFunc(s.library.tex().sources, holds)
}

// readFile reads a file once for each build, so that every run of a source sees the same text.
func (s *Search) readFile(name string) (File, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if data, ok := s.read[name]; ok {
		return File{name, data}, nil
	}
	data, err := s.library.readFile(name)
	if err != nil {
		s.missed[name] = true
		if pathError, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathError.Err
		}
		return File{}, fmt.Errorf("cannot read %s: %w", name, err)
	}
	s.read[name] = data
	return File{name, data}, nil
}

// ErrTooLarge is the error of a file above the limit on size.
var ErrTooLarge = errors.New("it is larger than the file-size limit")

func (l *Library) readFile(name string) ([]byte, error) {
	// Opening a pipe or a terminal would wait for ever, so look first.
	info, err := l.files.stat(name)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, errors.New("it is not a regular file")
	}
	tooLarge := fmt.Errorf("%w of %d bytes", ErrTooLarge, l.maxSize)
	if info.Size() > int64(l.maxSize) {
		return nil, tooLarge
	}
	file, err := l.files.open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	// The file may have grown since, or be one of those that claim no size.
	data := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
	if n, err := data.ReadFrom(io.LimitReader(file, int64(min(l.maxSize, math.MaxInt-1))+1)); err != nil {
		return nil, err
	} else if n > int64(l.maxSize) {
		return nil, tooLarge
	}
	return data.Bytes(), nil
}

// Files returns the paths that were read, and those that were tried in vain, each sorted.
func (s *Search) Files() (read, missed []string) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return slices.Sorted(maps.Keys(s.read)), slices.Sorted(maps.Keys(s.missed))
}

// withEndings returns the file names that a source's name may stand for.
func withEndings(name, first, second string) []string {
	if ending := strings.ToLower(path.Ext(name)); ending == first || ending == second {
		return []string{name}
	}
	return []string{name + first, name + second, name}
}

type notFound struct{ name, where string }

func (e *notFound) Error() string { return fmt.Sprintf("cannot find %q%s", e.name, e.where) }
func (e *notFound) Unwrap() error { return fs.ErrNotExist }
