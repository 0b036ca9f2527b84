// Package footprint measures the memory that a value keeps alive.
//
// It follows pointers by reflection, and marks each word that it reaches in a
// bitmap, so that what is shared counts once. Unlike the size of the heap, the
// result owes nothing to other goroutines or to the garbage collector.
package footprint

import (
	"math/bits"
	"reflect"
)

const (
	wordSize     = 8
	wordsPerPage = 4096
)

type walk struct {
	bytes   int
	pages   map[uintptr]*[wordsPerPage / 64]uint64
	pending []reflect.Value
	// flat caches whether a type holds no pointers.
	flat   map[reflect.Type]bool
	except reflect.Type
}

// Of returns the bytes that can be reached from root. It follows no function, no
// channel and no pointer of the type except, which may be nil.
func Of[T any](root *T, except reflect.Type) int {
	w := &walk{pages: map[uintptr]*[wordsPerPage / 64]uint64{}, flat: map[reflect.Type]bool{}, except: except}
	// A linked list can be far longer than a call stack should be.
	w.visit(reflect.ValueOf(root))
	for len(w.pending) > 0 {
		last := len(w.pending) - 1
		v := w.pending[last]
		w.pending = w.pending[:last]
		w.visit(v)
	}
	return w.bytes
}

// visit counts what v points to. Its own bytes have been counted.
func (w *walk) visit(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer:
		if !v.IsNil() && v.Type() != w.except && w.mark(v.Pointer(), v.Type().Elem().Size()) {
			w.pending = append(w.pending, v.Elem())
		}
	case reflect.Interface:
		w.visit(v.Elem())
	case reflect.String:
		w.mark(v.Pointer(), uintptr(v.Len()))
	case reflect.Slice:
		if w.mark(v.Pointer(), uintptr(v.Len())*v.Type().Elem().Size()) {
			w.visitElements(v)
		}
	case reflect.Array:
		w.visitElements(v)
	case reflect.Struct:
		for i := range v.NumField() {
			w.visit(v.Field(i))
		}
	case reflect.Map:
		if v.IsNil() || !w.mark(v.Pointer(), wordSize) {
			return
		}
		w.bytes += v.Len() * int(v.Type().Key().Size()+v.Type().Elem().Size())
		for entries := v.MapRange(); entries.Next(); {
			w.visit(entries.Key())
			w.visit(entries.Value())
		}
	}
}

func (w *walk) visitElements(v reflect.Value) {
	if !w.isFlat(v.Type().Elem()) {
		for i := range v.Len() {
			w.visit(v.Index(i))
		}
	}
}

func (w *walk) isFlat(t reflect.Type) bool {
	if t.Kind() != reflect.Struct {
		return t.Kind() <= reflect.Complex128
	}
	flat, known := w.flat[t]
	if !known {
		flat = true
		for field := range t.Fields() {
			flat = flat && w.isFlat(field.Type)
		}
		w.flat[t] = flat
	}
	return flat
}

// mark counts the words of a range that have not been counted, and reports whether there were any.
func (w *walk) mark(address, size uintptr) bool {
	before := w.bytes
	for word, end := address/wordSize, (address+size+wordSize-1)/wordSize; size > 0 && word < end; {
		page := w.pages[word/wordsPerPage]
		if page == nil {
			page = new([wordsPerPage / 64]uint64)
			w.pages[word/wordsPerPage] = page
		}
		n := min(64-word%64, end-word)
		marked, mask := &page[word%wordsPerPage/64], ^uint64(0)>>(64-n)<<(word%64)
		w.bytes += wordSize * bits.OnesCount64(mask&^*marked)
		*marked |= mask
		word += n
	}
	return w.bytes > before
}
