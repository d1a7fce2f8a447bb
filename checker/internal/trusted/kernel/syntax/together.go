package syntax

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/number"
)

// This file is the section "The claim" of schema/sequences.md: definitions that all see each other.

// DefineTogether adds definitions to a Recursive scope, and returns them and their sums in order.
//
// Each has a body that is a Word, an Image or Folded. So no walk through Def.Body goes round in a circle,
// and a rule that does not know these three cannot read a call.
func (s *Scope) DefineTogether(c *check.Check, texts []*string) (defs []*Def, sums []*Expr) {
	var rules []*string
	for _, text := range texts {
		if c.At(text); !atBaseCase(*text) {
			defs, rules = append(defs, s.add(newParser(c, *text, *s).head())), append(rules, text)
		}
	}
	s.findTypes(c, defs, rules)

	for _, text := range texts {
		c.At(text)
		p := newParser(c, *text, *s)
		if atBaseCase(*text) {
			base := p.baseCase()
			s.Defs[base.Value.Name].addBaseCase(c, base)
			sums = append(sums, base.Value.Sums...)
		} else if written := p.declared(); !written.IsWord() {
			def := s.Defs[written.Name]
			def.Written, def.Named = written, append(def.Named, written.Named...)
			sums = append(sums, written.Sums...)
		}
	}
	for k, def := range defs {
		def.Text = rules[k]
		if c.At(def.Text); !def.IsWord() {
			def.unfold(c)
		}
	}
	return defs, sums
}

// findTypes reads each text once without regard to types. A definition then has the type of its body, which
// for a call is that of another definition. Words and images are complete after this, each before the next.
func (s *Scope) findTypes(c *check.Check, defs []*Def, texts []*string) {
	bodies := map[*Def]*Expr{}
	for k, def := range defs {
		c.At(texts[k])
		p := newParser(c, *texts[k], *s)
		p.untyped = true
		if written := p.declared(); written.IsWord() {
			*def = *written
		} else {
			bodies[def], def.Written = written.Body, written
		}
	}
	for _, def := range defs {
		body := bodies[def]
		if body == nil {
			continue
		}
		for calls := 0; calls < len(defs) && body.Op == Call && bodies[body.Def] != nil; calls++ {
			c.Spend(1)
			body = bodies[body.Def]
		}
		def.Body.Type = body.Type // a call that leads round in a circle was read as a term
	}
}

// Uses reports whether a definition names another, or names one that uses it.
func (def *Def) Uses(c *check.Check, other *Def) bool {
	seen := map[*Def]bool{}
	for pending := []*Def{def}; len(pending) > 0 && !seen[other]; pending = pending[1:] {
		c.Spend(int64(6 + len(pending[0].Named)))
		for _, named := range pending[0].Named {
			if !seen[named] {
				seen[named], pending = true, append(pending, named)
			}
		}
	}
	return seen[other]
}

// IsSet reports whether a definition of a Recursive scope is a set.
func (def *Def) IsSet() bool { return def.Written != nil && def.Written.Body.Op == Set }

// isRule reports whether there is a definition, and it is a term with one argument but no word, image or set.
func (def *Def) isRule() bool {
	return def != nil && def.Arity == 1 && def.Body.Type == Term && !def.IsWord() && !def.IsSet()
}

func (def *Def) addBaseCase(c *check.Check, base BaseCase) {
	requireDefinition(def.isRule(), "the base case has no rule")
	requireDefinition(base.Value.Body.Type == Term, "the base case is not a term")
	stated := def.Written.FirstIndex
	requireDefinition(stated == nil || !base.Index.Less(*stated), "the base case is below the first index")
	c.Nest(len(def.Cases))
	c.Spend(int64(len(def.Cases)))
	isRepeated := slices.ContainsFunc(def.Cases, func(other BaseCase) bool { return other.Index.Equal(base.Index) })
	requireDefinition(!isRepeated, "there is another base case at this index")
	def.Cases, def.Named = append(def.Cases, base), append(def.Named, base.Value.Named...)
}

// unfold finds the first index of a definition, if it has one, and D.
func (def *Def) unfold(c *check.Check) {
	d := *def.Written
	def.Unfolded, def.FirstIndex = &d, d.FirstIndex
	if def.IsSet() {
		d.Body, def.Named = nextMember(c, def), append(def.Named, def)
	}
	for _, base := range slices.Backward(def.Cases) {
		d.Body, d.Slots = ifAt(c, base.Index, base.Value.Body, d.Body), max(d.Slots, base.Value.Slots)
	}
	if def.FirstIndex == nil && def.isRule() && (len(def.Cases) > 0 || def.Uses(c, def)) {
		first := number.One
		for _, base := range def.Cases {
			if base.Index.Less(first) {
				first = base.Index
			}
		}
		def.FirstIndex = &first
	}
}

// nextMember turns "a = {k >= b : C}" into "first(k >= if(n = 1, b, a(n - 1) + 1): C)".
func nextMember(c *check.Check, a *Def) *Expr {
	p, set := &parser{c: c}, a.Written.Body
	one := &Expr{Op: Literal, Value: number.One}
	previous := p.applied(Call, a, []*Expr{p.node(Add, argument, p.node(Neg, one))})
	d := p.node(First, ifAt(c, number.One, set.Args[0], p.node(Add, previous, one)), set.Args[1])
	d.Name, d.Slot, d.Relations, d.Free = set.Name, set.Slot, []Relation{GreaterEqual}, d.Free.Without(set.Slot)
	return d
}

// argument is the n of D(n).
var argument = &Expr{Op: Local, Name: "n", Free: 1}

// ifAt returns "if(n = index, x, y)".
func ifAt(c *check.Check, index number.Num, x, y *Expr) *Expr {
	p := &parser{c: c}
	at := &Expr{Op: Literal, Value: index}
	if index.Sign() < 0 {
		at = p.node(Neg, &Expr{Op: Literal, Value: index.Neg()})
	}
	test := p.node(Chain, argument, at)
	test.Relations = []Relation{Equal}
	return p.node(If, test, x, y)
}
