package rebuild

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata"
	"beattycert/checker/internal/trusted/kernel/rules/sequences"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A Sequence is a definition with its guess, which the check has shown it to equal, and some first terms.
type Sequence struct {
	Def   *syntax.Def
	Guess *sequences.SequenceGuess
	Terms []number.Num
}

// Sequences returns those that have a guess, each with at most so many terms.
func Sequences(claim *sequences.Claim, proof *sequences.Proof, most int) (all []Sequence) {
	again := *claim // the theorem's own trees may have been shed
	again.Compile(check.Unlimited())
	for k := range proof.Guesses {
		all = append(all, Sequence{Def: again.Trees().Scope.Defs[proof.Guesses[k].Name], Guess: &proof.Guesses[k]})
		if listed := proof.Guesses[k].Terms; listed != nil {
			for _, term := range (*listed)[:min(most, len(*listed))] {
				all[k].Terms = append(all[k].Terms, term.Num)
			}
		}
	}
	evaluate(all, proof, most)
	return all
}

// evaluate finds the terms of the guesses that are not listed, an index at a time for as long as the work lasts.
func evaluate(all []Sequence, proof *sequences.Proof, most int) {
	limits := check.DefaultLimits()
	limits.Work = work
	c := check.New(&check.Node{}, limits)
	defer c.Catch(new(error))
	r, scope := automata.NewReader(c, proof.Slope), syntax.Scope{Sentences: true}
	for k, table := range proof.Tables {
		arity, _ := table.Arity.Int64()
		r.Give(scope.Relation(c, table.Name, int(arity)), r.Tabled(&proof.Tables[k].Table, int(arity)))
	}
	functions := make([]func(n automata.Term) number.Num, len(all))
	for k, s := range all {
		if s.Guess.Term != nil {
			term := scope.Expression(c, *s.Guess.Term, "n")
			functions[k] = func(n automata.Term) number.Num { return r.Term(term.Body, r.Frame(term, n)).Outputs[0].Gamma }
		} else if s.Guess.Graph != nil {
			graph := r.Relation(scope.Formula(c, *s.Guess.Graph, "n", "y"))
			functions[k] = func(n automata.Term) number.Num { return solve(r, graph, n) }
		}
	}
	for i := range int64(most) {
		for k, f := range functions {
			if f != nil {
				all[k].Terms = append(all[k].Terms, f(r.Number(all[k].Def.FirstIndex.Add(number.Int(i)))))
			}
		}
	}
}

// solve finds the one y of a graph at n, by halving a range that holds it.
func solve(r *automata.Reader, graph automata.Relation, n automata.Term) number.Num {
	_, y := r.NewVariable()
	here, two := r.Take(graph, []automata.Term{n, y}), number.Int(2)
	isAtMost := func(c number.Num) bool { return r.And(here, r.Compare(y, syntax.Greater, r.Number(c))).Always(false) }
	lo, hi := number.One.Neg(), number.One
	for isAtMost(lo) {
		lo = lo.Mul(two)
	}
	for !isAtMost(hi) {
		hi = hi.Mul(two)
	}
	for lo.Add(number.One).Less(hi) {
		if middle := lo.Add(hi).Div(two).Floor(); isAtMost(middle) {
			hi = middle
		} else {
			lo = middle
		}
	}
	return hi
}
