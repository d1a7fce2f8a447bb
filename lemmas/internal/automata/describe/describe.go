// Package describe finds a short description of the integers that meet a condition, and proves it.
//
// The condition becomes a machine. Each sort of description is guessed from that machine, read back as a formula,
// and kept if the two differ at a few integers at most, which it then lists. The result is an ordinary certificate
// of the kind "automata" for "the condition iff the description".
package describe

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"beattycert/lemmas/internal/automata"
	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// Set is the integers, from a bound on, that meet a condition.
type Set struct {
	claim    *lang.Claim
	options  automata.Options
	beyond   *Background
	readings []*reading // the cheapest first
	untried  []automata.Plan
}

// reading is the set in one numeration.
type reading struct {
	*automata.Reader
	plan    automata.Plan
	claim   *lang.Claim
	work    int // that reading the condition took
	name    string
	n       machine.Var
	meets   *machine.Machine // the condition
	inRange *machine.Machine
	members *machine.Machine // both
}

// Description is a formula for the set, with its proof.
type Description struct {
	Formula     string
	Words       string
	Certificate cert.Certificate
}

// Background is how a kind that builds on automata reads and proves a claim.
type Background struct {
	Plan    automata.Plan
	Fixed   bool          // whether no other slope will do
	Rates   []ring.Number // of floors that are read besides those of the claim
	Prepare func(*automata.Reader)
	Prove   func(*lang.Claim) (c cert.Certificate, holds bool, err error)
}

// Read builds the set of a sentence "forall n >= N: CONDITION". Its errors, like all here, are of type *lang.Error.
// The background is nil for a sentence of the kind "automata".
func Read(c *lang.Claim, o automata.Options, beyond *Background) (*Set, error) {
	s := &Set{claim: c, options: o, beyond: beyond}
	plans, rates := automata.Plans(c), automata.Rates(c)
	if beyond != nil {
		plans, rates = []automata.Plan{beyond.Plan}, append(rates, beyond.Rates...)
	}
	first, err := s.read(plans[0], math.MaxInt)
	if err != nil {
		return nil, err
	}
	if s.readings = []*reading{first}; beyond != nil && beyond.Fixed {
		return s, nil
	}
	slopes := []ring.Number{plans[0].Slope}
	slopes = append(slopes, remainderSlopes(c, rates)...)
	for _, system := range systems {
		slopes = append(slopes, automata.NamedBase(system.name))
	}
	for _, rate := range rates {
		slopes = append(slopes, rate.Inv()) // whether n is some floor(k·rate) depends on the phase of n/rate
	}
	for _, plan := range plans {
		slopes = append(slopes, plan.Slope)
	}
	for i, slope := range slopes {
		repeats := slices.ContainsFunc(slopes[:i], func(x ring.Number) bool { return automata.HasDigitsOf(x, slope) })
		if i > 0 && !repeats && len(s.untried) < otherSlopes && ring.SameField(slope, slopes[0]) {
			s.untried = append(s.untried, automata.Plan{Slope: slope.Frac(), Shared: plans[0].Shared})
		}
	}
	return s, nil
}

func (s *Set) read(plan automata.Plan, maxWork int) (*reading, error) {
	g := &reading{claim: s.claim, name: s.claim.Formula.Bound().Name}
	err := automata.WithPlan(plan, s.options, func(r *automata.Reader, plan automata.Plan) {
		allowed := r.MaxWork
		r.MaxWork = min(allowed, maxWork)
		rel, from := s.claim.Formula.Limit()
		if s.beyond != nil {
			s.beyond.Prepare(r)
		}
		g.Reader, g.plan, g.n = r, plan, r.NewVar()
		n := r.Variable(g.n)
		g.inRange = r.Closed(func() *machine.Machine { return r.Compare(n, rel, r.Read(from, nil)) })
		g.meets = r.Where(g.inRange, func() *machine.Machine {
			return r.Read(s.claim.Formula.Body(), []*machine.Machine{n})
		})
		g.members = r.And(g.meets, g.inRange)
		g.work, r.MaxWork = r.Work, allowed
	})
	return g, err
}

// A few other numerations are tried, each with about half a second more work than eight times what the first took.
const (
	otherSlopes = 4
	otherWork   = 50_000_000
)

// has reports whether there is a reading with this number, and builds it if need be.
func (s *Set) has(i int) bool {
	for ; len(s.readings) <= i && len(s.untried) > 0; s.untried = s.untried[1:] {
		if g, err := s.read(s.untried[0], otherWork+8*s.readings[0].work); err == nil {
			s.readings = append(s.readings, g)
		}
	}
	return i < len(s.readings)
}

// Members returns the least members, as many as there are up to count.
func (s *Set) Members(count int) (members []ring.Number, err error) {
	g := s.readings[0]
	err = g.Try(func() { members = g.first(g.members, count) })
	return members, err
}

