package value

import (
	"crypto/sha256"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A combination is a linear combination of atoms, each named by a hash of its normal
// form. The atom "" is the number 1. A condition is a single atom.
type combination map[string]number.Num

// A normaliser puts formulas into normal form, within a budget of digits.
type normaliser struct {
	defs      map[*syntax.Def]combination
	budget    int
	constants map[string]number.Num // the coefficients that are not integers, by identity
}

const mostDigits, digitBudget = 50_000, 20_000_000

// A normalForm is the name of a formula's normal form, and the constants in it.
type normalForm struct {
	name      string // empty if a constant is undefined, mixes fields or grows too long
	constants map[string]number.Num
}

func normalise(formula *syntax.Def) (form normalForm) {
	defer func() {
		if cause := recover(); cause != nil {
			if _, ok := cause.(*condition.Error); !ok {
				panic(cause)
			}
		}
	}()
	n := normaliser{map[*syntax.Def]combination{}, digitBudget, map[string]number.Num{}}
	return normalForm{fmt.Sprint(formula.Arity, " ", n.name(n.normal(formula.Body))), n.constants}
}

// without lists the constants that another form lacks.
func (f normalForm) without(other normalForm) *Field {
	list := &Field{Shape: check.List}
	for _, key := range slices.Sorted(maps.Keys(f.constants)) {
		if _, shared := other.constants[key]; !shared {
			list.Items = append(list.Items, describe(reflect.ValueOf(new(f.constants[key]))))
		}
	}
	return list
}

func (n *normaliser) weigh(x number.Num) number.Num {
	digits := len(written(x))
	if n.budget -= digits + digits*digits/1000; digits > mostDigits || n.budget < 0 {
		panic(&condition.Error{Class: condition.PastLimit})
	}
	return x
}

func atom(parts ...string) combination {
	sum := sha256.Sum256([]byte(strings.Join(parts, "\x00")))
	return combination{fmt.Sprintf("%x", sum): number.Int(1)}
}

// name is the same text exactly for equal combinations.
func (n *normaliser) name(c combination) string {
	var parts []string
	for _, key := range slices.Sorted(maps.Keys(c)) {
		if key != "" || !c[key].IsZero() {
			identity := identityOf(n.weigh(c[key]))
			if parts = append(parts, key, identity); !c[key].IsInteger() {
				n.constants[identity] = c[key]
			}
		}
	}
	key, _, _ := atom(parts...).single()
	return key
}

// single returns the atom and coefficient of a combination that has one term.
func (c combination) single() (key string, x number.Num, ok bool) {
	for key, x = range c {
	}
	return key, x, len(c) == 1
}

func (c combination) constant() (number.Num, bool) {
	key, x, ok := c.single()
	return x, ok && key == ""
}

// add adds x·c to sum. An atom stays even at the coefficient 0, as it may be undefined.
func (n *normaliser) add(sum combination, x number.Num, c combination) combination {
	for key, y := range c {
		sum[key] = n.weigh(sum[key].Add(x.Mul(y)))
	}
	if x, ok := sum[""]; ok && x.IsZero() && len(sum) > 1 {
		delete(sum, "")
	}
	return sum
}

func (n *normaliser) normal(e *syntax.Expr) combination {
	var args []combination
	constant := true
	for _, arg := range e.Args {
		args = append(args, n.normal(arg))
		_, ok := args[len(args)-1].constant()
		constant = constant && ok
	}
	head := []string{e.Op.String(), fmt.Sprint(e.Slot, e.Real), e.Pattern}
	switch e.Op {
	case syntax.Literal:
		return combination{"": e.Value}
	case syntax.Neg:
		return n.add(combination{}, number.Int(-1), args[0])
	case syntax.Add:
		sum := combination{}
		for _, arg := range args {
			n.add(sum, number.Int(1), arg)
		}
		return sum
	case syntax.Mul:
		return n.product(args)
	case syntax.Inv, syntax.Power, syntax.Sqrt, syntax.Floor:
		if constant {
			if x, ok := eval.Constant(e); ok {
				return combination{"": n.weigh(x)}
			}
			panic(&condition.Error{Class: condition.Invalid})
		}
	case syntax.Arbitrary, syntax.Matches:
		head = append(head, e.Name)
	case syntax.Call, syntax.Count, syntax.Image:
		if n.defs[e.Def] == nil {
			n.defs[e.Def] = n.normal(e.Def.Body)
		}
		if _, ok := n.defs[e.Def].constant(); ok && e.Def.Arity == 0 {
			return n.defs[e.Def]
		}
		head = append(head, n.name(n.defs[e.Def]), fmt.Sprint(e.Def.Rules, e.Def.Seed))
	case syntax.Chain:
		return n.chain(list.Map(e.Relations, syntax.Relation.String), args)
	}
	for _, arg := range args {
		head = append(head, n.name(arg))
	}
	return atom(head...)
}

func (n *normaliser) product(factors []combination) combination {
	scale := number.Int(1)
	var rest []combination
	for _, factor := range factors {
		key, x, ok := factor.single()
		if ok {
			scale, factor = n.weigh(scale.Mul(x)), combination{key: number.Int(1)}
		}
		if !ok || key != "" {
			rest = append(rest, factor)
		}
	}
	switch len(rest) {
	case 0:
		return combination{"": scale}
	case 1:
		return n.add(combination{}, scale, rest[0])
	}
	names := []string{"*"}
	for _, factor := range rest {
		names = append(names, n.name(factor))
	}
	slices.Sort(names)
	return n.add(combination{}, scale, atom(names...))
}

// chain makes a < b the same as b > a. A longer chain keeps its order, in which it is evaluated.
func (n *normaliser) chain(relations []string, terms []combination) combination {
	var names []string
	for _, term := range terms {
		names = append(names, n.name(term))
	}
	if len(terms) == 2 && names[0] > names[1] {
		slices.Reverse(names)
		relations = []string{strings.NewReplacer("<", ">", ">", "<").Replace(relations[0])}
	}
	return atom(slices.Concat([]string{"chain"}, relations, names)...)
}
