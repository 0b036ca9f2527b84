package watch

import (
	"context"
	"maps"
	"time"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/load"
	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/internal/reuse"
)

// A variable font takes many runs of its source. So after a change, the page is first
// given a preview: the static font at the location where its sliders stand.

// preview reports false if the last whole font was not variable, or if the source has a fault, which the whole build will tell.
func (s *session) preview(ctx context.Context) (Build, bool) {
	s.mutex.Lock()
	whole, at := s.now.whole, s.location
	s.mutex.Unlock()
	if whole == nil || len(whole.Axes) == 0 {
		return Build{}, false
	}
	s.files.rejoin()
	begun := time.Now()
	font, err := s.pinned(reuse.Attach(ctx, &s.previewMemory), whole, at)
	if err != nil {
		return Build{}, false
	}
	s.previewMemory.Age()
	return Build{Font: font, Took: time.Since(begun), Preview: true, at: at}, true
}

// pinned builds the source as it is now, at a location in the space of an earlier build.
func (s *session) pinned(ctx context.Context, whole *load.Font, at readback.Location) (*load.Font, error) {
	opts := s.options()
	opts.Output, opts.Formats = nil, []compile.Format{compile.TTF}
	maps.Copy(opts.Set, whole.SettingsAt(at))
	return load.Source(ctx, s.Source, opts)
}

// fontAt returns a font that shows a location, and the location within that font. It notes that the sliders stand there.
func (s *session) fontAt(ctx context.Context, now *snapshot, at readback.Location) (*load.Font, readback.Location, error) {
	if err := now.whole.Validate(at); err != nil {
		return nil, nil, err
	}
	s.mutex.Lock()
	s.location = at
	s.mutex.Unlock()
	if now.font == now.whole {
		return now.font, at, nil
	}
	// The sliders may move before the whole font is ready.
	moved := &now.moved
	moved.Lock()
	defer moved.Unlock()
	if !maps.Equal(at, moved.at) {
		if font, err := s.pinned(ctx, now.whole, at); err == nil {
			moved.font, moved.at = font, at
		}
	}
	return moved.font, nil, nil
}
