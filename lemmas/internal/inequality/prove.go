// Package inequality proves formulas about rational functions of real variables,
// each on an interval or a ray, as schema/inequality.md specifies.
//
// Cuts divide each range into points and open intervals. On a product of these
// faces a polynomial has a known sign if, once each open face is mapped to t > 0,
// its coefficients have one sign. The search cuts first at the rational and
// quadratic roots of factors in one variable, where a comparison changes or is
// tight, and otherwise bisects. Bisection ends for a strict inequality on a
// compact box. It cannot end where a sign changes, or is 0, along a slanted curve.
package inequality

import (
	"fmt"
	"slices"
	"strings"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/interval"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// Problem is a formula with a range for each of its variables.
type Problem struct {
	*lang.Claim
	Ranges []interval.Interval
	Hints  [][]ring.Number // for each variable, points of its interior to cut at from the start; may be nil
	Work   int
}

// Hint adds points at which to cut the range of variable i. They must be in its interior.
func (p *Problem) Hint(i int, points []ring.Number) error {
	r := p.Ranges[i]
	for _, x := range points {
		if r.Intersect(interval.Below(x, false)).IsEmpty() || r.Intersect(interval.Above(x, false)).IsEmpty() {
			return cert.BadInput("%v is not inside %v", x, r)
		}
	}
	p.Hints[i] = append(p.Hints[i], points...)
	return nil
}

// Verdict is a proof by cuts, or else a point at which the formula is false.
type Verdict struct {
	Problem
	Holds          bool
	Cuts           [][]ring.Number
	Counterexample []ring.Number
}

// Certificate returns the certificate of a verdict that holds.
func (v *Verdict) Certificate() cert.Certificate {
	var variables, cuts []cert.Value
	for i, name := range v.Variables {
		variables = append(variables, cert.Row(cert.F("name", cert.Text(name)), cert.F("range", cert.Show(v.Ranges[i]))))
		if len(v.Cuts[i]) > 0 {
			cuts = append(cuts, cert.Row(cert.F("name", cert.Text(name)), cert.F("at", cert.ListOf(v.Cuts[i], cert.Number))))
		}
	}
	return cert.Certificate{
		Kind: "inequality",
		Claim: cert.Map(
			cert.F("variables", cert.List(variables...)),
			cert.F("defs", cert.ListOf(v.DefTexts(), cert.Text).OmitEmpty()),
			cert.F("formula", cert.Show(v.Formula).WithCost(cert.Cost{Nesting: v.Nesting()})),
		),
		Proof: cert.Map(cert.F("cuts", cert.List(cuts...))),
	}
}

type search struct {
	work
	Problem
	cuts     [][]ring.Number
	outcomes map[string]outcome // by box
	field    ring.Number        // an irrational constant of the formula, if it has one
	trouble  box                // the last box that was undecided
}

type outcome struct {
	truth    truth
	unsigned []polynomial
}

// Prove searches for cuts or a counterexample. Its errors wrap a *lang.Error.
func Prove(p Problem) (verdict *Verdict, err error) {
	if len(p.Ranges) > MaxVariables {
		return nil, &lang.Error{Fault: lang.TooLarge, Reason: fmt.Sprintf("there are more than %d variables", MaxVariables)}
	}
	s := &search{work: work{p.Work}, Problem: p, cuts: make([][]ring.Number, len(p.Ranges)), outcomes: map[string]outcome{}}
	defer func() {
		switch fault := recover().(type) {
		case nil:
		case *lang.Error:
			if err = fault; fault.Fault == lang.TooLarge && s.trouble != nil {
				err = fmt.Errorf("neither a proof nor a counterexample was found: %w; the formula is undecided on %s", fault, s.describe(s.trouble))
			}
		default:
			panic(fault)
		}
	}()
	for i, hints := range p.Hints {
		for _, c := range hints {
			s.cut(i, c)
		}
	}
	for {
		open, point := s.survey()
		if point != nil {
			v := &Verdict{Problem: p, Counterexample: []ring.Number{}}
			for _, face := range *point {
				v.Counterexample = append(v.Counterexample, face.Lo)
			}
			return v, nil
		}
		if len(open) == 0 {
			s.prune()
			return &Verdict{Problem: p, Holds: true, Cuts: s.cuts}, nil
		}
		if s.trouble = open[0]; !s.cutAtRoots(open) {
			s.bisect(open)
		}
	}
}

func (s *search) describe(b box) string {
	var faces []string
	for i, face := range b {
		if face.IsPoint() {
			faces = append(faces, s.Variables[i]+" = "+face.Lo.String())
		} else {
			faces = append(faces, s.Variables[i]+" in "+face.String())
		}
	}
	return strings.Join(faces, ", ")
}

// survey returns the undecided boxes, or a point at which the formula is false.
func (s *search) survey() (open []box, point *box) {
	lists := make([][]interval.Interval, len(s.Ranges))
	for i, r := range s.Ranges {
		lists[i] = faces(r, s.cuts[i])
	}
	for b := range product(lists) {
		if s.decide(b).truth == yes {
			continue
		}
		if sample := b.sample(); s.decide(sample).truth == no {
			return nil, &sample
		}
		open = append(open, b)
	}
	return open, nil
}

func (s *search) decide(b box) (o outcome) {
	s.spend(4 * len(b))
	key := b.key()
	if o, ok := s.outcomes[key]; ok {
		return o
	}
	x := &expansion{search: s, box: b}
	defer func() {
		switch fault := recover().(type) {
		case nil, stuck:
		case *ring.FieldError:
			if !slices.ContainsFunc(b, func(f interval.Interval) bool { return f.IsBounded() && !ring.SameField(f.Lo, f.Hi) }) {
				refuse(lang.Outside, nil, "the formula, the ranges and the cuts mix two quadratic fields, of %v and of %v", fault.X.Root(), fault.Y.Root())
			}
		case *lang.Error:
			if fault.Fault == lang.Undefined && len(b) > 0 {
				fault.Reason += " at " + s.describe(b)
			}
			panic(fault)
		default:
			panic(fault)
		}
		o.unsigned = x.unsigned
		s.outcomes[key] = o
	}()
	return outcome{truth: x.condition(s.Formula, nil)}
}
