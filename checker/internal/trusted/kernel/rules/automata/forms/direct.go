package forms

import (
	"iter"
	"math"
	"slices"

	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
	"beattycert/checker/internal/trusted/kernel/rules/automata/numeration"
)

// This file has the four machines that are built directly.

// In the first two, a number t is P at the values so far, times a power of η.
// Whatever follows leaves it between low = t − fall and high = t − rise.

// phaseAtLeastZero is the machine P ≥ 0.
func (a *Algebra) phaseAtLeastZero(p *Form) machine.Condition {
	walk := a.newWalk(p)
	return machine.Build(a.Space, p.vars(), machine.Recipe[number.Num, bool]{
		Start:  p.Gamma,
		Step:   walk.step,
		Output: func(t number.Num) bool { return t.Sign() >= 0 },
		IsSink: func(t number.Num, at numeration.Position) bool {
			fall, rise := walk.bounds(at)
			return t.Cmp(fall) >= 0 || t.Cmp(rise) < 0
		},
		Name: number.Num.AppendKey,
	})
}

// phaseIsAmong is the or of the machines P − j = 0, for some numbers j. They have the same edges,
// so a state of their product is just a list: the t of each one that is not in the sink false.
func (a *Algebra) phaseIsAmong(p *Form, js iter.Seq[number.Num]) machine.Condition {
	var start []number.Num
	for j := range js {
		a.Expand(1)
		start = append(start, a.Weigh(p.Gamma.Sub(j)))
	}
	walk, all := a.newWalk(p), numeration.Letter(1)<<len(p.parts)-1
	return machine.Build(a.Space, p.vars(), machine.Recipe[[]number.Num, bool]{
		Start: start,
		Step: func(ts []number.Num, place int32, letter numeration.Letter) (next []number.Num) {
			fall, rise := walk.bounds(a.After(place, letter, all))
			for _, t := range ts {
				if t = walk.step(t, place, letter); t.Cmp(fall) <= 0 && t.Cmp(rise) >= 0 {
					next = append(next, t)
				}
			}
			return next
		},
		Output: func(ts []number.Num) bool { return slices.ContainsFunc(ts, number.Num.IsZero) },
		IsSink: func(ts []number.Num, _ numeration.Position) bool { return len(ts) == 0 },
		Name: func(ts []number.Num, words []int32) []int32 {
			for _, t := range ts {
				words = t.AppendKey(words)
			}
			return words
		},
	})
}

// A walk moves the t of a phase form. It keeps a table for each place that is reached.
type walk struct {
	*Algebra
	phase  *Form
	tables []*placeTable
}

func (a *Algebra) newWalk(p *Form) *walk { return &walk{a, p, make([]*placeTable, len(a.Places))} }

func (w *walk) table(place int32) *placeTable {
	if w.tables[place] == nil {
		w.Afford(int64(place+1)<<len(w.phase.parts), 0)
		w.tables[place] = w.tabulate(w.phase, w.Places[place])
	}
	return w.tables[place]
}

func (w *walk) step(t number.Num, place int32, letter numeration.Letter) number.Num {
	t = t.Add(w.table(place).gain[letter])
	if w.IsLast(place) {
		t = t.Mul(w.Eta)
	}
	return w.Weigh(t)
}

func (w *walk) bounds(at numeration.Position) (fall, rise number.Num) {
	here := w.table(at.Place)
	return here.fall[at.Long], here.rise[at.Long]
}

// A placeTable holds sums over the variables of a phase form, at one place.
type placeTable struct {
	gain       []number.Num // by letter: Σ β_x·s over the x that read 1
	fall, rise []number.Num // by the set of long types: −Σ β_x·T_x over the negative β_x, and over the positive
}

func (a *Algebra) tabulate(p *Form, place numeration.Place) *placeTable {
	zero := func() []number.Num { return make([]number.Num, 1, 1<<len(p.parts)) }
	t := &placeTable{zero(), zero(), zero()}
	// extend takes in one more variable, which adds one amount where its bit is clear and another where it is set.
	extend := func(sums []number.Num, ifClear, ifSet number.Num) []number.Num {
		for k, sum := range sums {
			sums = append(sums, a.Weigh(sum.Add(ifSet)))
			sums[k] = sum.Add(ifClear)
		}
		return sums
	}
	for _, x := range p.parts {
		short, long := x.beta.Mul(place.Step), x.beta.Mul(place.Longer)
		t.gain = extend(t.gain, number.Zero, short)
		if x.beta.Sign() < 0 {
			t.fall, t.rise = extend(t.fall, short.Neg(), long.Neg()), extend(t.rise, number.Zero, number.Zero)
		} else {
			t.fall, t.rise = extend(t.fall, number.Zero, number.Zero), extend(t.rise, short.Neg(), long.Neg())
		}
	}
	return t
}

// natural is the machine y ≥ 0: the last 1, if there is one, is at a rising place.
func (a *Algebra) natural(y machine.Var) machine.Condition {
	return machine.Build(a.Space, []machine.Var{y}, machine.Recipe[bool, bool]{
		Start: true,
		Step: func(flag bool, place int32, letter numeration.Letter) bool {
			if letter.Has(0) {
				return a.Places[place].Rising
			}
			return flag
		},
		Output: func(flag bool) bool { return flag },
		Name:   func(flag bool, words []int32) []int32 { return append(words, machine.Flag(flag)) },
	})
}

// A pair (w, v) stands for the length ξw − v, or for the coefficients of x and floor(ξx). It is kept modulo d.
type pair struct{ w, v int64 }

// residue is the machine N mod d, for a whole form N.
func (a *Algebra) residue(n *Form, modulus number.Num) machine.Machine[int64] {
	d, fits := modulus.Int64()
	if !fits {
		d = math.MaxInt64
	}
	a.Afford(d, 0) // and so d² is far from overflowing
	reduce := func(k number.Num) int64 {
		r, _ := k.Sub(modulus.Mul(k.Div(modulus).Floor())).Int64()
		return r
	}
	coefficients := make([]pair, len(n.parts))
	for k, x := range n.parts {
		p, q := a.coordinates(x.alpha)
		coefficients[k] = pair{reduce(p), reduce(q)}
	}
	type state struct {
		sum      int64
		up, down pair // of U and D
	}
	return machine.Build(a.Space, n.vars(), machine.Recipe[state, int64]{
		Start: state{0, pair{1 % d, 0}, pair{0, d - 1}},
		Step: func(s state, place int32, letter numeration.Letter) state {
			step, other := &s.down, &s.up
			if a.Places[place].Rising {
				step, other = other, step
			}
			for k, c := range coefficients {
				if letter.Has(k) {
					s.sum = (s.sum + c.w*step.w + c.v*step.v) % d
				}
			}
			*other = pair{(other.w - step.w + d) % d, (other.v - step.v + d) % d}
			return s
		},
		Output: func(s state) int64 { return s.sum },
		Name: func(s state, words []int32) []int32 {
			return append(words, int32(s.sum), int32(s.up.w), int32(s.up.v), int32(s.down.w), int32(s.down.v))
		},
	})
}
