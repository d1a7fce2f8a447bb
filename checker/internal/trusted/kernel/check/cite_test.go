package check_test

import (
	"fmt"
	"slices"
	"testing"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/decode"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
	"beattycert/checker/internal/trusted/reader"
)

// A tree is a recursive claim, which remembers whether it has been compiled.
type tree struct {
	Value    number.Num  `key:"value"`
	Word     towers.Word `key:"word?"`
	Branches []tree      `key:"branches?"`
	Next     *tree       `key:"next?"`
	compiled int
}

func (t *tree) Compile(*check.Check) { t.compiled++ }

func (t *tree) Statement() string {
	text := fmt.Sprintf("%v %v", t.Value, t.Word)
	for _, branch := range t.Branches {
		text += "[" + branch.Statement() + "]"
	}
	if t.Next != nil {
		text += "(" + t.Next.Statement() + ")"
	}
	return text
}

func TestACitedClaimIsACopyThatBringsItsAssumptions(t *testing.T) {
	const text = "{value: sqrt(2), word: a^2 b, branches: [{value: 1, next: {value: 10^30}}]}"
	const statement = "sqrt(2) a^2 b[1 (1000000000000000000000000000000 )]"
	docs, err := reader.Read([]byte(text), reader.DefaultLimits())
	if err != nil {
		t.Fatal(err)
	}
	start, original := check.New(docs[0], check.DefaultLimits()), &tree{compiled: 7}
	decode.Into(start, docs[0], original)
	c := start.With(map[string]check.Given{
		"used":   {Claim: original, Assumes: []string{check.Weyl}},
		"unused": {Claim: original, Assumes: []string{check.PerronFrobenius}},
	})
	if claim := c.Cite("absent"); claim != nil {
		t.Errorf("an absent theorem claims %v", claim)
	}
	cited := c.Cite("used").(*tree)
	if cited.Statement() != statement || cited.compiled != 1 || c.Cite("used") != check.Claim(cited) {
		t.Errorf("the copy says %q, and was compiled %d times", cited.Statement(), cited.compiled)
	}
	cited.Word[0].Letter, cited.Branches[0].Next.Value = "z", number.Zero
	if original.Statement() != statement {
		t.Errorf("changing the copy made the theorem say %q", original.Statement())
	}
	if got := c.Assumptions(); !slices.Equal(got, []string{check.Weyl}) || len(start.Assumptions()) > 0 {
		t.Errorf("the check assumes %v, and the one it came from %v", got, start.Assumptions())
	}
}
