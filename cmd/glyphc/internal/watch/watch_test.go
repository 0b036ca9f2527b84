package watch

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/load/loadtest"
	"github.com/glyphc/glyphc/compile"
)

// patience only bounds a test that is failing.
const patience = 60 * time.Second

// A desk is a folder of sources with a running watch on its main.glyph.
type desk struct {
	testing.TB
	folder, url string
	builds      chan Build
}

func newDesk(t testing.TB, files map[string]string) *desk {
	d := idleDesk(t, files)
	return d.watch(d.path("main.glyph"))
}

func idleDesk(t testing.TB, files map[string]string) *desk {
	d := &desk{TB: t, folder: t.TempDir(), builds: make(chan Build, 1000)}
	for name, text := range files {
		d.save(name, text)
	}
	return d
}

func (d *desk) watch(source string) *desk {
	listener, err := Listen("127.0.0.1:0")
	d.must(err)
	ctx, stop := context.WithCancel(context.Background())
	ready, ended := make(chan string), make(chan error, 1)
	go func() {
		ended <- Serve(ctx, listener, Config{
			Source: source,
			Ready:  func(url string) { ready <- url },
			Built:  func(build Build) { d.builds <- build },
		})
	}()
	select {
	case d.url = <-ready:
	case err := <-ended:
		d.Fatal(err)
	}
	d.Cleanup(func() {
		stop()
		d.must(<-ended)
	})
	return d
}

func (d *desk) must(err error) {
	d.Helper()
	if err != nil {
		d.Fatal(err)
	}
}

func (d *desk) path(name string) string { return filepath.Join(d.folder, name) }

func (d *desk) save(name, text string) {
	d.must(os.MkdirAll(filepath.Dir(d.path(name)), 0o777))
	d.must(os.WriteFile(d.path(name), []byte(text), 0o666))
}

func (d *desk) await(what string, wanted func(Build) bool) Build {
	d.Helper()
	for timeout := time.After(patience); ; {
		select {
		case build := <-d.builds:
			if wanted(build) {
				return build
			}
		case <-timeout:
			d.Fatalf("no build with %s", what)
		}
	}
}

func (d *desk) awaitAdvance(advance float64) Build {
	d.Helper()
	return d.await(fmt.Sprint("the advance ", advance), func(build Build) bool {
		return build.Err == nil && !build.Preview && hasAdvance(build, advance)
	})
}

func hasAdvance(build Build, advance float64) bool {
	id, ok := build.Font.Lookup('A')
	return ok && build.Font.At(nil).Advance(id) == advance
}

func (d *desk) awaitError() {
	d.Helper()
	d.await("an error", func(build Build) bool { return build.Err != nil })
}

// request takes headers as names and values in turn.
func (d *desk) request(method, path, body string, headers ...string) (int, string) {
	d.Helper()
	request, err := http.NewRequest(method, d.url+path, strings.NewReader(body))
	d.must(err)
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
	}
	request.Host = request.Header.Get("Host")
	response, err := http.DefaultClient.Do(request)
	d.must(err)
	defer response.Body.Close()
	data, err := io.ReadAll(response.Body)
	d.must(err)
	return response.StatusCode, string(data)
}

func letter[T int | string](advance T) string {
	return fmt.Sprintf(`glyph "A" advance %v; fill unitsquare scaled 400; endglyph;`, advance)
}

func TestWaysOfSaving(t *testing.T) {
	d := newDesk(t, map[string]string{"main.glyph": letter(500)})
	d.awaitAdvance(500)

	d.save("main.glyph", letter(501))
	d.awaitAdvance(501)

	for advance := 502; advance <= 503; advance++ {
		d.save("main.tmp", letter(advance))
		d.must(os.Rename(d.path("main.tmp"), d.path("main.glyph")))
		d.awaitAdvance(float64(advance))
	}

	d.must(os.Rename(d.path("main.glyph"), d.path("main.glyph~")))
	d.awaitError()
	d.save("main.glyph", letter(504))
	d.awaitAdvance(504)
}

func TestFollowsInputsAsTheyChange(t *testing.T) {
	d := newDesk(t, map[string]string{"main.glyph": letter(500)})
	d.save("main.glyph", "input parts/deep/letters\n")
	d.awaitError()
	d.save("parts/deep/letters.glyph", letter(600))
	d.awaitAdvance(600)
	d.save("parts/deep/letters.glyph", letter(601))
	d.awaitAdvance(601)

	d.must(os.RemoveAll(d.path("parts")))
	d.awaitError()
	d.save("parts/deep/letters.glyph", letter(602))
	d.awaitAdvance(602)
}

