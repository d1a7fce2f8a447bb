// Package derive turns the outline of a proof into a certificate of the kind derivation.
//
// An outline's steps are followed here. What lies between them is left to package fill.
// A derivation only refutes, so the goal of a block is held as the parts of its negation,
// which the steps inside do not see unless they ask.
package derive

import (
	"errors"
	"fmt"
	"slices"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/outline"
	"beattycert/lemmas/internal/derive/proof"
	"beattycert/lemmas/internal/derive/source"
	"beattycert/lemmas/internal/lang"
)

// The limits on work, in the units of form.Store.
const (
	gapWork     = 30_000_000
	theoremGaps = 5      // a theorem may do the work of so many of its longest gap
	maxSteps    = 10_000 // of one theorem, with repetitions
	maxFacts    = 2_000  // in scope
	maxFailures = 8
	maxWasted   = gapWork // on the failed steps of one theorem, after which no other is tried
)

const errGivenUp = source.Error("the steps from here on were not tried")

const undefined = "for the statement to be defined, "

type prover struct {
	*source.Reader
	b        *proof.Builder
	theorem  *outline.Theorem
	gapWork  int64
	quiet    bool // a failure needs no explanation
	place    outline.Place
	declared map[*lang.Def]bool // by the claim or by a step
	followed int                // steps
	failures []error
	wasted   int64 // work on the failures
	trace    func(outline.Place, int64)
}

// Options change how a theorem is proved, but not its certificate.
type Options struct {
	Trace func(place outline.Place, work int64) // is told the work of each gap
	Spent *int64                                // if not nil, receives the work on the whole theorem
}

// Prove returns the certificate of a theorem, or an error that tells of each step that failed.
func Prove(t *outline.Theorem, o Options) (cert.Certificate, error) {
	p := newProver(t, gapWork)
	p.trace = o.Trace
	if o.Spent != nil {
		defer func() { *o.Spent = p.Store.Work }()
	}
	return p.prove()
}

func newProver(t *outline.Theorem, work int64) *prover {
	s := form.NewStore(theoremGaps * gapWork)
	return &prover{Reader: source.NewReader(s), b: proof.New(s), theorem: t, gapWork: work, place: t.Place,
		declared: map[*lang.Def]bool{}}
}

func (p *prover) prove() (cert.Certificate, error) {
	fault := p.follow()
	if _, large := errors.AsType[form.TooLarge](fault); large {
		return cert.Certificate{}, cert.PastLimit("%w", errors.Join(append(p.failures, p.located(fault))...))
	}
	if errors.Is(fault, errGivenUp) {
		p.failures = append(p.failures, p.located(fault))
	} else if fault != nil {
		return cert.Certificate{}, cert.BadInput("%w", errors.Join(append(p.failures, p.located(fault))...))
	}
	if p.failures != nil {
		return cert.Certificate{}, cert.Undecidable("%w", errors.Join(p.failures...))
	}
	c := p.b.Certificate(p.Reader, p.theorem.Statement)
	c.ID, c.Cites = p.theorem.ID, p.theorem.Cites
	return c, nil
}

func (p *prover) located(err error) error {
	if p.quiet {
		return err
	}
	return fmt.Errorf("%v: %s: %w", p.place, p.theorem.ID, err)
}

func fail(format string, args ...any) { panic(source.Error(fmt.Sprintf(format, args...))) }

func (p *prover) follow() (err error) {
	defer source.Recover(&err)
	t, st := p.theorem, p.theorem.Statement
	series := p.Goal(st)
	goal := p.Conjunction(series)
	for _, d := range source.Uses(st.Text) {
		if p.declared[d.Def] = true; d.IsArbitrary() && (st.Refuted || len(st.At) > 0) {
			fail("a statement that is refuted or has at cannot use the arbitrary name %s: quantify it", d.Def.Name)
		}
	}
	for _, number := range st.At {
		if len(source.Uses(source.Text{Expr: number, Scope: st.Scope})) > 0 {
			fail("a number of at cannot use a definition")
		}
	}
	isDefined := func(s *outline.Step) bool { return s.Keyword == "defined" }
	main := &outline.Step{Place: t.Place, Hints: t.Hints, Steps: slices.DeleteFunc(slices.Clone(t.Steps), isDefined)}
	root := context{prover: p, scope: st.Scope}
	if len(st.At) == 0 {
		p.b.Keep(root.have("goal", series[0], main))
	} else {
		p.b.Keep(p.b.Have("goal", nil, root.establish(goal, source.Text{}, main)))
	}
	for _, s := range t.Steps {
		if isDefined(s) {
			root.steps(s.Steps)
		}
	}
	for _, c := range p.Requirements(st) {
		root.goal = goalState{}
		root.purpose = undefined
		p.b.Keep(p.b.Aside(root.establish(c, source.Text{}, &outline.Step{Place: t.Place})))
	}
	return nil
}

// mention returns the symbols that a text of the proof needs, and defines what the claim does not.
func (p *prover) mention(t source.Text) (symbols []*form.Symbol) {
	for _, d := range source.Uses(t) {
		if !p.declared[d.Def] && d.IsArbitrary() {
			fail("the proof uses the arbitrary name %s, which the statement does not", d.Def.Name)
		}
		if !p.declared[d.Def] {
			p.let(d, true)
		}
		symbols = append(symbols, p.Symbol(d.Def))
	}
	return symbols
}

func (p *prover) let(d *source.Scope, shared bool) {
	p.declared[d.Def] = true
	spell := func(names *form.Names) string { return p.SpellDef(d, names) }
	p.b.Let(p.Symbol(d.Def), proof.Spelled{Spell: spell}, shared)
}

func (p *prover) spelled(t source.Text) *proof.Spelled {
	return &proof.Spelled{Mentions: p.mention(t), Spell: func(names *form.Names) string { return p.Spell(t, names) }}
}
