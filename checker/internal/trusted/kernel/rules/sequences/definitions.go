package sequences

import (
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// checkObeys sees that the guess for a rule or a set equals D.
func (r *reader) checkObeys(g *guess) {
	r.At(g.entry)
	r.g, r.usesG = g, map[*syntax.Def]bool{}
	if g.isListed() {
		for k := range g.terms {
			r.obeysAt(r.Number(g.index(k)))
		}
		return
	}
	r.obeysAt(r.indexFrom(*g.def.FirstIndex))
}

// indexFrom returns a new variable, with its bound on the path.
func (r *reader) indexFrom(first number.Num) term {
	_, n := r.NewVariable()
	r.Suppose(r.Compare(n, syntax.GreaterEqual, r.Number(first)))
	return n
}

func (r *reader) obeysAt(n term) {
	r.n = n
	d := r.g.def.Unfolded
	obeys := r.released(func() machine.Condition {
		return r.Compare(r.at(r.g.function, n), syntax.Equal, r.Term(d.Body, r.Frame(d, n)))
	})
	r.demand(obeys, "sequences.obeys", "the guess does not obey the definition of %.40s", d.Name)
}

// checkWord sees that the guess v is a word, or an image.
func (r *reader) checkWord(v *guess) {
	r.At(v.entry)
	w := r.words[v.def]
	if v.isListed() {
		for k, letter := range w.Prefix(r.Check, len(v.terms)) {
			if !v.terms[k].Equal(number.Int(int64(letter - '0'))) {
				condition.Fail("sequences.word", "letter %d is %c, not %v", k+1, letter, v.terms[k].Num)
			}
		}
		return
	}

	one := r.Number(number.One)
	tau, u := w.Morphism, v
	if w.Source != nil {
		u = r.guessOf[v.def.Body.Def]
	} else {
		tau = tau.Power(r.Check, w.Period)
		r.demand(r.hasValue(v.function, one, w.Seed), "sequences.word", "the first letter is not %d", w.Seed)
	}
	n := r.indexFrom(number.One)
	start := r.at(v.starts, n)
	condition.Require(r.IsInteger(start).Always(true), "sequences.word", "starts is not always an integer")
	r.demand(r.hasValue(v.starts, one, 1), "sequences.word", "the image of the first letter does not start at 1")

	// Each u(n) has a rule. For an image u is right; for a word, u(n + 1) lies in the image of the first n letters.
	for a := range tau.Domain.Letters() {
		end := r.Suppose(r.hasValue(u.function, n, a))
		right := tau.Right[a]
		follows := r.released(func() machine.Condition {
			return r.Compare(r.at(v.starts, r.shifted(n, 1)), syntax.Equal, r.shifted(start, len(right)))
		})
		r.demand(follows, "sequences.word", "starts does not grow by %d at the letter %d", len(right), a)
		for j, c := range right {
			r.demand(r.hasValue(v.function, r.shifted(start, j), int(c-'0')), "sequences.word",
				"the guess does not have %c as letter %d of the image of %d", c, j+1, a)
		}
		end()
	}
}

// hasValue returns the condition that a guess at a whole term has a value.
func (r *reader) hasValue(f *function, t term, value int) machine.Condition {
	return r.released(func() machine.Condition {
		return r.Compare(r.at(f, t), syntax.Equal, r.Number(number.Int(int64(value))))
	})
}
