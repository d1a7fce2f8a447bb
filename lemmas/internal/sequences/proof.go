package sequences

import (
	"fmt"
	"slices"

	"beattycert/lemmas/internal/automata"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/lang"
	"beattycert/lemmas/internal/sequences/fit"
	"beattycert/ring"
)

// guess is a function on all the integers that stands for an unknown: a formula, or else a list.
type guess struct {
	of *unknown
	fit.Guess
	formula *lang.Expr // the term in n, or the graph in n and y
	terms   []ring.Number
}

func newGuess(u *unknown, g *fit.Guess) *guess {
	var tables []string
	for _, t := range g.Tables {
		tables = append(tables, fmt.Sprintf("condition %s(%s)", t.Name, "n, y"[:3*t.Arity-2]))
	}
	text := "guess(n) = " + g.Term
	if g.Graph != "" {
		text = "guess(n, y) = " + g.Graph
	}
	c, err := lang.ParseSentence("0 = 0", []string{text}, tables...)
	if err != nil {
		panic(err)
	}
	return &guess{of: u, Guess: *g, formula: c.Defs[0].Body}
}

func (g *guess) isListed() bool { return g.formula == nil }

func (g *guess) last() ring.Number { return ring.Int(g.of.first + int64(len(g.terms)) - 1) }

func (g *guess) fields() []cert.Field {
	return []cert.Field{
		cert.F("term", cert.Text(g.Term).OmitEmpty()),
		cert.F("graph", cert.Text(g.Graph).OmitEmpty()),
		cert.F("terms", cert.ListOf(g.terms, cert.Number).Flow().OmitEmpty()),
	}
}

// proof is a plan and guesses. At one index, a sequence may call those whose guesses come before its own.
type proof struct {
	plan    automata.Plan
	guesses []*guess
	sets    []*unknown // the members that are known to be infinitely many
	gaps    *gaps
	inField bool      // whether the claim or a guess fixes the field of the slope
	cost    cert.Cost // of checking it
}

func (p *proof) position(u *unknown) int {
	return slices.IndexFunc(p.guesses, func(g *guess) bool { return g.of == u })
}

// guessFor returns nil if there is none.
func (p *proof) guessFor(u *unknown) *guess {
	if i := p.position(u); i >= 0 {
		return p.guesses[i]
	}
	return nil
}

// has reports whether an unknown is settled.
func (p *proof) has(u *unknown) bool { return p.position(u) >= 0 || slices.Contains(p.sets, u) }

func (p *proof) covers(unknowns []*unknown) bool {
	return !slices.ContainsFunc(unknowns, func(u *unknown) bool { return !p.has(u) })
}

func (p proof) with(guesses ...*guess) proof {
	p.guesses = slices.Concat(p.guesses, guesses)
	return p
}

func (p *proof) hasTables() bool {
	return slices.ContainsFunc(p.guesses, func(g *guess) bool { return len(g.Tables) > 0 })
}

func (p *proof) rates() (rates []ring.Number) {
	for _, g := range p.guesses {
		rates = append(rates, g.Rates...)
	}
	return rates
}

// Verdict is the answer to a sentence, with the guesses that it rests on.
type Verdict struct {
	automata.Verdict
	Searched bool     // whether At was found by trying values, so that a lesser one may exist unless it is Least
	Sides    []string // the values that are compared at the counterexample, such as "a(3) = 5"

	proof proof
}

// Listed names the sequences for which only a list of terms was verified, each with its indices.
func (v *Verdict) Listed() (names []string) {
	for _, g := range v.proof.guesses {
		if g.isListed() {
			names = append(names, fmt.Sprintf("%s(%d..%v)", g.of.name, g.of.first, g.last()))
		}
	}
	return names
}

// Certificate returns the verdict as a certificate of the kind "sequences".
func (v *Verdict) Certificate() cert.Certificate {
	var tables, guesses, sums []cert.Value
	for _, g := range v.proof.guesses {
		for _, t := range g.Tables {
			accept, next := t.Fields()
			tables = append(tables, cert.Map(cert.F("name", cert.Text(t.Name)), cert.F("arity", cert.Int(t.Arity)),
				cert.F("accept", cert.ListOf(accept, cert.Int).Flow()),
				cert.F("next", cert.ListOf(next, cert.Text).Flow())))
		}
		switch u := g.of; {
		case u.sum != nil:
			sums = append(sums, cert.Map(slices.Insert(g.fields(), 0, cert.F("number", cert.Int(u.number)))...))
		case u.def != nil:
			fields := slices.Insert(g.fields(), 0, cert.F("name", cert.Text(u.name)))
			if starts := v.proof.guessFor(u.starts); starts != nil {
				fields = append(fields, cert.F("starts", cert.Map(starts.fields()...)))
			}
			guesses = append(guesses, cert.Map(fields...))
		}
	}
	var gaps cert.Value
	if g := v.proof.gaps; g != nil {
		gaps = cert.Row(cert.F("name", cert.Text(g.set.name)), cert.F("offset", cert.Int(g.offset)))
	}
	named := func(u *unknown) cert.Value { return cert.Text(u.name) }
	proof := cert.Map(append(v.proof.plan.Fields(),
		cert.F("tables", cert.List(tables...).OmitEmpty()),
		cert.F("guesses", cert.List(guesses...).OmitEmpty()),
		cert.F("sums", cert.List(sums...).OmitEmpty()),
		cert.F("sets", cert.ListOf(v.proof.sets, named).Flow().OmitEmpty()),
		cert.F("gaps", gaps),
		cert.F("stepwise", cert.Flag(v.Searched && v.Least)))...)
	return cert.Certificate{Format: 2, Kind: "sequences", Claim: v.Statement(), Proof: proof.WithCost(v.proof.cost)}
}
