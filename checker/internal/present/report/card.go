package report

import (
	"html/template"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/explain"
	"beattycert/checker/internal/present/picture"
)

// A card shows one valid certificate.
type card struct {
	*run.Result
	Rows         []link        // of the ledger, that cite it
	Illustration template.HTML // its pictures, and its proof unless it is folded
	order        string
	rank         int // its place in its family, from 0
}

type figure struct {
	SVG     template.HTML
	Caption string
}

// illustrate draws and explains on all cores. It returns all the cards.
func illustrate(folders []*folder) (cards []*card, err error) {
	for _, f := range folders {
		for _, g := range f.Groups {
			for k, c := range append([]*card{g.First}, g.Rest...) {
				c.rank, cards = k, append(cards, c)
			}
		}
	}
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for _, c := range cards {
		workers.Go(c.illustrate)
	}
	return cards, workers.Wait()
}

func (c *card) illustrate() error {
	const rows = 8
	var view struct {
		Figures []figure
		Proof   *explain.Explanation
	}
	for _, f := range picture.Of(c.Theorem) {
		view.Figures = append(view.Figures, figure{template.HTML(f.SVG), f.Caption})
	}
	if c.rank == 0 {
		view.Proof = explain.Proof(c.Theorem, rows)
	}
	var html strings.Builder
	err := templates().ExecuteTemplate(&html, "illustration", view)
	c.Illustration = template.HTML(html.String())
	return err
}

// shorten drops illustrations, starting with the last members of the longest families,
// until enough bytes are saved. It returns how many it dropped.
func shorten(cards []*card, excess int) (dropped int) {
	slices.SortStableFunc(cards, func(a, b *card) int { return a.rank - b.rank })
	for _, c := range slices.Backward(cards) {
		if excess > 0 && c.Illustration != "" {
			excess, dropped, c.Illustration = excess-len(c.Illustration), dropped+1, ""
		}
	}
	return dropped
}
