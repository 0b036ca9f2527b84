package watch

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/fsnotify/fsnotify"
)

// A follower tells when the inputs of a build change. It watches their folders,
// not the files, because many editors save by renaming a new file over the old.
type follower struct {
	watcher *fsnotify.Watcher
	// changed holds a signal until it is taken.
	changed chan struct{}

	mutex sync.Mutex
	// paths are the files that matter, and the folders whose coming or going would.
	paths map[string]bool
}

func newFollower() (*follower, error) {
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		return nil, err
	}
	f := &follower{watcher: watcher, changed: make(chan struct{}, 1)}
	go f.listen()
	return f, nil
}

func (f *follower) listen() {
	for {
		select {
		case event, open := <-f.watcher.Events:
			if !open {
				return
			}
			f.mutex.Lock()
			matters := f.paths[filepath.Clean(event.Name)]
			f.mutex.Unlock()
			if matters {
				signal(f.changed)
			}
		case _, open := <-f.watcher.Errors:
			if !open {
				return
			}
			// Events were lost, and one of them may have mattered.
			signal(f.changed)
		}
	}
}

func signal(c chan struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}

// clockSlack allows for file times that lag the clock.
const clockSlack = 20 * time.Millisecond

// follow watches the files that a build, begun at a time, has read or has
// looked for in vain. It returns an error if a file that was read cannot be watched.
func (f *follower) follow(read, missed []string, begun time.Time) error {
	f.mutex.Lock()
	known := f.paths
	f.mutex.Unlock()
	paths, folders := map[string]bool{}, map[string]error{}
	fresh := map[string]bool{} // whether each input that was not watched before existed
	var failure error
	add := func(path string, existed bool) {
		path, _ = filepath.Abs(path)
		if !known[path] {
			fresh[path] = fresh[path] || existed
		}
		// A folder that is not there is awaited in the nearest one that is.
		for child := path; child != filepath.Dir(child); child = filepath.Dir(child) {
			folder := filepath.Dir(child)
			paths[child], paths[folder] = true, true
			err, tried := folders[folder]
			if !tried {
				err = f.watcher.Add(folder)
				folders[folder] = err
			}
			if !errors.Is(err, fs.ErrNotExist) {
				if err != nil && existed {
					failure = &fs.PathError{Op: "watch", Path: folder, Err: err}
				}
				break
			}
		}
	}
	for _, path := range read {
		add(path, true)
		if target, err := filepath.EvalSymlinks(path); err == nil {
			add(target, true)
		}
	}
	for _, path := range missed {
		add(path, false)
	}
	f.mutex.Lock()
	f.paths = paths
	f.mutex.Unlock()

	for _, folder := range f.watcher.WatchList() {
		if _, wanted := folders[folder]; !wanted {
			f.watcher.Remove(folder) // It fails only if the folder has gone, and its watch with it.
		}
	}
	// Nobody was watching a fresh input while the build ran.
	for path, existed := range fresh {
		if info, err := os.Stat(path); err == nil && info.ModTime().After(begun.Add(-clockSlack)) || err != nil && existed {
			signal(f.changed)
		}
	}
	return failure
}
