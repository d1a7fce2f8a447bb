package explain

import (
	"fmt"

	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
	"beattycert/checker/internal/trusted/kernel/rules/walk"
)

func (x *Explanation) walkExtrema(claim *walk.Claim, proof *walk.Proof) {
	x.say("For a non-square r let c = 1/sqrt(r) and β = frac(sqrt(r)). The walk P starts at 0, and its step k, for 1 <= k < r, is β - 1 if frac(k*c) < β and β otherwise.")
	walks := proof.Walks()
	switch {
	case len(proof.Parts) > 0:
		x.say("The range is split over other certificates. Each was verified and claims what its row says, and together they leave out no non-square order.")
		table(x, "certificate | from | to | least margin | at r", proof.Parts, func(p *walk.Part) []Entry {
			return []Entry{plain(p.ID), figure(p.From.Num), figure(p.To.Num), figure(p.Least), plain(listed(x, p.AttainedAt, ", ", number.Integer.String))}
		})
	case len(proof.Runs) > 0:
		x.say("The walk alternates between runs that fall and runs that rise, so its extrema are among the 2*floor(sqrt(r)) + 2 ends of runs. These are compared exactly at each order: %s in all.", show.Count(len(walks), "order"))
	default:
		x.say("At each order a tower spells out the r - 1 steps: %s in all.", show.Count(len(walks), "order"))
	}
	table(x, "r | min P | at j | max P | at j | margin", walks, func(w *walk.Walk) []Entry {
		return []Entry{figure(w.Order), figure(w.Min), figure(w.MinAt), figure(w.Max), figure(w.MaxAt), figure(w.Margin())}
	})
	x.say("The least margin is %v, at r = %s.", figure(claim.Least), listed(x, claim.AttainedAt, ", ", number.Integer.String))
	if len(claim.Table) > 0 {
		x.heading("The sawtooth")
		x.say("Φ(θ), the sum of frac(θ - j*c) over 0 <= j < r, rises between the points frac(j*c) and drops by 1 at each, to Φ(0) + P(j). So inf Φ = Φ(0) + min P and sup Φ = Φ(0) + 1 + max P.")
		table(x, "r | max P - min P | inf Φ | sup Φ", claim.Table, func(row *walk.Row) []Entry {
			return []Entry{figure(row.Order.Num), figure(row.Oscillation), figure(row.InfPhi), figure(row.SupPhi)}
		})
	}
	each(x, "tower", proof.Towers, func(t *walk.OrderTower) {
		x.heading("The tower at r = %v", t.Order)
		x.tower(&t.Tower)
	})
}

func (x *Explanation) rotationWalk(claim *towers.RotationWalk, proof *towers.Tower) {
	x.say("W(j) is the sum of f(θ) over the phases θ = frac(%s) for 1 <= k <= j, with this step function f.", affine(term{claim.Slope, "k"}, term{claim.Offset, ""}))
	table(x, "θ in | f(θ)", claim.Steps, func(s *towers.Step) []Entry { return []Entry{interval(s.Interval), figure(s.Value)} })
	x.tower(proof)
	x.say("The last rule has %v steps. Its least partial sum is %v, first at j = %v; its greatest is %v, first at j = %v; and its sum is %v.",
		claim.To, figure(claim.Min), claim.MinAt, figure(claim.Max), claim.MaxAt, figure(claim.Final))
}

func (x *Explanation) tower(t *towers.Tower) {
	x.say("A first letter is one step of the rotation, from an interval of phases on which the step is constant.")
	table(x, "letter | θ in", t.Letters, func(l *towers.Letter) []Entry { return []Entry{plain(l.Letter), interval(l.Interval)} })
	x.say("Each rule names a longer stretch of orbit, and the checker derives the interval of phases that follow it. Length, sum and extreme partial sums carry over from letters to words. The first phase lies in the interval of the last rule, which is thus the whole walk.")
	x.rules("letter | stands for", t.Rules)
}

func (x *Explanation) rules(head string, rules []towers.Rule) {
	table(x, head, rules, func(r *towers.Rule) []Entry { return []Entry{plain(r.Letter), plain(x.word(r.Word))} })
}

func (x *Explanation) word(w towers.Word) string {
	return listed(x, w, " ", func(p towers.Power) string { return fmt.Sprint(towers.Word{p}) })
}
