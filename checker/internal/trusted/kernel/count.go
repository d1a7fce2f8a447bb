package kernel

import "slices"

// floorSum returns the sum of floor(kα + β) over 0 ≤ k < count.
func (m *meter) floorSum(count, alpha, beta Num) (sum Num) {
	for {
		m.spend(20)
		pairs := count.Mul(count.Sub(one)).Div(Int(2))
		sum = m.weigh(sum.Add(alpha.Floor().Mul(pairs)).Add(beta.Floor().Mul(count)))
		alpha, beta = m.weigh(alpha.Frac()), m.weigh(beta.Frac())
		y := m.weigh(count.Mul(alpha).Add(beta))
		if y.Less(one) {
			return sum
		}
		count, alpha, beta = y.Floor(), m.weigh(alpha.Inv()), m.weigh(y.Frac().Div(alpha))
	}
}

// A fence is the line slope·k + at, which an open fence excludes.
type fence struct {
	slope, at Num
	open      bool
}

// between counts the integer points (k, m) with k in ks and m between two fences.
// The lower fence lies below the upper, or on it if neither is open.
func (m *meter) between(ks Interval, lower, upper fence) Num {
	first, last := ks.integers()
	count := last.Sub(first).Add(one)
	if count.Sign() <= 0 {
		return zero
	}
	// lastBelow adds up, over k, the greatest m below the line, or on it if onLine is set.
	lastBelow := func(f fence, onLine bool) Num {
		start := f.slope.Mul(first).Add(f.at)
		if onLine {
			return m.floorSum(count, f.slope, start)
		}
		return m.floorSum(count, f.slope.Neg(), start.Neg()).Add(count).Neg()
	}
	return lastBelow(upper, !upper.open).Sub(lastBelow(lower, lower.open))
}

// visits counts the integers k in ks and m with kξ − m in target.
func (m *meter) visits(ks Interval, xi Num, target Interval) Num {
	return m.between(ks, fence{xi, target.Hi.At.Neg(), target.Hi.Side != 0}, fence{xi, target.Lo.At.Neg(), target.Lo.Side != 0})
}

// hit returns the only integer n, if any, with nξ ≡ x modulo 1, for an irrational ξ.
func hit(xi, x Num) (n Num, found bool) {
	p, n, ok := x.inBasis(xi)
	return n, ok && p.IsInteger() && n.IsInteger()
}

// orbitPoints counts the n of the cell's class whose point (n, θ) lies in it. The
// cell is bounded, with one d and more than one n. Between the n of two vertices
// it is a trapezoid, and with n = ρ + Mk and m = nξ + κd − θ its sides are fences.
func (s *cell) orbitPoints() (count Num) {
	ns := each(s.vertices, func(v vertex) Num { return v.n })
	slices.SortFunc(ns, Num.Cmp)
	ns = slices.CompactFunc(ns, Num.Equal)
	for i := 1; i < len(ns); i++ {
		left, right := s.chord(ns[i-1]), s.chord(ns[i])
		ks := open(ns[i-1], ns[i]).Shift(s.residue.Neg()).Scale(s.modulus.Inv())
		if i < len(ns)-1 {
			ks.Hi.Side = 0
		}
		side := func(from, to Num) fence {
			slope := s.xi.Mul(s.modulus).Sub(to.Sub(from).Div(ks.Length()))
			m := ns[i].Mul(s.xi).Add(s.kappa.Mul(s.vertices[0].d)).Sub(to)
			return fence{slope, m.Sub(slope.Mul(ks.Hi.At)), len(s.vertices) > 2}
		}
		count = count.Add(s.between(ks, side(left.Hi.At, right.Hi.At), side(left.Lo.At, right.Lo.At)))
	}
	return count
}

// chord returns the range of θ on the closure of the cell at a given n.
func (s *cell) chord(n Num) Interval {
	var thetas []Num
	for k, v := range s.vertices {
		w := s.vertices[(k+1)%len(s.vertices)]
		if s.weigh(v.n).Equal(n) {
			thetas = append(thetas, v.theta)
		} else if v.n.Cmp(n) == n.Cmp(w.n) {
			thetas = append(thetas, v.theta.Add(w.theta.Sub(v.theta).Mul(n.Sub(v.n)).Div(w.n.Sub(v.n))))
		}
	}
	return closed(slices.MinFunc(thetas, Num.Cmp), slices.MaxFunc(thetas, Num.Cmp))
}
