package substitution

import (
	"fmt"
	"strings"

	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/rules/towers"
)

func (claim *Claim) Statement() string {
	sigma, coding, factors := describeSteps(claim.Substitution), describeSteps(claim.Coding), claim.describeFactors()
	return fmt.Sprintf("%s have a gap sequence whose factors are exactly those of the substitution %s on %d letters, "+
		"read as gaps by the coding %s. %s %s%s%s",
		claim.Subject(), sigma, len(claim.Letters), coding,
		claim.describeMatrix(), claim.describeSimilarity(), factors, explainPowers(sigma+coding+factors))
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

func (claim *Claim) describeMatrix() string {
	text := fmt.Sprint("The substitution is primitive, with Perron eigenvalue ", claim.Eigenvalue)
	if len(claim.Letters) <= 4 {
		describe := func(l WeightedLetter) string { return l.name() + ": " + l.Frequency.String() }
		text += " and eigenvector (" + strings.Join(list.Map(claim.Letters, describe), ", ") + ")"
	}
	if len(claim.Matrix) > 0 {
		text += fmt.Sprintf(", incidence matrix %s (a column for each letter's image, in the order %s)",
			matrixText(claim.Matrix), strings.Join(list.Map(claim.Letters, WeightedLetter.name), ", "))
	}
	if claim.Polynomial != nil {
		text += ", and characteristic polynomial with coefficients, highest first, " + withCommas(*claim.Polynomial)
	}
	return text + "."
}

// matrixText writes rows of integers as PARI/GP reads them.
func matrixText(rows []string) string {
	text := "[" + strings.Join(list.Map(rows, withCommas), "; ") + "]"
	if len(rows) == 1 {
		return "Mat(" + text + ")"
	}
	return text
}

func withCommas(integers string) string { return strings.ReplaceAll(integers, " ", ", ") }

func (claim *Claim) describeSimilarity() string {
	psi := fmt.Sprintf("With each letter's interval as in the claim, the map x -> (%v)*x + (%v)",
		claim.Similarity.Scale, claim.Similarity.Shift)
	if claim.Induced {
		return psi + " conjugates B, which moves each such interval past its gaps, " +
			"to the first-return map of B on the image of those intervals."
	}
	return psi + " takes that interval to points that follow the letter's image."
}

func (claim *Claim) describeFactors() string {
	if len(claim.Factors) == 0 {
		return ""
	}
	renamed := ""
	if len(claim.Rename) > 0 {
		renamed = ", renamed by (" + list.Join(claim.Rename, ", ") + "),"
	}
	return fmt.Sprintf(" The gap sequence%s has %s.", renamed, list.Join(claim.Factors, "; "))
}

func (f Factors) String() string {
	text := fmt.Sprintf("%v factors of length %v", f.Count, f.Length)
	if len(f.Words) > 0 {
		text += " (" + list.Join(f.Words, ", ") + ")"
	}
	return text
}

// explainPowers keeps the word 7^2 from being read as the gap 49.
func explainPowers(words string) string {
	if !strings.Contains(words, "^") {
		return ""
	}
	return " In a word, a power repeats its letter."
}

// Statement speaks of one letter: from a seed that never reaches it, the substitution might yet generate the gaps.
func (claim *ForeignWord) Statement() string {
	sigma := list.Join(claim.Substitution, ", ")
	return fmt.Sprintf("%s have a gap sequence without the factor %v, which occurs in the image of %v under power %v "+
		"of the substitution (%s). So, started from %[3]v or from a word that leads to %[3]v, "+
		"that substitution does not generate the language of the gaps.%[6]s",
		claim.Subject(), claim.Word, claim.Letter, claim.Power, sigma, explainPowers(claim.Word.String()+sigma))
}
