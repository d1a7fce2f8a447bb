package derive

import (
	"fmt"
	"slices"
	"strings"

	"beattycert/lemmas/internal/answer"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/outline"
	"beattycert/lemmas/internal/derive/refute"
	"beattycert/lemmas/internal/derive/source"
	"beattycert/lemmas/internal/lang"
)

// The limits for a claim that comes without an outline.
const (
	settleWork  = 3_000_000
	settleSteps = 300_000
)

// Settle proves or refutes a sentence with no outline.
func Settle(claim *lang.Claim) (*answer.Answer, error) {
	var scope *source.Scope
	for _, d := range slices.Concat(claim.Arbitrary, claim.Defs) {
		if !d.IsPlain() && d.Sort < lang.ArbitraryInteger {
			return nil, cert.Inapplicable("a derivation takes only plain abbreviations as definitions")
		}
		scope = scope.With(d)
	}
	plans, err := plan(source.Text{Expr: claim.Formula, Scope: scope})
	if _, large := err.(form.TooLarge); large {
		return nil, cert.Undecidable("%w", err)
	} else if err != nil {
		return nil, cert.Inapplicable("%w", err)
	}
	var first error
	for _, t := range plans {
		p := newProver(t.Theorem, t.work)
		p.quiet, p.Store.MaxWork = true, 3*t.work
		c, err := p.prove()
		if err == nil {
			return &answer.Answer{Certificate: c, Refuted: t.Statement.Refuted, Words: t.words}, nil
		}
		if first == nil && strings.HasPrefix(err.Error(), undefined) {
			first = err
		}
	}
	if first != nil {
		return nil, cert.Undecidable("%v", strings.SplitN(first.Error(), "\n", 2)[0])
	}
	return nil, cert.Undecidable("no derivation and no counterexample was found; certgen derive takes an outline")
}

// An attempt is a statement that would settle a claim, with the verdict in words.
type attempt struct {
	*outline.Theorem
	work  int64
	words string
}

// plan lists what to try, the likeliest first.
func plan(t source.Text) (attempts []attempt, err error) {
	defer source.Recover(&err)
	r := source.NewReader(form.NewStore(settleWork))
	r.Cond(t)
	try := func(st source.Statement, steps []*outline.Step, work int64, words string) {
		attempts = append(attempts, attempt{&outline.Theorem{Statement: st, Steps: steps}, work, words})
	}
	if t.Expr.IsQuantifier() {
		if at, where := example(r, t); at != nil && t.Expr.Op == lang.Forall {
			try(source.Statement{Text: t, Refuted: true, At: at}, nil, settleWork/2, "false: it fails at "+where)
		} else if at != nil {
			try(source.Statement{Text: t, At: at}, nil, settleWork/2, "true: it holds at "+where)
		}
	}
	if steps := irrationality(r, t); steps != nil {
		try(source.Statement{Text: t}, nil, settleWork/2, "true")
		try(source.Statement{Text: t}, steps, settleWork/2, "true")
	} else {
		try(source.Statement{Text: t}, nil, settleWork, "true")
	}
	try(source.Statement{Text: t, Refuted: true}, nil, settleWork/10, "false")
	return attempts, nil
}

// opened returns the variables of the quantifiers that t starts with, their bounds, and the rest.
func opened(r *source.Reader, t source.Text) (variables []*form.Symbol, bounds []*form.Cond, rest source.Text) {
	for op := t.Expr.Op; t.Expr.IsQuantifier() && t.Expr.Op == op; {
		x := r.Store.Symbol(form.Symbol{Name: t.Expr.Bound().Name, Integer: !t.Expr.Real})
		if limit := r.Limit(t, r.Store.Var(x)); limit != nil {
			bounds = append(bounds, limit)
		}
		variables, t = append(variables, x), t.BodyAt(r.Store.Var(x))
	}
	return variables, bounds, t
}

// example searches for a counterexample to a forall, or for a witness of an exists.
func example(r *source.Reader, t source.Text) (at []*lang.Expr, words string) {
	variables, conds, rest := opened(r, t)
	body := r.Cond(rest)
	if t.Expr.Op == lang.Forall {
		body = r.Store.Not(body)
	}
	values, found := refute.Search(r.Store, variables, append(conds, body.Conjuncts()...), settleSteps)
	if !found {
		return nil, ""
	}
	var named []string
	for _, x := range variables {
		number, err := lang.ParseExpr(values[x].String())
		if err != nil {
			return nil, ""
		}
		at, named = append(at, number), append(named, fmt.Sprintf("%s = %v", x.Name, number))
	}
	return at, strings.Join(named, ", ")
}

// descent shows that the square root of %[1]v, whose floor is %[2]v, is irrational:
// a fraction for it gives a smaller one.
const descent = `have descent: forall q >= 1: forall p >= 0: p^2 != %[1]v*q^2 {
	induct q
	fix p
	contrary
	have %[2]v*q < p < (%[2]v + 1)*q
	qed by ih(p - %[2]v*q, %[1]v*q - %[2]v*p)
}
have irrational%[1]v: forall p, q: q = 0 or p^2 != %[1]v*q^2 {
	fix p, q
	case q > 0 and p >= 0 by descent(q, p)
	case q > 0 by descent(q, -p)
	case q < 0 and p >= 0 by descent(-q, p)
	qed by descent(-q, -p)
}
`

// irrationality returns steps that tell the gap filler that no floor(u + v*sqrt(D)) of a forall is exact, for v != 0.
func irrationality(r *source.Reader, t source.Text) []*outline.Step {
	variables, _, rest := opened(r, t)
	if t.Expr.Op != lang.Forall {
		return nil
	}
	s, w := r.Store, &form.Printer{Names: source.NewNames()}
	var names, lemmas, instances []string
	for _, x := range variables {
		names = append(names, w.Names.Declare(x))
	}
	met := map[*form.Atom]bool{}
	r.Cond(rest).Terms(func(p form.Poly) {
		p.Walk(func(a *form.Atom) bool { return !met[a] }, func(a *form.Atom) {
			if met[a] = true; a.Kind != form.Floor || a.Loose > 0 || len(a.Free) == 0 {
				return
			}
			for _, root := range a.Args[0].Atoms() {
				if root.Kind != form.Sqrt {
					continue
				}
				radicand, small := root.Args[0].Small()
				value, _, _ := refute.Number(root.Poly())
				q, p := s.Quotient(a.Args[0].Sub(a.Poly()).Primitive(), root.Mono)
				if !small || value.IsRational() || !p.Integer() || !q.Integer() {
					continue
				}
				if lemma := fmt.Sprintf(descent, radicand, value.Floor()); !slices.Contains(lemmas, lemma) {
					lemmas = append(lemmas, lemma)
				}
				instances = append(instances, fmt.Sprintf("irrational%d(%s, %s)", radicand, w.Poly(p), w.Poly(q)))
			}
		})
	})
	if instances == nil {
		return nil
	}
	steps, _ := outline.Steps(fmt.Sprintf("%sfix %s\nqed by only %s",
		strings.Join(lemmas, ""), strings.Join(names, ", "), strings.Join(instances, ", ")))
	return steps
}
