package refute

import (
	"slices"
	"sync"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/ring"
)

var integers = sync.OnceValue(func() (all []ring.Number) {
	for n := range int64(130) {
		if all = append(all, ring.Int(n)); n%3 == 2 {
			all = append(all, ring.Int(-1-n/3))
		}
	}
	return all
})

var reals = sync.OnceValue(func() (all []ring.Number) {
	for size := int64(1); size <= 14; size++ {
		for q := int64(1); q <= size; q++ {
			if x := ring.Rat(size-q, q); x.Denominator().Equal(ring.Int(q)) {
				if all = append(all, x); !x.IsZero() && size < 9 {
					all = append(all, x.Neg())
				}
			}
		}
	}
	return append(all, ring.Rat(1, 100), ring.Rat(99, 100), ring.Int(100))
})

// sample lists simple values, the simplest first.
func sample(integer bool) []ring.Number {
	if integer {
		return integers()
	}
	return reals()
}

type search struct {
	evaluator
	s         *form.Store
	variables []*form.Symbol
	due       [][]*form.Cond // the conditions whose last variable each is
	width     int
}

// Search looks for values of the variables that make all conditions true, within so many steps.
func Search(s *form.Store, variables []*form.Symbol, conds []*form.Cond, steps int) (Values, bool) {
	h := &search{evaluator: evaluator{values: Values{}, steps: steps}, s: s, variables: variables}
	h.due = make([][]*form.Cond, len(variables)+1)
	for _, c := range conds {
		last := 0
		for _, x := range c.Free {
			if !slices.Contains(variables, x) {
				return nil, false
			}
			last = max(last, 1+slices.Index(variables, x))
		}
		h.due[last] = append(h.due[last], c)
	}
	for h.width = 2; h.steps > 0 && h.width < 1<<16 && h.meets(0); h.width += (h.width + 1) / 2 {
		if h.extend(0) {
			return h.values, true
		}
	}
	return nil, false
}

// Confirms reports whether values make all conditions true with no rounding and no sampling.
func Confirms(values Values, conds []*form.Cond, steps int) bool {
	e := &evaluator{values: values, steps: steps}
	return !slices.ContainsFunc(conds, func(c *form.Cond) bool {
		return !e.holds(c) || e.failed || e.rounded || e.sampled
	})
}

func (h *search) meets(assigned int) bool {
	h.steps--
	return !slices.ContainsFunc(h.due[assigned], func(c *form.Cond) bool {
		h.failed = false
		return !h.holds(c) || h.failed
	})
}

// extend gives values to the variables from the ith on, trying for each the first few that meet its conditions.
func (h *search) extend(i int) bool {
	if i == len(h.variables) {
		return true
	}
	x, tried := h.variables[i], 0
	edges, forced := h.edges(x, h.due[i+1])
	for k := 0; tried < h.width && h.steps > 0; k++ {
		simple := sample(x.Integer)
		switch {
		case k < len(edges):
			h.values[x] = edges[k]
		case forced:
			return false
		case k-len(edges) < len(simple):
			h.values[x] = simple[k-len(edges)]
		case x.Integer && k < 4*h.width:
			h.values[x] = ring.Int(int64(k - len(edges) - len(simple) + 130))
		default:
			return false
		}
		if k >= len(edges) && slices.ContainsFunc(edges, h.values[x].Equal) || !h.meets(i+1) {
			continue
		}
		if tried++; h.extend(i + 1) {
			return true
		}
	}
	return false
}

// edges lists the values at and near the bounds that the conditions put on x. One that an equation gives is forced.
func (h *search) edges(x *form.Symbol, conds []*form.Cond) (edges []ring.Number, forced bool) {
	var bounds []ring.Number
	for _, c := range conds {
		slope, rest := h.s.Quotient(c.Poly, h.s.Var(x)[0].Mono)
		delete(h.values, x)
		h.failed = false
		a, b := h.term(slope), h.term(rest)
		if !c.Compares() || h.failed || a.IsZero() {
			continue
		}
		bound := h.apply(ring.Number.Div, b.Neg(), a)
		if c.Op == form.Zero && (!x.Integer || bound.IsInt()) {
			return []ring.Number{bound}, true
		}
		if x.Integer {
			for k := range int64(4) {
				edges = append(edges, bound.Floor().Add(ring.Int(k*int64(a.Sign()))))
			}
			continue
		}
		for _, other := range bounds {
			edges = append(edges, h.apply(ring.Number.Add, bound, other).Div(ring.Int(2)))
		}
		bounds, edges = append(bounds, bound), append(edges, bound, bound.Add(ring.Int(int64(a.Sign()))))
	}
	return edges, false
}
