package forms

import (
	"math"

	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
	"beattycert/checker/internal/trusted/kernel/rules/automata/numeration"
)

// This file has the four machines that are built directly.

// phaseAtLeastZero is the machine P ≥ 0, and phaseIsZero is P = 0.
func (a *Algebra) phaseAtLeastZero(p *Form) machine.Condition {
	return a.phase(p,
		func(t number.Num) bool { return t.Sign() >= 0 },
		func(t, fall, rise number.Num) bool { return t.Cmp(fall) >= 0 || t.Cmp(rise) < 0 })
}

func (a *Algebra) phaseIsZero(p *Form) machine.Condition {
	return a.phase(p, number.Num.IsZero,
		func(t, fall, rise number.Num) bool { return t.Cmp(fall) > 0 || t.Cmp(rise) < 0 })
}

// phase builds a machine whose state t is P at the values so far, times a power of η.
// Whatever follows leaves it between low = t − fall and high = t − rise.
func (a *Algebra) phase(
	p *Form, output func(t number.Num) bool, isDecided func(t, fall, rise number.Num) bool,
) machine.Condition {
	tables := make([]*placeTable, len(a.Places))
	table := func(place int32) *placeTable {
		if tables[place] == nil {
			a.Afford(int64(place+1)<<len(p.parts), 0)
			tables[place] = a.tabulate(p, a.Places[place])
		}
		return tables[place]
	}
	return machine.Build(a.Space, p.vars(), machine.Recipe[number.Num, bool]{
		Start: p.Gamma,
		Step: func(t number.Num, place int32, letter numeration.Letter) number.Num {
			t = t.Add(table(place).gain[letter])
			if a.IsLast(place) {
				t = t.Mul(a.Eta)
			}
			return a.Weigh(t)
		},
		Output: output,
		IsSink: func(t number.Num, at numeration.Position) bool {
			here := table(at.Place)
			return isDecided(t, here.fall[at.Long], here.rise[at.Long])
		},
		Name: number.Num.AppendKey,
	})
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
