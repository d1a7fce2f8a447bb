package sequences

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"beattycert/lemmas/internal/automata"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// effort is how many terms are computed for a guess, within how much work, and how much
// automata may do to verify it. A guess from few terms may be an intricate accident.
type effort struct {
	terms, work, verifying int
	learning               bool // whether automata are guessed too
}

var efforts = []effort{{150, 1e6, 4e7, false}, {1200, 6e6, 1e8, true}, {20_000, 2e7, math.MaxInt / 2, true}}

// solver finds and verifies guesses for the unknowns of one claim.
type solver struct {
	*inventory
	claim   *lang.Claim
	options automata.Options
	effort  effort
	proof   proof // the guesses that have been verified

	terms    *calculator
	readers  map[ring.Key]*automata.Reader // by slope
	failures map[*unknown]*lang.Error      // with this effort
}

func newSolver(c *lang.Claim, o automata.Options) (*solver, error) {
	inv, err := takeInventory(c)
	if err != nil {
		return nil, err
	}
	s := &solver{inventory: inv, claim: c, options: o, readers: map[ring.Key]*automata.Reader{}}
	s.proof = proof{plan: automata.Plan{Slope: automata.Plans(c)[0].Slope}, inField: automata.NamesField(c)}
	s.terms = newCalculator(s)
	s.exert(efforts[0])
	return s, nil
}

func (s *solver) exert(e effort) { s.effort, s.failures = e, map[*unknown]*lang.Error{} }

// read runs work on a reading of a proof.
func (s *solver) read(p proof, work func(*reading)) *lang.Error {
	reader, err := s.reader(p.plan)
	if err == nil {
		err = reader.Try(func() { reader.Apart(func() { work(newReading(reader, s.inventory, p)) }) })
	}
	fault, _ := errors.AsType[*lang.Error](err)
	if fault != nil && fault.Fault == lang.TooLarge {
		delete(s.readers, p.plan.Slope.Key()) // its limits are on all that it has done
	}
	return fault
}

func (s *solver) reader(plan automata.Plan) (r *automata.Reader, err error) {
	if r = s.readers[plan.Slope.Key()]; r == nil {
		if r, err = automata.NewReader(plan, s.options); err == nil {
			s.readers[plan.Slope.Key()] = r
		}
	}
	return r, err
}

// check is read for work that a checker will repeat, which it adds to the cost of the proof.
func (s *solver) check(p *proof, work func(*reading)) *lang.Error {
	return s.read(*p, func(r *reading) {
		before := r.Cost(s.claim).Work - p.cost.Work
		work(r)
		p.cost = r.Cost(s.claim)
		p.cost.Work -= before
	})
}

// settleAll settles what it can. It returns a fault of the definitions, or else why an unknown has no guess.
func (s *solver) settleAll() (failure *lang.Error) {
	for _, u := range s.reached(s.claim.Formula) {
		if fault := s.settle(u); fault != nil && fault.Fault == lang.Undefined {
			return fault
		} else if failure == nil {
			failure = fault
		}
	}
	return failure
}

// settle adds a verified guess for an unknown to the proof, after those that it uses.
func (s *solver) settle(u *unknown) *lang.Error {
	if fault, failed := s.failures[u]; failed || s.proof.has(u) {
		return fault
	}
	group := s.group(u)
	var fault *lang.Error
	for _, v := range u.uses {
		if fault == nil && !slices.Contains(group, v) {
			fault = s.settle(v)
		}
	}
	switch {
	case fault != nil:
	case u.set != nil:
		fault = s.settleMembers(u)
	default:
		fault = s.guessGroup(group)
	}
	for _, v := range group {
		if fault != nil {
			s.failures[v] = fault
		}
	}
	return fault
}

func (s *solver) settleMembers(u *unknown) *lang.Error {
	trial := s.proof
	trial.sets = append(slices.Clip(trial.sets), u)
	return s.adopt(trial)
}

