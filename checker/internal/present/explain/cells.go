package explain

import (
	"fmt"
	"slices"

	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
)

func (x *Explanation) formula(s subject, proof *cells.FormulaProof) {
	x.growth(proof.Growth)
	x.parts(proof.Parts, s)
}

func (x *Explanation) growth(rows []cells.Growth) {
	each(x, "growth bound", rows, func(g *cells.Growth) {
		name := spaced(g.Of)
		x.heading("The growth of %s", name)
		x.say("For every n >= 1, %s(n) - λ*n lies between %v and %v, with the rate λ = %v. So count(%[1]s, x) need look only at the k near x/λ. The bound is proved as follows.",
			name, figure(g.Low), figure(g.High), figure(g.Rate))
		x.parts(g.Parts, subject{})
	})
	if len(rows) > 0 {
		x.heading("The formula")
	}
}

// parts tells how each range of n is covered.
func (x *Explanation) parts(parts []cells.Part, s subject) {
	parameter := s.parameter
	each(x, "range", parts, func(part *cells.Part) {
		ns, singly := fmt.Sprintf("For n >= %v", part.From), " n by n"
		if part.To != nil && part.To.Equal(part.From.Num) {
			ns, singly = fmt.Sprintf("For n = %v", part.From), ""
		} else if part.To != nil {
			ns = fmt.Sprintf("For %v <= n <= %v", part.From, part.To)
		}
		switch {
		case len(part.Cells) > 0:
			x.cells(ns, part, s)
		case parameter == "":
			x.say("%s, the formula is evaluated exactly%s.", ns, singly)
		case len(part.Lines) == 0:
			x.say("%s, the formula is decided%s for all these %s at once.", ns, singly, parameter)
		default:
			x.say("%s, the formula is decided%s after cutting the values of %s at the zeros of: %s.", ns, singly, parameter, listed(x, part.Lines, "; ", spaced))
		}
	})
}

func phase(frame cells.Frame, parameter string) string {
	terms := []term{{*frame.Generator, "n"}}
	if frame.Shear != nil && parameter != "" {
		terms = append(terms, term{*frame.Shear, parameter})
	}
	return "frac(" + affine(terms...) + ")"
}

func (x *Explanation) cells(ns string, part *cells.Part, s subject) {
	parameter := s.parameter
	const resolved = "every floor equals an affine expression or is enclosed between two"
	hasPhase, hasResidues := part.Generator != nil, !part.Modulus.Equal(number.Int(1))
	switch {
	case hasPhase && hasResidues:
		x.say("%s, the cases go by n mod %v and by the phase θ = %s. In each case %s, so the formula is decided by values at the ends.", ns, part.Modulus, phase(part.Frame, parameter), resolved)
	case hasPhase:
		x.say("%s, the cases go by the phase θ = %s. In each case %s, so the formula is decided by values at the ends.", ns, phase(part.Frame, parameter), resolved)
	case hasResidues:
		x.say("%s, the cases are the %v residues of n mod %[2]v. In each case %s, which decides the formula.", ns, part.Modulus, resolved)
	default:
		x.say("%s, no cases are needed: %s, which decides the formula.", ns, resolved)
	}
	x.cases(part, s)
	switch {
	case part.To != nil:
		x.say("The formula is true in every case, except perhaps on a cut, whose one n is evaluated, and on pieces that hold no n of the range, by an exact count of lattice points.")
	case hasPhase && (parameter != "" || hasLines(part)):
		x.say("The formula is true in every case, except perhaps on a cut that at most one n can meet. That n is found exactly, and is evaluated or shown not to occur.")
	}
	x.cuts(part, s)
}

// line writes the equation f = 0, solved for θ if that is simple.
func line(f cells.Form, parameter string) string {
	if f.Theta.IsZero() || !f.Theta.IsRational() {
		return form(f, parameter) + " = 0"
	}
	by := f.Theta.Neg()
	return "θ = " + form(cells.Form{N: f.N.Div(by), D: f.D.Div(by), Const: f.Const.Div(by)}, parameter)
}

func form(f cells.Form, parameter string) string {
	return affine(term{f.N, "n"}, term{f.Theta, "θ"}, term{f.D, parameter}, term{f.Const, ""})
}

func (x *Explanation) counterexample(claim *cells.Counterexample, proof *cells.CounterexampleProof) {
	x.growth(proof.Growth)
	sides := ""
	if proof.Compared {
		sides = fmt.Sprintf(" The last comparison evaluated has the sides %v and %v.",
			figure(proof.Sides[0]), figure(proof.Sides[1]))
	}
	x.say("At n = %v the formula is evaluated exactly and is false.%s", claim.At, sides)
	switch {
	case !claim.Least:
		x.say("Nothing is claimed about other n.")
	case claim.At.Equal(claim.From.Num):
		x.say("It is the first n of the range, so it is the least failure.")
	default:
		x.heading("No earlier failure")
		x.parts(proof.Parts, about(&claim.Predicate))
	}
}

func (x *Explanation) shiftSet(claim *cells.ShiftSet, proof *cells.ShiftSetProof) {
	d, s := claim.Parameter, about(&claim.Predicate)
	if len(claim.Set) == 0 {
		x.say("The set of admissible %s is empty, so the proof refutes every real %[1]s.", d)
	} else {
		x.say("The admissible %s are %s. The proof has two directions.", d, listed(x, claim.Set, " and ", func(i number.Interval) string { return interval(i).String() }))
	}
	x.growth(proof.Growth)
	each(x, "interval", proof.Inside, func(row *cells.Inside) {
		x.heading("It holds for %s", values(d, row.Values))
		s.parameter, s.values = d, row.Values
		x.parts(row.Parts, s)
	})
	if len(proof.Outside) == 0 {
		x.say("No other real %s is left to refute.", d)
		return
	}
	x.heading("It fails for every other %s", d)
	x.say("The rows below cover the rest of the real line. In each, the formula is false for every such %s at the n described.", d)
	var phases []string
	for _, w := range proof.Outside {
		if w.Generator != nil {
			phases = append(phases, phase(w.Frame, d))
		}
	}
	phases = slices.Compact(phases)
	table(x, d+" in | false at", proof.Outside, func(w *cells.Witness) []Entry {
		if w.At != nil {
			return []Entry{interval(w.Values), plain("n = " + w.At.String())}
		}
		ns := "all large n"
		if !w.Modulus.Equal(number.Int(1)) {
			ns += fmt.Sprintf(" ≡ %v (mod %v)", w.Residue, w.Modulus)
		}
		if w.Generator != nil {
			ns += fmt.Sprintf(" with %s < θ < %s", form(w.Forms[0], d), form(w.Forms[1], d))
		}
		if w.Generator != nil && len(phases) > 1 {
			ns += ", for θ = " + phase(w.Frame, d)
		}
		return []Entry{interval(w.Values), plain(ns)}
	})
	const weyl = "Each range of θ, read modulo 1, has positive length, so by Weyl's theorem infinitely many n fall in it."
	if len(phases) == 1 {
		x.say("Here θ = %s. %s", phases[0], weyl)
	} else if len(phases) > 1 {
		x.say(weyl)
	}
}

func values(name string, i number.Interval) string {
	if i.IsPoint() {
		return fmt.Sprintf("%s = %v", name, i.Lo.At)
	}
	return fmt.Sprintf("%s in %v", name, i)
}
