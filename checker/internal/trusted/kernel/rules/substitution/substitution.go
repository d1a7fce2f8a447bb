// Package substitution is the rule of schema/substitution.md, for the kinds substitution and foreign-word.
//
// Each letter a has an interval V_a whose points start with the gaps π(a). A similarity ψ takes V_a to
// points that follow σ(a), so ψᵏ(V_a) follows σᵏ(a). The incidence matrix of σ is in perron.go.
package substitution

import (
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
	"beattycert/checker/internal/trusted/kernel/rules/counting"
	"beattycert/checker/internal/trusted/kernel/rules/returns"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
)

// A Claim says that a primitive substitution generates the language of the gaps.
type Claim struct {
	returns.Visits
	Letters      []WeightedLetter `key:"letters"`
	Coding       [][]towers.Rule  `key:"coding"`
	Substitution [][]towers.Rule  `key:"substitution"`
	Similarity   Similarity       `key:"similarity"`
	Eigenvalue   number.Num       `key:"eigenvalue"`
	Induced      bool             `key:"induced?"`
	Matrix       []string         `key:"matrix?"`
	Polynomial   *string          `key:"polynomial?"`
	Rename       []towers.Rule    `key:"rename?"`
	Factors      []Factors        `key:"factors?"`
}

type WeightedLetter struct {
	towers.Letter
	Frequency number.Num `key:"frequency"`
}

func (l WeightedLetter) name() string { return l.Letter.Letter }

// A Similarity is the map ψ(x) = Scale·x + Shift.
type Similarity struct {
	Scale number.Num `key:"scale"`
	Shift number.Num `key:"shift"`
}

// Apply returns ψ(i).
func (psi Similarity) Apply(i number.Interval) number.Interval {
	return i.Scale(psi.Scale).Shift(psi.Shift)
}

type Proof struct {
	Link   *cells.FormulaProof `key:"link?"`
	Pieces []returns.Piece     `key:"pieces"`
	Entry  []towers.Letter     `key:"entry"`
}

type blocks = towers.Meanings[towers.Block]

func (claim *Claim) Compile(c *check.Check) {
	claim.Visits.Compile(c)
	for _, l := range list.Pointers(claim.Letters) {
		c.At(l)
		towers.RequireLetter(l.name())
	}
	for _, row := range list.Pointers(claim.Matrix) {
		tidyIntegers(c, row)
	}
	if claim.Polynomial != nil {
		tidyIntegers(c, claim.Polynomial)
	}
}

// tidyIntegers requires a field to list integers, and leaves one space between them.
func tidyIntegers(c *check.Check, field *string) {
	c.At(field)
	*field = list.Join(list.Map(strings.FieldsFunc(*field, check.IsSpace), c.Integer), " ")
}

func (proof *Proof) Verify(c *check.Check, claim *Claim) {
	c.Assume(check.Weyl)
	c.Assume(check.PerronFrobenius)
	claim.Establish(c, proof.Link, list.Pointers(proof.Pieces))
	claim.verifySides(c)
	intervals := claim.verifyAlphabet(c)
	base := claim.verifyCoding(c, proof)
	claim.verifySimilarity(c, base)
	if claim.Induced {
		claim.verifyInduced(c, base, intervals)
	}
	claim.verifyPerron(c)
	claim.verifyFactors(c, proof.Pieces)
}

// verifySides requires the ends of the window that the orbit meets to agree on a side.
func (claim *Claim) verifySides(c *check.Check) {
	c.At(&claim.Window)
	var forward, backward *number.Num // an n that meets such an end
	meet := func(end number.End, isForward bool) {
		n, found := counting.Hit(claim.Slope, end.At.Sub(claim.Offset))
		switch {
		case !found || n.Less(claim.From.Num):
		case isForward:
			forward = &n
		default:
			backward = &n
		}
	}
	for _, i := range claim.Window {
		meet(i.Lo, i.Lo.IsClosed())
		meet(i.Hi, !i.Hi.IsClosed())
	}
	condition.Require(forward == nil || backward == nil, "orbit.sides",
		"n = %v meets a forward end of the window and n = %v a backward one", forward, backward)
}

// verifyAlphabet returns the intervals V_a in increasing order.
func (claim *Claim) verifyAlphabet(c *check.Check) []number.Interval {
	c.At(&claim.Letters)
	condition.Require(len(claim.Letters) > 0, "letters.interval", "the alphabet is empty")
	intervals := c.Sorted(list.Map(claim.Letters, func(l WeightedLetter) number.Interval { return l.Interval }))
	for k, i := range intervals {
		overlaps := k > 0 && i.Meets(intervals[k-1])
		condition.Require(!i.IsPoint() && !overlaps, "letters.interval",
			"%v is a point, or overlaps another letter's interval", i)
	}
	condition.Require(len(claim.Coding) > 0 && len(claim.Substitution) > 0, "letters.steps",
		"the coding and the substitution each need a step")
	return intervals
}

