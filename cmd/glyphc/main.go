// Command glyphc compiles METAFONT and .glyph sources to OpenType fonts.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"slices"
	"syscall"

	"github.com/alecthomas/kong"
)

// A command has a file of its own, where a struct's fields are its flags.
type command struct {
	name, summary string
	flags         interface {
		Run(context.Context, *console) error
	}
}

// grammar returns the commands that a call could mean. Leaving out the others
// spares kong most of its work, which is a millisecond of every build.
func grammar(firstArg string) []kong.Option {
	commands := []command{
		{"build", "Compile sources to fonts.", new(buildCommand)},
		{"release", "Make a whole family: variable, static and web fonts, and a proof.", new(releaseCommand)},
		{"proof", "Draw a proof sheet: specimen, glyph grid and large glyphs.", new(proofCommand)},
		{"watch", "Show the font in a browser, and rebuild it at each save.", new(watchCommand)},
		{"check", "Look for slips, such as kinks and near misses.", new(checkCommand)},
		{"diff", "Compare two sources or fonts.", new(diffCommand)},
		{"run", "Execute a source for what it shows, and write no font.", new(runCommand)},
	}
	if i := slices.IndexFunc(commands, func(c command) bool { return c.name == firstArg }); i >= 0 {
		commands = commands[i : i+1]
	}
	var options []kong.Option
	for _, c := range commands {
		options = append(options, kong.DynamicCommand(c.name, c.summary, "", c.flags))
	}
	return options
}

type globalFlags struct {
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
	parser := kong.Must(new(globalFlags), append(grammar(args[0]),
		kong.Name("glyphc"), kong.Description(description), kong.Vars{"version": "glyphc " + version()},
		kong.Writers(c.stdout, c.stderr), kong.Exit(func(int) { answered = true }),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, WrapUpperBound: 100}),
		kong.BindTo(ctx, (*context.Context)(nil)), kong.Bind(c))...)
	call, err := parser.Parse(args)
	switch {
	case answered:
		return exitDone
	case err != nil:
		return c.report(errors.New(err.Error() + "\nRun \"glyphc --help\" for the commands and their flags."))
	}
	return c.report(call.Run())
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
