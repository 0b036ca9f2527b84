package main

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/alecthomas/kong"

	"github.com/glyphc/glyphc/compile"
)

// sourceFlags are the flags of every command that compiles a source.
type sourceFlags struct {
	Set        settings   `placeholder:"NAME=VALUE" help:"Give a value to an axis or a parameter."`
	Include    []string   `short:"I" sep:"none" placeholder:"DIR" help:"Look for sources in DIR too; DIR// takes in its subfolders."`
	Encoding   string     `placeholder:"NAME" help:"The characters of a classic font: a name such as ot1, t1, lgr, t2a, oml, ascii or private, or a dvips .enc file."`
	Em         *int       `placeholder:"N" help:"Units in an em (default: font_em, or 1000)."`
	DesignSize *points    `placeholder:"POINTS" help:"The size of a classic font's em (default: font_size)."`
	Bearings   *float64   `placeholder:"UNITS" help:"Space a classic font by its ink, with so much on each side, in place of its own widths."`
	Tolerance  *float64   `placeholder:"UNITS" help:"How far an outline may lie from the exact shape (default: 1)."`
	Family     string     `placeholder:"NAME" help:"Override the family name."`
	Style      string     `placeholder:"NAME" help:"Override the style name."`
	KeepGoing  bool       `short:"k" help:"Report faulty glyphs, and go on without them."`
	Limit      limitFlags `placeholder:"NAME=N" help:"Change a limit on what a source may ask for, such as steps or memory."`
}

// Validate refuses the zeros that compile would take for defaults. Kong calls it.
func (f *sourceFlags) Validate() error {
	switch {
	case f.Em != nil && *f.Em == 0:
		return fmt.Errorf("--em cannot be 0")
	case f.DesignSize != nil && *f.DesignSize == 0:
		return fmt.Errorf("--design-size cannot be 0")
	case f.Tolerance != nil && *f.Tolerance == 0:
		return fmt.Errorf("--tolerance cannot be 0")
	}
	return nil
}

func (f *sourceFlags) options() compile.Options {
	opts := compile.Options{
		Set: f.Set, Include: f.Include, Encoding: f.Encoding, Family: f.Family, Style: f.Style,
		Bearings: f.Bearings, KeepGoing: f.KeepGoing, Limits: compile.Limits(f.Limit),
	}
	if f.Em != nil {
		opts.Em = *f.Em
	}
	if f.DesignSize != nil {
		opts.DesignSize = float64(*f.DesignSize)
	}
	if f.Tolerance != nil {
		opts.Tolerance = *f.Tolerance
	}
	return opts
}

// eachAssignment reads a flag's value as NAME=VALUE, or several with commas between.
func eachAssignment(ctx *kong.DecodeContext, assign func(name, value string) error) error {
	var text string
	if err := ctx.Scan.PopValueInto("NAME=VALUE", &text); err != nil {
		return err
	}
	for assignment := range strings.SplitSeq(text, ",") {
		name, value, ok := strings.Cut(assignment, "=")
		if name = strings.TrimSpace(name); !ok || name == "" {
			return fmt.Errorf("expected NAME=VALUE, not %q", assignment)
		}
		if err := assign(name, strings.TrimSpace(value)); err != nil {
			return err
		}
	}
	return nil
}

type points float64

// UnmarshalText reads "10" or "10pt".
func (p *points) UnmarshalText(text []byte) error {
	size, err := strconv.ParseFloat(strings.TrimSuffix(string(text), "pt"), 64)
	if err != nil {
		return fmt.Errorf("expected a number of points, not %q", text)
	}
	*p = points(size)
	return nil
}

type settings map[string]float64

// Decode adds the settings of one flag.
func (s *settings) Decode(ctx *kong.DecodeContext) error {
	if *s == nil {
		*s = settings{}
	}
	return eachAssignment(ctx, func(name, value string) (err error) {
		if (*s)[name], err = strconv.ParseFloat(value, 64); err != nil {
			return fmt.Errorf("%s needs a number, not %q", name, value)
		}
		return nil
	})
}

type limitFlags compile.Limits

// Decode sets the limits of one flag. Their names are those of the fields: FileSize is file-size.
func (l *limitFlags) Decode(ctx *kong.DecodeContext) error {
	fields := map[string]reflect.Value{}
	for field, value := range reflect.ValueOf(l).Elem().Fields() {
		fields[hyphenated(field.Name)] = value
	}
	return eachAssignment(ctx, func(name, value string) error {
		field, ok := fields[name]
		if !ok {
			return fmt.Errorf("there is no limit %q; there are %s", name, strings.Join(slices.Sorted(maps.Keys(fields)), ", "))
		}
		n, err := strconv.Atoi(value)
		if err != nil || n <= 0 {
			return fmt.Errorf("%s needs a whole number above 0, not %q", name, value)
		}
		field.SetInt(int64(n))
		return nil
	})
}

func hyphenated(name string) string {
	var b strings.Builder
	for i, r := range name {
		if i > 0 && unicode.IsUpper(r) {
			b.WriteByte('-')
		}
		b.WriteRune(unicode.ToLower(r))
	}
	return b.String()
}
