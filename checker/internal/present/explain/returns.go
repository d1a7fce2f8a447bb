package explain

import (
	"fmt"
	"strings"

	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
	"beattycert/checker/internal/trusted/kernel/rules/returns"
	"beattycert/checker/internal/trusted/kernel/rules/substitution"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
)

// visits tells how the visits are tied to the window, and gives its first-return map.
func (x *Explanation) visits(v *returns.Visits, link *cells.FormulaProof, pieces []returns.Piece) {
	x.say("The phase of n is frac(%s). The visits are the n >= %v whose phase lies in the window W = %s.",
		affine(term{v.Slope, "n"}, term{v.Offset, ""}), v.From, listed(x, v.Window, " ∪ ", number.Interval.String))
	if link != nil {
		x.heading("From the formula to the window")
		x.say("The formula proved here is: %s holds exactly when the phase of n lies in W.", spaced(v.Visits.Formula))
		x.formula(subject{}, link)
	}
	x.heading("The first-return map")
	x.say("The pieces partition W. Every point of a piece, ends included, is back in W after the return time, moved by the translation. An exact count of lattice points shows that none is back sooner.")
	table(x, "piece | return time | translation | image", pieces, func(p *returns.Piece) []Entry {
		return []Entry{interval(p.Interval), figure(p.Time.Num), figure(p.Translation), interval(p.Interval.Shift(p.Translation))}
	})
}

func (x *Explanation) firstReturn(claim *returns.Claim, proof *returns.Proof) {
	var pieces []returns.Piece
	for _, p := range claim.Pieces {
		pieces = append(pieces, p.Piece)
	}
	x.visits(&claim.Visits, proof.Link, pieces)
	x.heading("The gaps")
	x.say("By Weyl's theorem the visits have the density |W| = %v, so the mean gap is %v. A gap's frequency is the share of W that has that return time.", figure(claim.Density), figure(claim.MeanGap))
	table(x, "gap | frequency", claim.Gaps, func(g *returns.Gap) []Entry { return []Entry{figure(g.Gap.Num), figure(g.Frequency)} })
}

func (x *Explanation) substitution(claim *substitution.Claim, proof *substitution.Proof) {
	psi := claim.Similarity
	x.visits(&claim.Visits, proof.Link, proof.Pieces)
	x.heading("The self-induction")
	x.say("Each letter a has an interval V_a, all of whose points start with the gaps π(a); B moves a point past those gaps. The similarity ψ(x) = ε*x + δ has ε = %v and δ = %v.", figure(psi.Scale), figure(psi.Shift))
	table(x, "letter a | V_a | ψ(V_a) | frequency", claim.Letters, func(l *substitution.WeightedLetter) []Entry {
		return []Entry{plain(l.Letter.Letter), interval(l.Interval), interval(psi.Apply(l.Interval)), figure(l.Frequency)}
	})
	x.steps("π", "gaps", claim.Coding)
	x.steps("σ", "letters", claim.Substitution)
	x.say("Under B, every point of ψ(V_a) follows the word σ(a), and moves by ε times the translation of a. By induction an interval of phases follows σ^k(a), and by Weyl's theorem the orbit enters it. " +
		"Conversely each factor of the gap sequence is read from an interval of phases, which every long stretch of orbit enters. So the two languages are equal.")
	if claim.Induced {
		x.say("No proper prefix of σ(a) brings a point of ψ(V_a) back to the image of ψ, so ψ conjugates B to its own first-return map there.")
	}
	x.heading("Frequencies")
	x.say("Some power of the incidence matrix of σ is positive, and the frequencies are a positive eigenvector for %v. By the Perron–Frobenius theorem that is its Perron eigenvalue.", figure(claim.Eigenvalue))
	table(x, "incidence matrix", claim.Matrix, func(row *string) []Entry { return []Entry{plain(commas(*row))} })
	if claim.Polynomial != nil {
		x.say("Its characteristic polynomial has the coefficients %s, highest first.", commas(*claim.Polynomial))
	}
	if len(claim.Factors) == 0 {
		return
	}
	x.heading("Factors")
	x.say("The factors of each length are found by following the pieces through the first-return map and keeping the intervals of positive length.")
	x.rules("gap | renamed", claim.Rename)
	table(x, "length | count | words", claim.Factors, func(f *substitution.Factors) []Entry {
		return []Entry{figure(f.Length.Num), figure(f.Count.Num), plain(listed(x, f.Words, ", ", x.word))}
	})
}

// commas separates a row of integers as computer algebra systems expect.
func commas(row string) string { return strings.Join(strings.Fields(row), ", ") }

func (x *Explanation) steps(name, letters string, steps [][]towers.Rule) {
	if len(steps) == 1 {
		x.rules(fmt.Sprintf("letter a | %s(a), in %s", name, letters), steps[0])
		return
	}
	x.say("%s is a composition of %d steps. The first is written in %s, and each later one in the letters of the step before.", name, len(steps), letters)
	done := 0
	each(x, "step", steps, func(step *[]towers.Rule) {
		done++
		x.rules(fmt.Sprintf("letter | step %d of %s", done, name), *step)
	})
}

func (x *Explanation) foreignWord(claim *substitution.ForeignWord, proof *substitution.ForeignWordProof) {
	x.visits(&claim.Visits, proof.Link, proof.Pieces)
	x.heading("The foreign word")
	x.rules("gap a | σ(a)", claim.Substitution)
	x.say("Writing out σ^%v(%v) shows that it contains the word %s. Following the pieces through the first-return map, gap by gap, leaves no point of W that reads this word.", claim.Power, claim.Letter, x.word(claim.Word))
}