func TestFollowsFeatureFilesAndImports(t *testing.T) {
	compiled := func(advance int) string { return string(loadtest.Source(t, letter(advance)).Data) }
	text := func(format string) func(int) string {
		return func(advance int) string { return fmt.Sprintf(format, advance) }
	}
	const plist = `<plist version="1.0"><dict><key>%s</key>%s</dict></plist>`
	for _, c := range []struct {
		file, source string
		contents     func(advance int) string
	}{
		{"art/a.svg", `glyph "A"; fill svg "art/a.svg"; bearings 0, 0; endglyph;`, text(`<svg viewBox="0 0 900 900"><rect width="%d" height="700"/></svg>`)},
		{"old.otf", letter(`advance of "A" in "old.otf"`), compiled},
		{"old.ufo/glyphs/A_.glif", letter(`advance of "A" in "old.ufo"`), text(`<glyph name="A" format="2"><advance width="%d"/><unicode hex="0041"/></glyph>`)},
		{"rules/inner.fea", letter(100) + `features "outer.fea";`, text(`feature kern { pos A %d; } kern;`)},
	} {
		for _, axis := range []string{"", "axis wght from 100 to 900 default 400;"} {
			d := newDesk(t, map[string]string{
				"main.glyph": "use drawing;" + axis + c.source, c.file: c.contents(500),
				"outer.fea":                     "include(rules/inner.fea);",
				"old.ufo/metainfo.plist":        fmt.Sprintf(plist, "formatVersion", "<integer>3</integer>"),
				"old.ufo/fontinfo.plist":        fmt.Sprintf(plist, "unitsPerEm", "<integer>1000</integer>"),
				"old.ufo/glyphs/contents.plist": fmt.Sprintf(plist, "A", "<string>A_.glif</string>"),
			})
			first := <-d.builds
			d.must(first.Err)
			d.save(c.file, c.contents(600))
			fresh, err := compile.Build(t.Context(), d.path("main.glyph"), compile.Options{})
			if d.must(err); bytes.Equal(fresh.Files[0].Data, first.Font.Data) {
				t.Fatalf("%s does not decide the font", c.file)
			}
			d.await("the new "+c.file, func(build Build) bool { return bytes.Equal(build.Font.Data, fresh.Files[0].Data) })
		}
	}
}

func TestSurvivesTheReplacementOfAnyFolder(t *testing.T) {
	const source = "top/middle/own/main.glyph"
	for name, relative := range map[string]bool{"by its whole path": false, "from its own folder": true} {
		t.Run(name, func(t *testing.T) {
			d := idleDesk(t, map[string]string{source: letter(500)})
			if relative {
				t.Chdir(filepath.Dir(d.path(source)))
				d.watch("main.glyph")
			} else {
				d.watch(d.path(source))
			}
			advance := 500
			save := func(path string) {
				advance++
				d.save(path, letter(advance))
			}
			for _, folder := range []string{"top", "top/middle", "top/middle/own"} {
				save("new" + strings.TrimPrefix(source, folder))
				d.must(os.Rename(d.path(folder), d.path(fmt.Sprint("old", advance))))
				d.must(os.Rename(d.path("new"), d.path(folder)))
				d.awaitAdvance(float64(advance))
				save(source)
				d.awaitAdvance(float64(advance))
			}
			d.must(os.RemoveAll(d.path("top")))
			d.awaitError()
			save(source)
			d.awaitAdvance(float64(advance))
		})
	}
}

func TestKeepsTheLastGoodFont(t *testing.T) {
	d := newDesk(t, map[string]string{"main.glyph": letter("oops")})
	if status, _ := d.request("GET", "font", ""); status != http.StatusNotFound {
		t.Errorf("before any good build: status %d", status)
	}
	d.save("main.glyph", letter(500))
	d.awaitAdvance(500)
	_, good := d.request("GET", "font", "")
	d.save("main.glyph", letter("oops"))
	d.awaitError()
	if _, now := d.request("GET", "font", ""); now != good || !strings.HasPrefix(now, "OTTO") {
		t.Error("the font changed with the error")
	}
}

func TestAnEditOverridesASlider(t *testing.T) {
	d := newDesk(t, map[string]string{"main.glyph": "parameter wide from 100 to 900 default 500;" + letter("wide")})
	if status, _ := d.request("POST", "parameters", `{"wide": 901}`); status != http.StatusBadRequest {
		t.Errorf("out of range: status %d", status)
	}
	d.request("POST", "parameters", `{"wide": 700}`)
	d.awaitAdvance(700)
	d.save("main.glyph", "parameter wide from 100 to 900 default 500;"+letter("wide+1"))
	d.awaitAdvance(701)
	d.save("main.glyph", "parameter wide from 100 to 900 default 300;"+letter("wide"))
	d.awaitAdvance(300)
	d.request("POST", "parameters", `{"wide": 800}`)
	d.awaitAdvance(800)
	d.save("main.glyph", letter(200))
	d.awaitAdvance(200)
}

