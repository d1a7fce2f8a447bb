package inequality

import (
	"maps"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A quotient is a rational function whose denominator has one sign on the box.
type quotient struct{ top, bottom polynomial }

func over(top, bottom polynomial) eval.Value { return eval.Value{Symbol: &quotient{top, bottom}} }

func asQuotient(v eval.Value) *quotient {
	if v.IsConstant() {
		return &quotient{constant(v.Constant), constant(number.One)}
	}
	return v.Symbol.(*quotient)
}

// A box has a face for each variable. It is the algebra of the rational functions on their product.
type box struct {
	c     *check.Check
	faces []number.Interval
}

// variables returns the value of each variable, which is a constant if its face is a point.
func (b box) variables() []eval.Value {
	b.c.Examine()
	b.c.Spend(12 * int64(len(b.faces)))
	values := make([]eval.Value, len(b.faces))
	for k, face := range b.faces {
		b.c.WeighEnds(face)
		if face.IsPoint() {
			values[k] = eval.Known(face.Lo.At)
		} else {
			values[k] = over(affine(number.Zero, number.One, k), constant(number.One))
		}
	}
	return values
}

func (b box) Add(x, y eval.Value) eval.Value {
	u, v := asQuotient(x), asQuotient(y)
	b.c.Spend(2 * int64(len(u.bottom)))
	if maps.EqualFunc(u.bottom, v.bottom, number.Num.Equal) {
		unit := constant(number.One)
		return over(sumOfProducts(b.c, u.top, unit, v.top, unit), u.bottom)
	}
	return over(sumOfProducts(b.c, u.top, v.bottom, v.top, u.bottom), product(b.c, u.bottom, v.bottom))
}

func (b box) Mul(x, y eval.Value) eval.Value {
	u, v := asQuotient(x), asQuotient(y)
	return over(product(b.c, u.top, v.top), product(b.c, u.bottom, v.bottom))
}

func (b box) Inv(x eval.Value) eval.Value {
	u := asQuotient(x)
	if sign := b.sign(u.top); sign == number.Null || sign == number.AnySign {
		condition.Fail("inequality.divisor", "a divisor may vanish%s", b.where())
	}
	return over(u.bottom, u.top)
}

func (b box) Floor(x eval.Value) eval.Value {
	condition.Fail("inequality.floor", "floor is applied to a term that is not constant")
	return x
}

func (b box) Choose(_ *eval.Truth, x, _ eval.Value) eval.Value {
	condition.Fail("inequality.branch", "the condition of an if is undecided%s", b.where())
	return x
}

func (b box) Compare(x, y eval.Value, relation syntax.Relation) *eval.Truth {
	difference := asQuotient(b.Add(x, b.Mul(y, eval.Known(number.One.Neg()))))
	top, bottom := b.sign(difference.top), b.sign(difference.bottom)
	switch {
	case top == number.Null:
		return eval.Decide(number.Null, relation)
	case top == number.AnySign || bottom == number.AnySign:
		return eval.Unknown
	case top == bottom:
		return eval.Decide(number.Positive, relation)
	}
	return eval.Decide(number.Negative, relation)
}

// sign returns the sign of p on the box, or AnySign if the coefficients do not show it.
func (b box) sign(p polynomial) number.Signs {
	for k, face := range b.faces {
		if p.degree(k) == 0 {
			continue
		}
		if !face.Lo.IsFinite() && !face.Hi.IsFinite() {
			return number.AnySign
		}
		p = p.substitute(b.c, k, parametrise(face, k))
	}
	var signs number.Signs
	for _, coefficient := range p {
		signs |= number.SignOf(coefficient.Sign())
	}
	switch signs {
	case 0:
		return number.Null
	case number.Negative, number.Positive:
		return signs
	}
	return number.AnySign
}

// parametrise maps t > 0, in the place of variable k, onto an open face that is not the whole line.
func parametrise(face number.Interval, k int) quotient {
	a, b, one := face.Lo.At, face.Hi.At, number.One
	switch {
	case !face.Hi.IsFinite():
		return quotient{affine(a, one, k), constant(one)} // a + t
	case !face.Lo.IsFinite():
		return quotient{affine(b, one.Neg(), k), constant(one)} // b − t
	}
	return quotient{affine(a, b, k), affine(one, one, k)} // (a + bt)/(1 + t)
}
