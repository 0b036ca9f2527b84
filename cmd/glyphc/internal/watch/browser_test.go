package watch

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/load/loadtest"
	"github.com/glyphc/glyphc/proof"
)

// A tab is a desk's page in Chromium.
type tab struct {
	*desk
	ctx context.Context
}

func findChromium(t testing.TB) string {
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Skip("Chromium is not installed")
	return ""
}

func (d *desk) open(chromium string) *tab {
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(chromium), chromedp.DisableGPU, chromedp.WindowSize(1440, 1000),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	ctx, closeBrowser := chromedp.NewExecAllocator(context.Background(), options...)
	d.Cleanup(closeBrowser)
	ctx, closeTab := chromedp.NewContext(ctx)
	d.Cleanup(closeTab)
	ctx, giveUp := context.WithTimeout(ctx, 2*patience)
	d.Cleanup(giveUp)
	page := &tab{d, ctx}
	page.do(chromedp.Navigate(d.url))
	return page
}

func (p *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	p.must(chromedp.Do(p.ctx, steps...))
}

// see waits until a JavaScript expression is true. In it, $ finds an element, and
// textWidth() is the width of the sample text, or of another element's, which the browser sets in the font itself.
func (p *tab) see(condition string) {
	p.Helper()
	const helpers = `const $ = s => document.querySelector(s);
		const textWidth = (s = ".typed") => { const r = new Range(); r.selectNodeContents($(s)); return r.getBoundingClientRect().width };`
	expression := fmt.Sprintf("(() => { %s try { return Boolean(%s) } catch { return false } })()", helpers, condition)
	if _, err := chromedp.Run(p.ctx, chromedp.Poll[bool](expression, chromedp.WithPollingTimeout(patience))); err != nil {
		p.Fatalf("never saw %s: %v", condition, err)
	}
}

// seeBar waits until the text, the grid and the large view all show the A as a bar of a width and a height.
func (p *tab) seeBar(width, height int) {
	p.Helper()
	const pixelsPerUnit = 0.054
	p.see(fmt.Sprintf(`Math.abs(textWidth() - %g) < 1`, float64(width)*pixelsPerUnit))
	p.see(fmt.Sprintf(`(box => box.width == %d && box.height == %d)($("#grid [name=A] path").getBBox())`, width, height))
	p.see(fmt.Sprintf(`$("#view [aria-label*='advance %d ']")`, width))
}

func TestInChromium(t *testing.T) {
	const source = `font_family "<img src=x>"; axis wght from 100 to 900 default 400; parameter tall from 100 to 700 default 500;
glyph "A" advance wght;
  fill unitsquare xscaled w yscaled tall;
endglyph;
glyph "U+0301" advance 0; fill unitsquare scaled 80; endglyph;`
	chromium := findChromium(t)
	p := newDesk(t, map[string]string{"main.glyph": source}).open(chromium)
	p.seeBar(400, 500)
	p.see(`$("#family").textContent == "<img src=x>" && !$("img")`)
	p.see(`$("#place").textContent.endsWith("main.glyph:2") && $("#source").textContent.includes("fill unitsquare xscaled w")`)

	wider := strings.Replace(source, "advance wght", "advance wght + 200", 1)
	p.save("main.glyph", wider)
	p.seeBar(600, 500)

	p.save("main.glyph", wider+"\n"+`errmessage "<img src=x> is wrong";`)
	p.see(`$("#problems .error").checkVisibility() && /main.glyph:6:.*<img src=x> is wrong/.test($("#problems").textContent) && !$("img")`)
	p.seeBar(600, 500)
	p.save("main.glyph", wider)
	p.see(`!$("#problems").checkVisibility()`)

	p.do(chromedp.Focus("#axes input"), chromedp.KeyEvent(kb.End))
	p.seeBar(1100, 500)
	p.do(chromedp.Focus("#parameters input"), chromedp.KeyEvent(kb.Home))
	p.seeBar(1100, 100)

	// The whole font fails, so the page goes on showing single locations.
	p.save("main.glyph", strings.Replace(wider, "+ 200", "+ 300", 1)+`if wght = 400: errmessage "not here"; fi`)
	p.see(`$("#problems .error")`)
	p.seeBar(1200, 100)
	p.do(chromedp.Focus("#axes input"), chromedp.KeyEvent(kb.Home))
	p.seeBar(400, 100)
	p.save("main.glyph", wider)
	p.seeBar(300, 100)

	p.do(chromedp.Click("#grid [name=acutecomb]"))
	p.see(`$("#place").textContent.endsWith("main.glyph:5")`)
	p.do(chromedp.Focus("#text"), chromedp.KeyEvent("z"))
	p.see(`$("#lacking").checkVisibility() && $("#lacking").textContent.endsWith(": z")`)

	// A save that removes the chosen glyph shows another.
	withoutMark, _, _ := strings.Cut(wider, `glyph "U+0301"`)
	p.save("main.glyph", withoutMark)
	p.see(`$("#glyph").checkVisibility() && $("#place").textContent.endsWith("main.glyph:2")`)
}

