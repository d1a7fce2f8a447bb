package syntax

import (
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
)

// Mentions reports whether a name occurs in the text of the formula or of its definitions.
func (f *Predicate) Mentions(name string) bool {
	for _, text := range append([]string{f.Formula}, f.Defs...) {
		for token := range strings.FieldsFuncSeq(text, func(r rune) bool { return !check.InName(r) }) {
			if token == name {
				return true
			}
		}
	}
	return false
}
