// Package summand reads a sum of signs as a walk along a rotation.
package summand

import (
	"regexp"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/interval"
	"beattycert/lemmas/internal/lang"
	"beattycert/lemmas/internal/tower"
	"beattycert/lemmas/internal/typed"
	"beattycert/ring"
)

// Signs reads the summand (−1)^floor(kx + y), whose index is k or n. It is 1
// where {(kx + y)/2} < 1/2, and −1 elsewhere.
func Signs(text string) (tower.Walk, error) {
	unsupported := cert.Undecidable("the summand must have the form (-1)^floor(k*X + Y); give any other with --slope and --step")
	power := regexp.MustCompile(`^\s*\(\s*[-−]\s*1\s*\)\s*(?:\^|\*\*)(.+)$`).FindStringSubmatch(text)
	if power == nil {
		return tower.Walk{}, unsupported
	}
	exponent := regexp.MustCompile(`(^|[^A-Za-z_])k\b`).ReplaceAllString(power[1], "${1}n")
	reading, err := typed.Claim(exponent+" = 0", nil)
	if err != nil {
		return tower.Walk{}, err
	}
	line := lineUnderFloor(reading.Formula)
	if line == nil {
		return tower.Walk{}, unsupported
	}
	var halves [2]ring.Number // at k = 0 and k = 1
	for k := range halves {
		value, err := lang.NewEvaluator(reading.Claim).Value(line, ring.Int(int64(k)))
		if err != nil {
			return tower.Walk{}, typed.Coded(err)
		}
		halves[k] = value.Div(ring.Int(2))
	}
	return tower.Walk{Slope: halves[1].Sub(halves[0]), Offset: halves[0], Steps: []tower.Step{
		{Interval: interval.HalfOpen(ring.Int(0), ring.Rat(1, 2)), Value: ring.Int(1)},
		{Interval: interval.HalfOpen(ring.Rat(1, 2), ring.Int(1)), Value: ring.Int(-1)},
	}}, nil
}

// lineUnderFloor returns x if the formula is floor(x) = 0 with x linear in n.
func lineUnderFloor(formula *lang.Expr) *lang.Expr {
	if formula.Op != lang.Chain || len(formula.Args) != 2 {
		return nil
	}
	if floor := formula.Args[0]; floor.Op == lang.Floor && isLinearInIndex(floor.Args[0]) {
		return floor.Args[0]
	}
	return nil
}

func isLinearInIndex(e *lang.Expr) bool {
	constant := func(e *lang.Expr) bool {
		free := true
		e.Walk(func(part *lang.Expr) { free = free && part.Op != lang.Local })
		return free
	}
	switch e.Op {
	case lang.Local:
		return true
	case lang.Neg:
		return isLinearInIndex(e.Args[0])
	case lang.Add, lang.Sub:
		return isLinearInIndex(e.Args[0]) && isLinearInIndex(e.Args[1])
	case lang.Mul, lang.Div:
		return isLinearInIndex(e.Args[0]) && constant(e.Args[1]) || e.Op == lang.Mul && constant(e.Args[0]) && isLinearInIndex(e.Args[1])
	}
	return constant(e)
}
