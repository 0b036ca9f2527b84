// Command glyphc compiles METAFONT and .glyph sources to OpenType fonts.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"github.com/alecthomas/kong"
)

// commands is the grammar of the command line. Each command has a file of its
// own, and a method Run(context.Context, *console) error.
type commands struct {
	Build buildCommand `cmd:"" help:"Compile sources to fonts."`
	Proof proofCommand `cmd:"" help:"Draw a proof sheet: specimen, glyph grid and large glyphs."`
	Watch watchCommand `cmd:"" help:"Show the font in a browser, and rebuild it at each save."`
	Check checkCommand `cmd:"" help:"Look for slips, such as kinks and near misses."`
	Diff  diffCommand  `cmd:"" help:"Compare two sources or fonts."`
	Run   runCommand   `cmd:"" help:"Execute a source for what it shows, and write no font."`

	Version kong.VersionFlag `help:"Print the version."`
}

const description = `Compile METAFONT and .glyph sources to OpenType fonts.

Examples:

    glyphc build ring.glyph           make ring.otf
    glyphc build cmr10 -o cmr10.ttf   find Knuth's source, make TrueType
    glyphc proof ring.glyph           draw a proof sheet
    glyphc watch ring.glyph           see each saved change in a browser

The exit code is 0 when done, 1 when the source is at fault, and 2 when the call is.`

// The exit codes.
const (
	exitDone        = 0
	exitSource      = 1
	exitCall        = 2
	exitInterrupted = 130
)

// An exit is the error of a command that has already said all there is to say.
type exit int

func (e exit) Error() string { return fmt.Sprintf("exit code %d", int(e)) }

func main() {
	tuneCollector()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second signal ends the process at once
	os.Exit(run(ctx, os.Args[1:], newConsole(os.Stdout, os.Stderr)))
}

func run(ctx context.Context, args []string, c *console) int {
	if len(args) == 0 {
		run(ctx, []string{"--help"}, &console{stdout: c.stderr, stderr: c.stderr})
		return exitCall
	}
	if args[0] == "help" {
		args = append(args[1:], "--help")
	}
	answered := false // by --help or --version
	parser := kong.Must(new(commands),
		kong.Name("glyphc"), kong.Description(description), kong.Vars{"version": "glyphc " + version()},
		kong.Writers(c.stdout, c.stderr), kong.Exit(func(int) { answered = true }),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, WrapUpperBound: 100}),
		kong.BindTo(ctx, (*context.Context)(nil)), kong.Bind(c))
	command, err := parser.Parse(args)
	switch {
	case answered:
		return exitDone
	case err != nil:
		return c.report(errors.New(err.Error() + "\nRun \"glyphc --help\" for the commands and their flags."))
	}
	return c.report(command.Run())
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
