package hint

import (
	"maps"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/shape"
)

const (
	// The format allows six zones for tops, and six for bottoms with the baseline.
	maxZones = 6
	// zoneDepth is the deepest overshoot, in ems. A zone also takes in flat
	// edges up to zoneReach short of it, which could otherwise round a pixel away.
	zoneDepth, zoneReach = 0.025, 0.007
	// A zone needs minZoneGlyphs glyphs, and one in zoneRarity of those that count.
	minZoneGlyphs = 2
	zoneRarity    = 20
	// zoneGap is the least room between zones that the format allows by default.
	zoneGap = 3

	maxSnaps = 12
	// A width is snapped to if it is 1/snapRarity as frequent as the commonest,
	// and differs from each commoner one by more than 1/snapSpacing of itself.
	snapRarity  = 6
	snapSpacing = 12
)

// A Glyph is an outline to hint.
type Glyph struct {
	Contours []shape.Contour
	// Parts, if not nil, are the same outline as other glyphs', whose stems it then takes.
	Parts []shape.Part
	Box   shape.Box
	// Typical glyphs, such as plain letters, decide the font's zones and widths.
	Typical bool
}

// Stems are the hints of a glyph, each list in rising order.
type Stems struct{ Horizontal, Vertical []Stem }

// A Zone is a band in which flat and overshooting edges align at small sizes.
type Zone struct{ Low, High int }

// Widths are the usual widths of stems in one direction.
type Widths struct {
	// Standard is zero if there are no stems. Snap includes it, and rises.
	Standard int
	Snap     []int
}

// A Font holds all hints. Its zones are in rising order, and do not touch.
type Font struct {
	Glyphs               []Stems
	Baseline             Zone
	Tops, Bottoms        []Zone
	Horizontal, Vertical Widths
	em                   int
}

// BlueValues returns the edges of the baseline's zone and of the tops.
func (f *Font) BlueValues() []int { return zoneEdges(append([]Zone{f.Baseline}, f.Tops...)) }

// OtherBlues returns the edges of the bottoms.
func (f *Font) OtherBlues() []int { return zoneEdges(f.Bottoms) }

// BlueScale returns the size, in pixels to a unit, below which overshoots are
// suppressed: 40 pixels to the em, or less so that no zone is a pixel deep.
func (f *Font) BlueScale() float64 {
	const usual = 39.625
	deepest := 0
	for _, z := range slices.Concat(f.Tops, f.Bottoms, []Zone{f.Baseline}) {
		deepest = max(deepest, z.High-z.Low)
	}
	return min(usual/float64(f.em), 1/(float64(deepest)+0.125))
}

// BlueShift returns the least overshoot that shows above that size: the format's default, scaled to the em.
func (f *Font) BlueShift() int {
	const usual, usualEm = 7, 1000
	return usual * f.em / usualEm
}

func zoneEdges(zones []Zone) []int {
	var edges []int
	for _, z := range zones {
		edges = append(edges, z.Low, z.High)
	}
	return edges
}

// Find returns the hints of a font.
func Find(glyphs []Glyph, em int) Font {
	f := Font{Glyphs: make([]Stems, len(glyphs)), em: em}
	tops, bottoms := heights{}, heights{}
	horizontal, vertical := map[int]int{}, map[int]int{}
	typical := 0
	for i, g := range glyphs {
		if g.Parts != nil && !g.Typical {
			continue
		}
		edges := findEdges(g.Contours, false)
		stems := Stems{chooseStems(pairEdges(edges, em)), chooseStems(pairEdges(findEdges(g.Contours, true), em))}
		f.Glyphs[i] = stems
		if g.Typical {
			typical++
			tops.note(edges, g.Box.YMax, 1)
			bottoms.note(edges, g.Box.YMin, -1)
			countWidths(horizontal, stems.Horizontal)
			countWidths(vertical, stems.Vertical)
		}
	}
	f.Horizontal, f.Vertical = usualWidths(horizontal), usualWidths(vertical)
	f.placeZones(tops, bottoms, em, max(minZoneGlyphs, typical/zoneRarity))
	for i, g := range glyphs {
		if len(g.Contours) > 0 && g.Parts == nil {
			f.addGhosts(&f.Glyphs[i], g.Box)
		}
	}
	for i, g := range glyphs {
		if g.Parts != nil {
			f.Glyphs[i] = f.stemsOf(g.Parts)
		}
	}
	return f
}

// stemsOf lets the first part's stems win, so that an accented letter is fitted to the pixels as its base is.
func (f *Font) stemsOf(parts []shape.Part) Stems {
	const usual = 8 // stems in one direction
	all := Stems{make([]Stem, 0, usual), make([]Stem, 0, usual)}
	for _, part := range parts {
		for _, s := range f.Glyphs[part.Glyph].Horizontal {
			if s.Width > 0 || part.DY == 0 { // A single edge matters only in its zone.
				all.Horizontal = addIfClear(all.Horizontal, Stem{s.Edge + part.DY, s.Width})
			}
		}
		for _, s := range f.Glyphs[part.Glyph].Vertical {
			all.Vertical = addIfClear(all.Vertical, Stem{s.Edge + part.DX, s.Width})
		}
	}
	return all
}