func (s *solver) guessGroup(group []*unknown) *lang.Error {
	defer func(work int) { s.terms.Work = work }(s.terms.Work)
	data, fewest, obstacle := map[*unknown][]ring.Number{}, s.effort.terms, ""
	for _, u := range group {
		s.terms.Work = s.effort.work / len(group)
		terms, fault := s.terms.upTo(u, s.effort.terms)
		if fault != nil && fault.Fault == lang.Undefined && (u.sum == nil || fault.In != "") {
			return fault
		} else if fault != nil {
			obstacle = fmt.Sprintf("\nno more were computed: %v", fault)
		}
		data[u], fewest = terms, min(fewest, len(terms))
	}
	group = s.terms.inOrder(group)
	var limit *lang.Error
	for trial := range s.trials(group, data) {
		switch fault := s.adopt(trial); {
		case fault == nil:
			return nil
		case fault.Fault == lang.TooLarge:
			limit = fault
		case fault.Reason != wrongGuess:
			obstacle = fmt.Sprintf("\na guess fitted them, but was not verified: %v", fault)
		}
	}
	if limit != nil {
		return limit
	}
	if members := group[0].members; members != nil {
		if fault := s.settle(members); fault != nil && fault.Fault == lang.Undefined {
			return fault
		}
	}
	return &lang.Error{Fault: lang.Outside, Reason: fmt.Sprintf(
		"no formula or automaton was found for %s, from %d terms%s", group[0].name, fewest, obstacle)}
}

// Decide settles a sentence. An error of type *lang.Error that is Undefined is a fault of the claim.
func Decide(c *lang.Claim, o automata.Options) (*Verdict, error) {
	s, err := newSolver(c, o)
	if err != nil {
		return nil, err
	}
	var fault *lang.Error
	var searched finding
	for _, e := range efforts {
		s.exert(e)
		if fault = s.settleAll(); fault == nil {
			var v *Verdict
			if v, fault = s.decide(c, s.proof); fault == nil {
				return s.explained(v), nil
			}
		}
		if fault.Fault == lang.Undefined {
			return nil, fault
		}
		if v := s.byGaps(); v != nil {
			return v, nil
		}
		if searched = s.search(); searched.undefined != nil {
			return nil, searched.undefined
		} else if searched.verdict != nil {
			return s.explained(searched.verdict), nil
		}
	}
	if fault.Fault == lang.Outside && fault.Term == nil {
		return nil, cert.Undecidable("%v%s", fault, searched.words)
	}
	return nil, fmt.Errorf("%w%s", fault, searched.words)
}

// decide reads a sentence with guesses that have been verified.
func (s *solver) decide(c *lang.Claim, p proof) (*Verdict, *lang.Error) {
	v := new(Verdict)
	fault := s.check(&p, func(r *reading) { v.Verdict = *r.Decide(c) })
	v.proof = p
	return v, fault
}

// explained adds the values that are compared at a counterexample, if it is to one comparison.
func (s *solver) explained(v *Verdict) *Verdict {
	rest := v.Claim.Formula
	for range v.At {
		rest = rest.Body()
	}
	for rest.Op == lang.Implies {
		rest = rest.Args[1]
	}
	if v.Holds || rest.Op != lang.Chain {
		return v
	}
	s.terms.Work = efforts[0].work
	for _, side := range rest.Args {
		if x, err := s.terms.Value(side, v.At...); err == nil && side.Op != lang.Local && x.String() != side.String() {
			v.Sides = append(v.Sides, fmt.Sprintf("%s = %v", side.Brief(), x))
		}
	}
	return v
}

// FirstTerms returns up to count terms of each sequence of a sentence, as far as they are quickly found.
func FirstTerms(c *lang.Claim, count int) map[*lang.Def][]ring.Number {
	const quickStates = 20_000
	s, err := newSolver(c, automata.Options{MaxStates: quickStates})
	if err != nil {
		return nil
	}
	all := map[*lang.Def][]ring.Number{}
	for _, d := range c.Defs {
		s.terms.Work = efforts[0].work / 10
		for i := 0; i < count && d.IsSequence(); i++ {
			x, err := s.terms.Value(callOf(d, lang.Plus(lang.Integer(d.FirstIndex()), i)))
			if err != nil {
				break
			}
			all[d] = append(all[d], x)
		}
	}
	return all
}
