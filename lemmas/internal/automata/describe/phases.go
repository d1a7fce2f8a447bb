package describe

import (
	"fmt"
	"slices"
	"strings"

	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// The strings that start alike have the phases of one interval. So a set is a union of intervals if all but a few
// infinite strings lead to a state past which members and others no longer mix. Those few end in cycles, whose
// sums are the ends of the intervals.

// arc is the phases from its start to that of the next.
type arc struct {
	start  ring.Number
	member bool
}

// cylinder is the strings that lead to a state. Its lengths are those of the place times scale.
type cylinder struct {
	state       machine.State
	place       int
	left, scale ring.Number
}

// circle walks through the cylinders in the order of their phases.
type circle struct {
	*reading
	labels  *machine.Machine // outputs 1 for a member, 2 for another integer of the range, and else 0
	reached []int            // for each state, the "or" of the outputs that can follow
	path    []cylinder
	arcs    []arc
	limit   *ring.Number // where the next arc starts, if a cycle came last
	visits  int
}

const (
	maxVisits = 4000
	maxArcs   = 24
)

func (c *circle) follows(s machine.State) int {
	if s.IsSink() {
		return c.labels.Output(s)
	}
	return c.reached[s]
}

func (c *circle) spread() {
	c.reached = make([]int, c.labels.Size())
	for changed := true; changed; {
		changed = false
		for s := machine.State(len(c.reached) - 1); s >= 0; s-- {
			all := c.labels.Output(s)
			for digit := range machine.Letter(2) {
				if t, allowed := c.labels.Next(s, digit); allowed {
					all |= c.follows(t)
				}
			}
			changed, c.reached[s] = changed || all != c.reached[s], all
		}
		c.Spend(len(c.reached))
	}
}

func (c *circle) visit(y cylinder) {
	if c.visits++; c.visits > maxVisits {
		return
	}
	if labels := c.follows(y.state); labels != 3 {
		next := arc{y.left, labels == 1}
		if c.limit != nil {
			next.start, c.limit = *c.limit, nil
		}
		if len(c.arcs) == 0 || c.arcs[len(c.arcs)-1].member != next.member {
			c.arcs = append(c.arcs, next)
		}
		return
	}
	if i := slices.IndexFunc(c.path, func(x cylinder) bool { return x.state == y.state }); i >= 0 {
		x := c.path[i]
		c.limit = new(x.left.Add(y.left.Sub(x.left).Div(ring.Int(1).Sub(y.scale.Div(x.scale)))))
		return
	}
	c.path = append(c.path, y)
	at := c.Places[y.place]
	next := cylinder{place: at.Next, left: y.left, scale: y.scale}
	if y.place == len(c.Places)-1 {
		next.scale = y.scale.Div(c.Unit)
	}
	for digit := range machine.Letter(2) {
		if state, allowed := c.labels.Next(y.state, digit); allowed {
			next.state = state
			c.visit(next)
		}
		next.left = next.left.Add(at.Short.Mul(y.scale))
	}
	c.path = c.path[:len(c.path)-1]
}

// phases describes a set by the intervals in which frac(n·slope) lies.
func (g *reading) phases() (best *guess) {
	c := circle{reading: g}
	c.labels = g.Product(g.inRange, g.meets, func(inRange, meets int) int { return inRange * (2 - meets) })
	c.spread()
	c.visit(cylinder{state: c.labels.Start(), scale: ring.Int(1)})
	if c.visits > maxVisits || len(c.arcs) < 2 || len(c.arcs) > maxArcs {
		return nil
	}
	phase := fmt.Sprintf("frac(%s*%s)", g.name, g.slopeText())
	for _, signs := range [][2]string{{"<", "<"}, {"<=", "<"}, {"<", "<="}, {"<=", "<="}} {
		var parts []string
		for i, a := range c.arcs {
			part := phase
			if i > 0 {
				part = fmt.Sprintf("%v %s %s", a.start, signs[0], part)
			}
			if i+1 < len(c.arcs) {
				part = fmt.Sprintf("%s %s %v", part, signs[1], c.arcs[i+1].start)
			}
			if a.member {
				parts = append(parts, part)
			}
		}
		formula := strings.Join(parts, " or ")
		best = shorter(best, g.fit(formula, fmt.Sprintf("the %s with %s", g.name, formula)))
	}
	return best
}

// slopeText writes a factor that differs from the slope by an integer: a constant of the claim, if one does.
func (g *reading) slopeText() string {
	for _, d := range g.claim.Defs {
		if d.Arity() > 0 || d.IsCondition() {
			continue
		}
		x, err := lang.NewEvaluator(g.claim).Value(d.Body)
		if err == nil && x.Frac().Equal(g.Slope) {
			return d.Name
		}
	}
	rational, _ := g.Slope.Parts()
	text := g.Slope.Sub(rational.Floor()).String()
	if text[0] != '(' && (text[0] == '-' || strings.Contains(text, " ")) {
		return "(" + text + ")"
	}
	return text
}

// remainderSlopes guesses the slopes whose phases decide the remainders in a claim. If x grows as n·rate, then
// mod(x, m) depends on the phase of n·rate/m. That rate is taken to be one of those given, plus an integer.
func remainderSlopes(c *lang.Claim, rates []ring.Number) (slopes []ring.Number) {
	far, index := ring.Int(1<<40), []string{c.Formula.Bound().Name}
	c.Formula.Walk(func(e *lang.Expr) {
		if e.Name != "mod" || e.Args[1].Op != lang.Int || e.Args[1].Int.Sign() <= 0 ||
			!slices.Equal(e.Args[0].Free(), index) {
			return
		}
		x, err := lang.NewEvaluator(c).Value(e.Args[0], far)
		if err != nil || !x.IsRational() {
			return
		}
		for _, rate := range rates {
			excess := x.Div(far).Sub(rate).Add(ring.Rat(1, 2000))
			if excess.Frac().Less(ring.Rat(1, 1000)) {
				slopes = append(slopes, rate.Add(excess.Floor()).Div(ring.BigInt(e.Args[1].Int)))
			}
		}
	})
	return slopes
}
