package lang

import "slices"

// Binds reports whether the first argument of e is a name that it binds. Only the last argument sees that name.
func (e *Expr) Binds() bool {
	switch e.Op {
	case Sum, Least, Greatest, All, Iterate, First, Forall, Exists:
		return true
	case Call:
		return e.Def == nil && len(e.Args) == 4 && (IsFold(e.Name) || e.Name == "iterate")
	}
	return false
}

// IsQuantifier reports whether e is a Forall or an Exists.
func (e *Expr) IsQuantifier() bool { return e.Op == Forall || e.Op == Exists }

// Bound returns the name that a binder binds.
func (e *Expr) Bound() *Expr { return e.Args[0] }

// Body returns the argument of a binder that sees its name.
func (e *Expr) Body() *Expr { return e.Args[len(e.Args)-1] }

// Limit returns the bound on the name of a quantifier or a First. The term is nil if there is none.
func (e *Expr) Limit() (Rel, *Expr) {
	if len(e.Rels) == 0 {
		return Eq, nil
	}
	return e.Rels[0], e.Args[1]
}

// Quantify returns a bare Forall, Exists or First over the integers with "name r limit", or over all if limit is nil.
func Quantify(op Op, name string, r Rel, limit, body *Expr) *Expr {
	if limit == nil {
		return &Expr{Op: op, Args: []*Expr{Named(name), body}, Pos: body.Pos}
	}
	return &Expr{Op: op, Args: []*Expr{Named(name), limit, body}, Rels: []Rel{r}, Pos: body.Pos}
}

// Free lists the variables that e uses and does not bind, in order of appearance.
// In a bare tree every name without arguments counts, even that of a constant.
func (e *Expr) Free() []string {
	var free []string
	var visit func(e *Expr, bound []string)
	visit = func(e *Expr, bound []string) {
		isVariable := e.Name != "" && len(e.Args) == 0 && e.Def == nil
		if isVariable && !slices.Contains(bound, e.Name) && !slices.Contains(free, e.Name) {
			free = append(free, e.Name)
		}
		for i, a := range e.Args {
			switch {
			case i == 0 && (e.Binds() || e.Name == "count"):
			case i == len(e.Args)-1 && e.Binds():
				visit(a, append(slices.Clip(bound), e.Bound().Name))
			default:
				visit(a, bound)
			}
		}
	}
	visit(e, nil)
	return free
}

// Map returns a copy of e with each argument replaced by its image.
func (e *Expr) Map(image func(*Expr) *Expr) *Expr {
	next := *e
	next.Args = nil
	for _, a := range e.Args {
		next.Args = append(next.Args, image(a))
	}
	return &next
}
