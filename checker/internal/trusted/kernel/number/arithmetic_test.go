package number_test

import (
	"fmt"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"beattycert/checker/internal/evidence/sample"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/number"
)

func TestMain(m *testing.M) { sample.Main(m) }

func parse(t rapid.TB, text string) number.Num {
	x, err := eval.ParseNumber(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return x
}

// onBigIntegers returns what f gives with the machine-word paths off.
func onBigIntegers[T any](f func() T) T {
	number.BigOnly.Store(true)
	defer number.BigOnly.Store(false)
	return f()
}

// result shows how a number is held, or the condition that computing it breaks.
func result(compute func() number.Num) (text string) {
	defer func() {
		if cause := recover(); cause != nil {
			text = cause.(*condition.Error).Condition
		}
	}()
	x := compute()
	return fmt.Sprint(x, x.WordRadicand(), x.BitLen())
}

func TestWordsAgreeWithBigIntegers(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pair := sample.Pair().Draw(t, "pair")
		x, y := parse(t, pair.X.String()), parse(t, pair.Y.String())
		for name, compute := range map[string]func() number.Num{
			"parse": func() number.Num { return parse(t, pair.X.String()) },
			"add":   func() number.Num { return x.Add(y) },
			"sub":   func() number.Num { return x.Sub(y) },
			"mul":   func() number.Num { return x.Mul(y) },
			"div":   func() number.Num { return x.Div(y) },
			"sqrt":  x.Sqrt,
			"floor": x.Floor,
			"ceil":  x.Ceil,
			"sign":  func() number.Num { return number.Int(int64(x.Sign())) },
			"cmp":   func() number.Num { return number.Int(int64(x.Cmp(y))) },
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
		x, y := parse(t, pair.X.String()), parse(t, pair.Y.String())
		p, q, r := x.Parts()
		for law, holds := range map[string]bool{
			"antisymmetry":        x.Cmp(y) == -y.Cmp(x) && x.Cmp(y) == y.Neg().Cmp(x.Neg()),
			"floor":               x.Floor().IsInteger() && number.Circle.Contains(number.Point(x.Frac())),
			"floor is monotone":   x.Floor().Cmp(y.Floor())*x.Cmp(y) >= 0,
			"inverse":             x.IsZero() || x.Mul(x.Inv()).Equal(number.One),
			"parts":               p.Add(q.Mul(r.Sqrt())).Equal(x),
			"the text reads back": parse(t, x.String()).Equal(x),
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
			if got := number.Int(k).String(); got != fmt.Sprint(k) {
				t.Errorf("number.Int(%d) = %s", k, got)
			}
			for _, k := range []int64{k, k*k - 1, k * k} {
				if k >= 0 && k < 1<<61 && number.Isqrt(k) != new(big.Int).Sqrt(big.NewInt(k)).Int64() {
					t.Errorf("isqrt(%d) = %d", k, number.Isqrt(k))
				}
			}
		}
	}
}
