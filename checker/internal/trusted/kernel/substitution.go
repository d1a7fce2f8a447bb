package kernel

import (
	"fmt"
	"slices"
	"strings"
)

// Substitution claims that a primitive substitution generates the language of the gaps.
type Substitution struct {
	Visits
	Letters      []WeightedLetter `key:"letters"`
	Coding       [][]Rule         `key:"coding"`
	Substitution [][]Rule         `key:"substitution"`
	Similarity   Similarity       `key:"similarity"`
	Eigenvalue   Num              `key:"eigenvalue"`
	Induced      bool             `key:"induced?"`
	Matrix       []string         `key:"matrix?"`
	Polynomial   *string          `key:"polynomial?"`
	Rename       []Rule           `key:"rename?"`
	Factors      []Factors        `key:"factors?"`
}

type WeightedLetter struct {
	Letter
	Frequency Num `key:"frequency"`
}

// A Similarity is the map ψ(x) = Scale·x + Shift.
type Similarity struct {
	Scale Num `key:"scale"`
	Shift Num `key:"shift"`
}

// Apply returns ψ(i).
func (psi Similarity) Apply(i Interval) Interval { return i.Scale(psi.Scale).Shift(psi.Shift) }

type SubstitutionProof struct {
	Link   *FormulaProof `key:"link?"`
	Pieces []Piece       `key:"pieces"`
	Entry  []Letter      `key:"entry"`
}

func (claim *Substitution) compile(c *check) {
	claim.Visits.compile(c)
	for _, l := range addresses(claim.Letters) {
		c.at(l)
		letter(l.Letter.Letter)
	}
	for _, row := range append(addresses(claim.Matrix), claim.Polynomial) {
		if row != nil {
			c.at(row)
			*row = join(each(strings.FieldsFunc(*row, isSpace), c.integer), " ")
		}
	}
}

// describeSteps writes out a short composition and points to a long one.
func describeSteps(steps [][]Rule) string {
	if len(steps) == 1 && len(join(steps[0], "")) <= 200 {
		return "(" + join(steps[0], ", ") + ")"
	}
	return "given in the claim" + pick(len(steps) == 1, "", fmt.Sprintf(" in %d steps", len(steps)))
}

func (claim *Substitution) Statement() string {
	var text strings.Builder
	fmt.Fprintf(&text, "%s have a gap sequence whose factors are exactly those of the substitution %s on %d letters, read as gaps by the coding %s. The substitution is primitive, with Perron eigenvalue %v",
		claim.subject(), describeSteps(claim.Substitution), len(claim.Letters), describeSteps(claim.Coding), claim.Eigenvalue)
	if len(claim.Letters) <= 4 {
		vector := each(claim.Letters, func(l WeightedLetter) string { return l.Letter.Letter + ": " + l.Frequency.String() })
		fmt.Fprintf(&text, " and eigenvector (%s)", strings.Join(vector, ", "))
	}
	if len(claim.Matrix) > 0 {
		fmt.Fprintf(&text, ", incidence matrix [%s]", strings.Join(claim.Matrix, "; "))
	}
	if claim.Polynomial != nil {
		fmt.Fprintf(&text, ", and characteristic polynomial with coefficients %s", *claim.Polynomial)
	}
	fmt.Fprintf(&text, ". The map x -> (%v)*x + (%v) %s.", claim.Similarity.Scale, claim.Similarity.Shift, pick(claim.Induced,
		"conjugates B, which moves each letter's interval past its gaps, to the first-return map of B on the image of those intervals", "takes each letter's interval to points that follow the letter's image"))
	if len(claim.Factors) > 0 {
		fmt.Fprintf(&text, " The gap sequence%s has %s.", pick(len(claim.Rename) == 0, "", ", renamed by ("+join(claim.Rename, ", ")+"),"), join(claim.Factors, "; "))
	}
	return text.String()
}

