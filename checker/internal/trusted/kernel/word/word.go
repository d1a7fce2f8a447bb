// Package word gives their meaning to the definitions `word` and `image` of schema/morphic.md.
// Only Define makes a Word, and it verifies that the word exists and is infinite.
package word

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

// A Word is the image of its Source under the Morphism or, if it has no Source, grows by it from the Seed.
type Word struct {
	Morphism Morphism
	Source   *Word
	Seed     int
	Period   int // the least p for which the p-th power maps the Seed to a word that starts with it

	Alphabet  Alphabet
	Recurring Alphabet // the letters that occur infinitely often
}

// Words holds the meanings of definitions.
type Words map[*syntax.Def]*Word

// Define adds a word, or an image of one that was added before.
func (words Words) Define(c *check.Check, def *syntax.Def) {
	c.Expand(8)
	var m Morphism
	for _, rule := range def.Rules {
		condition.Require(!m.Domain.Has(rule.Letter), "word.rules", "the letter %d has two rules", rule.Letter)
		m.Domain, m.Right[rule.Letter] = m.Domain.With(rule.Letter), Finite(rule.Right)
	}
	if def.Body.Op == syntax.Word {
		words[def] = fixedPoint(c, m, def.Seed)
	} else {
		words[def] = image(c, m, words[def.Body.Def])
	}
}

func fixedPoint(c *check.Check, sigma Morphism, seed int) *Word {
	requireRules(sigma, sigma.Reach(c, sigma.Domain).With(seed))
	for a := range sigma.Domain.Letters() {
		condition.Require(sigma.Right[a] != "", "word.rules", "the rule for %d has an empty right side", a)
	}

	// Follow first letters from the seed. σᵖ(s) = st, and t is made of the rest of each rule on the way, mapped on.
	var inT Alphabet
	period, a := 0, seed
	for period == 0 || a != seed && period < Size {
		inT = sigma.Reach(c, inT) | sigma.Right[a][1:].Alphabet()
		period, a = period+1, sigma.Right[a].First()
	}
	condition.Require(a == seed, "word.start", "no power of the morphism maps %d to a word that starts with it", seed)
	condition.Require(inT != 0, "word.start", "the word stays the one letter %d", seed)

	// The letters of σᵖ(a) stand in for that word, which may be very long.
	rho := Morphism{Domain: sigma.Domain}
	for a := range sigma.Domain.Letters() {
		reached := Alphabet(0).With(a)
		for range period {
			reached = sigma.Reach(c, reached)
		}
		for b := range reached.Letters() {
			rho.Right[a] += Finite(rune('0' + b))
		}
	}
	recurring := rho.Closure(c, inT)
	for rho.Reach(c, recurring) != recurring {
		recurring = rho.Reach(c, recurring)
	}
	return &Word{Morphism: sigma, Seed: seed, Period: period, Alphabet: sigma.Domain, Recurring: recurring}
}

func image(c *check.Check, tau Morphism, source *Word) *Word {
	requireRules(tau, source.Alphabet)
	recurring := tau.Reach(c, source.Recurring)
	condition.Require(recurring != 0, "word.infinite", "the image is finite: every recurring letter is erased")
	return &Word{Morphism: tau, Source: source, Alphabet: tau.Reach(c, tau.Domain), Recurring: recurring}
}

func requireRules(m Morphism, needed Alphabet) {
	for a := range needed.Letters() {
		condition.Require(m.Domain.Has(a), "word.rules", "the letter %d has no rule", a)
	}
}

// Prefix writes out the first letters.
func (w *Word) Prefix(c *check.Check, length int) Finite {
	if w.Source != nil {
		for read := length; ; read *= 2 {
			if x := w.Morphism.start(c, w.Source.Prefix(c, read), length); len(x) == length {
				return x
			}
		}
	}
	x := Finite(rune('0' + w.Seed))
	for len(x) < length {
		for range w.Period {
			x = w.Morphism.start(c, x, length)
		}
	}
	return x
}

// Root returns the word, itself no image, from which w comes.
func (w *Word) Root() *Word {
	for w.Source != nil {
		w = w.Source
	}
	return w
}
