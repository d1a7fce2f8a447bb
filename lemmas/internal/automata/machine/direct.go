package machine

// Rule describes a machine by states of the caller's own. The place and the types are kept beside them.
type Rule[S comparable] struct {
	Start  S
	Output func(s S) int
	Step   func(s S, at *Place, letter Letter) (next S, sink bool)
}

// Explore builds the machine of a rule, whose functions must not use e.
func Explore[S comparable](e *Engine, vars []Var, rule Rule[S]) *Machine {
	type keyed struct {
		state S
		place int
		free  Letter
	}
	d := e.begin(vars)
	var states []S
	known := map[keyed]State{}
	state := func(k keyed) State {
		s, found := known[k]
		if !found {
			key := uint64(len(states))
			_, slot := d.find(key)
			s = e.add(key, slot, k.place, k.free, d.classOf(rule.Output(k.state)))
			states, known[k] = append(states, k.state), s
		}
		return s
	}
	d.start = state(keyed{rule.Start, 0, d.all})
	for s := 0; s < len(d.nodes); s++ {
		place, free := e.open(s)
		at := &e.Places[place]
		for letter, more := Letter(0), true; more; letter, more = following(letter, free), letter != free {
			if next, sink := rule.Step(states[s], at, letter); sink {
				d.edges = append(d.edges, d.sink(rule.Output(next)))
			} else {
				d.edges = append(d.edges, state(keyed{next, at.Next, at.freeAfter(letter, d.all)}))
			}
			e.Spend(8)
		}
	}
	return e.finish()
}

// NotNegative returns the condition v ≥ 0.
func (e *Engine) NotNegative(v Var) *Machine {
	return Explore(e, []Var{v}, Rule[bool]{
		Start:  true,
		Output: Truth,
		Step: func(holds bool, at *Place, letter Letter) (bool, bool) {
			return letter == 0 && holds || letter != 0 && at.Rising, false
		},
	})
}

// MaxModulus is the greatest modulus of Residue.
const MaxModulus = 1 << 20

// Residue returns the machine that outputs Σ (a[i]·x + b[i]·floor(slope·x)) modulo d, where x is vars[i].
// The coefficients are from 0 to d − 1.
func (e *Engine) Residue(vars []Var, a, b []int64, d int64) *Machine {
	type pair struct{ w, v int64 } // of the length slope·w − v
	type state struct {
		sum         int64
		short, long pair
	}
	return Explore(e, vars, Rule[state]{
		Start:  state{0, pair{1 % d, 0}, pair{0, d - 1}},
		Output: func(s state) int { return int(s.sum) },
		Step: func(s state, at *Place, letter Letter) (state, bool) {
			for i := range vars {
				if letter>>i&1 != 0 {
					s.sum = (s.sum + a[i]*s.short.w + b[i]*s.short.v) % d
				}
			}
			if s.long = (pair{(s.long.w - s.short.w + d) % d, (s.long.v - s.short.v + d) % d}); at.EndsRun {
				s.short, s.long = s.long, s.short
			}
			return s, false
		},
	})
}
