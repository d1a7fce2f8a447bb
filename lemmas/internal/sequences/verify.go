package sequences

import (
	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// verify stops the reading unless some of its guesses meet "The definitions" of schema/sequences.md.
// Those of the unknowns that they use must be verified too.
func (r *reading) verify(guesses []*guess) {
	for _, g := range guesses {
		if g.Graph != "" {
			r.verifyFunction(g)
		}
	}
	for _, g := range guesses {
		u, n := g.of, r.Variable(r.NewVar())
		from := func(first int64, check func()) {
			r.given(r.Compare(n, lang.Ge, r.integer(first)), check)
		}
		switch {
		case u.word != nil || u.source != nil && g.isListed(): // starts go with their word; a list was written out
		case u.source != nil:
			from(1, func() { r.verifyWord(u, n) })
		case g.isListed():
			for i := range g.terms {
				r.obeys(g, r.integer(u.first+int64(i)))
			}
		case u.def != nil:
			from(u.first, func() { r.obeys(g, n) })
		default: // a sum is verified wherever it is read, and here only so that a wrong guess is not kept
			from(u.first+1, func() { r.addsUp(g, n) })
		}
	}
}

// given makes demands where a condition holds.
func (r *reading) given(c condition, demands func()) {
	r.Where(c, func() condition {
		demands()
		return nil
	})
}

func (r *reading) verifyFunction(g *guess) {
	graph := r.graph(g)
	y := graph.Params[1]
	twice := r.And(graph.Machine, r.beaten(graph.Machine, y, lang.Lt))
	if !r.Exists(graph.Machine, y).Is(machine.True) || !twice.Is(machine.False) {
		r.Fail(lang.Outside, wrongGuess)
	}
}

func (r *reading) obeys(g *guess, n term) {
	d := g.of.def
	r.checked, r.index = g.of, n
	r.demandEqual(func() (a, b term) {
		if d.Sort == lang.Formula {
			return r.at(g, n), r.rule(d, d.Cases, n)
		}
		bound := r.choose(r.Compare(n, lang.Eq, r.integer(1)),
			func() term { return r.Number(ring.BigInt(d.From)) },
			func() term { return r.plus(r.call(d, r.plus(n, -1)), 1) })
		return r.at(g, n), r.first(lang.Ge, bound, func(k term) condition { return r.Read(d.Body, []term{k}) })
	})
	r.checked = nil
}

// addsUp demands that the differences of a guess are the terms of its sum, which depend on their index alone.
func (r *reading) addsUp(g *guess, j term) {
	frame := make([]term, g.of.sum.Bound().Slot+1)
	frame[len(frame)-1] = j
	r.demandEqual(func() (a, b term) {
		return r.between(g, j, j), r.Where(never, func() term { return r.Read(g.of.sum.Body(), frame) })
	})
}

func (r *reading) verifyWord(u *unknown, n term) {
	word, source, starts := r.guessFor(u), r.guessFor(u.source), r.guessFor(u.starts)
	digit := func(letter byte) term { return r.integer(int64(letter - '0')) }
	r.demandEqual(func() (a, b term) { return r.at(starts, r.integer(1)), r.integer(1) })
	if u.source == u {
		r.demandEqual(func() (a, b term) { return r.at(word, r.integer(1)), digit(u.def.Seed) })
	}
	for _, rule := range u.spelling {
		here := r.Closed(func() condition { return r.Compare(r.at(source, n), lang.Eq, digit(rule.Letter)) })
		r.given(here, func() {
			r.demandEqual(func() (a, b term) {
				return r.at(starts, r.plus(n, 1)), r.plus(r.at(starts, n), int64(len(rule.Image)))
			})
			for j, letter := range []byte(rule.Image) {
				r.demandEqual(func() (a, b term) {
					return r.at(word, r.plus(r.at(starts, n), int64(j))), digit(letter)
				})
			}
		})
	}
}
