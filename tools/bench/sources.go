package main

import (
	"fmt"
	"os"
	"path/filepath"
)

func (b *bench) save(name, source string) error {
	return os.WriteFile(filepath.Join(b.folder, name), []byte(source), 0o666)
}

// manyGlyphs are all different, and each has a stem, a bowl and a tail that overlap.
func manyGlyphs(count int) string {
	return fmt.Sprintf(`
for i = 1 upto %d:
  glyph "g" & decimal i advance 500 + i mod 97;
    pickup pencircle xscaled (60 + i mod 31) yscaled 30 rotated (i mod 41);
    z1 = (100, 0); z2 = (100, 700); z3 = (w - 80, 480 + i mod 53); z4 = .45[z1, z2];
    draw z1--z2;
    draw z2{right}..z3{down}..{left}z4;
    draw z4{right}..(w - 60, 0);
  endglyph;
endfor`, count)
}

// longPath is one filled curve that winds round a ring of gentle waves.
func longPath(knots int) string {
	return fmt.Sprintf(`
glyph "o" advance 1000;
  fill for i = 0 upto %[1]d - 1: (500, 350) + (400 + 20sind(i*360*24/%[1]d))*dir(i*360/%[1]d) .. endfor cycle;
endglyph;`, knots)
}

// manyStrokes each cross their neighbours, so that the crossings grow as the strokes do.
func manyStrokes(count int) string {
	return fmt.Sprintf(`
glyph "w" advance 1000;
  pickup pencircle scaled 30;
  for i = 0 upto %d - 1:
    draw ((0, 0){dir 70}..(100, 120)..{dir -60}(230, -10)) shifted (150(i mod 50), 220(i div 50));
  endfor
endglyph;`, count)
}

// pendingEquations chain unknowns together, and only the last equation lets any of them be known.
func pendingEquations(count int) string {
	return fmt.Sprintf(`
for i = 1 upto %[1]d: v[i] = v[i - 1] + 1; endfor
v0 = 0;
glyph "l" advance 1000;
  fill unitsquare scaled (500v[%[1]d]/%[1]d);
endglyph;`, count)
}
