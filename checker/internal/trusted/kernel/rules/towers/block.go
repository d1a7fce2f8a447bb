package towers

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
)

// A Block is a stretch of orbit that every point of an interval follows.
type Block struct {
	From        number.Interval
	Translation number.Num
	Steps, Sum  number.Num
	Min, Max    Extremum // of the partial sums, the empty one included
}

// An Extremum is a partial sum with the first index that attains it.
type Extremum struct{ Value, At number.Num }

// after returns e as seen from the start of a stretch with this sum and length that precedes it.
func (e Extremum) after(sum, steps number.Num) Extremum {
	return Extremum{e.Value.Add(sum), e.At.Add(steps)}
}

// then returns the product (I, τ)(J, υ) = (I ∩ (J − τ), τ + υ).
func (a Block) then(b Block) Block {
	product := Block{
		From:        a.From.Intersect(b.From.Shift(a.Translation.Neg())),
		Translation: a.Translation.Add(b.Translation),
		Steps:       a.Steps.Add(b.Steps),
		Sum:         a.Sum.Add(b.Sum),
		Min:         a.Min,
		Max:         a.Max,
	}
	if low := b.Min.after(a.Sum, a.Steps); low.Value.Less(a.Min.Value) {
		product.Min = low
	}
	if high := b.Max.after(a.Sum, a.Steps); a.Max.Value.Less(high.Value) {
		product.Max = high
	}
	return product
}

// repeat returns the power (I, τ)^k = (I ∩ (I − (k − 1)τ), kτ).
func (a Block) repeat(k number.Num) Block {
	before := k.Sub(number.One) // the copies before the last
	translation, steps, sum := a.Translation.Mul(before), a.Steps.Mul(before), a.Sum.Mul(before)
	power := Block{
		From:        a.From.Intersect(a.From.Shift(translation.Neg())),
		Translation: translation.Add(a.Translation),
		Steps:       steps.Add(a.Steps),
		Sum:         sum.Add(a.Sum),
		Min:         a.Min,
		Max:         a.Max,
	}
	switch sum.Sign() {
	case -1:
		power.Min = a.Min.after(sum, steps)
	case 1:
		power.Max = a.Max.after(sum, steps)
	}
	return power
}

// Product returns the block of a word.
func Product(c *check.Check, word Word, blocks Meanings[Block]) (product Block) {
	for k, power := range word {
		b := blocks.Meaning(power.Letter)
		if !power.Exponent.Equal(number.One) {
			b = b.repeat(power.Exponent)
			b.requireFollowed(c)
		}
		if k > 0 {
			b = product.then(b)
			b.requireFollowed(c)
		}
		product = b
	}
	return product
}

func (a *Block) requireFollowed(c *check.Check) {
	c.Weigh(a.From.Lo.At)
	c.Weigh(a.From.Hi.At)
	for _, x := range []number.Num{a.Translation, a.Steps, a.Sum, a.Min.Value, a.Max.Value} {
		c.Weigh(x)
	}
	condition.Require(!a.From.IsEmpty(), "block.empty", "no point follows this word")
}
