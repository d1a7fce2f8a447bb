package agreement

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// sentences writes random claims whose quantifiers have no upper bound, which no brute force could judge.
type sentences struct {
	*rand.Rand
	digits string // a format for the digits of a term
}

func (s sentences) pick(texts ...string) string { return texts[s.IntN(len(texts))] }

func (s sentences) term(vars []string, depth int) string {
	if depth == 0 {
		return fmt.Sprintf("(%s + %d)", s.pick(vars...), s.IntN(6)-2)
	}
	x, y := s.term(vars, depth-1), s.term(vars, 0)
	return s.pick("F("+x+")", "floor("+x+"/c + 1/2)", "("+x+" - "+y+")", "abs("+x+")", "mod("+x+", 3)",
		"min("+x+", "+y+")", "frac(c*"+y+")", "c*"+y, "count(F, "+y+")", "mod("+y+", 2)*"+x)
}

func (s sentences) condition(vars []string, depth int) string {
	switch choice := s.IntN(8); {
	case depth == 0 && choice == 0:
		return fmt.Sprintf(s.digits+" matches %q", s.term(vars, 0), s.pick(".*1", "10*", ".*1(00)*", "(0|10)*", "1.*1"))
	case depth == 0 && choice == 1:
		return fmt.Sprintf("P(%s, %s)", s.term(vars, 0), s.pick(vars...))
	case depth == 0:
		return s.term(vars, s.IntN(3)) + s.pick(" = ", " != ", " < ", " >= ") + s.term(vars, s.IntN(2))
	case choice < 5:
		y, bound := fmt.Sprint("y", depth), s.pick("", " >= 0", " < "+vars[0], " > "+vars[0])
		body := s.condition([]string{vars[len(vars)-1], y}, depth-1)
		return fmt.Sprintf("(%s %s%s: %s)", s.pick("forall", "exists"), y, bound, body)
	}
	return fmt.Sprintf("((%s) %s (%s))",
		s.condition(vars, depth-1), s.pick("and", "or", "implies", "iff"), s.condition(vars, 0))
}

func TestFirstOrderSentences(t *testing.T) {
	const claims = 120
	fields := [][2]string{{"phi", "zeckendorf(%s)"}, {"sqrt(2)", "pell(%s)"}, {"1 + sqrt(3)", "ostrowski(%s, c)"}}
	var text strings.Builder
	for i := range claims {
		field := fields[i%len(fields)]
		s := sentences{rand.New(rand.NewPCG(13, uint64(i))), field[1]}
		claim := s.pick("forall n >= -3: ", "exists n: ", "exists n >= 2: ") + s.condition([]string{"n"}, 1+s.IntN(3))
		fmt.Fprintf(&text, "- claim: %q\n  defs: [%q, %q, %q]\n",
			claim, "c = "+field[0], "F(k) = floor(k*c)", "P(a, b) := exists k >= b: F(k) = a")
	}
	checkAll(t, text.String(), claims*3/4, "--method", "automata", "--max-states", "20000")
}
