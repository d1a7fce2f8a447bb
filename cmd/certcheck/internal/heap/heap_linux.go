package heap

import (
	"syscall"
	"unsafe"
)

const (
	hugePage = 2 << 20
	collapse = 25 // MADV_COLLAPSE: replace the small pages that are there already
)

// landmark shows where the allocator is at work. Being global, it cannot point to a stack.
var landmark *[64]byte

func init() {
	if _, isTuned := syscall.Getenv("GODEBUG"); isTuned {
		return // it may say disablethp=1
	}
	landmark = new([64]byte)
	advise(syscall.MADV_HUGEPAGE, 2) // the runtime maps the heap two at a time
	advise(collapse, 1)
}

// advise speaks of so many huge pages, from the landmark's on. No advice changes what memory
// holds, and a kernel that will not take it is only slower.
func advise(advice, pages uintptr) {
	first := uintptr(unsafe.Pointer(landmark)) / hugePage
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, first*hugePage, pages*hugePage, advice)
}
