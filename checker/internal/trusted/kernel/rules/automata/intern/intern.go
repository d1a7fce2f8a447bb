// Package intern numbers lists of integers from 0, in the order in which they are first seen.
// It does the work of a map from lists to numbers, in a fraction of the time and memory.
package intern

import "slices"

// A Table holds the lists seen so far. The zero value is empty.
type Table struct {
	words   []int32 // the lists, end to end
	entries []entry
	slots   []int32 // by hash: an entry's number plus 1, or 0; the length is a power of 2
}

type entry struct {
	from, to int32 // its part of words
	hash     uint32
}

// Len is the number of lists, and Words is their total length.
func (t *Table) Len() int   { return len(t.entries) }
func (t *Table) Words() int { return len(t.words) }

// List returns the list with a number. It is not to be changed.
func (t *Table) List(id int32) []int32 {
	e := t.entries[id]
	return t.words[e.from:e.to:e.to]
}

// Number returns the number of a list, and whether it is new.
func (t *Table) Number(list []int32) (id int32, isNew bool) {
	if 2*len(t.entries) >= len(t.slots) {
		t.grow()
	}
	hash, mask := hashOf(list), uint32(len(t.slots)-1)
	slot := hash & mask
	for ; t.slots[slot] != 0; slot = (slot + 1) & mask {
		id = t.slots[slot] - 1
		if e := &t.entries[id]; e.hash == hash && slices.Equal(t.words[e.from:e.to], list) {
			return id, false
		}
	}
	from := int32(len(t.words))
	t.words = append(Room(t.words, len(list)), list...)
	t.entries = append(Room(t.entries, 1), entry{from, int32(len(t.words)), hash})
	t.slots[slot] = int32(len(t.entries))
	return int32(len(t.entries) - 1), true
}

// Reset empties the table, and keeps its memory for about so many lists.
func (t *Table) Reset(expected int) {
	t.words, t.entries = t.words[:0], t.entries[:0]
	size := 16
	for size <= 2*expected {
		size *= 2
	}
	t.resize(size)
}

func (t *Table) resize(size int) {
	t.slots = slices.Grow(t.slots[:0], size)[:size]
	clear(t.slots)
}

func (t *Table) grow() {
	t.resize(max(16, 4*len(t.slots)))
	mask := uint32(len(t.slots) - 1)
	for id, e := range t.entries {
		slot := e.hash & mask
		for t.slots[slot] != 0 {
			slot = (slot + 1) & mask
		}
		t.slots[slot] = int32(id + 1)
	}
}

// Room makes room for more items by doubling, where append would copy a long slice more often.
func Room[T any](items []T, more int) []T {
	if len(items)+more <= cap(items) {
		return items
	}
	return append(make([]T, 0, 2*len(items)+more), items...)
}

func hashOf(list []int32) uint32 {
	const odd = 0x9e3779b97f4a7c15
	hash := uint64(len(list))
	for _, word := range list {
		hash = (hash + uint64(uint32(word))) * odd
	}
	return uint32((hash ^ hash>>32) * odd >> 32)
}
