// Package hugepages, imported for its effect, asks Linux to back the start of
// the Go heap with huge pages. On other systems it does nothing.
//
// A short run otherwise spends much of its time in page faults, one for each
// small page of the heap that it touches, and these are dear on a virtual
// machine. The request is advice only, and changes no contents. It is not made
// if GODEBUG is set at all: the user is then tuning the runtime, perhaps with
// disablethp=1.
//
// Go initialises a package as soon as its imports are initialised, in order of
// import path. So that it runs before other packages fill the heap, this one
// must import only syscall and unsafe.
package hugepages
