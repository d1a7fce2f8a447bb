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

// A View says how to write an account.
type View struct {
	All    bool // every member of each family
	Screen show.Screen
	Filter Filter
}

// Text writes the account, or the rows that a filter keeps.
// Each line starts with a word of its own, so that no text can pose as a status.
func (a *Account) Text(w io.Writer, view View) {
	line := view.liner(w)
	cite := func(role string, citations []Citation) {
		for _, c := range citations {
			ids := c.IDs
			if !view.All {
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
	for _, e := range view.Filter.Rows(a) {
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
		if !view.Filter.IsEmpty() {
			break
		}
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
	line("")
	line("rows: %d, of which %s", len(a.Entries), a.Tally())
}

// Brief writes one line for each row that the filter keeps, to fit a screen.
func (a *Account) Brief(w io.Writer, view View) {
	line, rows := view.liner(w), view.Filter.Rows(a)
	line("ledger %s: %s", a.Path, a.Source)
	const mostItem = 20
	item, status := 0, 0
	for _, e := range rows {
		item, status = max(item, min(len(e.Item), mostItem)), max(status, len(e.Status))
	}
	for _, e := range rows {
		text := fmt.Sprintf("item %-*s  %-*s  %s: %s", item, e.Item, status, e.Status, e.Name, e.Paraphrase)
		fmt.Fprintln(w, show.Clip(show.Text(text), view.Screen.Columns))
	}
	line("")
	line("rows: %d, of which %s", len(a.Entries), a.Tally())
	if len(a.Discrepancies) > 0 {
		line("discrepancies: %d, which --all shows", len(a.Discrepancies))
	}
	line("note: The rows are a model-labelled reading of the paper. " +
		"--item ITEM shows the verified statements to compare with one, and --all shows every row so.")
}

// Tally counts the rows of each status.
func (a *Account) Tally() string {
	var counts []string
	for _, count := range a.Counts() {
		counts = append(counts, fmt.Sprint(count.Rows, " ", count.Status))
	}
	return strings.Join(counts, ", ")
}

// liner returns a function that writes one line, safely, and wrapped if there is a screen.
func (v View) liner(w io.Writer) func(format string, args ...any) {
	return func(format string, args ...any) {
		text := show.Text(fmt.Sprintf(format, args...))
		rest := strings.TrimLeft(text, " ")
		fmt.Fprint(w, v.Screen.Wrap(rest, text[:len(text)-len(rest)]))
	}
}

func qualified(text, remark string) string {
	if remark == "" {
		return text
	}
	return text + " (" + remark + ")"
}