func TestShowsTheSlidersPlaceFirst(t *testing.T) {
	const axis = "axis wght from 100 to 900 default 400;"
	d := newDesk(t, map[string]string{"main.glyph": axis + letter("wght")})
	d.awaitAdvance(400)
	d.request("GET", `glyphs?at={"wght":700}`, "")
	// The whole font cannot be built, so the preview stays.
	d.save("main.glyph", axis+letter("wght + 1")+`if wght = 100: errmessage "too light"; fi`)
	d.await("a static font at wght=700", func(build Build) bool {
		return build.Preview && len(build.Font.Axes) == 0 && hasAdvance(build, 701)
	})
	d.awaitError()
	if _, view := d.request("GET", `view?glyph=A&at={"wght":800}`, ""); !strings.Contains(view, "advance 801 ") {
		t.Errorf("after the slider has moved, the view is %.300s", view)
	}

	// An axis that has gone cannot be pinned.
	d.save("main.glyph", letter(300))
	d.awaitAdvance(300)
}

// Each edit is to something that a glyph which is taken over must not hide.
func TestRebuildsAreAsFreshBuilds(t *testing.T) {
	const variable = `axis wght from 100 to 900 default 400; stem = wght/8; shared = 0;
def bowl = draw fullcircle scaled 400 shifted (250,250) enddef;
glyph "A" advance 500; pickup pencircle scaled stem; bowl; anchor "top" at (250,500); shared := 0; endglyph;
glyph "B" advance 600; pickup pencircle scaled stem; draw (100,0)--(100,700 + shared); endglyph;
glyph "U+0301" advance 0; fill unitsquare scaled stem; anchor "_top" at (0,-20); endglyph;
glyph "C" advance 700; component "A"; component "B" shifted (300,0); endglyph;
compose "Á";`
	for name, source := range map[string]string{"variable": variable, "static": strings.Replace(variable, "axis wght from 100 to 900 default", "wght =", 1)} {
		t.Run(name, func(t *testing.T) {
			d := newDesk(t, map[string]string{"main.glyph": source})
			d.awaitAdvance(500)
			for i, edit := range [][2]string{
				{"scaled 400", "scaled 420"},
				{"shared := 0", "shared := (wght - 400)/10"},
				{"(250,500)", "(250,500 + (wght - 400)/20)"},
				{"(300,0)", "(300 + (wght - 400)/9,0)"},
				{"wght/8", "wght/8 + (wght - 400)*(wght - 100)*(wght - 900)/4000000"},
				{"scaled stem; bowl", "xscaled stem yscaled 50; bowl"},
			} {
				source = strings.NewReplacer(edit[0], edit[1], fmt.Sprint(`"A" advance `, 500+i), fmt.Sprint(`"A" advance `, 501+i)).Replace(source)
				d.save("main.glyph", source)
				got := d.awaitAdvance(float64(501 + i)).Font.Data
				fresh, err := compile.Build(t.Context(), d.path("main.glyph"), compile.Options{})
				if d.must(err); !bytes.Equal(got, fresh.Files[0].Data) {
					t.Errorf("after the edit %q, the font is not that of a fresh build", edit)
				}
			}
		})
	}
}

func TestServesOnlyItsOwn(t *testing.T) {
	d := newDesk(t, map[string]string{"main.glyph": letter(500)})
	for _, c := range []struct {
		method, path string
		headers      []string
		want         int
	}{
		{"GET", "", nil, http.StatusOK},
		{"GET", "font", []string{"Host", "localhost:8080"}, http.StatusOK},
		{"GET", "font", []string{"Host", "fonts.example"}, http.StatusForbidden},
		{"GET", "", []string{"Host", "127.0.0.1.example"}, http.StatusForbidden},
		{"GET", "main.glyph", nil, http.StatusNotFound},
		{"GET", "view?glyph=main.glyph", nil, http.StatusBadRequest},
		{"POST", "parameters", []string{"Origin", "http://fonts.example"}, http.StatusForbidden},
	} {
		if status, _ := d.request(c.method, c.path, "{}", c.headers...); status != c.want {
			t.Errorf("%s /%s %v: status %d, want %d", c.method, c.path, c.headers, status, c.want)
		}
	}
}

func TestListensOnLoopbackOnly(t *testing.T) {
	for address, want := range map[string]string{
		":80": "127.0.0.1:80", "localhost:80": "127.0.0.1:80", "[::1]:80": "[::1]:80",
		"0.0.0.0:80": "", "[::]:80": "", "fonts.example:80": "", "80": "",
	} {
		if got, err := loopbackAddress(address); got != want || (err == nil) != (want != "") {
			t.Errorf("%s: got %q, %v", address, got, err)
		}
	}
}
