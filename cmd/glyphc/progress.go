package main

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"time"
)

const (
	// barDelay keeps the bar out of builds that are over before one could read it.
	barDelay    = 400 * time.Millisecond
	barInterval = 80 * time.Millisecond
	barWidth    = 24
)

// progress returns a function for compile.Options that draws a bar, or nil if
// there is no terminal to draw it on. For several sources it counts sources, not glyphs.
func (c *console) progress(sources int) func(source string, done, total int) {
	if !c.terminal {
		return nil
	}
	due := time.Now().Add(barDelay)
	started := map[string]bool{}
	return func(source string, done, total int) {
		started[source] = true
		if time.Now().Before(due) {
			return
		}
		due = time.Now().Add(barInterval)
		if sources > 1 {
			c.drawBar(source, len(started), sources, "fonts")
		} else {
			c.drawBar(source, done, total, "glyphs")
		}
	}
}

func (c *console) drawBar(source string, done, total int, unit string) {
	filled := barWidth * min(done, total) / max(total, 1)
	c.mutex.Lock()
	defer c.mutex.Unlock()
	fmt.Fprintf(c.stderr, "\r%s%s %d/%d %s  %.30s\x1b[K",
		strings.Repeat("█", filled), strings.Repeat("░", barWidth-filled), done, total, unit, filepath.Base(source))
	c.barDrawn = true
}

// eraseBar needs the mutex held.
func (c *console) eraseBar() {
	if c.barDrawn {
		io.WriteString(c.stderr, "\r\x1b[K")
		c.barDrawn = false
	}
}
