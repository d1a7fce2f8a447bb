package explain

import (
	"path/filepath"
	"strings"
	"testing"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/cells"
)

var certs = filepath.Join("..", "..", "..", "..", "certs")

func TestCellsShowTheirFloorsAndCuts(t *testing.T) {
	text := told(verified(t, filepath.Join(certs, "paper", "theorem-1.yaml"), "")[0], All)
	for _, want := range []string{
		"a(n) a(n - 1) a(a(n) + a(n - 1))", "[0, (2 - sqrt(2))/2) m m n n = n", "[(2 - sqrt(2))/2, 1) m + 1 m n n = n",
		"No n of the range lies on a cut", "n = -1 at θ = (2 - sqrt(2))/2",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in %s", want, text)
		}
	}
	const onCut = `{format: 1, id: c, kind: for-all, claim: {formula: "floor((n - 1)*sqrt(2)) < n*sqrt(2)", from: 1},
  proof: {parts: [{from: 1, generator: sqrt(2), modulus: 1,
  cells: [{residue: 0, theta: "[0, sqrt(2) - 1)"}, {residue: 0, theta: "[sqrt(2) - 1, 1)"}]}]}}`
	if text := told(verified(t, "-", onCut)[0], All); !strings.Contains(text, "lies only n = 1 at θ = -1 + sqrt(2),") {
		t.Error(text)
	}
}

// Each term and each value is read back from its text, and the kernel evaluates the two at some n of the cell.
func TestValuesOfCellsAgreeWithTheKernel(t *testing.T) {
	compared := 0
	for _, theorem := range verified(t, filepath.Join(certs, "examples"), "") {
		claim, ok := theorem.Claim().(*cells.ForAll)
		if !ok {
			continue
		}
		for _, part := range theorem.Proof().(*cells.FormulaProof).Parts {
			for _, row := range part.Cells[:min(len(part.Cells), 30)] {
				compared += compareCell(t, claim, about(&claim.Predicate).inside(&part, &row))
			}
		}
	}
	if compared < 100 {
		t.Errorf("only %d values were compared", compared)
	}
}

func compareCell(t *testing.T, claim *cells.ForAll, c *cell) (compared int) {
	for k := range 40 {
		n := c.n.Lo.At.Add(number.Int(int64(k)))
		phase := n.Mul(c.xi)
		if !c.n.Has(n) || !c.theta.Has(phase.Frac()) || !n.Sub(c.residue).Div(c.modulus).IsInteger() {
			continue
		}
		for _, v := range c.terms {
			if strings.Contains(v.value, ",") {
				continue
			}
			value := strings.NewReplacer(c.whole, "("+phase.Floor().String()+")", "θ", "("+phase.Frac().String()+")")
			equation, meter := claim.Predicate, check.Unlimited()
			equation.Formula = v.term + " = " + value.Replace(v.value)
			tree := equation.Reparse()
			if compared++; (&eval.Machine{Check: meter}).Holds(tree, eval.Known(n)) != eval.True {
				t.Errorf("at n = %v it is false that %s", n, equation.Formula)
			}
		}
	}
	return compared
}
