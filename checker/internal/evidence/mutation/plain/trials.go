package plain

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// This file tries a theorem at values that meet its hypotheses. The formula is cut into parts, each with its
// variables, its hypotheses and one conclusion. A trial draws the variables as the hypotheses come to need them.

// A Part is what the trials of one conclusion found.
type Part struct {
	Hypotheses string
	Optional   bool   // it is one direction of an `iff`, whose premise need not be possible
	Met        int    // trials that met the hypotheses, exactly or by given values that no search contradicts
	Held       int    // those in which the conclusion held, as far as it was searched
	Example    string // the values of the first that met them
}

// Try evaluates each part of a sentence's claim at sampled values, within a budget of steps for each. Each given
// definition, such as "r = 3" or "f(x) = 2*x", fixes a name or offers a value to the inner quantifiers of that name.
// A hypothesis that rests on a search counts as met only if all its names are given. The error wraps ErrFalse
// if the hypotheses were met and the conclusion is false or undefined, with no guess.
func Try(claim *Tree, given []string, budget int) (parts []Part, err error) {
	err = attempt(func() {
		s := newSampler(claim, given)
		for _, p := range s.parts(claim) {
			parts = append(parts, s.try(p, budget))
		}
	})
	return parts, err
}

// A part says that the conclusion holds at all values of the variables that meet the hypotheses.
type part struct {
	isReal     map[string]bool // by variable
	hypotheses []*expr
	conclusion *expr
	optional   bool
}

func (p part) assuming(e *expr) part {
	if e.op == "and" {
		return p.assuming(e.args[0]).assuming(e.args[1])
	}
	p.hypotheses = append(slices.Clip(p.hypotheses), e)
	return p
}

func (p part) with(name string, isReal bool) part {
	sorts := map[string]bool{name: isReal}
	for other, sort := range p.isReal {
		sorts[other] = sort
	}
	p.isReal = sorts
	return p
}

// cut returns the parts of the conclusion e.
func (p part) cut(e *expr) []part {
	p.conclusion = e
	switch e.op {
	case "forall":
		q := quantifierOf(e)
		if p = p.with(q.name, q.isReal); q.limit != nil {
			p = p.assuming(&expr{op: q.relation, args: []*expr{{op: q.name}, q.limit}})
		}
		return p.cut(q.body)
	case "implies":
		return p.assuming(e.args[0]).cut(e.args[1])
	case "and":
		return slices.Concat(p.cut(e.args[0]), p.cut(e.args[1]))
	case "iff":
		side := p
		side.optional = true
		left, right := e.args[0], e.args[1]
		return slices.Concat([]part{p}, side.assuming(left).cut(right), side.assuming(right).cut(left))
	}
	return []part{p}
}

// A sampler is the state of one call of Try.
type sampler struct {
	*formula
	random    *rand.Rand
	arbitrary part
	given     map[string]*expr
	order     []string // of the given names
	size      int      // bounds the offsets of integers

	probing bool // only the trace matters
	names   map[*expr][]string
	known   map[memoKey]*memo
}

// An arbitrary function or condition is one of these, applied to a sum X of its arguments.
var meanings = map[string][]string{
	"function":  {"X", "2*X - 1", "floor(X/2)", "1", "1/2 - X", "mod(floor(X)^2, 7)/2 - 1", "max(X, 0)", "frac(X/3)"},
	"condition": {"0 = 0", "0 = 1", "X < 2", "X >= 2", "mod(X, 3) < 2", "mod(X, 2) = 0", "X != 1", "X = 3"},
}

const meaningSuffix = "_meaning" // of the variable that chooses among them

