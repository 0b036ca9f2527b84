package main

import (
	"runtime"
	"syscall"
)

// hugeHeap is about what a classic font allocates. It is less than the first collection's heap.
const hugeHeap = 24 << 20

// preferHugePages asks for huge pages under a block of the heap, and frees the
// block for the build to use. Faults on small pages are otherwise a fifth of a
// short build in a virtual machine. Pages cost nothing until they are touched.
func preferHugePages() {
	if syscall.Madvise(make([]byte, hugeHeap), syscall.MADV_HUGEPAGE) == nil {
		runtime.GC()
	}
}
