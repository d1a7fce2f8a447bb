package source

import (
	"strings"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/lang"
)

// NewNames returns an empty scope of names for terms.
func NewNames() *form.Names { return &form.Names{Reserved: IsTaken} }

// Spell returns the text for a certificate, in which the declarations that it uses have their names.
func (r *Reader) Spell(t Text, names *form.Names) string { return r.rename(t, names).String() }

// SpellArbitrary returns the text of an arbitrary name that has been declared.
func (r *Reader) SpellArbitrary(d *Scope, names *form.Names) string {
	spelled := lang.Def{Name: names.Of(r.Symbol(d.Def)), Sort: d.Def.Sort}
	defer names.Scope()()
	for _, name := range d.Def.Params {
		spelled.Params = append(spelled.Params, names.Take(name))
	}
	return spelled.String()
}

// SpellDef declares a definition that has been read, and returns its text.
func (r *Reader) SpellDef(d *Scope, names *form.Names) string {
	spelled := lang.Def{Name: names.Declare(r.Symbol(d.Def))}
	defer names.Scope()()
	scope := d.Outer
	for _, name := range d.Def.Params {
		scope = scope.With(Variable(name, true))
		spelled.Params = append(spelled.Params, names.Declare(r.Symbol(scope.Def)))
	}
	spelled.Body = r.rename(Text{d.Def.Body, scope}, names)
	if r.conditions[d.Def] {
		return strings.Replace(spelled.String(), " = ", " := ", 1)
	}
	return spelled.String()
}

func (r *Reader) rename(t Text, names *form.Names) *lang.Expr {
	e := t.Expr
	next := *e
	next.Args = make([]*lang.Expr, len(e.Args))
	if d := t.Scope.Find(e.Name); d != nil && d.Macro {
		return d.Def.Body
	} else if d != nil {
		next.Name = names.Of(r.Symbol(d.Def))
	}
	for i := range e.Args {
		switch {
		case e.Binds() && i == len(e.Args)-1:
			defer names.Scope()()
			x := Variable(e.Bound().Name, true)
			next.Args[0] = lang.Named(names.Declare(r.Symbol(x)))
			next.Args[i] = r.rename(Text{e.Body(), t.Scope.With(x)}, names)
		case !e.Binds() || i > 0:
			next.Args[i] = r.rename(t.Arg(i), names)
		}
	}
	return &next
}
