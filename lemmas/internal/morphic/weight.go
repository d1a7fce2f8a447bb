package morphic

import "beattycert/ring"

var zero, one = ring.Int(0), ring.Int(1)

// A weight gives a number to each letter, and to a word the sum over its letters.
type weight [alphabetSize]ring.Number

// indicator returns the weight that counts the letters of a set.
func indicator(set letters) (f weight) {
	for a := range set.all() {
		f[a] = one
	}
	return f
}

func (f weight) plus(g weight) weight {
	for a := range f {
		f[a] = f[a].Add(g[a])
	}
	return f
}

func (f weight) times(c ring.Number) weight {
	for a := range f {
		f[a] = f[a].Mul(c)
	}
	return f
}

func (f weight) dot(g weight) (sum ring.Number) {
	for a := range f {
		sum = sum.Add(f[a].Mul(g[a]))
	}
	return sum
}

// over returns the number c with f = c·g on a set of letters, if there is one. It is 0 if any would do.
func (f weight) over(g weight, set letters) (c ring.Number, ok bool) {
	for a := range set.all() {
		if !g[a].IsZero() {
			c = f[a].Div(g[a])
		}
	}
	for a := range set.all() {
		if !f[a].Equal(c.Mul(g[a])) {
			return zero, false
		}
	}
	return c, true
}
