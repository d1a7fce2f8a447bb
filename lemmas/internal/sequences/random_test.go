package sequences

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"beattycert/lemmas/internal/automata"
)

// A subject is a random definition of a, with its terms from a(1) on, computed here in plain Go.
type subject struct {
	defs  string
	terms []int
}

const computed = 3000

func hiccup(rng *rand.Rand) subject {
	first, miss := 1+rng.IntN(3), 2+rng.IntN(2)
	hit := miss + 2*rng.IntN(2) - 1
	terms, seen := []int{first}, map[int]bool{first: true}
	for n := 2; n <= computed; n++ {
		step := miss
		if seen[n] {
			step = hit
		}
		terms = append(terms, terms[n-2]+step)
		seen[terms[n-1]] = true
	}
	return subject{fmt.Sprintf("a(1) = %d where a(n) = a(n - 1) + if(exists k >= 1: k < n and a(k) = n, %d, %d)",
		first, hit, miss), terms}
}

func greedy(rng *rand.Rand) subject {
	times := 1 + rng.IntN(3)
	plus := -rng.IntN(times)
	used, terms := map[int]bool{}, []int{}
	for x := 1; len(terms) < computed; x++ {
		if !used[x] {
			terms = append(terms, x)
			used[x+times*len(terms)+plus] = true
		}
	}
	return subject{fmt.Sprintf("a(n) = first(x >= 1: forall i >= 1: i < n implies a(i) != x and b(i) != x) "+
		"where b(n) = a(n) + %d*n + %d", times, plus), terms}
}

func nested(rng *rand.Rand) subject {
	depth, back := 2+rng.IntN(2), 1+rng.IntN(2)
	terms, call := make([]int, computed+1), fmt.Sprint("n - ", back)
	for n := 1; n <= computed; n++ {
		k := max(n-back, 0)
		for range depth {
			k = terms[k]
		}
		if terms[n] = n - k; n < back {
			terms[n] = 1
		}
	}
	call = strings.Repeat("a(", depth) + call + strings.Repeat(")", depth)
	return subject{fmt.Sprintf("a(0) = 0 where a(n) = if(n < %d, 1, n - %s)", back, call), terms[1:]}
}

// morphic returns a word, the places of its zeros, or its running sum. Its morphism is a product of Sturmian ones.
func morphic(rng *rand.Rand) subject {
	images := [2]string{"01", "0"}
	apply := func(word string) string { return strings.NewReplacer("0", images[0], "1", images[1]).Replace(word) }
	for range rng.IntN(3) {
		pair := [][2]string{{"0", "01"}, {"0", "10"}, {"01", "0"}, {"01", "1"}}[rng.IntN(4)]
		images = [2]string{apply(pair[0]), apply(pair[1])}
	}
	word := "0"
	for len(word) < 4*computed {
		word = apply(word)
	}
	var letters, zeros, sums []int
	sum := 0
	for i, letter := range word {
		sum += int(letter - '0')
		if letters, sums = append(letters, int(letter-'0')), append(sums, sum); letter == '0' {
			zeros = append(zeros, i+1)
		}
	}
	w := fmt.Sprintf(" = word(0 -> %s, 1 -> %s; 0)", images[0], images[1])
	return []subject{
		{"a" + w, letters[:computed]},
		{"a = {k >= 1 : w(k) = 0} where w" + w, zeros[:computed]},
		{"a(n) = sum(k, 1, n, w(k)) where w" + w, sums[:computed]},
	}[rng.IntN(3)]
}

func TestAgainstDirectComputation(t *testing.T) {
	rng := rand.New(rand.NewPCG(14, 1))
	for i := range 24 {
		s := []func(*rand.Rand) subject{hiccup, greedy, nested, morphic}[i%4](rng)
		decide := func(formula string) *Verdict {
			v, err := Decide(parse(t, formula+" where "+s.defs), automata.Options{})
			if err != nil {
				t.Fatalf("%s where %s: %v", formula, s.defs, err)
			}
			return v
		}
		// A late term. The second part needs a verified guess, which a nested recurrence may not have.
		n := computed - rng.IntN(100)
		formula := fmt.Sprintf("a(%d) = %d", n, s.terms[n-1])
		if i%4 != 2 {
			formula += " and forall m >= 1: a(m) >= 0"
		}
		if !decide(formula).Holds {
			t.Errorf("%s: a(%d) is not %d", s.defs, n, s.terms[n-1])
		}
		// The first place from which some difference recurs.
		from, lag := 1+rng.IntN(50), 1+rng.IntN(9)
		var differences []int
		for n := from; n < from+40; n++ {
			differences = append(differences, s.terms[n+lag-1]-s.terms[n-1])
		}
		d := differences[rng.IntN(len(differences))]
		v := decide(fmt.Sprintf("forall n >= %d: a(n + %d) - a(n) != %d", from, lag, d))
		want := fmt.Sprint([]int{from + slices.Index(differences, d)})
		if v.Holds || !v.Least || fmt.Sprint(v.At) != want {
			t.Errorf("%s: the difference %d at lag %d is first at %s, not %v", s.defs, d, lag, want, v.At)
		}
	}
}
