package machine

import "slices"

// Exists returns the condition that m holds for some values of these variables.
func (e *Engine) Exists(m *Machine, vars ...Var) *Machine {
	var hidden Letter
	var visible []Var
	for i, v := range m.Vars {
		if slices.Contains(vars, v) {
			hidden |= 1 << i
		} else {
			visible = append(visible, v)
		}
	}
	switch {
	case hidden == 0:
		return m
	case visible == nil:
		return Constant(True)
	}
	g := e.hide(m, hidden)
	if hidden&(hidden-1) != 0 {
		return e.project(g, visible, nil)
	}
	return e.project(g, visible, e.newCovering(m, hidden, g))
}

// Padded returns the condition that holds where zeros lead m to true.
func (e *Engine) Padded(m *Machine) *Machine {
	if m.IsConstant() {
		return m
	}
	return e.project(e.hide(m, 0), m.Vars, nil)
}

// guesser is a condition with some variables hidden, so that a letter may lead to several states.
// The sink false is left out, and where the sink true is among the successors it stands alone.
type guesser struct {
	start   State
	rows    []int32 // the edges of state s are numbered from rows[s] up to rows[s+1]
	ends    []int32 // the successors along edge i are targets[ends[i]:ends[i+1]]
	targets []State
	hopeful []bool // whether the visible zeros can lead a state to true
}

const sure = ^State(True)

func (g *guesser) successors(s State, edge int) []State {
	i := int(g.rows[s]) + edge
	return g.targets[g.ends[i]:g.ends[i+1]]
}

func (e *Engine) hide(m *Machine, hidden Letter) *guesser {
	g := &e.guessing
	g.start, g.hopeful, g.targets = m.start, zeroed(g.hopeful, len(m.nodes)), slices.Grow(g.targets[:0], len(m.edges))
	g.rows, g.ends = slices.Grow(zeroed(g.rows, 1), len(m.nodes)), slices.Grow(zeroed(g.ends, 1), len(m.edges))
	for s, n := range m.nodes {
		row := m.row(State(s))
		guessed := Letter(edgeOf(hidden&n.free, n.free))
		seen := Letter(len(row)-1) &^ guessed
		for edge, more := Letter(0), true; more; edge, more = following(edge, seen), edge != seen {
			from := len(g.targets)
			for guess, more := Letter(0), true; more; guess, more = following(guess, guessed), guess != guessed {
				if t := row[edge|guess]; t >= 0 {
					g.targets = append(g.targets, t)
				} else if m.Output(t) == True {
					g.targets = append(g.targets[:from], sure)
					break
				}
			}
			g.ends = append(g.ends, int32(len(g.targets)))
		}
		g.rows, g.hopeful[s] = append(g.rows, int32(len(g.ends)-1)), m.Output(State(s)) == True
	}
	isHopeful := func(t State) bool { return t == sure || g.hopeful[t] }
	for changed := true; changed; {
		changed = false
		for s := State(len(m.nodes) - 1); s >= 0; s-- {
			if !g.hopeful[s] && slices.ContainsFunc(g.successors(s, 0), isHopeful) {
				g.hopeful[s], changed = true, true
			}
		}
		e.Spend(len(m.nodes))
	}
	return g
}

// subsets is a projection under construction. The members of state s are draft.members[ends[s]:ends[s+1]].
type subsets struct {
	*Engine
	*guesser
	order *covering // nil if sets are not thinned
	ends  []int32
	marks []uint32 // equal to mark for the members of the set being gathered
	mark  uint32
}

func (e *Engine) project(g *guesser, visible []Var, order *covering) *Machine {
	p := subsets{Engine: e, guesser: g, order: order, ends: []int32{0}, marks: make([]uint32, len(g.hopeful)), mark: 1}
	d := e.begin(visible)
	d.classOf(False)
	d.classOf(True)
	d.members, p.marks[g.start] = append(d.members, g.start), p.mark
	d.start = p.state(0, d.all)
	for s := 0; s < len(d.nodes); s++ {
		place, free := e.open(s)
		at := &e.Places[place]
		for edge, letter := 0, Letter(0); edge == 0 || letter != 0; edge, letter = edge+1, following(letter, free) {
			if p.gather(d.members[p.ends[s]:p.ends[s+1]], edge) {
				d.edges = append(d.edges, p.state(at.Next, at.freeAfter(letter, d.all)))
			} else {
				d.members, d.edges = d.members[:p.ends[len(d.nodes)]], append(d.edges, sure)
			}
			e.Spend(int(p.ends[s+1] - p.ends[s]))
		}
	}
	return e.finish()
}

// gather adds the successors of a set to the draft's members. It reports false if it meets the sink true.
func (p *subsets) gather(set []State, edge int) bool {
	p.mark++
	for _, member := range set {
		for _, t := range p.successors(member, edge) {
			if t == sure {
				return false
			}
			if p.marks[t] != p.mark {
				p.marks[t], p.draft.members = p.mark, append(p.draft.members, t)
			}
		}
	}
	return true
}

// state returns the state of the set that has been gathered. Sets are not sorted: their key is a sum.
func (p *subsets) state(place int, free Letter) State {
	d := &p.draft
	from := p.ends[len(d.nodes)]
	set := d.members[from:]
	if len(set) == 0 {
		return ^State(False)
	}
	if p.order != nil && len(set) <= maxThinned {
		set = p.thin(set)
		d.members = d.members[:int(from)+len(set)]
	}
	var key uint64
	for _, member := range set {
		x := (uint64(member) + 1) * 0x9e3779b97f4a7c15
		key += (x ^ x>>31) * 0xbf58476d1ce4e5b9
	}
	for ; ; key++ {
		s, slot := d.find(key)
		if s < 0 {
			p.ends = append(p.ends, int32(len(d.members)))
			holds := slices.ContainsFunc(set, func(member State) bool { return p.hopeful[member] })
			return p.add(key, slot, place, free, int32(Truth(holds)))
		}
		known := d.members[p.ends[s]:p.ends[s+1]]
		if len(known) == len(set) && !slices.ContainsFunc(known, func(t State) bool { return p.marks[t] != p.mark }) {
			d.members = d.members[:from]
			return s
		}
	}
}

// maxThinned is the size of the largest set that is thinned, which takes time as its square.
const maxThinned = 64

// thin drops each member that another covers.
func (p *subsets) thin(set []State) []State {
	slices.Sort(set)
	p.Spend(len(set) * len(set) / 4)
	kept := set[:0]
	for _, s := range set {
		if slices.ContainsFunc(kept, func(t State) bool { return p.order.covers(t, s) }) {
			p.marks[s] = 0
			continue
		}
		kept = append(slices.DeleteFunc(kept, func(t State) bool {
			if p.order.covers(s, t) {
				p.marks[t] = 0
			}
			return p.marks[t] == 0
		}), s)
	}
	return kept
}
