package ratio

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

// edgy leans toward the sizes at which a word overflows.
func edgy(r *rand.Rand) *big.Int {
	n := new(big.Int).Lsh(big.NewInt(1), []uint{0, 2, 5, 30, 31, 32, 60, 61, 62, 63, 64, 90}[r.IntN(12)])
	return n.Add(n, big.NewInt(r.Int64N(5)-1))
}

func random(r *rand.Rand) *big.Rat {
	x := new(big.Rat).SetInt(edgy(r))
	if d := edgy(r); d.Sign() != 0 && r.IntN(3) > 0 {
		x.Quo(x, new(big.Rat).SetInt(d))
	}
	if r.IntN(2) == 0 {
		x.Neg(x)
	}
	return x
}

func TestAgreesWithBigRat(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		a, b := random(r), random(r)
		x, y := Big(a), Big(b)
		check := func(name string, got Q, want *big.Rat) {
			if !got.Equal(Big(want)) || got.String() != want.RatString() || got.IsZero() != (want.Sign() == 0) {
				t.Fatalf("%s of %v and %v is %v, not %v", name, a, b, got, want)
			}
		}
		check("sum", x.Add(y), new(big.Rat).Add(a, b))
		check("difference", x.Sub(y), new(big.Rat).Sub(a, b))
		check("product", x.Mul(y), new(big.Rat).Mul(a, b))
		check("floor", x.Floor(), new(big.Rat).SetInt(new(big.Int).Div(a.Num(), a.Denom())))
		if b.Sign() != 0 {
			check("quotient", x.Div(y), new(big.Rat).Quo(a, b))
			g := GCD(x, y)
			check("coprime parts", GCD(x.Div(g).Floor(), y.Div(g).Floor()), big.NewRat(1, 1))
		}
	}
}
