// Command fidelity builds variable fonts, and compares each with its static
// fonts at random locations, as FreeType and HarfBuzz see them.
//
//	go run ./tools/fidelity [-n LOCATIONS] [-seed N] [-go] SOURCE...
//
// Its testdata holds thirty sources of kinds that designers make:
//
//	go run ./tools/fidelity -go -n 50 tools/fidelity/testdata/*.glyph
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"maps"
	"slices"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/tools/fidelity/compare"
)

func main() {
	count := flag.Int("n", 20, "how many locations to try")
	seed := flag.Uint64("seed", 1, "which locations to try")
	pure := flag.Bool("go", false, "read with go-text/typesetting, which needs nothing installed")
	flag.Parse()
	log.SetFlags(0)
	read, err := compare.FreeType()
	if *pure {
		read = compare.GoText
	} else if err != nil {
		log.Fatal(err)
	}
	failed := false
	var total tally
	for _, source := range flag.Args() {
		if err := total.report(context.Background(), source, *count, *seed, read); err != nil {
			log.Printf("%s: %v", source, err)
			failed = true
		}
	}
	fmt.Printf("Of %d sources, %d are within the promise at all %d locations, %d but for specks and hairlines, and %d build with no warning.\n",
		flag.NArg(), total.kept, *count, total.keptVisibly, total.quiet)
	if failed {
		log.Fatal("not every source was measured")
	}
}

// A tally counts the sources that keep the promise, and those that build with no warning.
type tally struct{ kept, keptVisibly, quiet int }

func (t *tally) report(ctx context.Context, source string, count int, seed uint64, read compare.Reader) error {
	built, err := compile.Build(ctx, source, compile.Options{Formats: []compile.Format{compile.TTF, compile.WOFF2}})
	if err != nil {
		return err
	}
	data := built.Files[0].Data
	font, err := readback.Parse(data)
	if err != nil {
		return err
	}
	r, err := compare.Compare(ctx, source, compile.Options{}, data, compare.Locations(font.Axes, count, seed), read)
	if err != nil {
		return err
	}
	var misses []float64
	var beyond []*compare.Glyph
	for _, name := range slices.Sorted(maps.Keys(r.Glyphs)) {
		g := r.Glyphs[name]
		if misses = append(misses, g.Outline.Units); !g.Keeps() {
			beyond = append(beyond, g)
		}
	}
	if beyond == nil {
		t.kept++
	}
	if r.Worst.KeepsVisibly() {
		t.keptVisibly++
	}
	if built.Warnings == nil {
		t.quiet++
	}
	slices.Sort(misses)
	fmt.Printf("%s: %d of %d glyphs keep the promise; %d further forms\n", source, len(misses)-len(beyond), len(misses), len(font.Glyphs)-1-len(misses))
	fmt.Printf("  outline: median glyph %.2f, worst %s\n", misses[len(misses)/2], r.Worst.Outline)
	fmt.Printf("  advance: %.0f; spacing: %s\n", r.Worst.Advance.Units, r.Spacing)
	fmt.Printf("  bytes: %d, as WOFF2 %d; one static font %d\n", len(data), len(built.Files[1].Data), r.StaticSize)
	for _, g := range beyond {
		fmt.Printf("  beyond: outline %s, without specks and hairlines %.2f, advance %.0f\n", g.Outline, g.Visible.Units, g.Advance.Units)
	}
	for _, w := range built.Warnings {
		fmt.Printf("  named by the build: %s: %s\n", w.Glyph, w.Message)
	}
	return nil
}
