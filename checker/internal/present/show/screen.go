package show

import "strings"

// A Screen is the size of a terminal. The zero Screen is a pipe or a file.
type Screen struct{ Columns, Rows int }

// Wrap returns one line of output with its end. On a screen it is wrapped, and goes on further indented.
func (s Screen) Wrap(text, indent string) string {
	if s.Columns == 0 {
		return indent + text + "\n"
	}
	return Wrap(text, s.Columns, indent, indent+"    ")
}

// Fits reports whether wrapped text leaves room for the command above it and the prompt below.
func (s Screen) Fits(text string) bool { return strings.Count(text, "\n")+2 <= s.Rows }
