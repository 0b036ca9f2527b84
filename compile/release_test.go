package compile_test

import (
	"bytes"
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/glyphc/glyphc/compile"
)

// releaseTexts returns the files of a family by name.
func releaseTexts(t *testing.T, sources ...string) (fstest.MapFS, compile.Diagnostics) {
	t.Helper()
	folder, files := fstest.MapFS{}, fstest.MapFS{}
	var names []string
	for i, source := range sources {
		names = append(names, fmt.Sprintf("%d.glyph", i))
		folder[names[i]] = &fstest.MapFile{Data: []byte(prelude + source)}
	}
	result, err := compile.Release(t.Context(), names, compile.Options{FS: folder})
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range result.Files {
		files[file.Name] = &fstest.MapFile{Data: file.Data}
	}
	return files, result.Warnings
}

func TestReleasedStyles(t *testing.T) {
	const nineWeights = "Thin/ExtraLight/Light/Regular/Medium/SemiBold/Bold/ExtraBold/Black"
	const twoSteps = `axis wght from 400 to 500 default 400; `
	for name, c := range map[string]struct {
		sources []string
		want    map[string]string
	}{
		"pair": {[]string{twoWeights, twoSteps + italicStyle + `instance "Book" at wght = 450;`}, map[string]string{
			"variable/T[wght].ttf":        "instances=" + nineWeights + ", ital:0=(Roman)>1",
			"variable/T-Italic[wght].ttf": "instances=Italic/Medium Italic, ital:1=Italic, no wght:450",
			"otf/T-BookItalic.otf":        "wght:450=Book, ital:1=Italic",
			"ttf/T-Italic.ttf":            "fsSelection=0x1",
		}},
		"optical sizes": {[]string{opticalSizes}, map[string]string{
			"variable/T[opsz,wght].ttf": "ID6=T-Regular, instances=" + nineWeights + ", opsz:12=(12pt)",
			"otf/T-DisplayBold.otf":     "opsz:72=Display, wght:700=Bold",
		}},
		"slant": {[]string{twoSteps + widthAndLean}, map[string]string{
			"variable/T[slnt,wdth,wght].ttf": "instances=Regular/Medium/Italic/Medium Italic, wdth:75=Condensed",
			"ttf/T-Italic.ttf":               "angle=-10, ital:1=Italic",
		}},
		"own axis": {[]string{`axis SERF from 0 to 9 default 0; instance "Slab" at SERF = 9;`}, map[string]string{"variable/T[SERF].ttf": "instances=Slab"}},
		"own axis and weight": {[]string{twoSteps + `axis SERF from 0 to 9 default 0; instance "Medium Slab" at wght = 500, SERF = 9;`},
			map[string]string{"variable/T[SERF,wght].ttf": "instances=Regular/Medium, SERF:9=Slab"}},
		"light default": {[]string{`axis wght from 300 to 400 default 300;`}, map[string]string{"variable/T[wght].ttf": "ID6=T-Light, instances=Light/Regular"}},
		"two widths": {[]string{twoSteps, twoSteps + `font_style "Condensed";`}, map[string]string{
			"variable/T-Condensed[wght].ttf": "instances=Condensed/Condensed Medium, ID25=TCondensed"}},
		"instances of the italic alone": {[]string{twoSteps + italAxis + `if ital = 1: instance "Medium" at wght = 500, ital = 1; fi instance "Half" at ital = .5;`},
			map[string]string{"otf/T-MediumItalic.otf": "weight=500, fsSelection=0x1", "otf/T-Half.otf": "ital:0.5=Half"}},
		"light weights": {[]string{twoWeights + `instance "Thin" at wght = 100; instance "ExtraLight" at wght = 200; instance "Light" at wght = 300;`},
			map[string]string{
				"ttf/T-Thin.ttf": "weight=100", "otf/T-Thin.otf": "weight=250, wght:100=Thin",
				"otf/T-ExtraLight.otf": "weight=275", "otf/T-Light.otf": "weight=300",
			}},
		"a thin source": {[]string{``, `font_style "Thin";`}, map[string]string{"ttf/T-Thin.ttf": "weight=100", "otf/T-Thin.otf": "weight=250, wght:250=Thin"}},
		"only ital":     {[]string{italAxis}, map[string]string{"otf/T-Regular.otf": "ital:0=(Roman)>1", "otf/T-Italic.otf": "ital:1=Italic"}},
		"no axes": {[]string{``, `font_style "Bold";`, italicStyle, `font_style "Slanted"; font_italic_angle -9;`}, map[string]string{
			"otf/T-Regular.otf": "wght:400=(Regular)>700, ital:0=(Roman)>1",
			"ttf/T-Bold.ttf":    "wght:700=Bold, macStyle=1",
			"ttf/T-Italic.ttf":  "ital:1=Italic",
			"ttf/T-Slanted.ttf": "slnt:-9=Slanted, ital:0=(Roman)>1",
		}},
	} {
		t.Run(name, func(t *testing.T) {
			for i := range c.sources {
				c.sources[i] += oneBar
			}
			files, _ := releaseTexts(t, c.sources...)
			for file, want := range c.want {
				if files[file] == nil {
					t.Fatalf("there is no %s", file)
				}
				readStyled(t, files[file].Data).expect(t, want)
			}
		})
	}
}

