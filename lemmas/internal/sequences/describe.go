package sequences

import (
	"slices"

	"beattycert/lemmas/internal/automata"
	"beattycert/lemmas/internal/automata/describe"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// Background verifies a guess for each unknown of a sentence, so that its condition can be described.
func Background(c *lang.Claim, o automata.Options) (*describe.Background, error) {
	s, err := newSolver(c, o)
	if err != nil {
		return nil, err
	}
	if fault := s.settleInTurn(); fault != nil {
		return nil, fault
	}
	return &describe.Background{
		Plan: s.proof.plan, Fixed: s.proof.hasTables(), Rates: s.proof.rates(),
		Prepare: func(r *automata.Reader) { newReading(r, s.inventory, s.proof) },
		Prove: func(c *lang.Claim) (cert.Certificate, bool, error) {
			v, err := Decide(c, o)
			if err != nil {
				return cert.Certificate{}, false, err
			}
			return v.Certificate(), v.Holds, nil
		},
	}, nil
}

// settleInTurn is settleAll with more and more effort.
func (s *solver) settleInTurn() (fault *lang.Error) {
	for _, e := range efforts {
		s.exert(e)
		if fault = s.settleAll(); fault == nil || fault.Fault == lang.Undefined {
			break
		}
	}
	return fault
}

// ClosedForm takes a sentence "forall n >= N: 0 = x", where N is an integer. It
// returns the proof of "forall n >= N: x = y" for a term y in floors that it has found.
func ClosedForm(c *lang.Claim, o automata.Options) (*Verdict, error) {
	s, err := newSolver(c, o)
	if err != nil {
		return nil, err
	}
	if fault := s.settleInTurn(); fault != nil {
		return nil, fault
	}
	name, x := c.Formula.Bound().Name, c.Formula.Body().Args[1]
	_, from := c.Formula.Limit()
	_, first := lang.Offset(from)
	if first.BitLen() > 30 {
		return nil, &lang.Error{Fault: lang.TooLarge, Reason: "the first index is too far from 0"}
	}
	var terms []ring.Number
	var tried []string
	for _, e := range efforts {
		s.terms.Work = e.work
		fault := try(func() {
			for len(terms) < e.terms {
				terms = append(terms, s.terms.value(x, ring.Int(first.Int64()+int64(len(terms)))))
			}
		})
		if fault != nil && fault.Fault != lang.TooLarge {
			return nil, fault
		}
		g := s.closedForm(s.proof, &unknown{first: first.Int64()}, terms)
		if g == nil || slices.Contains(tried, g.Term) {
			continue
		}
		tried = append(tried, g.Term)
		equation := lang.Compare(x, lang.Eq, renamed(newGuess(nil, g).formula, name))
		claim, err := c.With(lang.Quantify(lang.Forall, name, lang.Ge, from, equation))
		if err != nil {
			return nil, err
		}
		if v, err := Decide(claim, o); err != nil || v.Holds {
			return v, err
		}
	}
	return nil, &lang.Error{Fault: lang.Outside, Term: x, Reason: "no closed form in floors was found"}
}

// renamed returns a guess with another name for its variable.
func renamed(e *lang.Expr, name string) *lang.Expr {
	if e.Op == lang.Local {
		return lang.Named(name)
	}
	return e.Map(func(part *lang.Expr) *lang.Expr { return renamed(part, name) })
}
