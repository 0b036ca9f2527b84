package pack

import (
	"errors"
	"math"
	"slices"
)

// ErrOverflow says that a table is too large for its 16-bit offsets or counts.
var ErrOverflow = errors.New("too large for 16-bit offsets")

// MaxCount is the most that a 16-bit count can say.
const MaxCount = math.MaxUint16

// A Table is a Buffer with offsets to other tables, measured from its own start.
type Table struct {
	Buffer
	links []link
}

type link struct {
	at, size int
	to       *Table
	// within is how far past the start of to the offset leads.
	within int
	// far puts to after the tables that shorter offsets must reach.
	far bool
}

// Leaf returns a table of finished bytes.
func Leaf(data []byte) *Table { return &Table{Buffer: data} }

// Offset16 appends a 16-bit offset, which is zero if to is nil.
func (t *Table) Offset16(to *Table) { t.offset(2, to) }

// Offset32 appends a 32-bit offset, which is zero if to is nil.
func (t *Table) Offset32(to *Table) { t.offset(4, to) }

func (t *Table) offset(size int, to *Table) {
	if to != nil {
		t.links = append(t.links, link{at: len(t.Buffer), size: size, to: to, far: size == 4 && len(to.links) == 0})
	}
	t.Uint(size, 0)
}

// Bytes lays out t and all that it points to, with equal tables stored once.
// Leaves behind 32-bit offsets go last, out of the way of the shorter offsets.
func (t *Table) Bytes() ([]byte, error) {
	g := newGraph()
	g.add(t, false)
	return g.bytes()
}

// Check returns the error that Bytes would. It is quick for a table that fits even with nothing shared.
func (t *Table) Check() error {
	if t.roomLeft(math.MaxUint16) >= 0 {
		return nil
	}
	_, err := t.Bytes()
	return err
}

// roomLeft takes the sizes of t and all that it points to from room, and stops once that is negative.
func (t *Table) roomLeft(room int) int {
	room -= len(t.Buffer)
	for i := 0; i < len(t.links) && room >= 0; i++ {
		room = t.links[i].to.roomLeft(room)
	}
	return room
}

func (g *graph) bytes() ([]byte, error) {
	slices.Reverse(g.near)
	slices.Reverse(g.far)
	nodes := append(g.near, g.far...)
	size := 0
	for _, n := range nodes {
		n.start = size
		size += len(n.Buffer)
	}
	out := make(Buffer, 0, size)
	for _, n := range nodes {
		out.Append(n.Buffer)
		for i, l := range n.links {
			offset := n.children[i].start + l.within - n.start
			if l.size == 2 && offset > math.MaxUint16 {
				return nil, ErrOverflow
			}
			field := out[n.start+l.at:][:0]
			field.Uint(l.size, offset)
		}
	}
	return out, nil
}

// A graph holds distinct tables, each after all that it points to.
type graph struct {
	near, far []*node
	byContent map[string]*node
	byTable   map[*Table]*node
	// key is room in which to make each key of byContent.
	key Buffer
}

func newGraph() *graph { return &graph{byContent: map[string]*node{}, byTable: map[*Table]*node{}} }

type node struct {
	*Table
	id, start int
	children  []*node
}

func (g *graph) add(t *Table, far bool) *node {
	if n, ok := g.byTable[t]; ok {
		return n
	}
	children := make([]*node, len(t.links))
	for i, l := range slices.Backward(t.links) {
		children[i] = g.add(l.to, l.far)
	}
	key := g.key[:0]
	key.U32(len(t.links))
	for i, l := range t.links {
		key.U32(l.at, children[i].id, l.within)
	}
	key.Append(t.Buffer)
	g.key = key
	n, ok := g.byContent[string(key)]
	if !ok {
		n = &node{Table: t, id: len(g.byContent), children: children}
		g.byContent[string(key)] = n
		if far {
			g.far = append(g.far, n)
		} else {
			g.near = append(g.near, n)
		}
	}
	g.byTable[t] = n
	return n
}
