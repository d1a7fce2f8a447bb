package source

import (
	"math/big"

	"beattycert/lemmas/internal/derive/form"
	"beattycert/lemmas/internal/derive/ratio"
	"beattycert/lemmas/internal/lang"
)

// Reader finds normal forms. Two readers give different symbols to one declaration.
type Reader struct {
	Store *form.Store
	Words map[*form.Atom]string // how each atom was first written, for messages

	symbols    map[*lang.Def]*form.Symbol
	conditions map[*lang.Def]bool // of the definitions that have been expanded
	expanded   int                // how many definitions are being expanded
	depth      int
	binders    int // that surround what is being read
}

const (
	maxDepth   = 10_000
	maxBinders = 63 // as in certcheck, where no flag raises it
)

// NewReader returns a reader that has met no name.
func NewReader(s *form.Store) *Reader {
	return &Reader{Store: s, symbols: map[*lang.Def]*form.Symbol{}, Words: map[*form.Atom]string{},
		conditions: map[*lang.Def]bool{}}
}

// Symbol returns the symbol of a declaration.
func (r *Reader) Symbol(d *lang.Def) *form.Symbol {
	if r.symbols[d] == nil {
		r.symbols[d] = r.Store.Symbol(form.Symbol{Name: d.Name, Arity: len(d.Params),
			Integer: d.Sort == lang.ArbitraryInteger, Condition: d.Sort == lang.ArbitraryCondition})
	}
	return r.symbols[d]
}

// Term returns the normal form of a term.
func (r *Reader) Term(t Text) form.Poly {
	p, c := r.Read(t)
	if c != nil {
		fail("%s is a condition, where a number is needed", t.Expr.Brief())
	}
	return p
}

// Cond returns the normal form of a condition.
func (r *Reader) Cond(t Text) *form.Cond {
	_, c := r.Read(t)
	if c == nil {
		fail("%s is a number, where a condition such as x = y is needed", t.Expr.Brief())
	}
	return c
}

// Read returns the normal form of a term, or else of a condition.
func (r *Reader) Read(t Text) (form.Poly, *form.Cond) {
	s, e := r.Store, t.Expr
	s.Spend(4)
	if r.depth++; r.depth > maxDepth {
		panic(form.TooLarge("a formula is nested too deep"))
	}
	defer func() { r.depth-- }()
	if e.Name != "" {
		p, c := r.call(t)
		if a := p.Atom(); a != nil && len(a.Args) > 0 && r.expanded == 0 && !isPrimitive(e.Name) && r.Words[a] == "" {
			r.Words[a] = e.String()
		}
		return p, c
	}
	term := func(i int) form.Poly { return r.Term(t.Arg(i)) }
	cond := func(i int) *form.Cond { return r.Cond(t.Arg(i)) }
	switch e.Op {
	case lang.Int:
		return form.Const(ratio.Big(new(big.Rat).SetInt(e.Int))), nil
	case lang.Neg:
		return term(0).Neg(), nil
	case lang.Add:
		return term(0).Add(term(1)), nil
	case lang.Sub:
		return term(0).Sub(term(1)), nil
	case lang.Mul:
		return s.Mul(term(0), term(1)), nil
	case lang.Div:
		return s.Mul(term(0), s.Op(form.Reciprocal, term(1))), nil
	case lang.Pow:
		return s.Op(form.Power, term(0), term(1)), nil
	case lang.Chain:
		var links []*form.Cond
		left := term(0)
		for i, rel := range e.Rels {
			right := term(i + 1)
			links, left = append(links, r.compare(left, rel, right)), right
		}
		return nil, s.Join(form.And, links...)
	case lang.Not:
		return nil, s.Not(cond(0))
	case lang.And:
		return nil, s.Join(form.And, cond(0), cond(1))
	case lang.Or:
		return nil, s.Join(form.Or, cond(0), cond(1))
	case lang.Implies:
		return nil, s.Implies(cond(0), cond(1))
	case lang.Iff:
		a, b := cond(0), cond(1)
		return nil, s.Join(form.And, s.Implies(a, b), s.Implies(b, a))
	case lang.Forall:
		return nil, r.quantifier(t, form.Forall, s.Implies)
	case lang.Exists:
		return nil, r.quantifier(t, form.Exists, func(a, b *form.Cond) *form.Cond { return s.Join(form.And, a, b) })
	}
	fail("a derivation cannot speak of %s", e.Brief())
	return nil, nil
}

func (r *Reader) compare(x form.Poly, rel lang.Rel, y form.Poly) *form.Cond {
	if rel == lang.Lt || rel == lang.Le {
		x, y = y, x
	}
	ops := [...]form.Op{lang.Eq: form.Zero, lang.Ne: form.Nonzero, lang.Lt: form.Positive, lang.Gt: form.Positive,
		lang.Le: form.Nonnegative, lang.Ge: form.Nonnegative}
	return r.Store.Is(ops[rel], x.Sub(y))
}

// bind returns a new variable for the name of a binder, and the body at that variable.
func (r *Reader) bind(t Text) (*form.Symbol, Text) {
	name := t.Expr.Bound()
	if name.Name == "" || len(name.Args) > 0 || IsTaken(name.Name) {
		fail("%s cannot be the name of a bound variable", name.Brief())
	}
	x := r.Store.Symbol(form.Symbol{Name: name.Name, Integer: !t.Expr.Real && t.Expr.Name != "iterate"})
	return x, t.BodyAt(r.Store.Var(x))
}

// enter counts a binder, until its result is called.
func (r *Reader) enter() (leave func()) {
	if r.binders++; r.binders > maxBinders {
		panic(form.TooLarge("too many bound variables are in scope"))
	}
	return func() { r.binders-- }
}

