package kernel

import (
	"fmt"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"beattycert/checker/internal/evidence/sample"
)

func TestMain(m *testing.M) { sample.Main(m) }

func number(t rapid.TB, text string) Num {
	x, err := ParseNumber(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return x
}

// onBigIntegers returns what f gives with the machine-word paths off.
func onBigIntegers[T any](f func() T) T {
	BigOnly.Store(true)
	defer BigOnly.Store(false)
	return f()
}

// result shows how a number is held, or the condition that computing it breaks.
func result(compute func() Num) (text string) {
	defer func() {
		if cause := recover(); cause != nil {
			text = cause.(*Error).Condition
		}
	}()
	x := compute()
	return fmt.Sprint(x, x.isLarge(), x.bitLen())
}

func TestWordsAgreeWithBigIntegers(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pair := sample.Pair().Draw(t, "pair")
		x, y := number(t, pair.X.String()), number(t, pair.Y.String())
		for name, compute := range map[string]func() Num{
			"parse": func() Num { return number(t, pair.X.String()) },
			"add":   func() Num { return x.Add(y) },
			"sub":   func() Num { return x.Sub(y) },
			"mul":   func() Num { return x.Mul(y) },
			"div":   func() Num { return x.Div(y) },
			"sqrt":  x.Sqrt,
			"floor": x.Floor,
			"ceil":  x.Ceil,
			"sign":  func() Num { return Int(int64(x.Sign())) },
			"cmp":   func() Num { return Int(int64(x.Cmp(y))) },
		} {
			if got, want := result(compute), onBigIntegers(func() string { return result(compute) }); got != want {
				t.Fatalf("%s gives %s in words and %s in big integers", name, got, want)
			}
		}
	})
}

func TestOrderAndFloorObeyTheirLaws(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pair := sample.Pair().Draw(t, "pair")
		x, y := number(t, pair.X.String()), number(t, pair.Y.String())
		p, q, r := x.Parts()
		for law, holds := range map[string]bool{
			"antisymmetry":        x.Cmp(y) == -y.Cmp(x) && x.Cmp(y) == y.Neg().Cmp(x.Neg()),
			"floor":               x.Floor().IsInteger() && circle.Contains(point(x.Frac())),
			"floor is monotone":   x.Floor().Cmp(y.Floor())*x.Cmp(y) >= 0,
			"inverse":             x.IsZero() || x.Mul(x.Inv()).Equal(one),
			"parts":               p.Add(q.Mul(r.Sqrt())).Equal(x),
			"the text reads back": number(t, x.String()).Equal(x),
		} {
			if !holds {
				t.Fatalf("%s fails for %v and %v", law, x, y)
			}
		}
	})
}

func TestIntAndIsqrtAtTheEndsOfAWord(t *testing.T) {
	for shift := range 64 {
		for step := range int64(5) {
			k := int64(1)<<shift + step - 2
			if got := Int(k).String(); got != fmt.Sprint(k) {
				t.Errorf("Int(%d) = %s", k, got)
			}
			for _, k := range []int64{k, k*k - 1, k * k} {
				if k >= 0 && fits(k) && isqrt(k) != new(big.Int).Sqrt(big.NewInt(k)).Int64() {
					t.Errorf("isqrt(%d) = %d", k, isqrt(k))
				}
			}
		}
	}
}

func TestConstantIsTheValueOfAClosedTerm(t *testing.T) {
	for text, want := range map[string]string{"sum(j, 1, 4, j)/sqrt(4)": "5", "7": "7", "n + 1": "", "1/0": "", "1 < 2": ""} {
		x, ok := blankCheck().parser(text, scope{}, "n").body("").Body.Constant()
		if got := pick(ok, x.String(), ""); got != want {
			t.Errorf("%s gives %q, want %q", text, got, want)
		}
	}
}
