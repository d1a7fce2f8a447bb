package automata

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata/forms"
	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
	"beattycert/checker/internal/trusted/kernel/rules/automata/numeration"
	"beattycert/checker/internal/trusted/kernel/rules/automata/pattern"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A term becomes a machine whose outputs are forms, and a condition one that outputs true or false.
type (
	Term      = forms.Term
	Condition = machine.Condition
)

// A Reader turns formulas into machines. Its methods take the machines that the locals stand for, by slot,
// in a slice that is long enough for the names that the formula binds.
type Reader struct {
	*forms.Algebra
	relations map[*syntax.Def]func() Relation // conditions that are taken at their arguments
	operands  Extension                       // reads the operands of each part; at first, the Reader itself
}

// An Extension reads a larger language, and hands back to its Reader the parts that are read as here.
type Extension interface {
	Condition(e *syntax.Expr, locals []Term) Condition
	Term(e *syntax.Expr, locals []Term) Term
	// Suppose says that what is read from now until the call of end is evaluated only where guard holds.
	Suppose(guard Condition) (end func())
	// Takes reports whether it reads a quantifier in a way of its own, so that no run of quantifiers goes on into it.
	Takes(quantifier *syntax.Expr) bool
}

// NewReader returns a reader in the numeration of a slope.
func NewReader(c *check.Check, slope number.Num) *Reader {
	space := machine.NewSpace(c, numeration.New(c, slope))
	r := &Reader{Algebra: forms.New(space), relations: map[*syntax.Def]func() Relation{}}
	r.operands = r
	return r
}

// Extended returns a reader in the same space, which has an extension read every operand.
func (r *Reader) Extended(extension Extension) *Reader {
	return &Reader{Algebra: r.Algebra, relations: r.relations, operands: extension}
}

// Suppose does nothing: this rule asks every part to be defined at all integers.
func (r *Reader) Suppose(Condition) (end func()) { return func() {} }

func (r *Reader) Takes(*syntax.Expr) bool { return false }

// Condition returns the machine of a condition.
func (r *Reader) Condition(e *syntax.Expr, locals []Term) Condition {
	r.Spend(4)
	operand := func(k int) Condition { return r.operands.Condition(e.Args[k], locals) }
	switch e.Op {
	case syntax.Chain:
		return r.chain(e, locals)
	case syntax.Not:
		return r.Not(operand(0))
	case syntax.And:
		return r.Conjunction(len(e.Args), operand)
	case syntax.Or:
		return r.Not(r.Conjunction(len(e.Args), func(k int) Condition { return r.Not(operand(k)) }))
	case syntax.Implies:
		return r.implies(operand(0), e.Args[1], locals)
	case syntax.Iff:
		return r.Iff(operand(0), operand(1))
	case syntax.All:
		return r.all(e, locals)
	case syntax.Exists, syntax.Forall:
		return r.quantified(e, locals)
	case syntax.Call:
		if relation, found := r.relations[e.Def]; found {
			return r.Take(relation(), r.Terms(e.Args, locals))
		}
		return r.operands.Condition(e.Def.Body, r.Frame(e.Def, r.Terms(e.Args, locals)...))
	case syntax.Matches:
		return r.matches(e, locals)
	}
	unreadable(e.Op.String())
	return Condition{}
}

func unreadable(what string) { condition.Fail("automata.language", "automata cannot read %q", what) }

// Conjunction joins conditions by and, each given those before it. It stops reading once they are constantly false.
func (r *Reader) Conjunction(count int, operand func(k int) Condition) Condition {
	all := machine.Constant(true)
	for k := 0; k < count && !all.Always(false); k++ {
		end := r.operands.Suppose(all)
		all = r.And(all, operand(k))
		end()
	}
	return all
}

func (r *Reader) implies(premise Condition, conclusion *syntax.Expr, locals []Term) Condition {
	if premise.Always(false) {
		return machine.Constant(true)
	}
	defer r.operands.Suppose(premise)()
	return r.Or(r.Not(premise), r.operands.Condition(conclusion, locals))
}

