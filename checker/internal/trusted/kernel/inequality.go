package kernel

import (
	"fmt"
	"slices"
	"strings"
)

// Inequality claims that a formula holds throughout a product of real intervals.
type Inequality struct {
	Variables []Variable `key:"variables"`
	Predicate
}

type Variable struct {
	Name  string   `key:"name"`
	Range Interval `key:"range"`
}

type InequalityProof struct {
	Cuts []Cuts `key:"cuts?"`
}

// Cuts divides the range of one variable.
type Cuts struct {
	Name string `key:"name"`
	At   []Num  `key:"at"`
}

func (claim *Inequality) compile(c *check) {
	within(int64(len(claim.Variables)), maxVariables, "limit.variables", "real variables")
	claim.Predicate.compile(c, each(addresses(claim.Variables), func(v *Variable) *string { return &v.Name }))
}

func (claim *Inequality) Statement() string {
	ranges := each(claim.Variables, func(v Variable) string { return fmt.Sprintf("%s in %v", v.Name, v.Range) })
	return pick(len(ranges) == 0, "", "For all real "+strings.Join(ranges, " and ")+": ") + spaced(claim.Formula) + claim.where() + "."
}

func (proof *InequalityProof) verify(c *check, of Claim) {
	claim := of.(*Inequality)
	cuts := make([]*Cuts, len(claim.Variables))
	for _, row := range addresses(proof.Cuts) {
		c.at(row)
		k := slices.Index(claim.scope.variables, row.Name)
		require(k >= 0 && cuts[k] == nil, "inequality.cuts", "%s is not a variable, or has two rows", quote(row.Name))
		cuts[k] = row
	}
	faces := make([][]Interval, len(cuts))
	for k, row := range cuts {
		rest := claim.Variables[k].Range
		for _, x := range pick(row == nil, &Cuts{}, row).At {
			c.at(row)
			require(rest.Contains(Interval{End{At: x, Side: -1}, End{At: x, Side: 1}}), "inequality.cuts", "the cut %v is not strictly inside %v", x, rest)
			faces[k] = append(faces[k], Interval{rest.Lo, End{At: x, Side: -1}}.faces()...)
			rest.Lo = End{At: x}
		}
		faces[k] = append(faces[k], rest.faces()...)
	}
	c.at(&claim.Formula)
	claim.throughout(c, faces, nil)
}

// throughout verifies the formula on every box that starts with the chosen faces.
func (claim *Inequality) throughout(c *check, faces [][]Interval, chosen []Interval) {
	if k := len(chosen); k < len(faces) {
		for _, face := range faces[k] {
			claim.throughout(c, faces, append(chosen, face))
		}
		return
	}
	c.examine()
	c.spend(12 * int64(len(chosen)))
	m := &machine{check: c, algebra: box{c, chosen}, variables: make([]value, len(chosen))}
	for k, face := range chosen {
		m.variables[k] = pick(c.weighEnds(face).IsPoint(), known(face.Lo.At), ofQuotient(&quotient{affine(zero, one, k), affine(one, zero, k)}))
	}
	if t := m.holds(claim.parsed); t != yes {
		fail("inequality.holds", "the formula is %s on %s", outcome(t), join(chosen, " x "))
	}
}
