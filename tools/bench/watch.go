package main

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"time"
)

const (
	// watchPatience ends a measurement whose change never shows.
	watchPatience = time.Minute
	// settling is how old a file must be for watch not to build it twice at the start.
	settling = 100 * time.Millisecond
)

// watch times saves until their fonts are served.
func (b *bench) watch() error {
	b.row("after an edit to\twatch\tagainst\tits time\tratio")
	if err := b.watchManyGlyphs(); err != nil {
		return err
	}
	return b.watchBatten()
}

func (b *bench) watchManyGlyphs() error {
	const name, glyphs = "watched.glyph", 300
	page, err := b.openPage(name, func(edit int) error {
		return b.save(name, fmt.Sprintf("%s\nglyph \"a\" advance %d; endglyph;", manyGlyphs(glyphs-1), edit))
	})
	if err != nil {
		return err
	}
	defer page.close()
	costs, err := b.raceMF([]string{"cmr10"}, page.edit)
	if err != nil {
		return err
	}
	b.row("one of %d glyphs\t%v\tmf on cmr10\t%v\t%.2f", glyphs, costs[1], costs[0], costs[1].over(costs[0]))
	return nil
}

// watchBatten adds a growing square to one glyph of a copy of Batten.
func (b *bench) watchBatten() error {
	const main, edited = "batten/batten.glyph", "batten/lower-round.glyph"
	original, err := b.batten()
	if err != nil {
		return err
	}
	if err := os.CopyFS(filepath.Join(b.folder, filepath.Dir(main)), os.DirFS(filepath.Dir(original))); err != nil {
		return err
	}
	text, err := os.ReadFile(filepath.Join(b.folder, edited))
	if err != nil {
		return err
	}
	page, err := b.openPage(main, func(edit int) error {
		return b.save(edited, strings.Replace(string(text), "endglyph", fmt.Sprintf("; fill unitsquare scaled %d; endglyph", 10+edit), 1))
	})
	if err != nil {
		return err
	}
	defer page.close()
	var rest []cost
	costs, err := b.race(b.build(main, "--set", "wght=400,wdth=100", "-o", "font.ttf"), func() (cost, error) {
		first, err := page.edit()
		if err != nil {
			return first, err
		}
		start := time.Now()
		err = page.awaitWholeFont()
		rest = append(rest, cost{wall: first.wall + time.Since(start)})
		return first, err
	})
	if err != nil {
		return err
	}
	static, whole := costs[0], cost{wall: median(rest, func(c cost) time.Duration { return c.wall })}
	b.row("one glyph of Batten, at the sliders\t%v\ta static build\t%v\t%.2f", costs[1], static, costs[1].over(static))
	b.row("the same, as a variable font\t%v\ta static build\t%v\t%.2f", whole, static, whole.over(static))
	return nil
}

// A page plays the live page's part: it waits for news of a build, and fetches the font.
type page struct {
	ctx   context.Context
	url   string
	news  *bufio.Reader
	close func()
	// save writes the source as it is after so many edits.
	save  func(edit int) error
	edits int
	// font is the last that was fetched, and preview says that it is one location of a variable font.
	font    []byte
	preview bool
}

// openPage saves a source, watches it, and waits for its first font.
func (b *bench) openPage(source string, save func(edit int) error) (*page, error) {
	if err := save(0); err != nil {
		return nil, err
	}
	time.Sleep(settling)
	url, stop, err := b.serve(source)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(b.ctx, b.budget+time.Duration(1+b.turns)*watchPatience)
	p := &page{ctx: ctx, url: url, save: save, preview: true, close: func() { cancel(); stop() }}
	events, err := get(ctx, url+"events")
	if err == nil {
		p.news = bufio.NewReader(events)
		err = p.awaitWholeFont()
	}
	if err != nil {
		p.close()
		return nil, err
	}
	return p, nil
}

// edit is a contestant. It saves the source, and ends when it has a font that differs from the last.
func (p *page) edit() (cost, error) {
	start, before := time.Now(), p.font
	p.edits++
	err := p.save(p.edits)
	for err == nil && bytes.Equal(p.font, before) {
		err = p.awaitBuild()
	}
	return cost{wall: time.Since(start)}, err
}

func (p *page) awaitWholeFont() (err error) {
	for err == nil && p.preview {
		err = p.awaitBuild()
	}
	return err
}

func (p *page) awaitBuild() error {
	for {
		line, err := p.news.ReadString('\n')
		if err != nil {
			return fmt.Errorf("waiting for a build: %w", err)
		}
		if data, ok := strings.CutPrefix(line, "data:"); ok {
			var news struct{ Font struct{ Preview bool } }
			if err := json.Unmarshal([]byte(data), &news); err != nil {
				return err
			}
			p.preview = news.Font.Preview
			p.font, err = fetch(p.ctx, p.url+"font")
			return err
		}
	}
}

// serve starts "glyphc watch" on a free port of loopback.
func (b *bench) serve(source string) (url string, stop func(), err error) {
	server := b.command(b.glyphc, "watch", source, "--listen", "127.0.0.1:0")
	server.Stderr = os.Stderr
	pipe, err := server.StdoutPipe()
	if err != nil {
		return "", nil, err
	}
	if err := server.Start(); err != nil {
		return "", nil, err
	}
	stop = func() {
		server.Process.Kill()
		server.Wait()
	}
	for lines := bufio.NewScanner(pipe); lines.Scan(); {
		if _, address, ok := strings.Cut(lines.Text(), "http://"); ok {
			go io.Copy(io.Discard, pipe)
			return "http://" + address, stop, nil
		}
	}
	stop()
	return "", nil, fmt.Errorf("%v printed no address", server)
}

func get(ctx context.Context, url string) (io.ReadCloser, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, url, nil)
	if err != nil {
		return nil, err
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, err
	}
	if response.StatusCode != http.StatusOK {
		response.Body.Close()
		return nil, fmt.Errorf("%s: %s", url, response.Status)
	}
	return response.Body, nil
}

func fetch(ctx context.Context, url string) ([]byte, error) {
	body, err := get(ctx, url)
	if err != nil {
		return nil, err
	}
	defer body.Close()
	return io.ReadAll(body)
}
