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
// No event tells of a change further up, so it also looks now and then whether each folder is still the same one.
type follower struct {
	watcher *fsnotify.Watcher
	// changed holds a signal until it is taken.
	changed chan struct{}
	// workingFolder is the path by which the process came to its working folder.
	workingFolder string

	mutex sync.Mutex
	// paths are the files that matter, and the folders whose coming or going would.
	paths map[string]bool
	// folders are those on the way to the files, as they were found. One that was not there is nil.
	folders map[string]fs.FileInfo
}

// lookInterval is the time between two looks at the folders.
const lookInterval = 200 * time.Millisecond

func newFollower() (*follower, error) {
	workingFolder, err := os.Getwd()
	if err != nil {
		return nil, err
	}
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		return nil, err
	}
	f := &follower{watcher: watcher, changed: make(chan struct{}, 1), workingFolder: workingFolder}
	go f.listen()
	return f, nil
}

func (f *follower) listen() {
	looks := time.NewTicker(lookInterval)
	defer looks.Stop()
	for {
		select {
		case <-looks.C:
			f.look()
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

// look signals if a folder has been replaced.
func (f *follower) look() {
	f.mutex.Lock()
	var replaced []string
	for folder, old := range f.folders {
		if now := identify(folder); (old != nil || now != nil) && !os.SameFile(old, now) {
			f.folders[folder], replaced = now, append(replaced, folder)
		}
	}
	f.mutex.Unlock()
	if len(replaced) > 0 {
		signal(f.changed)
	}
}

// identify returns what os.SameFile needs to know a folder again, or nil if it is not there.
func identify(folder string) fs.FileInfo {
	info, err := os.Stat(folder)
	// On Windows, the first comparison is what reads the identity.
	if err != nil || !os.SameFile(info, info) {
		return nil
	}
	return info
}

func signal(c chan struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}

// rejoin returns to the working folder by its path. A process stays in a folder that has been replaced, and would read the old files.
func (f *follower) rejoin() {
	if !os.SameFile(identify("."), identify(f.workingFolder)) {
		os.Chdir(f.workingFolder) // While nothing is there, the old folder is the best there is.
	}
}

// clockSlack allows for file times that lag the clock.
const clockSlack = 20 * time.Millisecond

// follow watches the files that a build, begun at a time, has read or has
// looked for in vain. It returns an error if a file that was read cannot be watched.
func (f *follower) follow(read, missed []string, begun time.Time) error {
	f.look()
	f.mutex.Lock()
	known := f.paths
	f.mutex.Unlock()
	paths, folders, identities := map[string]bool{}, map[string]error{}, map[string]fs.FileInfo{}
	fresh := map[string]bool{} // whether each input that was not watched before existed
	var failure error
	add := func(path string, existed bool) {
		if !filepath.IsAbs(path) {
			path = filepath.Join(f.workingFolder, path)
		}
		path = filepath.Clean(path)
		if !known[path] {
			fresh[path] = fresh[path] || existed
		}
		// A folder that is not there is awaited in the nearest one that is.
		for child := path; child != filepath.Dir(child); child = filepath.Dir(child) {
			folder := filepath.Dir(child)
			paths[child], paths[folder] = true, true
			err, tried := folders[folder]
			if !tried {
				identities[folder] = identify(folder)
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
	f.paths, f.folders = paths, identities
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
