package cells

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/counting"
)

// A leftover takes the pieces of one part and class on which the formula was not shown true.
type leftover struct {
	goal
	ns        number.Interval // the part's range
	evaluated map[string]bool // the points (n, d) at which the formula has been found true
}

// settle requires that no n of the range meets a piece, or that the formula is true at the only one that can.
func (l *leftover) settle(s *cell, t *eval.Truth) {
	n, d := s.span(formN), s.span(formD)
	phase := s.span(Form{Theta: number.One, D: s.kappa.Neg()}) // θ − κd, which is nξ modulo 1

	// A piece with one such phase, or with one n, is met by one integer at most.
	onePhase := !s.xi.IsZero() && phase.IsPoint()
	only, exists := n.Lo.At, n.Lo.At.IsInteger()
	if onePhase {
		only, exists = counting.Hit(s.xi, phase.Lo.At)
	}
	exists = exists && l.ns.Has(only)

	switch {
	case d.IsPoint() && (onePhase || n.IsPoint()):
		if exists {
			l.evaluate(s, only, d.Lo.At)
		}
	case onePhase:
		if meets := exists && s.has(only); meets {
			condition.Fail("cells.edge", "the formula is %v on an edge that n = %v meets%s",
				t, only, l.describeParameter(s))
		}
	case n.IsBounded():
		if count := s.orbitPoints(); !count.IsZero() {
			condition.Fail("cells.missed", "the formula is %v on a cell that holds %v of the n in %v", t, count, n)
		}
	default:
		condition.Fail("cells.holds", "the formula is %v for n ≡ %v (mod %v), theta in %v%s",
			t, s.residue, s.modulus, s.span(formTheta), l.describeParameter(s))
	}
}

func (l *leftover) evaluate(s *cell, n, d number.Num) {
	point := n.String() + ", " + d.String()
	if l.evaluated[point] {
		return
	}
	m := l.machine(eval.Known(d))
	if m.Holds(l.formula, eval.Known(n)) != eval.True {
		condition.Fail("cells.point", "the formula is false at n = %v%s%s", n, l.describeParameter(s), describeSides(m))
	}
	l.evaluated[point] = true
}

// orbitPoints counts the n of the cell's class whose point (n, θ) lies in it. The cell is
// bounded, with one d and more than one n. Between the n of two vertices it is a trapezoid.
// With n = ρ + Mk and the integer m = nξ + κd − θ, its sides are lines in the plane (k, m).
func (s *cell) orbitPoints() (count number.Num) {
	ns := list.Map(s.vertices, func(v vertex) number.Num { return v.n })
	slices.SortFunc(ns, number.Num.Cmp)
	ns = slices.CompactFunc(ns, number.Num.Equal)
	d := s.vertices[0].d
	for i := 1; i < len(ns); i++ {
		left, right := s.chord(ns[i-1]), s.chord(ns[i])
		ks := number.Open(ns[i-1], ns[i]).Shift(s.residue.Neg()).Scale(s.modulus.Inv())
		if i < len(ns)-1 {
			ks.Hi = number.End{At: ks.Hi.At} // the chord between two trapezoids is inside the cell
		}
		// side is the line on which θ goes from one value at the left to another at the right.
		side := func(from, to number.Num) counting.Fence {
			slope := s.xi.Mul(s.modulus).Sub(to.Sub(from).Div(ks.Length()))
			atRight := ns[i].Mul(s.xi).Add(s.kappa.Mul(d)).Sub(to)
			return counting.Fence{Slope: slope, At: atRight.Sub(slope.Mul(ks.Hi.At)), Open: s.isPolygon()}
		}
		lower, upper := side(left.Hi.At, right.Hi.At), side(left.Lo.At, right.Lo.At) // m falls as θ rises
		count = count.Add(counting.Between(s.Check, ks, lower, upper))
	}
	return count
}

// chord returns the range of θ on the closure of the cell at a given n.
func (s *cell) chord(n number.Num) number.Interval {
	var thetas []number.Num
	for k, v := range s.vertices {
		s.Weigh(v.n)
		w := s.after(k)
		if v.n.Equal(n) {
			thetas = append(thetas, v.theta)
		} else if v.n.Cmp(n) == n.Cmp(w.n) { // the edge crosses n
			thetas = append(thetas, v.theta.Add(w.theta.Sub(v.theta).Mul(n.Sub(v.n)).Div(w.n.Sub(v.n))))
		}
	}
	return number.Closed(slices.MinFunc(thetas, number.Num.Cmp), slices.MaxFunc(thetas, number.Num.Cmp))
}
