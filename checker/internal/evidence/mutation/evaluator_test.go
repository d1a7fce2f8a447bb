package mutation

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"beattycert/checker/internal/evidence/mutation/plain"
)

// Each row alters the claim of a fixture to a false one, most of them barely.
// Where the claim says that a formula fails somewhere, brute force can only fail to confirm it.
var falseClaims = []struct {
	id, old, with string
	want          error
}{
	{"automata-cover", "Has(n + 1)", "Has(n + 2)", plain.ErrUnconfirmed},
	{"automata-sums", "n >= 2", "n >= 1", plain.ErrUnconfirmed},
	{"automata-witness", "y >= -2", "y >= -3", plain.ErrFalse},
	{"automata-witness", "[-1, 0]", "[-1, 1]", plain.ErrFalse},
	{"automata-digits", "[0-2]", "[0-1]", plain.ErrFalse},
	{"automata-false", "> 2", "> 1", plain.ErrFalse},
	{"morphic-wythoff", "< 1", "< 9/10", plain.ErrFalse},
	{"morphic-thue-morse", "<= 1", "< 1", plain.ErrFalse},
	{"sequences-nested", "(n + 1)*", "(n + 9/10)*", plain.ErrFalse},
	{"sequences-nested", "G(G(n - 1))", "G(G(n))", plain.ErrFalse},
	{"sequences-nested", "G(0) = 0", "G(1) = 1", plain.ErrFalse},
	{"sequences-word", "1 -> 0;", "1 -> 00;", plain.ErrFalse},
	{"sequences-search", "[4]", "[5]", plain.ErrFalse},
	{"sequences-gaps", "<= 3", "<= 2", plain.ErrFalse},
	{"sequences-nested", "n >= 0", "n >= 18446744073709551616", plain.ErrTooFar},
	{"seed-floors", "<=", "<", plain.ErrFalse},
	{"seed-triangle", "k >= 0", "k >= -2", plain.ErrFalse},
	{"seed-refuted", "[2, 1/2]", "[3, 1/2]", plain.ErrFalse},
	{"seed-arbitrary", "t = 1 and P(t)", "P(t)", plain.ErrFalse},
	{"wythoff", "B(n) - 1", "B(n) - 1 and n != 10^20 + 7", plain.ErrFalse},
	{"wythoff", "B(n) - 1", "B(n) - 1 and floor(n*(1 + sqrt(5))/2 + 1/10^30) = A(n)", plain.ErrFalse},
	{"wythoff", "B(n) - 1", "B(n) - 1 and frac(n*sqrt(5)) != frac(123456789*sqrt(5))", plain.ErrFalse},
	{"growth", "(2 + sqrt(2)))", "(2 + sqrt(2)) + 1/10^30)", plain.ErrFalse},
	{"residues", "<= 2", "< 2", plain.ErrFalse},
	{"residues", "<= 2", "<= 2 and not (1 = 0 implies 1 = 1 implies 1 = 0)", plain.ErrFalse},
	{"point-on-a-cut", "from: 6", "from: 5", plain.ErrFalse},
	{"late-crossing", "to: 100000000000", "to: 1000000000000", plain.ErrFalse},
	{"rare-phases", "to: 100000000", "to: 1000000000", plain.ErrFalse},
	{"short-range", "to: 25", "to: 70", plain.ErrFalse},
	{"on-a-cut", "at: 1000", "at: 999", plain.ErrFalse},
	{"rare-failure", "10^12", "10^11", plain.ErrFalse},
	{"depth-two", "-2 + 2*sqrt(2)]", "-2 + 2*sqrt(2) + 1/10^30]", plain.ErrFalse},
	{"depth-two", "[sqrt(2)/2,", "[sqrt(2)/2 - 1/10^30,", plain.ErrFalse},
	{"depth-two", "-2 + 2*sqrt(2)]", "-2 + 2*sqrt(2) - 1/10^30]", plain.ErrUnconfirmed},
	{"depth-two", "-2 + 2*sqrt(2)]", "-2 + 2*sqrt(2))", plain.ErrUnconfirmed},
	{"two-intervals", "1/2)", "1/2]", plain.ErrFalse},
	{"at-witness", "from: 1", "from: 1\n  infinitely-often: true", plain.ErrUnconfirmed},
	{"tangent", "4/27", "4/27 - 1/10^30", plain.ErrFalse},
	{"surd", ">=", ">", plain.ErrFalse},
	{"open-ends", "(0, 1)", "(0, 1 + 1/10^30)", plain.ErrFalse},
	{"signs", "min-at: ", "min-at: 1", plain.ErrFalse},
	{"orbit-on-an-end", "final: ", "final: 1/10^30 + ", plain.ErrFalse},
	{"high", "from: 5", "from: 3", plain.ErrFalse},
	{"by-a-tower", "sup-phi: ", "sup-phi: 1/10^30 + ", plain.ErrFalse},
	{"three-gaps", "time: ", "time: 1", plain.ErrFalse},
	{"three-gaps", `["[0, 1/3)"]`, `["[0, 1/3]"]`, plain.ErrFalse},
	{"defects", "offset: ", "offset: 1/10^30 + ", plain.ErrFalse},
	{"renamed", "shift: ", "shift: 1/10^30 + ", plain.ErrFalse},
	{"renamed", "count: 4", "count: 3", plain.ErrFalse},
	{"renamed", "polynomial: 1", "polynomial: 2", plain.ErrFalse},
	{"third", "eigenvalue: ", "eigenvalue: 1/10^30 + ", plain.ErrFalse},
	{"wrong-rule", "word: ", "word: 1 2 #", plain.ErrFalse},
	{"zeckendorf", "offset: ", "offset: 1/10^30 + ", plain.ErrFalse},
	{"zeckendorf", "offset: ", "offset: -1/10^30 + ", plain.ErrFalse},
}

func TestTheEvaluatorRefutesFalseClaims(t *testing.T) {
	seeds, refuted := certificates(t, fixtures), map[string]bool{}
	for _, row := range falseClaims {
		s := seeds[slices.IndexFunc(seeds, func(s *seed) bool { return s.id == row.id })]
		claim, _, _ := strings.Cut(strings.Join(s.lines, ""), "\nproof:")
		docs, err := read(strings.Replace(claim, row.old, row.with, 1))
		if err != nil || !strings.Contains(claim, row.old) {
			t.Errorf("%s: cannot replace %q: %v", row.id, row.old, err)
			continue
		}
		if err := judge(docs[0], mutantSteps); !errors.Is(err, row.want) {
			t.Errorf("%s with %q: got %v, want %v", row.id, row.with, err, row.want)
		}
		refuted[s.kind] = true
	}
	if kinds := sortedKeys(refuted); !slices.Equal(kinds, plain.Kinds()) {
		t.Errorf("only %v have a false claim", kinds)
	}
}

func TestTheEvaluatorConfirmsTheFixtures(t *testing.T) {
	for _, s := range certificates(t, fixtures) {
		if err := judge(s.doc, mutantSteps); err != nil {
			t.Errorf("%s: %v", s.id, err)
		}
	}
}
