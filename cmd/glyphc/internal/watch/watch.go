// Package watch rebuilds a font whenever its source is saved, and shows it on a page on loopback.
package watch

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"net"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/load"
	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/internal/reuse"
)

const (
	// quiet is how long the files must rest before a build: enough for the writes of one save.
	quiet = 5 * time.Millisecond
	// grace holds an error back, in case the build saw a save half done.
	grace = 60 * time.Millisecond
)

// A Config says what to watch.
type Config struct {
	Source  string
	Options compile.Options
	// Ready is called once the page can be opened, and Built after each build that the page is told of.
	Ready func(url string)
	Built func(Build)
}

// A Build is the outcome of one run of the compiler.
type Build struct {
	Font *load.Font
	Err  error
	Took time.Duration
	// Preview says that Font is one location of a variable font, which is still being built.
	Preview bool
	at      readback.Location
}

// Listen opens a loopback address. An empty host means 127.0.0.1.
func Listen(address string) (net.Listener, error) {
	address, err := loopbackAddress(address)
	if err != nil {
		return nil, err
	}
	return net.Listen("tcp", address)
}

func loopbackAddress(address string) (string, error) {
	host, port, err := net.SplitHostPort(address)
	if err != nil {
		return "", fmt.Errorf("cannot listen on %q: give an address such as 127.0.0.1:8080", address)
	}
	if host == "" || host == "localhost" {
		host = "127.0.0.1"
	}
	if !isLoopback(host) {
		return "", fmt.Errorf("cannot listen on %s: the page is served on loopback only, such as 127.0.0.1:%s", address, port)
	}
	return net.JoinHostPort(host, port), nil
}

func isLoopback(host string) bool { return net.ParseIP(host).IsLoopback() }

// A session is one source, with what is known of it now.
type session struct {
	Config
	files *follower
	// inputs are the files that the last good build read.
	inputs []string
	// adjusted signals that a slider has moved.
	adjusted chan struct{}
	// memory and previewMemory hold the outlines that the next build of each kind can take over.
	memory, previewMemory reuse.Memory

	mutex sync.Mutex
	// sliders are the parameters that the page has set.
	sliders map[string]float64
	// location is where the page's sliders for the axes stand.
	location readback.Location
	now      *snapshot
}

// Serve runs until the context ends, and closes the listener. A faulty source
// is shown on the page, but a call that could never build is an error at once.
func Serve(ctx context.Context, listener net.Listener, config Config) error {
	defer listener.Close()
	files, err := newFollower()
	if err != nil {
		return err
	}
	defer files.watcher.Close()
	s := &session{Config: config, files: files, adjusted: make(chan struct{}, 1), sliders: map[string]float64{}, now: firstSnapshot()}
	first := s.build(ctx)
	if first.Err != nil && !isSourceFault(first.Err) {
		return first.Err
	}
	s.publish(first)

	ctx, stop := context.WithCancelCause(ctx)
	server := &http.Server{Handler: s.handler(), ReadHeaderTimeout: 10 * time.Second}
	defer server.Close()
	go func() { stop(server.Serve(listener)) }()
	s.Ready("http://" + listener.Addr().String() + "/")
	s.keepBuilding(ctx)
	if err := context.Cause(ctx); errors.As(err, new(*net.OpError)) {
		return err
	}
	return nil
}

func isSourceFault(err error) bool { return errors.As(err, new(compile.Diagnostics)) }

func (s *session) keepBuilding(ctx context.Context) {
	for ctx.Err() == nil {
		select {
		case <-ctx.Done():
			return
		case <-s.adjusted:
		case <-s.files.changed:
			for s.changesWithin(quiet) && ctx.Err() == nil {
			}
		}
		s.rebuild(ctx)
	}
}

// rebuild gives up when a file changes. When a parameter moves, it gives up only once the page
// has a preview, or nothing would be seen until the slider came to rest.
func (s *session) rebuild(ctx context.Context) {
	var preview, build Build
	var previewed bool
	var adjusted chan struct{}
	if !s.untilChanged(ctx, nil, func(ctx context.Context) { preview, previewed = s.preview(ctx) }) {
		return
	}
	if previewed {
		s.publish(preview)
		adjusted = s.adjusted
	}
	if !s.untilChanged(ctx, adjusted, func(ctx context.Context) { build = s.build(ctx) }) {
		return
	}
	if build.Err != nil && s.changesWithin(grace) {
		signal(s.files.changed)
		return
	}
	s.publish(build)
}

func (s *session) changesWithin(wait time.Duration) bool {
	select {
	case <-s.files.changed:
		return true
	case <-time.After(wait):
		return false
	}
}

// untilChanged cancels some work if a file changes or adjusted, which may be nil, signals.
// It leaves that signal for the next build, and reports whether the work is still wanted.
func (s *session) untilChanged(ctx context.Context, adjusted chan struct{}, work func(context.Context)) bool {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	done := make(chan struct{})
	go func() {
		defer close(done)
		work(ctx)
	}()
	select {
	case <-done:
		return ctx.Err() == nil
	case <-s.files.changed:
		signal(s.files.changed)
	case <-adjusted:
		signal(adjusted)
	}
	cancel()
	<-done
	return false
}

// options returns the caller's, with the parameters that the page has set.
func (s *session) options() compile.Options {
	opts := s.Options
	opts.Set = map[string]float64{}
	maps.Copy(opts.Set, s.Options.Set)
	s.mutex.Lock()
	defer s.mutex.Unlock()
	maps.Copy(opts.Set, s.sliders)
	return opts
}

func (s *session) build(ctx context.Context) Build {
	s.files.rejoin()
	begun := time.Now()
	font, err := load.Source(reuse.Attach(ctx, &s.memory), s.Source, s.options())
	build := Build{Font: font, Err: err, Took: time.Since(begun)}
	if ctx.Err() != nil {
		return build
	}
	// A file that vanished between being found and being read is in neither list of a failed build.
	if err == nil {
		s.inputs = font.Report.Read
		s.memory.Age()
	}
	if err := s.files.follow(font.Report.Read, slices.Concat(font.Report.Missed, s.inputs), begun); err != nil && build.Err == nil {
		build.Err = err
	}
	if s.releaseSliders(build) {
		return s.build(ctx)
	}
	return build
}

// releaseSliders forgets the settings of parameters that the source has since
// dropped or declared anew, so that an edit is never hidden behind a slider.
func (s *session) releaseSliders(build Build) bool {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	before := len(s.sliders)
	if source := build.Font.Report.Design; source != nil {
		maps.DeleteFunc(s.sliders, func(name string, _ float64) bool {
			old, _ := parameter(s.now.whole.Report.Design, name)
			now, declared := parameter(source, name)
			return !declared || now.Min != old.Min || now.Default != old.Default || now.Max != old.Max
		})
	} else if build.Err != nil && !isSourceFault(build.Err) && len(build.Font.Report.Read) > 0 {
		clear(s.sliders)
	}
	return len(s.sliders) < before
}

func parameter(font *design.Font, name string) (design.Parameter, bool) {
	i := slices.IndexFunc(font.Parameters, func(p design.Parameter) bool { return p.Name == name })
	if i < 0 {
		return design.Parameter{}, false
	}
	return font.Parameters[i], true
}

func (s *session) publish(build Build) {
	s.mutex.Lock()
	previous := s.now
	s.now = previous.after(build)
	s.mutex.Unlock()
	close(previous.superseded)
	s.Built(build)
}

func (s *session) snapshot() *snapshot {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.now
}