// first lists the least integers that meet a condition, which is bounded below.
func (g *reading) first(m *machine.Machine, count int) (members []ring.Number) {
	for rest := m; len(members) < count; {
		x, found := g.Least(rest, g.n)
		if !found {
			break
		}
		members, rest = append(members, x), g.And(m, g.Bound(g.n, lang.Gt, x))
	}
	return members
}

// few lists the integers that meet such a condition, if there are at most count.
func (g *reading) few(m *machine.Machine, count int) ([]ring.Number, bool) {
	if _, ends := g.Greatest(m, g.n); !ends {
		return nil, m.Is(machine.False)
	}
	members := g.first(m, count+1)
	return members, len(members) <= count
}

// guess is a description that has not been proved.
type guess struct {
	formula, words string
	reading        *reading
}

// ErrNoDescription says that every sort of description was too long.
var ErrNoDescription = errors.New("no short description was found")

// Describe returns the simplest description that it finds.
func (s *Set) Describe() (*Description, error) {
	best := attempt(s.readings[:1], (*reading).list, (*reading).residues)
	for i := 0; best == nil && s.has(i); i++ {
		best = attempt(s.readings[i:i+1], (*reading).phases, (*reading).weights)
	}
	if best == nil {
		best = attempt(s.readings, (*reading).digits)
	}
	if best == nil {
		return nil, ErrNoDescription
	}
	certificate, holds, err := s.prove(best.reading.plan, best.reading.equivalence(best.formula))
	if err != nil {
		return nil, err
	} else if !holds {
		return nil, fmt.Errorf("%w: the guess %s is wrong", ErrNoDescription, best.formula)
	}
	return &Description{best.formula, best.words, certificate}, nil
}

func (s *Set) prove(plan automata.Plan, c *lang.Claim) (_ cert.Certificate, holds bool, err error) {
	if s.beyond != nil {
		return s.beyond.Prove(c)
	}
	v, err := automata.DecideBy(plan, c, s.options)
	if err != nil {
		return cert.Certificate{}, false, err
	}
	return v.Certificate(), v.Holds, nil
}

// attempt returns the shortest guess of the first sort that has one. A guess that passes a limit is given up.
func attempt(readings []*reading, sorts ...func(*reading) *guess) (best *guess) {
	for i := 0; i < len(sorts) && best == nil; i++ {
		for _, g := range readings {
			_ = g.Try(func() { best = shorter(best, sorts[i](g)) })
		}
	}
	return best
}

func shorter(a, b *guess) *guess {
	if a == nil || b != nil && len(b.formula) < len(a.formula) {
		return b
	}
	return a
}

// equivalence returns the sentence that the condition holds just where a formula does.
func (g *reading) equivalence(formula string) *lang.Claim {
	e, err := lang.ParseExpr(formula)
	if err != nil {
		panic(err)
	}
	rel, from := g.claim.Formula.Limit()
	e = lang.Apply(lang.Iff, g.claim.Formula.Body(), e)
	c, err := g.claim.With(lang.Quantify(lang.Forall, g.name, rel, from, e))
	if err != nil {
		panic(err)
	}
	return c
}

const maxExceptions = 12

// fit returns a guess with the exceptions that make it right, or nil if it needs many.
func (g *reading) fit(formula, words string) *guess {
	guessed := g.Read(g.equivalence(formula).Formula.Body().Args[1], []*machine.Machine{g.Variable(g.n)})
	wrong := g.And(machine.Not(g.Iff(guessed, g.meets)), g.inRange)
	if wrong.Is(machine.False) {
		return &guess{formula, words, g}
	}
	last, ends := g.Greatest(wrong, g.n)
	if !ends {
		return nil
	}
	extra, fewExtra := g.few(g.And(wrong, g.meets), maxExceptions)
	missing, fewMissing := g.few(g.And(wrong, guessed), maxExceptions)
	formula = "(" + formula + ")"
	if fewExtra && fewMissing {
		for _, x := range missing {
			formula += fmt.Sprintf(" and %s != %v", g.name, x)
		}
		if len(missing) > 0 {
			words += ", except " + listed(missing)
		}
	} else if extra, fewExtra = g.few(g.And(g.members, g.Bound(g.n, lang.Le, last)), maxExceptions); fewExtra {
		formula += fmt.Sprintf(" and %s > %v", g.name, last)
		words += fmt.Sprintf(", if %s > %v", g.name, last)
	} else {
		return nil
	}
	for _, x := range extra {
		formula += fmt.Sprintf(" or %s = %v", g.name, x)
	}
	if len(extra) > 0 {
		words += "; and also " + listed(extra)
	}
	return &guess{formula, words, g}
}
