package syntax

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
)

var keywords = []string{"and", "or", "not", "implies", "iff"}

var builtins = map[string]Op{
	"floor": Floor, "sqrt": Sqrt, "if": If, "nth": Nth, "count": Count,
	"sum": Sum, "least": Least, "greatest": Greatest, "all": All,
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

const maxVariables = 500

// A Scope holds the names that every expression of a claim can see. The zero value has none.
type Scope struct {
	Variables []string
	Defs      map[string]*Def
	Sentences bool // whether the language is that of format 2
	Words     bool // whether it also has the definitions of schema/morphic.md
	Recursive bool // whether it also has the grammar of schema/sequences.md; see DefineTogether
}

// Declare adds a variable, and returns its name without the space around it.
func (s *Scope) Declare(c *check.Check, text string) string {
	p := newParser(c, text, *s)
	name := p.freshGlobal()
	p.expectEnd()
	s.Variables = append(s.Variables, name)
	condition.Within(int64(len(s.Variables)), maxVariables, "limit.names", "variables in scope")
	return name
}

// Define adds a definition, which sees the names before it.
func (s *Scope) Define(c *check.Check, text string) *Def {
	p := newParser(c, text, *s)
	return s.add(p.definition(p.freshGlobal()))
}

func (s *Scope) add(def *Def) *Def {
	if s.Defs == nil {
		s.Defs = map[string]*Def{}
	}
	s.Defs[def.Name] = def
	return def
}

// Expression parses a term or a condition in the given arguments.
func (s Scope) Expression(c *check.Check, text string, arguments ...string) *Def {
	return newParser(c, text, s, arguments...).body("")
}

// Formula parses a condition in the given arguments.
func (s Scope) Formula(c *check.Check, text string, arguments ...string) *Def {
	formula := s.Expression(c, text, arguments...)
	condition.Require(formula.Body.Type == Condition, "syntax.type", "the formula is a term, not a condition")
	return formula
}

// Sequence parses the name of a term with one argument.
func (s Scope) Sequence(c *check.Check, text string) *Def {
	p := newParser(c, text, s)
	def := p.sequence()
	p.expectEnd()
	return def
}

func (p *parser) sequence() *Def {
	def := p.lookup(p.name())
	condition.Require(def.Arity == 1 && def.Body.Type == Term, "syntax.type",
		"%.40s is not a term with one argument", def.Name)
	return def
}

func (p *parser) lookup(name string) *Def {
	if text, found := predeclared[name]; found {
		def := newParser(p.c, text, Scope{}).definition(name)
		def.Predeclared = true
		return def
	}
	def := p.scope.Defs[name]
	condition.Require(def != nil, "syntax.name", "unknown name %.40q", name)
	return def
}

// freshLocal reads a new name for an argument or an index.
func (p *parser) freshLocal() string {
	name := p.c.Short(p.name())
	if p.scope.knows(name) || slices.Contains(p.locals, name) {
		condition.Fail("syntax.fresh", "the name %.40q already has a meaning", name)
	}
	return name
}

func (s *Scope) knows(name string) bool {
	_, isBuiltin := builtins[name]
	isReserved := s.Sentences && slices.Contains(reserved, name)
	return isBuiltin || isReserved || predeclared[name] != "" || slices.Contains(keywords, name) ||
		s.Defs[name] != nil || slices.Contains(s.Variables, name)
}

// Relation adds a condition whose meaning is the caller's to give. It returns nil unless the text is a new name.
func (s *Scope) Relation(c *check.Check, name string, arity int) *Def {
	if p := newParser(c, c.Short(name), *s); !p.atName() || p.token != name || s.knows(name) {
		return nil
	}
	return s.add(&Def{Name: name, Arity: arity, Body: &Expr{Op: Arbitrary, Type: Condition, Free: AnyVariable}})
}

// freshGlobal reads a new name for a definition or a variable.
func (p *parser) freshGlobal() string {
	name := p.freshLocal()
	if !p.scope.Sentences {
		condition.Require(name != "n" && name != "theta", "syntax.fresh", "the name %.40q already has a meaning", name)
	}
	return name
}

func (p *parser) bind(name string) {
	p.locals = append(p.locals, name)
	p.slots = max(p.slots, len(p.locals))
	condition.Within(int64(p.slots), MaxLocals, "limit.names", "arguments and indices in scope")
}
