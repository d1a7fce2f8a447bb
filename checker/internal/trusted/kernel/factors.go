package kernel

import (
	"fmt"
	"maps"
	"slices"
	"sort"
	"strings"
)

// Factors gives the number of factors of one length, and perhaps the factors.
type Factors struct {
	Length Integer `key:"length"`
	Count  Integer `key:"count"`
	Words  []Word  `key:"words?"`
}

func (f Factors) String() string {
	return fmt.Sprintf("%v factors of length %v", f.Count, f.Length) + pick(len(f.Words) == 0, "", " ("+join(f.Words, ", ")+")")
}

// gaps spells out a gap word.
func (c *check) gaps(word Word) []string {
	for _, power := range word {
		require(isPositive(power.Letter), "syntax.word", "%s is not a gap", quote(power.Letter))
	}
	return c.spell(word)
}

// meeting returns the pieces, which are in order, that meet an interval.
func (c *check) meeting(pieces []Piece, i Interval) []Piece {
	c.spend(10)
	first := sort.Search(len(pieces), func(k int) bool { return c.weighEnds(pieces[k].Interval).Hi.cmp(i.Lo) >= 0 })
	last := sort.Search(len(pieces), func(k int) bool { return pieces[k].Interval.Lo.cmp(i.Hi) > 0 })
	return pieces[first:last]
}

// A reading is an interval of the points reached just after reading a word of gaps.
type reading struct {
	now  Interval
	word string
}

// read takes one more gap, which spell names; an empty name drops that reading.
func (c *check) read(readings []reading, pieces []Piece, spell func(gap string) string) (next []reading) {
	c.expansion = 0
	for _, r := range readings {
		for _, piece := range c.meeting(pieces, r.now) {
			if name := spell(c.weigh(piece.Time.Num).String()); name != "" {
				c.expand(8 + (len(r.word)+len(name))/16)
				next = append(next, reading{c.weighEnds(r.now.intersect(piece.Interval).Shift(piece.Translation)), r.word + " " + name})
			}
		}
	}
	return next
}

func (claim *Substitution) factors(c *check, pieces []Piece) {
	names := map[string]string{}
	for _, rule := range addresses(claim.Rename) {
		c.at(rule)
		require(len(rule.Word) == 1 && rule.Word[0].Exponent.Equal(one), "factors.rename", "a gap is renamed to a single letter")
		define(names, rule.Letter, rule.Word[0].Letter)
	}
	for _, piece := range pieces {
		require(len(names) == 0 || names[piece.Time.String()] != "", "factors.rename", "the gap %v is not renamed", piece.Time)
	}
	spell := func(gap string) string { return pick(len(names) == 0, gap, names[gap]) }
	for _, f := range addresses(claim.Factors) {
		c.at(f)
		require(f.Length.Sign() > 0, "factors.count", "the length %v is not positive", f.Length)
		readings, found := []reading{{now: circle}}, map[string]bool{}
		for range c.times(f.Length.Num) {
			readings = slices.DeleteFunc(c.read(readings, pieces, spell), func(r reading) bool { return r.now.IsPoint() })
		}
		for _, r := range readings {
			found[r.word[1:]] = true
		}
		c.equal(&f.Count.Num, Int(int64(len(found))), "factors.count", "the number of factors")
		derived := slices.Sorted(maps.Keys(found))
		claimed := each(f.Words, func(w Word) string { return c.text(c.spell(w)) })
		slices.Sort(claimed)
		require(len(claimed) == 0 || slices.Equal(claimed, derived), "factors.words", "the factors of length %v are %.400s", f.Length, strings.Join(derived, ", "))
	}
}

// text joins letters, paying for their length.
func (c *check) text(letters []string) string {
	for _, name := range letters {
		c.expand(len(name) / 16)
	}
	return strings.Join(letters, " ")
}

// ForeignWord claims that a substitution produces a word that the gaps never spell.
type ForeignWord struct {
	Visits
	Substitution []Rule  `key:"substitution"`
	Letter       Integer `key:"letter"`
	Power        Integer `key:"power"`
	Word         Word    `key:"word"`
}

type ForeignWordProof struct {
	Link   *FormulaProof `key:"link?"`
	Pieces []Piece       `key:"pieces"`
}

func (claim *ForeignWord) Statement() string {
	return fmt.Sprintf("%s have a gap sequence without the factor %v, which occurs in the image of %v under power %v of the substitution (%s). So that substitution does not generate the language of the gaps.",
		claim.subject(), claim.Word, claim.Letter, claim.Power, join(claim.Substitution, ", "))
}

func (proof *ForeignWordProof) verify(c *check, of Claim) {
	claim := of.(*ForeignWord)
	claim.verify(c, proof.Link, addresses(proof.Pieces))
	images := map[string][]string{}
	for _, rule := range addresses(claim.Substitution) {
		c.at(rule)
		define(images, c.gaps(Word{{rule.Letter, one}})[0], c.gaps(rule.Word))
	}
	c.at(&claim.Power)
	require(claim.Power.Sign() >= 0, "foreign.factor", "the power %v is negative", claim.Power)
	image := []string{claim.Letter.String()}
	meaning(images, image[0])
	for range c.times(claim.Power.Num) {
		var next []string
		c.expansion = 0
		for _, name := range image {
			c.expand(len(meaning(images, name)))
			next = append(next, images[name]...)
		}
		image = next
	}
	c.at(&claim.Word)
	word := c.gaps(claim.Word)
	require(strings.Contains(" "+c.text(image)+" ", " "+c.text(word)+" "), "foreign.factor", "the word does not occur in the image of %v", claim.Letter)
	readings := []reading{{now: circle}}
	for _, wanted := range word {
		readings = c.read(readings, proof.Pieces, func(gap string) string { return pick(gap == wanted, gap, "") })
		for k := range readings {
			readings[k].word = ""
		}
	}
	require(len(readings) == 0, "foreign.absent", "some point of the window reads the word")
}
