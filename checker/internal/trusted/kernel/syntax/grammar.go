package syntax

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// This file has a method for each production of the grammar, in the same order.

// A signature gives the types of an operator's result and operands. The last operand's type repeats.
type signature struct {
	result   Type
	operands []Type
}

var (
	arithmetic = signature{Term, []Type{Term}}
	connective = signature{Condition, []Type{Condition}}
)

func (op Op) signature() signature {
	switch op {
	case Not, And, Or, Implies, Iff, Forall, Exists:
		return connective
	case Chain, Matches:
		return signature{Condition, []Type{Term}}
	case If:
		return signature{Term, []Type{Condition, Term}}
	case Set, First:
		return signature{Term, []Type{Term, Condition}}
	case All:
		return signature{Condition, []Type{Term, Term, Condition}}
	}
	return arithmetic
}

// node builds an expression from operands of the right types.
func (p *parser) node(op Op, args ...*Expr) *Expr {
	s := op.signature()
	e := &Expr{Op: op, Type: s.result, Args: args}
	for k, arg := range args {
		if arg.Type != s.operands[min(k, len(s.operands)-1)] && !p.untyped {
			condition.Fail("syntax.type", "operand %d of %q cannot be a %s", k+1, op, arg.Type)
		}
		e.Depth = max(e.Depth, arg.Depth+1)
		e.Free |= arg.Free
	}
	p.c.Nest(e.Depth)
	return e
}

// applied builds a Call or a Count of a definition.
func (p *parser) applied(op Op, def *Def, args []*Expr) *Expr {
	e := p.node(op, args...)
	e.Type, e.Def, e.Name = def.Body.Type, def, def.Name
	e.Depth = max(e.Depth, def.Body.Depth+1)
	e.Free |= def.Body.Free & AnyVariable
	if p.scope.Recursive {
		p.named = append(p.named, def)
	}
	p.c.Nest(e.Depth)
	return e
}

// deeper parses a part of the text that may nest without end.
func (p *parser) deeper(production func() *Expr) *Expr {
	p.depth++
	p.c.Nest(p.depth)
	e := production()
	p.depth--
	return e
}

func (p *parser) expression() *Expr {
	e := p.deeper(p.implication)
	if p.accept("iff") {
		return p.node(Iff, e, p.deeper(p.implication))
	}
	return e
}

func (p *parser) implication() *Expr {
	e := p.disjunction()
	if p.accept("implies") {
		return p.node(Implies, e, p.deeper(p.implication))
	}
	return e
}

func (p *parser) disjunction() *Expr { return p.joined(Or, p.conjunction) }
func (p *parser) conjunction() *Expr { return p.joined(And, p.negation) }

// joined parses one operand, or several with op between them.
func (p *parser) joined(op Op, operand func() *Expr) *Expr {
	first := operand()
	if p.token != op.String() {
		return first
	}
	args := []*Expr{first}
	for p.accept(op.String()) {
		args = append(args, operand())
	}
	return p.node(op, args...)
}

func (p *parser) negation() *Expr {
	if p.accept("not") {
		return p.node(Not, p.deeper(p.negation))
	}
	if p.scope.Sentences {
		switch p.token {
		case "forall", "exists":
			return p.quantified()
		case "zeckendorf", "pell", "ostrowski":
			return p.matches()
		}
	}
	return p.chain()
}

func (p *parser) chain() *Expr {
	first := p.sum()
	if relationOf(p.token) == 0 {
		return first
	}
	args := []*Expr{first}
	var relations []Relation
	for relationOf(p.token) != 0 {
		relations = append(relations, relationOf(p.next()))
		args = append(args, p.sum())
	}
	e := p.node(Chain, args...)
	e.Relations = relations
	return e
}

func (p *parser) sum() *Expr     { return p.series(Add, "-", Neg, p.product) }
func (p *parser) product() *Expr { return p.series(Mul, "/", Inv, p.unary) }

// series parses operands joined by op or by its opposite, which applies inverse to the operand after it.
func (p *parser) series(op Op, opposite string, inverse Op, operand func() *Expr) *Expr {
	first := operand()
	if p.token != op.String() && p.token != opposite {
		return first
	}
	args := []*Expr{first}
	for {
		switch {
		case p.accept(op.String()):
			args = append(args, operand())
		case p.accept(opposite):
			args = append(args, p.node(inverse, operand()))
		default:
			return p.node(op, args...)
		}
	}
}

