package machine

import (
	"math/bits"

	"beattycert/ring"
)

// phasing is a machine for a phase form under construction. Its states are keyed by a value, a place and types.
type phasing struct {
	factors []ring.Number
	equal   bool
	values  []value
	known   map[valueKey]uint32 // positions in values
	gaps    []ring.Number       // the powers of the unit
	reaches []reach
	found   [][]int32 // for each place and set of variables, the position of its reach, plus 1
}

// value stands for the states t, t − gap, t − 2·gap, … of those machines for P − j that are not yet sinks.
type value struct {
	t ring.Number
	window
}

type window struct {
	open    int32 // how many they are
	passed  int32 // how many of the others are the sink true
	periods int32 // gap is the unit to this power; 0 if only one is open
}

type valueKey struct {
	t ring.Key
	window
}

// reach belongs to a place and a set of variables.
type reach struct {
	step      ring.Number // what is added if they read a 1
	low, high ring.Number // if they are the free ones, the values that can still come to 0
}

// Phase returns the condition that P = constant + Σ factors[i]·frac(slope·vars[i]) is 0, or if not equal that P ≥ 0.
func (e *Engine) Phase(vars []Var, factors []ring.Number, constant ring.Number, equal bool) *Machine {
	return e.Phases(vars, factors, constant, equal, 1)
}

// Phases returns the machine that outputs how many of P, P − 1, …, P − (count − 1) meet the condition of Phase.
func (e *Engine) Phases(vars []Var, factors []ring.Number, constant ring.Number, equal bool, count int) *Machine {
	d, p := e.begin(vars), &e.phasing
	if p.known == nil || len(p.known) > 1000 {
		p.known, p.found = map[valueKey]uint32{}, make([][]int32, len(e.Places))
	}
	clear(p.known)
	for place := range p.found {
		p.found[place] = p.found[place][:0]
	}
	p.factors, p.equal, p.values, p.reaches = factors, equal, p.values[:0], p.reaches[:0]
	d.start = e.phaseState(value{constant, window{open: int32(count)}}, 0, d.all)
	for s := 0; s < len(d.nodes); s++ {
		place, free := e.open(s)
		at := &e.Places[place]
		for letter, more := Letter(0), true; more; letter, more = following(letter, free), letter != free {
			v := p.values[d.keys[s]>>32]
			if letter != 0 {
				v.t = v.t.Add(e.reach(place, letter).step)
			}
			if place == len(e.Places)-1 {
				v.t, v.periods = v.t.Mul(e.Unit), v.periods+1
			}
			d.edges = append(d.edges, e.phaseState(v, at.Next, at.freeAfter(letter, d.all)))
			words := v.t.BitLen() / 64
			e.Spend(phaseWork + 256*words + words*words)
		}
	}
	return e.finish()
}

// phaseWork is what exact arithmetic makes one edge cost.
const phaseWork = 40

// reach returns what lasts until the next call. Each set's is worked out from that of a smaller set.
func (e *Engine) reach(place int, set Letter) *reach {
	p, at := &e.phasing, &e.Places[place]
	if len(p.found[place]) == 0 {
		p.found[place] = zeroed(p.found[place], int(e.draft.all)+1)
	}
	if i := p.found[place][set]; i != 0 {
		return &p.reaches[i-1]
	}
	var r reach
	widen := func(factor, length ring.Number) {
		if factor.Sign() > 0 {
			r.low = r.low.Sub(factor.Mul(length))
		} else {
			r.high = r.high.Sub(factor.Mul(length))
		}
	}
	if set == 0 {
		for _, factor := range p.factors {
			widen(factor, at.Short)
		}
	} else {
		factor := p.factors[bits.TrailingZeros16(uint16(set))]
		r = *e.reach(place, set&(set-1))
		r.step = r.step.Add(factor.Mul(at.Short))
		widen(factor, at.Long.Sub(at.Short))
	}
	p.reaches = append(p.reaches, r)
	p.found[place][set] = int32(len(p.reaches))
	e.Spend(8 * phaseWork)
	return &p.reaches[len(p.reaches)-1]
}

func (e *Engine) gap(periods int32) ring.Number {
	p := &e.phasing
	for len(p.gaps) <= int(periods) {
		p.gaps = append(p.gaps, e.Unit.Pow(len(p.gaps)))
	}
	return p.gaps[periods]
}

// narrowed leaves out the machines that have become sinks.
func (e *Engine) narrowed(v value, r *reach) value {
	gap := e.gap(v.periods)
	for ; v.open > 0; v.open, v.t = v.open-1, v.t.Sub(gap) {
		if above := v.t.Cmp(r.high); above < 0 || above == 0 && e.phasing.equal {
			break
		}
		if e.Work += phaseWork / 2; !e.phasing.equal {
			v.passed++
		}
	}
	if v.open = e.atLeast(v, r.low); v.open <= 1 {
		v.periods = 0
	}
	return v
}

// atLeast returns how many of the open states are no less than a bound.
func (e *Engine) atLeast(v value, bound ring.Number) (count int32) {
	for count < v.open && !v.t.Less(bound) {
		if count++; count < v.open {
			v.t, e.Work = v.t.Sub(e.gap(v.periods)), e.Work+phaseWork/2
		}
	}
	return count
}

func (e *Engine) phaseOutput(v value) int {
	count := e.atLeast(v, ring.Number{})
	if e.phasing.equal {
		return Truth(count > 0 && v.t.Equal(e.gap(v.periods).Mul(ring.Int(int64(count-1)))))
	}
	return int(v.passed + count)
}

func (e *Engine) phaseState(v value, place int, free Letter) State {
	d, p := &e.draft, &e.phasing
	if v = e.narrowed(v, e.reach(place, free)); v.open == 0 {
		return d.sink(int(v.passed))
	}
	name := valueKey{v.t.Key(), v.window}
	position, found := p.known[name]
	if !found {
		position = uint32(len(p.values))
		p.values, p.known[name] = append(p.values, v), position
		e.kept += v.t.BitLen() / 64 * 8
	}
	key := uint64(position)<<32 | uint64(place)<<16 | uint64(free)
	s, slot := d.find(key)
	if s < 0 {
		s = e.add(key, slot, place, free, d.classOf(e.phaseOutput(v)))
	}
	return s
}