// chain reads all its terms, and joins the links by and.
func (r *Reader) chain(e *syntax.Expr, locals []Term) Condition {
	left, all := r.operands.Term(e.Args[0], locals), machine.Constant(true)
	for k, relation := range e.Relations {
		end := r.operands.Suppose(all)
		right := r.operands.Term(e.Args[k+1], locals)
		end()
		left, all = right, r.And(all, r.Compare(left, relation, right))
	}
	return all
}

// Compare returns the machine that compares two terms.
func (r *Reader) Compare(x Term, relation syntax.Relation, y Term) Condition {
	difference := machine.Product(r.Space, x, y, func(e, f *forms.Form) *forms.Form {
		if e.IsConstant() && f.IsConstant() { // which may lie in two fields: only the sign matters
			return r.Constant(number.Int(int64(r.Weigh(e.Gamma).Cmp(r.Weigh(f.Gamma)))))
		}
		return r.Sub(e, f)
	})
	return machine.Choose(r.Space, difference, func(e *forms.Form) Condition {
		switch relation {
		case syntax.GreaterEqual:
			return r.AtLeastZero(e)
		case syntax.Less:
			return r.Not(r.AtLeastZero(e))
		case syntax.LessEqual:
			return r.AtLeastZero(r.Neg(e))
		case syntax.Greater:
			return r.Not(r.AtLeastZero(r.Neg(e)))
		case syntax.Equal:
			return r.IsZero(e)
		}
		return r.Not(r.IsZero(e))
	})
}

func (r *Reader) all(e *syntax.Expr, locals []Term) Condition {
	lo, hi := r.operands.Term(e.Args[0], locals), r.operands.Term(e.Args[1], locals)
	if IsNumber(lo) && IsNumber(hi) {
		count, index := r.indices(lo, hi)
		all := machine.Constant(true)
		for k := 0; k < count && !all.Always(false); k++ {
			locals[e.Slot] = index(k)
			all = r.And(all, r.operands.Condition(e.Body(), locals))
		}
		return all
	}
	r.requireWhole(lo, "the lower bound of all")
	r.requireWhole(hi, "the upper bound of all")
	y, j := r.NewVariable()
	locals[e.Slot] = j
	within := r.Between(lo, j, hi)
	if isFalse(within) {
		return machine.Constant(true)
	}
	defer r.operands.Suppose(within)()
	return r.Not(r.some([]machine.Var{y}, append(r.conjuncts(e.Body(), true, locals), within)))
}

// Between returns the machine of lo ≤ x ≤ hi.
func (r *Reader) Between(lo, x, hi Term) Condition {
	return r.And(r.Compare(lo, syntax.LessEqual, x), r.Compare(x, syntax.LessEqual, hi))
}

// IsInteger returns the machine of x = floor(x).
func (r *Reader) IsInteger(x Term) Condition { return r.Compare(x, syntax.Equal, r.FloorOf(x)) }

func (r *Reader) requireWhole(x Term, what string) {
	condition.Require(r.IsInteger(x).Always(true), "automata.whole", "%s is not always an integer", what)
}

// matches reads "exists u, v: x = u - v and M(u, v)".
func (r *Reader) matches(e *syntax.Expr, locals []Term) Condition {
	x := r.operands.Term(e.Args[0], locals)
	r.requireWhole(x, "the number whose digits are matched")
	var alpha number.Num
	switch e.Name {
	case "zeckendorf":
		alpha = number.Int(5).Sqrt().Add(number.One).Div(number.Int(2))
	case "pell":
		alpha = number.Int(2).Sqrt()
	default:
		alpha = asNumber(r.operands.Term(e.Args[1], locals), "the number of a numeration")
	}
	fraction := alpha.Frac()
	condition.Require(fraction.Equal(r.Slope) || fraction.Equal(number.One.Sub(r.Slope)), "automata.numeration",
		"the digits for %v are not those of the slope %v", alpha, r.Slope)

	u, v := r.NewVar(), r.NewVar()
	difference := machine.Constant(r.Sub(r.Variable(u), r.Variable(v)))
	digits := pattern.Machine(r.Space, e.Pattern, u, v)
	return r.Exists(r.And(r.Compare(x, syntax.Equal, difference), digits), u, v)
}
