package report

import (
	"html/template"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"beattycert/checker/internal/gating/ledger"
	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/explain"
	"beattycert/checker/internal/present/picture"
	"beattycert/checker/internal/present/typeset"
)

// A card shows one valid certificate.
type card struct {
	*run.Result
	Statement    *typeset.Statement
	Rows         []link        // of the ledger, that cite it
	Needs, Users []*card       // those that its proof cites, and those whose proofs cite it
	Outside      []string      // the ids that its proof cites from beyond this report
	Illustration template.HTML // its pictures, and its proof unless it is folded
	order, form  string        // keys that sort it, and that find its family
	rank         int           // its place in its family, from 0
}

// A deck has a card for each valid certificate.
type deck struct {
	cards []*card
	byID  map[string]*card
	main  map[string]bool // the anchors of the main results
}

func newDeck(results []*run.Result, accounts []*ledger.Account) *deck {
	d := &deck{byID: map[string]*card{}, main: map[string]bool{}}
	for _, r := range results {
		if r.Theorem != nil {
			c := &card{Result: r, Statement: typeset.Of(r.Theorem), order: padNumbers(r.ID)}
			c.form = numbers.ReplaceAllString(r.ID, "#") + " " + r.Kind + " " + c.Statement.Form()
			d.cards, d.byID[r.ID] = append(d.cards, c), c
		}
	}
	for _, c := range d.cards {
		if proof, cites := c.Theorem.Proof().(interface{ Dependencies() []string }); cites {
			c.Needs, c.Outside = d.find(proof.Dependencies())
		}
		for _, needed := range c.Needs {
			needed.Users = append(needed.Users, c)
		}
	}
	for k, account := range accounts {
		for _, e := range account.Entries {
			row := rowLink(accounts, k, e)
			d.main[row.Anchor] = slices.Contains(account.Main, e.Item)
			cited, _ := d.find(citedIDs(e.Certificates))
			for _, c := range cited {
				c.Rows = append(c.Rows, row)
			}
		}
	}
	return d
}

// find returns the cards of some ids, once each, and the ids that have none.
func (d *deck) find(ids []string) (cards []*card, missing []string) {
	seen := map[string]bool{}
	for _, id := range ids {
		if c := d.byID[id]; !seen[id] && c != nil {
			cards = append(cards, c)
		} else if !seen[id] {
			missing = append(missing, id)
		}
		seen[id] = true
	}
	return cards, missing
}

// reach returns the given things, and then all that they lead to.
func reach[T comparable](start []T, next func(T) []T) (all []T) {
	seen := map[T]bool{}
	for queue := slices.Clone(start); len(queue) > 0; queue = queue[1:] {
		if x := queue[0]; !seen[x] {
			seen[x], all, queue = true, append(all, x), append(queue, next(x)...)
		}
	}
	return all
}

type figure struct {
	SVG     template.HTML
	Caption string
}

// illustrate draws and explains on all cores. It returns all the cards.
func illustrate(folders []*folder) (cards []*card, err error) {
	for _, f := range folders {
		for _, g := range f.Groups {
			for k, c := range g.Members {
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
