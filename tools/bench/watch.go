package main

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"io"
	"net/http"
	"os"
	"strings"
	"time"
)

// watchPatience ends a measurement whose change never shows.
const watchPatience = time.Minute

// watch plays the page's part: it waits for news of a build, and fetches the font.
func (b *bench) watch() error {
	const name, glyphs = "watched.glyph", 300
	saves := 0
	save := func() error {
		saves++
		return b.save(name, fmt.Sprintf("%s\nglyph \"a\" advance %d; endglyph;", manyGlyphs(glyphs-1), saves))
	}
	if err := save(); err != nil {
		return err
	}
	url, stop, err := b.serve(name)
	if err != nil {
		return err
	}
	defer stop()
	ctx, cancel := context.WithTimeout(b.ctx, b.budget+watchPatience)
	defer cancel()
	events, err := get(ctx, url+"events")
	if err != nil {
		return err
	}
	defer events.Close()

	news := bufio.NewReader(events)
	var shown []byte
	awaitNewFont := func() error {
		for {
			line, err := news.ReadString('\n')
			if err != nil {
				return fmt.Errorf("waiting for a build: %w", err)
			}
			if !strings.HasPrefix(line, "data:") {
				continue
			}
			font, err := fetch(ctx, url+"font")
			if err != nil || !bytes.Equal(font, shown) {
				shown = font
				return err
			}
		}
	}
	if err := awaitNewFont(); err != nil {
		return err
	}
	costs, err := b.raceMF([]string{"cmr10"}, func() (cost, error) {
		start := time.Now()
		err := save()
		if err == nil {
			err = awaitNewFont()
		}
		return cost{wall: time.Since(start)}, err
	})
	if err != nil {
		return err
	}
	b.row("mf\twatch\t÷ mf")
	b.row("%v\t%v\t%.2f", costs[0], costs[1], costs[1].over(costs[0]))
	return nil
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
