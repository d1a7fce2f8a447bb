package machine

import "slices"

// refinement is the memory that minimising uses.
type refinement struct {
	mixed  []bool  // whether more than one output can follow a state
	leader []State // the first state of each state's class, or its sink
	order  []State // the mixed states by place
	ends   []int32 // of each place's part of order
	slots  []State
	number []State
}

// finish returns the minimal machine of the draft.
func (e *Engine) finish() *Machine {
	d, r := &e.draft, &e.refining
	e.Largest = max(e.Largest, len(d.nodes))
	e.findMixed()
	if d.start < 0 || !r.mixed[d.start] {
		return Constant(d.outputs[d.class(d.start)])
	}
	e.sortByPlace()
	// The edges of a place lead to the next one only, so a sweep from the last place down
	// refines through a whole period, and the classes at the loop's start decide the rest.
	for classes, before := 1, 0; classes > before; {
		before = classes
		for place := len(e.Places) - 1; place >= e.Loop; place-- {
			classes = e.refine(place)
		}
	}
	for place := e.Loop - 1; place >= 0; place-- {
		e.refine(place)
	}
	return e.quotient()
}

func (e *Engine) findMixed() {
	d, r := &e.draft, &e.refining
	r.mixed, r.order = zeroed(r.mixed, len(d.nodes)), r.order[:0]
	for s := len(d.nodes) - 1; s >= 0; s-- {
		r.order = append(r.order, State(s))
	}
	for before := len(r.order) + 1; len(r.order) < before; {
		before = len(r.order)
		pure := r.order[:0]
		for _, s := range r.order {
			class := d.nodes[s].class
			for _, t := range d.row(s) {
				if t >= 0 && r.mixed[t] || d.class(t) != class {
					r.mixed[s] = true
					break
				}
			}
			if !r.mixed[s] {
				pure = append(pure, s)
			}
		}
		r.order = pure
		e.Spend(before)
	}
}

// sortByPlace also puts the mixed states of each place in one class, and leads the others to their sinks.
func (e *Engine) sortByPlace() {
	d, r := &e.draft, &e.refining
	r.ends, r.leader = zeroed(r.ends, len(e.Places)+1), zeroed(r.leader, len(d.nodes))
	for s, n := range d.nodes {
		if r.mixed[s] {
			r.ends[n.place+1]++
		} else {
			r.leader[s] = ^State(n.class)
		}
	}
	for place := range e.Places {
		r.ends[place+1] += r.ends[place]
	}
	r.order = zeroed(r.order, int(r.ends[len(e.Places)]))
	for s, n := range d.nodes {
		if r.mixed[s] {
			r.order[r.ends[n.place]] = State(s)
			r.ends[n.place]++
		}
	}
}

func (r *refinement) lead(s State) State {
	if s < 0 {
		return s
	}
	return r.leader[s]
}

// refine classes the states of a place by their output, types and successors, and returns how many classes there are.
func (e *Engine) refine(place int) (classes int) {
	d, r := &e.draft, &e.refining
	states := r.order[:r.ends[place]]
	if place > 0 {
		states = states[r.ends[place-1]:]
	}
	size := 4
	for size < 2*len(states) {
		size *= 2
	}
	r.slots = zeroed(r.slots, size)
	mask, work := uint64(size-1), 1
	for _, s := range states {
		n, row := &d.nodes[s], d.row(s)
		hash := uint64(n.class)<<16 | uint64(n.free)
		for _, t := range row {
			hash = (hash*0x100000001b3 ^ uint64(uint32(r.lead(t)))) + hash>>29
		}
		work += len(row)
		slot := scatter(hash) & mask
		for r.slots[slot] != 0 && !e.alike(r.slots[slot]-1, n, row) {
			slot = (slot + 1) & mask
		}
		if r.slots[slot] == 0 {
			r.slots[slot] = s + 1
			classes++
		}
		r.leader[s] = r.slots[slot] - 1
	}
	e.Spend(work / 4)
	return classes
}

func (e *Engine) alike(s State, n *node, row []State) bool {
	d, r := &e.draft, &e.refining
	other := &d.nodes[s]
	if other.class != n.class || other.free != n.free {
		return false
	}
	for i, t := range d.edges[other.first:][:len(row)] {
		if t != row[i] && r.lead(t) != r.lead(row[i]) {
			return false
		}
	}
	return true
}

// quotient keeps the leaders, and the outputs that they reach.
func (e *Engine) quotient() *Machine {
	d, r := &e.draft, &e.refining
	r.number = zeroed(r.number, len(d.nodes))
	states, edges := 0, 0
	for s, leader := range r.leader {
		if leader == State(s) {
			r.number[s] = State(states)
			states, edges = states+1, edges+len(d.row(leader))
		}
	}
	g := &graph{start: r.number[r.leader[d.start]], nodes: make([]node, 0, states), edges: make([]State, 0, edges)}
	m := &Machine{Vars: d.vars, graph: g}
	position := slices.Repeat([]int32{-1}, len(d.outputs))
	keep := func(class int32) int32 {
		if position[class] < 0 {
			position[class], m.Outputs = int32(len(m.Outputs)), append(m.Outputs, d.outputs[class])
		}
		return position[class]
	}
	for s, n := range d.nodes {
		if r.leader[s] != State(s) {
			continue
		}
		g.nodes = append(g.nodes, node{n.place, n.free, keep(n.class), int32(len(g.edges))})
		for _, t := range d.row(State(s)) {
			if t = r.lead(t); t < 0 {
				g.edges = append(g.edges, ^State(keep(int32(^t))))
			} else {
				g.edges = append(g.edges, r.number[t])
			}
		}
	}
	e.kept += 3*states + edges
	return m
}

// load makes a copy of m the draft, without its outputs.
func (e *Engine) load(m *Machine) *draft {
	d := e.begin(m.Vars)
	d.start, d.nodes, d.edges = m.start, append(d.nodes, m.nodes...), append(d.edges, m.edges...)
	e.Spend(len(d.edges))
	return d
}

// Map returns the machine that outputs f of what m does.
func (e *Engine) Map(m *Machine, f func(output int) int) *Machine {
	outputs := make([]int, len(m.Outputs))
	for i, output := range m.Outputs {
		outputs[i] = f(output)
	}
	if m.IsConstant() {
		return &Machine{Outputs: outputs, graph: onlySink}
	}
	switch len(slices.Compact(slices.Sorted(slices.Values(outputs)))) {
	case 1:
		return Constant(outputs[0])
	case len(outputs):
		return &Machine{m.Vars, outputs, m.graph}
	}
	d := e.load(m)
	for s := range d.nodes {
		d.nodes[s].class = d.classOf(outputs[d.nodes[s].class])
	}
	for i, t := range d.edges {
		if t < 0 {
			d.edges[i] = d.sink(outputs[^t])
		}
	}
	return e.finish()
}
