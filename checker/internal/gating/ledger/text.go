package ledger

import (
	"fmt"
	"io"
	"strings"

	"beattycert/checker/internal/present/show"
)

// Shown returns the ids of a citation whose statements are shown in brief: a short
// family whole, and of a long one its first and last members and any that are missing.
func (a *Account) Shown(c Citation) []string {
	const few = 3
	if len(c.IDs) <= few {
		return c.IDs
	}
	missing := a.Missing(Citation{IDs: c.IDs[1 : len(c.IDs)-1]})
	return append(append([]string{c.IDs[0]}, missing[:min(len(missing), few)]...), c.IDs[len(c.IDs)-1])
}

// Text writes the account, with every member of each family if all is set.
// Each line starts with a word of its own, so that no text can pose as a status.
func (a *Account) Text(w io.Writer, all bool) {
	line := func(format string, args ...any) { fmt.Fprintln(w, show.Text(fmt.Sprintf(format, args...))) }
	cite := func(role string, citations []Citation) {
		for _, c := range citations {
			ids := c.IDs
			if !all {
				ids = a.Shown(c)
			}
			for _, id := range ids {
				if theorem := a.Theorem(id); theorem == nil {
					line("  NOT PROVED %s", id)
				} else if assumes := theorem.Assumes(); len(assumes) > 0 {
					line("  %s %s: %s Assumes %s.", role, id, theorem.Claim().Statement(), strings.Join(assumes, " and "))
				} else {
					line("  %s %s: %s", role, id, theorem.Claim().Statement())
				}
			}
			if more := len(c.IDs) - len(ids); more > 0 {
				line("  and %d more of %s; --all shows them", more, c.Text)
			}
		}
	}
	line("ledger %s: %s", a.Path, a.Source)
	line("note: %s", Notice)
	for _, e := range a.Entries {
		line("")
		line("item %s: %s", e.Item, qualified(e.Name, e.Label))
		line("  status: %s", qualified(string(e.Status), e.Extent()))
		for _, reason := range e.Failures {
			line("  because %s", reason)
		}
		line("  paraphrase: %s", e.Paraphrase)
		cite("verified", e.Certificates)
		for _, other := range e.Uses() {
			line("  uses: %s (%s)", other.Name, other.Status)
		}
		for _, p := range e.Prose {
			line("  given prose: %s", p.For(e))
		}
	}
	for k, d := range a.Discrepancies {
		line("")
		line("discrepancy %d: %s", k+1, d.Place)
		line("  printed: %s", d.Printed)
		cite("counterexample", d.Counterexample)
		line("  correction: %s", d.Correction)
		cite("corrected", d.Corrected)
		if len(d.Counterexample)+len(d.Corrected) == 0 {
			line("  no certificate")
		}
	}
	var counts []string
	for _, count := range a.Counts() {
		counts = append(counts, fmt.Sprint(count.Rows, " ", count.Status))
	}
	line("")
	line("rows: %d, of which %s", len(a.Entries), strings.Join(counts, ", "))
}

func qualified(text, remark string) string {
	if remark == "" {
		return text
	}
	return text + " (" + remark + ")"
}
