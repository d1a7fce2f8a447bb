package typeset

import (
	"fmt"
	"strings"

	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/returns"
	"beattycert/checker/internal/trusted/kernel/rules/substitution"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
	"beattycert/checker/internal/trusted/kernel/rules/walk"
)

// This file words the kinds about walks and returns. Each follows the "Statement" of its page in schema/.

// tabulate sets a row for each item, and folds a long table.
func tabulate[T any](head *box, items []T, cells func(T) *box) *box {
	const mostShown = 8
	b := build(table, "", append([]*box{head}, list.Map(items, cells)...)...)
	if len(items) > mostShown {
		b = build(folded, fmt.Sprint(len(items), " rows"), b)
	}
	return mark(b)
}

func headings(texts ...string) *box {
	return join(list.Map(texts, func(text string) *box { return say(text) })...)
}

func (d *draft) phase(slope, offset number.Num, index *box) *box {
	d.note("frac")
	return build(fence, "{}", affine(slope, offset, index))
}

func (d *draft) walkExtrema(claim *walk.Claim) {
	set := func(text string) *box {
		return d.fixed(text, "r", "alpha", "beta", "theta", "m", "P(t)", "Phi(t)", "margin")
	}
	r, margin := leaf(name, "r"), leaf(name, "margin")
	if claim.From.Equal(claim.To.Num) {
		d.write("At the order %, the walk % has %",
			infix(r, "=", integer(claim.From)), leaf(name, "P"), infix(margin, "=", value(claim.Least)))
	} else {
		d.write("For every non-square integer % with %, the walk % has %, with equality exactly at %",
			r, infix(infix(integer(claim.From), "≤", r), "≤", integer(claim.To)), leaf(name, "P"),
			infix(margin, "≥", value(claim.Least)), infix(r, "=", mark(commas(list.Map(claim.AttainedAt, integer)...))))
	}
	define := func(spelling string, line *box, needs ...string) {
		d.where = append(d.where, definition{name: spelling, line: line, needs: needs})
	}
	of := func(operator, function string) *box { return infix(leaf(symbol, operator), " ", leaf(name, function)) }
	oscillation := infix(of("max", "P"), "−", of("min", "P"))
	define("alpha", set("alpha = sqrt(r)"))
	define("beta", set("beta = alpha - floor(alpha)"), "alpha")
	define("P", set("P(m) = sum(k, 1, m, if(frac(k/alpha) < beta, beta - 1, beta))"), "alpha", "beta")
	define("margin", say("%, with the extrema of % over the integers %",
		infix(set("margin = alpha - 1"), "−", bracket(oscillation)), set("P(m)"), set("0 <= m <= r - 1")), "alpha", "P")
	if len(claim.Table) > 0 {
		head := join(r, of("min", "P"), of("max", "P"), oscillation, margin, of("inf", "Phi"), of("sup", "Phi"))
		d.write("At these orders the values are:%", tabulate(head, claim.Table, func(row walk.Row) *box {
			return join(list.Map([]number.Num{
				row.Order.Num, row.Min, row.Max, row.Oscillation, row.Margin, row.InfPhi, row.SupPhi}, value)...)
		}))
		define("Phi", set("Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))"), "alpha")
	}
}

func (d *draft) rotationWalk(claim *towers.RotationWalk) {
	f, j, k, x := leaf(name, "f"), leaf(name, "j"), leaf(name, "k"), leaf(name, "x")
	d.note("sum")
	total := join(build(limits, "", leaf(symbol, "∑"), infix(k, "=", leaf(numeral, "1")), j),
		apply(f, d.phase(claim.Slope, claim.Offset, k)))
	at := func(index number.Integer) *box { return infix(j, "=", integer(index)) }
	d.write("Over the integers % with %, the sum%has minimum %, first at %, and maximum %, first at %. At % it is %",
		j, infix(infix(leaf(numeral, "0"), "≤", j), "≤", integer(claim.To)), apart(total),
		value(claim.Min), at(claim.MinAt), value(claim.Max), at(claim.MaxAt), at(claim.To), value(claim.Final))
	steps := list.Map(claim.Steps, func(s towers.Step) *box {
		return join(value(s.Value), say("if %", member(x, s.Interval)))
	})
	d.where = append(d.where, definition{name: "f", line: infix(apply(f, x), "=", mark(build(cases, "", steps...)))})
}

// visits defines the visits and the gaps.
func (d *draft) visits(v *returns.Visits) {
	n := leaf(name, "n")
	if v.Visits == nil {
		d.write("Call an integer % a visit if its phase % lies in the window %",
			nFrom(v.From), d.phase(v.Slope, v.Offset, n), window(v.Window))
		return
	}
	d.write("The integers % with%are exactly those whose phase % lies in the window %. Call them the visits",
		nFrom(v.From), apart(d.predicate(*v.Visits)), d.phase(v.Slope, v.Offset, n), window(v.Window))
}

func window(set []number.Interval) *box {
	return mark(separated(leaf(sign, "∪"), list.Map(set, interval)))
}

func (d *draft) firstReturn(claim *returns.Claim) {
	d.visits(&claim.Visits)
	d.write("The visits have density % and mean gap %. Every gap between consecutive visits is one of these:%",
		value(claim.Density), value(claim.MeanGap),
		tabulate(headings("gap", "frequency"), claim.Gaps, func(g returns.Gap) *box {
			return join(integer(g.Gap), value(g.Frequency))
		}))
	d.write("One partition of the window by first return is:%",
		tabulate(headings("piece", "return time", "translation", "frequency"), claim.Pieces,
			func(p returns.WeightedPiece) *box {
				return join(place(p.Interval), integer(p.Time), value(p.Translation), value(p.Frequency))
			}))
}

