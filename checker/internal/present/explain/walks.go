package explain

import (
	"fmt"

	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/trusted/kernel"
)

func (x *Explanation) walkExtrema(claim *kernel.WalkExtrema, proof *kernel.WalkProof) {
	x.say("For a non-square r let c = 1/sqrt(r) and β = frac(sqrt(r)). The walk P starts at 0, and its step k, for 1 <= k < r, is β - 1 if frac(k*c) < β and β otherwise.")
	walks := proof.Walks()
	switch {
	case len(proof.Parts) > 0:
		x.say("The range is split over other certificates. Each was verified and claims what its row says, and together they leave out no non-square order.")
		table(x, "certificate | from | to | least margin | at r", proof.Parts, func(p *kernel.WalkPart) []Entry {
			return []Entry{plain(p.ID), number(p.From.Num), number(p.To.Num), number(p.Least), plain(listed(x, p.AttainedAt, ", ", kernel.Integer.String))}
		})
	case len(proof.Runs) > 0:
		x.say("The walk alternates between runs that fall and runs that rise, so its extrema are among the 2*floor(sqrt(r)) + 2 ends of runs. These are compared exactly at each order: %s in all.", show.Count(len(walks), "order"))
	default:
		x.say("At each order a tower spells out the r - 1 steps: %s in all.", show.Count(len(walks), "order"))
	}
	table(x, "r | min P | at j | max P | at j | margin", walks, func(w *kernel.Walk) []Entry {
		return []Entry{number(w.Order), number(w.Min), number(w.MinAt), number(w.Max), number(w.MaxAt), number(w.Margin())}
	})
	x.say("The least margin is %v, at r = %s.", number(claim.Least), listed(x, claim.AttainedAt, ", ", kernel.Integer.String))
	if len(claim.Table) > 0 {
		x.heading("The sawtooth")
		x.say("Φ(θ), the sum of frac(θ - j*c) over 0 <= j < r, rises between the points frac(j*c) and drops by 1 at each, to Φ(0) + P(j). So inf Φ = Φ(0) + min P and sup Φ = Φ(0) + 1 + max P.")
		table(x, "r | max P - min P | inf Φ | sup Φ", claim.Table, func(row *kernel.WalkRow) []Entry {
			return []Entry{number(row.Order.Num), number(row.Oscillation), number(row.InfPhi), number(row.SupPhi)}
		})
	}
	each(x, "tower", proof.Towers, func(t *kernel.WalkTower) {
		x.heading("The tower at r = %v", t.Order)
		x.tower(&t.Tower)
	})
}

func (x *Explanation) rotationWalk(claim *kernel.RotationWalk, proof *kernel.Tower) {
	x.say("W(j) is the sum of f(θ) over the phases θ = frac(%s) for 1 <= k <= j, with this step function f.", affine(term{claim.Slope, "k"}, term{claim.Offset, ""}))
	table(x, "θ in | f(θ)", claim.Steps, func(s *kernel.Step) []Entry { return []Entry{interval(s.Interval), number(s.Value)} })
	x.tower(proof)
	x.say("The last rule has %v steps. Its least partial sum is %v, first at j = %v; its greatest is %v, first at j = %v; and its sum is %v.",
		claim.To, number(claim.Min), claim.MinAt, number(claim.Max), claim.MaxAt, number(claim.Final))
}

func (x *Explanation) tower(t *kernel.Tower) {
	x.say("A first letter is one step of the rotation, from an interval of phases on which the step is constant.")
	table(x, "letter | θ in", t.Letters, func(l *kernel.Letter) []Entry { return []Entry{plain(l.Letter), interval(l.Interval)} })
	x.say("Each rule names a longer stretch of orbit, and the checker derives the interval of phases that follow it. Length, sum and extreme partial sums carry over from letters to words. The first phase lies in the interval of the last rule, which is thus the whole walk.")
	x.rules("letter | stands for", t.Rules)
}

func (x *Explanation) rules(head string, rules []kernel.Rule) {
	table(x, head, rules, func(r *kernel.Rule) []Entry { return []Entry{plain(r.Letter), plain(x.word(r.Word))} })
}

func (x *Explanation) word(w kernel.Word) string {
	return listed(x, w, " ", func(p kernel.Power) string { return fmt.Sprint(kernel.Word{p}) })
}
