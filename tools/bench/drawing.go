package main

import (
	"fmt"
	"strings"
)

// serifLetters are an n, an o, an e, an s and an R in turn, all different. Each path is drawn by
// the macro "line", each width stands in "at", and each stem and its serifs are put through "bracketed".
const serifLetters = `
def post(expr x, height) = bracketed(
  line (x, 0)at(stem) -- (x, height);
  line (x - stem/2 - 60, 12)at(24) -- (x + stem/2 + 60, 12);
  line (x - stem/2 - 60, height - 12)at(24) -- (x + stem/2 + 60, height - 12)) enddef;
glyph "n" advance 200; fill unitsquare xscaled 80 yscaled 480 shifted (60, 0); endglyph;
for i = 0 upto 299:
  stem := 70 + i/5; u := 320 + i mod 47; pickup pencircle scaled .6stem;
  glyph "g" & decimal i advance 600;
    if i mod 5 = 0:
      post(0, 480); post(u, 200);
      line (0, 220)at(30) join (.55u, 460){right}at(45) join (u, 260){down}at(stem) join (u, 100)at(stem);
    elseif i mod 5 = 1:
      line (.56u, 240)at(stem) join (0, 475)at(30) join (-.56u, 240)at(stem) join (0, 5)at(30) join cycle;
    elseif i mod 5 = 2:
      line (u, 270){up}at(stem) join (.52u, 475){left}at(30) join (0, 240){down}at(stem) join (.55u, 15){right}at(50) join (u + 30, 110)at(30);
      line (0, 285)at(30) -- (u, 285);
    elseif i mod 5 = 3:
      line (.7u, 400)at(30) join (.36u, 475){left}at(30) join (0, 365){down}at(.55stem) join (.37u, 240)at(.8stem)
        join (.74u, 120){down}at(.55stem) join (.35u, 5){left}at(30) join (-20, 80)at(30);
    else:
      post(0, 680); line (.55u, 330)at(stem) -- (1.3u, 0);
      line (0, 330) --- (.45u, 330)at(30) join (u, 500)at(stem) join (.45u, 665)at(30) --- (0, 665);
    fi
    spacing;
  endglyph;
endfor`

// letters returns serifLetters as a source, drawn in one way.
func letters(preamble, line, join, bracketed, spacing string, widths bool) string {
	source := strings.NewReplacer("line ", line+" ", "join", join, "spacing", spacing).Replace(serifLetters)
	at := ""
	if widths {
		at = "{width size}"
	}
	return fmt.Sprintf("%s def at(expr size) = %s enddef; def bracketed(text parts) = %s enddef; %s", preamble, at, bracketed, source)
}

func (b *bench) drawing() error {
	const brackets = "fill image(parts) filleted (0, 50)"
	ways := []struct{ title, source string }{
		{"a round pen", letters("", "draw", "..", "parts", "", false)},
		{"strokes", letters("use drawing;", "stroke", "~~", "parts", "", true)},
		{"strokes, fillets", letters("use drawing;", "stroke", "~~", brackets, "", true)},
		{"strokes, fillets, bearings like", letters("use drawing;", "stroke", "~~", brackets, `bearings like "n"`, true)},
	}
	var contestants []contestant
	for i, way := range ways {
		name := fmt.Sprintf("letters%d.glyph", i)
		if err := b.save(name, way.source); err != nil {
			return err
		}
		contestants = append(contestants, b.build(name, "-o", "font.otf"))
	}
	costs, err := b.race(contestants...)
	if err != nil {
		return err
	}
	b.row("drawn with\ttime\t÷ pen\tprocessor time ÷ pen")
	for i, way := range ways {
		b.row("%s\t%v\t%.2f\t%.2f", way.title, costs[i], costs[i].over(costs[0]), float64(costs[i].processor)/float64(costs[0].processor))
	}
	return nil
}
