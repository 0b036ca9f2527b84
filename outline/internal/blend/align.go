package blend

import (
	"cmp"
	"math"
	"slices"
)

// Two loops are aligned by dynamic programming, so as to least bend and stretch
// one into the other. The cost is the distance between their square-root
// velocities (Srivastava, Klassen, Joshi and Jermyn, "Shape analysis of elastic
// curves in Euclidean spaces", 2011), in which a piece may also shrink to nothing.

const (
	// headings is how many samples of its direction describe a piece.
	headings = 4
	// starts is how many likely pairs of pieces are tried as the place to cut the loops open.
	starts = 2
	// band is how far, as a share of a lap, matched pieces may be from keeping pace.
	band = 0.2
	// bandPieces narrows that for loops of very many pieces, to keep the work linear.
	bandPieces = 40

	// What is left of two headings' similarity if different strokes drew them, and if just one is at a corner.
	foreignSimilarity = 0.95
	cornerSimilarity  = 0.7
	// driftCost is for each unit of extent that moves across the whole loop.
	driftCost = 1
	// Costs in radians' worth of extent: of a new column, of an old corner or line's
	// end that finds no partner, and of pairing two smooth joins of different strokes.
	newColumnCost   = 0.15
	unpairedCost    = 0.05
	foreignJoinCost = 0.1
)

// A descriptor describes a piece of a loop.
type descriptor struct {
	extent float64
	// start is relative to the loop's bounding box.
	start    point
	onCurve  bool
	headings [headings]headingSample
}

type headingSample struct {
	heading   point
	sharpness float64
	label     label
}

func (g *headingSample) similarity(h *headingSample) float64 {
	similarity := g.heading.Dot(h.heading)
	if similarity <= 0 {
		return similarity
	}
	if g.label != h.label {
		similarity *= foreignSimilarity
	}
	return similarity * (1 - (1-cornerSimilarity)*math.Abs(g.sharpness-h.sharpness))
}

func extentOf(descriptors []descriptor) float64 {
	extent := 0.0
	for i := range descriptors {
		extent += descriptors[i].extent
	}
	return extent
}

// A pair matches the start of a piece of one loop with that of the other's.
type pair struct{ a, b int }

// align returns pairs that go once round both loops, counting on into a second lap.
func align(a, b []descriptor, radius float64) []pair {
	al := aligner{a: slices.Concat(a, a, a[:1]), b: slices.Concat(b, b, b[:1]), radius: radius}
	var best []pair
	least := math.Inf(1)
	for _, start := range al.likelyStarts(len(a), len(b)) {
		if slices.ContainsFunc(best, func(p pair) bool { return start == pair{p.a % len(a), p.b % len(b)} }) {
			continue
		}
		if path, cost := al.from(start, len(a), len(b)); best == nil || cost < least {
			best, least = path, cost
		}
	}
	return best
}

type aligner struct {
	a, b   []descriptor
	radius float64
}

// likelyStarts prefers pieces that are in the same place, and between the same neighbours.
func (al *aligner) likelyStarts(n, m int) []pair {
	type candidate struct {
		pair
		cost float64
	}
	var candidates []candidate
	for i := range n {
		best := candidate{pair{i, 0}, math.Inf(1)}
		for j := range m {
			a, b, beforeA, beforeB := &al.a[i], &al.b[j], &al.a[i+n-1], &al.b[j+m-1]
			similarity := a.headings[0].similarity(&b.headings[0]) + beforeA.headings[headings-1].similarity(&beforeB.headings[headings-1])
			// A piece that is large in both loops is no accident.
			substance := min(a.extent, b.extent, beforeA.extent, beforeB.extent, al.radius) / al.radius
			if cost := 2*a.start.Sub(b.start).Length() - similarity - substance/4; cost < best.cost {
				best = candidate{pair{i, j}, cost}
			}
		}
		candidates = append(candidates, best)
	}
	slices.SortStableFunc(candidates, func(p, q candidate) int { return cmp.Compare(p.cost, q.cost) })
	var pairs []pair
	for _, c := range candidates[:min(starts, n)] {
		pairs = append(pairs, c.pair)
	}
	return pairs
}

// strides are how many pieces of each loop one step of an alignment may take.
func strides() [17]pair {
	return [...]pair{
		{1, 1}, {1, 0}, {0, 1}, {2, 1}, {1, 2}, {3, 1}, {1, 3}, {2, 2}, {3, 2}, {2, 3},
		{4, 1}, {1, 4}, {5, 1}, {1, 5}, {6, 1}, {7, 1}, {8, 1},
	}
}

