package machine

import "beattycert/ring"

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

// Phase returns the condition that constant + Σ factors[i]·frac(slope·vars[i]) is 0, or if not equal that it is ≥ 0.
func (e *Engine) Phase(vars []Var, factors []ring.Number, constant ring.Number, equal bool) *Machine {
	d := e.begin(vars)
	p := phasing{Engine: e, factors: factors, equal: equal, known: map[ring.Key]uint64{}}
	p.reaches = make([][]*reach, len(e.Places))
	d.start = p.state(constant, 0, d.all)
	for s := 0; s < len(d.nodes); s++ {
		place, free := e.open(s)
		at := &e.Places[place]
		for letter, more := Letter(0), true; more; letter, more = following(letter, free), letter != free {
			t := p.values[d.keys[s]>>32].Add(p.reach(place, letter).step)
			if place == len(e.Places)-1 {
				t = t.Mul(e.Unit)
			}
			d.edges = append(d.edges, p.state(t, at.Next, at.freeAfter(letter, d.all)))
			words := t.BitLen() / 64
			e.Spend(8 + 64*words + words*words)
		}
	}
	return e.finish()
}

// phasing is a machine for a phase form under construction.
type phasing struct {
	*Engine
	factors []ring.Number
	equal   bool
	values  []ring.Number
	known   map[ring.Key]uint64 // positions in values
	reaches [][]*reach
}

// reach belongs to a place and a set of variables.
type reach struct {
	step      ring.Number // what is added if they read a 1
	low, high ring.Number // if they are the free ones, the states that can still come to 0
}

func (p *phasing) reach(place int, set Letter) *reach {
	if p.reaches[place] == nil {
		p.reaches[place] = make([]*reach, int(p.draft.all)+1)
	}
	if r := p.reaches[place][set]; r != nil {
		return r
	}
	r, at := new(reach), &p.Places[place]
	for i, factor := range p.factors {
		most := factor.Mul(at.Short)
		if set>>i&1 != 0 {
			r.step, most = r.step.Add(most), factor.Mul(at.Long)
		}
		if factor.Sign() > 0 {
			r.low = r.low.Sub(most)
		} else {
			r.high = r.high.Sub(most)
		}
	}
	p.reaches[place][set] = r
	return r
}

func (p *phasing) state(t ring.Number, place int, free Letter) State {
	d, r := &p.draft, p.reach(place, free)
	if t.Less(r.low) {
		return d.sink(False)
	}
	if above := t.Cmp(r.high); above > 0 || above == 0 && !p.equal {
		return d.sink(Truth(!p.equal))
	}
	value, found := p.known[t.Key()]
	if !found {
		value = uint64(len(p.values))
		p.values, p.known[t.Key()] = append(p.values, t), value
		p.kept += t.BitLen() / 16
	}
	key := value<<32 | uint64(place)<<16 | uint64(free)
	s, slot := d.find(key)
	if s < 0 {
		s = p.add(key, slot, place, free, d.classOf(Truth(t.IsZero() || !p.equal && t.Sign() > 0)))
	}
	return s
}
