// Package report writes the outcome of a run for a referee: one page of HTML, or its statements in LaTeX.
//
// The page has no script and loads nothing. Statements and pictures come from
// verified theorems alone. All other text from a file passes through show.Text
// and html/template, so it stays text.
package report

import (
	"bytes"
	_ "embed"
	"html/template"
	"maps"
	"slices"
	"sync"

	"beattycert/checker/internal/gating/ledger"
	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/output"
	"beattycert/checker/internal/present/picture"
	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/present/typeset"
	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/condition"
)

var (
	//go:embed page.html
	pageHTML string
	//go:embed page.css
	pageCSS string
)

var templates = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("page").Funcs(template.FuncMap{
		"text": show.Text, "math": math, "count": show.Count, "class": statusClass,
	}).Parse(pageHTML))
})

// math typesets text that the checker itself has written.
func math(text string) string { return typeset.Math(show.Text(text)) }

// A page is all that the template shows.
type page struct {
	Dir, Version        string
	Style               template.CSS
	Class, Headline     string
	Verdict             string
	Failures            []failure
	MoreFailures        []failure // folded, so that a long list does not bury the page
	Valid               int
	Assumptions         []assumption
	Ledgers             []ledgerView
	Graph               *graph
	Folders             []*folder
	Manifests           []*run.Manifest
	Ignored             []string
	WithoutIllustration int // how many statements lost their pictures and proofs to the page's size
}

type failure struct {
	Word, Where, ID, Message, Condition, SHA256 string
}

type assumption struct {
	Theorem      string
	Certificates int
}

// HTML returns the page for a run that kept its proofs and hashed its files.
func HTML(outcome *run.Outcome, dir, version string) ([]byte, error) {
	return write(outcome, dir, version, mostBytes)
}

// mostBytes is the size within which pictures and proofs are kept.
const mostBytes = 5_900_000

func write(outcome *run.Outcome, dir, version string, size int) ([]byte, error) {
	p := &page{
		Dir: dir, Version: version, Style: template.CSS(pageCSS + typeset.Style + picture.Style),
		Verdict: output.Verdict(outcome), Manifests: outcome.Manifests, Ignored: outcome.Ignored,
	}
	p.judge(outcome)
	accounts := ledger.Accounts(outcome)
	deck := newDeck(outcome.Results, accounts)
	for k := range accounts {
		p.Ledgers = append(p.Ledgers, newLedgerView(accounts, k, deck))
	}
	p.Graph = overview(deck)
	p.Folders = arrange(deck.cards, dir)
	cards, err := illustrate(p.Folders)
	if err != nil {
		return nil, err
	}
	html, err := p.render()
	if excess := len(html) - size; err == nil && excess > 0 {
		p.WithoutIllustration = shorten(cards, excess+1000) // with room to say so
		return p.render()
	}
	return html, err
}

func (p *page) render() ([]byte, error) {
	var html bytes.Buffer
	err := templates().Execute(&html, p)
	return html.Bytes(), err
}

// judge fills in the verdict, the failures and the assumptions.
func (p *page) judge(outcome *run.Outcome) {
	switch outcome.ExitCode() {
	case run.ExitValid:
		p.Class, p.Headline = "good", "Every certificate is valid"+output.Refutations(outcome)
	case run.ExitPastLimit:
		p.Class, p.Headline = "undecided", "The check was not completed"
	default:
		p.Class, p.Headline = "bad", "The check failed"
	}
	assumed := map[string]int{}
	for _, r := range outcome.Results {
		if r.Theorem == nil {
			p.fail("Invalid", r.Where(), r.ID, r.Err, r.SHA256)
			continue
		}
		p.Valid++
		for _, theorem := range r.Theorem.Assumes() {
			assumed[theorem]++
		}
	}
	for _, problem := range outcome.Problems {
		p.fail("Not met", problem.Where(), problem.ID, problem.Err, "")
	}
	if shown := 8; len(p.Failures) > shown {
		p.Failures, p.MoreFailures = p.Failures[:shown], p.Failures[shown:]
	}
	for _, theorem := range slices.Sorted(maps.Keys(assumed)) {
		p.Assumptions = append(p.Assumptions, assumption{theorem, assumed[theorem]})
	}
}

// fail lists a failure. The first argument is the word for one of the class Invalid.
func (p *page) fail(invalid string, where run.Place, id string, err *condition.Error, hash string) {
	if !kernel.ValidID(id) {
		id = ""
	}
	word := map[condition.Class]string{condition.Invalid: invalid, condition.Malformed: "Error", condition.PastLimit: "Not checked"}[err.Class]
	p.Failures = append(p.Failures, failure{word, where.String(), id, output.Message(err), err.Condition, hash})
}
