package fea

import (
	"slices"

	"github.com/glyphc/glyphc/otf/internal/layout"
)

func (p *parser) position(b *block, at token, enumerate bool) {
	items := p.items(b, layout.GPOS, p.itemRoom[:0])
	if p.startsAttachment() && !enumerate {
		p.attach(b, at, items)
		return
	}
	pt := p.pattern(items)
	switch {
	case enumerate && (pt.marked || len(items) != 2):
		p.fail(at, `only a pair can follow "enum"`)
	case pt.marked:
		p.positionInContext(b, at, pt)
	case len(items) > 2:
		p.fail(at, `a rule for more than two glyphs must mark those that it moves, with "'"`)
	case items[len(items)-1].value == nil && (len(items) == 1 || items[0].value == nil):
		p.unexpected("a value")
	case len(items) == 1:
		p.addMoves(p.open(b, at, singlePositioning), items[0])
	default:
		p.addPair(p.open(b, at, pairPositioning), items[0], items[1], enumerate)
	}
}

func (p *parser) addMoves(l *openLookup, it item) {
	moves := rulesOf[layout.Moves](l)
	p.spend(it.at, workPerRule*len(it.set()))
	for _, g := range it.set() {
		if i, seen := l.places[g]; !seen {
			l.places[g], moves.Rules = len(moves.Rules), append(moves.Rules, layout.GlyphMove{Glyph: g, Move: &it.value.Move})
		} else if *moves.Rules[i].Move != it.value.Move {
			p.report(it.at, "this lookup already moves %s by another amount", p.nameOf(g))
			return
		}
	}
}

func (p *parser) positionInContext(b *block, at token, pt pattern) {
	hasValue := func(it item) bool { return it.value != nil }
	// As in a pair, the value of the only marked glyph may stand after those that follow it.
	if i := slices.IndexFunc(pt.after, hasValue); i >= 0 && len(pt.input) == 1 && pt.input[0].value == nil {
		pt.input[0].value, pt.after[i].value = pt.after[i].value, nil
	}
	if unmarked := slices.Concat(pt.before, pt.after); slices.ContainsFunc(unmarked, hasValue) {
		p.fail(unmarked[slices.IndexFunc(unmarked, hasValue)].at, `this glyph has a value, so it must be marked with "'"`)
	}
	l, calls := p.openChains(b, at, layout.GPOS), pt.calls()
	for i, it := range pt.input {
		if it.value != nil && !it.value.null {
			p.spend(it.at, len(it.set()))
			calls = append(calls, layout.Call{At: i, Lookup: l.helpers.Moving(it.set(), &it.value.Move)})
		}
	}
	if calls == nil && !slices.ContainsFunc(pt.input, hasValue) {
		p.unexpected("a value or a lookup")
	}
	l.addChain(pt, calls...)
}

// openPairs is the state of a lookup of pairs. Classes gather in a subtable for as
// long as they do not overlap, and a shaper looks only in the first that has the left glyph.
type openPairs struct {
	seen        map[[2]int32]bool
	left, right *layout.Partition
	// subtableOf gives the first subtable, from 1, that has a glyph on the left.
	subtableOf map[int]int
	// reached gives each left class of this subtable without the glyphs of earlier ones.
	reached map[int]layout.Set
	// brokenEarly says that a subtable statement stands between single pairs and the first pair of classes.
	// fontTools then breaks after that pair and not before it, and so does glyphc, to shape the same.
	brokenEarly bool
}

func (p *parser) addPair(l *openLookup, left, right item, enumerate bool) {
	var value layout.PairValue
	switch {
	case left.value == nil:
		value.Moves[0] = right.value.Move
	case right.value == nil:
		value.Moves[0] = left.value.Move
	default:
		value = layout.PairValue{Moves: [2]layout.Move{left.value.Move, right.value.Move}, SkipsSecond: !right.value.null}
	}
	k := rulesOf[layout.Kerning](l)
	if l.pairs == nil {
		k.Values, l.pairs = p.pairValues, &openPairs{seen: map[[2]int32]bool{}, subtableOf: map[int]int{}}
	}
	kern := layout.Kern{Left: left.set(), Right: right.set(), Value: k.Values.Number(value)}
	switch {
	case len(kern.Left) == 0 || len(kern.Right) == 0:
	case enumerate || left.plain && right.plain:
		p.spend(left.at, 4*len(kern.Left)*len(kern.Right))
		k.Pairs = l.pairs.appendNew(k.Pairs, kern)
	default:
		p.addClassPair(l, k, left.at, kern)
	}
}

// appendNew adds the pairs of a kern that no earlier rule has named.
func (o *openPairs) appendNew(kerns []layout.Kern, kern layout.Kern) []layout.Kern {
	start, whole := len(kerns), true
	for i, left := range kern.Left {
		fresh, _ := kern.Right.Partition(func(right int) bool { return o.seen[[2]int32{int32(left), int32(right)}] })
		for _, right := range fresh {
			o.seen[[2]int32{int32(left), int32(right)}] = true
		}
		if whole = whole && len(fresh) == len(kern.Right); len(fresh) > 0 {
			kerns = append(kerns, layout.Kern{Left: kern.Left[i : i+1], Right: fresh, Value: kern.Value})
		}
	}
	if whole {
		return append(kerns[:start], kern)
	}
	return kerns
}

func (p *parser) addClassPair(l *openLookup, k *layout.Kerning, at token, kern layout.Kern) {
	o := l.pairs
	p.spend(at, len(kern.Left)+len(kern.Right))
	if o.left == nil || l.broken || o.left.Class(kern.Left) == 0 || o.right.Class(kern.Right) == 0 {
		if o.left == nil {
			o.brokenEarly = l.broken && len(k.Pairs) > 0
		}
		l.broken = o.left == nil && o.brokenEarly
		o.left, o.right, o.reached = layout.NewPartition(&p.sets), layout.NewPartition(&p.sets), map[int]layout.Set{}
		o.right.Class(kern.Right)
		k.Classes = append(k.Classes, nil)
	}
	subtable, class := len(k.Classes), o.left.Class(kern.Left)
	reached, known := o.reached[class]
	if !known {
		var hidden layout.Set
		if reached, hidden = kern.Left.Partition(func(g int) bool { return o.subtableOf[g] != 0 }); hidden != nil {
			cause := `a class that overlaps another starts a new one, unless its rule has "enum"`
			if o.brokenEarly && o.subtableOf[hidden[0]] == 1 {
				cause = `delete the "subtable" before the first pair of classes, which, as in fontTools, breaks after that pair`
			}
			p.warn(at, "this rule never applies after %s, which is on the left in an earlier subtable; %s", p.nameOf(hidden[0]), cause)
		}
		for _, g := range reached {
			o.subtableOf[g] = subtable
		}
		o.reached[class] = reached
	}
	if kern.Left = reached; len(reached) > 0 {
		k.Classes[subtable-1] = append(k.Classes[subtable-1], kern)
	}
}
