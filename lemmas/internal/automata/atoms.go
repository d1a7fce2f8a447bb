package automata

import (
	"cmp"
	"fmt"
	"slices"

	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// maxCases bounds the integers in the range of a phase form, and a modulus.
const maxCases = 4096

type question uint8

const (
	isZero question = iota
	isNotNegative
	isInteger
	phaseFloor
	residue
)

type atomKey struct {
	question question
	form     string
}

// remembered builds a machine about f, or renames one that was built for the same coefficients.
func (r *Reader) remembered(q question, f form, build func(form) *machine.Machine) *machine.Machine {
	parts := slices.Clone(f.parts)
	if len(parts) > machine.MaxVars {
		panic(&machine.LimitError{What: fmt.Sprintf("a term with more than %d variables", machine.MaxVars)})
	}
	slices.SortStableFunc(parts, func(a, b part) int { return cmp.Or(a.size.Cmp(b.size), a.phase.Cmp(b.phase)) })
	standard := form{f.constant, parts}
	vars := standard.vars()
	for i := range parts {
		parts[i].x = machine.Var(i)
	}
	key := atomKey{q, string(r.forms.key(standard))}
	m := r.atoms[key]
	if m == nil {
		m = build(standard)
		r.atoms[key] = m
	}
	return r.Rename(m, func(x machine.Var) machine.Var { return vars[x] })
}

func truth(holds bool) *machine.Machine { return machine.Constant(machine.Truth(holds)) }

// compare returns the condition f rel 0.
func (r *Reader) compare(f form, rel lang.Rel) *machine.Machine {
	if f.isConstant() {
		return truth(rel.Holds(f.constant.Sign()))
	}
	switch rel {
	case lang.Eq:
		return r.remembered(isZero, f, r.zero)
	case lang.Ne:
		return machine.Not(r.compare(f, lang.Eq))
	case lang.Lt:
		return machine.Not(r.compare(f, lang.Ge))
	case lang.Le:
		return r.compare(f.negated(), lang.Ge)
	case lang.Gt:
		return machine.Not(r.compare(f, lang.Le))
	}
	return r.remembered(isNotNegative, f, r.notNegative)
}

// phases counts the integers j from lo to hi with p − j ≥ 0, or if equal with p − j = 0, for a phase form.
func (r *Reader) phases(p form, equal bool, lo, hi ring.Number) *machine.Machine {
	count, small := hi.Sub(lo).Add(ring.Int(1)).Int64()
	if !small || count > maxCases {
		panic(tooManyCases())
	}
	factors := make([]ring.Number, len(p.parts))
	for i, part := range p.parts {
		factors[i] = part.phase
	}
	return r.Phases(p.vars(), factors, p.constant.Sub(lo), equal, int(count))
}

func (r *Reader) zero(f form) *machine.Machine {
	whole, d, p := f.split(r.Slope)
	switch p = p.times(d); {
	case whole.isConstant():
		return r.phases(p, true, ring.Int(0), ring.Int(0))
	case p.isConstant():
		return r.wholeZero(whole, p.constant)
	}
	lo, hi := p.bounds()
	return r.some(lo.Ceil(), hi.Floor(), func(c ring.Number) *machine.Machine {
		meets := r.compare(p.shifted(c.Neg()), lang.Eq)
		if meets.Is(machine.False) {
			return meets
		}
		return r.And(meets, r.compare(whole.shifted(c), lang.Eq))
	})
}

// wholeZero returns the condition whole + c = 0.
func (r *Reader) wholeZero(whole form, c ring.Number) *machine.Machine {
	g := r.content(whole)
	if !c.Div(g).IsInt() {
		return truth(false)
	}
	_, d, p := whole.shifted(c).times(r.Slope.Div(g)).split(r.Slope)
	p = p.times(d)
	if p.isConstant() {
		return truth(p.constant.IsInt())
	}
	return r.remembered(isInteger, form{p.constant.Frac(), p.parts}, func(p form) *machine.Machine {
		lo, hi := p.bounds()
		return r.phases(p, true, lo.Ceil(), hi.Floor())
	})
}

// content returns the greatest common divisor of the coefficients of a whole form.
func (r *Reader) content(whole form) (g ring.Number) {
	for _, p := range whole.parts {
		a, b := p.integers(r.Slope)
		g = gcd(gcd(g, a), b)
	}
	return g
}

func (r *Reader) notNegative(f form) *machine.Machine {
	whole, d, p := f.split(r.Slope)
	if whole.isConstant() {
		return r.phases(p, false, ring.Int(0), ring.Int(0))
	}
	g := r.content(whole)
	whole, p = whole.times(g.Inv()), p.times(d.Div(g))
	if !p.isConstant() {
		floors, least := r.phaseFloor(p)
		return r.Choose(floors, func(m int) *machine.Machine {
			return r.compare(whole.shifted(least.Add(ring.Int(int64(m)))), lang.Ge)
		})
	}
	whole.constant = p.constant.Floor()
	if first := whole.parts[0]; len(whole.parts) == 1 && first.phase.IsZero() {
		switch {
		case first.size.Sign() < 0:
			return machine.Not(r.compare(whole.negated().shifted(ring.Int(-1)), lang.Ge))
		case whole.constant.IsZero():
			return r.NotNegative(first.x)
		}
	}
	y := r.NewVar()
	return r.Exists(r.And(r.compare(whole.minus(variable(y)), lang.Eq), r.compare(variable(y), lang.Ge)), y)
}

// phaseFloor returns the machine that outputs floor(p) − least, for a phase form.
func (r *Reader) phaseFloor(p form) (floors *machine.Machine, least ring.Number) {
	lo, _ := p.bounds()
	if least = lo.Floor(); p.isConstant() {
		return machine.Constant(0), least
	}
	return r.remembered(phaseFloor, p.shifted(least.Neg()), func(p form) *machine.Machine {
		_, hi := p.bounds()
		return r.phases(p, false, ring.Int(1), hi.Floor())
	}), least
}

// some joins the conditions of the integers from lo to hi by "or", half by half.
func (r *Reader) some(lo, hi ring.Number, each func(ring.Number) *machine.Machine) *machine.Machine {
	switch span := hi.Sub(lo); {
	case span.Sign() < 0:
		return truth(false)
	case span.IsZero():
		return each(lo)
	case ring.Int(maxCases).Less(span):
		panic(tooManyCases())
	}
	middle := lo.Add(hi).Div(ring.Int(2)).Floor()
	return r.Or(r.some(lo, middle, each), r.some(middle.Add(ring.Int(1)), hi, each))
}

func tooManyCases() error {
	return &machine.LimitError{What: fmt.Sprintf("more than %d cases, as its coefficients are large", maxCases)}
}

// floor returns the term floor(f).
func (r *Reader) floor(f form) *machine.Machine {
	if f.isConstant() {
		return r.Number(f.constant.Floor())
	}
	whole, d, p := f.split(r.Slope)
	quotient := whole.times(d.Inv())
	return r.Choose(r.residue(whole, d), func(rest int) *machine.Machine {
		fraction := ring.Int(int64(rest)).Div(d)
		floors, least := r.phaseFloor(p.shifted(fraction))
		return r.Map(floors, func(m int) int {
			return r.intern(quotient.shifted(least.Add(ring.Int(int64(m))).Sub(fraction)))
		})
	})
}

func (r *Reader) residue(whole form, d ring.Number) *machine.Machine {
	modulus, small := d.Int64()
	switch {
	case modulus == 1:
		return machine.Constant(0)
	case !small || modulus > maxCases:
		panic(tooManyCases())
	}
	return r.remembered(residue, form{d, whole.parts}, func(f form) *machine.Machine {
		as, bs := make([]int64, len(f.parts)), make([]int64, len(f.parts))
		for i, p := range f.parts {
			a, b := p.integers(r.Slope)
			as[i], _ = mod(a, d).Int64()
			bs[i], _ = mod(b, d).Int64()
		}
		return r.Residue(f.vars(), as, bs, modulus)
	})
}
