package meaning

import (
	"testing"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
	"beattycert/checker/internal/trusted/kernel/rules/sequences"
	"beattycert/checker/internal/trusted/kernel/rules/substitution"
	"beattycert/checker/internal/trusted/kernel/sentence"
	"beattycert/checker/internal/trusted/reader"
)

func TestFinite(t *testing.T) {
	const real = `variables: [{name: x, range: "[0, 1]"}], `
	for _, c := range []struct {
		kind, claim string
		finite      bool
	}{
		{"for-all", `formula: n > 0, from: 1`, false},
		{"for-all", `formula: n > 0, from: 1, to: 9`, true},
		{"for-all", `formula: "all(k, 1, n, k > 0)", from: 1`, false},
		{"for-all", `defs: [f(n) = n], formula: "all(k, 1, 40, f(k) > 0)", from: 1`, true},
		{"shift-set", `parameter: d, formula: n + d > 0, from: 1, set: ["(-1, inf)"]`, false},
		{"inequality", `variables: [], formula: "all(n, 1, 40, n > 0)"`, true},
		{"inequality", real + `formula: x < 2`, false},
		{"inequality", real + `defs: [y = x + 1], formula: y > 0`, false},
		{"inequality", real + `defs: [y = x + 1], formula: 1 > 0`, true},
		{"inequality", `variables: [{name: x, range: "[1, 1]"}], formula: x < 2`, true},
		{"derivation", `formula: "all(n, 1, 40, n > 0)"`, true},
		{"derivation", `formula: "forall n >= 1: n > 0"`, false},
		{"derivation", `formula: "forall n >= 1: 2 > 0"`, true},
		{"derivation", `formula: "forall n >= 1: n <= 40 implies n > 0"`, true},
		{"derivation", `formula: "forall n >= 1: n <= 40 or n > 0"`, false},
		{"derivation", `formula: "forall n >= 1: n != 40 implies n > 0"`, false},
		{"derivation", `formula: "forall n >= 1: n <= n^2 implies n > 0"`, false},
		{"derivation", `formula: "forall i, j >= 1: i <= j and j <= i implies i = j"`, false},
		{"derivation", `formula: "forall real x >= 1: x <= 40 implies x > 0"`, false},
		{"derivation", `formula: "exists k: 0 < k < 9 and k^2 = 4"`, true},
		{"derivation", `arbitrary: [integer r], formula: r = r`, false},
		{"derivation", `arbitrary: [integer r], formula: 1 = 1`, true},
		{"derivation", `arbitrary: [integer r], formula: 5 <= r <= 8 implies r > 0`, true},
		{"derivation", `arbitrary: ["function f(x)"], formula: f(1) = f(1)`, false},
		{"derivation", `defs: ["P(k) := forall n >= k: n > 0"], formula: P(1)`, false},
		{"derivation", `defs: ["P(k) := forall n >= k: n > 0"], formula: 1 > 0`, true},
		{"automata", `formula: "forall n: n < 3", refuted: true, at: [3]`, true},
		{"automata", `formula: "forall m: forall n: n < m", refuted: true, at: [3, 3]`, true},
		{"automata", `formula: "exists k, m: k = m", at: [3]`, true},
		{"automata", `formula: "exists k, m: k < m", at: [3]`, false},
		{"automata", `formula: "exists k: forall n >= k: n > 2", at: [3]`, false},
		{"sequences", `defs: [f(1) = 1, f(n) = n*f(n - 1)], formula: f(5) = 120`, true},
		{"sequences", `defs: [f(1) = 1, f(n) = n*f(n - 1)], formula: "forall n >= 1: f(n) > 0"`, false},
		{"sequences", `defs: [f(n) = n for n >= 0], formula: "forall n >= 0: f(n) < 3", refuted: true, at: [3]`, true},
		{"sequences", `defs: ["a = {k >= 1 : forall j >= k: j > 2}"], formula: a(1) = 3`, false},
		{"sequences", `defs: ["f(1) = if(exists j: j > 2, 1, 0)", f(n) = f(n - 1)], formula: f(3) = 1`, false},
		{"sequences", `defs: [f(1) = 1, f(n) = f(n - 1)], formula: "forall n >= 1: n <= 40 implies f(n) = 1"`, true},
	} {
		docs, err := reader.Read([]byte("{"+c.claim+"}"), reader.DefaultLimits())
		if err != nil {
			t.Fatal(err)
		}
		claim, err := kernel.ParseClaim(c.kind, docs[0], check.DefaultLimits())
		if err != nil {
			t.Fatal(c.claim, err)
		}
		if kernel.Shed(claim); Finite(claim) != c.finite {
			t.Errorf("Finite(%s) is not %v", c.claim, c.finite)
		}
	}
}

type Sentence struct {
	Arbitrary []string     `key:"arbitrary?"`
	Defs      []string     `key:"defs?"`
	Formula   string       `key:"formula"`
	Refuted   bool         `key:"refuted?"`
	At        []number.Num `key:"at?"`
}

type flagged struct {
	kernel.Claim
	Sentence
}

type answering struct{ kernel.Claim }

func (*answering) Refutes() bool { return true }

func TestRefutes(t *testing.T) {
	for claim, want := range map[kernel.Claim]bool{
		new(cells.ForAll): false, new(cells.Counterexample): true, new(substitution.ForeignWord): true,
		new(flagged): false, &flagged{Sentence: Sentence{Refuted: true}}: true, new(answering): true,
		new(sequences.Claim): false, &sequences.Claim{RecursiveClaim: sentence.RecursiveClaim{Refuted: true}}: true,
	} {
		if Refutes(claim) != want {
			t.Errorf("Refutes(%#v) is not %v", claim, want)
		}
	}
}
