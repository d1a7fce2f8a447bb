// Package crosscheck holds the generator's arithmetic, the kernel's and PARI/GP's
// against each other. It has tests only, so neither program imports it.
package crosscheck

import (
	"fmt"
	"strings"
	"testing"

	"beattycert/checker/internal/evidence/gp"
	"beattycert/checker/internal/evidence/sample"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/ring"
)

const pairCount = 3000

func pairs() []sample.Two {
	all, generator := make([]sample.Two, pairCount), sample.Pair()
	for seed := range all {
		all[seed] = generator.Example(seed)
	}
	return all
}

type arithmetic[T any] interface {
	Add(T) T
	Sub(T) T
	Mul(T) T
	Div(T) T
	Floor() T
	Ceil() T
	Cmp(T) int
	Sign() int
	IsZero() bool
}

// answers computes in one arithmetic. It writes p + q√r as the rationals p and q,
// which do not depend on the radicand that the arithmetic prefers.
func answers[T arithmetic[T]](pair sample.Two, read func(sample.Surd) T, coordinates func(x T, r int64) string) string {
	x, y := read(pair.X), read(pair.Y)
	text := fmt.Sprint(x.Sign(), " ", x.Cmp(y), " ", x.Floor(), " ", x.Ceil())
	if pair.X.R == pair.Y.R && !y.IsZero() {
		for _, z := range []T{x.Add(y), x.Sub(y), x.Mul(y), x.Div(y)} {
			text += fmt.Sprint(" ", coordinates(z, pair.X.R), " ", z.Floor())
		}
	}
	return text
}

func byKernel(t *testing.T, pair sample.Two) string {
	return answers(pair, func(s sample.Surd) number.Num {
		x, err := eval.ParseNumber(s.String())
		if err != nil {
			t.Fatal(err)
		}
		return x
	}, func(x number.Num, r int64) string {
		p, _, _ := x.Parts()
		return fmt.Sprint(p, " ", x.Sub(p).Div(number.Int(r).Sqrt()))
	})
}

func byRing(t *testing.T, pair sample.Two) string {
	return answers(pair, func(s sample.Surd) ring.Number {
		root, err := ring.Sqrt(ring.BigInt(s.Radicand()))
		if err != nil {
			t.Fatal(err)
		}
		return ring.BigInt(s.B).Mul(root).Add(ring.BigInt(s.A)).Div(ring.BigInt(s.C))
	}, func(x ring.Number, r int64) string {
		p, _ := x.Parts()
		return fmt.Sprint(p, " ", x.Sub(p).Div(ring.SqrtInt(r)))
	})
}

func TestKernelAgreesWithRing(t *testing.T) {
	for _, pair := range pairs() {
		if got, want := byKernel(t, pair), byRing(t, pair); got != want {
			t.Fatalf("%v and %v:\nkernel %s\nring   %s", pair.X, pair.Y, got, want)
		}
	}
}

// PARI/GP computes in one field exactly. It compares across fields to 1000 digits,
// while two unequal numbers of these sizes differ well before that.
const prelude = `default(realprecision, 1000);
surd(a, b, c, k, r) = simplify((a + b*k*if(r == 1, 1, quadgen(4*r)))/c);
order(x, y) = if(imag(x) && imag(y) && x.disc != y.disc, sign(x*1. - y*1.), sign(simplify(x - y)));
show(z) = Str(" ", real(z), " ", imag(z), " ", floor(simplify(z)));
answers(x, y, same) = print(sign(x), " ", order(x, y), " ", floor(x), " ", -floor(-x), if(same && y != 0, concat(apply(show, [x + y, x - y, x*y, x/y])), ""));
`

func TestBothAgreeWithPariGP(t *testing.T) {
	var script strings.Builder
	script.WriteString(prelude)
	all := pairs()
	call := func(s sample.Surd) string { return fmt.Sprintf("surd(%v, %v, %v, %v, %v)", s.A, s.B, s.C, s.K, s.R) }
	for _, pair := range all {
		fmt.Fprintf(&script, "answers(%s, %s, %d == %d)\n", call(pair.X), call(pair.Y), pair.X.R, pair.Y.R)
	}
	defer number.BigOnly.Store(false)
	for k, want := range gp.Lines(t, script.String(), len(all)) {
		for _, bigOnly := range []bool{false, true} {
			number.BigOnly.Store(bigOnly)
			if got := byKernel(t, all[k]); got != want {
				t.Fatalf("%v and %v, big integers only: %v\nkernel  %s\nPARI/GP %s", all[k].X, all[k].Y, bigOnly, got, want)
			}
		}
		if got := byRing(t, all[k]); got != want {
			t.Fatalf("%v and %v:\nring    %s\nPARI/GP %s", all[k].X, all[k].Y, got, want)
		}
	}
}
