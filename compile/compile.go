package compile

import (
	"context"
	"iter"
	"runtime"
	"sync"

	"github.com/glyphc/glyphc/compile/internal/locate"
	"github.com/glyphc/glyphc/glyphsrc/diag"
)

// A Diagnostic is an error or a warning at a place in a source. Its Error
// method gives "file:line:column: message", and Detail the lines to print below.
type Diagnostic = diag.Diagnostic

// Diagnostics are the error of a build whose source is at fault.
type Diagnostics = diag.List

// A File is one output. The many files of a UFO have its folder in their names: "ring.ufo/fontinfo.plist".
type File struct {
	Name string
	Data []byte
}

// A Result is what a build made.
type Result struct {
	// Files are in the order of Options.Formats. After an error there are none, unless KeepGoing is set.
	Files    []File
	Warnings Diagnostics
}

// Build compiles a source: a path, or a name such as "cmr10" to search for.
//
// If the source is at fault the error is Diagnostics. Any other error is the
// context's, or the caller's: a bad option, or a source that cannot be read.
func Build(ctx context.Context, source string, opts Options) (Result, error) {
	c, err := newCompiler(opts)
	if err != nil {
		return Result{}, err
	}
	return c.do(ctx, source, (*job).build)
}

// Run executes a source for the sake of its Output and its errors, and makes no files.
func Run(ctx context.Context, source string, opts Options) (Result, error) {
	c, err := newCompiler(opts)
	if err != nil {
		return Result{}, err
	}
	return c.do(ctx, source, (*job).execute)
}

// BuildAll yields what Build returns for each source, in order. It is faster:
// the sources share the cores and the search for files. Bad options are reported once.
func BuildAll(ctx context.Context, sources []string, opts Options) iter.Seq2[Result, error] {
	return func(yield func(Result, error) bool) {
		c, err := newCompiler(opts)
		if err != nil {
			yield(Result{}, err)
			return
		}
		var running sync.WaitGroup
		defer running.Wait()
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()

		type outcome struct {
			result Result
			err    error
		}
		// One more than the cores keeps them busy while a result waits its turn.
		ahead := runtime.GOMAXPROCS(0) + 1
		var queue []chan outcome
		for len(sources) > 0 || len(queue) > 0 {
			for ; len(sources) > 0 && len(queue) < ahead; sources = sources[1:] {
				source, done := sources[0], make(chan outcome, 1)
				queue = append(queue, done)
				running.Go(func() {
					result, err := c.do(ctx, source, (*job).build)
					done <- outcome{result, err}
				})
			}
			next := <-queue[0]
			if queue = queue[1:]; !yield(next.result, next.err) {
				return
			}
		}
	}
}

// A compiler is what the builds of one call share.
type compiler struct {
	Options
	library *locate.Library
	subset  []rune
}

func newCompiler(opts Options) (*compiler, error) {
	opts, err := opts.settled()
	if err != nil {
		return nil, err
	}
	subset, err := parseSubset(opts.Subset)
	if err != nil {
		return nil, err
	}
	if opts.FS != nil {
		return &compiler{opts, locate.Within(opts.FS, opts.Include, opts.Limits.FileSize), subset}, nil
	}
	return &compiler{opts, locate.Host(opts.Include, opts.Limits.FileSize), subset}, nil
}
