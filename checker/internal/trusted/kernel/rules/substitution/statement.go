package substitution

import (
	"fmt"
	"strings"

	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
)

func (claim *Claim) Statement() string {
	var text strings.Builder
	fmt.Fprintf(&text, "%s have a gap sequence whose factors are exactly those of the substitution %s on %d letters, "+
		"read as gaps by the coding %s. The substitution is primitive, with Perron eigenvalue %v",
		claim.Subject(), describeSteps(claim.Substitution), len(claim.Letters),
		describeSteps(claim.Coding), claim.Eigenvalue)
	if len(claim.Letters) <= 4 {
		describe := func(l WeightedLetter) string { return l.name() + ": " + l.Frequency.String() }
		fmt.Fprintf(&text, " and eigenvector (%s)", strings.Join(list.Map(claim.Letters, describe), ", "))
	}
	if len(claim.Matrix) > 0 {
		fmt.Fprintf(&text, ", incidence matrix %s", describeMatrix(claim.Matrix))
	}
	if claim.Polynomial != nil {
		fmt.Fprintf(&text, ", and characteristic polynomial with coefficients %s", *claim.Polynomial)
	}
	fmt.Fprintf(&text, ". The map x -> (%v)*x + (%v) ", claim.Similarity.Scale, claim.Similarity.Shift)
	if claim.Induced {
		text.WriteString("conjugates B, which moves each letter's interval past its gaps, " +
			"to the first-return map of B on the image of those intervals.")
	} else {
		text.WriteString("takes each letter's interval to points that follow the letter's image.")
	}
	if len(claim.Factors) > 0 {
		text.WriteString(" The gap sequence")
		if len(claim.Rename) > 0 {
			fmt.Fprintf(&text, ", renamed by (%s),", list.Join(claim.Rename, ", "))
		}
		fmt.Fprintf(&text, " has %s.", list.Join(claim.Factors, "; "))
	}
	return text.String()
}

// describeSteps writes out a short composition and points to a long one.
func describeSteps(steps [][]towers.Rule) string {
	switch {
	case len(steps) != 1:
		return fmt.Sprintf("given in the claim in %d steps", len(steps))
	case len(list.Join(steps[0], "")) > 200:
		return "given in the claim"
	}
	return "(" + list.Join(steps[0], ", ") + ")"
}

func describeMatrix(rows []string) string { return "[" + strings.Join(rows, "; ") + "]" }

func (f Factors) String() string {
	text := fmt.Sprintf("%v factors of length %v", f.Count, f.Length)
	if len(f.Words) > 0 {
		text += " (" + list.Join(f.Words, ", ") + ")"
	}
	return text
}

func (claim *ForeignWord) Statement() string {
	return fmt.Sprintf("%s have a gap sequence without the factor %v, which occurs in the image of %v under power %v "+
		"of the substitution (%s). So that substitution does not generate the language of the gaps.",
		claim.Subject(), claim.Word, claim.Letter, claim.Power, list.Join(claim.Substitution, ", "))
}
