package main

import (
	"syscall"
	"unsafe"
)

const (
	// growth is the unit in which the runtime maps memory for the heap.
	growth = 4 << 20
	// hugeGrowths hold about what a classic font allocates.
	hugeGrowths = 4
)

// preferHugePages puts huge pages under the next part of the heap. Faults on
// small pages are otherwise a third of a short build in a virtual machine.
//
// Advice holds only for memory that is mapped already. So the heap is made to grow,
// by blocks that are never touched and that each leave most of a unit free beyond
// them. Should the runtime work otherwise, the advice fails and does no harm.
func preferHugePages() {
	var block []byte
	for units := 1; units <= hugeGrowths; units++ {
		block = make([]byte, units*growth+1)
	}
	free := (uintptr(unsafe.Pointer(unsafe.SliceData(block))) + uintptr(len(block))) &^ uintptr(syscall.Getpagesize()-1)
	syscall.Syscall(syscall.SYS_MADVISE, free, (hugeGrowths+1)*growth, syscall.MADV_HUGEPAGE)
}
