package explain

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/gating/value"
	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/eval"
	"beattycert/checker/internal/trusted/kernel/number"
)

func verified(t *testing.T, path, stdin string) (theorems []*kernel.Theorem) {
	t.Helper()
	options := run.DefaultOptions()
	options.KeepProofs = true
	for _, r := range run.Check(run.Find([]string{path}, strings.NewReader(stdin)), options).Results {
		if r.Err != nil {
			t.Fatal(r.Where(), r.Err)
		}
		theorems = append(theorems, r.Theorem)
	}
	return theorems
}

// told returns an explanation with each run of white space made one space.
func told(theorem *kernel.Theorem, most int) string {
	var text strings.Builder
	Text(&text, theorem, "file", most, Width)
	return spaced(text.String())
}

func TestEveryKindIsExplained(t *testing.T) {
	explained := map[string]bool{}
	for _, theorem := range verified(t, filepath.Join("..", "..", "evidence", "mutation", "testdata"), "") {
		x, text := Proof(theorem, All), told(theorem, All)
		explained[theorem.Kind()] = true
		if len(x.Blocks) == 0 || x.Cut || strings.Contains(text, "%!") || !strings.Contains(text, spaced(theorem.Claim().Statement())) {
			t.Errorf("%s is told as %s", theorem.ID(), text)
		}
		for _, block := range x.Blocks {
			if block.Table != nil && len(block.Table.Rows[0]) != len(block.Table.Head) {
				t.Errorf("%s has a row that does not fit the head %q", theorem.ID(), block.Table.Head)
			}
		}
	}
	for _, kind := range kernel.Kinds() {
		if !explained[kind] {
			t.Errorf("no certificate of the kind %s was explained", kind)
		}
	}
}

const walks = `{format: 1, id: walks, kind: walk-extrema, claim: {from: 2, to: 5, least-margin: 0, attained-at: [2]}, proof: {runs: [2 0 1, 3 2 0, 5 0 4]}}`

func TestTablesAreExactAndDecimalAndCutWithANote(t *testing.T) {
	theorem := verified(t, "-", walks)[0]
	whole, cut := told(theorem, All), told(theorem, 2)
	for _, want := range []string{"3 -4 + 2*sqrt(3) 2 0 0 -5 + 3*sqrt(3) ≈ -0.5358984 ≈ 0.1961524", "7 - 3*sqrt(5)", "Assumes nothing"} {
		if !strings.Contains(whole, want) {
			t.Errorf("%q is not in %s", want, whole)
		}
	}
	if strings.Contains(cut, "7 - 3*sqrt(5)") || !strings.Contains(cut, "1 more row") || !strings.Contains(cut, "--all") || strings.Contains(whole, "--all") {
		t.Errorf("cut to two rows: %s", cut)
	}
}

func TestFiniteRangeIsNotToldAsAll(t *testing.T) {
	text := told(verified(t, "-", `{format: 1, id: few, kind: for-all, claim: {formula: n < 9, from: 1, to: 5}, proof: {parts: [{from: 1, to: 5}]}}`)[0], All)
	if !strings.Contains(text, "For 1 <= n <= 5, the formula is evaluated exactly n by n.") || strings.Contains(text, " all ") {
		t.Error(text)
	}
}

// A printed form must read back as the same number.
func TestAffineKeepsItsValue(t *testing.T) {
	var factors []number.Num
	for _, text := range []string{"0", "1", "-1", "11", "-21", "-1/2", "-sqrt(2)", "sqrt(2)/2", "1 - sqrt(2)", "-1 + sqrt(2)", "(-3 + sqrt(2))/2", "(1 - sqrt(2))/3"} {
		x, err := eval.ParseNumber(text)
		if err != nil {
			t.Fatal(err)
		}
		factors = append(factors, x)
	}
	for _, a := range factors {
		for _, b := range factors {
			for _, c := range factors {
				text := affine(term{a, "7"}, term{b, "100"}, term{c, ""})
				got, err := eval.ParseNumber(text)
				if want := a.Mul(number.Int(7)).Add(b.Mul(number.Int(100))).Add(c); err != nil || !got.Equal(want) {
					t.Fatalf("%s reads as %v, %v; want %v", text, got, err, want)
				}
			}
		}
	}
}

func TestOnlyAComparisonThatWasMadeIsTold(t *testing.T) {
	for formula, want := range map[string]bool{"not all(k, 1, 0, k > n)": false, "not n < 7": true} {
		certificate := `{format: 1, id: a, kind: counterexample, proof: {},
  claim: {formula: "` + formula + `", from: 1, at: 1}}`
		text := told(verified(t, "-", certificate)[0], All)
		if strings.Contains(text, "comparison") != want || strings.Contains(text, "sides 1 and 7") != want {
			t.Error(text)
		}
	}
}

func TestOutlineShowsTheDataOfAnyProof(t *testing.T) {
	const few = `{format: 1, id: few, kind: for-all, claim: {formula: n < 9, from: 1, to: 5},
  proof: {parts: [{from: 1, to: 2}, {from: 3, to: 5}]}}`
	x := &Explanation{most: 1}
	x.outline("for-all", value.OfProof(verified(t, "-", few)[0].Proof()))
	got := x.Blocks[len(x.Blocks)-1].Table
	want := &Table{Head: []string{"from", "to"}, Rows: [][]Entry{{plain("1"), plain("2")}}, Omitted: 1}
	if diff := cmp.Diff(want, got); diff != "" || !x.Cut {
		t.Error(diff, x.Cut)
	}
}
