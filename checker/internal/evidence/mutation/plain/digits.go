package plain

import "slices"

// A prefix is the start of a digit string, with its two sums.
type prefix struct {
	last       int
	n, swapped number
}

func (j *judge) digitSwap(claim *Tree) {
	const longest, enumerated = 240, 400
	slope, offset, largest := claim.number("slope"), claim.number("offset"), claim.number("largest-digit").small()
	numbers := func(key string) (list []number) {
		for _, item := range claim.list(key) {
			list = append(list, readNumber(item.Text))
		}
		return list
	}
	quotients, q, p := numbers("quotients"), numbers("weights"), numbers("swapped")
	expect(len(quotients) > 0 && len(q) == 2 && len(p) == 2, "the numeration is not defined")
	allows := func(key string) func(position, e, f int) bool {
		text := "0 = 0"
		if item := claim.optional(key); item != nil {
			text = item.Text
		}
		condition := j.newFormula(text, nil)
		return func(position, e, f int) bool {
			j.trace = nil
			k := &binding{"k", integer((position-1)%len(quotients) + 1), nil}
			return condition.holds(condition.body, &binding{"e", integer(e), &binding{"f", integer(f), k}})
		}
	}
	first, follows := allows("first"), allows("condition")
	for k := range quotients {
		if !follows(k+1, 0, 0) {
			return // no string ends in zeros
		}
	}
	byError := func(x, y prefix) int { return slope.mul(x.n.sub(y.n)).cmp(x.swapped.sub(y.swapped)) }
	prefixes, all := []prefix{{0, zero, zero}}, true
	for position := 1; position <= longest; position++ {
		var longer []prefix
		for digit := 0; digit <= largest; digit++ {
			var ending []prefix
			for _, x := range prefixes {
				if position == 1 && !first(1, digit, 0) || position > 1 && !follows(position-1, x.last, digit) {
					continue
				}
				y := prefix{digit, x.n.add(q[0].mul(integer(digit))), x.swapped.add(p[0].mul(integer(digit)))}
				expect(!follows(position, digit, 0) || slope.mul(y.n).add(offset).floor().cmp(y.swapped) == 0, "the swap fails at n = %v", y.n)
				ending = append(ending, y)
			}
			if !all && len(ending) > 2 {
				ending = []prefix{slices.MinFunc(ending, byError), slices.MaxFunc(ending, byError)}
			}
			longer = append(longer, ending...)
		}
		prefixes, all = longer, all && len(longer) < enumerated
		a := quotients[(position-1)%len(quotients)]
		q, p = []number{q[1], a.mul(q[1]).add(q[0])}, []number{p[1], a.mul(p[1]).add(p[0])}
	}
}