// verifyCoding requires each V_a to follow the gaps π(a), and returns the blocks (V_a, τ_a).
func (claim *Claim) verifyCoding(c *check.Check, proof *Proof) blocks {
	coded := claim.compose(c, proof.enter(c, claim.Coding[0]), claim.Coding[1:])
	base := blocks{}
	for _, l := range list.Pointers(claim.Letters) {
		c.At(l)
		b := coded.Meaning(l.name())
		condition.Require(b.From.Contains(l.Interval), "coding.inside",
			"only %v of %v follows the letter's gaps", b.From, l.Interval)
		base.Introduce(l.name(), towers.Block{From: l.Interval, Translation: b.Translation})
	}
	return base
}

// enter follows each entry interval through its gap word, and returns the blocks.
func (proof *Proof) enter(c *check.Check, rules []towers.Rule) blocks {
	c.At(&proof.Entry)
	condition.Require(len(proof.Entry) == len(rules), "letters.steps",
		"there are %d entry intervals for %d letters", len(proof.Entry), len(rules))
	entry := towers.Meanings[number.Interval]{}
	for _, l := range list.Pointers(proof.Entry) {
		c.At(l)
		entry.Introduce(l.Letter, l.Interval)
	}
	entered := blocks{}
	for _, rule := range list.Pointers(rules) {
		c.At(rule)
		b := towers.Block{From: entry.Meaning(rule.Letter)}
		for _, gap := range spellGaps(c, rule.Word) {
			now := c.WeighEnds(b.From.Shift(b.Translation))
			met := meeting(c, proof.Pieces, now)
			condition.Require(len(met) > 0 && met[0].Interval.Contains(now) && met[0].Time.String() == gap,
				"coding.entry", "%v is not within one piece with the return time %.40s", now, gap)
			b.Translation = b.Translation.Add(met[0].Translation)
		}
		entered.Introduce(rule.Letter, b)
	}
	return entered
}

// compose takes blocks through steps that end in the alphabet.
func (claim *Claim) compose(c *check.Check, current blocks, steps [][]towers.Rule) blocks {
	for _, step := range steps {
		next := blocks{}
		for _, rule := range list.Pointers(step) {
			c.At(rule)
			next.Introduce(rule.Letter, towers.Product(c, rule.Word, current))
		}
		current = next
	}
	condition.Require(len(current) == len(claim.Letters), "letters.steps",
		"the last step defines %d letters, but the alphabet has %d", len(current), len(claim.Letters))
	return current
}

// verifySimilarity requires each ψ(V_a) to follow σ(a), and to move by ετ_a in doing so.
func (claim *Claim) verifySimilarity(c *check.Check, base blocks) {
	psi, images := claim.Similarity, claim.compose(c, base, claim.Substitution)
	c.At(&claim.Similarity)
	condition.Require(!psi.Scale.IsZero(), "similarity.scale", "the scale is 0")
	for _, l := range claim.Letters {
		name, image := condition.Quote(l.name()), images.Meaning(l.name())
		mapped, translation := psi.Apply(l.Interval), base[l.name()].Translation.Mul(psi.Scale)
		condition.Require(image.From.Contains(mapped), "similarity.inside",
			"the letter %s is mapped to %v, but only %v follows its image", name, mapped, image.From)
		condition.Require(image.Translation.Equal(translation), "similarity.translation",
			"the image of the letter %s translates by %v, not by %v", name, image.Translation, translation)
	}
}

// verifyInduced requires each image word to be a first return to ψ(V).
func (claim *Claim) verifyInduced(c *check.Check, base blocks, intervals []number.Interval) {
	c.At(&claim.Induced)
	condition.Require(len(claim.Substitution) == 1, "induced.single", "an induced substitution has one step")
	target := list.Map(intervals, claim.Similarity.Apply)
	for _, rule := range list.Pointers(claim.Substitution[0]) {
		c.At(rule)
		b, word := base[rule.Letter], rule.Word.Spell(c)
		moved := b.From.Shift(b.Translation)
		c.Covered(moved, intervals, "induced.closed", "the return map leaves the letters' intervals")
		now := claim.Similarity.Apply(b.From)
		for k, letter := range word[:len(word)-1] {
			now = now.Shift(base[letter].Translation)
			if meetsAny(c, now, target) {
				condition.Fail("induced.first", "the image of the letter %s returns after %d letters, not %d",
					condition.Quote(rule.Letter), k+1, len(word))
			}
		}
	}
}

func meetsAny(c *check.Check, i number.Interval, others []number.Interval) bool {
	for _, other := range others {
		c.WeighEnds(other)
		if other.Meets(i) {
			return true
		}
	}
	return false
}
