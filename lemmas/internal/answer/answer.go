// Package answer settles one claim that a user has typed, and puts the verdict
// into words: where it first fails, with what values, how often, and whether a
// slip by one would explain that.
package answer

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"beattycert/lemmas/internal/cells"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/interval"
	"beattycert/lemmas/internal/lang"
	"beattycert/lemmas/internal/typed"
	"beattycert/ring"
)

// Question is a claim as it was typed. An empty text is absent.
type Question struct {
	Claim           string
	Defs            []string
	From, To        string
	Solve           string // the real unknown
	InfinitelyOften bool
}

// Problem is a question that has been read.
type Problem struct {
	claim           *lang.Claim // a sentence if it is Extended, and otherwise a formula in n
	indices         cells.Range // of that n
	free, notes     []string
	partition       bool
	infinitelyOften bool
}

// Answer is a verdict with its certificate.
type Answer struct {
	Certificate cert.Certificate
	Refuted     bool
	Words       string
}

// Read reads a question.
func Read(q Question) (*Problem, error) {
	asked := typed.Question{Text: q.Claim, Defs: q.Defs}
	if q.Solve != "" {
		asked.Unknowns = []string{q.Solve}
	}
	var err error
	if asked.From, err = end("from", q.From); err != nil {
		return nil, err
	}
	if asked.To, err = end("to", q.To); err != nil {
		return nil, err
	}
	reading, err := typed.Read(asked)
	if err != nil {
		return nil, err
	}
	if err := cmp.Or(agree("from", asked.From, reading.From), agree("to", asked.To, reading.To)); err != nil {
		return nil, err
	}
	one := ring.Int(1)
	from, to := cmp.Or(asked.From, reading.From, &one), cmp.Or(asked.To, reading.To)
	switch {
	case to != nil && to.Less(*from):
		return nil, cert.BadInput("the range of n from %v to %v is empty", *from, *to)
	case q.Solve != "" && to != nil:
		return nil, cert.BadInput("an unknown is solved for over all n from some index on, so its range has no upper end")
	case q.Solve == "" && q.InfinitelyOften:
		return nil, cert.BadInput("--infinitely-often needs an unknown, as in --solve d")
	case reading.Partition && (to != nil || !from.Equal(one)):
		return nil, cert.BadInput("a partition of the positive integers is a claim about all n >= 1; " +
			"for another range, write count(A, n) + count(B, n) = 1")
	}
	return &Problem{
		claim: reading.Claim, indices: cells.Range{From: *from, To: to}, free: reading.Free, notes: reading.Notes,
		partition: reading.Partition, infinitelyOften: q.InfinitelyOften,
	}, nil
}

