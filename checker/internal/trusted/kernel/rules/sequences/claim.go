package sequences

import (
	"fmt"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/sentence"
	"beattycert/checker/internal/trusted/kernel/word"
)

// A Claim is a sentence whose definitions all see each other.
type Claim struct {
	sentence.RecursiveClaim

	words  word.Words
	firsts []string // each sequence's first index, in words
}

func (claim *Claim) Compile(c *check.Check) {
	claim.RecursiveClaim.Compile(c)
	claim.words, claim.firsts = word.Words{}, nil
	for _, def := range claim.Trees().Definitions {
		if def.IsWord() {
			c.At(def.Text)
			claim.words.Define(c, def)
		}
		if def.FirstIndex != nil {
			claim.firsts = append(claim.firsts, fmt.Sprintf("%v for %s", *def.FirstIndex, def.Name))
		}
	}
}

// Statement adds to that of the sentence the first index of each sequence, which its text may leave unsaid.
func (claim *Claim) Statement() string {
	statement := claim.RecursiveClaim.Statement()
	if len(claim.firsts) == 0 {
		return statement
	}
	firsts := strings.Join(claim.firsts, ", ")
	return statement + " The first index is " + firsts + "; every term that this needs is defined."
}

func (claim *Claim) Shed() {
	claim.RecursiveClaim.Shed()
	claim.words = nil
}
