package form

import (
	"slices"
	"strconv"
	"strings"
)

// Names gives symbols distinct names within nested scopes.
type Names struct {
	Reserved func(string) bool

	of    map[*Symbol]string
	taken map[string]bool
	order []string
}

// Take returns a name like the hint that is not in scope, and brings it into scope.
func (n *Names) Take(hint string) string {
	if n.taken == nil {
		n.taken, n.of = map[string]bool{}, map[*Symbol]string{}
	}
	name := hint
	for i := 1; n.taken[name] || n.Reserved != nil && n.Reserved(name); i++ {
		name = hint + strconv.Itoa(i)
	}
	n.taken[name], n.order = true, append(n.order, name)
	return name
}

// Declare takes a name for x.
func (n *Names) Declare(x *Symbol) string {
	name := n.Take(x.Name)
	n.of[x] = name
	return name
}

// Of returns the name of x.
func (n *Names) Of(x *Symbol) string {
	if name, ok := n.of[x]; ok {
		return name
	}
	return x.Name
}

// Scope opens a scope, and returns the function that closes it.
func (n *Names) Scope() (end func()) {
	start := len(n.order)
	return func() {
		for _, name := range n.order[start:] {
			delete(n.taken, name)
		}
		n.order = n.order[:start]
	}
}

// Printer writes normal forms as text that has the same normal form.
type Printer struct {
	Names *Names
	Short map[*Atom]string // abbreviations
	Most  int              // unless 0, the most atoms that are spelled, for a message

	bound   []string
	spelled int
}

// Poly returns the text of p.
func (w *Printer) Poly(p Poly) string {
	if len(p) == 0 {
		return "0"
	}
	terms := slices.Concat(p.Varying(), p[:len(p)-len(p.Varying())])
	if i := slices.IndexFunc(terms, func(t Term) bool { return t.Coef.Sign() > 0 }); i > 0 {
		terms = slices.Concat(terms[i:i+1], terms[:i], terms[i+1:])
	}
	var b strings.Builder
	for i, t := range terms {
		switch {
		case t.Coef.Sign() < 0 && i == 0:
			b.WriteString("-")
		case t.Coef.Sign() < 0:
			b.WriteString(" - ")
		case i > 0:
			b.WriteString(" + ")
		}
		b.WriteString(w.size(t))
	}
	return b.String()
}

// size returns the text of a term without its sign.
func (w *Printer) size(t Term) string {
	var above []string
	below := ""
	if n := t.Coef.Abs().Num().String(); n != "1" {
		above = append(above, n)
	}
	for rest := t.Mono.Atoms; len(rest) > 0; {
		a := rest[0]
		k := t.Mono.Degree(a)
		rest = rest[k:]
		text, short := w.Short[a]
		if !short && a.Kind == Reciprocal && k == 1 {
			below += "/" + w.operand(a.Args[0])
			continue
		}
		if !short {
			text = w.Atom(a)
		}
		if k > 1 && !short && (a.Kind == Reciprocal || a.Kind == Power) {
			text = "(" + text + ")"
		}
		if k > 1 {
			text += "^" + strconv.Itoa(k)
		}
		above = append(above, text)
	}
	if len(above) == 0 {
		above = []string{"1"}
	}
	if !t.Coef.IsInt() {
		below += "/" + t.Coef.Den().String()
	}
	return strings.Join(above, "*") + below
}

func (w *Printer) operand(p Poly) string {
	if a := p.Atom(); a != nil && a.Kind != Reciprocal && a.Kind != Power {
		return w.Poly(p)
	}
	return "(" + w.Poly(p) + ")"
}

var kindNames = [...]string{Floor: "floor", Sqrt: "sqrt", If: "if", Sum: "sum", Least: "least", Greatest: "greatest",
	Iterate: "iterate"}

// Atom returns the text of a, whether or not it has an abbreviation.
func (w *Printer) Atom(a *Atom) string {
	if w.spelled++; w.Most > 0 && w.spelled > w.Most {
		return "..."
	}
	name := kindNames[a.Kind]
	var args []string
	switch a.Kind {
	case Bound:
		return w.bound[len(w.bound)-1-a.Index]
	case Reciprocal:
		return "1/" + w.operand(a.Args[0])
	case Power:
		return w.operand(a.Args[0]) + "^" + w.operand(a.Args[1])
	case Variable, Apply:
		if name = w.Names.Of(a.Symbol); len(a.Args) == 0 {
			return name
		}
	case If:
		args = append(args, w.Cond(a.Cond))
	}
	for i, p := range a.Args {
		if a.binders(i) > 0 {
			index, end := w.bind(a.Name)
			defer end()
			args = slices.Insert(args, 0, index)
		}
		args = append(args, w.Poly(p))
	}
	return name + "(" + strings.Join(args, ", ") + ")"
}

func (w *Printer) bind(hint string) (name string, end func()) {
	endScope := w.Names.Scope()
	name = w.Names.Take(hint)
	w.bound = append(w.bound, name)
	return name, func() {
		w.bound = w.bound[:len(w.bound)-1]
		endScope()
	}
}

var opSigns = [...]string{" > ", " >= ", " = ", " != ", "", "not ", " and ", " or ", "forall ", "exists "}

// Cond returns the text of c.
func (w *Printer) Cond(c *Cond) string {
	sign := opSigns[c.Op]
	switch {
	case c.Compares():
		left := slices.DeleteFunc(slices.Clone(c.Poly), func(t Term) bool { return t.Coef.Sign() < 0 })
		return w.Poly(left) + sign + w.Poly(left.Sub(c.Poly))
	case c.Op < And:
		return sign + w.Poly(c.Poly)
	case c.Op >= Forall:
		name, end := w.bind(c.Name)
		defer end()
		if !c.Integer {
			sign += "real "
		}
		return sign + name + ": " + w.Cond(c.Parts[0])
	}
	var parts []string
	for _, part := range c.Parts {
		text := w.Cond(part)
		if part.Op > And {
			text = "(" + text + ")"
		}
		parts = append(parts, text)
	}
	return strings.Join(parts, sign)
}

// Lambda returns the text of f, as a fact's bracket holds it.
func (w *Printer) Lambda(f Lambda) string {
	defer w.Names.Scope()()
	var params []string
	for _, x := range f.Params {
		params = append(params, w.Names.Declare(x))
	}
	if f.Cond != nil {
		return strings.Join(params, ", ") + ": " + w.Cond(f.Cond)
	}
	return strings.Join(params, ", ") + ": " + w.Poly(f.Term)
}