// end reads one end of the range, or returns nil if it is not given.
func end(name, text string) (*ring.Number, error) {
	if text == "" {
		return nil, nil
	}
	x, err := typed.Integer(text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return &x, nil
}

// agree refuses an end of the range that the claim's own text gives otherwise.
func agree(name string, given, inClaim *ring.Number) error {
	if given != nil && inClaim != nil && !inClaim.Equal(*given) {
		return cert.BadInput("the claim's text runs %s n = %v, but %[1]s is also given as %[3]v", name, *inClaim,
			*given)
	}
	return nil
}

// Sentence returns the claim as a closed sentence of format 2, resolved, with only
// the definitions that it uses, each after those that it needs. A claim with an
// unknown to solve for is no sentence: the error is then a cert.Inapplicable.
func (p *Problem) Sentence() (*lang.Claim, error) {
	switch {
	case p.claim.Extended:
		return p.claim, nil
	case len(p.claim.Variables) > 0:
		return nil, cert.Inapplicable("only cells solve for an unknown")
	}
	var to *lang.Expr
	if p.indices.To != nil {
		to = lang.Integer(p.indices.To.BigInt())
	}
	return p.claim.Sentence(lang.Integer(p.indices.From.BigInt()), to)
}

// Free lists the variables that the user left free. The sentence starts with a "forall" for each, in this order.
func (p *Problem) Free() []string {
	if p.claim.Extended {
		return p.free
	}
	return []string{"n"}
}

// Settle proves, refutes or solves the problem with at most so many cells.
func (p *Problem) Settle(maxCells int) (a *Answer, err error) {
	if p.claim.Extended {
		return nil, cert.Inapplicable("outside the class of cells: one integer variable, " +
			"and definitions in closed form")
	}
	defer func() { err = withRemedy(typed.Coded(err)) }()
	defer ring.Recover(&err)
	options := cells.Options{Limit: maxCells}
	if a, err = p.settle(options); isOutside(err) {
		if linear := p.byCases(); linear != nil {
			if a, err := linear.settle(options); err == nil {
				a.Words += "\nthe certificate writes out each factor with few values by cases:\n  " +
					linear.claim.Formula.String() + where(linear.claim)
				return a, nil
			}
		}
	}
	return a, err
}

func isOutside(err error) bool {
	fault, ok := errors.AsType[*lang.Error](err)
	return ok && fault.Fault == lang.Outside
}

func (p *Problem) settle(options cells.Options) (*Answer, error) {
	if len(p.claim.Variables) > 0 {
		return p.solve(options)
	}
	v, err := decide(p.claim, p.indices, options)
	if err != nil {
		return nil, err
	}
	a := &Answer{Certificate: v.Certificate(), Refuted: !v.Holds, Words: "true for " + p.span()}
	if a.Refuted {
		a.Words = p.refutation(v, options)
	} else if p.partition {
		a.Words += ": the sequences partition the positive integers"
	}
	return a, nil
}

func withRemedy(err error) error {
	if fault, ok := errors.AsType[*lang.Error](err); ok && fault.Fault == lang.TooLarge && strings.Contains(fault.Reason, "cells") {
		return fmt.Errorf("%w\n--max-cells raises the limit", err)
	}
	return err
}

// The most indices tried one by one, on a ray and on a bounded range. The evaluator's work may run out first.
const (
	shortSearch = 10_000
	longSearch  = 1_000_000
)

// decide uses cells, and where they do not apply goes n by n.
func decide(claim *lang.Claim, r cells.Range, options cells.Options) (*cells.Verdict, error) {
	v, refusal := cells.Decide(claim, r, options)
	fault, ok := errors.AsType[*lang.Error](refusal)
	if !ok {
		return v, refusal
	}
	steps, remedy := shortSearch, "a short search found no counterexample; with an upper end (--to N) the claim is checked n by n"
	if r.To != nil {
		remedy = "the range is too long to check n by n, and no counterexample was found at its start"
		if r.To.Sub(r.From).Less(ring.Int(longSearch)) {
			steps = longSearch
		}
	}
	v, err := cells.Search(claim, r, steps, options)
	if fault.Fault == lang.Outside {
		refusal = fmt.Errorf("outside the decidable class: %w", refusal)
	}
	switch other, _ := errors.AsType[*lang.Error](err); {
	case v != nil:
		return v, nil
	case other != nil && other.Fault == lang.Undefined:
		return nil, err
	case err != nil || fault.Fault == lang.Undefined || fault.Fault == lang.TooLarge && r.To == nil:
		return nil, refusal
	}
	return nil, fmt.Errorf("%w\n%s", refusal, remedy)
}

func (p *Problem) solve(options cells.Options) (*Answer, error) {
	s, err := cells.Solve(p.claim, p.indices.From, cells.SolveOptions{Options: options, InfinitelyOften: p.infinitelyOften})
	if err != nil {
		return nil, err
	}
	unknown := p.claim.Variables[0]
	words := fmt.Sprintf("true for %s %s", p.span(), Solutions(unknown, s.Set))
	if p.infinitelyOften {
		words += fmt.Sprintf("\nevery other %s fails at infinitely many n", unknown)
	}
	return &Answer{Certificate: s.Certificate(), Words: words}, nil
}

// Solutions ends a sentence about the values of an unknown for which a claim holds.
func Solutions(unknown string, set interval.Set) string {
	switch {
	case len(set) == 0:
		return "for no " + unknown
	case set[0].Equal(interval.Line()):
		return "for every " + unknown
	case len(set) == 1 && set[0].IsPoint():
		return fmt.Sprintf("exactly when %s = %s", unknown, WithDecimal(set[0].Lo))
	}
	about := make([]string, len(set))
	for k, i := range set {
		exact, lo, hi := i.String(), "-inf", "inf"
		if !i.LoInf {
			lo = rounded(i.Lo)
		}
		if !i.HiInf {
			hi = rounded(i.Hi)
		}
		about[k] = exact[:1] + lo + ", " + hi + exact[len(exact)-1:]
	}
	words := fmt.Sprintf("exactly when %s is in\n  %v", unknown, set)
	if decimals := strings.Join(about, " U "); decimals != set.String() {
		words += "\n  about " + decimals
	}
	return words
}
