package typed

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"beattycert/lemmas/internal/lang"
)

// A local is the index, an argument, a bound index or a real variable.
type local struct {
	typed, canonical string
	shift            int // the typed name stands for the canonical one less this, as n does in a(n + 1) = ...
}

func (p *parser) local(word string) (local, bool) {
	for _, scope := range [][]local{p.locals, p.variables} {
		for _, l := range slices.Backward(scope) {
			if l.typed == word && word != "" {
				return l, true
			}
		}
	}
	return local{}, false
}

func (p *parser) isLocal(word string) bool {
	_, ok := p.local(word)
	return ok
}

// isValue reports whether a word names a number or a condition, and takes no arguments.
func (p *parser) isValue(word string) bool {
	if p.isLocal(word) {
		return true
	}
	if d := p.defs[word]; d != nil {
		return d.arity() == 0
	}
	return isGoldenRatio(word)
}

func (p *parser) isFunction(word string) bool {
	return !p.isValue(word) && (p.defs[word] != nil || function(word) != "" || word == "mod")
}

func (p *parser) isSequence(t token) bool {
	return t.kind == name && p.isFunction(t.text) && p.defs[t.text] != nil
}

func (p *parser) value(t token) *lang.Expr {
	if l, ok := p.local(t.text); ok {
		return lang.Plus(named(t.pos, l.canonical), -l.shift)
	}
	if d := p.defs[t.text]; d != nil {
		return named(t.pos, p.require(d, t.pos))
	}
	if p.golden == "" {
		p.golden = p.unused("phi")
		p.ordered = append(p.ordered, must(lang.ParseDef(p.golden+" = (1 + sqrt(5))/2")))
	}
	return named(t.pos, p.golden)
}

// reserve returns a canonical name for a definition or a real variable.
func (r *reader) reserve(word string) string {
	if word == "n" || word == "theta" || unprimed(word) != word || r.isReserved(word) {
		return r.unused(unprimed(word))
	}
	r.global[word] = true
	return word
}

func (r *reader) isReserved(name string) bool { return r.extended && lang.IsReserved(name) }

// unprimed spells u' as u_prime.
func unprimed(word string) string { return strings.ReplaceAll(word, "'", "_prime") }

// unused reserves a name like word that nothing else has.
func (r *reader) unused(word string) string {
	name := word
	for i := 1; r.global[name] || r.bound[name] || r.defs[name] != nil || name == "n" || name == "theta" ||
		r.isReserved(name); i++ {
		name = word + strconv.Itoa(i)
	}
	r.global[name] = true
	return name
}

// bind brings a local into scope, under a canonical name that hides no other.
func (p *parser) bind(word string) string {
	name := p.hidden(unprimed(word))
	p.locals = append(p.locals, local{typed: word, canonical: name})
	return name
}

// hidden returns a name like stem for a bound variable, that is not in scope and is none of some others.
func (p *parser) hidden(stem string, others ...string) string {
	name := stem
	hides := func(l local) bool { return l.canonical == name }
	for i := 1; p.global[name] || lang.IsBuiltin(name) || p.isReserved(name) ||
		slices.ContainsFunc(p.locals, hides) || slices.Contains(others, name); i++ {
		name = stem + strconv.Itoa(i)
	}
	p.bound[name] = true
	return name
}

// namesIn lists the names in a tree.
func namesIn(e *lang.Expr) (names []string) {
	e.Walk(func(e *lang.Expr) {
		if e.Name != "" {
			names = append(names, e.Name)
		}
	})
	return names
}

// namesAmong lists the names among tokens.
func namesAmong(tokens []token) (names []string) {
	for _, t := range tokens {
		if t.kind == name {
			names = append(names, t.text)
		}
	}
	return names
}

// longestJoined is the longest word that is tried as several names.
const longestJoined = 24

// separate reads an unknown word as several known ones: the call a_n, or a product such as nphi.
// It returns nil unless there is just one way.
func (p *parser) separate(t token) []token {
	part := func(from, to int) token { return token{name, t.text[from:to], t.pos + from, t.spaced && from == 0} }
	if i := strings.LastIndexByte(t.text, '_'); i > 0 && p.isSequence(part(0, i)) {
		index := part(i+1, len(t.text))
		if span(index.text, isDigit) == len(index.text) {
			index.kind = number
		} else if isDigit(rune(index.text[0])) {
			fail(index.pos, "a subscript is one name or number: write %s(%s)", t.text[:i], index.text)
		}
		return []token{part(0, i), {text: "_", pos: t.pos + i}, index}
	}
	var readings [][]token
	var extend func(parts []token, from int)
	steps := 0
	extend = func(parts []token, from int) {
		for to := from + 1; to <= len(t.text) && steps < 1000; to++ {
			steps++
			next := part(from, to)
			if to == len(t.text) && (p.isValue(next.text) || p.isFunction(next.text) && p.ahead(1).text == "(") {
				readings = append(readings, append(slices.Clip(parts), next))
			} else if p.isValue(next.text) {
				extend(append(slices.Clip(parts), next), to)
			}
		}
	}
	if len(t.text) <= longestJoined && !isBeyond(t.text) {
		extend(nil, 0)
	}
	if len(readings) != 1 || steps >= 1000 {
		return nil
	}
	return readings[0]
}

// sequence reads the name of a sequence, or a term in the index, which it gives a name.
func (p *parser) sequence() *lang.Expr {
	t, next := p.peek(), p.ahead(1)
	if p.isSequence(t) && closer(next) == "" && !p.isRing(next) &&
		!slices.Contains([]string{"_", "+", "-", "*", "/"}, next.text) {
		return named(p.take().pos, p.require(p.defs[t.text], t.pos))
	}
	outer, bare, within := p.locals, p.bare, p.inSequence
	p.locals, p.inSequence = nil, true
	n := p.bind(p.index)
	body := p.sum()
	if p.bare > bare+1 {
		ambiguous(t.pos, "A + B", "the terms A(n) + B(n)", "all sums A(i) + B(j), with quantifiers")
	}
	p.locals, p.bare, p.inSequence = outer, bare, within
	if p.definitionOf(body.Name) != nil && len(body.Args) == 1 && body.Args[0].Name == n {
		return named(t.pos, body.Name)
	}
	names := namesIn(p.measure(body))
	if !slices.Contains(names, n) {
		fail(t.pos, "expected a sequence: its name, or a term in %s", p.index)
	}
	for _, name := range names {
		if first := p.startOf(lang.Named(name)); p.extended && first.Cmp(big.NewInt(1)) != 0 {
			fail(t.pos, "%s starts at %v, so it is not clear where this term starts: define it, "+
				"with its first index", name, first)
		}
	}
	text := body.String()
	if p.sequences[text] == "" {
		p.sequences[text] = p.unused("seq" + strconv.Itoa(len(p.sequences)+1))
		p.ordered = append(p.ordered, &lang.Def{Name: p.sequences[text], Params: []string{n}, Body: body, Pos: t.pos})
	}
	return named(t.pos, p.sequences[text])
}
