package watch

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/url"
	"strings"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/load"
	"github.com/glyphc/glyphc/internal/page"
	"github.com/glyphc/glyphc/internal/readback"
)

var (
	//go:embed live.html
	pageTemplate string
	//go:embed live.js
	script string
)

// handler serves the page, the font and what the page draws of it. No request names a file.
func (s *session) handler() http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", s.servePage)
	mux.HandleFunc("GET /live.js", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/javascript; charset=utf-8")
		io.WriteString(w, page.Script+script)
	})
	mux.HandleFunc("GET /events", s.serveEvents)
	mux.HandleFunc("GET /font", s.withFont(serveFont))
	mux.HandleFunc("GET /glyphs", s.withFont(serveGlyphs))
	mux.HandleFunc("GET /view", s.withFont(serveView))
	mux.HandleFunc("POST /parameters", s.withSnapshot(s.setParameters))
	return loopbackOnly(http.NewCrossOriginProtection().Handler(mux))
}

// loopbackOnly refuses other Host names, so that a web site cannot reach the
// page by pointing its own name at this machine, and keeps other origins from embedding it.
func loopbackOnly(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if host := (&url.URL{Host: r.Host}).Hostname(); !strings.EqualFold(host, "localhost") && !isLoopback(host) {
			http.Error(w, "this page is served only as localhost or a loopback address", http.StatusForbidden)
			return
		}
		header := w.Header()
		header.Set("Content-Security-Policy", "default-src 'self'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'")
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Cache-Control", "no-store")
		next.ServeHTTP(w, r)
	})
}

func (s *session) servePage(w http.ResponseWriter, _ *http.Request) {
	html, err := page.Render(pageTemplate, s.Source)
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Write(html)
}

// serveEvents sends the news now, and again after each build.
func (s *session) serveEvents(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "text/event-stream")
	io.WriteString(w, "retry: 500\n")
	for {
		now := s.snapshot()
		io.WriteString(w, "data: ")
		if json.NewEncoder(w).Encode(now.news) != nil {
			return
		}
		io.WriteString(w, "\n")
		if http.NewResponseController(w).Flush() != nil {
			return
		}
		select {
		case <-now.superseded:
		case <-r.Context().Done():
			return
		}
	}
}

// withSnapshot hands a handler a snapshot that has a font, and sends its error to the page.
func (s *session) withSnapshot(serve func(http.ResponseWriter, *http.Request, *snapshot) error) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if now := s.snapshot(); now.font == nil {
			http.Error(w, "the source has not built yet", http.StatusNotFound)
		} else if err := serve(w, r, now); err != nil {
			http.Error(w, err.Error(), http.StatusBadRequest)
		}
	}
}

// withFont hands a handler the last good font, and the place in it of the query's "at": a JSON object of values by axis.
func (s *session) withFont(serve func(http.ResponseWriter, *http.Request, *load.Font, readback.Location) error) http.HandlerFunc {
	return s.withSnapshot(func(w http.ResponseWriter, r *http.Request, now *snapshot) error {
		if r.FormValue("at") == "" {
			return serve(w, r, now.font, nil)
		}
		var at readback.Location
		if err := json.Unmarshal([]byte(r.FormValue("at")), &at); err != nil {
			return err
		}
		font, at, err := s.fontAt(r.Context(), now, at)
		if err != nil {
			return err
		}
		return serve(w, r, font, at)
	})
}

func serveFont(w http.ResponseWriter, _ *http.Request, font *load.Font, _ readback.Location) error {
	w.Header().Set("Content-Type", "font/sfnt")
	_, err := w.Write(font.Data)
	return err
}

// setParameters takes a JSON object of values by name.
func (s *session) setParameters(w http.ResponseWriter, r *http.Request, now *snapshot) error {
	const maxBody = 1 << 20
	var values map[string]float64
	if err := json.NewDecoder(http.MaxBytesReader(w, r.Body, maxBody)).Decode(&values); err != nil {
		return err
	}
	for name, value := range values {
		p, declared := parameter(now.whole.Report.Design, name)
		if !declared || p.Min != p.Max && (value < p.Min || value > p.Max) {
			return fmt.Errorf("cannot set %q to %g", name, value)
		}
	}
	s.mutex.Lock()
	maps.Copy(s.sliders, values)
	s.mutex.Unlock()
	signal(s.adjusted)
	w.WriteHeader(http.StatusNoContent)
	return nil
}
