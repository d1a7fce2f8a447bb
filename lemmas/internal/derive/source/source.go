// Package source takes formulas as people write them to normal forms, with their
// requirements, and spells them again for a certificate.
//
// A name may hide an earlier one here. A certificate forbids that, so spelling
// adds a digit where two would meet.
package source

import (
	"fmt"
	"slices"
	"sync"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/lang"
)

// Scope is a declaration with those before it. Nil has only the built-in names.
type Scope struct {
	Def   *lang.Def
	Outer *Scope
	Macro bool // the name is written as its body, which is a number

	value *form.Poly // of an argument or a bound variable
	depth int
}

// With returns the scope with one more definition, arbitrary name or variable.
func (c *Scope) With(d *lang.Def) *Scope {
	next := &Scope{Def: d, Outer: c}
	if c != nil {
		next.depth = c.depth + 1
	}
	return next
}

// WithNumber returns the scope in which a name stands for n.
func (c *Scope) WithNumber(name string, n int) *Scope {
	next := c.With(&lang.Def{Name: name, Body: lang.Small(n)})
	next.Macro = true
	return next
}

// WithValue returns the scope in which a name has a value. Text in it cannot be spelled.
func (c *Scope) WithValue(name string, value form.Poly) *Scope {
	next := c.With(&lang.Def{Name: name})
	next.value = &value
	return next
}

// Find returns the declaration of a name that is not built in, or nil.
func (c *Scope) Find(name string) *Scope {
	for c != nil && c.Def.Name != name {
		c = c.Outer
	}
	return c
}

// IsArbitrary reports whether the declaration is of a variable or an arbitrary name.
func (c *Scope) IsArbitrary() bool { return c.Def.Sort >= lang.ArbitraryInteger }

// Variable returns the declaration of a variable.
func Variable(name string, real bool) *lang.Def {
	if real {
		return &lang.Def{Name: name, Sort: lang.ArbitraryReal}
	}
	return &lang.Def{Name: name, Sort: lang.ArbitraryInteger}
}

var predeclared = sync.OnceValue(func() (scope *Scope) {
	c, err := lang.Parse("ceil(0) + round(0) + frac(0) + abs(0) + min(0, 0) + max(0, 0) = mod(0, 1)", nil)
	if err != nil {
		panic(err)
	}
	c.Formula.Walk(func(e *lang.Expr) {
		if e.Def != nil {
			scope = scope.With(e.Def)
		}
	})
	return scope
})

// IsTaken reports whether no declaration may have this name.
func IsTaken(name string) bool { return lang.IsBuiltin(name) || lang.IsReserved(name) }

// Text is an expression with what its names mean.
type Text struct {
	Expr  *lang.Expr
	Scope *Scope
}

// Arg returns argument i, which is under no binder of t.
func (t Text) Arg(i int) Text { return Text{t.Expr.Args[i], t.Scope} }

// BodyAt returns the body of a binder, where its name has a value.
func (t Text) BodyAt(value form.Poly) Text {
	return Text{t.Expr.Body(), t.Scope.WithValue(t.Expr.Bound().Name, value)}
}

// Error is a fault in a text. A Reader panics with it.
type Error string

func (e Error) Error() string { return string(e) }

func fail(format string, args ...any) { panic(Error(fmt.Sprintf(format, args...))) }

// Recover is deferred by a caller of a Reader or a Store, and makes an error of their panics.
func Recover(err *error) {
	switch fault := recover().(type) {
	case nil:
	case Error:
		*err = fault
	case form.TooLarge:
		*err = fault
	default:
		panic(fault)
	}
}

// Uses lists the declarations that the texts need, directly or through definitions, earliest first.
func Uses(texts ...Text) []*Scope {
	var used []*Scope
	met := map[*lang.Def]bool{}
	var visit func(t Text)
	visit = func(t Text) {
		if d := t.Scope.Find(t.Expr.Name); d != nil && d.value == nil && !d.Macro && !met[d.Def] {
			if met[d.Def], used = true, append(used, d); !d.IsArbitrary() {
				visit(d.body(make([]form.Poly, len(d.Def.Params))))
			}
		}
		for i := range t.Expr.Args {
			switch binds := t.Expr.Binds(); {
			case binds && i == len(t.Expr.Args)-1:
				visit(t.BodyAt(nil))
			case !binds || i > 0:
				visit(t.Arg(i))
			}
		}
	}
	for _, t := range texts {
		visit(t)
	}
	return definedFirst(used)
}

// definedFirst sorts declarations. One that was made twice, as by two includes, goes by its first place.
func definedFirst(used []*Scope) []*Scope {
	first := func(d *Scope) int {
		depth := d.depth
		for c := d; c != nil; c = c.Outer {
			if c.Def == d.Def {
				depth = c.depth
			}
		}
		return depth
	}
	slices.SortStableFunc(used, func(a, b *Scope) int { return first(a) - first(b) })
	return used
}

func (c *Scope) body(args []form.Poly) Text {
	scope := c.Outer
	for i, name := range c.Def.Params {
		scope = scope.WithValue(name, args[i])
	}
	return Text{c.Def.Body, scope}
}

// Including returns the scope with the declarations of another after its own.
func (c *Scope) Including(other *Scope) *Scope {
	if other == nil {
		return c
	}
	if c = c.Including(other.Outer).With(other.Def); c.depth > maxDepth {
		panic(form.TooLarge("too many declarations are included"))
	}
	return c
}
