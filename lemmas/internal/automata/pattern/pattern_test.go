package pattern

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"testing"
)

func matches(t *testing.T, text string, digits ...int) bool {
	r, err := Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	s := 0
	for _, d := range slices.Backward(digits) {
		s = r.Next(s, d)
	}
	return r.Accepts(s)
}

// words calls visit with each word of up to five digits below 3.
func words(visit func(digits []int, text string)) {
	for code := int64(1); code < 2*243; code++ {
		if text := strconv.FormatInt(code, 3); text[0] == '1' {
			var digits []int
			for _, c := range text[1:] {
				digits = append(digits, int(c-'0'))
			}
			visit(digits, text[1:])
		}
	}
}

func randomPattern(random *rand.Rand, depth int) string {
	if depth == 0 {
		return []string{"0", "1", "2", ".", "[01]", "[1-2]", "()"}[random.IntN(7)]
	}
	a, b := randomPattern(random, depth-1), randomPattern(random, random.IntN(depth))
	group := "(" + a + ")"
	return []string{a + b, b + a, a + "|" + b, group + "*", group + "+", "(" + a + "|)", b + group + "?"}[random.IntN(7)]
}

func TestAgainstRegexp(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 100 {
		text := randomPattern(random, 4)
		want := regexp.MustCompile("^0*(" + text + ")$")
		words(func(digits []int, word string) {
			if got := matches(t, text, digits...); got != want.MatchString(word) {
				t.Fatalf("%q on %q: got %v", text, word, got)
			}
		})
	}
	if !matches(t, "<12> [3-<11>]", 12, 10) || matches(t, "<12>", 1, 2) || !matches(t, "1*?+", 1, 1) {
		t.Error("long digits, or signs in a row, are misread")
	}
}

func TestMalformed(t *testing.T) {
	for _, text := range []string{
		"(", "1)", "*", "1|+", "[]", "[1", "[2-1]", "[1-]", "<01>", "<1", "<>", "<+1>", "<1000000>", "a", "1{2}",
	} {
		if _, err := Parse(text); err == nil {
			t.Errorf("%q is read", text)
		}
	}
}

func TestWrittenPatternsHaveTheAutomatonsWords(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	written := 0
	for range 200 {
		a, states := new(Automaton), 1+random.IntN(4)
		for range states {
			target := func() int { return random.IntN(states+1) - 1 }
			a.Add(random.IntN(2) == 0, []int{target(), target(), target()})
		}
		a.Next[0][0] = 0
		text, found := a.Reverse(99, func(int) {}).Reverse(99, func(int) {}).Pattern(1000)
		if !found {
			text = "9"
		} else {
			written++
		}
		want := regexp.MustCompile("^0*(" + text + ")$")
		words(func(digits []int, word string) {
			s := 0
			for _, d := range digits {
				if s != Reject {
					s = a.Next[s][d]
				}
			}
			if accepted := s != Reject && a.Accept[s]; accepted != want.MatchString("000000"+word) {
				t.Fatalf("%v has the pattern %q, which is wrong on %q", a, text, word)
			}
		})
	}
	if written < 100 {
		t.Errorf("only %d patterns were written", written)
	}
}
