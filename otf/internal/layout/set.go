package layout

import (
	"math/big"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// A Set is a list of distinct glyphs in rising order. Rules share sets, so none is ever changed.
type Set []int

// NewSet sorts glyphs into a set, in place.
func NewSet(glyphs []int) Set {
	slices.Sort(glyphs)
	return slices.Compact(glyphs)
}

// Has reports whether a glyph is in s.
func (s Set) Has(glyph int) bool {
	_, found := slices.BinarySearch(s, glyph)
	return found
}

// Partition returns the glyphs of s that are not special, and those that are.
func (s Set) Partition(special func(glyph int) bool) (others, chosen Set) {
	if !slices.ContainsFunc(s, special) {
		return s, nil
	}
	for _, g := range s {
		if special(g) {
			chosen = append(chosen, g)
		} else {
			others = append(others, g)
		}
	}
	return others, chosen
}

// Singletons returns a set for each glyph of a sequence.
func Singletons(glyphs []int) []Set {
	sets := make([]Set, len(glyphs))
	for i := range glyphs {
		sets[i] = glyphs[i : i+1 : i+1]
	}
	return sets
}

// runs returns how many stretches of consecutive glyphs s has.
func (s Set) runs() int {
	n := 0
	for i, g := range s {
		if i == 0 || g != s[i-1]+1 {
			n++
		}
	}
	return n
}

// A setAddress tells a set by where it is stored, which is quicker than by its glyphs.
type setAddress struct {
	first  *int
	length int
}

func (s Set) address() setAddress {
	if len(s) == 0 {
		return setAddress{}
	}
	return setAddress{&s[0], len(s)}
}

// SetNumbers gives equal sets the same number, counting from 0. Its zero value is ready for use.
type SetNumbers struct {
	byAddress map[setAddress]int
	byGlyphs  map[string]int
	// Sets are the distinct sets, by number.
	Sets []Set
}

// Of returns the number of s.
func (n *SetNumbers) Of(s Set) int {
	if number, ok := n.byAddress[s.address()]; ok {
		return number
	}
	if n.Sets == nil {
		n.byAddress, n.byGlyphs = map[setAddress]int{}, map[string]int{}
	}
	key := keyOf(s)
	number, ok := n.byGlyphs[key]
	if !ok {
		number = len(n.Sets)
		n.byGlyphs[key], n.Sets = number, append(n.Sets, s)
	}
	n.byAddress[s.address()] = number
	return number
}

// A Partition is sets of which any two are equal or share no glyph, as the classes of a ClassDef must be.
type Partition struct {
	numbers *SetNumbers
	// classOf gives the class, from 1, of a set's number.
	classOf map[int]int
	// taken has a bit for each glyph that is in a class.
	taken   big.Int
	classes []Set
}

// NewPartition returns one with no classes.
func NewPartition(numbers *SetNumbers) *Partition {
	return &Partition{numbers: numbers, classOf: map[int]int{}}
}

// Class returns the class of s, from 1, and adds it if it is new. It returns 0 if s overlaps another class.
func (p *Partition) Class(s Set) int {
	number := p.numbers.Of(s)
	if class, ok := p.classOf[number]; ok {
		return class
	}
	if slices.ContainsFunc(s, func(g int) bool { return p.taken.Bit(g) == 1 }) {
		return 0
	}
	for _, g := range s {
		p.taken.SetBit(&p.taken, g, 1)
	}
	p.classes = append(p.classes, s)
	p.classOf[number] = len(p.classes)
	return len(p.classes)
}

// keyOf returns a map key for a list of numbers.
func keyOf(numbers []int) string {
	key := make(pack.Buffer, 0, 4*len(numbers))
	key.U32(numbers...)
	return string(key)
}
