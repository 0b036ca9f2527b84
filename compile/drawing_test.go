package compile_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/tools/fidelity/compare"
)

func TestDrawingWordsVary(t *testing.T) {
	varyText(t, `use drawing;
		axis wght from 100 to 900 default 400;
		s = ramp(wght)((100,20), (550,90), (900,180));
		path square; square = unitsquare scaled 400;
		glyph "o"; stroke (220,250){width s} ~~ (0,480){width 20} ~~ (-220,250){width s} ~~ (0,20){width 20} ~~ cycle; bearings s/3, 30; endglyph;
		glyph "v"; stroke (0,500){width s}{cut 0} -- (250,0) -- (500,500){width 20}{cap}; bearings like "o"; endglyph;
		glyph "t"; fill (square xscaled (s/400) union square yscaled .1 shifted (-60,0)) filleted (5, 70); bearings lsb of "o", rsb of "v"; endglyph;
		glyph "c"; fill ink of "o" offset (10, s/20) minus square shifted (400,50); bearings like "o"; endglyph;
		glyph "d"; fill outline 1 of ink of "o" intersect square shifted (center ink of "o"); component "t"; bearings 20, 20; endglyph;
		`).checkTrue(t, compare.GoText, 8)
}

func TestFontForgeFaultsNoDrawing(t *testing.T) {
	const python = "/usr/bin/python3"
	if exec.Command(python, "-c", "import fontforge").Run() != nil {
		t.Skip("FontForge is not installed")
	}
	result, err := buildText(t, `use drawing;
		vardef spot = (uniformdeviate size, uniformdeviate size) enddef;
		def any = {width 8 + uniformdeviate 130} enddef;
		vardef scribble(expr kind) = size := 200 + uniformdeviate 500; image(
			if kind = 0: stroke spot any ~~ spot any ~~ spot any ~~ cycle;
			elseif kind = 1: stroke spot any {cap} ~~ spot ~~ spot any ~~ spot any;
			elseif kind = 2: stroke spot any -- spot any ~~ spot ~~ spot any -- spot {cap};
			else: stroke spot {width 0, 60} .. spot .. spot {width 30, 10}; stroke spot any -- spot; fi) enddef;
		for i = 1 upto 240:
			glyph "g" & decimal i advance 1000;
				fill scribble(i mod 4)
					if i mod 3 = 1: offset (uniformdeviate 50 - 20) elseif i mod 3 = 2: filleted (uniformdeviate 20, uniformdeviate 40) fi;
			endglyph;
		endfor`, compile.Options{})
	if err != nil {
		t.Fatal(err)
	}
	font := filepath.Join(t.TempDir(), "font.otf")
	if err := os.WriteFile(font, result.Files[0].Data, 0o666); err != nil {
		t.Fatal(err)
	}
	// The bits are an open contour, a self-intersection, a wrong direction and a missing extremum.
	const validate = `import fontforge, sys
glyphs = list(fontforge.open(sys.argv[1]).glyphs())
print(len(glyphs) > 240, [g.glyphname for g in glyphs if g.validate(True) & (0x2 | 0x4 | 0x8 | 0x20)], end="")`
	if faulty, err := exec.Command(python, "-c", validate, font).Output(); err != nil || string(faulty) != "True []" {
		t.Errorf("whether it read them all, and the faulty glyphs: %s; %v", faulty, err)
	}
}
