package interp

import (
	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/outline"
)

// A classic font was proved on a few printers, and ours is none of them. At one pixel to the
// font unit its own checks may go off, and its paths may just miss. After such an error mf
// still ships the character, so the font is not lost here either.

// askedForMode names a variable that is set once a source has compared mode with a printer's name.
const askedForMode = "asked_for_mode_"

// errMessage is a warning if a classic source says it of a character, or of the device.
func (m *machine) errMessage() {
	at, own := m.here(), m.tok.pos != 0 && !m.tok.pos.modern()
	text := m.nextText("a message")
	if own && (m.inClassicCharacter() || m.valueOf(m.symbols.intern(askedForMode)).kind == booleanKind) {
		m.warn(at, "%s (the source's own errmessage; mf goes on after it too)", text)
		return
	}
	m.fail(at, "%s", text)
}

func (m *machine) inClassicCharacter() bool { return m.glyph != nil && !m.glyph.block }

// isOtherMode reports whether a classic source compares mode with a name that has no value. An
// installation of mf numbers hundreds of printers, such as cx and ljfour, and none is our device.
func (m *machine) isOtherMode(mode, name value) bool {
	if m.at.modern() || !mode.is(numericKind) || name.kind != numericKind || !name.unknown {
		return false
	}
	ours := m.valueOf(m.symbols.intern("localfont"))
	if !ours.is(numericKind) || ours.x.Const != mode.x.Const {
		return false
	}
	m.set(m.symbols.intern(askedForMode), booleanValue(true))
	return true
}

// How far apart paths may pass and still have an intersectionpoint. Each may have been moved by rounding to a pixel.
const (
	// nearMiss is one of our pixels.
	nearMiss = 1
	// coarsePixelsInEm counts those of a printer that a font may have been proved on: 300 to the inch, at 10 points.
	coarsePixelsInEm = 40
)

// nearestTimes is what intersectionpoint tries in a classic source if the paths do not meet.
func (m *machine) nearestTimes(p, q value) value {
	if !p.isPath() || !q.isPath() {
		return m.cannot(p, q)
	}
	if m.at.modern() {
		return m.pointValue(outline.Point{X: -1, Y: -1})
	}
	s, t, near := pathop.Approach(p.path(), q.path(), nearMiss, m.spend)
	if !near && m.inClassicCharacter() {
		if s, t, near = pathop.Approach(p.path(), q.path(), float64(m.em)/coarsePixelsInEm, m.spend); near {
			m.warn(m.at, "the paths just miss each other at this resolution; the place where they come near stands for their intersection")
		}
	}
	return m.pointValue(outline.Point{X: s, Y: t})
}
