package substitution

import "beattycert/lemmas/internal/returns"

// Decision is a proof or a refutation that a proposal generates the gaps of some visits.
type Decision struct {
	Proved  *Substitution
	Foreign *ForeignWord
	Visits  returns.Visits // those asked about, in other coordinates if the proof needs them
}

// Decide tries to prove the proposal for v, then for v turned so that its window
// does not run through 0, and then to refute it within limit letters.
func (p Proposal) Decide(v returns.Visits, limit int) (Decision, error) {
	pieces := v.Partition()
	if found := p.Prove(pieces); found != nil {
		return Decision{Proved: found, Visits: v}, nil
	}
	unwrapped, err := v.Unwrapped()
	if err != nil {
		return Decision{}, err
	}
	if found := p.Prove(unwrapped.Partition()); found != nil {
		return Decision{Proved: found, Visits: unwrapped}, nil
	}
	foreign, err := p.Refute(pieces, limit)
	if err != nil {
		return Decision{}, err
	}
	return Decision{Foreign: foreign, Visits: v}, nil
}
