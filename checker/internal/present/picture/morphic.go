package picture

import (
	"fmt"
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/rules/morphic"
	"beattycert/checker/internal/trusted/kernel/word"
)

// errorsOfWord draws the first errors of a morphic bound, between the limits that its formula sets.
func errorsOfWord(claim *morphic.Claim, proof *morphic.Proof) []Figure {
	const mostErrors = 300
	reading := claim.Reread()
	name, from := claim.Range()
	first, ok := from.Int64()
	errors := firstErrors(reading, proof)
	if !ok || first+2 > int64(len(errors)) {
		return nil
	}
	errors = errors[first:min(first+mostErrors, int64(len(errors)))]

	// The constants of a claim may lie in different fields, so they are added as floats.
	var limits []float64
	for _, demand := range reading.Demands {
		if !demand.Kappa.IsZero() {
			limits = append(limits, float(reading.Error.Number)+float(demand.Within.Hi.At)/float(demand.Kappa))
		}
	}
	heights := slices.Concat(errors, limits)
	banded := claim.Infimum != nil && claim.Supremum != nil
	if banded {
		heights = append(heights, float(claim.Infimum.Value), float(claim.Supremum.Value))
	}
	last := first + int64(len(errors)) - 1
	c := &canvas{height: 240}
	x := scale{float64(first), float64(last), left, right}.padded(0.02)
	y := scale{slices.Min(heights), slices.Max(heights), 210, 30}.padded(0.05)
	notes := ""
	if banded {
		c.rectangle(left, y.of(claim.Infimum.Value), right, y.of(claim.Supremum.Value)).paint("band")
		notes = fmt.Sprintf(" The band runs from the infimum, %s, to the supremum, %s.",
			short(claim.Infimum.Value), short(claim.Supremum.Value))
	}
	if len(limits) > 0 {
		for _, limit := range limits {
			c.trace('M', left, y.at(limit)).trace('H', right)
		}
		c.paint("bound")
		notes += " A dashed line is a bound of the formula."
	}
	for k, e := range errors {
		c.trace('M', x.at(float64(first)+float64(k)), y.at(e)).trace('h', 0)
	}
	c.paint("dots")
	if claim.Refuted {
		if at, ok := claim.At[0].Int64(); ok && at <= last {
			c.disc(x.at(float64(at)), y.at(errors[at-first]), 4).paint("mark")
			notes += fmt.Sprintf(" The failure at %s = %d is marked.", name, at)
		} else {
			notes += fmt.Sprintf(" The failure, at %s = %s, lies beyond the picture.", name, short(claim.At[0]))
		}
	}
	c.across(x, y.start, name, true)
	c.upward(y, "error")
	return c.figure("error against its bounds", "The error for %d <= %s <= %d.%s", first, name, last, notes)
}

// firstErrors returns the errors from n = 0 on, as far as a short prefix of the word gives them.
func firstErrors(reading morphic.Reading, proof *morphic.Proof) []float64 {
	unlimited := check.Unlimited()
	rho := reading.Word.Root().Morphism.Power(unlimited, unlimited.Times(proof.Power.Num))
	var weights [word.Size]float64
	for a := range reading.Word.Alphabet.Letters() {
		weights[a] = float(reading.Error.Weight[a])
	}
	errors := []float64{float(reading.Error.Number)}
	sum := errors[0]
	for a := range wordPrefix(reading.Word, rho).Letters() {
		if sum += weights[a]; reading.Marked.Has(a) {
			errors = append(errors, sum)
		}
	}
	return errors
}

// wordPrefix writes out the start of a word whose root is fixed by rho. A long chain of images gets fewer letters.
func wordPrefix(v *word.Word, rho word.Morphism) word.Finite {
	var images []*word.Word
	for ; v.Source != nil; v = v.Source {
		images = append(images, v)
	}
	most := min(4000, 1_000_000/(1+len(images)))
	letters := []byte(rho.Right[v.Seed])
	for k := 1; len(letters) < most; k++ {
		letters = append(letters, rho.Right[letters[k]-'0']...)
	}
	for _, image := range slices.Backward(images) {
		var next []byte
		for k := 0; k < min(len(letters), most) && len(next) < most; k++ {
			next = append(next, image.Morphism.Right[letters[k]-'0']...)
		}
		letters = next
	}
	return word.Finite(letters[:min(len(letters), most)])
}
