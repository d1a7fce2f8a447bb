package substitution

import (
	"math/big"
	"math/bits"
	"slices"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
)

// The incidence matrix M has in row b, column a the number of b in σ(a). It is applied step by step, not stored.

func (claim *Claim) verifyPerron(c *check.Check) {
	c.At(&claim.Substitution)
	condition.Require(claim.isPrimitive(c), "perron.primitive", "no power of the incidence matrix is positive")

	c.At(&claim.Letters)
	v := list.Map(claim.Letters, func(l WeightedLetter) number.Num { return l.Frequency })
	total := number.Zero
	for _, x := range v {
		condition.Require(x.Sign() > 0, "perron.vector", "the frequency %v is not positive", x)
		total = c.Weigh(total.Add(x))
	}
	condition.Require(total.Equal(number.One), "perron.vector", "the frequencies add up to %v, not 1", total)

	c.At(&claim.Eigenvalue)
	lambda := claim.Eigenvalue
	condition.Require(number.One.Less(lambda), "perron.value", "the eigenvalue %v is not above 1", lambda)
	for k, x := range claim.apply(c, v) {
		if !x.Equal(v[k].Mul(lambda)) {
			condition.Fail("perron.value", "the matrix multiplies the frequency of %s by %v, not by %v",
				condition.Quote(claim.Letters[k].name()), x.Div(v[k]), lambda)
		}
	}

	if len(claim.Matrix) > 0 {
		c.At(&claim.Matrix)
		rows := claim.rows(c)
		condition.Require(slices.Equal(rows, claim.Matrix), "perron.matrix",
			"the incidence matrix is %s, not %s", matrixText(rows), matrixText(claim.Matrix))
	}
	if claim.Polynomial != nil {
		c.At(claim.Polynomial)
		derived := list.Join(claim.characteristic(c), " ")
		condition.Require(derived == *claim.Polynomial, "perron.polynomial",
			"the characteristic polynomial has coefficients %s, not %s", derived, *claim.Polynomial)
	}
}

// apply returns Mv: the weight of each letter in the image of a word whose letters have the weights v.
func (claim *Claim) apply(c *check.Check, v []number.Num) []number.Num {
	weights := map[string]number.Num{}
	for k, l := range claim.Letters {
		weights[l.name()] = c.Weigh(v[k])
	}
	for _, step := range slices.Backward(claim.Substitution) {
		earlier := map[string]number.Num{}
		for _, rule := range step {
			for _, p := range rule.Word {
				c.Spend(2)
				earlier[p.Letter] = c.Weigh(earlier[p.Letter].Add(weights[rule.Letter].Mul(p.Exponent)))
			}
		}
		weights = earlier
	}
	return list.Map(claim.Letters, func(l WeightedLetter) number.Num { return weights[l.name()] })
}

// rows writes out M.
func (claim *Claim) rows(c *check.Check) []string {
	columns := identity(c, len(claim.Letters))
	for a := range columns {
		columns[a] = claim.apply(c, columns[a])
	}
	rows := make([]string, len(columns))
	for b := range rows {
		rows[b] = list.Join(list.Map(columns, func(column []number.Num) number.Num { return column[b] }), " ")
	}
	return rows
}

func identity(c *check.Check, size int) [][]number.Num {
	condition.Within(int64(size)*int64(size), c.Limits().Expansion, "limit.expansion", "entries in a matrix")
	columns := make([][]number.Num, size)
	for k := range columns {
		columns[k] = make([]number.Num, size)
		columns[k][k] = number.One
	}
	return columns
}

// characteristic returns the coefficients of det(xI − M) by the Faddeev–LeVerrier
// recurrence: A ← MA, c_k = −trace(A)/k, A ← A + c_k·I, starting from A = I.
func (claim *Claim) characteristic(c *check.Check) []number.Num {
	columns, coefficients := identity(c, len(claim.Letters)), []number.Num{number.One}
	for k := 1; k <= len(columns); k++ {
		trace := number.Zero
		for i := range columns {
			columns[i] = claim.apply(c, columns[i])
			trace = trace.Add(columns[i][i])
		}
		coefficient := trace.Div(number.Int(int64(-k)))
		for i := range columns {
			columns[i][i] = columns[i][i].Add(coefficient)
		}
		coefficients = append(coefficients, coefficient)
	}
	return coefficients
}

// A pattern has a column for each letter, with a bit for each entry that is positive.
type pattern []*big.Int

// isPrimitive squares the pattern of M until its exponent passes Wielandt's bound, (size − 1)² + 1.
func (claim *Claim) isPrimitive(c *check.Check) bool {
	size, p := len(claim.Letters), claim.pattern(c)
	for range 2 * bits.Len(uint(size)) {
		p = p.squared(c)
	}
	full := new(big.Int).Lsh(big.NewInt(1), uint(size))
	full.Sub(full, big.NewInt(1))
	return !slices.ContainsFunc(p, func(column *big.Int) bool { return column.Cmp(full) != 0 })
}

func (claim *Claim) pattern(c *check.Check) pattern {
	size := int64(len(claim.Letters))
	c.Spend(size * size / 8)
	holds := map[string]*big.Int{} // a bit for each letter of the alphabet in a letter's image
	for k, l := range claim.Letters {
		holds[l.name()] = new(big.Int).SetBit(new(big.Int), k, 1)
	}
	for _, step := range claim.Substitution {
		next := map[string]*big.Int{}
		for _, rule := range step {
			set := new(big.Int)
			for _, p := range rule.Word {
				c.Spend(1 + size/64)
				set.Or(set, holds[p.Letter])
			}
			next[rule.Letter] = set
		}
		holds = next
	}
	return list.Map(claim.Letters, func(l WeightedLetter) *big.Int { return holds[l.name()] })
}

func (p pattern) squared(c *check.Check) pattern {
	size := int64(len(p))
	return list.Map(p, func(column *big.Int) *big.Int {
		c.Spend(size * (1 + size/512) / 4)
		square := new(big.Int)
		for k := range p {
			if column.Bit(k) == 1 {
				square.Or(square, p[k])
			}
		}
		return square
	})
}
