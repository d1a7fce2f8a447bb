package ledger

import (
	"slices"
	"strings"
)

// Statuses lists every status.
var Statuses = []Status{Certified, CertifiedGiven, InstancesOnly, ProseOnly, NoClaim, Failed}

// Word spells a status for a command line, without spaces.
func (s Status) Word() string { return strings.ReplaceAll(string(s), " ", "-") }

// A Filter keeps the rows that have one of its items and one of its statuses. An empty list allows any.
type Filter struct {
	Items    []string
	Statuses []Status
}

// IsEmpty reports whether the filter asks nothing of a row.
func (f Filter) IsEmpty() bool { return len(f.Items)+len(f.Statuses) == 0 }

// Rows returns those that the filter keeps, in the order of the ledger.
func (f Filter) Rows(a *Account) []*Entry {
	return slices.DeleteFunc(slices.Clone(a.Entries), func(e *Entry) bool {
		return len(f.Items) > 0 && !slices.ContainsFunc(f.Items, e.IsCalled) ||
			len(f.Statuses) > 0 && !slices.Contains(f.Statuses, e.Status)
	})
}

// IsCalled reports whether a row has this item, label or name, in any case and with hyphens for spaces.
func (r *Row) IsCalled(word string) bool {
	plain := func(text string) string { return strings.ToLower(strings.ReplaceAll(text, " ", "-")) }
	return word != "" && slices.Contains([]string{plain(r.Item), plain(r.Label), plain(r.Name)}, plain(word))
}
