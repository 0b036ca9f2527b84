package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

const (
	// leastHeap is how large the heap may grow before it is collected, however little is in use.
	leastHeap = 32 << 20
	// firstHeap leaves room beside that for the untouched blocks of preferHugePages.
	firstHeap = leastHeap + 40<<20
	// runtimeLeastHeap is the runtime's own figure at the usual pace.
	runtimeLeastHeap = 4 << 20
	usualPace        = 100
)

// tuneCollector spares a build the many collections of a small heap. A large
// heap is collected at the usual pace, so that it does not swell.
func tuneCollector() {
	if os.Getenv("GOGC") == "" {
		pace(firstHeap, 0)
		preferHugePages()
	}
}

// pace sets the collector for a heap that holds so much, and again after the next collection.
func pace(least, live uint64) {
	debug.SetGCPercent(max(usualPace, int(usualPace*least/max(live, runtimeLeastHeap))-usualPace))
	runtime.AddCleanup(new(*int), func(sample []metrics.Sample) {
		metrics.Read(sample)
		pace(leastHeap, sample[0].Value.Uint64())
	}, []metrics.Sample{{Name: "/gc/heap/live:bytes"}})
}
