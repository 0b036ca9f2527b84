package interp

import (
	"cmp"
	"math"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/outline"
)

// A classic source runs on a device with one pixel to a font unit, so its
// resolution follows from its design size. A source may give that after
// mode_setup, or never: the machine then guesses, and runs the source again if
// the guess was wrong.
const (
	defaultEm = 1000
	// guessedSize is the commonest design size, in points.
	guessedSize = 10
	// defaultSize is METAFONT's for a source that gives none, or an absurd one.
	defaultSize         = 128
	maxDesignSize       = 2048
	minEm               = 16
	maxEm               = 16384
	resolutionTolerance = 0.001 // the share by which two resolutions may differ
	pointsToInch        = 72.27
)

// givenSize returns the design size that the caller has set, or else the source so far.
func (m *machine) givenSize() (float64, bool) {
	size := cmp.Or(m.opts.DesignSize, m.internals[designSize])
	if size == 0 && m.opts.base == figureBase {
		size = figureSize
	}
	return size, 1 <= size && size < maxDesignSize
}

// warnOfMissingSize tells of the default, in which letters meant for text come out tiny.
func (m *machine) warnOfMissingSize() {
	if _, given := m.givenSize(); !given && m.usesDevice() {
		m.warn(0, "the font has no design size, so its em is %d points, as in mf, and its letters may be tiny; "+
			"give the size with font_size or --design-size", defaultSize)
	}
}

// size returns the design size that the device is made for.
func (m *machine) size() float64 { return cmp.Or(m.assumedSize, guessedSize) }

// correctedSize returns the design size for another run, if this one assumed a wrong one.
func (m *machine) correctedSize(complete bool) (float64, bool) {
	size, given := m.givenSize()
	if !given {
		size = defaultSize
	}
	return size, m.assumedSize != 0 && size != m.assumedSize && (given || complete && len(m.glyphByCode) > 0)
}

// failedOnAGuess reports whether an error or a limit, which the wrong resolution may have caused, kept the run from the design size.
func (m *machine) failedOnAGuess(complete bool) bool {
	_, given := m.givenSize()
	return m.hasDevice && !given && (!complete || m.errors > 0 && !m.opts.KeepGoing)
}

// probeSize is correctedSize for a silent run that goes on past errors. If that meets no size, the source is taken to have none.
func (m *machine) probeSize() (float64, bool) {
	opts := m.opts
	opts.KeepGoing, opts.Shipped = true, nil
	m = newMachine(m.ctx, m.main, opts)
	m.mayRestart = true
	m.run()
	return m.correctedSize(true)
}

// resolution is what mf computes from a mode that gives the pixels in a point to five decimals.
func (m *machine) resolution() float64 {
	const decimals = 1e5
	return toFixed(toFixed(math.Round(decimals*float64(m.em)/m.size())/decimals) * toFixed(pointsToInch))
}

// startDevice sets up the device that a classic source has until its mode_setup.
func (m *machine) startDevice() {
	m.insert(token{sym: m.symbols.intern("first_device_")}, m.capsuleOf(numericValue(m.resolution()), 0), token{sym: m.symbols.intern(";")})
}

// pixelsPerInch is the primitive behind mode_setup.
func (m *machine) pixelsPerInch() value {
	if size, given := m.givenSize(); given && m.assumedSize == 0 {
		m.assumedSize = size
	}
	m.hasDevice, m.assumedSize = true, m.size()
	return numericValue(m.resolution())
}

// usesDevice reports whether the run so far may depend on the design size.
func (m *machine) usesDevice() bool { return m.hasDevice || m.sources[0].classic }

// unitsPerPoint converts the device-independent lengths of a classic font.
// A .glyph source without mode_setup gives even those in font units.
func (m *machine) unitsPerPoint() float64 {
	if !m.usesDevice() {
		return 1
	}
	m.assumedSize = m.size()
	if _, wrong := m.correctedSize(false); wrong && m.mayRestart {
		panic(runAborted{})
	}
	return float64(m.em) / m.assumedSize
}

// pixelSize is 1, unless a source has set its own resolution without mode_setup.
func (m *machine) pixelSize() float64 {
	if m.hasDevice || m.internals[hppp] <= 0 {
		return 1
	}
	if size := m.unitsPerPoint() / m.internals[hppp]; math.Abs(size-1) > resolutionTolerance {
		return size
	}
	return 1
}

func (m *machine) fontEm() {
	at := m.here()
	em := m.nextNumber("the em")
	if em != math.Trunc(em) || em < minEm || em > maxEm {
		m.fail(at, "the em must be a whole number from %d to %d", minEm, maxEm)
	}
	if int(em) != m.em && (m.hasDevice || len(m.font.Glyphs) > 0) {
		m.fail(at, "font_em must come before any glyph, and before mode_setup")
	}
	m.em = int(em)
}

// outputScale takes the source's units to those of the em that the caller asked for.
func (m *machine) outputScale() float64 {
	if m.opts.Em == 0 {
		return 1
	}
	return float64(m.opts.Em) / float64(m.em)
}

func scaleGlyph(g *design.Glyph, k float64) {
	transformGlyph(g, outline.Affine{XX: k, YY: k})
	g.Advance, g.Height, g.Depth, g.Italic = k*g.Advance, k*g.Height, k*g.Depth, k*g.Italic
	for i := range g.Components {
		g.Components[i].Transform.TX *= k
		g.Components[i].Transform.TY *= k
	}
}

// finishFont completes the font-wide data, in the caller's units.
func (m *machine) finishFont() {
	f, k := m.font, m.outputScale()
	f.Em = int(math.Round(k * float64(m.em)))
	if len(m.glyphByCode) > 0 {
		m.warnOfMissingSize()
		m.wrapLargeCodes()
		m.finishBase()
		f.Classic = m.classicMetrics()
	} else if height, given := m.metrics.dimensions[xHeightDimension]; given && !m.hasDevice {
		f.Info.XHeight = &height
	}
	for i := range f.Kerns {
		f.Kerns[i].Amount *= k
	}
	for _, text := range f.Features.Texts {
		f.Features.Scale = k
		for name := range text.Numbers {
			text.Numbers[name] *= k
		}
	}
	info := &f.Info
	for _, length := range []*float64{info.Ascender, info.Descender, info.LineGap, info.CapHeight, info.XHeight, info.UnderlinePosition, info.UnderlineThickness} {
		if length != nil {
			*length *= k
		}
	}
}
