package main

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/go-text/typesetting/font/opentype"
)

// The font for feature files has so many letters, in classes of so many, and so many marks.
const ruleLetters, ruleClassSize, ruleMarks = 1500, 5, 30

// featureFile returns rules in the proportions of a large text face: mostly kerning, then
// marks, contexts and ligatures. Each part is about 300 kB, and has lookups of its own.
func featureFile(parts int) string {
	const classes = ruleLetters / ruleClassSize
	var b strings.Builder
	line := func(format string, args ...any) { fmt.Fprintf(&b, format+"\n", args...) }
	random := rand.New(rand.NewPCG(1, 2))
	letter := func() string { return fmt.Sprintf("letter%04d", random.IntN(ruleLetters)) }
	class := func() string { return fmt.Sprint("@class", random.IntN(classes)) }
	lookup := func(feature string, part, rules int, rule func(i int)) {
		line("feature %s { lookup %[1]s%d useExtension {", feature, part)
		for i := range rules {
			rule(i)
		}
		line("} %s%d; } %[1]s;", feature, part)
	}
	line("languagesystem DFLT dflt; languagesystem latn dflt; languagesystem latn TRK;")
	for i := range classes {
		line("@class%d = [letter%04d - letter%04d];", i, i*ruleClassSize, (i+1)*ruleClassSize-1)
	}
	for i := range ruleMarks {
		line("markClass mark%d <anchor %d 500> @marks%d;", i, i, i%2)
	}
	for part := range parts {
		lookup("smcp", part, 400, func(i int) { line("    sub letter%04d by %s;", i, letter()) })
		lookup("liga", part, 400, func(i int) { line("    sub %s letter%04d by %s;", letter(), i, letter()) })
		lookup("calt", part, 400, func(int) { line("    sub %s %s' lookup smcp%d %s;", class(), class(), part, class()) })
		lookup("mark", part, 1200, func(i int) {
			line("    pos base letter%04d <anchor %d %d> mark @marks%d;", i/2, random.IntN(600), 500+200*random.IntN(2), i%2)
		})
		lookup("kern", part, 5900, func(i int) {
			if amount := -5 - 5*random.IntN(20); i < 2000 {
				line("    pos %s letter%04d %d;", letter(), i/2, amount)
			} else {
				line("    pos @class%d @class%d %d;", i%130, (i/130*7+i%130)%classes, amount)
			}
		})
	}
	return b.String()
}

// layoutBytes returns the size of a font's GSUB, GPOS and GDEF together.
func (b *bench) layoutBytes(name string) (size int, err error) {
	data, err := os.ReadFile(filepath.Join(b.folder, name))
	if err != nil {
		return 0, err
	}
	loader, err := opentype.NewLoader(bytes.NewReader(data))
	if err != nil {
		return 0, err
	}
	for _, tag := range []string{"GSUB", "GPOS", "GDEF"} {
		table, _ := loader.RawTable(opentype.MustNewTag(tag)) // One that is absent counts for nothing.
		size += len(table)
	}
	return size, nil
}

// features times glyphc making a whole font, and fontTools only adding the rules to a finished one.
func (b *bench) features() error {
	glyphs := fmt.Sprintf(`def box(expr name) = glyph name advance 500; fill unitsquare scaled 400; endglyph enddef;
		for i = 10000 upto 9999 + %d: box("letter" & substring (1,5) of decimal i); endfor
		for i = 0 upto %d - 1: box("mark" & decimal i); endfor`, ruleLetters, ruleMarks)
	text := featureFile(1)
	for name, text := range map[string]string{
		"bare.glyph": glyphs, "one.glyph": glyphs + ` features "one.fea";`, "ten.glyph": glyphs + ` features "ten.fea";`,
		"one.fea": text, "ten.fea": featureFile(10),
	} {
		if err := b.save(name, text); err != nil {
			return err
		}
	}
	contestants := []contestant{b.build("bare.glyph", "-o", "bare.ttf"), b.build("one.glyph", "-o", "one.ttf"), b.build("ten.glyph", "-o", "ten.ttf")}
	pythons := slices.DeleteFunc([]string{"python3", "/usr/bin/python3"}, func(python string) bool {
		return b.command(python, "-c", "import fontTools").Run() != nil
	})
	if len(pythons) > 0 {
		contestants = append(contestants, b.process(pythons[0], "-m", "fontTools.feaLib", "-o", "peer.ttf", "one.fea", "bare.ttf"))
	}
	costs, err := b.race(contestants...)
	if err != nil {
		return err
	}
	bare, one, ten := costs[0].processor, costs[1].processor, costs[2].processor
	milliseconds := func(d time.Duration) float64 { return d.Seconds() * 1000 }
	b.row("work\tprocessor time\tratio")
	b.row("%d glyphs\t%.0f ms", ruleLetters+ruleMarks, milliseconds(bare))
	b.row("with %d kB of rules\t%.0f ms", len(text)/1000, milliseconds(one))
	b.row("with ten times the rules\t%.0f ms\t%.1f, or %.1f without the glyphs", milliseconds(ten), float64(ten)/float64(one), float64(ten-bare)/float64(one-bare))
	if len(pythons) == 0 {
		b.row("fontTools\tnot installed")
		return nil
	}
	peer := costs[3].processor
	b.row("fontTools\t%.0f ms\t%.1f, or %.1f without the glyphs", milliseconds(peer), float64(peer)/float64(one), float64(peer)/float64(one-bare))
	ours, err := b.layoutBytes("one.ttf")
	if err != nil {
		return err
	}
	theirs, err := b.layoutBytes("peer.ttf")
	if err != nil {
		return err
	}
	b.row("tables\t%d bytes\t%.2f of fontTools' %d", ours, float64(ours)/float64(theirs), theirs)
	return nil
}
