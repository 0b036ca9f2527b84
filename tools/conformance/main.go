// Command conformance compares glyphc's fonts with what mf draws from the
// same sources. It needs TeX Live; docs/metafont.md describes the measure.
//
//	go run ./tools/conformance [flags] [FONT...]
//
// A FONT is a name such as cmr10, the path of a .mf file, or one of the lists
// "cm" and "others". The default is both lists.
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/tools/internal/texlive"
)

func main() {
	var j judge
	format := flag.String("format", "otf", "the `format` to judge: otf or ttf")
	flag.Float64Var(&j.tolerance, "tolerance", 0, "build with this tolerance, in font `units`")
	flag.StringVar(&j.pictures, "pictures", "", "draw each miss in this `folder`: red where only mf has ink, blue where only the font has")
	flag.StringVar(&j.cache, "cache", "", "keep mf's output in this `folder`; empty it when TeX Live changes")
	workers := flag.Int("j", runtime.GOMAXPROCS(0), "judge this `many` fonts at once")
	verbose := flag.Bool("v", false, "print the fonts that match too")
	flag.Parse()
	j.format = compile.Format(*format)

	names := expand(flag.Args())
	sources, err := texlive.Find(names)
	if err != nil {
		fmt.Fprintln(os.Stderr, "conformance:", err)
		os.Exit(2)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	verdicts := make([]chan verdict, len(names))
	for i := range verdicts {
		verdicts[i] = make(chan verdict, 1)
	}
	go func() {
		var group errgroup.Group
		group.SetLimit(max(*workers, 1))
		for i, name := range names {
			group.Go(func() error {
				verdicts[i] <- j.judge(ctx, sources[name])
				return nil
			})
		}
	}()
	var sum totals
	for i, name := range names {
		v := <-verdicts[i]
		if sum.add(v); ctx.Err() == nil && (*verbose || v.err != nil || len(v.misses) > 0) {
			fmt.Printf("%s: %v\n", name, v)
		}
	}
	fmt.Println(sum)
	if !sum.pass() {
		os.Exit(1)
	}
}

func expand(args []string) []string {
	if len(args) == 0 {
		args = []string{"cm", "others"}
	}
	var names []string
	for _, arg := range args {
		switch arg {
		case "cm":
			names = append(names, texlive.ComputerModern()...)
		case "others":
			names = append(names, texlive.Others()...)
		default:
			names = append(names, arg)
		}
	}
	return names
}

// String lists the first few misses.
func (v verdict) String() string {
	if v.err != nil {
		first, _, _ := strings.Cut(v.err.Error(), "\n")
		return first
	}
	const shown = 10
	text := fmt.Sprintf("%d of %d match, %d points", v.glyphs-len(v.misses), v.glyphs, v.points)
	for _, m := range v.misses[:min(len(v.misses), shown)] {
		text += fmt.Sprintf("; %d %s", m.code, m.reason)
	}
	return text
}

type totals struct{ fonts, built, glyphs, missed, far, points int }

func (t *totals) add(v verdict) {
	if t.fonts++; v.err != nil {
		return
	}
	t.built++
	t.glyphs, t.missed, t.points = t.glyphs+v.glyphs, t.missed+len(v.misses), t.points+v.points
	for _, m := range v.misses {
		if m.far {
			t.far++
		}
	}
}

// pass wants every font built, 99% of the glyphs to match, and 99.9% to be near.
func (t totals) pass() bool {
	return t.built == t.fonts && 100*t.missed <= t.glyphs && 1000*t.far <= t.glyphs
}

func (t totals) String() string {
	share := func(bad int) float64 { return 100 * float64(t.glyphs-bad) / float64(max(t.glyphs, 1)) }
	return fmt.Sprintf("%d of %d fonts built; %d of %d glyphs match (%.2f%%); %d are far off (%.2f%% are not); %d points",
		t.built, t.fonts, t.glyphs-t.missed, t.glyphs, share(t.missed), t.far, share(t.far), t.points)
}
