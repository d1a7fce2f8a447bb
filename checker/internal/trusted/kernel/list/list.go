// Package list has three operations on slices that the standard library lacks.
package list

import (
	"fmt"
	"strings"
)

// Map applies f to each item in turn.
func Map[T, U any](items []T, f func(T) U) []U {
	out := make([]U, len(items))
	for k, item := range items {
		out[k] = f(item)
	}
	return out
}

// Pointers returns the address of each item, by which a failure finds its line.
func Pointers[T any](items []T) []*T {
	out := make([]*T, len(items))
	for k := range items {
		out[k] = &items[k]
	}
	return out
}

// Join writes the items for a statement or a message.
func Join[T fmt.Stringer](items []T, separator string) string {
	return strings.Join(Map(items, T.String), separator)
}
