// Package draw turns glyphs' ink into outlines, on all cores, while the source is still running.
package draw

import (
	"context"
	"fmt"
	"runtime"
	"sync"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/internal/digest"
	"github.com/glyphc/glyphc/internal/inkrecord"
	"github.com/glyphc/glyphc/internal/reuse"
	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline/ink"
)

// Options say what outlines are wanted.
type Options struct {
	Cubic, Quadratic bool
	Tolerance        float64
	// Progress, if not nil, is called as each glyph is done, by one worker at a time.
	Progress func(done, total int)
}

// A Pool draws each glyph once. Its methods are for one goroutine.
type Pool struct {
	opts    Options
	queue   chan *task
	tasks   map[*design.Glyph]*task
	blank   *task // finished from the start
	workers sync.WaitGroup
	cancel  context.CancelFunc
	closed  sync.Once

	mutex       sync.Mutex
	done, total int
}

type task struct {
	picture  ink.Picture
	finished chan struct{}
	outline  otf.Outline
	err      error
}

// backlog is how far the source may run ahead of the workers: all of a classic font.
const backlog = 512

// Start returns a pool with its workers waiting. The caller must Stop it.
func Start(ctx context.Context, opts Options) *Pool {
	p := &Pool{opts: opts, queue: make(chan *task, backlog), tasks: map[*design.Glyph]*task{}}
	p.blank = &task{finished: make(chan struct{})}
	close(p.blank.finished)
	ctx, p.cancel = context.WithCancel(ctx)
	for range runtime.GOMAXPROCS(0) {
		p.workers.Go(func() {
			for t := range p.queue {
				t.outline, t.err = p.drawOrReuse(ctx, t.picture)
				p.count(1, 0)
				close(t.finished)
			}
		})
	}
	return p
}

// Stop abandons what is not yet drawn, and waits for the workers to end. It may be called again.
func (p *Pool) Stop() {
	p.cancel()
	p.closed.Do(func() { close(p.queue) })
	p.workers.Wait()
}

// Add starts work on a glyph's own ink.
func (p *Pool) Add(g *design.Glyph) {
	if p.tasks[g] != nil {
		return
	}
	if g.Picture.Size() == 0 && len(g.Components) > 0 { // Nothing to draw, as in the hundreds of accented letters.
		p.tasks[g] = p.blank
	} else {
		p.tasks[g] = p.start(g.Picture)
	}
}

func (p *Pool) start(picture ink.Picture) *task {
	t := &task{picture: picture, finished: make(chan struct{})}
	p.count(0, 1)
	p.queue <- t
	return t
}

func (t *task) wait() (otf.Outline, error) {
	<-t.finished
	return t.outline, t.err
}

func (p *Pool) count(done, total int) {
	if p.opts.Progress == nil {
		return
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.done, p.total = p.done+done, p.total+total; done > 0 {
		p.opts.Progress(p.done, p.total)
	}
}

// drawOrReuse takes the outline from an earlier build, if that had the same picture.
func (p *Pool) drawOrReuse(ctx context.Context, picture ink.Picture) (otf.Outline, error) {
	earlier := reuse.TableOf[otf.Outline](ctx)
	if earlier == nil {
		return p.draw(ctx, picture)
	}
	sum := inkrecord.Digest(picture).With(digest.Bool(p.opts.Cubic)).With(digest.Bool(p.opts.Quadratic)).With(digest.Number(p.opts.Tolerance))
	if outline, ok := earlier.Get(sum); ok {
		return outline, nil
	}
	outline, err := p.draw(ctx, picture)
	if err == nil {
		earlier.Put(sum, outline)
	}
	return outline, err
}

func (p *Pool) draw(ctx context.Context, picture ink.Picture) (outline otf.Outline, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error in glyphc: %v", cause)
		}
	}()
	if err := ctx.Err(); err != nil || picture.Size() == 0 {
		return outline, err
	}
	shape, err := ink.Resolve(ctx, picture)
	if err != nil {
		return outline, err
	}
	if p.opts.Cubic {
		outline.Cubic, err = shape.Cubics(ctx, p.opts.Tolerance)
	}
	if p.opts.Quadratic && err == nil {
		outline.Quadratic, err = shape.Quadratics(ctx, p.opts.Tolerance)
	}
	return outline, err
}
