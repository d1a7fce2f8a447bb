package typeset

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// define adds those of a claim's definitions that the roots use, in the order of their texts.
func (d *draft) define(texts []string, scope syntax.Scope, roots ...*syntax.Expr) {
	used := map[string]bool{}
	for queue := named(roots...); len(queue) > 0; queue = queue[1:] {
		if !used[queue[0]] {
			used[queue[0]] = true
			queue = append(queue, needs(scope.Defs[queue[0]])...)
		}
	}
	for _, text := range texts {
		head, _, _ := strings.Cut(text, "=")
		names := strings.FieldsFunc(head, func(r rune) bool { return !check.InName(r) })
		isBaseCase := len(names) > 1 && check.IsNatural(names[1]) // which goes with its rule
		if def := scope.Defs[names[0]]; used[def.Name] && !isBaseCase {
			line := d.definition(def, names[1:])
			d.where = append(d.where, definition{name: def.Name, line: line, needs: needs(def)})
		}
	}
}

// written returns the right side of a definition as it stands in the claim.
func written(def *syntax.Def) *syntax.Expr {
	if def.Written != nil {
		return def.Written.Body
	}
	return def.Body
}

func needs(def *syntax.Def) []string {
	values := list.Map(def.Cases, func(c syntax.BaseCase) *syntax.Expr { return c.Value.Body })
	return named(append(values, written(def))...)
}

// named lists the claim's own definitions that occur in some expressions.
func named(exprs ...*syntax.Expr) (names []string) {
	for _, e := range exprs {
		if e.Def != nil && !e.Def.Predeclared && e.Def.Body.Op != syntax.Arbitrary {
			names = append(names, e.Def.Name)
		}
		names = append(names, named(e.Args...)...)
	}
	return names
}

func names(spellings ...string) []*box {
	return list.Map(spellings, func(spelling string) *box { return leaf(name, spelling) })
}

func (d *draft) definition(def *syntax.Def, parameters []string) *box {
	head, body := leaf(name, def.Name), written(def)
	terms := func(between string) *box {
		first, second := apply(head, leaf(numeral, "1")), apply(head, leaf(numeral, "2"))
		return separated(leaf(sign, between), []*box{first, second, leaf(symbol, "…")})
	}
	switch body.Op {
	case syntax.Word:
		fixer := say("the morphism %", morphism(def.Rules))
		if p := period(def); p > 1 {
			fixer = say("power % of %", mark(leaf(numeral, fmt.Sprint(p))), fixer)
		}
		seed := mark(leaf(numeral, fmt.Sprint(def.Seed)))
		return say("% is the infinite word that starts with % and is fixed by %", terms(","), seed, fixer)
	case syntax.Image:
		return say("% is the image of the word % under the morphism %",
			terms(","), leaf(name, body.Def.Name), morphism(def.Rules))
	case syntax.Set:
		return say("% are the integers % such that %",
			terms("<"), infix(leaf(name, body.Name), "≥", d.term(body.Args[0])), d.outline(body.Body()))
	}
	if len(parameters) > 0 {
		head = apply(head, names(parameters...)...)
	}
	if body.Type == syntax.Condition {
		return say("% means: %", head, d.outline(body))
	}
	var rule *box
	if body.Op == syntax.First {
		rule = say("% is %", head, d.first(body, d.outline))
	} else {
		rule = infix(head, "=", d.term(body))
	}
	if def.FirstIndex == nil {
		return rule
	}
	domain := infix(leaf(name, parameters[0]), "≥", value(*def.FirstIndex))
	if len(def.Cases) == 0 {
		return say("for integers %: %", domain, rule)
	}
	starts := list.Map(def.Cases, func(c syntax.BaseCase) *box {
		return infix(apply(leaf(name, def.Name), value(c.Index)), "=", d.side(c.Value.Body))
	})
	return say("%; for the other integers %: %", separated(say("; "), starts), domain, rule)
}

// period returns the least power of a word's morphism that keeps its first letter.
func period(word *syntax.Def) (p int) {
	for letter := word.Seed; p == 0 || letter != word.Seed && p <= len(word.Rules); p++ {
		k := slices.IndexFunc(word.Rules, func(r syntax.Rule) bool { return r.Letter == letter })
		letter = int(word.Rules[k].Right[0] - '0')
	}
	return p
}

func morphism(rules []syntax.Rule) *box {
	return mark(commas(list.Map(rules, func(r syntax.Rule) *box {
		right := leaf(numeral, r.Right)
		if r.Right == "" {
			right = say("nothing")
		}
		return infix(leaf(numeral, fmt.Sprint(r.Letter)), "↦", right)
	})...))
}

// fixed sets a formula that this package has written, in the given names. A name may be a function, as in f(x).
func (s *setter) fixed(text string, free ...string) *box {
	scope := syntax.Scope{Sentences: true}
	for _, spelling := range free {
		if strings.Contains(spelling, "(") {
			scope.Arbitrary(check.Unlimited(), "function "+spelling)
		} else {
			scope.Declare(check.Unlimited(), spelling)
		}
	}
	e := scope.Expression(check.Unlimited(), text).Body
	if e.Type == syntax.Term {
		return s.term(e)
	}
	return s.inline(e)
}

var notes struct {
	sync.Once
	byKey map[string]*box
}

// glossary explains the signs that a reader may not know, or may know in another sense.
func glossary() map[string]*box {
	notes.Do(func() {
		set := func(text string) *box { return new(setter).fixed(text, "x", "y", "i", "k") }
		x, f := leaf(name, "x"), leaf(name, "f")
		digits := func(numeration, weights string) *box {
			return say("% is the string of greedy digits of %, highest first, with the weights "+weights,
				apply(leaf(symbol, numeration), x), x)
		}
		notes.byKey = map[string]*box{
			"frac":  set("frac(x) = x - floor(x)"),
			"round": set("round(x) = floor(x + 1/2)"),
			"mod":   set("mod(x, y) = x - y*floor(x/y)"),
			"sum":   say("a sum is 0 if its upper limit is below its lower"),
			"word":  say("in a word, a power repeats its letter"),
			"least": say("an index under min or max is an integer"),
			"nth": say("% is entry % of the list, counted from 1",
				apply(leaf(symbol, "nth"), infix(set("i"), ";", leaf(symbol, "…"))), set("i")),
			"count": say("# counts integers"),
			"iterate": say("% is % applied % times",
				build(raised, "", f, join(leaf(prefix, "∘"), set("k"))), f, set("k")),
			"zeckendorf": digits("zeckendorf", "1, 2, 3, 5, …"),
			"pell":       digits("pell", "1, 2, 5, 12, …"),
			"ostrowski": say("% is the string of greedy digits of %, highest first, whose weights are the "+
				"distinct denominators of the convergents of %",
				apply(leaf(symbol, "ostrowski"), x, set("y")), x, set("y")),
			"matches": say("the digits match a regular expression if all of them do, after any number of " +
				"leading zeros, and a negative number matches none"),
		}
	})
	return notes.byKey
}
