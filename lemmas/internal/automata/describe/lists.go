package describe

import (
	"fmt"
	"slices"
	"strings"

	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

func listed(xs []ring.Number) string {
	texts := make([]string, len(xs))
	for i, x := range xs {
		texts[i] = x.String()
	}
	return strings.Join(texts, ", ")
}

// maxRuns bounds the runs of consecutive integers in a list.
const maxRuns = 1000

// list describes a finite set, or one that lacks only finitely many integers of the range.
func (g *reading) list() *guess {
	others := g.And(g.inRange, machine.Not(g.meets))
	switch {
	case g.members.Is(machine.False):
		return &guess{"0 = 1", "no " + g.name, g}
	case others.Is(machine.False):
		return &guess{"0 = 0", "every " + g.name, g}
	}
	if formula, words, ok := g.runs(g.members); ok {
		return &guess{formula, fmt.Sprintf("the %s in the finite set {%s}", g.name, words), g}
	}
	if formula, words, ok := g.runs(others); ok {
		return &guess{"not (" + formula + ")", fmt.Sprintf("every %s but those in {%s}", g.name, words), g}
	}
	return nil
}

// runs writes out a finite set, with a range for each long run.
func (g *reading) runs(m *machine.Machine) (formula, words string, ok bool) {
	if _, finite := g.Greatest(m, g.n); !finite {
		return "", "", false
	}
	var formulas, texts []string
	for rest, runs := m, 0; !rest.Is(machine.False); runs++ {
		if runs == maxRuns {
			return "", "", false
		}
		lo, _ := g.Least(rest, g.n)
		end, _ := g.Least(g.And(machine.Not(m), g.Bound(g.n, lang.Gt, lo)), g.n)
		rest = g.And(m, g.Bound(g.n, lang.Gt, end))
		if hi := end.Sub(ring.Int(1)); ring.Int(4).Less(hi.Sub(lo)) {
			formulas = append(formulas, fmt.Sprintf("%v <= %s <= %v", lo, g.name, hi))
			texts = append(texts, fmt.Sprintf("%v..%v", lo, hi))
			continue
		}
		for x := lo; x.Less(end); x = x.Add(ring.Int(1)) {
			formulas, texts = append(formulas, fmt.Sprintf("%s = %v", g.name, x)), append(texts, x.String())
		}
	}
	return anyOf(formulas), strings.Join(texts, ", "), true
}

// anyOf joins conditions by "or". A long list is cut in halves, which keeps it shallow and quick to check.
func anyOf(formulas []string) string {
	if half := len(formulas) / 2; half > 16 {
		return "(" + anyOf(formulas[:half]) + ") or (" + anyOf(formulas[half:]) + ")"
	}
	return strings.Join(formulas, " or ")
}

const maxPeriod = 120

// residues describes a set that is periodic from some point on. The period is guessed from a stretch of large integers.
func (g *reading) residues() *guess {
	start, _ := g.Least(g.members, g.n)
	start = ring.Max(start, ring.Int(1_000_000_000))
	stretch := make([]bool, 4*maxPeriod)
	for i := range stretch {
		x := start.Add(ring.Int(int64(i)))
		stretch[i] = g.At(g.meets, func(machine.Var) ring.Number { return x }) == machine.True
	}
	period := 1
	for period <= maxPeriod && !slices.Equal(stretch[period:], stretch[:len(stretch)-period]) {
		period++
	}
	if period == 1 || period > maxPeriod {
		return nil
	}
	modulus := ring.Int(int64(period))
	offset, _ := start.Div(modulus).Frac().Mul(modulus).Int64()
	var rests []ring.Number
	var formulas []string
	for rest := range period {
		if stretch[period+rest-int(offset)] {
			rests = append(rests, ring.Int(int64(rest)))
			formulas = append(formulas, fmt.Sprintf("mod(%s, %d) = %d", g.name, period, rest))
		}
	}
	return g.fit(anyOf(formulas), fmt.Sprintf("the %s that are %s modulo %d", g.name, listed(rests), period))
}
