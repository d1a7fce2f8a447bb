package report

import (
	"fmt"
	"slices"
	"strings"

	"beattycert/checker/internal/gating/ledger"
	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/present/typeset"
)

type ledgerView struct {
	Anchor, Suffix string // Suffix tells several ledgers apart in a heading
	Source, Notice string
	Counts         []ledger.Count
	Rows           []*rowView
	Main           []*rowView
	Left           []*rowView // those that make a claim that is not fully certified
	Discrepancies  []discrepancyView
}

type rowView struct {
	*ledger.Entry
	Anchor      string
	Cited       passage
	Uses, Given []link
	Basis       *basis // of a main result
}

// A basis is what a row rests on: its certificates, those of the rows that it uses, and all that their proofs cite.
type basis struct {
	Certificates int
	Outside      bool // whether there are more, which this report does not hold
	Assumes      []string
	Rows         []link // the other rows that have one of those certificates
	Graph        *graph
}

type discrepancyView struct {
	Place, Printed, Correction string
	Counterexample, Corrected  passage
}

// A passage shows the statements that a row or a discrepancy cites, under the notation that they share.
type passage struct {
	Shared      typeset.Notation
	Shown       []excerpt
	More        []*card  // only named, so that a ledger cannot make the page huge
	Missing     []string // ids that are not proved
	MoreMissing int
}

// An excerpt is a family, or one statement less the shared notation.
type excerpt struct {
	*group
	Own *typeset.Statement
}

// A link has no Anchor if it leads nowhere.
type link struct{ Anchor, Text string }

func statusClass(status ledger.Status) string { return strings.ReplaceAll(string(status), " ", "-") }

func ledgerAnchor(accounts []*ledger.Account, index int) string {
	if len(accounts) == 1 {
		return "ledger"
	}
	return fmt.Sprint("ledger", index+1)
}

func rowLink(accounts []*ledger.Account, index int, e *ledger.Entry) link {
	return link{ledgerAnchor(accounts, index) + "-item-" + e.Item, e.Name}
}

func newLedgerView(accounts []*ledger.Account, index int, d *deck) ledgerView {
	a := accounts[index]
	view := ledgerView{
		Anchor: ledgerAnchor(accounts, index), Source: a.Source, Notice: ledger.Notice, Counts: a.Counts(),
	}
	if len(accounts) > 1 {
		view.Suffix = " in " + a.Path
	}
	anchor := func(e *ledger.Entry) string { return rowLink(accounts, index, e).Anchor }
	for _, e := range a.Entries {
		row := &rowView{Entry: e, Anchor: anchor(e), Cited: newPassage(e.Certificates, d)}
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
			view.Left = append(view.Left, row)
		}
		view.Rows = append(view.Rows, row)
	}
	for _, item := range a.Main {
		row := view.Rows[slices.IndexFunc(view.Rows, func(row *rowView) bool { return row.Item == item })]
		row.Basis, view.Main = newBasis(row, view.Rows, d), append(view.Main, row)
	}
	for _, x := range a.Discrepancies {
		view.Discrepancies = append(view.Discrepancies, discrepancyView{
			x.Place, x.Printed, x.Correction, newPassage(x.Counterexample, d), newPassage(x.Corrected, d),
		})
	}
	return view
}

// ToRead says in short what a row leaves to its reader.
func (row *rowView) ToRead() string {
	prose := show.Count(len(row.Given), "part") + " of the paper's prose"
	switch row.Status {
	case ledger.Certified:
		return "only that the statements say what the paper says"
	case ledger.CertifiedGiven:
		return prose
	case ledger.InstancesOnly:
		if len(row.Given) > 0 {
			return "the general proof, and " + prose
		}
		return "the general proof"
	case ledger.NoClaim:
		return "nothing is claimed"
	}
	return "the whole proof"
}

func citedIDs(citations []ledger.Citation) (ids []string) {
	for _, c := range citations {
		ids = append(ids, c.IDs...)
	}
	return ids
}

func newBasis(row *rowView, rows []*rowView, d *deck) *basis {
	var ids []string
	for _, e := range reach([]*ledger.Entry{row.Entry}, (*ledger.Entry).Uses) {
		ids = append(ids, citedIDs(e.Certificates)...)
	}
	own, _ := d.find(ids)
	all := reach(own, func(c *card) []*card { return c.Needs })
	b, touched := &basis{Certificates: len(all), Graph: beneath(all, row.Anchor)}, map[string]bool{}
	for _, c := range all {
		b.Assumes, b.Outside = append(b.Assumes, c.Theorem.Assumes()...), b.Outside || len(c.Outside) > 0
		if !slices.Contains(c.Rows, link{row.Anchor, row.Name}) {
			for _, other := range c.Rows {
				touched[other.Anchor] = true
			}
		}
	}
	slices.Sort(b.Assumes)
	b.Assumes = slices.Compact(b.Assumes)
	for _, other := range rows {
		if touched[other.Anchor] {
			b.Rows = append(b.Rows, link{other.Anchor, other.Name})
		}
	}
	return b
}

func newPassage(citations []ledger.Citation, d *deck) (p passage) {
	const mostShown, mostMissing = 24, 8
	cards, missing := d.find(citedIDs(citations))
	p.Missing = missing[:min(len(missing), mostMissing)]
	p.MoreMissing = len(missing) - len(p.Missing)
	var single []*card
	for k, g := range groups(cards) {
		if k >= mostShown {
			p.More = append(p.More, g.Members...)
			continue
		}
		if p.Shown = append(p.Shown, excerpt{group: g}); g.Family == nil {
			single = append(single, g.First())
		}
	}
	// A family has all its own definitions, so it stands last, clear of the shared ones.
	slices.SortStableFunc(p.Shown, func(a, b excerpt) int { return min(len(a.Members), 2) - min(len(b.Members), 2) })
	var own []*typeset.Statement
	p.Shared, own = typeset.Share(statements(single))
	for k := range own {
		p.Shown[k].Own = own[k]
	}
	return p
}
