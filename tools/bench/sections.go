package main

import (
	"fmt"
	"os/exec"

	"github.com/glyphc/glyphc/tools/internal/texlive"
)

func (b *bench) fonts() error {
	b.row("font\tmf\t.otf\t÷ mf\t.ttf\t÷ mf\tprocessor time of .otf ÷ mf")
	// gomo1000 is a Greek outline font, made by adding up thirty shifted copies of each letter.
	names := []string{"cmr10", "cmti10", "cmbx10", "cmss10", "cmtt10", "ecrm1000", "wncyr10", "gomo1000"}
	sources, err := texlive.Find(names)
	if err != nil {
		return err
	}
	for _, name := range names {
		if sources[name] == "" {
			b.row("%s\tnot installed", name)
			continue
		}
		costs, err := b.raceMF([]string{name}, b.build(name+".mf", "-o", "font.otf"), b.build(name+".mf", "-o", "font.ttf"))
		if err != nil {
			return err
		}
		mf, otf, ttf := costs[0], costs[1], costs[2]
		b.row("%s\t%v\t%v\t%.2f\t%v\t%.2f\t%.2f", name, mf, otf, otf.over(mf), ttf, ttf.over(mf), float64(otf.processor)/float64(mf.processor))
	}
	return nil
}

func (b *bench) peers() error {
	sources, err := texlive.Find([]string{"cmr10"})
	if err != nil {
		return err
	}
	if _, err := b.build("cmr10.mf", "-o", "cmr10.ufo")(); err != nil {
		return err
	}
	b.row("peer\tits time\tglyphc\tpeer ÷ glyphc")
	for _, peer := range []struct {
		title, format string
		command       []string
	}{
		{"mftrace --simplify", "otf", []string{"mftrace", "--simplify", "cmr10"}},
		{"mf2pt1", "otf", []string{"mf2pt1", sources["cmr10"]}},
		{"fontmake, our UFO to .otf", "otf", []string{"fontmake", "-u", "cmr10.ufo", "-o", "otf"}},
		{"fontmake, our UFO to .ttf", "ttf", []string{"fontmake", "-u", "cmr10.ufo", "-o", "ttf"}},
	} {
		if _, err := exec.LookPath(peer.command[0]); err != nil {
			b.row("%s\tnot installed", peer.title)
			continue
		}
		costs, err := b.race(b.process(peer.command[0], peer.command[1:]...), b.build("cmr10.mf", "-o", "font."+peer.format))
		if err != nil {
			return err
		}
		b.row("%s\t%v\t%v\t%.0f", peer.title, costs[0], costs[1], costs[0].over(costs[1]))
	}
	return nil
}

func (b *bench) family() error {
	names := texlive.ComputerModern()
	costs, err := b.raceMF(names, b.build(append([]string{"-o", "family"}, names...)...))
	if err != nil {
		return err
	}
	b.row("fonts\tmf\tglyphc\t÷ mf\tpeak")
	b.row("%d\t%v\t%v\t%.2f\t%.0f MB", len(names), costs[0], costs[1], costs[1].over(costs[0]), costs[1].megabytes)
	return nil
}

func (b *bench) scaling() error {
	b.row("work\ttime\tten times\tratio\tpeak\tten times\tratio")
	for _, w := range []struct {
		unit   string
		count  int
		source func(count int) string
	}{
		{"glyphs", 1_000, manyGlyphs},
		{"knots in a path", 10_000, longPath},
		{"strokes in a glyph", 100, manyStrokes},
		{"pending equations", 5_000, pendingEquations},
	} {
		if err := b.save("small.glyph", w.source(w.count)); err != nil {
			return err
		}
		if err := b.save("large.glyph", w.source(10*w.count)); err != nil {
			return err
		}
		costs, err := b.race(b.build("small.glyph"), b.build("large.glyph"))
		if err != nil {
			return err
		}
		small, large := costs[0], costs[1]
		b.row("%d %s\t%v\t%v\t%.1f\t%.0f MB\t%.0f MB\t%.1f", w.count, w.unit,
			small, large, large.over(small), small.megabytes, large.megabytes, large.megabytes/small.megabytes)
	}
	return nil
}

func (b *bench) memory() error {
	const glyphs = 20_000
	huge := fmt.Sprintf("%d-glyphs.glyph", glyphs)
	if err := b.save(huge, manyGlyphs(glyphs)); err != nil {
		return err
	}
	b.row("source\t.otf\t.ttf")
	for _, source := range []string{"cmr10.mf", huge} {
		costs, err := b.race(b.build(source, "-o", "font.otf"), b.build(source, "-o", "font.ttf"))
		if err != nil {
			return err
		}
		b.row("%s\t%.0f MB\t%.0f MB", source, costs[0].megabytes, costs[1].megabytes)
	}
	return nil
}
