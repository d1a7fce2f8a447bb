package report

import (
	"fmt"
	"html/template"
	"slices"

	"beattycert/checker/internal/present/show"
)

// A graph is a picture of citations.
type graph struct {
	SVG     template.HTML
	Caption string
}

// mostNodes is how many boxes a reader can follow.
const mostNodes = 70

const howToRead = "An arrow leads from what is cited to what cites it, and is left out where a longer path gives it."

// overview draws the citations between the rows of the ledgers or, if there are none such, between certificates.
func overview(d *deck) *graph {
	byRow := connect(d.cards, func(c *card) (link, bool) {
		if len(c.Rows) == 0 {
			return link{}, false
		}
		return c.Rows[0], true
	})
	if len(byRow) == 0 || len(byRow) > 2*mostNodes {
		return beneath(d.cards, "")
	}
	for _, n := range byRow {
		n.chief = d.main[n.Anchor]
	}
	return &graph{drawn(byRow), "Each box is a row of the ledger, and a main result is dark. " + howToRead +
		" These are the citations in the certificates' proofs, which need not be the paper's. They pass through" +
		" certificates that no row names; one that several rows name counts under the first. A row may have several" +
		" certificates, so a path of rows need not be one of certificates, and a dashed arrow closes a circle of" +
		" rows only. Each statement below lists exactly what it cites."}
}

// beneath draws the citations between some certificates, which include all that they cite.
// Those of the row with the given anchor stand out.
func beneath(cards []*card, anchor string) *graph {
	linked := slices.DeleteFunc(slices.Clone(cards), func(c *card) bool { return len(c.Needs)+len(c.Users) == 0 })
	isChief := func(c *card) bool {
		return slices.ContainsFunc(c.Rows, func(r link) bool { return r.Anchor == anchor })
	}
	weight := func(c *card) int {
		if isChief(c) {
			return 1 << 30
		}
		return len(c.Needs) + 1000*min(len(c.Rows), 1)
	}
	slices.SortStableFunc(linked, func(a, b *card) int { return weight(b) - weight(a) })
	shown := map[*card]bool{}
	for _, c := range linked[:min(len(linked), mostNodes)] {
		shown[c] = true
	}
	nodes := connect(cards, func(c *card) (link, bool) { return link{"c-" + c.ID, c.ID}, shown[c] })
	if len(nodes) == 0 {
		return nil
	}
	for _, n := range nodes {
		n.chief = isChief(n.first)
	}
	caption := howToRead
	if hidden := len(linked) - len(shown); hidden > 0 {
		caption += fmt.Sprintf(" Arrows pass through %s, left out to keep the picture readable.",
			show.Count(hidden, "minor certificate"))
	}
	return &graph{drawn(nodes), caption}
}

// A node is a box of a graph or, without a link, a point that a long arrow passes through.
type node struct {
	link
	first *card
	chief bool
	cites []*node

	column     int
	y          float64
	neighbours [2][]*node // in the columns to the left and to the right
}

// connect gives a node to each box that cites another or is cited. Citations pass through cards that have no box.
func connect(cards []*card, boxOf func(*card) (link, bool)) []*node {
	var nodes []*node
	byLink, byCard, linked := map[link]*node{}, map[*card]*node{}, map[*node]bool{}
	for _, c := range cards {
		if l, boxed := boxOf(c); boxed {
			if byLink[l] == nil {
				byLink[l] = &node{link: l, first: c}
				nodes = append(nodes, byLink[l])
			}
			byCard[c] = byLink[l]
		}
	}
	through := func(c *card) []*card {
		if byCard[c] != nil {
			return nil
		}
		return c.Needs
	}
	for _, c := range cards {
		from := byCard[c]
		if from == nil {
			continue
		}
		for _, needed := range reach(c.Needs, through) {
			if to := byCard[needed]; to != nil && to != from && !slices.Contains(from.cites, to) {
				from.cites, linked[from], linked[to] = append(from.cites, to), true, true
			}
		}
	}
	return slices.DeleteFunc(nodes, func(n *node) bool { return !linked[n] })
}