func (p *parser) unary() *Expr {
	if p.accept("-") {
		return p.node(Neg, p.deeper(p.unary))
	}
	e := p.atom()
	if p.accept("^") {
		return p.node(Power, e, p.deeper(p.unary))
	}
	return e
}

func (p *parser) atom() *Expr {
	if p.accept("(") {
		e := p.expression()
		p.expect(")")
		return e
	}
	if check.IsNatural(p.token) {
		return &Expr{Op: Literal, Value: p.c.Integer(p.next())}
	}
	p.expected(p.atName(), "an integer, a name or (")
	name := p.next()
	if slot := slices.Index(p.locals, name); slot >= 0 {
		return &Expr{Op: Local, Name: name, Slot: slot, Free: 1 << slot}
	}
	if slot := slices.Index(p.scope.Variables, name); slot >= 0 {
		return &Expr{Op: Variable, Name: name, Slot: slot, Free: AnyVariable}
	}
	if op, found := builtins[name]; found {
		return p.builtin(op)
	}
	if p.scope.Sentences && name == "iterate" {
		return p.builtin(Iterate)
	}
	if p.scope.Recursive && name == "first" {
		return p.first()
	}
	return p.call(p.lookup(name))
}

func (p *parser) call(def *Def) *Expr {
	var args []*Expr
	if p.accept("(") {
		args = p.arguments()
	}
	condition.Require(len(args) == def.Arity, "syntax.name",
		"%.40s takes %d arguments, not %d", def.Name, def.Arity, len(args))
	return p.applied(Call, def, args)
}

// arguments parses what follows an opening parenthesis.
func (p *parser) arguments() []*Expr {
	args := []*Expr{p.expression()}
	for p.accept(",") {
		args = append(args, p.expression())
	}
	p.expect(")")
	return args
}

// builtin parses what follows the name of a primitive.
func (p *parser) builtin(op Op) *Expr {
	p.expect("(")
	switch op {
	case Sum, Least, Greatest, All, Iterate:
		return p.fold(op)
	case Count:
		def := p.sequence()
		p.expect(",")
		return p.applied(Count, def, p.operands(op))
	}
	return p.node(op, p.operands(op)...)
}

// operands parses as many arguments as a primitive takes.
func (p *parser) operands(op Op) []*Expr {
	args := p.arguments()
	fitting := len(args) == 1
	switch op {
	case If:
		fitting = len(args) == 3
	case Nth:
		fitting = len(args) >= 2
	}
	condition.Require(fitting, "syntax.name", "%s has the wrong number of arguments", op)
	return args
}

// fold parses "j, lo, hi, body)", where only the body sees j.
func (p *parser) fold(op Op) *Expr {
	index, slot, sumsBefore := p.freshLocal(), len(p.locals), len(p.sums)
	p.expect(",")
	lo := p.expression()
	p.expect(",")
	hi := p.expression()
	p.expect(",")
	p.bind(index)
	body := p.expression()
	p.expect(")")
	p.locals = p.locals[:slot]

	e := p.node(op, lo, hi, body)
	e.Name, e.Slot, e.Free = index, slot, e.Free.Without(slot)
	if p.scope.Recursive && op == Sum {
		p.sums = slices.Insert(p.sums, sumsBefore, e)
	}
	return e
}

// definition parses what follows the name in a definition.
func (p *parser) definition(name string) *Def {
	p.parameters()
	p.equals()
	if p.atWordOrSet() {
		return p.wordOrSet(name)
	}
	return p.body(name)
}

func (p *parser) equals() {
	if !p.scope.Sentences || !p.accept(":=") {
		p.expect("=")
	}
}

// parameters binds the names in brackets, if there are any.
func (p *parser) parameters() {
	if p.accept("(") {
		p.bindNames()
		p.expect(")")
	}
}

// bindNames binds one or more new names, with commas between them.
func (p *parser) bindNames() {
	p.bind(p.freshLocal())
	for p.accept(",") {
		p.bind(p.freshLocal())
	}
}

// body parses the rest of the text as a function of the present locals.
func (p *parser) body(name string) *Def {
	return p.finish(name, len(p.locals), p.expression())
}

// finish makes a definition of a text that has been read to its end.
func (p *parser) finish(name string, arity int, body *Expr) *Def {
	p.expectEnd()
	return &Def{Name: name, Arity: arity, Body: body, Slots: p.slots, Named: p.named, Sums: p.sums}
}
