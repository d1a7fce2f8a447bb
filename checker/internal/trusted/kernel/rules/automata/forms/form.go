// Package forms is the section "Forms" of schema/automata.md: the sums γ + Σ (α_x·x + β_x·{x}),
// and the machines that take their floors and compare them with 0.
package forms

import (
	"iter"

	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata/intern"
	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
)

// A Form is γ + Σ (α_x·x + β_x·{x}). It is never changed, and an Algebra has one pointer for each.
type Form struct {
	Gamma number.Num
	parts []part // by increasing variable, none with α = β = 0
}

type part struct {
	x           machine.Var
	alpha, beta number.Num
}

func (e *Form) IsConstant() bool { return len(e.parts) == 0 }

// AsVariable returns the variable that e is, if it is just one.
func (e *Form) AsVariable() (machine.Var, bool) {
	if len(e.parts) != 1 {
		return 0, false
	}
	p := e.parts[0]
	return p.x, e.Gamma.IsZero() && p.alpha.Equal(number.One) && p.beta.IsZero()
}

func (e *Form) vars() []machine.Var {
	vars := make([]machine.Var, len(e.parts))
	for k, p := range e.parts {
		vars[k] = p.x
	}
	return vars
}

// A Term is a machine whose outputs are forms. At any integers, it equals the form that is output there.
type Term = machine.Machine[*Form]

// An Algebra makes the forms and machines of one Space.
type Algebra struct {
	*machine.Space
	names   intern.Table
	name    []int32
	forms   []*Form
	tests   map[task]machine.Condition
	offsets map[task]Term
}

func New(space *machine.Space) *Algebra {
	return &Algebra{Space: space, tests: map[task]machine.Condition{}, offsets: map[task]Term{}}
}

// form returns the one pointer to a form, whose coefficients are written over the radicand of ξ.
func (a *Algebra) form(gamma number.Num, parts []part) *Form {
	var nonzero []part
	a.name = a.Weigh(gamma).AppendKey(a.name[:0])
	for _, p := range parts {
		if !p.alpha.IsZero() || !p.beta.IsZero() {
			nonzero = append(nonzero, p)
			a.name = a.Weigh(p.beta).AppendKey(a.Weigh(p.alpha).AppendKey(append(a.name, int32(p.x))))
		}
	}
	a.Spend(int64(4 + 4*len(parts)))
	id, isNew := a.names.Number(a.name)
	if isNew {
		a.Expand(2 + len(a.name)/4)
		a.forms = append(a.forms, &Form{gamma, nonzero})
	}
	return a.forms[id]
}

// overSlope writes c over the radicand of ξ, if it lies in K.
func (a *Algebra) overSlope(c number.Num) (_ number.Num, inK bool) {
	if r := c.WordRadicand(); c.IsRational() || r != 0 && r == a.Slope.WordRadicand() {
		return c, true
	}
	a.Spend(20)
	p, q, inK := c.InBasis(a.Slope)
	if !inK {
		return c, false
	}
	return p.Add(q.Mul(a.Weigh(a.Slope))), true
}

func (a *Algebra) coefficient(c number.Num) number.Num {
	c, inK := a.overSlope(c)
	if !inK {
		condition.Fail("automata.field", "%v meets a variable, but is not in the field of the slope %v", c, a.Slope)
	}
	return c
}

// Constant returns the form of a number, which may lie in any field.
func (a *Algebra) Constant(c number.Num) *Form {
	c, _ = a.overSlope(c)
	return a.form(c, nil)
}

func (a *Algebra) Variable(x machine.Var) *Form {
	return a.form(number.Zero, []part{{x: x, alpha: number.One}})
}

func (a *Algebra) Add(e, f *Form) *Form {
	if e.IsConstant() && f.IsConstant() {
		return a.Constant(e.Gamma.Add(f.Gamma))
	}
	var parts []part
	p, q := e.parts, f.parts
	for len(p) > 0 || len(q) > 0 {
		switch {
		case len(q) == 0 || len(p) > 0 && p[0].x < q[0].x:
			parts, p = append(parts, p[0]), p[1:]
		case len(p) == 0 || q[0].x < p[0].x:
			parts, q = append(parts, q[0]), q[1:]
		default:
			parts = append(parts, part{p[0].x, p[0].alpha.Add(q[0].alpha), p[0].beta.Add(q[0].beta)})
			p, q = p[1:], q[1:]
		}
	}
	return a.form(a.coefficient(e.Gamma).Add(a.coefficient(f.Gamma)), parts)
}

// Scale returns c·e.
func (a *Algebra) Scale(e *Form, c number.Num) *Form {
	if e.IsConstant() {
		return a.Constant(e.Gamma.Mul(c))
	}
	c = a.coefficient(c)
	parts := make([]part, len(e.parts))
	for k, p := range e.parts {
		parts[k] = part{p.x, p.alpha.Mul(c), p.beta.Mul(c)}
	}
	return a.form(e.Gamma.Mul(c), parts)
}

func (a *Algebra) Neg(e *Form) *Form    { return a.Scale(e, number.One.Neg()) }
func (a *Algebra) Sub(e, f *Form) *Form { return a.Add(e, a.Neg(f)) }

// plus returns e + c, for c in K.
func (a *Algebra) plus(e *Form, c number.Num) *Form { return a.form(e.Gamma.Add(c), e.parts) }

// coordinates returns the rationals with α = p + qξ.
func (a *Algebra) coordinates(alpha number.Num) (p, q number.Num) {
	a.Spend(10)
	p, q, _ = alpha.InBasis(a.Slope)
	return a.Weigh(p), a.Weigh(q)
}

// split writes e as L + P, where L = Σ (p·x + q·floor(ξx)) with p and q rational, and P is a phase form.
// It also returns the greatest rational g for which L/g is a whole form, or 0 if L is 0.
func (a *Algebra) split(e *Form) (linear, phase *Form, g number.Num) {
	var linearParts, phaseParts []part
	for _, t := range e.parts {
		p, q := a.coordinates(t.alpha)
		linearParts = append(linearParts, part{t.x, t.alpha, q.Neg()})
		phaseParts = append(phaseParts, part{x: t.x, beta: t.beta.Add(q)})
		g = a.gcd(a.gcd(g, p), q)
	}
	return a.form(number.Zero, linearParts), a.form(e.Gamma, phaseParts), g
}

// gcd returns the greatest rational of which two rationals are whole multiples.
func (a *Algebra) gcd(x, y number.Num) number.Num {
	for !y.IsZero() {
		a.Spend(3)
		x, y = y, a.Weigh(x.Sub(y.Mul(x.Div(y).Floor())))
	}
	if x.Sign() < 0 {
		return x.Neg()
	}
	return x
}

// span returns the ends of the range of a phase form.
func span(p *Form) (low, high number.Num) {
	low, high = p.Gamma, p.Gamma
	for _, t := range p.parts {
		if t.beta.Sign() < 0 {
			low = low.Add(t.beta)
		} else {
			high = high.Add(t.beta)
		}
	}
	return low, high
}

// integers returns the integers from first to last.
func (a *Algebra) integers(first, last number.Num) iter.Seq[number.Num] {
	return func(yield func(number.Num) bool) {
		for k := range a.Times(last.Sub(first).Add(number.One)) {
			if !yield(first.Add(number.Int(int64(k)))) {
				return
			}
		}
	}
}
