package typed

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/lang"
)

// ask reads "claim @ definition @ ...". The sequences A and B are defined unless the text has definitions of its own.
func ask(text string) (*Reading, error) {
	parts := strings.Split(text, " @ ")
	if len(parts) == 1 && !strings.Contains(text, "where") {
		parts = append(parts, "A(n) = 2n", "B(n) = 3n")
	}
	return Read(Question{Text: parts[0], Defs: parts[1:]})
}

// brief is show without A and B. It marks a sentence with its format.
func brief(r *Reading) string {
	s := strings.NewReplacer("A(n) = 2*n; ", "", "B(n) = 3*n; ", "", golden, "").Replace(show(r))
	if r.Extended {
		return "2: " + s
	}
	return s
}

var readings = [][2]string{
	// One variable.
	{"{k*phi} < 1", "frac(n*phi) < 1"},
	{"A(x) > x", "A(n) > n"},
	{"forall k >= 2: k in A", "count(A, n) >= 1 from 2"},
	{"forall n: n > 0", "n > 0"},
	{"forall k: k > 0", "n > 0"},
	{"u'(n) > u(n) where u(n) = n, u'(n') = 2n′", "u(n) = n; u_prime(n_prime) = 2*n_prime; u_prime(n) > u(n)"},
	{"√2⌊n√2⌋ > √3 floor(n)", "sqrt(2)*floor(n*sqrt(2)) > sqrt(3)*floor(n)"},
	{"0 < <n phi> < 1 and ⟨n⟩ = 0 and <n>= 0", "0 < frac(n*phi) < 1 and frac(n) = 0 and frac(n) = 0"},
	{"n < n r where r = the golden ratio", "r = phi; n < n*r"},
	{"n < sqrt(3 + 2sqrt(2)) + sqrt(3 - 2√2) + sqrt(1 + phi)", "n < 1 + sqrt(2) + (-1 + sqrt(2)) + (1 + sqrt(5))/2"},
	{"A(n) is either 3 or 4", "A(n) = 3 or A(n) = 4"},
	{"n > 1 and n = 1, 2 or 3 and n is neither 4 nor 5", "n > 1 and (n = 1 or n = 2 or n = 3) and (n != 4 and n != 5)"},
	{"A(n) = B(n) + 0 or 1", "A(n) = B(n) + 0 or A(n) = B(n) + 1"},
	{"A(n) = n or n + 1", "A(n) = n or A(n) = n + 1"},
	{"n = 1 or P(n) where P(n) = n > 1", "P(n) = n > 1; n = 1 or P(n)"},
	{"A(n) > 0 for n > 0, except for n = 3", "n != 3 implies A(n) > 0 from 1"},
	{"for k > 0, except for k = 3, 4 and k = 6, A(k) > 0", "n != 3 and n != 4 and n != 6 implies A(n) > 0 from 1"},
	{"A(n) > 0 except when n is odd", "not mod(n, 2) = 1 implies A(n) > 0"},
	{"if n > 1, then n > 0, else n = 1", "(n > 1 implies n > 0) and (not n > 1 implies n = 1)"},
	{"A(n) = 1 if n > 1, 0 otherwise", "A(n) = if(n > 1, 1, 0)"},
	{"n in 2*A(n) or n in [n phi]", "seq1(n) = 2*A(n); seq2(n) = floor(n*phi); count(seq1, n) >= 1 or count(seq2, " +
		"n) >= 1"},
	{"AAB = AA + AB", "A(A(B(n))) = A(A(n)) + A(B(n))"},
	{"A o B = (B ∘ A)(n + 1) + BA(2)", "A(B(n)) = B(A(n + 1)) + B(A(2))"},
	{"C = 2A @ C = A o A @ A(n) = 2n", "C(n) = A(A(n)); C(n) = 2*A(n)"},
	{"n > 0 # a comment, for all k\n + 0 @ # nothing", "n > 0 + 0"},
	{"A(1) = 2; A(n) = A(n - 1) + 2", "A(1) = 2 and (n > 1 implies A(n) = A(n - 1) + 2)"},
	{"A(1) = 2, A(n) = 2n", "A(1) = 2 and (n != 1 implies A(n) = 2*n)"},
	{"A(1) = 2; for n > 1, A(n) = A(n - 1) + 2", "A(1) = 2 and A(n) = A(n - 1) + 2 from 2"},
	{"A(n) = A(n - 1) + 2 for n > 1, with A(1) = 2", "A(n) = A(n - 1) + 2 and A(1) = 2 from 2"},
	{"n in A ∪ B", "count(A, n) >= 1 or count(B, n) >= 1"},
	{"A(1) + ... + A(n) > 0", "sum(k, 1, n, A(k)) > 0"},
	{"1 + [phi] + [2phi] + … + [n phi] - n > 0", "1 + sum(k, 1, n, floor(k*phi)) - n > 0"},
	{"A(n) + A(n - 1) + ... + A(1) = 1 + 2 + ... + n", "sum(k, 1, n, A(k)) = sum(k, 1, n, k)"},
	{"A(n) + ... + A(n + 3) > 0", "sum(k, n, n + 3, A(k)) > 0"},
	{"#{k <= n : k is odd} > 0", "sum(k, 1, n, if(mod(k, 2) = 1, 1, 0)) > 0"},
	{"exists > word(n) where exists = 2, word(first) = first", "exists = 2; word(first) = first; exists > word(n)"},
	{"n > 0 @ G(0) = 0 @ G(n) = G(n - 1)", "n > 0"},
	{"a(n) > 0 @ a(n) = n for n >= 1", "a(n) = n; a(n) > 0"},

	// Quantifiers.
	{"for all integers k: k > 0", "2: forall k: k > 0"},
	{"n > 0 for all integers n", "2: forall n: n > 0"},
	{"∀n ≥ 1 ∃k (A(k) > n)", "2: forall n >= 1: exists k: A(k) > n"},
	{`\forall m, n \in \mathbb{Z}, \exists k: k = m + n`, "2: forall m: forall n: exists k: k = m + n"},
	{"∀x∃y x < y", "2: forall x: exists y: x < y"},
	{"for all m, n, A(m) < B(n)", "2: forall m >= 1: forall n >= 1: A(m) < B(n)"},
	{"A(m) < B(n) for all m, n >= 2", "2: forall m >= 2: forall n >= 2: A(m) < B(n)"},
	{"for all i >= 0, j > i: i < j", "2: forall i >= 0: forall j > i: i < j"},
	{"for all 0 <= i < n, A(i) < A(n)", "2: forall n >= 1: forall i >= 0: i < n implies A(i) < A(n)"},
	{"A(m + n) = A(m) + A(n)", "2: forall m >= 1: forall n >= 1: A(m + n) = A(m) + A(n)"},
	{"n is even iff n = A(k) for some k", "2: forall n >= 1: mod(n, 2) = 0 iff (exists k >= 1: n = A(k))"},
	{"for all n >= 4, n = A(i) + B(j) for some i, j",
		"2: forall n >= 4: exists i >= 1: exists j >= 1: n = A(i) + B(j)"},
	{"there is k such that A(k) > n", "2: forall n >= 1: exists k >= 1: A(k) > n"},
	{"for every n there is an integer k with k = -n", "2: forall n >= 1: exists k: k = -n"},
	{"there is no k >= 0 such that A(k) = 1", "2: forall k >= 0: not A(k) = 1"},
	{"there is a unique k with A(k) = 8", "2: exists m >= 1: forall k >= 1: A(k) = 8 iff k = m"},
	{"A(k) = m for exactly one k < 9",
		"2: forall m >= 1: exists m1 >= 1: m1 < 9 and (forall k >= 1: k < 9 implies (A(k) = m iff k = m1))"},
	{"∃!k: 2k = 4", "2: exists m: forall k: 2*k = 4 iff k = m"},
	{"whenever m > n, A(m) > n", "2: forall m >= 1: forall n >= 1: m > n implies A(m) > n"},
	{"n in A for infinitely many n", "2: forall m >= 1: exists n >= m: exists k >= 1: A(k) = n"},
	{"for all large m, m > 5", "2: exists m1 >= 1: forall m >= m1: m > 5"},
	{"for all m in A, m is even", "2: forall m: (exists k >= 1: A(k) = m) implies mod(m, 2) = 0"},
	{"for all real x in [0, 1): [x] = 0", "2: forall real x >= 0: x < 1 implies floor(x) = 0"},
	{"for all positive reals x, x > 0", "2: forall real x > 0: x > 0"},
	{"for all m, n such that m < n: A(m) < A(n)", "2: forall m >= 1: forall n >= 1: m < n implies A(m) < A(n)"},
	{"n > 0 and exists n: n < 0", "2: forall n >= 1: n > 0 and (exists n1: n1 < 0)"},
	{"exists k >= 1: A(k) = n, n >= 2", "2: forall n >= 2: exists k >= 1: A(k) = n"},
	{"m + n > 3 for all m, n, except for n = 1", "2: forall m >= 1: forall n >= 1: n != 1 implies m + n > 3"},
	{"for all integers k: (-1)^k != word where word = 0", "2: word1 = 0; forall k: if(mod(k, 2) = 0, 1, -1) != word1"},
	{"P(n) where P(n) = exists k: k > 0 and k = n", "2: P(n) = exists k: k > 0 and k = n; forall n >= 1: P(n)"},
	{"P(n) @ P(n) = n = 2k for some k", "2: P(n) = exists k >= 1: n = 2*k; forall n >= 1: P(n)"},
	{`pell(n) matches “(0|1)*” and iterate(x, n, 1, 2x) > 0`,
		`2: forall n >= 1: pell(n) matches "(0|1)*" and iterate(x, n, 1, 2*x) > 0`},

	// Sequences.
	{"a(2) = 5 @ a(1) = 3; for n > 1, a(n) = a(n - 1) + 2", "2: a(1) = 3; a(n) = a(n - 1) + 2; a(2) = 5"},
	{"a(2) = 2 where a(0) = a(1) = 1, a(n) = a(n - 1) + a(n - 2) for n >= 2",
		"2: a(0) = 1; a(1) = 1; a(n) = a(n - 1) + a(n - 2); a(2) = 2"},
	{"a(2) = 2 @ a(n + 1) = a(n) + n, with a(1) = 1", "2: a(1) = 1; a(n) = a(n - 1) + (n - 1); a(2) = 2"},
	{"a_2 = 4 @ a_1 = 2; thereafter a_n = a_{n-1} + 2", "2: a(1) = 2; a(n) = a(n - 1) + 2; a(2) = 4"},
	{"a(2) = 4 @ a(1) = 2. For n > 1, a(n) = a(n-1) + 2.", "2: a(1) = 2; a(n) = a(n - 1) + 2; a(2) = 4"},
	{"a(1) = 1 @ a = positions of 1's in v @ v = image(w; 0 -> , 1 -> 1 0) @ w = word(0 -> 0 1, 1 -> 0; 0)",
		"2: w = word(0 -> 01, 1 -> 0; 0); v = image(w; 0 -> , 1 -> 10); a = {k >= 1 : v(k) = 1}; a(1) = 1"},
	{"1 in b @ b(n) = n + 1 for n >= 0", "2: b(n) = n + 1 for n >= 0; exists k >= 0: b(k) = 1"},
	{"a(2) = 3 @ a(1) = 1; a(n) = a(n - 1) + 3 if n is already in the sequence, a(n - 1) + 2 otherwise",
		"2: a(1) = 1; a(n) = if(exists k >= 1: k < n and a(k) = n, a(n - 1) + 3, a(n - 1) + 2); a(2) = 3"},
	{"a(1) = 1 @ a(n) = mex{a(i), b(i) : 0 <= i < n} for n >= 0 @ b(n) = a(n) + n for n >= 0",
		"2: a(n) = first(x >= 0: forall i >= 0: i < n implies a(i) != x and b(i) != x) for n >= 0; " +
			"b(n) = a(n) + n for n >= 0; a(1) = 1"},
	{"a(1) = 1 @ a(n) = mex(a(1), B(1), ..., a(n - 1), B(n - 1)) @ B(n) = 3n",
		"2: a(n) = first(x >= 1: (forall k >= 1: k <= n - 1 implies a(k) != x) and (forall k >= 1: " +
			"k <= n - 1 implies B(k) != x)); a(1) = 1"},
	{"a(1) = 2 @ a = positions of 1 in v @ v = image(w; 0 → 0, 1 → 10) @ w = word(0 -> 01, 1 -> 0; 0)",
		"2: w = word(0 -> 01, 1 -> 0; 0); v = image(w; 0 -> 0, 1 -> 10); a = {k >= 1 : v(k) = 1}; a(1) = 2"},
	{"a(1) = 0 @ a = positions of 0 in f @ f(n) = n for n >= 0",
		"2: f(n) = n for n >= 0; a = {k >= 0 : f(k) = 0}; a(1) = 0"},
	{"a(1) = 1 @ a = complement of A @ A(n) = 2n", "2: a = {k >= 1 : not (exists k1 >= 1: A(k1) = k)}; a(1) = 1"},
	{"a(1) = 6 @ a = the intersection of A and B @ A(n) = 2n @ B(n) = 3n",
		"2: a = {k >= 1 : (exists k1 >= 1: A(k1) = k) and (exists k1 >= 1: B(k1) = k)}; a(1) = 6"},
	{"a(1) = 2 @ a = A union B @ A(n) = 2n @ B(n) = 3n",
		"2: a = {k >= 1 : (exists k1 >= 1: A(k1) = k) or (exists k1 >= 1: B(k1) = k)}; a(1) = 2"},
	{"n > 3 if n = 2k for some k", "2: forall n >= 1: (exists k >= 1: n = 2*k) implies n > 3"},
	{"n > 3 if n = 2k for no k", "2: forall n >= 1: (forall k >= 1: not n = 2*k) implies n > 3"},
	{"n > 3 if n > 1 and n = 2k for some k", "2: forall n >= 1: n > 1 and (exists k >= 1: n = 2*k) implies n > 3"},
	{"n < 0 if n > k for infinitely many k", "2: forall n >= 1: (forall m >= 1: exists k >= m: n > k) implies n < 0"},
	{"n < 0 implies k > n for finitely many k",
		"2: forall n >= 1: n < 0 implies not (forall m >= 1: exists k >= m: k > n)"},
	{"(n > 3 if n = 2k) for some k", "2: forall n >= 1: exists k >= 1: n = 2*k implies n > 3"},
	{"there is k with (n = 4k iff n = 4)", "2: forall n >= 1: exists k >= 1: n = 4*k iff n = 4"},
	{"(there is k with n = 4k) iff n = 4", "2: forall n >= 1: (exists k >= 1: n = 4*k) iff n = 4"},
	{"a(1) = 1 where a = {k > 0 | k is odd}", "2: a = {k >= 1 : mod(k, 2) = 1}; a(1) = 1"},
	{"a(1) = 1 @ a = numbers k such that k is odd", "2: a = {k >= 1 : mod(k, 2) = 1}; a(1) = 1"},
	{"partition(a, A) @ a(n) = 2n + 1 for n >= 0 @ A(n) = 2n", "2: a(n) = 2*n + 1 for n >= 0; " +
		"(forall n >= 1: (exists k >= 0: a(k) = n) or (exists k >= 1: A(k) = n)) and " +
		"(forall i >= 0: floor(a(i)) = a(i) >= 1 and (forall j > i: a(i) != a(j)) and (forall j >= 1: " +
		"a(i) != A(j))) and " +
		"(forall i >= 1: floor(A(i)) = A(i) >= 1 and (forall j > i: A(i) != A(j)))"},
}

