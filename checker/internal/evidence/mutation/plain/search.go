package plain

import (
	"math/big"
	"slices"
)

// far is an n beyond every crossing that the search looks for.
var far = tenTo(80)

// A search looks for an n of a range at which a condition fails. Whatever
// guides it, it believes only direct evaluation at an integer.
type search struct {
	*judge
	holds    func(n number) bool
	from, to number
	bounded  bool
	failure  *number
}

// firstFound returns some n from from to *to, or to infinity, at which the condition fails, or nil.
func (j *judge) firstFound(holds func(number) bool, from number, to *number) *number {
	s := &search{judge: j, holds: holds, from: from}
	if to != nil {
		s.to, s.bounded = *to, true
		if to.sub(from).less(integer(3000)) {
			s.run(from, to.sub(from).small()+1)
			return s.failure
		}
		s.run(to.sub(integer(40)), 41)
	}
	s.run(from, 60)
	for k := 2; k < 70; k += 3 {
		s.run(tenTo(k), 1)
	}
	var rates []number
	for _, m := range s.growth() {
		if m.isFloor {
			rates = append(rates, m.rate)
		} else if m.rate.sign() != 0 {
			s.run(far.sub(m.value.div(m.rate)).floor().sub(integer(12)), 25)
		}
	}
	modulus, generator := frame(rates)
	for k := 0; k < 24 && integer(k).less(modulus) && s.failure == nil; k++ {
		residue := integer(k/2 - k%2*k) // 0, −1, 1, −2, …
		s.run(far.mul(modulus).add(residue), 1)
		if !generator.isRational() {
			s.sweep(newOrbit(generator, modulus, residue))
		}
	}
	return s.failure
}

// run tries those of count consecutive integers that are in range.
func (s *search) run(n number, count int) {
	for ; count > 0 && s.failure == nil; count, n = count-1, n.add(one) {
		if s.inRange(n) {
			s.look(n)
		}
	}
}

func (s *search) inRange(n number) bool { return !n.less(s.from) && !(s.bounded && s.to.less(n)) }

// look evaluates the condition at n and returns what the evaluation saw.
func (s *search) look(n number) []mark {
	s.trace = nil
	if !s.holds(n) && !s.smooth && s.inRange(n) {
		s.failure = &n
	}
	return s.trace
}

// A trend is a mark at far with the floors dropped, and its growth per unit of n.
type trend struct {
	mark
	rate number
}

func (s *search) growth() (trends []trend) {
	s.smooth = true
	defer func() {
		// Without its floors a formula may be undefined, which leaves the search less to go on.
		s.smooth = false
		if p := recover(); p != nil {
			if _, ok := p.(verdict); !ok {
				panic(p)
			}
		}
	}()
	here, next := s.look(far), s.look(far.add(one))
	for k := range min(len(here), len(next)) {
		trends = append(trends, trend{here[k], next[k].value.sub(here[k].value)})
	}
	return trends
}

// frame returns M and ξ such that the rates of the first field met lie in Z/M + Zξ.
func frame(rates []number) (modulus, generator number) {
	modulus, generator = one, zero
	for _, rate := range rates {
		rate, ok := rate.over(generator)
		if !ok {
			continue
		}
		p, q := rate.parts()
		modulus = modulus.mul(whole(p.mul(modulus).c))
		if q.sign() != 0 {
			generator = reduced(zero.a, gcd(times(generator.b, q.c), times(q.a, generator.c)), rate.r, times(generator.c, q.c))
		}
	}
	return modulus, generator
}

// sweep goes once round the circle of phases. At each stop it evaluates at two
// n whose phases are very close, and extrapolates to the next jump.
func (s *search) sweep(o *orbit) {
	const maxJumps = 300
	margin := tenTo(-45)
	phase := margin
	for jumps := 0; jumps < maxJumps && phase.less(one) && s.failure == nil; jumps++ {
		n := o.nearest(phase)
		phase = o.generator.mul(n).frac()
		here, next := s.look(n), s.look(n.add(o.nudge))
		distance := one.sub(phase)
		for k := range min(len(here), len(next)) {
			if d, ok := o.distanceToJump(here[k], next[k]); ok && d.less(distance) {
				distance = d
			}
		}
		jump := phase.add(distance)
		if n, ok := hit(o.generator, jump); ok {
			s.run(n, 1)
		}
		if s.bounded {
			for _, n := range o.approach(jump) {
				s.run(n, 1)
			}
		} else {
			s.run(o.nearest(jump.sub(margin)), 1)
		}
		phase = jump.add(margin)
	}
}

// hit returns the integer n, if there is one, for which n·slope − x is an integer.
func hit(slope, x number) (n number, ok bool) {
	x, ok = x.over(slope)
	_, p := x.parts()
	_, q := slope.parts()
	n = p.div(q)
	return n, ok && n.isInteger() && n.mul(slope).sub(x).isInteger()
}

// An orbit finds the n ≡ residue whose phase {n·generator} is near a target.
type orbit struct {
	generator, residue number
	steps              []stride // ever longer, each moving the phase less
	nudge, drift       number   // a last step, and how far exactly it moves the phase
}

// A stride adds n to the index and moves the phase by move/2^precision.
type stride struct{ n, move *big.Int }

const precision = 1024

// newOrbit runs Euclid's algorithm until a stride moves the phase by less than 2⁻¹⁸⁰.
func newOrbit(generator, modulus, residue number) *orbit {
	o := &orbit{generator: generator, residue: residue}
	x := stride{zero.a, one.fixed(precision)}
	y := stride{modulus.a, generator.mul(modulus).frac().fixed(precision)}
	for y.move.BitLen() > precision-180 {
		o.steps = append(o.steps, y)
		q, rest := new(big.Int).QuoRem(x.move, y.move, new(big.Int))
		x, y = y, stride{plus(x.n, negated(times(q, y.n))), rest}
	}
	o.nudge = whole(new(big.Int).Abs(y.n))
	o.drift = offInteger(generator.mul(o.nudge))
	return o
}

// offInteger returns x minus the nearest integer.
func offInteger(x number) number { return x.sub(x.add(fraction(1, 2)).floor()) }

// approach returns integers, of either sign, whose phases close in on the target from both sides.
func (o *orbit) approach(target number) (ns []number) {
	n, rest := o.residue.a, target.sub(o.generator.mul(o.residue)).frac().fixed(precision)
	for _, step := range o.steps {
		q := new(big.Int)
		q.QuoRem(rest, step.move, rest)
		n = plus(n, times(q, step.n))
		ns = append(ns, whole(plus(n, step.n)), whole(n))
	}
	return ns
}

// nearest returns a large n whose phase is within about 2⁻¹⁷⁰ of the target.
func (o *orbit) nearest(target number) number {
	n := slices.Concat([]number{o.residue}, o.approach(target))
	return n[len(n)-1].add(o.nudge.mul(integer(4)))
}

// distanceToJump says how much further on a mark, moving as it does from here
// to next, reaches an integer (for a floor) or zero (for a comparison).
func (o *orbit) distanceToJump(here, next mark) (distance number, ok bool) {
	x, same := here.value.over(o.generator)
	y, alike := next.value.over(o.generator)
	if !same || !alike {
		return zero, false
	}
	change := y.sub(x)
	if here.isFloor {
		change = offInteger(change)
	}
	if change.sign() == 0 || near.less(change) || near.less(change.neg()) {
		return zero, false
	}
	slope := change.div(o.drift)
	if here.isFloor {
		x = x.frac().sub(truth(slope.sign() > 0))
	}
	distance = x.neg().div(slope)
	return distance, distance.sign() > 0
}
