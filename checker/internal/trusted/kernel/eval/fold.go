package eval

import (
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// indices returns the first index of a fold and how many there are.
func (m *Machine) indices(fold *syntax.Expr, locals []Value) (lo number.Num, count int) {
	lo = asInteger(m.term(fold.Args[0], locals), "a bound")
	hi := asInteger(m.term(fold.Args[1], locals), "a bound")
	return lo, m.Times(hi.Sub(lo).Add(number.One))
}

// bind gives a fold's index the value lo + k.
func bind(fold *syntax.Expr, locals []Value, lo number.Num, k int) []Value {
	locals[fold.Slot] = Known(lo.Add(number.Int(int64(k))))
	return locals
}

func (m *Machine) all(fold *syntax.Expr, locals []Value) *Truth {
	lo, count := m.indices(fold, locals)
	return And(count, func(k int) *Truth {
		return Counted(m.Check, m.condition(fold.Args[2], bind(fold, locals, lo, k)))
	})
}

// sum goes on from the longest prefix that is remembered, and adds the constant terms apart from the others.
func (m *Machine) sum(fold *syntax.Expr, locals []Value) Value {
	lo, count := m.indices(fold, locals)
	prefixes := m.memo.prefixesOf(fold, lo, locals)
	done, total := prefixes.longest(count)
	var symbolic []Value
	for k := done; k < count; k++ {
		x := m.term(fold.Args[2], bind(fold, locals, lo, k))
		if x.IsConstant() {
			total = m.Weigh(total.Add(x.Constant))
			m.memo.extend(&prefixes, k, total)
		} else {
			m.Expand(1)
			symbolic = append(symbolic, x)
		}
	}
	m.memo.store(&prefixes)
	if symbolic == nil {
		return Known(total)
	}
	return m.total(append(symbolic, Known(total)))
}

func (m *Machine) extreme(fold *syntax.Expr, locals []Value) Value {
	lo, count := m.indices(fold, locals)
	condition.Require(count > 0, "value.range", "the range of %s is empty", fold.Op)
	var best number.Num
	for k := range count {
		x := asConstant(m.term(fold.Args[2], bind(fold, locals, lo, k)), "the body of least or greatest")
		if k == 0 || x.Less(best) == (fold.Op == syntax.Least) {
			best = x
		}
	}
	return Known(best)
}

// Growth says of a sequence A that Low ≤ A(n) − Rate·n ≤ High for every n ≥ 1, with Rate > 0.
type Growth struct{ Rate, Low, High number.Num }

// count expands count(A, x) as the sum of if(k >= 1 and A(k) = x, 1, 0) over the k that A's growth allows.
func (m *Machine) count(def *syntax.Def, x Value) Value {
	growth, found := m.Growth[def.Name]
	condition.Require(found, "growth.missing", "no growth row bounds %.40s", def.Name)
	zero, one := Known(number.Zero), Known(number.One)
	excess := m.add(Known(growth.High), m.neg(x))
	first := m.neg(m.floor(m.mul(excess, Known(growth.Rate.Inv())))) // ceil((x − high)/rate)
	candidates := growth.High.Sub(growth.Low).Div(growth.Rate).Floor().Add(number.One)

	terms := []Value{zero} // the first counts the k that are decided
	for i := range m.Times(candidates) {
		k := m.add(first, Known(number.Int(int64(i))))
		test := And(2, func(step int) *Truth {
			if step == 0 {
				return m.compare(k, one, syntax.GreaterEqual)
			}
			return m.compare(m.call(def, m.push(def, k)), x, syntax.Equal)
		})
		if test == True {
			terms[0] = m.add(terms[0], one)
		} else if test != False {
			terms = append(terms, m.Algebra.Choose(test, one, zero))
		}
	}
	return m.total(terms)
}
