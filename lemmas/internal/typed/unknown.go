package typed

import (
	"slices"
	"strings"

	"beattycert/lemmas/internal/lang"
)

// isIndexLetter reports whether a word is one of the letters i to n, with any subscript and primes.
// The word n2 is not, as it may be a square that has lost its sign.
func isIndexLetter(word string) bool {
	stem, digits, _ := strings.Cut(strings.TrimRight(word, "'"), "_")
	return len(stem) == 1 && "i" <= stem && stem <= "n" && span(digits, isDigit) == len(digits)
}

// isIndexSomewhere reports whether the claim has a word as the whole argument of
// a definition that calls that argument by an index letter, or of a set or a word.
func (r *reader) isIndexSomewhere(word string) bool {
	for i := range len(r.words) - 3 {
		d := r.defs[r.words[i].text]
		if d != nil && d.arity() == 1 && r.words[i+2].text == word && r.words[i+3].text == closer(r.words[i+1]) &&
			(d.sort != lang.Formula || isIndexLetter(d.params[0].text)) {
			return true
		}
	}
	return false
}

// couldBeFree reports whether an unknown word is plainly an integer variable.
// Any other could as well be a real, or a constant whose definition was forgotten.
func (p *parser) couldBeFree(t token) bool {
	if next := p.ahead(1); len(p.open) > 0 || p.inSequence || t.text != "n" && next.text == "(" && !next.spaced {
		return false
	}
	return isIndexLetter(t.text) || len(t.text) == 1 && t.text >= "a" && p.isIndexSomewhere(t.text)
}

// unknown refuses a word that names nothing.
func (p *parser) unknown(t token) {
	word := t.text
	switch {
	case isBeyond(word):
		refuse(lang.Outside, t.pos, "%s is outside the decidable class, "+
			"whose numbers are built from rationals and one square root", word)
	case word == p.index && len(p.open) > 0:
		d := p.open[len(p.open)-1]
		fail(t.pos, "a definition sees only its own arguments: make %s one, as in %s(%[1]s) = ...", word, d.name.text)
	case word == "n" && p.index != "" && len(p.open) == 0 && !p.extended:
		fail(t.pos, "unknown name n; the index here is %s", p.index)
	case p.index != "" && p.couldBeFree(t):
		panic(undeclared{&lang.Error{Pos: t.pos, Reason: "unknown name " + word}, freeVariable(word)})
	}
	known := []string{p.index}
	for _, d := range p.declared {
		known = append(known, d.name.text)
	}
	if i := slices.IndexFunc(known, func(k string) bool { return k != word && strings.EqualFold(k, word) }); i >= 0 {
		fail(t.pos, "unknown name %s; did you mean %s?", word, known[i])
	}
	next := p.ahead(1)
	switch call := closer(next) != ""; {
	case p.index == "" && len(p.variables) == 0:
		fail(t.pos, "unknown name %s", word)
	case p.isProse(t):
		fail(t.pos, "the word %q is not understood here; docs/language.md lists the spellings", word)
	case p.index == "":
		fail(t.pos, "unknown name %s; give it a range with --var, or define it with --def", word)
	case call || len(word) == 7 && word[0] == 'A' || p.inSequence && p.last.text == "in":
		fail(t.pos, "unknown name %s; define it, as in --def '%[1]s(n) = floor(n*sqrt(2))'", word)
	case p.inSequence:
		fail(t.pos, "unknown name %s; a term that stands for a sequence sees only its own index %s", word, p.index)
	case len(word) == 1 && len(p.open) == 0:
		fail(t.pos, "unknown name %s; define it, as in --def '%[1]s = sqrt(2)', find it with --solve %[1]s, "+
			"or start the claim with forall %[1]s >= 1: or forall real %[1]s:", word)
	}
	fail(t.pos, "unknown name %s; define it, as in --def '%[1]s = sqrt(2)', or find it with --solve %[1]s", word)
}

// isProse reports whether a word stands among others as in a sentence, and not where a constant or a function could.
func (p *parser) isProse(t token) bool {
	next := p.ahead(1)
	for r := 'α'; r <= 'ω'; r++ {
		if letter(r) == t.text {
			return false
		}
	}
	if len(t.text) < 2 || span(t.text, isLetter) < len(t.text) || closer(next) != "" && !next.spaced {
		return false
	}
	return t.spaced && endsTerm(p.last) || next.spaced && (next.kind != symbol || closer(next) != "")
}
