package value

import "strings"

// Excerpts writes the two sides of a change. If one is longer than some length, it leaves out
// the words that they share at either end, but for a few, so that the difference is in sight.
func (c Change) Excerpts(longest int) (old, new string) {
	const context = 4
	if old, new = c.Old.String(), c.New.String(); max(len(old), len(new)) <= longest {
		return old, new
	}
	a, b, head, tail := strings.Fields(old), strings.Fields(new), 0, 0
	for head < min(len(a), len(b)) && a[head] == b[head] {
		head++
	}
	for head+tail < min(len(a), len(b)) && a[len(a)-1-tail] == b[len(b)-1-tail] {
		tail++
	}
	excerpt := func(words []string) string {
		text := strings.Join(words[max(head-context, 0):len(words)-max(tail-context, 0)], " ")
		if head > context {
			text = "... " + text
		}
		if tail > context {
			text += " ..."
		}
		return text
	}
	return excerpt(a), excerpt(b)
}
