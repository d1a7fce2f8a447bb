package typed

import (
	"slices"
	"strings"

	"beattycert/lemmas/internal/lang"
)

// use reads a name, with its arguments if it is a function.
func (p *parser) use() *lang.Expr {
	t := p.peek()
	if !p.isValue(t.text) && !p.isFunction(t.text) {
		if e := p.special(); e != nil {
			return e
		}
		if parts := p.separate(t); parts != nil {
			p.tokens = slices.Concat(parts, p.tokens[1:])
		} else if p.factors(t) == nil {
			p.unknown(t)
		}
	}
	if p.factors(p.peek()) != nil {
		return p.composition()
	}
	t = p.take()
	switch d := p.defs[t.text]; {
	case p.isValue(t.text):
		if p.at("(") && !p.peek().spaced && d == nil && isGoldenRatio(t.text) && !p.isLocal(t.text) {
			fail(t.pos, "%[1]s(x) could be a function of number theory: for the golden ratio times x, write %[1]s*(x)", t.text)
		}
		return p.value(t)
	case d != nil && p.accept("_"):
		return named(t.pos, p.require(d, t.pos), p.subscript())
	case d != nil:
		return named(t.pos, p.require(d, t.pos), p.arguments()...)
	}
	return p.standard(t)
}

func (p *parser) subscript() *lang.Expr {
	if p.peek().kind == number {
		return p.atom()
	}
	return p.texArgument()
}

func (p *parser) arguments() []*lang.Expr {
	end := p.openArguments()
	return p.remainingArguments(end, p.expression())
}

func (p *parser) openArguments() (end string) {
	if !p.at("(", "[") {
		p.unexpected("arguments in brackets")
	}
	return closer(p.take())
}

func (p *parser) remainingArguments(end string, args ...*lang.Expr) []*lang.Expr {
	for p.accept(",") {
		args = append(args, p.expression())
	}
	p.expect(end)
	return args
}

// standard reads the arguments of a function that the user has not defined.
func (p *parser) standard(t token) *lang.Expr {
	f := function(t.text)
	switch {
	case t.text == "mod":
		f = "mod"
	case f == "sqrt" && !p.at("(", "["):
		return named(t.pos, f, p.radicand("sqrt ", "*", "/", "^"))
	case (f == "floor" || f == "ceil" || strings.EqualFold(t.text, "frc")) && p.at("{"):
		return named(t.pos, f, p.texArgument())
	case f == "partition":
		fail(t.pos, "a partition is a claim of its own, and cannot be part of a formula")
	case f == "count":
		end := p.openArguments()
		sequence := p.sequence()
		if first := p.startOf(sequence); !first.IsInt64() || first.Int64() != 1 {
			fail(sequence.Pos, "count takes the indices from 1, and this sequence starts at %v: write x in A, "+
				"or a quantifier", first)
		}
		p.noteIndices(sequence)
		return named(t.pos, f, p.remainingArguments(end, sequence)...)
	case lang.IsFold(f):
		return p.fold(t, f)
	case f == "min" && p.at("_"):
		return p.fold(t, "least")
	case f == "max" && p.at("_"):
		return p.fold(t, "greatest")
	}
	return lower(t, f, p.arguments())
}

// lower writes a standard function with those of the canonical language.
func lower(t token, f string, args []*lang.Expr) *lang.Expr {
	x, zero, one := args[0], lang.Small(0), lang.Small(1)
	switch {
	case (f == "min" || f == "max") && len(args) > 1:
		for _, y := range args[1:] {
			x = named(t.pos, f, x, y)
		}
		return x
	case lang.IsBuiltin(f):
		return named(t.pos, f, args...)
	case f == "quotient" && len(args) == 2:
		return named(t.pos, "floor", lang.Apply(lang.Div, args...))
	case f == "quotient" || len(args) > 1:
		fail(t.pos, "%s has the wrong number of arguments", t.text)
	case f == "isqrt":
		return named(t.pos, "floor", named(t.pos, "sqrt", x))
	case f == "sign":
		return named(t.pos, "if", lang.Compare(x, lang.Lt, zero), lang.Small(-1), named(t.pos, "if", lang.Compare(x, lang.Gt, zero), one, zero))
	case f == "boole":
		return named(t.pos, "if", x, one, zero)
	case f == "even":
		return residue(x, lang.Small(2), 0)
	}
	return residue(x, lang.Small(2), 1)
}