func TestReleaseSharesOneLine(t *testing.T) {
	const tall = twoWeights + `font_family "T"; glyph "l" advance 300; box(0, 0, 80, 500 + wght/2); endglyph;
		glyph "bar" advance 300; box(0, -400, 80, 1100); endglyph;`
	const deep = italicStyle + `font_family "T"; glyph "p" advance 300; box(0, -320, 80, 500); endglyph;`
	const classic = latinBoxes + `font_family "T";`
	for _, c := range []struct {
		roman, italic, line string
		warnings            int
	}{
		{tall, deep, "950 -320 0, 950 -320 0, 1100 400", 0},
		{oneBar, italicStyle + oneBar, "900 -300 0, 900 -300 0, 900 300", 0},
		{classic, classic + italicStyle + `letter("l", 3, 9);`, "950 -250 0, 950 -250 0, 1100 250", 0},
		{tall + `font_ascender 800 + wght/10; font_line_gap 10;`, deep + `font_descender -300;`, "870 -300 10, 870 -300 10, 1100 400", 1},
	} {
		files, warnings := releaseTexts(t, c.roman, c.italic)
		if len(warnings) != c.warnings {
			t.Errorf("warnings %v, want %d", warnings, c.warnings)
		}
		for name, file := range files {
			if ending := path.Ext(name); ending != ".otf" && ending != ".ttf" {
				continue
			}
			font := readStyled(t, file.Data)
			hhea, os2 := font.table("hhea"), font.table("OS/2")
			line := fmt.Sprintf("%d %d %d, %d %d %d, %d %d",
				s16(hhea, 4), s16(hhea, 6), s16(hhea, 8), s16(os2, 68), s16(os2, 70), s16(os2, 72), u16(os2, 74), u16(os2, 76))
			if line != c.line || bytes.Contains(font.table("MVAR"), []byte("hasc")) {
				t.Errorf("%s has the line %s, want %s everywhere", name, line, c.line)
			}
		}
	}
}

func TestReleaseDoesNotDependOnCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one, _ := releaseTexts(t, opticalSizes+italAxis+oneBar)
	runtime.GOMAXPROCS(5)
	five, _ := releaseTexts(t, opticalSizes+italAxis+oneBar)
	for name, file := range one {
		if !bytes.Equal(file.Data, five[name].Data) {
			t.Errorf("%s differs on one core and on five", name)
		}
	}
}

// TestStyleSheetInChromium loads nothing but the style sheet. Each style has its own advance, which no faked bold or slant has.
func TestStyleSheetInChromium(t *testing.T) {
	browsers := []string{"chromium", "chromium-browser", "google-chrome"}
	i := slices.IndexFunc(browsers, func(name string) bool { _, err := exec.LookPath(name); return err == nil })
	if i < 0 {
		t.Skip("Chromium is not installed")
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(browsers[i]), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	ctx, giveUp := context.WithTimeout(t.Context(), 2*time.Minute)
	defer giveUp()
	ctx, closeBrowser := chromedp.NewExecAllocator(ctx, options...)
	defer closeBrowser()
	ctx, closeTab := chromedp.NewContext(ctx)
	defer closeTab()

	letter := func(advance string) string {
		return `font_family "Old & New"; glyph "l" advance ` + advance + `; box(0, 0, 80, 700); endglyph;`
	}
	const page = `<!doctype html><link rel="stylesheet" href="webfonts/OldNew.css">
		<body style="font: 1000px 'Old & New'"><span>l</span><b>l</b><i>l</i><b><i>l</i></b>`
	// The ink is the same in every style, so it is wider only if the browser has faked a slant or a weight.
	const measure = `document.body.offsetWidth && document.fonts.status == "loaded" && [...document.querySelectorAll("body :not(:has(*))")].map(e => {
		const canvas = document.createElement("canvas").getContext("2d");
		canvas.font = getComputedStyle(e).font;
		return Math.round(e.getBoundingClientRect().width) + (canvas.measureText("l").actualBoundingBoxRight > 100 ? " (faked)" : "");
	}).join(" ")`
	for name, sources := range map[string][]string{
		"ital axis":  {twoWeights + italAxis + letter("wght + 50ital")},
		"two files":  {twoWeights + letter("wght"), twoWeights + italicStyle + letter("wght + 50")},
		"slant axis": {twoWeights + widthAndLean + letter("wght - 5slnt")},
		"static": {letter("400"), `font_style "Bold";` + letter("700"), italicStyle + letter("450"),
			`font_style "Bold Italic";` + letter("750"), `font_style "Caps";` + letter("999")},
	} {
		files, _ := releaseTexts(t, sources...)
		files["index.html"] = &fstest.MapFile{Data: []byte(page)}
		server := httptest.NewServer(http.FileServerFS(files))
		defer server.Close()
		if err := chromedp.Do(ctx, chromedp.Navigate(server.URL)); err != nil {
			t.Fatal(err)
		}
		if got, err := chromedp.Run(ctx, chromedp.Poll[string](measure)); got != "400 700 450 750" {
			t.Errorf("%s: regular, bold, italic and bold italic are %s wide (%v)\n%s", name, got, err, strings.TrimSpace(string(files["webfonts/OldNew.css"].Data)))
		}
	}
}