// heights counts the glyphs that end at each height. Heights of bottoms are
// negated, so that overshoot is always upwards.
type heights map[int]tally

type tally struct{ glyphs, flat int }

// note counts a glyph's extreme, if it has an edge there and not just a corner.
func (h heights) note(edges []edge, extreme, sign int) {
	found, flat := false, 0
	for _, e := range edges {
		if e.at == extreme {
			found = true
			if e.flat {
				flat = 1
			}
		}
	}
	if found {
		t := h[sign*extreme]
		h[sign*extreme] = tally{t.glyphs + 1, t.flat + flat}
	}
}

// take removes the heights from base to base+depth, and those down to the last
// flat one within reach. It returns their zone.
func (h heights) take(base, depth, reach int) Zone {
	zone := Zone{base, base}
	for y := base - 1; y >= base-reach; y-- {
		if h[y].flat > 0 {
			zone.Low = y
		}
	}
	for y := zone.Low; y <= base+depth; y++ {
		if h[y].glyphs > 0 {
			zone.High = y
		}
		delete(h, y)
	}
	return zone
}

// bestBase returns the height from which a zone would serve the most glyphs,
// and how many. Flat edges at the base count twice: they are what others align to.
func (h heights) bestBase(depth int) (base, glyphs int) {
	levels := slices.Sorted(maps.Keys(h))
	bestScore := 0
	for i, low := range levels {
		count := 0
		for _, y := range levels[i:] {
			if y > low+depth {
				break
			}
			count += h[y].glyphs
		}
		if score := count + h[low].flat; score > bestScore {
			base, glyphs, bestScore = low, count, score
		}
	}
	return base, glyphs
}

func (f *Font) placeZones(tops, bottoms heights, em, minGlyphs int) {
	depth, reach := int(zoneDepth*float64(em)), int(zoneReach*float64(em))
	mirror := func(z Zone) Zone { return Zone{-z.High, -z.Low} }
	f.Baseline = mirror(bottoms.take(0, depth, 0))
	placed := []Zone{f.Baseline}
	place := func(zones []Zone, z Zone) []Zone {
		if slices.ContainsFunc(placed, func(p Zone) bool { return z.Low < p.High+zoneGap && p.Low < z.High+zoneGap }) {
			return zones
		}
		placed = append(placed, z)
		return append(zones, z)
	}
	// Tops below the baseline and bottoms above it are accidents of a few symbols.
	for _, h := range []heights{tops, bottoms} {
		maps.DeleteFunc(h, func(y int, _ tally) bool { return y <= 0 })
	}
	for base, n := tops.bestBase(depth); n >= minGlyphs && len(f.Tops) < maxZones; base, n = tops.bestBase(depth) {
		f.Tops = place(f.Tops, tops.take(base, depth, reach))
	}
	for base, n := bottoms.bestBase(depth); n >= minGlyphs && len(f.Bottoms) < maxZones-1; base, n = bottoms.bestBase(depth) {
		f.Bottoms = place(f.Bottoms, mirror(bottoms.take(base, depth, reach)))
	}
	for _, zones := range [][]Zone{f.Tops, f.Bottoms} {
		slices.SortFunc(zones, func(a, b Zone) int { return a.Low - b.Low })
	}
}

// addGhosts marks a glyph's top and bottom where they lie in a zone and no
// stem ends there, since a zone aligns only hinted edges.
func (f *Font) addGhosts(stems *Stems, box shape.Box) {
	if slices.ContainsFunc(f.Tops, holds(box.YMax)) {
		stems.Horizontal = addIfClear(stems.Horizontal, Stem{box.YMax, topGhost})
	}
	if holds(box.YMin)(f.Baseline) || slices.ContainsFunc(f.Bottoms, holds(box.YMin)) {
		stems.Horizontal = addIfClear(stems.Horizontal, Stem{box.YMin - bottomGhost, bottomGhost})
	}
}

func holds(y int) func(Zone) bool { return func(z Zone) bool { return z.Low <= y && y <= z.High } }

func countWidths(counts map[int]int, stems []Stem) {
	for _, s := range stems {
		counts[s.Width]++
	}
}

func usualWidths(counts map[int]int) Widths {
	if len(counts) == 0 {
		return Widths{}
	}
	widths := slices.Sorted(maps.Keys(counts))
	slices.SortStableFunc(widths, func(a, b int) int { return counts[b] - counts[a] })
	usual := Widths{Standard: widths[0]}
	for _, w := range widths {
		near := func(snap int) bool { return max(w-snap, snap-w)*snapSpacing <= w }
		if len(usual.Snap) < maxSnaps && counts[w]*snapRarity >= counts[usual.Standard] && !slices.ContainsFunc(usual.Snap, near) {
			usual.Snap = append(usual.Snap, w)
		}
	}
	slices.Sort(usual.Snap)
	return usual
}
