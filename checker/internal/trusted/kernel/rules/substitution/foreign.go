package substitution

import (
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
	"beattycert/checker/internal/trusted/kernel/rules/returns"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
)

// ForeignWord claims that a substitution produces, from one letter, a word that the gaps never spell.
type ForeignWord struct {
	returns.Visits
	Substitution []towers.Rule  `key:"substitution"`
	Letter       number.Integer `key:"letter"`
	Power        number.Integer `key:"power"`
	Word         towers.Word    `key:"word"`
}

type ForeignWordProof struct {
	Link   *cells.FormulaProof `key:"link?"`
	Pieces []returns.Piece     `key:"pieces"`
}

func (proof *ForeignWordProof) Verify(c *check.Check, claim *ForeignWord) {
	claim.Establish(c, proof.Link, list.Pointers(proof.Pieces))
	image := claim.image(c)
	c.At(&claim.Word)
	word := spellGaps(c, claim.Word)
	occurs := strings.Contains(" "+joinLetters(c, image)+" ", " "+joinLetters(c, word)+" ")
	condition.Require(occurs, "foreign.factor", "the word does not occur in the image of %v", claim.Letter)
	condition.Require(!isRead(c, word, proof.Pieces), "foreign.absent", "some point of the window reads the word")
}

// image returns σᵏ(a).
func (claim *ForeignWord) image(c *check.Check) []string {
	sigma := towers.Meanings[[]string]{}
	for _, rule := range list.Pointers(claim.Substitution) {
		c.At(rule)
		requireGap(rule.Letter)
		c.Expand(1)
		sigma.Introduce(rule.Letter, spellGaps(c, rule.Word))
	}
	c.At(&claim.Power)
	condition.Require(claim.Power.Sign() >= 0, "foreign.factor", "the power %v is negative", claim.Power)
	image := []string{claim.Letter.String()}
	sigma.Meaning(image[0])
	for range c.Times(claim.Power.Num) {
		var next []string
		c.Discard()
		for _, letter := range image {
			word := sigma.Meaning(letter)
			c.Expand(len(word))
			next = append(next, word...)
		}
		image = next
	}
	return image
}

// isRead reports whether some point of the window starts with these gaps.
func isRead(c *check.Check, gaps []string, pieces []returns.Piece) bool {
	readings := []reading{{now: number.Circle}}
	for _, wanted := range gaps {
		readings = read(c, readings, pieces, func(gap string) string {
			if gap == wanted {
				return gap
			}
			return ""
		})
		for k := range readings {
			readings[k].word = "" // the same for all, and long
		}
	}
	return len(readings) > 0
}
