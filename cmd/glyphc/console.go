package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"

	"golang.org/x/term"

	"github.com/glyphc/glyphc/compile"
)

// A console is where a command prints. It is safe for concurrent use.
type console struct {
	stdout, stderr io.Writer
	// terminal is set if stderr can show a progress bar, and colour if it may be coloured.
	terminal, colour bool

	mutex    sync.Mutex
	barDrawn bool
}

func newConsole(stdout, stderr *os.File) *console {
	terminal := term.IsTerminal(int(stderr.Fd())) && os.Getenv("TERM") != "dumb"
	return &console{stdout: stdout, stderr: stderr, terminal: terminal, colour: terminal && os.Getenv("NO_COLOR") == ""}
}

// Write prints to standard output, clear of the progress bar.
func (c *console) Write(p []byte) (int, error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.eraseBar()
	return c.stdout.Write(p)
}

// complain prints to standard error, clear of the progress bar.
func (c *console) complain(text string) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.eraseBar()
	io.WriteString(c.stderr, text)
}

// Select Graphic Rendition codes.
const (
	bold   = "1"
	red    = "1;31"
	yellow = "1;33"
)

func (c *console) paint(style, text string) string {
	if !c.colour {
		return text
	}
	return "\x1b[" + style + "m" + text + "\x1b[0m"
}

// diagnose prints diagnostics on standard error.
func (c *console) diagnose(list compile.Diagnostics) {
	for _, d := range list {
		style := red
		if d.Warning {
			style = yellow
		}
		place, message, _ := strings.Cut(d.Error(), ": ")
		detail := strings.Replace(d.Detail(), "  ^\n", "  "+c.paint(style, "^")+"\n", 1)
		c.complain(fmt.Sprintf("%s %s\n%s", c.paint(bold, place+":"), c.paint(style, message), detail))
	}
}

// report prints an error, and returns the exit code that it calls for.
func (c *console) report(err error) int {
	c.complain("")
	if code, ok := errors.AsType[exit](err); ok {
		return int(code)
	}
	if list, ok := errors.AsType[compile.Diagnostics](err); ok {
		c.diagnose(list)
		return exitSource
	}
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, context.Canceled):
		c.complain("glyphc: interrupted\n")
		return exitInterrupted
	}
	c.complain(fmt.Sprintf("%s %v\n", c.paint(red, "glyphc:"), err))
	return exitCall
}