// from returns the cheapest alignment that starts at a pair.
func (al *aligner) from(start pair, n, m int) ([]pair, float64) {
	a, b := al.a[start.a:start.a+n+1], al.b[start.b:start.b+m+1]
	type state struct {
		cost   float64
		stride pair
	}
	firsts, ends := bandOf(a[:n], b[:m])
	rows := make([][]state, n+1)
	for i := range rows {
		rows[i] = make([]state, ends[i]-firsts[i])
		for j := firsts[i]; j < ends[i]; j++ {
			if i == 0 && j == 0 {
				continue
			}
			best := state{cost: math.Inf(1)}
			for _, s := range strides() {
				i0, j0 := i-s.a, j-s.b
				if i0 < 0 || j0 < firsts[i0] || j0 >= ends[i0] {
					continue
				}
				before := rows[i0][j0-firsts[i0]].cost
				if cost := before + al.cost(a[i0:i+1], b[j0:j+1], best.cost-before); cost < best.cost || best.stride == (pair{}) {
					best = state{cost, s}
				}
			}
			rows[i][j-firsts[i]] = best
		}
	}
	var path []pair
	for i, j := n, m; ; {
		if path = append(path, pair{start.a + i, start.b + j}); i == 0 && j == 0 {
			break
		}
		s := rows[i][j-firsts[i]].stride
		i, j = i-s.a, j-s.b
	}
	slices.Reverse(path)
	return path, rows[n][m-firsts[n]].cost
}

// bandOf returns, for each piece of a, the range of pieces of b that it may be paired with. Neighbouring ranges overlap.
func bandOf(a, b []descriptor) (firsts, ends []int) {
	pace := func(descriptors []descriptor) []float64 {
		shares, total := make([]float64, len(descriptors)+1), extentOf(descriptors)
		for i := range descriptors {
			shares[i+1] = shares[i] + ratio(descriptors[i].extent, total)
		}
		return shares
	}
	paceA, paceB := pace(a), pace(b)
	width := min(band, bandPieces/float64(len(b)))
	for i, share := range paceA {
		first, _ := slices.BinarySearch(paceB, share-width)
		end, _ := slices.BinarySearch(paceB, paceA[min(i+1, len(a))]+width)
		firsts, ends = append(firsts, max(first-1, 0)), append(ends, min(end+1, len(paceB)))
	}
	ends[len(a)] = len(paceB)
	return firsts, ends
}

// cost is that of matching all but the last of a with all but the last of b. It may give up above a limit.
func (al *aligner) cost(a, b []descriptor, limit float64) float64 {
	endA, endB := &a[len(a)-1], &b[len(b)-1]
	a, b = a[:len(a)-1], b[:len(b)-1]
	extentA, extentB := extentOf(a), extentOf(b)
	cost := extentA + extentB
	switch {
	case len(a) == 0:
		return cost + newColumnCost*al.radius
	case len(b) == 0:
		return cost
	}
	drift := a[0].start.Sub(b[0].start).Add(endA.start.Sub(endB.start)).Scale(0.5)
	cost += driftCost * drift.Dot(drift) * cost / 2
	for i := range a[1:] {
		if a[i+1].onCurve {
			cost += unpairedCost * al.radius
		}
	}
	for i := range b[1:] {
		if b[i+1].onCurve {
			cost += newColumnCost * al.radius
		}
	}
	if !(a[0].onCurve && b[0].onCurve) && a[0].headings[0].label != b[0].headings[0].label {
		cost += foreignJoinCost * al.radius
	}
	shared := 2 * math.Sqrt(extentA*extentB)
	if shared == 0 || cost-shared >= limit {
		return cost - shared
	}
	return cost - shared*similarity(a, b, extentA, extentB)
}

// similarity is the mean over two runs of pieces, walked at the same pace.
func similarity(a, b []descriptor, extentA, extentB float64) float64 {
	sum, done := 0.0, 0.0
	stepA, stepB := 1/(extentA*headings), 1/(extentB*headings)
	endA, endB := a[0].extent*stepA, b[0].extent*stepB
	for i, j := 0, 0; ; {
		end := min(endA, endB)
		sum += (end - done) * a[i/headings].headings[i%headings].similarity(&b[j/headings].headings[j%headings])
		if done = end; endA <= endB {
			if i++; i == len(a)*headings {
				return sum
			}
			endA += a[i/headings].extent * stepA
		} else {
			if j++; j == len(b)*headings {
				return sum
			}
			endB += b[j/headings].extent * stepB
		}
	}
}
