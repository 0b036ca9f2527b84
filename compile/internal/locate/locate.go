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
	files   fileSystem
	maxSize int
	// The folders of -I are searched first, then those of MFINPUTS, which may put some after the installation.
	included, beforeTeX, afterTeX []place
	tex                           func() installation

	mutex   sync.Mutex
	folders map[string]*folder
}

// Host returns the library of this machine: the included folders, then
// MFINPUTS, then the TeX installation. Files above maxSize bytes are refused.
func Host(include []string, maxSize int) *Library {
	l := &Library{files: host{}, maxSize: maxSize, folders: map[string]*folder{}}
	onDisk := func(elements []string) (places []place) {
		for _, element := range elements {
			places = append(places, l.places(filepath.ToSlash(expandHome(strings.TrimPrefix(element, "!!"))))...)
		}
		return places
	}
	inputs := parseSearchPath(os.Getenv("MFINPUTS"), texVariable)
	l.included, l.beforeTeX, l.afterTeX = onDisk(include), onDisk(inputs.before), onDisk(inputs.after)
	l.tex = sync.OnceValue(findInstallation)
	return l
}

// Within returns a library that sees nothing but fsys.
func Within(fsys fs.FS, include []string, maxSize int) *Library {
	l := &Library{files: virtual{fsys}, maxSize: maxSize, folders: map[string]*folder{}}
	l.included = l.places(include...)
	l.tex = func() installation { return installation{} }
	return l
}

func (l *Library) places(elements ...string) []place {
	var places []place
	for _, element := range elements {
		switch root, below, deep := cutDoubleSlash(element); {
		case element == "":
		case deep:
			places = append(places, newTree(l.files, root, below))
		default:
			places = append(places, l.folder(element))
		}
	}
	return places
}

// searchPath yields the places in order. It looks for the TeX installation only if the search gets that far.
func (l *Library) searchPath(installed func(installation) []place) iter.Seq[place] {
	return func(yield func(place) bool) {
		all := func(places []place) bool {
			return !slices.ContainsFunc(places, func(p place) bool { return !yield(p) })
		}
		_ = all(l.included) && all(l.beforeTeX) && all(installed(l.tex())) && all(l.afterTeX)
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
