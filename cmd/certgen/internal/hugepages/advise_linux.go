package hugepages

import (
	"syscall"
	"unsafe"
)

const (
	hugePage     = 2 << 20
	madvCollapse = 25 // MADV_COLLAPSE, from Linux 6.1; package syscall lacks it
)

// marker shows where the heap is allocating. An object that a package variable
// points to cannot live on a stack.
var marker *byte

func init() {
	if _, set := syscall.Getenv("GODEBUG"); set {
		return
	}
	start := placeMarker() &^ (hugePage - 1)
	advise(start, 2*hugePage, syscall.MADV_HUGEPAGE)
	// The first stretch already has small pages, so no fault would bring it a huge one.
	advise(start, hugePage, madvCollapse)
}

// placeMarker allocates a new marker on the heap and returns its address.
func placeMarker() uintptr {
	marker = new(byte)
	return uintptr(unsafe.Pointer(marker))
}

// advise calls madvise and ignores any error: a refusal costs only speed.
func advise(start, length, advice uintptr) {
	_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, start, length, advice)
}
