package footprint

import (
	"reflect"
	"strings"
	"testing"
)

type node struct {
	next  *node
	text  string
	items []float64
	named map[int]*[100]float64
}

func TestOf(t *testing.T) {
	size := int(reflect.TypeFor[node]().Size())
	text, items := strings.Repeat("x", 8000), make([]float64, 1000)
	ring := &node{text: text, items: items[:600]}
	ring.next = &node{next: ring, text: text[800:], items: items[400:]}
	var list *node
	for range 100_000 {
		list = &node{next: list}
	}
	table := &node{named: map[int]*[100]float64{1: {}, 2: {}}}
	for _, test := range []struct {
		name      string
		got, want int
	}{
		{"shared parts count once", Of(ring, nil), 2*size + 16000},
		{"a long list", Of(list, nil), 100_000 * size},
		{"a map", Of(table, nil), size + 1640},
		{"a type left out", Of(table, reflect.TypeFor[*[100]float64]()), size + 40},
	} {
		// Words and pointers may be of other sizes.
		if test.got < test.want-32 || test.got > test.want+32 {
			t.Errorf("%s: got %d bytes, want %d", test.name, test.got, test.want)
		}
	}
}
