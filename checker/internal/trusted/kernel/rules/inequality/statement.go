package inequality

import (
	"fmt"
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
)

func (claim *Claim) Statement() string {
	text := claim.Text() + claim.Where() + "."
	if len(claim.Variables) == 0 {
		return text
	}
	describe := func(v Variable) string { return fmt.Sprintf("%s in %v", v.Name, v.Range) }
	// Where inf is a name, it cannot also stand for the end of an interval.
	if claim.Mentions("inf") || slices.ContainsFunc(claim.Variables, func(v Variable) bool { return v.Name == "inf" }) {
		describe = Variable.describeByChain
	}
	return "For all real " + strings.Join(list.Map(claim.Variables, describe), " and ") + ": " + text
}

func (v Variable) describeByChain() string {
	if v.Range.Contains(number.RealLine) {
		return v.Name
	}
	return v.Name + " with " + v.Range.Chain(v.Name)
}

// where places a failure, unless there is no variable.
func (b box) where() string {
	if len(b.faces) == 0 {
		return ""
	}
	return " on " + list.Join(b.faces, " x ")
}
