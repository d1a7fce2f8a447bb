package explain

import (
	"fmt"
	"slices"

	"beattycert/checker/internal/trusted/kernel/rules/morphic"
)

func (x *Explanation) morphicBound(claim *morphic.Claim, proof *morphic.Proof) {
	reading := claim.Reread()
	n, from := claim.Range()
	total := "the total weight of the letters before the cut"
	if !reading.Error.Number.IsZero() {
		total += ", plus " + figure(reading.Error.Number).String()
	}
	x.say("Cut the word after its %s-th marked letter. The error %s is then %s.", n, spaced(claim.Error), total)
	table(x, "letter | marked | weight", slices.Collect(reading.Word.Alphabet.Letters()), func(a *int) []Entry {
		marked := "no"
		if reading.Marked.Has(*a) {
			marked = "yes"
		}
		return []Entry{plain(fmt.Sprint(*a)), plain(marked), figure(reading.Error.Weight[*a])}
	})

	x.say("Let ρ be the morphism to the power %v. The block of a letter is what ρ^%v, and then any images, make of it. "+
		"The word is a row of blocks, and the first is the head. The weight and the extreme errors of a block "+
		"follow from those one level down, so every error in the head is known exactly without writing it out.",
		proof.Power, proof.Depth)
	if claim.Refuted {
		x.say("The formula is false at %s = %v, which lies in the head.", n, claim.At[0])
	}
	if claim.Least {
		x.say("It holds at the least and the greatest error for %v <= %s < %v, if there are any, and so at all between.",
			from, n, claim.At[0])
	}
	if claim.Finite() {
		return
	}

	x.morphicTail(proof)
	if !claim.Refuted {
		x.say("With the errors inside a block, that confines the error for every %s >= %v to an interval "+
			"on which the formula holds.", n, from)
	}
	x.morphicEnd("infimum", n, claim.Infimum)
	x.morphicEnd("supremum", n, claim.Supremum)
}

func (x *Explanation) morphicTail(proof *morphic.Proof) {
	if proof.Ratio == nil {
		x.say("Past the head, only signs matter: if no block has a negative weight, then no row of whole blocks has, " +
			"and likewise for a positive one.")
		return
	}
	x.say("Past the head, ρ multiplies the weight of every block by λ = %v. The invariant bounds the total weight of "+
		"the blocks between the head and any block of a given letter.", figure(*proof.Ratio))
	table(x, "letter | weight before it in", proof.Invariant, func(row *morphic.Row) []Entry {
		return []Entry{figure(row.Letter.Num), interval(row.Interval)}
	})
	x.say("Each such row of blocks comes from a shorter one by ρ, with a few blocks put before and after it. " +
		"That takes each interval into the right one, so by induction the invariant always holds.")
}

func (x *Explanation) morphicEnd(name, n string, end *morphic.End) {
	switch {
	case end == nil:
	case end.At != nil:
		x.say("No error lies beyond %v, and the one at %s = %v equals it: it is the %s.",
			figure(end.Value), n, end.At, name)
	default:
		x.say("No error reaches %v. The invariant's ends are the fixed point of a contraction, since |λ| < 1, "+
			"so errors come as close as we like: it is the %s.", figure(end.Value), name)
	}
}
