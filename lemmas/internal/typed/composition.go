package typed

import (
	"slices"

	"beattycert/lemmas/internal/lang"
)

// factors returns the sequences whose names make up a word, if there is just one way to split it.
func (p *parser) factors(t token) []*definition {
	if p.isSequence(t) && p.defs[t.text].arity() == 1 {
		return []*definition{p.defs[t.text]}
	}
	if t.kind != name || p.isValue(t.text) || p.isFunction(t.text) || len(t.text) > longestJoined {
		return nil
	}
	splits := make([][][]*definition, len(t.text)+1) // up to two for each prefix
	splits[0] = [][]*definition{nil}
	for to := range len(t.text) + 1 {
		for from := range to {
			if d := p.defs[t.text[from:to]]; d != nil && d.arity() == 1 && !p.isLocal(d.name.text) {
				for _, split := range splits[from][:min(2, len(splits[from]))] {
					splits[to] = append(splits[to], append(slices.Clip(split), d))
				}
			}
		}
	}
	if whole := splits[len(t.text)]; len(whole) == 1 {
		return whole[0]
	}
	return nil
}

func (p *parser) isRing(t token) bool { return t.text == "∘" || t.text == "o" && p.isWord(t, "o") }

// isComposition reports whether some tokens are nothing but sequences, one applied after another.
func (p *parser) isComposition(tokens []token) bool {
	for i, t := range tokens {
		if i%2 == 0 && p.factors(t) == nil || i%2 == 1 && !p.isRing(t) {
			return false
		}
	}
	return len(tokens)%2 == 1
}

// atComposition reports whether "(u o v)(" comes next.
func (p *parser) atComposition() bool {
	if !p.at("(") {
		return false
	}
	end := 1 + outermost(p.tokens[1:], func(int) bool { return false })
	return p.ahead(end+1).text == "(" && p.isComposition(p.tokens[1:end])
}

// composition reads A, AB, u o v or (u o v), with an argument or else at the index.
func (p *parser) composition() *lang.Expr {
	pos, bracketed := p.peek().pos, p.accept("(")
	chain := p.factors(p.take())
	for p.isRing(p.peek()) {
		if p.take(); p.factors(p.peek()) == nil {
			p.unexpected("the name of a sequence")
		}
		chain = append(chain, p.factors(p.take())...)
	}
	if bracketed {
		p.expect(")")
	}
	var names []string
	for _, d := range chain {
		names = append(names, p.require(d, pos))
	}
	var args []*lang.Expr
	switch {
	case p.at("(", "["):
		args = p.arguments()
	case p.accept("_"):
		args = append(args, p.subscript())
	case p.at("^") || p.atFactor():
		p.unexpected("arguments in brackets")
	default:
		args, p.bare = append(args, p.ownIndex(pos)), p.bare+1
	}
	for _, name := range slices.Backward(names) {
		args = []*lang.Expr{named(pos, name, args...)}
	}
	return args[0]
}

// ownIndex returns the index at which a sequence without an argument is taken.
func (p *parser) ownIndex(pos int) *lang.Expr {
	t := token{name, p.index, pos, false}
	if n := len(p.open); n > 0 && !p.inSequence && len(p.open[n-1].params) == 1 {
		t.text = p.open[n-1].params[0].text
	}
	switch {
	case p.isArgument(t.text) && !slices.ContainsFunc(p.locals,
		func(l local) bool { return l.typed != t.text && l.typed != "" }):
		return p.value(t)
	case p.extended && len(p.open) == 0 && len(p.locals) == 0:
		p.unknown(t)
	}
	p.unexpected("arguments in brackets")
	return nil
}
