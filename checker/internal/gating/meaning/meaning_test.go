package meaning

import (
	"testing"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
	"beattycert/checker/internal/trusted/kernel/rules/substitution"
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
	} {
		if Refutes(claim) != want {
			t.Errorf("Refutes(%#v) is not %v", claim, want)
		}
	}
}

func TestFiniteSentences(t *testing.T) {
	three := []number.Num{number.Int(3)}
	for sentence, want := range map[*Sentence]bool{
		{Formula: "all(n, 1, 40, n > 0)"}:                                 true,
		{Formula: "forall n >= 1: n > 0"}:                                 false,
		{Formula: "r = r", Arbitrary: []string{"integer r"}}:              false,
		{Formula: "P(1)", Defs: []string{"P(k) := forall n >= k: n > 0"}}: false,
		{Formula: "forall n: n < 3", Refuted: true, At: three}:            true,
		{Formula: "exists k: forall n >= k: n > 2", At: three}:            false,
	} {
		if Finite(&flagged{Sentence: *sentence}) != want {
			t.Errorf("Finite(%v) is not %v", sentence, want)
		}
	}
}