// Limit returns the condition that x meets the bound of a quantifier, or nil if it has none.
func (r *Reader) Limit(t Text, x form.Poly) *form.Cond {
	if t.Expr.Name == "all" {
		return r.within(t, x)
	}
	if rel, limit := t.Expr.Limit(); limit != nil {
		return r.compare(x, rel, r.Term(t.Arg(1)))
	}
	return nil
}

func (r *Reader) within(fold Text, j form.Poly) *form.Cond {
	s := r.Store
	return s.Join(form.And, s.AtMost(r.Term(fold.Arg(1)), j), s.AtMost(j, r.Term(fold.Arg(2))))
}

func (r *Reader) quantifier(t Text, op form.Op, join func(limit, body *form.Cond) *form.Cond) *form.Cond {
	defer r.enter()()
	x, body := r.bind(t)
	limit, c := r.Limit(t, r.Store.Var(x)), r.Cond(body)
	if limit != nil {
		c = join(limit, c)
	}
	return r.Store.Quantify(op, x, c)
}

var arities = map[string]int{
	"floor": 1, "sqrt": 1, "if": 3, "sum": 4, "least": 4, "greatest": 4, "iterate": 4, "all": 4,
}

func isPrimitive(name string) bool { return arities[name] > 0 || name == "nth" }

func expectArgs(e *lang.Expr, n int) {
	if len(e.Args) != n {
		fail("%s takes %d argument(s), not %d", e.Name, n, len(e.Args))
	}
}

func (r *Reader) call(t Text) (form.Poly, *form.Cond) {
	s, e := r.Store, t.Expr
	if n := arities[e.Name]; n > 0 {
		expectArgs(e, n)
	}
	switch e.Name {
	case "floor":
		return s.Op(form.Floor, r.Term(t.Arg(0))), nil
	case "sqrt":
		return s.Op(form.Sqrt, r.Term(t.Arg(0))), nil
	case "if":
		return s.If(r.Cond(t.Arg(0)), r.Term(t.Arg(1)), r.Term(t.Arg(2))), nil
	case "nth":
		value := r.Term(Text{spellNth(e), t.Scope})
		r.Term(t.Arg(0))
		return value, nil
	case "all":
		return nil, r.quantifier(t, form.Forall, s.Implies)
	case "sum", "least", "greatest", "iterate":
		kinds := map[string]form.Kind{"sum": form.Sum, "least": form.Least, "greatest": form.Greatest,
			"iterate": form.Iterate}
		defer r.enter()()
		x, body := r.bind(t)
		return s.Fold(kinds[e.Name], x, r.Term(t.Arg(1)), r.Term(t.Arg(2)), r.Term(body)), nil
	}
	d, args := r.lookUp(t)
	switch {
	case d.value != nil:
		return *d.value, nil
	case !d.IsArbitrary():
		r.expanded++
		defer func() { r.expanded-- }()
		p, c := r.Read(d.body(args))
		r.conditions[d.Def] = c != nil
		return p, c
	case d.Def.Sort <= lang.ArbitraryReal:
		return s.Var(r.Symbol(d.Def)), nil
	}
	p := s.Make(form.Atom{Kind: form.Apply, Symbol: r.Symbol(d.Def), Args: args})
	if d.Def.Sort == lang.ArbitraryCondition {
		return nil, s.Is(form.Holds, p)
	}
	return p, nil
}

// spellNth returns an nth in ifs.
func spellNth(e *lang.Expr) *lang.Expr {
	if len(e.Args) < 2 {
		expectArgs(e, 2)
	}
	value := e.Args[len(e.Args)-1]
	for i := len(e.Args) - 2; i >= 1; i-- {
		value = lang.Named("if", lang.Compare(e.Args[0], lang.Eq, lang.Small(i)), e.Args[i], value)
	}
	return value
}

func (r *Reader) lookUp(t Text) (d *Scope, args []form.Poly) {
	name := t.Expr.Name
	if d = t.Scope.Find(name); d == nil {
		d = predeclared().Find(name)
	}
	switch {
	case d == nil && IsTaken(name):
		fail("a derivation cannot speak of %s", name)
	case d == nil:
		fail("unknown name %s", name)
	}
	expectArgs(t.Expr, len(d.Def.Params))
	for i := range t.Expr.Args {
		args = append(args, r.Term(t.Arg(i)))
	}
	return d, args
}

// Unfold returns the body of the definition that t calls, again and again, or else t.
func (r *Reader) Unfold(t Text) Text {
	for {
		if d := t.Scope.Find(t.Expr.Name); d == nil || d.value != nil || d.IsArbitrary() {
			return t
		}
		d, args := r.lookUp(t)
		t = d.body(args)
	}
}

// Leading lists the names that the foralls of a formula bind, through its implications.
func (r *Reader) Leading(t Text) (names []string) {
	for {
		switch t = r.Unfold(t); {
		case t.Expr.Op == lang.Forall || t.Expr.Name == "all":
			x, body := r.bind(t)
			names, t = append(names, x.Name), body
		case t.Expr.Op == lang.Implies || t.Expr.Op == lang.Or:
			t = t.Arg(1)
		default:
			return names
		}
	}
}

// Lambda reads the bracket [params: t].
func (r *Reader) Lambda(params []string, t Text) (f form.Lambda) {
	for _, name := range params {
		x := r.Store.Parameter(name)
		f.Params, t.Scope = append(f.Params, x), t.Scope.WithValue(name, r.Store.Var(x))
	}
	f.Term, f.Cond = r.Read(t)
	return f
}

// Check reads the body of a definition, to find its faults.
func (r *Reader) Check(d *Scope) {
	var args []form.Poly
	for _, name := range d.Def.Params {
		args = append(args, r.Store.Var(r.Store.Parameter(name)))
	}
	r.Read(d.body(args))
}