func TestReadings(t *testing.T) {
	for _, c := range readings {
		if r, err := ask(c[0]); err != nil {
			t.Errorf("%s: %v", c[0], err)
		} else if got := brief(r); got != c[1] {
			t.Errorf("%s\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestANoteSaysWhatARangeLeavesOut(t *testing.T) {
	for text, want := range map[string]string{
		"for all k in {1/2, 1}: k = 1":    "k takes only the integers",
		"exists x in (0, 1): x > 0":       "x takes only the integers",
		"for all integers n <= 5: n >= 1": `write "for all integers n: n <= 5 implies ..."`,
	} {
		if r, err := ask(text); err != nil || !strings.Contains(strings.Join(r.Notes, "\n"), want) {
			t.Errorf("%s: got %v, %v; want the note %q", text, r, err, want)
		}
	}
}

var unclear = [][2]string{
	{"floor(x + y) <= floor(x) + floor(y)", "forall real x:"},
	{"for all x, y: [x + y] <= [x] + [y]", "an integer or a real"},
	{"floor(n*r) > n", "--def 'r = sqrt(2)'"},
	{"n2 > n", "unknown name n2"},
	{"k(n) > 0", "--def 'k(n) ="},
	{"A(n) > 0 always", "not understood"},
	{"perhaps n > 0", "not understood"},
	{"exists k: A(k) > n for all n", "which quantifier is the outer one"},
	{"A(k) > n for some k, for all n", "which quantifier is the outer one"},
	{"not forall k >= 1: k > n for n >= 2", "which quantifier is the outer one"},
	{"forall k >= n: k > 1 for n >= 2", "outside the reach"},
	{"n > 1 iff A(k) > n for all k", "ambiguous"},
	{"n > 1 if A(k) > n for all k", "D if (C for all k)"},
	{"n > 1 if A(k) > n for all large k", "D if (C for all k)"},
	{"k < n if n = 2k for some k", "there is k with (D if C)"},
	{"there is k with n = 4k iff n = 4", "(there is k with C) iff D"},
	{"there is k with n = 4k if and only if n = 4", "(there is k with C) iff D"},
	{"there is k with n = 2k implies n is odd", "(there is k with C) iff D"},
	{"there is no k with n = 2k if n is odd", "(there is k with C) iff D"},
	{"there is no k < 1 with k = 0", "leaves no value"},
	{"for all m <= -2, there is k with k < m", "leaves no value"},
	{"n = A(k) for some k implies n > 1", "put brackets"},
	{"forall i, j >= i: j > 0", "cannot mention one"},
	{"forall k in ℕ: k > 0", "start at 0 for some"},
	{"A(n) = n - 1 or 0", "ambiguous"},
	{"A(n) != 3 or 4", "is a number"},
	{"2<n> - 1 < 1", "ambiguous"},
	{"n in A + B", "ambiguous"},
	{"n in 5", "expected a sequence"},
	{"(A + B)(n) > 0", "its own argument"},
	{"A^2 > 0", "arguments in brackets"},
	{"A(n) > 0; B(n) > 0, n > 1", "which of several claims"},
	{"A(1) + A(3) + ... + A(n) > 0", "step by 1"},
	{"A(2) + ... + A(2n) > 0", "step by 1"},
	{"1 + 2 + ... + 2^n > 0", "step by 1"},
	{"n - A(1) + ... + A(n) > 0", "plain sum"},
	{"A(1) - A(2) + ... + A(n) > 0", "plain sum"},
	{"n in A ∪ B ∩ A", "ambiguous"},
	{"a(1) > 0 @ a(1) = 1; for n > 2, a(n) = n", "a(2) is not defined"},
	{"a(1) > 0 @ a(n) = n for n < 3", "gives its first index"},
	{"a(1) > 0 @ a(1) = 1 @ a(n) = if(n in a, 1, 2)", "already in"},
	{"count(b, n) = 1 @ b(n) = n for n >= 0", "starts at 0"},
	{"n in 2b(n) @ b(n) = n for n >= 0", "where this term starts"},
	{"w(1) = 0 @ w = word(0 -> 01, 1 -> 0)", "the first letter"},
	{"zeckendorf(n) > 0", "a pattern"},
}

func TestUnclearClaimsAreRefused(t *testing.T) {
	for _, c := range unclear {
		if r, err := ask(c[0]); err == nil {
			t.Errorf("%s was read as %s", c[0], show(r))
		} else if cert.ExitCode(err) != cert.ExitBadInput || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%s: %v\nwant %q", c[0], err, c[1])
		}
	}
}

func TestFormat1IsReadAsBefore(t *testing.T) {
	for _, c := range spellings {
		if r, err := Read(Question{Text: c[0]}); err != nil || r.Extended || show(r) != c[1] {
			t.Errorf("%s: got %v, %v", c[0], r, err)
		}
	}
	for _, c := range refusals {
		r, err := Read(Question{Text: c.text})
		isSentence := strings.Contains(c.text, "all integers") || strings.Contains(c.want, " uses ")
		if isSentence != (err == nil) || err != nil &&
			(cert.ExitCode(err) != c.code || !strings.Contains(err.Error(), c.want)) {
			t.Errorf("%.60s: got %v, %v; want %q", c.text, r, err, c.want)
		}
	}
}

// FuzzRead checks that nothing panics, and that a sentence prints as text that the canonical parser reads alike.
func FuzzRead(f *testing.F) {
	for _, c := range append(readings, unclear...) {
		f.Add(c[0])
	}
	f.Fuzz(checkReadsBack)
}

func checkReadsBack(t *testing.T, text string) {
	defer func() {
		if fault := recover(); fault != nil {
			t.Errorf("%s: %v", text, fault)
		}
	}()
	r, err := ask(text)
	if err != nil || !r.Extended {
		return
	}
	formula := r.Formula.String()
	canonical, err := lang.ParseSentence(formula, r.DefTexts())
	if cert.ExitCode(Coded(err)) != cert.ExitUndecidable && (err != nil || canonical.Formula.String() != formula) {
		t.Errorf("%s does not read back: %v", show(r), err)
	}
}

// spliced returns a listed claim with a few of its words replaced by a few of another's.
func spliced(random *rand.Rand) string {
	pick := func() (words []string, from, to int) {
		list := [][][2]string{spellings, readings, unclear}[random.IntN(3)]
		words = wordPattern.FindAllString(list[random.IntN(len(list))][0], -1)
		from = random.IntN(len(words) + 1)
		return words, from, min(len(words), from+random.IntN(1+random.IntN(12)))
	}
	words, from, to := pick()
	others, first, last := pick()
	return strings.Join(slices.Concat(words[:from], others[first:last], words[to:]), "")
}

var wordPattern = regexp.MustCompile(`\s*(\w+|\S)`)

func TestSplicedClaims(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for range 5000 {
		checkReadsBack(t, spliced(random))
	}
}
