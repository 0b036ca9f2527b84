package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// firstCollection is the GOGC that lets the heap reach 32 MB, eight times the
// runtime's own start, before it is first collected.
const firstCollection = 800

// tuneCollector spares a short build the many collections of a small heap,
// and then returns to the usual pace, so that a long one does not swell.
func tuneCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	usual := debug.SetGCPercent(firstCollection)
	preferHugePages()
	runtime.AddCleanup(new(*int), func(percent int) { debug.SetGCPercent(percent) }, usual)
}