func newSampler(claim *Tree, given []string) *sampler {
	j := &judge{sentences: true}
	s := &sampler{
		formula: j.readFormula(claim), random: rand.New(rand.NewPCG(1, 2)),
		given: map[string]*expr{}, names: map[*expr][]string{}, known: map[memoKey]*memo{},
	}
	for _, text := range given {
		left, right, _ := strings.Cut(text, "=")
		head, body := parse(left), (&parser{right, true}).whole()
		if len(head.args) > 0 {
			s.defs[head.op] = definition{head, body}
		} else {
			s.given[head.op], s.order = body, append(s.order, head.op)
		}
	}
	for _, declaration := range claim.list("arbitrary") {
		sort, rest, _ := strings.Cut(declaration.Text, " ")
		switch head := parse(rest); {
		case meanings[sort] == nil:
			s.arbitrary = s.arbitrary.with(head.op, sort == "real")
		case s.defs[head.op].head == nil:
			s.defs[head.op] = definition{head, anyMeaning(head, meanings[sort])}
			s.arbitrary = s.arbitrary.with(head.op+meaningSuffix, false)
		}
	}
	for _, def := range s.defs {
		s.prepare(def.body)
	}
	for _, e := range s.given {
		s.prepare(e)
	}
	s.prepare(s.body)
	return s
}

func anyMeaning(head *expr, texts []string) *expr {
	sum := "0"
	for k, arg := range head.args {
		sum += fmt.Sprintf(" + %d*%s", k+1, arg.op)
	}
	list := strings.ReplaceAll(strings.Join(texts, ", "), "X", "("+sum+")")
	return parse(fmt.Sprintf("nth(1 + mod(%s, %d), %s)", head.op+meaningSuffix, len(texts), list))
}

func (s *sampler) parts(claim *Tree) []part {
	if !claim.flag("refuted") && claim.optional("at") == nil {
		return s.arbitrary.cut(s.body)
	}
	asClaimed := func(f *formula, _ *binding) number { return truth(f.isAsClaimed(claim)) }
	return []part{{conclusion: &expr{special: asClaimed}}}
}

// try starts with small values. It overdraws the budget only to see a conclusion through once.
func (s *sampler) try(p part, budget int) Part {
	const enough, patience, overdraft = 24, 400, 8
	found := Part{Hypotheses: spellAll(p.hypotheses, " and "), Optional: p.optional}
	s.budget = budget
	for trial := 0; trial < patience && found.Met < enough && s.budget > 0; trial++ {
		met, held := false, false
		s.variables, s.trace, s.size = nil, nil, 3+3*trial
		err := attempt(func() {
			if met = s.meet(p); !met {
				return
			}
			if found.Met == 0 {
				s.budget += overdraft * budget
				defer func() { s.budget -= overdraft * budget }()
			}
			s.draw(p, p.conclusion)
			s.guessed = false
			held = s.holds(p.conclusion, s.variables)
			expect(held || s.guessed, "%s fails", spell(p.conclusion))
		})
		if errors.Is(err, ErrFalse) {
			panic(verdict{fmt.Errorf("%w at %s", err, s.values())})
		}
		if met {
			if found.Met++; found.Met == 1 {
				found.Example = s.values()
			}
		}
		if held {
			found.Held++
		}
		if !s.hasDrawn() {
			break
		}
	}
	return found
}

// meet looks for values that meet the hypotheses in turn, drawing those that are new to each a few times.
func (s *sampler) meet(p part) bool {
	for _, name := range s.order {
		if _, isVariable := p.isReal[name]; isVariable {
			s.variables = &binding{name, s.value(s.given[name], s.variables), s.variables}
		}
	}
	for _, hypothesis := range p.hypotheses {
		before := s.variables
		for tries := 0; ; tries++ {
			s.variables = before
			s.draw(p, hypothesis)
			s.guessed = false
			if s.holds(hypothesis, s.variables) && (!s.guessed || s.isGiven(hypothesis)) {
				break
			}
			if s.variables == before || s.guessed || tries == 8 {
				return false
			}
		}
	}
	return true
}

func (s *sampler) isGiven(e *expr) bool {
	return !slices.ContainsFunc(s.free(e), func(name string) bool { return s.given[bare(name)] == nil })
}

