package morphic_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/reader"
)

// failure returns the condition that a certificate breaks, if any.
func failure(t *testing.T, text string) string {
	docs, err := reader.Read([]byte(text), reader.DefaultLimits())
	if err != nil {
		t.Fatal(err)
	}
	cert, err := kernel.Parse(docs[0], check.DefaultLimits())
	if err == nil {
		_, err = cert.Verify(nil)
	}
	if broken, ok := errors.AsType[*condition.Error](err); ok {
		return broken.Condition
	}
	return ""
}

// rules has the right sides for the letters 0, 1 and 2.
type rules [3]string

func randomRules(random *rand.Rand, shortest int) (r rules) {
	for a := range r {
		for range shortest + random.IntN(3) {
			r[a] += fmt.Sprint(random.IntN(3))
		}
	}
	return r
}

func (r rules) String() string { return fmt.Sprintf("0 -> %s, 1 -> %s, 2 -> %s", r[0], r[1], r[2]) }

func (r rules) apply(x string) string {
	return strings.NewReplacer("0", r[0], "1", r[1], "2", r[2]).Replace(x)
}

// recurring returns the letters that still grow in number from the 18th image of 0 to the 36th.
func (r rules) recurring() (letters string) {
	counts := [][3]int64{{1, 0, 0}}
	for k := range 36 {
		var next [3]int64
		for a, right := range r {
			for _, b := range right {
				next[b-'0'] += counts[k][a]
			}
		}
		counts = append(counts, next)
	}
	for a := range r {
		if counts[36][a] > counts[18][a] {
			letters += fmt.Sprint(a)
		}
	}
	return letters
}

func TestLeastFailuresAgreeWithTheWrittenWord(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	verdicts := map[string]int{}
	for range 1500 {
		sigma, tau := randomRules(random, 1), randomRules(random, 0)
		power, w := 1, sigma[0]
		for ; w[0] != '0' && power < 3; power++ {
			w = sigma.apply(w)
		}
		if w[0] != '0' || len(w) == 1 {
			continue
		}
		depth := 1
		for ; len(w) < 100; depth++ {
			for range power {
				w = sigma.apply(w)
			}
		}
		var errs []int // 3*a(n) - slope*n, from n = 1
		slope := 3 + random.IntN(12)
		for k, letter := range tau.apply(w) {
			if letter == '1' {
				errs = append(errs, 3*(k+1)-slope*(len(errs)+1))
			}
		}
		if len(errs) == 0 {
			continue
		}
		from := 1 + random.IntN(len(errs))
		at := from + random.IntN(len(errs)-from+1)
		bound := errs[at-1] + random.IntN(3) - 1
		want := ""
		for _, e := range errs[from-1 : at-1] {
			if e >= bound {
				want = "morphic.least"
			}
		}
		if errs[at-1] < bound {
			want = "morphic.fails"
		}
		if late := tau.apply(sigma.recurring()); late == "" {
			want = "word.infinite"
		} else if !strings.Contains(late, "1") {
			want = "morphic.infinite"
		}
		text := fmt.Sprintf(`{format: 2, id: x, kind: morphic-bound, proof: {power: %d, depth: %d}, claim: {
  defs: ["w = word(%v; 0)", "v = image(w; %v)", "a = {k >= 1 : v(k) = 1}"],
  formula: "forall n >= %d: 3*a(n) < %d*n + %d", error: %[6]d*n/3 - a(n), refuted: true, at: [%[8]d], least: true}}`,
			power, depth, sigma, tau, from, slope, bound, at)
		verdicts[want]++
		if got := failure(t, text); got != want {
			t.Errorf("%s\nbreaks %q, want %q", text, got, want)
		}
	}
	if len(verdicts) != 5 {
		t.Errorf("not every verdict was tried: %v", verdicts)
	}
}
