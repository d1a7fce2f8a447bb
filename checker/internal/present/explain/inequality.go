package explain

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/inequality"
)

func (x *Explanation) inequality(claim *inequality.Claim, proof *inequality.Proof) {
	if len(claim.Variables) == 0 {
		x.say("The formula has no variable, and is evaluated exactly.")
		return
	}
	x.say("The cuts divide each range into points and open intervals. A box is one of these for each variable.")
	table(x, "variable | range | cut at", claim.Variables, func(v *inequality.Variable) []Entry {
		cuts := "no cut"
		if k := slices.IndexFunc(proof.Cuts, func(c inequality.Cuts) bool { return c.Name == v.Name }); k >= 0 && len(proof.Cuts[k].At) > 0 {
			cuts = listed(x, proof.Cuts[k].At, ", ", func(at number.Num) string { return figure(at).String() })
		}
		return []Entry{plain(v.Name), interval(v.Range), plain(cuts)}
	})
	x.say("On a box, each comparison is the sign of a quotient of polynomials. A point is substituted, and an open interval is mapped to t > 0, by x = (a + b*t)/(1 + t) on (a, b) or x = a + t on (a, inf). " +
		"A polynomial whose coefficients then all have one sign has that sign throughout the box. Such signs show on every box that no divisor vanishes and that the formula is true. Nothing is sampled.")
}