func (d *draft) word(w towers.Word) *box {
	if strings.Contains(w.String(), "^") {
		d.note("word")
	}
	return leaf(letters, w.String())
}

func (d *draft) rules(rules []towers.Rule) *box {
	return separated(say(", "), list.Map(rules, func(r towers.Rule) *box {
		return say("% ↦ %", leaf(letters, r.Letter), d.word(r.Word))
	}))
}

// steps sets a composition of morphisms at the end of a sentence, and folds a long one.
func (d *draft) steps(steps [][]towers.Rule) *box {
	b := d.rules(steps[0])
	if len(steps) > 1 {
		b = say("the composition of these, the first outermost:%", build(bullets, "", list.Map(steps, d.rules)...))
	}
	if len(steps) > 1 || b.width > 3*lineWidth {
		b = build(folded, "given by these rules", b)
	}
	return mark(stop(b, "."))
}

func (d *draft) substitution(claim *substitution.Claim) {
	d.visits(&claim.Visits)
	d.reserve(list.Map(claim.Letters, func(l substitution.WeightedLetter) string { return l.Letter.Letter })...)
	sigma, tau, psi := d.fresh("sigma"), d.fresh("tau"), d.fresh("psi")
	k, x, letter, move := d.fresh("k"), d.fresh("x"), d.fresh("b"), d.fresh("B")
	own := build(lowered, "", d.fresh("V"), letter)
	d.write("The sequence of gaps between consecutive visits has exactly the factors of the words %, "+
		"for % and letters %", apply(tau, apply(build(raised, "", sigma, k), letter)),
		infix(k, "≥", leaf(numeral, "0")), letter)
	d.text = append(d.text, say("The substitution % is %", sigma, d.steps(claim.Substitution)),
		say("The coding % is %", tau, d.steps(claim.Coding)))
	d.write("% is primitive, with Perron eigenvalue % and these frequencies as its eigenvector:%",
		sigma, value(claim.Eigenvalue),
		tabulate(join(say("letter %", letter), say("frequency"), say("interval %", own)), claim.Letters,
			func(l substitution.WeightedLetter) *box {
				return join(leaf(letters, l.Letter.Letter), value(l.Frequency), place(l.Interval))
			}))
	if len(claim.Matrix) > 0 {
		rows := list.Map(claim.Matrix, func(row string) *box { return join(list.Map(strings.Fields(row), signed)...) })
		d.write("Its incidence matrix, with a column for the image of each letter in that order, is %",
			mark(bracket(build(matrix, "", rows...))))
	}
	if claim.Polynomial != nil {
		d.write("Its characteristic polynomial is %", mark(polynomial(strings.Fields(*claim.Polynomial), x)))
	}
	d.write("From a phase in % the next gaps are %; let % move the phase past them. "+
		"The map % takes % to points that follow % under %, and % on %",
		own, apply(tau, letter), move,
		infix(apply(psi, x), "=", affine(claim.Similarity.Scale, claim.Similarity.Shift, x)),
		own, apply(sigma, letter), move, infix(apply(psi, apply(move, x)), "=",
			apply(build(raised, "", move, build(fence, "||", apply(sigma, letter))), apply(psi, x))), own)
	if claim.Induced {
		d.write("It conjugates % to the first-return map of % on the image of those intervals", move, move)
	}
	d.gapFactors(claim)
}

func (d *draft) gapFactors(claim *substitution.Claim) {
	if len(claim.Factors) == 0 {
		return
	}
	subject := say("The sequence of gaps")
	if len(claim.Rename) > 0 {
		subject = say("%, renamed by %,", subject, mark(d.rules(claim.Rename)))
	}
	d.write("% has these factors:%", subject,
		tabulate(headings("length", "how many", "which"), claim.Factors, func(f substitution.Factors) *box {
			which := say("not stated")
			if len(f.Words) > 0 {
				which = separated(say(", "), list.Map(f.Words, d.word))
			}
			return join(integer(f.Length), integer(f.Count), which)
		}))
}

// signed sets an integer that is written in digits.
func signed(text string) *box {
	if digits, negative := strings.CutPrefix(text, "-"); negative {
		return join(leaf(prefix, "−"), leaf(numeral, digits))
	}
	return leaf(numeral, text)
}

// polynomial sets the monic polynomial with the given coefficients, highest first.
func polynomial(coefficients []string, x *box) *box {
	var parts []*box
	for k, coefficient := range coefficients {
		digits, negative := strings.CutPrefix(coefficient, "-")
		degree := len(coefficients) - 1 - k
		switch {
		case digits == "0":
			continue
		case negative:
			parts = append(parts, leaf(sign, "−"))
		case k > 0:
			parts = append(parts, leaf(sign, "+"))
		}
		if digits != "1" || degree == 0 {
			parts = append(parts, leaf(numeral, digits))
		}
		if degree == 1 {
			parts = append(parts, x)
		} else if degree > 1 {
			parts = append(parts, build(raised, "", x, leaf(numeral, fmt.Sprint(degree))))
		}
	}
	return join(parts...)
}

func (d *draft) foreignWord(claim *substitution.ForeignWord) {
	d.visits(&claim.Visits)
	sigma, letter := d.fresh("sigma"), integer(claim.Letter)
	d.write("The word % is % a factor of the sequence of gaps between consecutive visits, "+
		"but it is a factor of %, where % is the substitution %", mark(d.word(claim.Word)), leaf(stressed, "not"),
		apply(build(raised, "", sigma, integer(claim.Power)), letter), sigma, mark(d.rules(claim.Substitution)))
	d.write("So, started from % or from a word that leads to %, % does not generate the language of the gaps",
		letter, letter, sigma)
}
