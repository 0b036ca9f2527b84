package interp

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"sync"
	"testing"

	"github.com/glyphc/glyphc/glyphsrc/design"
)

// prelude declares state of every kind, for glyphs to share.
const prelude = `
a := 1; b1 := 2; b2 := 3; c.d := 4; c.e := 5; newinternal i; i := 6; let alias = i;
pair q; q := (1,2); path p; p := unitsquare; string s; s := "a := a + 1"; boolean flag; flag := false;
picture pic; pic := nullpicture; pen nib; nib := pencircle; string later, copy; let twist = reverse;
pending + other = 10; 3third = 1;
def amount = 7 enddef; vardef f.g = 8 enddef; vardef bump = a := a + 1; a enddef;
def assign(suffix name)(expr value) = name := value enddef;
def within(text t) = begingroup t; endgroup enddef;
def hides = save a enddef; def target primary unused = a enddef; def becomes = := enddef;
def prefixed(text t) = c t enddef; def sets_d = d := 9 enddef; def declares(text t) = t q enddef;
vardef countdown(expr n) = if n > 0: b2 := b2 + 1; countdown(n - 1) fi enddef;
primarydef u keeps v = begingroup b1 := u; v endgroup enddef;
`

// A statement that writes, and an expression that reads, stand together if they concern the same state.
var sharedState = []struct{ writes, reads []string }{
	{[]string{
		"a := level", "b1 := a := level", "assign(a, level)", "within(a := level)", "x9 = bump", "x9 = incr a", "scantokens s",
		`scantokens "a := 5"`, "numeric a; a = level", "hides; a := level", "if level > 6: hides; fi a := level", "a becomes level",
		"target 1 a := level", "if level > 3: a else: b1 fi := level", "for k = 1 upto level: a := k; exitif k > 2; endfor",
		"fill unitsquare scaled (1 hide(a := level))", "begingroup save a; a := 1; endgroup; a := level",
		"forsuffixes n = a, b1: n := level; endfor", "expandafter a becomes level", "x9 = round begingroup a := level; 1 endgroup",
	}, []string{"a", "bump", "begingroup a := 3; a endgroup", "begingroup save a; a = 3; a endgroup"}},
	{[]string{"b[1 + (level mod 2)] := level", "x9 = level keeps 1", "countdown(level)", "b if level > 4: 1 else: 2 fi := level", "b3 := level", "numeric b[]; b1 = b2 = level"},
		[]string{"b1", "b2", "if known b3: b3 else: 0 fi", "begingroup b1 := 1; b1 + b2 endgroup"}},
	{[]string{"c.d := level", "prefixed(sets_d)", "c sets_d", "c if level > 4: .d else: .e fi := level"}, []string{"c.d", "c.e"}},
	{[]string{"i := level", "alias := level", "interim i := level", "if level > 5: interim i := 0; fi i := level", "save i; i = 3"}, []string{"i", "alias"}},
	{[]string{"q := (level, 0)", "path q; q := (level, 1)", "declares(path); q := (1,1)", "p := p scaled 2"},
		[]string{"xpart point 0 of q", "begingroup q := (3,4); if path q: 1 else: 2 fi endgroup", "xpart point 1 of p"}},
	{[]string{"addto pic contour unitsquare scaled level", "cull pic keeping (1,1) withweight 2", "pic := pic shifted (level,0)"}, []string{"(65536 * totalweight pic)"}},
	{[]string{"nib := pencircle scaled level", "pickup pencircle scaled level", "pickup pencircle scaled level; saved := savepen", "currenttransform := identity scaled level"},
		[]string{"xpart penoffset up of nib", "rt 0", "pen_count_", "xxpart currenttransform", "begingroup if known saved: pickup saved; fi rt 0 endgroup"}},
	{[]string{"def amount = 9 enddef", "vardef f.g = 10 enddef", "let amount = a", "save amount; amount = 2", "let twist = relax", "let twist = reverse"},
		[]string{"amount", "f.g", "ypart point 1 of twist unitsquare"}},
	{[]string{"x9 = uniformdeviate 100", "randomseed := level", "x9 = normaldeviate"}, []string{"uniformdeviate 100"}},
	{[]string{"if unknown pending: pending = level; fi", "if unknown fresh: fresh = level; fi", `if unknown later: later = "abc"; fi`, "copy := later", "held := other", "if known fresh: fi", "if known b3: fi", "x9 = third"},
		[]string{"if known other: other else: 0 fi", "if known fresh: fresh else: 0 fi", "if known copy: length copy else: 0 fi", "if known held: held else: 0 fi", "(3000third)"}},
	{[]string{"flag := not flag", `s := "a := 0"`, "xoffset := level", "turningcheck := 0", "charic := level", `"a title"`}, []string{"if flag: 1 else: 2 fi", "turningcheck", "charic", "length s"}},
}

