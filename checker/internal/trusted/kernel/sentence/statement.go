package sentence

import (
	"strings"

	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/syntax"
)

func (claim *Claim) Statement() string {
	return claim.Opening() + syntax.Spaced(claim.Formula) + claim.Where() + "."
}

// Opening says what is claimed of the formula. It is empty, or ends in a colon and a space.
func (claim *Claim) Opening() string {
	switch {
	case len(claim.Arbitrary) > 0:
		return "For every " + strings.Join(list.Map(claim.Arbitrary, syntax.Spaced), ", ") + ": "
	case len(claim.At) > 0 && claim.Refuted:
		return "False at " + claim.values("failure") + ": "
	case len(claim.At) > 0:
		return "True, with the witness " + claim.values("one") + ": "
	case claim.Refuted:
		return "False: "
	}
	return ""
}

func (claim *Claim) values(noun string) string {
	var values []string
	for k, name := range claim.given {
		values = append(values, name+" = "+claim.At[k].String())
	}
	text := strings.Join(values, ", ")
	if claim.Least {
		text += ", the least " + noun
		if len(values) > 1 {
			text += " in lexicographic order"
		}
	}
	return text
}

// Where gives the definitions as the closing clause of a statement.
func (a *Assertion) Where() string {
	if len(a.Defs) == 0 {
		return ""
	}
	return ", where " + strings.Join(list.Map(a.Defs, syntax.Spaced), "; ")
}
