package lang

import (
	"slices"
	"strconv"
)

// Used returns the claim without the definitions that its formula does not use.
func (c *Claim) Used() *Claim {
	used := map[*Def]bool{}
	c.Formula.Reach(func(e *Expr) { used[e.Def] = true })
	next := *c
	next.Defs = slices.DeleteFunc(slices.Clone(c.Defs), func(d *Def) bool { return !used[d] })
	return &next
}

// Sentence restates a claim of format 1 without real variables in format 2, for
// all n from one integer to another, which may be nil. It keeps only the definitions
// in use, adds a digit to a name that format 2 reserves, and writes
// count(A, x) >= 1 with a quantifier.
func (c *Claim) Sentence(from, to *Expr) (*Claim, error) {
	c = c.Used()
	r := restatement{claim: c, taken: map[string]bool{"n": true}, renamed: map[string]string{}}
	c.Formula.Reach(func(e *Expr) { r.taken[e.Name] = true })
	for _, d := range c.Defs {
		for _, param := range d.Params {
			r.taken[param] = true
		}
	}
	bare := &Claim{Extended: true, Formula: r.expr(c.Formula)}
	for _, d := range c.Defs {
		next := d.Map(r.expr)
		next.Name, next.Params = r.name(d.Name), nil
		for _, param := range d.Params {
			next.Params = append(next.Params, r.local(param))
		}
		bare.Defs = append(bare.Defs, next)
	}
	if to != nil {
		bare.Formula = Apply(Implies, Compare(Named("n"), Le, to), bare.Formula)
	}
	bare.Formula = Quantify(Forall, "n", Ge, from, bare.Formula)
	return Resolve(bare)
}

type restatement struct {
	claim   *Claim
	taken   map[string]bool
	renamed map[string]string
}

func (r restatement) fresh(stem string) string {
	name := stem
	for i := 1; r.taken[name] || IsReserved(name); i++ {
		name = stem + strconv.Itoa(i)
	}
	r.taken[name] = true
	return name
}

func (r restatement) name(name string) string {
	if !IsReserved(name) {
		return name
	}
	if r.renamed[name] == "" {
		r.renamed[name] = r.fresh(name)
	}
	return r.renamed[name]
}

// local renames an argument or a bound index too if a later definition has its name.
func (r restatement) local(name string) string {
	if r.claim.Def(name) == nil {
		return r.name(name)
	}
	key := "local " + name
	if r.renamed[key] == "" {
		r.renamed[key] = r.fresh(name)
	}
	return r.renamed[key]
}

func (r restatement) expr(e *Expr) *Expr {
	next := e.Map(r.expr)
	if e.Op == Local {
		next.Name = r.local(e.Name)
	} else {
		next.Name = r.name(e.Name)
	}
	if e.Op != Chain || !slices.Equal(e.Rels, []Rel{Ge}) || e.Args[0].Op != Count || e.Args[1].String() != "1" {
		return next
	}
	k, count := r.fresh("k"), next.Args[0]
	return Quantify(Exists, k, Ge, Small(1), Compare(Named(count.Args[0].Name, Named(k)), Eq, count.Args[1]))
}
