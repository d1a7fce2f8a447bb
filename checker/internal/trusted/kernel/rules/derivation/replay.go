package derivation

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/rules/derivation/normal"
)

// This file lets a verified proof be told. No verdict depends on it.

// A Moment is the state of a proof just after a step.
type Moment struct {
	Depth int           // the number of open blocks
	Fact  func() string // words what the step obtained, or else what the innermost block assumes
	Real  []bool        // the sorts of the variables that it obtained
}

// Replay goes through a verified proof again. The text alone does not say how many blocks a case opens.
func (proof *Proof) Replay(claim *Claim) []Moment {
	c := check.Unlimited()
	s := start(c, claim.Parse(c))
	for _, use := range proof.Uses {
		s.theorems[use.Name] = use.Parse(c)
	}
	return list.Map(proof.Steps, func(step string) Moment {
		known := len(s.Variables)
		s.step(step)
		moment := Moment{Depth: len(s.blocks)}
		var fact *normal.Node
		if r := s.scope.Cursor(c, step); r.Accept("obtain") {
			fact = s.facts[r.Name()]
			moment.Real = list.Map(s.Variables[known:], func(x *normal.Node) bool { return !x.IsInteger() })
		} else if moment.Depth > 0 {
			fact = s.blocks[moment.Depth-1].assumptions[0]
		}
		moment.Fact = func() string { return s.Text(fact) }
		return moment
	})
}
