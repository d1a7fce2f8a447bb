package kernel

import (
	"slices"
	"strings"
)

// An Expr is a parsed term or condition. Op is one of
//
//	"number" (Value), "local" and "variable" (Name, Slot), "call" and "count" (Def),
//	"+", "*", "and", "or" (any number of Args), "neg", "inv", "not", "^", "implies", "iff",
//	"chain" (Relations between its Args), "floor", "sqrt", "if", "nth", and the folds
//	"sum", "least", "greatest" and "all" (Args lo, hi and body; the index has Name and Slot).
type Expr struct {
	Op, Name  string
	Args      []*Expr
	Relations []string
	Value     Num
	Slot      int
	Def       *Def

	condition bool
	depth     int
	uses      uint64 // a bit for each free local, and usesVariable
	evaluated bool   // Value holds the value of this term, which uses nothing
}

const (
	maxLocals    = 63
	usesVariable = 1 << maxLocals
)

// A Def is a definition, whose arguments are the first locals of its Body.
type Def struct {
	Name          string
	Arity         int
	Body          *Expr
	slots         int
	isPredeclared bool
}

// relations gives the signs of left − right at which each relation holds.
var relations = map[string]signs{
	"<": negative, "=": null, ">": positive, "<=": negative | null, ">=": positive | null, "!=": negative | positive,
}

// builtins gives the argument types of each primitive: t for a term, c for a
// condition, i for a new index and f for a function.
var builtins = map[string]string{
	"floor": "t", "sqrt": "t", "if": "ctt", "nth": "tt", "count": "ft",
	"sum": "ittt", "least": "ittt", "greatest": "ittt", "all": "ittc",
}

var predeclared = map[string]string{
	"ceil":  "(x) = -floor(-x)",
	"round": "(x) = floor(x + 1/2)",
	"frac":  "(x) = x - floor(x)",
	"abs":   "(x) = if(x < 0, -x, x)",
	"min":   "(x, y) = if(x < y, x, y)",
	"max":   "(x, y) = if(x < y, y, x)",
	"mod":   "(x, y) = x - y*floor(x/y)",
}

var keywords = []string{"and", "or", "not", "implies", "iff"}

// A scope holds the names that every expression of a claim can see.
type scope struct {
	variables []string
	defs      map[string]*Def
}

type parser struct {
	*check
	scope
	locals      []string
	slots       int // the most locals at one time
	token, rest string
	depth       int
}

