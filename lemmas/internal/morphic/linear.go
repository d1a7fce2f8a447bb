package morphic

import (
	"fmt"
	"maps"
	"slices"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// maxNodes limits the size of a claim with its definitions written out.
const maxNodes = 100_000

// A form is a linear term: a constant, a multiple of n, and the weight of the prefix that n stands for.
type form struct {
	constant, slope ring.Number
	weight          weight
}

func (x form) plus(y form) form {
	return form{x.constant.Add(y.constant), x.slope.Add(y.slope), x.weight.plus(y.weight)}
}

func (x form) times(c ring.Number) form {
	return form{x.constant.Mul(c), x.slope.Mul(c), x.weight.times(c)}
}

// total returns the weight of x with its multiple of n, which counts marked letters.
func (x form) total(marked letters) weight { return x.weight.plus(indicator(marked).times(x.slope)) }

// A measure is a term that looks at the word: a set's n-th member, or a sum up to n.
type measure struct {
	text   string
	weight weight
}

// A reader turns terms in one variable into forms, and notes what they say about which word.
type reader struct {
	claim    *lang.Claim
	variable string
	names    map[string]bool // of the variables in scope
	nodes    int

	word     *lang.Def
	set      *lang.Def
	marked   letters // by the set
	sums     bool
	measures []measure
}

// outside declines a claim that is about a morphic word, but is not a bound of this kind.
func outside(format string, args ...any) error {
	return &lang.Error{Fault: lang.Outside, Reason: fmt.Sprintf(format, args...)}
}

func notLinear(e *lang.Expr) error {
	return outside("%s is not linear in n and either the places or the counts of one word's letters", e.Brief())
}

func isWord(d *lang.Def) bool { return d != nil && (d.Sort == lang.Word || d.Sort == lang.Image) }

// isConstant reports whether e has no free variable and uses only ordinary definitions.
func isConstant(e *lang.Expr) bool {
	plain := true
	e.Reach(func(e *lang.Expr) { plain = plain && (e.Def == nil || e.Def.IsPlain()) })
	return plain && len(e.Free()) == 0
}

// value evaluates a constant, which may have been put together from parts of the claim.
func (r *reader) value(e *lang.Expr) (ring.Number, error) {
	e, err := r.claim.Term(e)
	if err != nil {
		return zero, err
	}
	return lang.NewEvaluator(r.claim).Value(e)
}

// expand writes out the calls whose arguments are variables or constants, and puts in the
// given values for variables. A bound variable whose name is in use gets another.
func (r *reader) expand(e *lang.Expr, values map[string]*lang.Expr) (*lang.Expr, error) {
	if r.nodes++; r.nodes > maxNodes {
		return nil, cert.PastLimit("the claim is too long with its definitions written out")
	}
	if x := values[e.Name]; x != nil && e.Op == lang.Local {
		return r.expand(x, nil)
	}
	inner := values
	if e.Binds() {
		name := e.Bound().Name
		for r.names[name] || r.claim.Def(name) != nil {
			name += "_"
		}
		r.names[name], inner = true, map[string]*lang.Expr{}
		defer delete(r.names, name)
		maps.Copy(inner, values)
		inner[e.Bound().Name] = &lang.Expr{Op: lang.Local, Name: name}
	}
	next := *e
	next.Args = make([]*lang.Expr, len(e.Args))
	for i, a := range e.Args {
		scope := values
		if i == 0 || i == len(e.Args)-1 {
			scope = inner
		}
		var err error
		if next.Args[i], err = r.expand(a, scope); err != nil {
			return nil, err
		}
	}
	compound := func(a *lang.Expr) bool { return a.Op != lang.Local && !isConstant(a) }
	if e.Op != lang.Call || e.Def.Builtin || !e.Def.IsPlain() || len(e.Args) != len(e.Def.Params) ||
		isConstant(&next) && !e.IsCondition() || slices.ContainsFunc(next.Args, compound) {
		return &next, nil
	}
	arguments := map[string]*lang.Expr{}
	for i, a := range next.Args {
		if arguments[e.Def.Params[i]] = a; a.Op != lang.Local {
			if _, err := r.value(a); err != nil {
				return nil, err
			}
		}
	}
	return r.expand(e.Def.Body, arguments)
}

func isVariable(e *lang.Expr, name string) bool { return e.Op == lang.Local && e.Name == name }

// linear reads an expanded term.
func (r *reader) linear(e *lang.Expr) (form, error) {
	switch {
	case isConstant(e):
		c, err := r.value(e)
		return form{constant: c}, err
	case isVariable(e, r.variable):
		return form{slope: one}, nil
	case e.Op == lang.Call && e.Def.Sort == lang.Set && isVariable(e.Args[0], r.variable):
		return r.member(e)
	case e.Op == lang.Sum && isConstant(e.Args[1]) && isVariable(e.Args[2], r.variable):
		return r.sum(e)
	case e.Op == lang.Neg:
		x, err := r.linear(e.Args[0])
		return x.times(one.Neg()), err
	case e.Op == lang.Add, e.Op == lang.Sub, e.Op == lang.Mul, e.Op == lang.Div:
		return r.arithmetic(e)
	}
	return form{}, notLinear(e)
}

func (r *reader) arithmetic(e *lang.Expr) (form, error) {
	x, err := r.linear(e.Args[0])
	if err != nil {
		return x, err
	}
	y, err := r.linear(e.Args[1])
	switch {
	case err != nil:
		return y, err
	case e.Op == lang.Add:
		return x.plus(y), nil
	case e.Op == lang.Sub:
		return x.plus(y.times(one.Neg())), nil
	case e.Op == lang.Mul && isConstant(e.Args[0]):
		return y.times(x.constant), nil
	case !isConstant(e.Args[1]):
		return form{}, notLinear(e)
	case e.Op == lang.Mul:
		return x.times(y.constant), nil
	case y.constant.IsZero():
		return form{}, cert.BadInput("%s: division by zero", e.Brief())
	}
	return x.times(y.constant.Inv()), nil
}

// member reads a(n) for a set a.
func (r *reader) member(e *lang.Expr) (form, error) {
	set := e.Def
	if r.sums || r.set != nil && r.set != set || !ring.BigInt(set.From).Equal(one) {
		return form{}, notLinear(e)
	}
	if r.set == nil {
		k := set.Params[0]
		r.names[k] = true
		condition, err := r.expand(set.Body, nil)
		if err != nil {
			return form{}, err
		}
		holds, err := r.byLetter(lang.Named("if", condition, lang.Small(1), lang.Small(0)), k)
		if err != nil {
			return form{}, err
		}
		for a, x := range holds {
			if !x.IsZero() {
				r.marked |= 1 << a
			}
		}
		r.set = set
	}
	return r.note(e, indicator(everyLetter)), nil
}

// sum reads sum(k, 1, n, x).
func (r *reader) sum(e *lang.Expr) (form, error) {
	from, err := r.value(e.Args[1])
	if err != nil {
		return form{}, err
	}
	if r.set != nil || !from.Equal(one) {
		return form{}, notLinear(e)
	}
	r.sums = true
	f, err := r.byLetter(e.Body(), e.Bound().Name)
	return r.note(e, f), err
}

func (r *reader) note(e *lang.Expr, f weight) form {
	same := func(m measure) bool { return slices.EqualFunc(m.weight[:], f[:], ring.Number.Equal) }
	if !slices.ContainsFunc(r.measures, same) {
		r.measures = append(r.measures, measure{e.String(), f})
	}
	return form{weight: f}
}

// byLetter evaluates a letter expression in k at each letter of its word.
func (r *reader) byLetter(e *lang.Expr, k string) (f weight, err error) {
	isLetter := func(e *lang.Expr) bool { return e.Op == lang.Call && isWord(e.Def) && isVariable(e.Args[0], k) }
	e.Walk(func(e *lang.Expr) {
		if r.word == nil && len(e.Args) == 1 && isLetter(e) {
			r.word = e.Def
		}
	})
	if r.word == nil {
		return f, notLinear(e)
	}
	for a := range alphabetOf(r.word).all() {
		var put func(*lang.Expr) *lang.Expr
		put = func(e *lang.Expr) *lang.Expr {
			if e.Def == r.word && len(e.Args) == 1 && isLetter(e) {
				return lang.Small(int(a))
			}
			return e.Map(put)
		}
		x := put(e)
		if !isConstant(x) {
			return f, notLinear(e)
		}
		if f[a], err = r.value(x); err != nil {
			return f, err
		}
	}
	return f, nil
}
