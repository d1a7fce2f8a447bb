package machine

import (
	"math/bits"

	"beattycert/ring"
)

// phasing is a machine for a phase form under construction. Its states are keyed by a value, a place and types.
type phasing struct {
	factors []ring.Number
	equal   bool
	values  []ring.Number
	known   map[ring.Key]uint32 // positions in values
	reaches []reach
	found   [][]int32 // for each place and set of variables, the position of its reach, plus 1
}

// reach belongs to a place and a set of variables.
type reach struct {
	step      ring.Number // what is added if they read a 1
	low, high ring.Number // if they are the free ones, the values that can still come to 0
}

// Phase returns the condition that constant + Σ factors[i]·frac(slope·vars[i]) is 0, or if not equal that it is ≥ 0.
func (e *Engine) Phase(vars []Var, factors []ring.Number, constant ring.Number, equal bool) *Machine {
	d, p := e.begin(vars), &e.phasing
	if p.known == nil || len(p.known) > 1000 {
		p.known, p.found = map[ring.Key]uint32{}, make([][]int32, len(e.Places))
	}
	clear(p.known)
	for place := range p.found {
		p.found[place] = p.found[place][:0]
	}
	p.factors, p.equal, p.values, p.reaches = factors, equal, p.values[:0], p.reaches[:0]
	d.start = e.phaseState(constant, 0, d.all)
	for s := 0; s < len(d.nodes); s++ {
		place, free := e.open(s)
		at := &e.Places[place]
		for letter, more := Letter(0), true; more; letter, more = following(letter, free), letter != free {
			t := p.values[d.keys[s]>>32]
			if letter != 0 {
				t = t.Add(e.reach(place, letter).step)
			}
			if place == len(e.Places)-1 {
				t = t.Mul(e.Unit)
			}
			d.edges = append(d.edges, e.phaseState(t, at.Next, at.freeAfter(letter, d.all)))
			words := t.BitLen() / 64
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

func (e *Engine) phaseState(t ring.Number, place int, free Letter) State {
	d, p := &e.draft, &e.phasing
	r := e.reach(place, free)
	if t.Less(r.low) {
		return d.sink(False)
	}
	if above := t.Cmp(r.high); above > 0 || above == 0 && !p.equal {
		return d.sink(Truth(!p.equal))
	}
	value, found := p.known[t.Key()]
	if !found {
		value = uint32(len(p.values))
		p.values, p.known[t.Key()] = append(p.values, t), value
		e.kept += t.BitLen() / 64 * 8
	}
	key := uint64(value)<<32 | uint64(place)<<16 | uint64(free)
	s, slot := d.find(key)
	if s < 0 {
		s = e.add(key, slot, place, free, d.classOf(Truth(t.IsZero() || !p.equal && t.Sign() > 0)))
	}
	return s
}
