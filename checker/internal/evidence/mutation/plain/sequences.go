package plain

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
)

// This file judges the claims of schema/sequences.md. It computes each term from its definition.

func init() { judges["sequences"] = (*judge).sequences }

var (
	baseCase    = regexp.MustCompile(`(?s)^\s*(\w+)\s*\(\s*(-?\s*\d+)\s*\)\s*:?=(.*)$`)
	firstIndex  = regexp.MustCompile(`(?s)^(.*)\bfor\s+\w+\s*>=\s*(-?\s*\d+)\s*$`)
	hugeInteger = regexp.MustCompile(`\d{19}`)
	nameIn      = regexp.MustCompile(`[A-Za-z]\w*`)
)

func (j *judge) sequences(claim *Tree) {
	const letters = 1500
	j.sentences = true
	var rules []*Tree
	firsts, stated, named := map[string]number{}, map[string]number{}, map[string][]string{}
	cases, words := map[string]map[string]*expr{}, map[string]string{}
	for _, def := range claim.list("defs") {
		text, names := def.Text, nameIn.FindAllString(def.Text, -1)
		name := names[0]
		named[name] = append(named[name], names[1:]...)
		if parts := wordDefined.FindStringSubmatch(text); parts != nil {
			words[name] = j.grow(digitRules(parts[2]), parts[3], letters)
		} else if parts := imageDefined.FindStringSubmatch(text); parts != nil {
			words[name] = j.replace(digitRules(parts[3]), words[parts[2]], letters)
		} else if parts := baseCase.FindStringSubmatch(text); parts != nil {
			index := readNumber(parts[2])
			if cases[name] == nil {
				cases[name], firsts[name] = map[string]*expr{}, one
			}
			expect(cases[name][index.String()] == nil, "two base cases at %s(%v)", name, index)
			cases[name][index.String()] = (&parser{parts[3], true}).whole()
			firsts[name] = slices.MinFunc([]number{firsts[name], index}, number.cmp)
		} else if parts := setDefined.FindStringSubmatch(text); parts != nil {
			// No claim can use a name that starts with _.
			rules = append(rules, &Tree{Text: fmt.Sprintf("%s(_n) = first(%s >= if(_n = 1, %s, %[1]s(_n - 1) + 1): %[4]s)",
				name, parts[2], parts[3], parts[4])})
			stated[name] = one
		} else if parts := firstIndex.FindStringSubmatch(text); parts != nil {
			rules, stated[name] = append(rules, &Tree{Text: parts[1]}), readNumber(parts[2])
		} else {
			rules = append(rules, def)
		}
	}

	f := j.newFormula(claim.field("formula").Text, rules)
	for name, word := range words {
		var terms []number
		for _, letter := range word {
			terms = append(terms, integer(int(letter-'0')))
		}
		f.tabulate(name, terms)
		stated[name] = one
	}
	for name := range named {
		if first, found := stated[name]; found {
			firsts[name] = first
		} else if cases[name] == nil && usesItself(named, name) && len(f.defs[name].head.args) == 1 &&
			!f.isCondition(f.defs[name].body, len(named)) {
			firsts[name] = one
		}
	}
	f.firsts = firsts
	for name := range firsts {
		f.makeSequence(name, cases[name])
	}
	if !hugeInteger.MatchString(claim.field("formula").Text) {
		f.settle(claim)
		return
	}
	j.budget = min(j.budget, 200_000)
	err := attempt(func() { f.settle(claim) })
	if errors.Is(err, ErrUnconfirmed) {
		err = ErrTooFar
	}
	if err != nil {
		panic(verdict{err})
	}
}

func usesItself(named map[string][]string, name string) bool {
	used := slices.Clone(named[name])
	for k := 0; k < len(used); k++ {
		for _, next := range named[used[k]] {
			if !slices.Contains(used, next) {
				used = append(used, next)
			}
		}
	}
	return slices.Contains(used, name)
}

// isCondition follows at most so many calls.
func (f *formula) isCondition(e *expr, calls int) bool {
	if def, isCall := f.defs[e.op]; isCall {
		return calls > 0 && f.isCondition(def.body, calls-1)
	}
	return slices.Contains(slices.Concat(levels[:6]...), e.op) ||
		slices.Contains([]string{"forall", "exists", "matches", "all"}, e.op)
}

// makeSequence has a definition keep to its domain, heed its base cases and remember its terms.
func (f *formula) makeSequence(name string, cases map[string]*expr) {
	const deepest = 3000
	type term struct {
		value            number
		isKnown, guessed bool
	}
	def, known, depth := f.defs[name], map[string]*term{}, 0
	expect(def.head != nil && len(def.head.args) == 1, "%s has no rule", name)
	f.defs[name] = definition{def.head, &expr{op: "sequence", special: func(f *formula, scope *binding) number {
		if depth++; f.smooth || depth > deepest {
			depth--
			giveUp("%s is out of reach", name)
		}
		defer func() { depth-- }()
		n := scope.value
		expect(n.isInteger() && !n.less(f.firsts[name]), "%s(%v) is outside the domain", name, n)
		reach, further := f.reach, f.further
		key := fmt.Sprint(n, " within ", reach-further) // a quantifier that looks further may find otherwise
		t := known[key]
		if t == nil {
			body, before := def.body, f.guessed
			if base := cases[n.String()]; base != nil {
				body = base
			}
			t, f.guessed = &term{}, false
			known[key] = t
			f.further = n.sub(f.firsts[name]).small() // so that a quantifier here sees every earlier index
			f.reach += f.further - further
			t.value = f.value(body, scope)
			f.reach, f.further = reach, further
			t.isKnown, t.guessed, f.guessed = true, f.guessed, before
		}
		expect(t.isKnown, "%s(%v) needs itself", name, n)
		f.guessed = f.guessed || t.guessed
		return t.value
	}}}
}

// first parses what follows the word in "first(x >= b: C)".
func (p *parser) first() *expr {
	expect(p.take("("), "first lacks its bracket")
	q := quantifier{name: p.next(), relation: p.next(), limit: p.level(len(levels) - 2)}
	expect(p.take(":"), "first lacks its colon")
	q.body = p.level(0)
	expect(p.take(")"), "an open bracket")
	return &expr{op: "first", special: func(f *formula, scope *binding) number {
		if f.smooth {
			giveUp("first has no rate of growth")
		}
		for x := q.origin(f, scope).floor(); ; x = x.add(one) {
			if f.trace = nil; q.allows(f, x, scope) && f.holds(q.body, &binding{q.name, x, scope}) {
				return x
			}
		}
	}}
}

// countEarly counts among the first terms, and guesses that no later one has the value.
func (f *formula) countEarly(x number, name string) number {
	first, found := f.firsts[name]
	if !found {
		first = one
	}
	count := zero
	for k := range 2 * f.reach {
		count = count.add(truth(f.call(name, first.add(integer(k))).cmp(x) == 0))
	}
	f.guessed = true
	return count
}
