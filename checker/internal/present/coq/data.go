package coq

import (
	"fmt"
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/rules/derivation/normal"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A script is Proofs.v as it grows. Its methods return terms that need no further brackets.
type script struct {
	strings.Builder
	shared map[string]string // the name of each term that has one
}

// share defines a term once, and returns its name. Coq reads a name much faster than a numeral.
func (s *script) share(term string) string {
	if s.shared[term] == "" {
		s.shared[term] = fmt.Sprint("d", len(s.shared))
		fmt.Fprintf(s, "Definition %s := %s.\n", s.shared[term], term)
	}
	return s.shared[term]
}

// longestTerm keeps the nesting of a term within what Coq's stack allows.
const longestTerm = 3000

func (s *script) node(constructor string, args ...string) string {
	term := "(" + constructor + " " + strings.Join(args, " ") + ")"
	if len(term) > longestTerm {
		return s.share(term)
	}
	return term
}

func (s *script) positive(k int) string { return s.share(fmt.Sprintf("%d%%positive", k)) }
func (s *script) natural(k int) string  { return s.share(fmt.Sprintf("%d%%nat", k)) }

func list(items []string) string {
	return "(" + strings.Join(append(slices.Clip(items), "nil"), " :: ") + ")%list"
}

func sortOf(isReal bool) string {
	if isReal {
		return "Real"
	}
	return "Int"
}

// A binder is the Local or the Variable that it gives a value to.
type binder struct {
	op     syntax.Op
	slot   int
	isReal bool
}

// An encoder writes formulas as values of Syntax.expr.
//
// In a proof the variables are free, and a definition may name them. In a claim they are bound, and the body of a
// Call sees only its arguments, so a definition that depends on the variables takes them as further arguments.
type encoder struct {
	*script
	symbols []*syntax.Def
	free    []string // in a proof, the variables by slot
	passed  int      // in a claim, the number of variables
	bodies  map[*syntax.Def]string
	forms   map[*normal.Node]string
}

func (s *script) encoder(g goal) *encoder {
	return &encoder{script: s, symbols: g.symbols, bodies: map[*syntax.Def]string{}, forms: map[*normal.Node]string{}}
}

// claim returns a goal under one forall for each arbitrary integer or real.
func (s *script) claim(g goal) string {
	n := s.encoder(g)
	n.passed = len(g.variables)
	if len(g.leading) > 0 {
		var values []string
		var scope []binder
		for k, quantifier := range g.leading {
			values = append(values, n.of(g.values[k], nil))
			scope = append(scope, binder{syntax.Local, quantifier.Slot, true})
		}
		return s.node("Call", n.arguments(values), n.of(g.body, scope))
	}
	var scope []binder
	for slot, v := range g.variables {
		scope = inside(scope, binder{syntax.Variable, slot, v.Sort == "real"})
	}
	data := n.of(g.body, scope)
	for _, b := range scope {
		data = s.node("Bind", "(Every "+sortOf(b.isReal)+") Nil Nil", data)
	}
	return data
}

// inside adds a binder to a scope, which lists the nearest first.
func inside(scope []binder, b binder) []binder { return append([]binder{b}, scope...) }

var constructors = map[syntax.Op]string{
	syntax.Add: "Op Plus", syntax.Mul: "Op Times", syntax.Neg: "Op Neg", syntax.Inv: "Op Inv",
	syntax.Power: "Op Power", syntax.Floor: "Op Floor", syntax.Sqrt: "Op Sqrt", syntax.If: "Branch",
	syntax.Not: "Op Not", syntax.And: "Op And", syntax.Or: "Op Or", syntax.Implies: "Op Implies", syntax.Iff: "Op Iff",
	syntax.Sum: "Bind Sum", syntax.Least: "Bind Least", syntax.Greatest: "Bind Greatest",
	syntax.Iterate: "Bind Iterate", syntax.Forall: "Every", syntax.Exists: "Exists",
}

var relations = map[syntax.Relation]string{
	syntax.Less: "Op Less", syntax.LessEqual: "Op AtMost", syntax.Greater: "Op Greater",
	syntax.GreaterEqual: "Op AtLeast", syntax.Equal: "Op Equal", syntax.NotEqual: "Op Unequal",
}

// of encodes a term or a condition. It nests as the statement does, so that the two are convertible.
func (n *encoder) of(e *syntax.Expr, scope []binder) string {
	e = spelledOut(e)
	switch constructor := constructors[e.Op]; e.Op {
	case syntax.Literal:
		return n.share("Num " + e.Value.String())
	case syntax.Local, syntax.Variable:
		return n.variable(e.Op, e.Slot, scope)
	case syntax.Call:
		return n.call(e, scope)
	case syntax.Neg, syntax.Inv, syntax.Floor, syntax.Sqrt, syntax.Not:
		return n.node(constructor, n.of(e.Args[0], scope), "Nil")
	case syntax.Add, syntax.Mul:
		data := n.of(e.Args[0], scope)
		for _, arg := range e.Args[1:] {
			data = n.node(constructor, data, n.of(arg, scope))
		}
		return data
	case syntax.And, syntax.Or, syntax.Implies, syntax.Iff:
		last := len(e.Args) - 1
		return n.nest(constructor, n.each(e.Args[:last], scope), n.of(e.Args[last], scope))
	case syntax.Power:
		if k, ok := smallExponent(e); ok {
			return n.node("Op", n.share(fmt.Sprint("Pow ", k)), n.of(e.Args[0], scope), "Nil")
		}
		fallthrough
	case syntax.If:
		return n.node(constructor, n.each(e.Args, scope)...)
	case syntax.Chain:
		if len(e.Relations) > 1 {
			return n.of(connect(syntax.And, links(e)...), scope)
		}
		return n.node(relations[e.Relations[0]], n.each(e.Args, scope)...)
	case syntax.Sum, syntax.Least, syntax.Greatest, syntax.Iterate:
		body := n.of(e.Body(), inside(scope, binder{syntax.Local, e.Slot, e.Op == syntax.Iterate}))
		return n.node(constructor, append(n.each(e.Args[:2], scope), body)...)
	case syntax.Forall, syntax.Exists:
		body := n.of(e.Body(), inside(scope, binder{syntax.Local, e.Slot, e.Real}))
		return n.node("Bind", n.node(constructor, sortOf(e.Real)), "Nil Nil", body)
	}
	outside(e)
	return ""
}

func (n *encoder) each(exprs []*syntax.Expr, scope []binder) (all []string) {
	for _, e := range exprs {
		all = append(all, n.of(e, scope))
	}
	return all
}

// nest joins operands to the right.
func (s *script) nest(constructor string, operands []string, last string) string {
	for _, operand := range slices.Backward(operands) {
		last = s.node(constructor, operand, last)
	}
	return last
}

func (s *script) arguments(args []string) string { return s.nest("Op Arg", args, "Nil") }

func (n *encoder) variable(op syntax.Op, slot int, scope []binder) string {
	i := slices.IndexFunc(scope, func(b binder) bool { return b.op == op && b.slot == slot })
	if i < 0 {
		return n.free[slot]
	}
	return n.share(fmt.Sprintf("Var %s %d", sortOf(scope[i].isReal), i))
}

func (n *encoder) call(e *syntax.Expr, scope []binder) string {
	args := n.each(e.Args, scope)
	if k := slices.Index(n.symbols, e.Def); k >= 0 {
		op := "Fun"
		if e.Type == syntax.Condition {
			op = "Holds"
		}
		return n.node("Op", n.share(fmt.Sprint(op, " ", k)), n.arguments(args), "Nil")
	}
	for slot := range n.passedTo(e.Def) {
		args = append(args, n.variable(syntax.Variable, slot, scope))
	}
	if n.bodies[e.Def] == "" {
		n.bodies[e.Def] = n.share(n.body(e.Def))
	}
	if len(args) == 0 {
		return n.bodies[e.Def]
	}
	return n.node("Call", n.arguments(args), n.bodies[e.Def])
}

func (n *encoder) passedTo(def *syntax.Def) int {
	if def.Body.Free&syntax.AnyVariable == 0 {
		return 0
	}
	return n.passed
}

// body encodes a definition or a bracket, with its arguments as the bound variables.
func (n *encoder) body(def *syntax.Def) string {
	var scope []binder
	for slot := range def.Arity {
		scope = append(scope, binder{syntax.Local, slot, true})
	}
	for slot := range n.passedTo(def) {
		scope = append(scope, binder{syntax.Variable, slot, true})
	}
	return n.of(def.Body, scope)
}
