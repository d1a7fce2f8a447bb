package substitution

import (
	"slices"
	"sort"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/returns"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
)

// Factors gives the number of factors of one length, and perhaps the factors.
type Factors struct {
	Length number.Integer `key:"length"`
	Count  number.Integer `key:"count"`
	Words  []towers.Word  `key:"words?"`
}

func (claim *Claim) verifyFactors(c *check.Check, pieces []returns.Piece) {
	rename := claim.renaming(c, pieces)
	for _, f := range list.Pointers(claim.Factors) {
		c.At(f)
		condition.Require(f.Length.Sign() > 0, "factors.count", "the length %v is not positive", f.Length)
		derived := factors(c, pieces, rename, c.Times(f.Length.Num))
		c.Equal(&f.Count.Num, number.Int(int64(len(derived))), "factors.count", "the number of factors")
		claimed := list.Map(f.Words, func(w towers.Word) string { return joinLetters(c, w.Spell(c)) })
		slices.Sort(claimed)
		condition.Require(len(claimed) == 0 || slices.Equal(claimed, derived), "factors.words",
			"the factors of length %v are %.400s", f.Length, strings.Join(derived, ", "))
	}
}

// renaming returns the letter of each gap, which is the gap itself if the claim renames none.
func (claim *Claim) renaming(c *check.Check, pieces []returns.Piece) func(gap string) string {
	if len(claim.Rename) == 0 {
		return func(gap string) string { return gap }
	}
	names := towers.Meanings[string]{}
	for _, rule := range list.Pointers(claim.Rename) {
		c.At(rule)
		condition.Require(len(rule.Word) == 1 && rule.Word[0].Exponent.Equal(number.One), "factors.rename",
			"a gap is renamed to a single letter")
		names.Introduce(rule.Letter, rule.Word[0].Letter)
	}
	for _, piece := range pieces {
		condition.Require(names[piece.Time.String()] != "", "factors.rename", "the gap %v is not renamed", piece.Time)
	}
	return func(gap string) string { return names[gap] }
}

// factors returns, sorted, the words of one length that some interval of positive length reads.
func factors(c *check.Check, pieces []returns.Piece, rename func(gap string) string, length int) []string {
	readings := []reading{{now: number.Circle}}
	for range length {
		readings = read(c, readings, pieces, rename)
		readings = slices.DeleteFunc(readings, func(r reading) bool { return r.now.IsPoint() })
	}
	words := list.Map(readings, func(r reading) string { return strings.TrimPrefix(r.word, " ") })
	slices.Sort(words)
	return slices.Compact(words)
}

// A reading is an interval of the points reached just after reading a word of gaps.
type reading struct {
	now  number.Interval
	word string // with a space before each letter
}

// read takes one more gap, which rename names; an empty name drops that reading.
func read(c *check.Check, readings []reading, pieces []returns.Piece, rename func(gap string) string) (next []reading) {
	c.Discard()
	for _, r := range readings {
		for _, piece := range meeting(c, pieces, r.now) {
			c.Weigh(piece.Time.Num)
			name := rename(piece.Time.String())
			if name == "" {
				continue
			}
			c.Expand(8 + (len(r.word)+len(name))/16)
			now := c.WeighEnds(r.now.Intersect(piece.Interval).Shift(piece.Translation))
			next = append(next, reading{now, r.word + " " + name})
		}
	}
	return next
}

// meeting returns the pieces, which are in order, that meet an interval.
func meeting(c *check.Check, pieces []returns.Piece, i number.Interval) []returns.Piece {
	c.Spend(10)
	first := sort.Search(len(pieces), func(k int) bool {
		c.WeighEnds(pieces[k].Interval)
		return pieces[k].Interval.Hi.Cmp(i.Lo) >= 0
	})
	last := sort.Search(len(pieces), func(k int) bool { return pieces[k].Interval.Lo.Cmp(i.Hi) > 0 })
	return pieces[first:last]
}

func requireGap(letter string) {
	if !towers.IsPositive(letter) {
		condition.Fail("syntax.word", "%s is not a gap", condition.Quote(letter))
	}
}

// spellGaps spells out a gap word.
func spellGaps(c *check.Check, word towers.Word) []string {
	for _, power := range word {
		requireGap(power.Letter)
	}
	return word.Spell(c)
}

// joinLetters writes out a word, paying for its length.
func joinLetters(c *check.Check, letters []string) string {
	for _, name := range letters {
		c.Expand(len(name) / 16)
	}
	return strings.Join(letters, " ")
}
