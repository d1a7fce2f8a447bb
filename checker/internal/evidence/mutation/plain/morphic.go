package plain

import (
	"regexp"
	"slices"
	"strings"
)

func init() { judges["morphic-bound"] = (*judge).morphicBound }

var (
	forallFrom   = regexp.MustCompile(`(?s)^\s*forall\s+(\w+)\s*>=([^:]*):(.*)$`)
	wordDefined  = regexp.MustCompile(`(?s)^\s*(\w+)\s*:?=\s*word\s*\((.*);\s*(\d)\s*\)\s*$`)
	imageDefined = regexp.MustCompile(`(?s)^\s*(\w+)\s*:?=\s*image\s*\(\s*(\w+)\s*;(.*)\)\s*$`)
	setDefined   = regexp.MustCompile(`(?s)^\s*(\w+)\s*:?=\s*\{\s*(\w+)\s*>=([^:]*):(.*)\}\s*$`)
)

// morphicBound writes out the start of each word, and tries the first values of n. An end that is
// never attained is confirmed if those values stay short of it and come near.
func (j *judge) morphicBound(claim *Tree) {
	const samples = 100
	parts := forallFrom.FindStringSubmatch(claim.field("formula").Text)
	expect(parts != nil, "the formula is not forall n >= N: C")
	f := j.formulaOnWords(parts[3], claim.list("defs"))
	from, term := f.value(parse(parts[2]), nil).small(), parse(claim.field("error").Text)
	at := func(e *expr, n int) number {
		j.trace = nil
		return f.value(e, &binding{parts[1], integer(n), nil})
	}

	holdsBelow := from + samples
	if claim.flag("refuted") {
		failure := readNumber(claim.list("at")[0].Text).small()
		expect(failure >= from && at(f.body, failure).sign() == 0, "no failure at %d", failure)
		if holdsBelow = from; claim.flag("least") {
			holdsBelow = failure
		}
	}
	for n := from; n < holdsBelow; n++ {
		expect(at(f.body, n).sign() != 0, "the formula fails at %d", n)
	}

	var values []number
	for n := from; n < from+samples; n++ {
		values = append(values, at(term, n))
	}
	least, greatest := slices.MinFunc(values, number.cmp), slices.MaxFunc(values, number.cmp)
	judgeEnd := func(end *Tree, seen, outwards number) {
		if end == nil {
			return
		}
		gap := end.number("value").sub(seen).mul(outwards)
		expect(gap.sign() >= 0, "the error reaches %v, beyond the %s", seen, end.Key)
		if end.optional("at") != nil {
			n := end.number("at").small()
			expect(n >= from, "the %s is attained before the range", end.Key)
			end.is("value", at(term, n))
			return
		}
		expect(gap.sign() > 0, "the %s is attained", end.Key)
		if greatest.sub(least).less(gap.mul(integer(8))) {
			giveUp("the error stays far from the %s", end.Key)
		}
	}
	judgeEnd(claim.optional("infimum"), least, one.neg())
	judgeEnd(claim.optional("supremum"), greatest, one)
}

// formulaOnWords reads a formula, and defines each word and set by a table of its first terms.
func (j *judge) formulaOnWords(text string, defs []*Tree) *formula {
	const length = 1500
	var abbreviations, tabulated []*Tree
	for _, def := range defs {
		if wordDefined.MatchString(def.Text) || imageDefined.MatchString(def.Text) || setDefined.MatchString(def.Text) {
			tabulated = append(tabulated, def)
		} else {
			abbreviations = append(abbreviations, &Tree{Text: strings.Replace(def.Text, ":=", "=", 1)})
		}
	}
	f, words := j.newFormula(text, abbreviations), map[string]string{}
	shortest := length
	for _, def := range tabulated {
		if parts := setDefined.FindStringSubmatch(def.Text); parts != nil {
			var members []number
			test := parse(parts[4])
			for k := f.value(parse(parts[3]), nil).small(); k <= shortest; k++ {
				if j.trace = nil; f.holds(test, &binding{parts[2], integer(k), nil}) {
					members = append(members, integer(k))
				}
			}
			f.tabulate(parts[1], members)
			continue
		}
		var name string
		if parts := wordDefined.FindStringSubmatch(def.Text); parts != nil {
			name = parts[1]
			words[name] = j.grow(digitRules(parts[2]), parts[3], length)
		} else {
			parts = imageDefined.FindStringSubmatch(def.Text)
			name = parts[1]
			words[name] = j.replace(digitRules(parts[3]), words[parts[2]], length)
		}
		var letters []number
		for _, letter := range words[name] {
			letters = append(letters, integer(int(letter-'0')))
		}
		f.tabulate(name, letters)
		shortest = min(shortest, len(letters))
	}
	return f
}

// tabulate defines name(x) as the x-th of some terms. Past the last, the judge gives up.
func (f *formula) tabulate(name string, terms []number) {
	expect(f.defs[name].head == nil, "%s is defined twice", name)
	x := &expr{op: "x"}
	lookup := &expr{op: "nth", args: []*expr{x}}
	for _, term := range terms {
		lookup.args = append(lookup.args, &expr{value: term})
	}
	inTable := &expr{op: "<=", args: []*expr{x, {value: integer(len(terms))}}}
	body := &expr{op: "if", args: []*expr{inTable, lookup, parse("2^(10^30)")}} // a power too great to take
	f.defs[name] = definition{&expr{op: name, args: []*expr{x}}, body}
}

func digitRules(text string) map[rune]string {
	rules := map[rune]string{}
	for rule := range strings.SplitSeq(strings.Join(strings.Fields(text), ""), ",") {
		letter, right, _ := strings.Cut(rule, "->")
		expect(len(letter) == 1, "the rule %q", rule)
		_, repeated := rules[rune(letter[0])]
		expect(!repeated, "two rules for %s", letter)
		rules[rune(letter[0])] = right
	}
	return rules
}

// replace applies rules to a word, and keeps at most so many letters.
func (j *judge) replace(rules map[rune]string, x string, most int) string {
	var image strings.Builder
	for _, letter := range x {
		right, found := rules[letter]
		expect(found, "no rule for %c", letter)
		image.WriteString(right)
	}
	j.spend(1 + image.Len()/100)
	return image.String()[:min(image.Len(), most)]
}

// grow applies rules to the seed until the word is long and starts with the seed again.
func (j *judge) grow(rules map[rune]string, seed string, length int) string {
	x := j.replace(rules, seed, length)
	for steps := 0; len(x) < length || x[:1] != seed; steps++ {
		expect(steps < 20*length, "no infinite word starts with %s", seed)
		x = j.replace(rules, x, length)
	}
	return x
}
