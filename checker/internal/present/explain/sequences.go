package explain

import (
	"fmt"

	"beattycert/checker/internal/present/rebuild"
	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/sequences"
)

func (x *Explanation) sequences(claim *sequences.Claim, proof *sequences.Proof) {
	const shownTerms = 12
	x.say("Each comparison with a variable is decided by a finite automaton that reads integers in the numeration "+
		"of ξ = %v. Wherever the claim calls a sequence, the checker saw that the index is an integer in its domain.",
		figure(proof.Slope))
	table(x, "automaton given by a table | arguments | states", proof.Tables, func(t *sequences.Table) []Entry {
		return []Entry{plain(t.Name), plain(t.Arity.String()), plain(fmt.Sprint(len(t.Next)))}
	})
	each(x, "sequence", rebuild.Sequences(claim, proof, shownTerms), x.guessed)
	each(x, "sum", proof.Sums, func(sum *sequences.SumGuess) {
		x.say("For sum number %v of the claim, let F(n) be %s. Each of its terms is F(j) - F(j - 1), so it telescopes.",
			sum.Number.Num, function(&sum.Guess))
	})
	if len(proof.Sets) > 0 {
		x.say("Every integer lies below some member of %s. Such a set is infinite, so an integer is "+
			"one of its terms just if it meets the set's bound and condition.", listed(x, proof.Sets, " and of ", spaced))
	}
	x.sequencesVerdict(claim, proof)
}

// guessed tells why a sequence equals its guess.
func (x *Explanation) guessed(s *rebuild.Sequence) {
	name, first := s.Def.Name, *s.Def.FirstIndex
	x.heading("The sequence %s", name)
	switch listed := s.Guess.Terms; {
	case listed != nil && s.Def.IsWord():
		x.say("The proof lists %s, which the checker wrote out too.", show.Count(len(*listed), "letter"))
	case listed != nil:
		x.say("The proof lists %s. Each follows by the definition from what comes before it. "+
			"Nothing is shown about later ones.", show.Count(len(*listed), "term"))
	case s.Def.IsWord():
		x.say("For n >= 1, %s(n) is %s. Let P(n) be %s. Then P(1) = 1, and the image of the n-th letter stands in "+
			"that sequence from P(n) to just before P(n + 1). So it is the word, by induction on n.",
			name, function(&s.Guess.Guess), function(s.Guess.Starts))
	default:
		x.say("For n >= %v, %s(n) is %s. This obeys the definition at every such n, and each call that can lead "+
			"back to %[2]s is to an earlier term. So by induction the definition has this solution and no other.",
			first, name, function(&s.Guess.Guess))
	}
	if len(s.Terms) > 0 {
		x.say("From %s(%v) it starts %s.", name, first, list.Join(s.Terms, ", "))
	}
}

// function words a guess that is not listed.
func function(g *sequences.Guess) string {
	if g.Term != nil {
		return spaced(*g.Term)
	}
	return "the one integer y with " + spaced(*g.Graph)
}

func (x *Explanation) sequencesVerdict(claim *sequences.Claim, proof *sequences.Proof) {
	x.heading("The formula")
	at := listed(x, claim.At, ", ", number.Num.String)
	switch {
	case proof.Gaps != nil:
		x.say("It calls %[1]s only at %[2]s and at a fixed number of places after that. It holds with any member that "+
			"is late enough in the place of %[1]s(%[2]s), and the next members for the next terms.",
			proof.Gaps.Name, affine(term{number.One, "n"}, term{proof.Gaps.Offset.Num, ""}))
	case len(claim.At) == 0:
		x.say("Its automaton has no variable left to read, and answers %t.", !claim.Refuted)
	default:
		x.say("At %s it is defined, and %t.", at, !claim.Refuted)
	}
	if claim.Least && proof.Stepwise {
		x.say("The checker read it at each smaller integer within the bound, and found it %t.", claim.Refuted)
	} else if claim.Least {
		x.say("An automaton shows that it is %t at all that comes before that within the bounds.", claim.Refuted)
	}
}