func pick[T any](r *rand.Rand, list []T) T { return list[r.IntN(len(list))] }

// randomSource makes glyphs that pass state to one another, often only at some levels of the axis.
func randomSource(r *rand.Rand, classic bool) map[string]string {
	topics := []int{r.IntN(len(sharedState)), r.IntN(len(sharedState))}
	write := func() string {
		text := pick(r, sharedState[pick(r, topics)].writes) + ";"
		return fmt.Sprintf(pick(r, []string{"%[2]s", "if level = %d: %s fi", "if level < %d: else: %s fi", "for k = %d upto level: exitif k > 9; %s exitif true; endfor"}), 1+r.IntN(8), text)
	}
	read := func() string { return pick(r, sharedState[pick(r, topics)].reads) }
	var b strings.Builder
	b.WriteString(prelude)
	for n := range 6 {
		var body string
		for range r.IntN(3) {
			if r.IntN(2) == 0 {
				body += "clearxy; " + write() + "\n"
			} else {
				body += "clearxy; x1 = " + read() + "; fill unitsquare xscaled (x1 + 100);\n"
			}
		}
		switch {
		case classic:
			fmt.Fprintf(&b, "beginchar(%d, 5, 5, 0); %s endchar;\n", pick(r, []int{n, n, n, 0}), body)
		case n > 0 && r.IntN(6) == 0:
			fmt.Fprintf(&b, "glyph \"g%d\" advance 1 + advance of \"g%d\"; %s endglyph;\n", n, r.IntN(n), body)
		case r.IntN(4) == 0:
			fmt.Fprintf(&b, "def make(text t) = glyph \"g%d\"; w = level; t endglyph; enddef; make(%s)\n", n, body)
		default:
			fmt.Fprintf(&b, "glyph \"g%d\" advance level; %s endglyph;\n", n, body)
		}
		if r.IntN(6) == 0 {
			fmt.Fprintf(&b, "%s\n", pick(r, []string{"a := a + " + read() + ";", "a := 1; i := 2;", "def amount = level enddef;"}))
		}
	}
	const axis = "axis wght from 1 to 8 default 1; level = wght;"
	if classic {
		return map[string]string{"main.glyph": axis + "input rest", "rest": "mode_setup;" + b.String() + "font_size 12;"}
	}
	return map[string]string{"main.glyph": axis + b.String()}
}

// inMemory returns the main file and the options for some files. Any but the main one is classic.
func inMemory(files map[string]string) (File, Options) {
	return File{"main.glyph", []byte(files["main.glyph"])}, Options{Open: func(name, _ string) (File, error) {
		return File{name + ".mf", []byte(files[name])}, nil
	}}
}

// compareWithWholeRun checks each way of running a program at one setting. It returns the font, which is nil if the source is at fault.
func compareWithWholeRun(t *testing.T, r *rand.Rand, p *Program, set map[string]float64) *design.Font {
	t.Helper()
	opts := p.opts
	opts.Set = set
	want, wantSaid, _ := Run(t.Context(), p.main, opts)
	if got, said := p.Run(t.Context(), set); !reflect.DeepEqual(got, want) || !reflect.DeepEqual(said, wantSaid) {
		t.Errorf("at %v, a restarted run differs from a new one: it says %v, not %v", set, said, wantSaid)
	}
	if want == nil {
		return nil
	}
	if got, _ := p.WithoutGlyphs(t.Context(), set); got == nil || !reflect.DeepEqual(got.Kerns, want.Kerns) ||
		!reflect.DeepEqual(got.Info, want.Info) || !reflect.DeepEqual(got.Classic, want.Classic) {
		t.Errorf("at %v, the font without its glyphs differs", set)
	}
	// The first glyph runs alone, and the others resume that run or start another.
	first := r.IntN(len(want.Glyphs))
	for i := range want.Glyphs {
		g := want.Glyphs[(first+i)%len(want.Glyphs)]
		if (i == 0 || r.IntN(3) == 0) && !reflect.DeepEqual(p.Glyph(t.Context(), set, g), g) {
			t.Errorf("at %v, glyph %v differs from that of a whole run", set, idOf(g))
		}
	}
	return want
}