// hasDrawn reports whether another trial could differ from the last.
func (s *sampler) hasDrawn() bool {
	for b := s.variables; b != nil; b = b.outer {
		if s.given[b.name] == nil {
			return true
		}
	}
	return false
}

// draw gives a value to each variable of e that has none: a small one, or one near what it is compared with.
func (s *sampler) draw(p part, e *expr) {
	names := slices.Clone(s.free(e))
	s.random.Shuffle(len(names), func(i, k int) { names[i], names[k] = names[k], names[i] })
	for _, name := range names {
		if name = bare(name); lookUp(s.variables, name) != nil {
			continue
		}
		x := s.offset(p.isReal[name])
		near := s.compared(name, s.variables, e)
		if len(near) == 0 || s.random.IntN(4) == 0 {
			near = s.compared(name, s.variables, append(slices.Clip(p.hypotheses), p.conclusion)...)
		}
		if len(near) > 0 && s.random.IntN(8) > 0 {
			x = near[s.random.IntN(len(near))].moved(x)
		} else if s.random.IntN(4) == 0 {
			x = x.neg()
		}
		if !p.isReal[name] {
			x = x.floor()
		}
		s.variables = &binding{name, x, s.variables}
	}
}

// offset draws a number that is at least 0, and more often small.
func (s *sampler) offset(isReal bool) number {
	if isReal {
		return fraction(s.random.IntN(1+s.random.IntN(30)), []int{1, 2, 7, 12, 29, 60}[s.random.IntN(6)])
	}
	return integer(s.random.IntN(1 + s.random.IntN(min(s.size, []int{4, 8, 12, 36}[s.random.IntN(4)]))))
}

// A landmark is a value that a variable is said to equal, or to lie above or below.
type landmark struct {
	value number
	side  int
}

func (l landmark) moved(offset number) number { return l.value.add(offset.mul(integer(l.side))) }

// compared lists what the name, standing alone, is compared with, where that has a value already.
func (s *sampler) compared(name string, scope *binding, conditions ...*expr) (found []landmark) {
	lacksValue := func(name string) bool { return lookUp(scope, bare(name)) == nil }
	for _, e := range conditions {
		switch {
		case slices.Contains([]string{"and", "or", "not", "implies", "iff"}, e.op):
			found = append(found, s.compared(name, scope, e.args...)...)
		case slices.Contains(relations, e.op):
			side := strings.Count(e.op, ">") - strings.Count(e.op, "<")
			for k, other := range []*expr{e.args[1], e.args[0]} {
				if e.args[k].op == name && !slices.ContainsFunc(s.free(other), lacksValue) {
					_ = attempt(func() { found = append(found, landmark{s.value(other, scope), side * (1 - 2*k)}) })
				}
			}
		}
	}
	return found
}

func (s *sampler) values() string {
	var texts []string
	for b := s.variables; b != nil; b = b.outer {
		texts = append(texts, fmt.Sprintf("%s = %v", b.name, b.value))
	}
	slices.Reverse(texts)
	return strings.Join(texts, ", ")
}

// spell writes an expression for a message.
func spell(e *expr) string {
	switch {
	case e.op == "" && e.special != nil:
		return "the claim"
	case e.op == "":
		return e.value.String()
	case e.op == "forall" || e.op == "exists":
		return fmt.Sprintf("(%s %s: %s)", e.op, quantifierOf(e).name, spell(quantifierOf(e).body))
	case len(e.args) == 0:
		return e.op
	case len(e.args) == 2 && (e.op == "^" || slices.Contains(slices.Concat(levels...), e.op)):
		return "(" + spellAll(e.args, " "+e.op+" ") + ")"
	}
	return e.op + "(" + spellAll(e.args, ", ") + ")"
}

func spellAll(list []*expr, separator string) string {
	texts := make([]string, len(list))
	for k, e := range list {
		texts[k] = spell(e)
	}
	return strings.Join(texts, separator)
}
