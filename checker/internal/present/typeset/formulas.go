package typeset

import (
	"fmt"
	"slices"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
	"beattycert/checker/internal/trusted/kernel/rules/digits"
	"beattycert/checker/internal/trusted/kernel/rules/inequality"
	"beattycert/checker/internal/trusted/kernel/rules/morphic"
	"beattycert/checker/internal/trusted/kernel/rules/returns"
	"beattycert/checker/internal/trusted/kernel/rules/sequences"
	"beattycert/checker/internal/trusted/kernel/rules/substitution"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
	"beattycert/checker/internal/trusted/kernel/rules/walk"
	"beattycert/checker/internal/trusted/kernel/sentence"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// This file words the kinds whose claim is a formula. Each follows the "Statement" of its page in schema/.

func (d *draft) claim(claim kernel.Claim) {
	switch claim := claim.(type) {
	case *cells.ForAll:
		d.forAll(claim)
	case *cells.Counterexample:
		d.counterexample(claim)
	case *cells.ShiftSet:
		d.shiftSet(claim)
	case *inequality.Claim:
		d.inequality(claim)
	case *morphic.Claim:
		d.morphic(claim)
	case *sequences.Claim:
		d.sequences(claim)
	case interface{ Sentence() *sentence.Claim }:
		parsed := claim.Sentence().Parse(check.Unlimited())
		d.sentence(claim.Sentence(), parsed)
		d.define(claim.Sentence().Defs, parsed.Scope, parsed.Tree.Body)
	case *digits.Claim:
		d.digitSwap(claim)
	case *walk.Claim:
		d.walkExtrema(claim)
	case *towers.RotationWalk:
		d.rotationWalk(claim)
	case *returns.Claim:
		d.firstReturn(claim)
	case *substitution.Claim:
		d.substitution(claim)
	case *substitution.ForeignWord:
		d.foreignWord(claim)
	default:
		panic(unknown(fmt.Sprintf("%T", claim)))
	}
}

// predicate sets a formula of format 1 and adds its definitions.
func (d *draft) predicate(p syntax.Predicate) *box {
	d.reserve(append([]string{p.Formula}, p.Defs...)...)
	tree, scope := p.Reparse().Body, syntax.Scope{Variables: p.Scope().Variables}
	for _, text := range p.Defs {
		scope.Define(check.Unlimited(), text)
	}
	d.define(p.Defs, scope, tree)
	return d.whole(tree)
}

func apart(b *box) *box { return build(display, "", b) }

func nFrom(from number.Integer) *box { return infix(leaf(name, "n"), "≥", integer(from)) }

func (d *draft) forAll(claim *cells.ForAll) {
	n, f := leaf(name, "n"), apart(d.predicate(claim.Predicate))
	if claim.To == nil {
		d.write("For all integers %:%", nFrom(claim.From), f)
		return
	}
	d.write("For the integers % with %:%", n, infix(infix(integer(claim.From), "≤", n), "≤", integer(*claim.To)), f)
}

func (d *draft) counterexample(claim *cells.Counterexample) {
	at := infix(leaf(name, "n"), "=", integer(claim.At))
	if claim.Least {
		at = say("%, the least failure with %", at, nFrom(claim.From))
	}
	d.write("% at %:%", leaf(stressed, "False"), at, apart(d.predicate(claim.Predicate)))
}

func (d *draft) shiftSet(claim *cells.ShiftSet) {
	shift, from, f := leaf(name, claim.Parameter), nFrom(claim.From), apart(d.predicate(claim.Predicate))
	switch {
	case len(claim.Set) == 0 && claim.InfinitelyOften:
		d.write("For every real %, this % at infinitely many integers %:%", shift, leaf(stressed, "fails"), from, f)
	case len(claim.Set) == 0:
		d.write("For every real %, this % at some integer %:%", shift, leaf(stressed, "fails"), from, f)
	case claim.Set[0].Contains(number.RealLine):
		d.write("For all reals % and all integers %:%", shift, from, f)
	default:
		d.write("For real %, the condition%holds for all integers % exactly when %",
			shift, f, from, mark(member(shift, claim.Set...)))
		if claim.InfinitelyOften {
			d.write("For every other % it fails at infinitely many %", shift, leaf(name, "n"))
		}
	}
}

func (d *draft) inequality(claim *inequality.Claim) {
	f := apart(d.predicate(claim.Predicate))
	if len(claim.Variables) == 0 {
		d.write("%", f)
		return
	}
	ranges := list.Map(claim.Variables, func(v inequality.Variable) *box {
		if v.Range.Contains(number.RealLine) {
			return leaf(name, v.Name)
		}
		return member(leaf(name, v.Name), v.Range)
	})
	d.write("For every real %:%", separated(say(", real "), ranges), f)
}

func (d *draft) sentence(claim *sentence.Claim, parsed sentence.Parsed) {
	d.reserve(slices.Concat(claim.Arbitrary, claim.Defs, []string{claim.Formula})...)
	f := apart(d.whole(parsed.Tree.Body))
	switch {
	case len(parsed.Declarations) > 0:
		d.write("For every %:%", separated(say(", "), list.Map(parsed.Declarations, arbitrary)), f)
	case len(claim.At) > 0 && claim.Refuted:
		d.write("% at %:%", leaf(stressed, "False"), given(claim, parsed.Tree.Body, "failure"), f)
	case len(claim.At) > 0:
		d.write("True, with the witness %:%", given(claim, parsed.Tree.Body, "one"), f)
	case claim.Refuted:
		d.write("%:%", leaf(stressed, "False"), f)
	default:
		d.write("%", f)
	}
}

func arbitrary(declared syntax.Declaration) *box {
	named, reals := leaf(name, declared.Name), leaf(symbol, "ℝ")
	if declared.Def == nil || declared.Def.Arity == 0 {
		return say(declared.Sort+" %", named)
	}
	domain := reals
	if declared.Def.Arity > 1 {
		domain = build(raised, "", reals, leaf(numeral, fmt.Sprint(declared.Def.Arity)))
	}
	if declared.Sort == "condition" {
		return say("condition % on %", named, domain)
	}
	return say("function %", infix(named, ":", infix(domain, "→", reals)))
}

// given sets the values of a formula's leading variables.
func given(claim *sentence.Claim, e *syntax.Expr, noun string) *box {
	var values []*box
	for _, x := range claim.At {
		values, e = append(values, infix(leaf(name, e.Name), "=", value(x))), e.Body()
	}
	switch {
	case claim.Least && len(values) > 1:
		return say("%, the least "+noun+" in lexicographic order", commas(values...))
	case claim.Least:
		return say("%, the least "+noun, values[0])
	}
	return commas(values...)
}

func (d *draft) sequences(claim *sequences.Claim) {
	own := claim.RecursiveClaim // the theorem's trees may have been shed
	own.Compile(check.Unlimited())
	parsed := own.Trees()
	d.sentence((*sentence.Claim)(&own), parsed)
	d.define(claim.Defs, parsed.Scope, parsed.Tree.Body)
	if len(d.where) > 0 {
		d.write("Every term that this needs is defined")
	}
}

func (d *draft) morphic(claim *morphic.Claim) {
	d.reserve(claim.Error)
	own := claim.WordClaim // the theorem's trees may have been shed
	own.Compile(check.Unlimited())
	parsed := own.Trees()
	d.sentence((*sentence.Claim)(&own), parsed)
	roots := []*syntax.Expr{parsed.Tree.Body}

	variable, from := claim.Range()
	n := leaf(name, variable)
	var ends []*box
	for k, end := range []*morphic.End{claim.Infimum, claim.Supremum} {
		if end == nil {
			continue
		}
		attained := say("never attained")
		if end.At != nil {
			attained = say("attained at %", infix(n, "=", integer(*end.At)))
		}
		ends = append(ends, say([]string{"infimum %", "supremum %"}[k], mark(say("% (%)", value(end.Value), attained))))
	}
	if ends != nil {
		term := parsed.Scope.Expression(check.Unlimited(), claim.Error, variable).Body
		roots = append(roots, term)
		d.write("Over all integers %, the term % has %",
			infix(n, "≥", value(from)), d.whole(term), separated(say(" and "), ends))
	}
	d.define(claim.Defs, parsed.Scope, roots...)
}

func (d *draft) digitSwap(claim *digits.Claim) {
	d.reserve("k e f")
	for _, text := range []*string{claim.Condition, claim.First} {
		if text != nil {
			d.reserve(*text)
		}
	}
	i, one, two := d.fresh("i"), leaf(numeral, "1"), leaf(numeral, "2")
	e, f, k, n := leaf(name, "e"), leaf(name, "f"), leaf(name, "k"), d.fresh("n")
	a, p, q := d.fresh("a"), d.fresh("p"), d.fresh("q")
	at := func(x, index *box) *box { return build(lowered, "", x, index) }
	next, period := infix(i, "+", one), leaf(numeral, fmt.Sprint(len(claim.Quotients)))
	total := func(x *box) *box {
		return join(build(limits, "", leaf(symbol, "∑"), infix(i, "≥", one)), at(e, i), at(x, i))
	}
	weights := func(x *box, start []number.Integer) *box {
		step := infix(at(x, infix(i, "+", two)), "=", infix(join(at(a, i), at(x, next)), "+", at(x, i)))
		return say("%, % and %",
			infix(at(x, one), "=", integer(start[0])), infix(at(x, two), "=", integer(start[1])), step)
	}

	demands := []*box{say("% for all %, and only finitely many are not 0",
		infix(infix(leaf(numeral, "0"), "≤", at(e, i)), "≤", integer(claim.LargestDigit)), infix(i, "≥", one))}
	condition, first := claim.Reparse()
	if condition != nil {
		demands = append(demands, say("for all %, with %, % and % "+
			"the one of 1, …, % that is congruent to % modulo %: %",
			infix(i, "≥", one), infix(e, "=", at(e, i)), infix(f, "=", at(e, next)), k, period, i, period,
			d.whole(condition.Body)))
	}
	if first != nil {
		demands = append(demands, say("with %: %", infix(e, "=", at(e, one)), d.whole(first.Body)))
	}
	ellipsis := leaf(symbol, "…")
	d.write("Let the integer digits % be such that:%",
		commas(at(e, one), at(e, two), ellipsis), build(bullets, "", demands...))
	d.write("If %, then %", infix(n, "=", total(q)),
		infix(build(fence, "⌊⌋", affine(claim.Slope, claim.Offset, n)), "=", total(p)))
	d.write("Here %; %; and % repeats the period %", weights(q, claim.Weights), weights(p, claim.Swapped),
		commas(at(a, one), at(a, two), ellipsis), mark(bracket(commas(list.Map(claim.Quotients, integer)...))))
}

// affine sets slope·x + offset.
func affine(slope, offset number.Num, x *box) *box {
	grouped := func(b *box) *box {
		isSign := func(b *box) bool { return b.kind == sign || b.kind == prefix }
		if b.bare().kind == row && slices.ContainsFunc(b.bare().parts, isSign) {
			return bracket(b)
		}
		return b
	}
	product := infix(grouped(value(slope)), "·", x)
	if offset.IsZero() {
		return product
	}
	return infix(product, "+", grouped(value(offset)))
}