func TestResumedRunsMatchWholeRuns(t *testing.T) {
	const sources = 200
	ran, skipped := 0, 0
	for seed := range uint64(sources) {
		r := rand.New(rand.NewPCG(seed, 0))
		files := randomSource(r, seed%3 == 0)
		p := NewProgram(inMemory(files))
		for _, level := range r.Perm(8)[:4] {
			if compareWithWholeRun(t, r, p, map[string]float64{"wght": float64(1 + level)}) != nil {
				ran++
			}
		}
		if partial := p.idle[0].machine.partial; partial != nil && partial.skips > 0 {
			skipped++
		}
		if t.Failed() {
			t.Fatalf("seed %d:\n%s\n%s", seed, files["main.glyph"], files["rest"])
		}
	}
	if ran < 3*sources || skipped < sources/3 {
		t.Errorf("the sources test too little: %d runs had no error, and %d programs skipped a glyph", ran, skipped)
	}
}

// sample returns one of the samples as a program. It finds classic files as TeX does.
func sample(t testing.TB, path string) *Program {
	path = filepath.Join("../../../samples", path)
	var files sync.Map
	open := func(name, _ string) (File, error) {
		if file, ok := files.Load(name); ok {
			return file.(File), nil
		}
		found := filepath.Join(filepath.Dir(path), name+".glyph")
		if _, err := os.Stat(found); err != nil {
			out, err := exec.Command("kpsewhich", name+".mf").Output()
			if err != nil {
				t.Skip("no TeX installation has", name)
			}
			found = strings.TrimSpace(string(out))
		}
		data, err := os.ReadFile(found)
		files.Store(name, File{found, data})
		return File{found, data}, err
	}
	main, err := open(strings.TrimSuffix(filepath.Base(path), ".glyph"), "")
	if err != nil {
		t.Fatal(err)
	}
	return NewProgram(main, Options{Open: open})
}

func TestSamplesRunGlyphsAlone(t *testing.T) {
	for _, path := range []string{"batten/batten.glyph", "computer-modern.glyph"} {
		t.Run(path, func(t *testing.T) {
			p, r := sample(t, path), rand.New(rand.NewPCG(1, 0))
			font := compareWithWholeRun(t, r, p, map[string]float64{"wght": 433, "wdth": 80})
			compareWithWholeRun(t, r, p, map[string]float64{"wght": 700})
			p.WithoutGlyphs(t.Context(), map[string]float64{"wght": 555})
			w := p.idle[0]
			if drawn := w.machine.partial.drawn; len(drawn) > len(font.Glyphs)/5 {
				t.Errorf("%d of %d glyphs cannot be skipped", len(drawn), len(font.Glyphs))
			}
		})
	}
}

func BenchmarkProgram(b *testing.B) {
	for _, path := range []string{"batten/batten.glyph", "computer-modern.glyph"} {
		p := sample(b, path)
		font, _ := p.Run(b.Context(), nil)
		n := 0
		anew := func() map[string]float64 { n++; return map[string]float64{"wght": 400 + float64(n)/1000} }
		run := func(name string, f func()) {
			b.Run(filepath.Base(path)+"/"+name, func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					f()
				}
			})
		}
		run("whole", func() { p.Run(b.Context(), anew()) })
		run("without glyphs", func() { p.WithoutGlyphs(b.Context(), anew()) })
		run("glyph at a new location", func() { p.Glyph(b.Context(), anew(), font.Glyphs[n*37%len(font.Glyphs)]) })
		run("every glyph, resumed", func() {
			set := anew()
			for _, g := range font.Glyphs {
				p.Glyph(b.Context(), set, g)
			}
		})
	}
}
