package locate

import (
	"errors"
	"fmt"
	"io/fs"
	"iter"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

// A Search finds the files of one build, and remembers which they were. Once
// Main has returned, it is safe for concurrent use.
type Search struct {
	library *Library
	main    string
	home    *folder // the main source's

	mutex  sync.Mutex
	read   map[string][]byte
	missed map[string]bool
	// origins gives, for a classic file, the place of the search path that had it. The user's own files have none.
	origins map[string]place
}

// NewSearch starts the search for one build's files.
func (l *Library) NewSearch() *Search {
	return &Search{library: l, home: l.folder("."), read: map[string][]byte{}, missed: map[string]bool{}, origins: map[string]place{}}
}

// Main reads the source that the user named: a path, or a bare name such as "cmr10".
func (s *Search) Main(name string) (File, error) {
	name = filepath.ToSlash(name)
	names := withEndings(name, ".glyph", ".mf")
	if !isMetaPost(name) && len(names) > 1 {
		names = append(names, name+".mp")
	}
	if info, err := s.library.files.stat(name); err == nil && !info.IsDir() && path.Ext(name) != "" {
		names = []string{name}
	}
	file, err := s.named(name, names, installation.sourceTrees)
	if errors.Is(err, fs.ErrNotExist) {
		if driver, ok := s.sizedDriver(name, route{near: []*folder{s.home}, installed: installation.sourceTrees}); ok {
			file, err = driver, nil
		}
	}
	if err == nil {
		s.main, s.home = file.Path, s.library.folder(path.Dir(file.Path))
		s.noteInstalled(file.Path)
	}
	return file, err
}

// noteInstalled treats a file of TeX's that was named by its path as if it had been searched for.
func (s *Search) noteInstalled(file string) {
	if s.origins[file] != nil || !strings.Contains(file, "/fonts/source/") {
		return
	}
	resolved, _ := s.library.files.resolve(file)
	for _, p := range s.library.tex().sources {
		if holds(p, resolved) {
			s.noteOrigin(file, p)
		}
	}
}

// Encoding reads the dvips encoding file that the user named.
func (s *Search) Encoding(name string) (File, error) {
	name = filepath.ToSlash(name)
	return s.named(name, []string{name}, installation.encodingTrees)
}

// named reads a file of the user's own choosing, which may lie anywhere.
func (s *Search) named(name string, names []string, installed func(installation) []place) (File, error) {
	r := route{near: []*folder{s.library.folder(".")}}
	if !strings.Contains(name, "/") {
		r.near, r.installed = append(r.near, s.home), installed
	}
	for found := range s.matches(names, r) {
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
	} else if len(names) > 1 && isMetaPost(includer) {
		names = slices.Insert(names, 0, name+".mp")
	} else if len(names) > 1 {
		names = append(names, name+".mp")
	}
	for found := range s.matches(names, s.inputRoute(includer)) {
		if s.allows(found) {
			return s.readFile(found)
		}
		if filepath.IsLocal(name) {
			return File{}, fmt.Errorf("%s is a link that leads out of the folders that input may read; name its folder with -I", found)
		}
	}
	if driver, ok := s.sizedDriver(name, s.inputRoute(includer)); ok {
		return driver, nil
	}
	// One answer, whether or not the file exists, tells a source nothing about the rest of the machine.
	if !filepath.IsLocal(name) {
		return File{}, &notFound{name, " in the folders that input may read; name its folder with -I"}
	}
	return File{}, &notFound{name, " beside the source, in -I or MFINPUTS, or in a TeX installation"}
}

// A route is the order of one search.
type route struct {
	near []*folder
	// installed picks the installation's part of the search path. If it is nil, only the near folders are searched.
	installed func(installation) []place
	// ahead are folders to try just before a place of the search path.
	ahead map[place][]*folder
}

// inputRoute starts with the folders of the main source and of the includer. If one of
// those is a classic file from the search path, its folder waits for that place's turn,
// so that the user's copy of a file is found first, as it is by mf.
func (s *Search) inputRoute(includer string) route {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	r := route{installed: s.inputTrees(), ahead: map[place][]*folder{}}
	for _, file := range []string{s.main, includer} {
		if beside, origin := s.library.folder(path.Dir(file)), s.origins[file]; origin == nil {
			r.near = append(r.near, beside)
		} else {
			r.ahead[origin] = append(r.ahead[origin], beside)
		}
	}
	r.near = append(r.near, s.library.folder("."))
	return r
}

// matches yields the paths that any of the names may mean, best first.
func (s *Search) matches(names []string, r route) iter.Seq[string] {
	return func(yield func(string) bool) {
		tried := map[place]bool{}
		try := func(p, origin place) bool {
			if tried[p] {
				return true
			}
			tried[p] = true
			found := p.find(names)
			if found == "" {
				s.noteMissed(p, names)
				return true
			}
			s.noteOrigin(found, origin)
			return yield(found)
		}
		for _, f := range r.near {
			if !try(f, nil) {
				return
			}
		}
		if r.installed == nil {
			return
		}
		for p := range s.library.searchPath(r.installed) {
			if slices.ContainsFunc(r.ahead[p], func(f *folder) bool { return !try(f, p) }) || !try(p, p) {
				return
			}
		}
	}
}

// noteOrigin leaves out .glyph files, whose inputs are always looked for beside them first.
func (s *Search) noteOrigin(file string, origin place) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if origin != nil && !strings.EqualFold(path.Ext(file), ".glyph") {
		s.origins[file] = origin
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
	if holds(s.home, resolved) || holds(s.library.folder("."), resolved) {
		return true
	}
	for p := range s.library.searchPath(s.inputTrees()) {
		if holds(p, resolved) {
			return true
		}
	}
	return false
}

func holds(p place, resolved string) bool {
	root, err := p.resolvedRoot()
	return err == nil && strings.HasPrefix(resolved, strings.TrimSuffix(root, "/")+"/")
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

// Files returns the paths that were read, and those that were tried in vain, each sorted.
func (s *Search) Files() (read, missed []string) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return slices.Sorted(maps.Keys(s.read)), slices.Sorted(maps.Keys(s.missed))
}

func isMetaPost(name string) bool { return strings.EqualFold(path.Ext(name), ".mp") }

// inputTrees picks the parts of the installation that input may read. MetaPost's libraries are only for its own sources.
func (s *Search) inputTrees() func(installation) []place {
	if isMetaPost(s.main) {
		return installation.metaPostTrees
	}
	return installation.sourceTrees
}

// withEndings returns the file names that a source's name may stand for.
func withEndings(name, first, second string) []string {
	if ending := strings.ToLower(path.Ext(name)); ending == first || ending == second || ending == ".fea" {
		return []string{name}
	}
	return []string{name + first, name + second, name}
}

type notFound struct{ name, where string }

func (e *notFound) Error() string { return fmt.Sprintf("cannot find %q%s", e.name, e.where) }
func (e *notFound) Unwrap() error { return fs.ErrNotExist }