func (proof *SubstitutionProof) verify(c *check, of Claim) {
	claim := of.(*Substitution)
	c.assume(weyl)
	c.assume(perronFrobenius)
	claim.verify(c, proof.Link, addresses(proof.Pieces))
	claim.sides(c)

	c.at(&claim.Letters)
	intervals := each(claim.Letters, func(l WeightedLetter) Interval { return l.Interval })
	require(len(intervals) > 0, "letters.interval", "the alphabet is empty")
	slices.SortFunc(intervals, c.byLeftEnd)
	for k, i := range intervals {
		require(!i.IsPoint() && (k == 0 || !i.meets(intervals[k-1])), "letters.interval", "%v is a point, or overlaps another letter's interval", i)
	}
	require(len(claim.Coding) > 0 && len(claim.Substitution) > 0, "letters.steps", "the coding and the substitution each need a step")

	coded, base := claim.compose(c, proof.enter(c, claim.Coding[0]), claim.Coding[1:]), map[string]block{}
	for _, l := range addresses(claim.Letters) {
		c.at(l)
		b := meaning(coded, l.Letter.Letter)
		require(b.from.Contains(l.Interval), "coding.inside", "only %v of %v follows the letter's gaps", b.from, l.Interval)
		define(base, l.Letter.Letter, block{from: l.Interval, translation: b.translation})
	}
	psi, images := claim.Similarity, claim.compose(c, base, claim.Substitution)
	c.at(&claim.Similarity)
	require(!psi.Scale.IsZero(), "similarity.scale", "the scale is 0")
	for _, l := range claim.Letters {
		name := l.Letter.Letter
		b, want := meaning(images, name), base[name].translation.Mul(psi.Scale)
		require(b.from.Contains(psi.Apply(l.Interval)), "similarity.inside", "the letter %s is mapped to %v, but only %v follows its image", quote(name), psi.Apply(l.Interval), b.from)
		require(b.translation.Equal(want), "similarity.translation", "the image of the letter %s translates by %v, not by %v", quote(name), b.translation, want)
	}
	if claim.Induced {
		claim.induced(c, base, intervals)
	}
	claim.perron(c)
	claim.factors(c, proof.Pieces)
}

// sides requires the ends of the window that the orbit meets to agree on a side.
func (v *Visits) sides(c *check) {
	c.at(&v.Window)
	met := map[bool]Num{} // by whether the end is forward
	for _, i := range v.Window {
		for k, end := range []End{i.Lo, i.Hi} {
			if n, found := hit(v.Slope, end.At.Sub(v.Offset)); found && !n.Less(v.From.Num) {
				met[(k == 0) == (end.Side == 0)] = n
			}
		}
	}
	require(len(met) < 2, "orbit.sides", "n = %v meets a forward end of the window and n = %v a backward one", met[true], met[false])
}

// enter follows each entry interval through its gap word, and returns the blocks.
func (proof *SubstitutionProof) enter(c *check, rules []Rule) map[string]block {
	c.at(&proof.Entry)
	require(len(proof.Entry) == len(rules), "letters.steps", "there are %d entry intervals for %d letters", len(proof.Entry), len(rules))
	entry, blocks := map[string]Interval{}, map[string]block{}
	for _, l := range addresses(proof.Entry) {
		c.at(l)
		define(entry, l.Letter, l.Interval)
	}
	for _, rule := range addresses(rules) {
		c.at(rule)
		b := block{from: meaning(entry, rule.Letter)}
		for _, gap := range c.gaps(rule.Word) {
			now := c.weighEnds(b.from.Shift(b.translation))
			pieces := c.meeting(proof.Pieces, now)
			require(len(pieces) > 0 && pieces[0].Interval.Contains(now) && pieces[0].Time.String() == gap, "coding.entry", "%v is not within one piece with the return time %.40s", now, gap)
			b.translation = b.translation.Add(pieces[0].Translation)
		}
		define(blocks, rule.Letter, b)
	}
	return blocks
}

// compose takes blocks through steps that end in the alphabet.
func (claim *Substitution) compose(c *check, blocks map[string]block, steps [][]Rule) map[string]block {
	for _, step := range steps {
		next := map[string]block{}
		for _, rule := range addresses(step) {
			c.at(rule)
			define(next, rule.Letter, c.product(rule.Word, blocks))
		}
		blocks = next
	}
	require(len(blocks) == len(claim.Letters), "letters.steps", "the last step defines %d letters, but the alphabet has %d", len(blocks), len(claim.Letters))
	return blocks
}

// induced requires each image word to be a first return to ψ(V).
func (claim *Substitution) induced(c *check, base map[string]block, intervals []Interval) {
	c.at(&claim.Induced)
	require(len(claim.Substitution) == 1, "induced.single", "an induced substitution has one step")
	target := each(intervals, claim.Similarity.Apply)
	for _, rule := range addresses(claim.Substitution[0]) {
		c.at(rule)
		b, word := base[rule.Letter], c.spell(rule.Word)
		c.covered(b.from.Shift(b.translation), intervals, "induced.closed", "the return map leaves the letters' intervals")
		now := claim.Similarity.Apply(b.from)
		for k, name := range word[:len(word)-1] {
			now = now.Shift(base[name].translation)
			if slices.ContainsFunc(target, func(i Interval) bool { return c.weighEnds(i).meets(now) }) {
				fail("induced.first", "the image of the letter %s returns after %d letters, not %d", quote(rule.Letter), k+1, len(word))
			}
		}
	}
}