// In this font, the width of a text tells the location, the features and the language that it was set with.
const tellingWidths = `axis wght from 100 to 900 default 300; axis opsz from 8 to 60 default 12;
instance "Light" at wght=100; instance "Plain" at wght=300; instance "Poster" at wght=900, opsz=60;
def bar = fill unitsquare xscaled (w/2) yscaled 500 enddef;
glyph "x" advance wght + 10opsz; bar; endglyph;
glyph "x.alt" advance 2000; bar; endglyph;
glyph "x.local" advance 3000; bar; endglyph;
glyph "n" advance 100; bar; endglyph;
glyph "o" advance 200; bar; endglyph;
kern "x" before "x" by -100;
alternate "x" as "x.alt" in "ss01";
alternate "x" as "x.local" in "locl" language "TRK";`

// useControls tries the controls that both pages have. Type is set at so many pixels to the em.
func (p *tab) useControls(size float64) {
	p.Helper()
	seeWidth := func(selector string, units float64) {
		p.Helper()
		p.see(fmt.Sprintf(`Math.abs(textWidth(%q) - %g) < 1`, selector, units*size/1000))
	}
	choose := func(menu, key string) { p.do(chromedp.Focus(menu), chromedp.KeyEvent(key)) }
	p.see(`$("#features input")`)
	p.do(chromedp.Focus(".typed"))
	p.see(`document.execCommand("selectAll")`)
	p.do(chromedp.KeyEvent("xx"))
	seeWidth(".typed", 2*420-100) // at opsz=12, not at the size of the type
	p.see(`$("#instance").value == "Plain"`)

	p.do(chromedp.Click("#features [name=kern]"))
	seeWidth(".typed", 2*420)
	p.do(chromedp.Click("#features [name=ss01]"))
	seeWidth(".typed", 2*2000)
	p.do(chromedp.Click("#features [name=ss01]"))

	choose("#instance", kb.End)
	seeWidth(".typed", 2*1500)
	p.see(`$("input[name=opsz]").value == 60 && $("input[name=wght]").value == 900`)
	choose("input[name=opsz]", kb.Home)
	seeWidth(".typed", 2*980)
	p.see(`$("#instance").selectedIndex == -1`)

	p.see(`$("#spacing").textContent == "nnxnonxoo"`)
	seeWidth("#spacing", 4*100+3*200+2*2000) // x.alt brings its own feature
	choose("#language", kb.End)
	seeWidth(".typed", 2*3000)
	choose("#language", kb.Home)
	seeWidth(".typed", 2*980)
}

func TestLiveControlsInChromium(t *testing.T) {
	chromium := findChromium(t)
	p := newDesk(t, map[string]string{"main.glyph": tellingWidths}).open(chromium)
	p.do(chromedp.Click("#grid [name='x.alt']"))
	p.useControls(54)

	// The choices outlast a build.
	p.save("main.glyph", strings.Replace(tellingWidths, "10opsz", "20opsz", 1))
	p.see(`Math.abs(textWidth() - 2*1060*0.054) < 1 && !$("#features [name=kern]").checked`)
}

func TestProofControlsInChromium(t *testing.T) {
	chromium := findChromium(t)
	file, err := proof.Render(t.Context(), loadtest.Source(t, tellingWidths).Data, proof.Options{Format: proof.HTML})
	if err != nil {
		t.Fatal(err)
	}
	d := idleDesk(t, map[string]string{"proof.html": string(file)})
	d.url = "file://" + filepath.ToSlash(d.path("proof.html"))
	p := d.open(chromium)
	p.do(chromedp.Focus("#spaced"), chromedp.KeyEvent("x.a"))
	p.useControls(52)
}

// BenchmarkSaveToScreen times a save of a font of 300 glyphs until the page
// holds the new large view, and gives the compiler's share of that.
func BenchmarkSaveToScreen(b *testing.B) {
	const others = `for i = 1 upto 299: glyph "g" & decimal i advance 600; pickup pencircle scaled 80;
		draw (100,350)..(300,660)..(400+i/3,350)..(300,40)..cycle; draw (100,0)--(100,700); endglyph; endfor`
	chromium, advance := findChromium(b), 500
	p := newDesk(b, map[string]string{"main.glyph": letter(advance) + others}).open(chromium)
	p.see(`$("#view svg")`)
	var building time.Duration
	for b.Loop() {
		advance++
		p.save("main.glyph", letter(advance)+others)
		p.see(fmt.Sprintf(`$("#view [aria-label*='advance %d ']")`, advance))
		building += p.awaitAdvance(float64(advance)).Took
	}
	b.ReportMetric(float64(building)/float64(b.N), "build-ns/op")
}
