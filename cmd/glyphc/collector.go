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
	// A heap may grow to smallGrowth times what is in use until it reaches largeHeap, and from there to largeGrowth times.
	smallGrowth, largeGrowth = 4, 1.6
	largeHeap                = 200 << 20
	// runtimeLeastHeap is the runtime's own least heap, at a GOGC of 100.
	runtimeLeastHeap = 4 << 20
)

// tuneCollector spares a build the many collections of a small heap, and keeps a large one from swelling.
func tuneCollector() {
	if os.Getenv("GOGC") == "" {
		collectAt(firstHeap, 0)
		preferHugePages()
	}
}

// collectAt sets the size of the heap at its next collection, given what is in use, and sets it again after that.
func collectAt(goal, live float64) {
	debug.SetGCPercent(int(100*goal/max(live, runtimeLeastHeap)) - 100)
	runtime.AddCleanup(new(*int), func(sample []metrics.Sample) {
		metrics.Read(sample)
		live := float64(sample[0].Value.Uint64())
		collectAt(max(leastHeap, min(smallGrowth*live, largeHeap), largeGrowth*live), live)
	}, []metrics.Sample{{Name: "/gc/heap/live:bytes"}})
}
