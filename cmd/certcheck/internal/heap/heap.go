// Package heap is imported for its effect: on Linux, it asks for the first megabytes of the heap in huge pages.
// A short check then takes far fewer page faults, which are slow on a virtual machine.
//
// It imports next to nothing, so that it is initialised before the packages that allocate.
package heap
