package typed

import (
	"math/big"
	"strings"

	"beattycert/lemmas/internal/lang"
)

// A parser reads one list of tokens as a bare tree of the canonical language.
type parser struct {
	*reader
	tokens []token // what is left; the last is the empty symbol
	locals []local
	latex  bool // the text has LaTeX commands
	bars   int  // open |...| pairs
	depth  int
	last   token // the one before the next

	leading    int        // where the latest statement starts
	unclear    bool       // a trailing "for all" here could as well govern a quantifier that is open
	trailing   *lang.Expr // the latest statement that had its quantifiers at its end
	converse   *lang.Expr // the latest implication that was written "D if C"
	inSequence bool       // a term in an index of its own is being read
	bare       int        // how many sequences have stood without an argument
	least      *big.Int   // the lower bound of the set that is being defined in words
	whole      bool       // that set starts with "positions of"
}

func (p *parser) peek() token { return p.ahead(0) }

func (p *parser) ahead(i int) token { return p.tokens[min(i, len(p.tokens)-1)] }

func (p *parser) take() token {
	t := p.peek()
	if len(p.tokens) > 1 {
		p.tokens, p.last = p.tokens[1:], t
	}
	return t
}

// at reports whether the next token is one of the symbols.
func (p *parser) at(symbols ...string) bool {
	t := p.peek()
	for _, s := range symbols {
		if t.kind == symbol && t.text == s {
			return true
		}
	}
	return false
}

// accept takes the words and signs of a phrase, if they all come next.
func (p *parser) accept(phrase string) bool {
	n := 0
	for word := range strings.SplitSeq(phrase, " ") {
		if !strings.EqualFold(p.ahead(n).text, word) {
			return false
		}
		n++
	}
	p.tokens, p.last = p.tokens[n:], p.tokens[n-1]
	return true
}

func (p *parser) acceptAny(phrases ...string) bool {
	for _, phrase := range phrases {
		if p.accept(phrase) {
			return true
		}
	}
	return false
}

func (p *parser) expect(sign string) {
	if !p.accept(sign) {
		p.unexpected(`"` + sign + `"`)
	}
}

func (p *parser) unexpected(wanted string) {
	t := p.peek()
	switch t.text {
	case "":
		fail(t.pos, "expected %s, but the text ends", wanted)
	case "...":
		fail(t.pos, "an ellipsis has no exact value: write the number or the terms in full")
	case "|":
		fail(t.pos, "expected %s; for divisibility write a divides b, and for an absolute value abs(x)", wanted)
	}
	fail(t.pos, `expected %s, not "%s"`, wanted, t.text)
}

func (p *parser) end() {
	if !p.at("") {
		p.unexpected("an operator or the end")
	}
}

// nest counts one level of nesting until the function that it returns is called.
func (p *parser) nest() func() {
	if p.depth++; p.depth > lang.MaxNesting {
		refuse(lang.TooLarge, p.peek().pos, "nested too deeply: the limit is about %d pairs of brackets", lang.MaxNesting/2)
	}
	return func() { p.depth-- }
}

// closer returns the bracket that matches an opening one, or "".
func closer(t token) string {
	switch t.text {
	case "(":
		return ")"
	case "[":
		return "]"
	case "{":
		return "}"
	case `\{`:
		return `\}`
	case "⌊":
		return "⌋"
	case "⌈":
		return "⌉"
	case "⟨":
		return "⟩"
	}
	return ""
}

// outermost returns the index of the first token outside all brackets that passes
// a test. A closing bracket without a partner, or the end, stops the search too.
func outermost(tokens []token, test func(i int) bool) int {
	depth := 0
	for i, t := range tokens {
		switch {
		case depth == 0 && test(i):
			return i
		case closer(t) != "":
			depth++
		case t.text == ")" || t.text == "]" || t.text == "}" || t.text == `\}` || t.text == "⌋" || t.text == "⌉" ||
			t.text == "⟩":
			if depth--; depth < 0 {
				return i
			}
		}
	}
	return len(tokens) - 1
}

// cut returns the tokens before index i, as a list of their own.
func cut(tokens []token, i int) []token {
	return append(tokens[:i:i], token{pos: tokens[i].pos})
}
