package report

import (
	"fmt"
	"strings"

	"beattycert/checker/internal/gating/ledger"
	"beattycert/checker/internal/trusted/kernel"
)

type ledgerView struct {
	Anchor, Suffix string // Suffix tells several ledgers apart in a heading
	Source, Notice string
	Counts         []ledger.Count
	Left           int // how many rows make a claim that is not fully certified
	Rows           []rowView
	Discrepancies  []discrepancyView
}

type rowView struct {
	*ledger.Entry
	Anchor      string
	Cited       []citationView
	Uses, Given []link
}

type discrepancyView struct {
	Place, Printed, Correction string
	Counterexample, Corrected  []citationView
}

// A citationView has the statements that are shown, and the whole family if they are only some of it.
type citationView struct {
	Text          string
	Shown, Family []cited
}

// A cited is an id with its theorem, which is nil if it is not proved.
type cited struct {
	ID      string
	Theorem *kernel.Theorem
}

// A link has no Anchor if it leads nowhere.
type link struct{ Anchor, Text string }

func statusClass(status ledger.Status) string { return strings.ReplaceAll(string(status), " ", "-") }

func newLedgerView(a *ledger.Account, index int, named bool) ledgerView {
	view := ledgerView{Anchor: "ledger", Source: a.Source, Notice: ledger.Notice, Counts: a.Counts()}
	if named {
		view.Anchor, view.Suffix = fmt.Sprint("ledger", index+1), " in "+a.Path
	}
	anchor := func(e *ledger.Entry) string { return view.Anchor + "-item-" + e.Item }
	for _, e := range a.Entries {
		row := rowView{Entry: e, Anchor: anchor(e), Cited: citations(a, e.Certificates)}
		for _, other := range e.Uses() {
			row.Uses = append(row.Uses, link{anchor(other), fmt.Sprintf("%s (%s)", other.Name, other.Status)})
		}
		for _, prose := range e.Prose {
			given := link{Text: prose.For(e)}
			if prose.In != e {
				given.Anchor = anchor(prose.In)
			}
			row.Given = append(row.Given, given)
		}
		if e.Status != ledger.Certified && e.Status != ledger.NoClaim {
			view.Left++
		}
		view.Rows = append(view.Rows, row)
	}
	for _, d := range a.Discrepancies {
		view.Discrepancies = append(view.Discrepancies, discrepancyView{d.Place, d.Printed, d.Correction, citations(a, d.Counterexample), citations(a, d.Corrected)})
	}
	return view
}

func citations(a *ledger.Account, written []ledger.Citation) (views []citationView) {
	lookUp := func(ids []string) (found []cited) {
		for _, id := range ids {
			found = append(found, cited{id, a.Theorem(id)})
		}
		return found
	}
	for _, c := range written {
		view := citationView{Text: c.Text, Shown: lookUp(a.Shown(c))}
		if len(view.Shown) < len(c.IDs) {
			view.Family = lookUp(c.IDs)
		}
		views = append(views, view)
	}
	return views
}
