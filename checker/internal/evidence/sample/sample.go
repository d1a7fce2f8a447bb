// Package sample draws quadratic numbers for tests, leaning toward those on which
// arithmetic goes wrong: near the size of a machine word or its root, near a tie
// by Pell's equation, and with radicands that differ by a square. No program imports it.
package sample

import (
	"flag"
	"fmt"
	"math/big"
	"os"
	"testing"

	"pgregory.net/rapid"
)

// Main runs a package's tests with a fixed seed, unless -rapid.seed gives another.
func Main(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "1000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// A Surd is (A + B√(K²R))/C, where C ≠ 0 and R is square-free.
type Surd struct {
	A, B, C, K *big.Int
	R          int64
}

// Radicand returns K²R.
func (x Surd) Radicand() *big.Int { return product(x.K, x.K, big.NewInt(x.R)) }

func (x Surd) String() string {
	return fmt.Sprintf("(%v + (%v)*sqrt(%v))/(%v)", x.A, x.B, x.Radicand(), x.C)
}

// GoString lets rapid show a failing draw.
func (x Surd) GoString() string { return x.String() }

func product(factors ...*big.Int) *big.Int {
	z := big.NewInt(1)
	for _, x := range factors {
		z.Mul(z, x)
	}
	return z
}

func nudged(t *rapid.T, k *big.Int) *big.Int {
	return new(big.Int).Add(k, big.NewInt(rapid.Int64Range(-2, 2).Draw(t, "nudge")))
}

func integer(t *rapid.T) *big.Int {
	switch rapid.IntRange(0, 5).Draw(t, "sort") {
	case 0:
		return big.NewInt(rapid.Int64().Draw(t, "word"))
	case 1, 2:
		shift := rapid.SampledFrom([]uint{15, 20, 29, 30, 31, 32, 53, 59, 60, 61, 62, 63, 64, 128}).Draw(t, "shift")
		return nudged(t, new(big.Int).Lsh(big.NewInt(rapid.SampledFrom([]int64{1, -1}).Draw(t, "sign")), shift))
	}
	return big.NewInt(rapid.Int64Range(-9, 9).Draw(t, "small"))
}

// nonZero is 1 half of the time.
func nonZero(t *rapid.T) *big.Int {
	if k := integer(t); k.Sign() != 0 && rapid.Bool().Draw(t, "keep") {
		return k
	}
	return big.NewInt(1)
}

var radicands = rapid.SampledFrom([]int64{2, 3, 5, 1, 6, 61, 1<<31 - 1, 1<<31 + 11, 1<<61 - 1, 1<<62 + 135})

// units gives, for some r, the a and b of a solution of a² − rb² = ±1.
var units = map[int64][2]int64{2: {1, 1}, 3: {2, 1}, 5: {2, 1}, 6: {5, 2}, 61: {29718, 3805}}

func surd(t *rapid.T, r int64) Surd {
	unit, known := units[r]
	if !known || rapid.IntRange(0, 2).Draw(t, "sort") > 0 {
		return Surd{integer(t), integer(t), nonZero(t), new(big.Int).Abs(nonZero(t)), r}
	}
	// A power of the unit's conjugate is all but 0.
	u, v := big.NewInt(unit[0]), big.NewInt(-unit[1])
	a, b := big.NewInt(rapid.SampledFrom([]int64{1, -1}).Draw(t, "sign")), new(big.Int)
	for bits := rapid.IntRange(1, 70).Draw(t, "bits"); a.BitLen() < bits; {
		a, b = new(big.Int).Add(product(a, u), product(b, v, big.NewInt(r))), new(big.Int).Add(product(a, v), product(b, u))
	}
	return Surd{nudged(t, a), b, nonZero(t), big.NewInt(1), r}
}

// Two holds two numbers, most often of one field.
type Two struct{ X, Y Surd }

// Pair draws two numbers that are unrelated, or equal or close in another guise.
func Pair() *rapid.Generator[Two] {
	return rapid.Custom(func(t *rapid.T) Two {
		x := surd(t, radicands.Draw(t, "r"))
		switch rapid.IntRange(0, 5).Draw(t, "relation") {
		case 0, 1, 2:
			return Two{x, surd(t, x.R)}
		case 3:
			k := new(big.Int).Abs(nonZero(t))
			return Two{x, Surd{nudged(t, product(x.A, k)), x.B, product(x.C, k), product(x.K, k), x.R}}
		case 4:
			// B√(K²R) and b√r differ by less than √r, and so by little once divided by C.
			r := radicands.Draw(t, "r")
			b := product(x.B, x.B, x.Radicand())
			b.Sqrt(b.Quo(b, big.NewInt(r)))
			return Two{x, Surd{nudged(t, x.A), product(b, big.NewInt(int64(x.B.Sign()))), x.C, big.NewInt(1), r}}
		}
		return Two{x, surd(t, radicands.Draw(t, "r"))}
	})
}
