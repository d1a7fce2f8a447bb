package morphic

import (
	"math"
	"slices"

	"beattycert/ring"
)

// An incidence matrix has in row b, column a the number of b in the image of a.
type incidence [alphabetSize][alphabetSize]int64

// frequencies returns numbers in the proportions of the fixed point's letters. It reports
// false unless ρ is primitive on the tail, with a rational or quadratic Perron eigenvalue.
func (t *tower) frequencies() (weight, bool) {
	tail := slices.Collect(t.tail.all())
	for _, a := range tail {
		reached := letters(1) << a
		for range len(tail) * len(tail) {
			reached = t.rho.spread(reached)
		}
		if reached != t.tail {
			return weight{}, false
		}
	}
	var counts incidence
	for _, a := range tail {
		for _, b := range t.rho[a] {
			counts[b][a]++
		}
	}
	// The eigenvalue is guessed as the larger root of x² − trace·x + norm. A positive eigenvector confirms it.
	rough := roughEigenvalue(&counts, tail)
	for trace := int64(0); float64(trace) < 2*rough+1; trace++ {
		product := rough * (float64(trace) - rough)
		norm := int64(math.Round(product))
		if math.Abs(product-float64(norm)) > 1e-4 || trace*trace < 4*norm {
			continue
		}
		exact := ring.SqrtInt(trace*trace - 4*norm).Add(ring.Int(trace)).Div(ring.Int(2))
		if v, ok := positiveEigenvector(&counts, tail, exact); ok {
			return v, true
		}
	}
	return weight{}, false
}

func roughEigenvalue(counts *incidence, tail []letter) (value float64) {
	var v [alphabetSize]float64
	v[tail[0]] = 1
	for range 1000 {
		var next [alphabetSize]float64
		value = 0
		for _, b := range tail {
			for _, a := range tail {
				next[b] += float64(counts[b][a]) * v[a]
			}
			value += next[b]
		}
		for _, b := range tail {
			v[b] = next[b] / value
		}
	}
	return value
}

// positiveEigenvector solves (λ − M)v = 0 by elimination. For a primitive M, λ is the
// Perron eigenvalue exactly when every pivot but the last is positive, and the last is 0.
func positiveEigenvector(counts *incidence, tail []letter, lambda ring.Number) (weight, bool) {
	var rows [alphabetSize]weight
	for _, b := range tail {
		for _, a := range tail {
			rows[b][a] = ring.Int(-counts[b][a])
		}
		rows[b][b] = rows[b][b].Add(lambda)
	}
	others, last := tail[:len(tail)-1], tail[len(tail)-1]
	for _, a := range others {
		if rows[a][a].Sign() <= 0 {
			return weight{}, false
		}
		rows[a] = rows[a].times(rows[a][a].Inv())
		for _, b := range tail {
			if b != a {
				rows[b] = rows[b].plus(rows[a].times(rows[b][a].Neg()))
			}
		}
	}
	var v weight
	v[last] = one
	for _, a := range others {
		v[a] = rows[a][last].Neg()
	}
	return v, rows[last][last].IsZero()
}

// mean returns the limit of the weight f of a prefix over its number of marked letters, given the frequencies.
func (b *bound) mean(f, frequencies weight) ring.Number {
	for _, image := range b.word.images {
		var next weight
		for a, word := range image {
			for _, c := range word {
				next[c] = next[c].Add(frequencies[a])
			}
		}
		frequencies = next
	}
	return f.dot(frequencies).Div(indicator(b.marked).dot(frequencies))
}
