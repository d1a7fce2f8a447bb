package automata

import (
	"beattycert/lemmas/internal/automata/machine"
	"beattycert/lemmas/internal/automata/pattern"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// NamedBase returns the irrational whose convergents give the digits of zeckendorf or of pell.
func NamedBase(system string) ring.Number {
	if system == "pell" {
		return ring.SqrtInt(2)
	}
	return ring.SqrtInt(5).Add(ring.Int(1)).Div(ring.Int(2))
}

// HasDigitsOf reports whether the greedy digits of an irrational can be read with this slope.
func HasDigitsOf(slope, base ring.Number) bool {
	return ring.SameField(slope, base) && (base.Sub(slope).IsInt() || base.Add(slope).IsInt())
}

func (r *Reader) matches(e *lang.Expr, s scope) *machine.Machine {
	words, err := pattern.Parse(e.Pattern)
	if err != nil {
		r.fail(lang.Malformed, "%v", err)
	}
	base, constant := NamedBase(e.System), true
	if len(e.Args) > 1 {
		base, constant = r.ConstantOf(r.read(e.Args[1], s))
	}
	switch {
	case !constant:
		r.fail(lang.Outside, "the second argument of ostrowski must be a constant")
	case base.IsRational():
		r.fail(lang.Undefined, "the second argument of ostrowski must be irrational, and this is %v", base)
	case !HasDigitsOf(r.Slope, base):
		r.fail(lang.Outside, "one claim can read the digits of only one numeration")
	}
	return r.TakenAt(r.Matching(words), r.read(e.Args[0], s))
}

// Matching returns the condition that the greedy digits of an integer match a pattern.
func (r *Reader) Matching(words *pattern.Reversed) Relation {
	x, u, v := r.NewVar(), r.NewVar(), r.NewVar()
	difference := r.compare(variable(u).minus(variable(v)).minus(variable(x)), lang.Eq)
	return Relation{[]machine.Var{x}, r.Exists(r.And(r.Greedy(u, v, words), difference), u, v)}
}

// Greedy returns the condition that u − v has greedy digits that match, where u holds
// those of the rising runs and v those of the falling ones, each as so many ones.
func (r *Reader) Greedy(u, v machine.Var, words *pattern.Reversed) *machine.Machine {
	type state struct {
		matched      int  // the state of words after the runs that have ended
		ones, places int  // in this run
		first        bool // whether it is run 0
		capped       bool // whether it may not be all ones
		broken       bool
	}
	return r.Padded(machine.Explore(r.Engine, []machine.Var{u, v}, machine.Rule[state]{
		Start:  state{first: true, capped: true},
		Output: func(s state) int { return machine.Truth(!s.broken && s.places == 0 && words.Accepts(s.matched)) },
		Step: func(s state, at *machine.Place, letter machine.Letter) (state, bool) {
			if at.Rising && letter&2 != 0 || !at.Rising && letter&1 != 0 {
				return state{broken: true}, true
			}
			if s.places++; letter != 0 {
				s.ones++
			}
			if !at.EndsRun {
				return s, false
			}
			if !s.first || s.places > 1 {
				r.Spend(8 * words.Nodes())
				s.matched = words.Next(s.matched, s.ones)
			}
			broken := s.capped && s.ones == s.places || words.IsDead(s.matched)
			return state{matched: s.matched, capped: s.ones > 0, broken: broken}, broken
		},
	}))
}

// Digits returns an automaton for the greedy digits, lowest first, of those x ≥ 0 that meet a condition on x.
func (r *Reader) Digits(m *machine.Machine, x machine.Var) *pattern.Automaton {
	u, v := r.NewVar(), r.NewVar()
	all, _ := pattern.Parse(".*")
	difference := r.compare(variable(u).minus(variable(v)).minus(variable(x)), lang.Eq)
	m = r.Over(r.Exists(r.And(r.And(r.Greedy(u, v, all), difference), m), x), []machine.Var{u, v})

	type position struct {
		state machine.State
		place int // where a run starts
	}
	// run reads a run that starts with so many ones. It reports false if they do not fit or are refused.
	run := func(p position, ones int) (position, bool) {
		for ended := false; !ended; ones-- {
			at, letter := r.Places[p.place], machine.Letter(0)
			if ones > 0 && at.Rising {
				letter = 1
			} else if ones > 0 {
				letter = 2
			}
			p.state, _ = m.Next(p.state, letter)
			p.place, ended = at.Next, at.EndsRun
			r.Spend(1)
		}
		return p, ones <= 0 && !p.state.IsSink()
	}
	start := position{state: m.Start()}
	if r.Places[0].EndsRun {
		start, _ = run(start, 0)
	}
	lowestFirst := new(pattern.Automaton)
	positions, number := []position{start}, map[position]int{start: 0}
	for i := 0; i < len(positions); i++ {
		var row []int
		for digit, length := 0, r.runLength(positions[i].place); digit <= length; digit++ {
			next, alive := run(positions[i], digit)
			if _, known := number[next]; alive && !known {
				number[next], positions = len(positions), append(positions, next)
			}
			if row = append(row, pattern.Reject); alive {
				row[digit] = number[next]
			}
		}
		lowestFirst.Add(m.Output(positions[i].state) == machine.True, row)
	}
	return lowestFirst
}

func (r *Reader) runLength(place int) int {
	length := 1
	for ; !r.Places[place].EndsRun; place = r.Places[place].Next {
		length++
	}
	return length
}