func isDigit(b byte) bool    { return '0' <= b && b <= '9' }
func isLetter(b byte) bool   { return 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z' }
func isNameByte(b byte) bool { return isLetter(b) || isDigit(b) || b == '_' }
func isSpace(r rune) bool    { return r == ' ' || r == '\t' || r == '\n' || r == '\r' }

func (c *check) parser(text string, s scope, locals ...string) *parser {
	p := &parser{check: c, scope: s, locals: locals, slots: len(locals), rest: text}
	p.next()
	return p
}

// next returns the current token and moves on. The token at the end is empty.
func (p *parser) next() string {
	token, text, k := p.token, strings.TrimLeftFunc(p.rest, isSpace), 0
	for k < len(text) && isNameByte(text[k]) {
		k++
	}
	if k == 0 {
		k = pick(len(text) >= 2 && text[1] == '=' && relations[text[:2]] != 0, 2, min(1, len(text)))
	}
	p.token, p.rest = text[:k], text[k:]
	p.expand(2)
	return token
}

func (p *parser) accept(token string) bool {
	if p.token != token {
		return false
	}
	p.next()
	return true
}

func (p *parser) expected(found bool, what string) {
	if !found {
		fail("syntax.grammar", "expected %s, found %s", what, pick(p.token == "", "the end", quote(p.token+p.rest)))
	}
}

func (p *parser) expect(token string) {
	p.expected(p.accept(token), pick(token == "", "the end", token))
}

func (p *parser) name() string {
	p.expected(p.token != "" && isLetter(p.token[0]), "a name")
	return p.next()
}

// fresh reads a new name.
func (p *parser) fresh(local bool) string {
	name := p.short(p.name())
	if slices.Contains(keywords, name) || builtins[name] != "" || predeclared[name] != "" || p.defs[name] != nil ||
		slices.Contains(p.variables, name) || slices.Contains(p.locals, name) || !local && (name == "n" || name == "theta") {
		fail("syntax.fresh", "the name %.40q already has a meaning", name)
	}
	return name
}

func (p *parser) bind(name string) {
	p.locals = append(p.locals, name)
	p.slots = max(p.slots, len(p.locals))
	within(int64(p.slots), maxLocals, "limit.names", "arguments and indices in scope")
}

// node builds an expression. Its arguments have the types listed, the last repeating.
func (p *parser) node(op string, condition bool, types string, args ...*Expr) *Expr {
	e := &Expr{Op: op, Args: args, condition: condition}
	for k, arg := range args {
		if arg.condition != (types[min(k, len(types)-1)] == 'c') {
			fail("syntax.type", "operand %d of %q cannot be a %s", k+1, op, pick(arg.condition, "condition", "term"))
		}
		e.depth, e.uses = max(e.depth, arg.depth+1), e.uses|arg.uses
	}
	p.nest(e.depth)
	return e
}

// deeper parses a part of the text that may nest without end.
func (p *parser) deeper(parse func(*parser) *Expr) *Expr {
	p.depth++
	p.nest(p.depth)
	e := parse(p)
	p.depth--
	return e
}

func (p *parser) expression() *Expr {
	e := p.deeper((*parser).implication)
	if p.accept("iff") {
		return p.node("iff", true, "c", e, p.deeper((*parser).implication))
	}
	return e
}

func (p *parser) implication() *Expr {
	e := p.series("or", "or", "", func(p *parser) *Expr { return p.series("and", "and", "", (*parser).negation) })
	if p.accept("implies") {
		return p.node("implies", true, "c", e, p.deeper((*parser).implication))
	}
	return e
}

// series parses operands joined by op or by its opposite, which applies inverse first.
func (p *parser) series(op, opposite, inverse string, operand func(*parser) *Expr) *Expr {
	first := operand(p)
	if p.token != op && p.token != opposite {
		return first
	}
	args := []*Expr{first}
	for p.token == op || p.token == opposite {
		if p.next() == op {
			args = append(args, operand(p))
		} else {
			args = append(args, p.node(inverse, false, "t", operand(p)))
		}
	}
	return p.node(op, inverse == "", pick(inverse == "", "c", "t"), args...)
}

func (p *parser) negation() *Expr {
	if p.accept("not") {
		return p.node("not", true, "c", p.deeper((*parser).negation))
	}
	first := p.sum()
	if relations[p.token] == 0 {
		return first
	}
	args, between := []*Expr{first}, []string{}
	for relations[p.token] != 0 {
		between = append(between, p.next())
		args = append(args, p.sum())
	}
	e := p.node("chain", true, "t", args...)
	e.Relations = between
	return e
}

func (p *parser) sum() *Expr {
	return p.series("+", "-", "neg", func(p *parser) *Expr { return p.series("*", "/", "inv", (*parser).unary) })
}

func (p *parser) unary() *Expr {
	if p.accept("-") {
		return p.node("neg", false, "t", p.deeper((*parser).unary))
	}
	e := p.atom()
	if p.accept("^") {
		return p.node("^", false, "t", e, p.deeper((*parser).unary))
	}
	return e
}

func (p *parser) atom() *Expr {
	if p.accept("(") {
		e := p.expression()
		p.expect(")")
		return e
	}
	if isNatural(p.token) {
		return &Expr{Op: "number", Value: p.integer(p.next()), evaluated: true}
	}
	p.expected(p.token != "" && isLetter(p.token[0]), "an integer, a name or (")
	name := p.next()
	if slot := slices.Index(p.locals, name); slot >= 0 {
		return &Expr{Op: "local", Name: name, Slot: slot, uses: 1 << slot}
	}
	if slot := slices.Index(p.variables, name); slot >= 0 {
		return &Expr{Op: "variable", Name: name, Slot: slot, uses: usesVariable}
	}
	if builtins[name] != "" {
		return p.builtin(name, builtins[name])
	}
	def, args := p.lookup(name), []*Expr{}
	if p.accept("(") {
		args = p.arguments()
	}
	require(len(args) == def.Arity, "syntax.name", "%.40s takes %d arguments, not %d", name, def.Arity, len(args))
	return p.calling(def, p.node("call", def.Body.condition, "t", args...))
}

func (p *parser) arguments() []*Expr {
	args := []*Expr{p.expression()}
	for p.accept(",") {
		args = append(args, p.expression())
	}
	p.expect(")")
	return args
}

func (p *parser) calling(def *Def, e *Expr) *Expr {
	e.Def, e.Name, e.depth, e.uses = def, def.Name, max(e.depth, def.Body.depth+1), e.uses|def.Body.uses&usesVariable
	p.nest(e.depth)
	return e
}

func (p *parser) lookup(name string) *Def {
	if text := predeclared[name]; text != "" {
		def := p.parser(text, scope{}).definition(name)
		def.isPredeclared = true
		return def
	}
	require(p.defs[name] != nil, "syntax.name", "unknown name %.40q", name)
	return p.defs[name]
}

// sequence reads the name of a term with one argument.
func (p *parser) sequence() *Def {
	def := p.lookup(p.name())
	require(def.Arity == 1 && !def.Body.condition, "syntax.type", "%.40s is not a term with one argument", def.Name)
	return def
}

func (p *parser) builtin(name, types string) *Expr {
	p.expect("(")
	if types[0] == 'i' {
		return p.fold(name, types[1:])
	}
	var def *Def
	if types[0] == 'f' {
		def, types = p.sequence(), types[1:]
		p.expect(",")
	}
	args := p.arguments()
	require(len(args) == len(types) || name == "nth" && len(args) > 2, "syntax.name", "%s has the wrong number of arguments", name)
	if def != nil {
		return p.calling(def, p.node(name, false, types, args...))
	}
	return p.node(name, false, types, args...)
}

// fold parses the rest of name(j, lo, hi, body), where only the body sees j.
func (p *parser) fold(name, types string) *Expr {
	index, slot := p.fresh(true), len(p.locals)
	var args []*Expr
	for k := range 3 {
		if p.expect(","); k == 2 {
			p.bind(index)
		}
		args = append(args, p.expression())
	}
	p.expect(")")
	p.locals = p.locals[:slot]
	e := p.node(name, name == "all", types, args...)
	e.Name, e.Slot, e.uses = index, slot, e.uses&^(1<<slot)
	return e
}

// definition parses what follows the name in a definition.
func (p *parser) definition(name string) *Def {
	if p.accept("(") {
		for p.bind(p.fresh(true)); p.accept(","); {
			p.bind(p.fresh(true))
		}
		p.expect(")")
	}
	p.expect("=")
	return p.body(name)
}

// body parses the rest of the text as a function of the present locals.
func (p *parser) body(name string) *Def {
	e := p.expression()
	p.expect("")
	return &Def{Name: name, Arity: len(p.locals), Body: e, slots: p.slots}
}
