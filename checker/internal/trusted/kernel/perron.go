package kernel

import (
	"math/big"
	"math/bits"
	"slices"
	"strings"
)

// apply returns Mv for the incidence matrix M: the weight of each letter in the
// image of a word whose letters have the weights v.
func (claim *Substitution) apply(c *check, v []Num) []Num {
	weights := map[string]Num{}
	for k, l := range claim.Letters {
		weights[l.Letter.Letter] = c.weigh(v[k])
	}
	for _, step := range slices.Backward(claim.Substitution) {
		earlier := map[string]Num{}
		for _, rule := range step {
			for _, p := range rule.Word {
				c.spend(2)
				earlier[p.Letter] = c.weigh(earlier[p.Letter].Add(weights[rule.Letter].Mul(p.Exponent)))
			}
		}
		weights = earlier
	}
	return each(claim.Letters, func(l WeightedLetter) Num { return weights[l.Letter.Letter] })
}

// isPrimitive squares the pattern of M until its exponent passes Wielandt's bound.
func (claim *Substitution) isPrimitive(c *check) bool {
	size := len(claim.Letters)
	c.spend(int64(size) * int64(size) / 8)
	holds := map[string]*big.Int{} // a bit for each letter of the alphabet in a letter's image
	for k, l := range claim.Letters {
		holds[l.Letter.Letter] = new(big.Int).SetBit(new(big.Int), k, 1)
	}
	for _, step := range claim.Substitution {
		next := map[string]*big.Int{}
		for _, rule := range step {
			set := new(big.Int)
			for _, p := range rule.Word {
				c.spend(int64(1 + size/64))
				set.Or(set, holds[p.Letter])
			}
			next[rule.Letter] = set
		}
		holds = next
	}
	columns := each(claim.Letters, func(l WeightedLetter) *big.Int { return holds[l.Letter.Letter] })
	for range 2 * bits.Len(uint(size)) {
		columns = each(columns, func(column *big.Int) *big.Int {
			c.spend(int64(size) * int64(1+size/512) / 4)
			square := new(big.Int)
			for k := range size {
				if column.Bit(k) == 1 {
					square.Or(square, columns[k])
				}
			}
			return square
		})
	}
	full := new(big.Int).Lsh(big.NewInt(1), uint(size))
	full.Sub(full, big.NewInt(1))
	return !slices.ContainsFunc(columns, func(column *big.Int) bool { return column.Cmp(full) != 0 })
}

func (claim *Substitution) perron(c *check) {
	c.at(&claim.Substitution)
	require(claim.isPrimitive(c), "perron.primitive", "no power of the incidence matrix is positive")
	v, total := each(claim.Letters, func(l WeightedLetter) Num { return l.Frequency }), zero
	c.at(&claim.Letters)
	for _, x := range v {
		require(x.Sign() > 0, "perron.vector", "the frequency %v is not positive", x)
		total = c.weigh(total.Add(x))
	}
	require(total.Equal(one), "perron.vector", "the frequencies add up to %v, not 1", total)
	c.at(&claim.Eigenvalue)
	require(one.Less(claim.Eigenvalue), "perron.value", "the eigenvalue %v is not above 1", claim.Eigenvalue)
	for k, x := range claim.apply(c, v) {
		require(x.Equal(v[k].Mul(claim.Eigenvalue)), "perron.value", "the matrix multiplies the frequency of %s by %v, not by %v", quote(claim.Letters[k].Letter.Letter), x.Div(v[k]), claim.Eigenvalue)
	}
	if len(claim.Matrix) > 0 {
		c.at(&claim.Matrix)
		columns := each(c.identity(len(v)), func(unit []Num) []Num { return claim.apply(c, unit) })
		rows := make([]string, len(v))
		for b := range rows {
			rows[b] = join(each(columns, func(column []Num) Num { return column[b] }), " ")
		}
		require(slices.Equal(rows, claim.Matrix), "perron.matrix", "the incidence matrix is [%s], not [%s]", strings.Join(rows, "; "), strings.Join(claim.Matrix, "; "))
	}
	if claim.Polynomial != nil {
		c.at(claim.Polynomial)
		derived := join(claim.characteristic(c), " ")
		require(derived == *claim.Polynomial, "perron.polynomial", "the characteristic polynomial has coefficients %s, not %s", derived, *claim.Polynomial)
	}
}

func (c *check) identity(size int) [][]Num {
	within(int64(size)*int64(size), c.limits.Expansion, "limit.expansion", "entries in a matrix")
	columns := make([][]Num, size)
	for k := range columns {
		columns[k] = make([]Num, size)
		columns[k][k] = one
	}
	return columns
}

// characteristic returns the coefficients of det(xI − M) by the Faddeev–LeVerrier
// recurrence: A ← MA, c_k = −trace(A)/k, A ← A + c_k·I, starting from A = I.
func (claim *Substitution) characteristic(c *check) []Num {
	columns, coefficients := c.identity(len(claim.Letters)), []Num{one}
	for k := range len(columns) {
		trace := zero
		for i := range columns {
			columns[i] = claim.apply(c, columns[i])
			trace = trace.Add(columns[i][i])
		}
		coefficient := trace.Div(Int(int64(-k - 1)))
		for i := range columns {
			columns[i][i] = columns[i][i].Add(coefficient)
		}
		coefficients = append(coefficients, coefficient)
	}
	return coefficients
}
