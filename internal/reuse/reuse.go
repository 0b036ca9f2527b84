// Package reuse lets a build take over results from the builds before it, so
// that after an edit only the glyphs that came out differently are drawn again.
//
// The memory travels in the context, so that package compile need not promise any of this in its API.
package reuse

import (
	"context"
	"reflect"
	"sync"

	"github.com/glyphc/glyphc/internal/digest"
)

// A Memory holds results by their types, and by digests of all that they were computed from.
type Memory struct {
	mutex  sync.Mutex
	tables map[reflect.Type]interface{ age() }
}

type key struct{}

// Attach returns a context whose builds use a memory. They must not run side by side.
func Attach(ctx context.Context, m *Memory) context.Context {
	return context.WithValue(ctx, key{}, m)
}

// Age drops each result that has not been used since the call before.
func (m *Memory) Age() {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	for _, table := range m.tables {
		table.age()
	}
}

// A Table holds the results of one type. Any goroutine may use it.
type Table[T any] struct {
	mutex      sync.Mutex
	fresh, old map[digest.Sum]T
}

// TableOf returns nil if the context has no memory.
func TableOf[T any](ctx context.Context) *Table[T] {
	m, _ := ctx.Value(key{}).(*Memory)
	if m == nil {
		return nil
	}
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if m.tables == nil {
		m.tables = map[reflect.Type]interface{ age() }{}
	}
	table, _ := m.tables[reflect.TypeFor[T]()].(*Table[T])
	if table == nil {
		table = &Table[T]{fresh: map[digest.Sum]T{}}
		m.tables[reflect.TypeFor[T]()] = table
	}
	return table
}

// Get returns the result that was put under a digest.
func (t *Table[T]) Get(sum digest.Sum) (T, bool) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	result, ok := t.fresh[sum]
	if !ok {
		if result, ok = t.old[sum]; ok {
			t.fresh[sum] = result
		}
	}
	return result, ok
}

// Put keeps a result.
func (t *Table[T]) Put(sum digest.Sum, result T) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.fresh[sum] = result
}

func (t *Table[T]) age() {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.fresh, t.old = map[digest.Sum]T{}, t.fresh
}
