package explain

import (
	"strconv"
	"strings"

	"beattycert/checker/internal/present/rebuild"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata"
	"beattycert/checker/internal/trusted/kernel/rules/automata/numeration"
)

func (x *Explanation) automata(claim *automata.Claim, proof *automata.Proof) {
	system := rebuild.Numeration(proof)
	x.say("Let ξ = %v. The subtractive Euclidean algorithm on ξ and 1 gives each place a step and a weight. "+
		"Every integer n, negative ones too, has just one admissible string of 0s and 1s. "+
		"The weights at its 1s add up to n, and the steps to frac(ξ*n).", figure(proof.Slope))
	x.places(system)
	x.say("From place %d on, the steps are those from place %d on, divided by %v. So a finite automaton that reads "+
		"the strings of several integers together, place 0 first, can decide a linear comparison with floors.",
		len(system.Places), system.Loop, figure(system.Eta))

	x.say("The checker built such an automaton for each comparison in the claim, and joined them as the claim " +
		"does: by a product for each connective, and a subset construction for each quantifier.")
	if len(proof.Shared) > 0 {
		x.say("It built each of these once, and used it at every call: %s.", listed(x, proof.Shared, ", ", spaced))
	}
	table(x, "condition | reads | states", rebuild.Parts(claim, proof), func(part *rebuild.Part) []Entry {
		return []Entry{plain(part.Title), plain(strings.Join(part.Names, ", ")), plain(strconv.Itoa(part.Machine.Size()))}
	})

	sought := "witnesses"
	if claim.Refuted {
		sought = "counterexamples"
	}
	if len(claim.At) == 0 {
		x.say("The automaton of the whole formula has no variable left to read, and its answer is %t.", !claim.Refuted)
		return
	}
	x.say("The automaton of the %s accepts %s.", sought, listed(x, claim.At, ", ", number.Num.String))
	if claim.Least {
		x.say("Its product with the automaton of all that comes before that accepts nothing.")
	}
}

// places tabulates the places up to the end of the first period.
func (x *Explanation) places(system *numeration.System) {
	place, up, down := 0, number.One, number.Zero // the weights of U and D
	table(x, "place | weight | step", system.Places, func(p *numeration.Place) []Entry {
		weight := down
		if p.Rising {
			weight, down = up, down.Sub(up)
		} else {
			up = up.Sub(down)
		}
		place++
		return []Entry{plain(strconv.Itoa(place - 1)), figure(weight), figure(p.Step)}
	})
}
