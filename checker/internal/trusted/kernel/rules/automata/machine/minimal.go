package machine

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/rules/automata/intern"
)

// A refinement is the memory that minimising needs.
type refinement struct {
	class     []State   // of each node: a sink, or a number among the classes at its place
	byPlace   [][]State // the nodes that do not become sinks
	classes   []int     // how many there are at each place
	numbers   [][]State // the new state of each class, by place
	signature []int32
}

func (b *builder) classOf(s State) State {
	if s.IsSink() {
		return s
	}
	return b.class[s]
}

// minimal merges the states that have the same position and future.
func (b *builder) minimal() *graph {
	b.findSinks()
	b.byPlace = emptied(b.byPlace, len(b.Places))
	for s, n := range b.nodes {
		if !b.class[s].IsSink() {
			b.byPlace[n.at.Place] = append(b.byPlace[n.at.Place], State(s))
		}
	}

	// The classes at a place are found from those at the next, and only ever split. So once a place
	// of the period is refined again in vain, every place of the period agrees with the next.
	b.classes = slices.Repeat([]int{-1}, len(b.Places))
	last := int32(len(b.Places) - 1)
	for place := last; b.refine(place); {
		if place--; place < b.Loop {
			place = last
		}
	}
	for place := b.Loop - 1; place >= 0; place-- {
		b.refine(place)
	}
	return b.quotient()
}

// findSinks puts each node from which only one output occurs in the class of that sink, and the rest in class 0.
func (b *builder) findSinks() {
	b.class = slices.Grow(b.class[:0], len(b.nodes))[:len(b.nodes)]
	for s, n := range b.nodes {
		b.class[s] = ^State(n.output)
	}
	for changed := true; changed; {
		changed = false
		b.Spend(int64(len(b.nodes)/8 + len(b.edges)/32))
		for s := State(len(b.nodes) - 1); s >= 0; s-- {
			sink := b.class[s]
			if sink.IsSink() && slices.ContainsFunc(b.edgesOf(s), func(t State) bool { return b.classOf(t) != sink }) {
				b.class[s], changed = 0, true
			}
		}
	}
}

// refine sorts the nodes at a place by types, output and the classes that their edges lead to.
// It reports whether the number of classes has changed.
func (b *builder) refine(place int32) bool {
	b.names.Reset(len(b.byPlace[place]))
	words := 0
	for _, s := range b.byPlace[place] {
		signature := append(b.signature[:0], int32(b.nodes[s].at.Long), b.nodes[s].output)
		for _, t := range b.edgesOf(s) {
			signature = append(signature, int32(b.classOf(t)))
		}
		class, _ := b.names.Number(signature)
		b.class[s], b.signature = State(class), signature
		words += 6 + len(signature)
	}
	b.Spend(int64(1 + words/16))
	before := b.classes[place]
	b.classes[place] = b.names.Len()
	return b.classes[place] != before
}

// quotient keeps the first node of each class.
func (b *builder) quotient() *graph {
	nodes, edges := State(0), 0
	b.numbers = emptied(b.numbers, len(b.Places))
	for s, n := range b.nodes {
		class, known := b.class[s], &b.numbers[n.at.Place]
		if class.IsSink() {
			continue
		}
		if int(class) == len(*known) { // refine numbers the classes in this same order
			*known = append(intern.Room(*known, 1), nodes)
			nodes, edges = nodes+1, edges+1<<count(n.at.Long)
		}
		b.class[s] = (*known)[class]
	}
	g := &graph{start: b.classOf(b.start), nodes: make([]node, 0, nodes), edges: make([]State, 0, edges)}
	for s, n := range b.nodes {
		if isFirst := int(b.class[s]) == len(g.nodes); isFirst {
			g.nodes = append(g.nodes, node{at: n.at, output: n.output, first: int32(len(g.edges))})
			for _, t := range b.edgesOf(State(s)) {
				g.edges = append(g.edges, b.classOf(t))
			}
		}
	}
	return g
}

// emptied returns so many empty lists, in the memory of the old ones.
func emptied(lists [][]State, count int) [][]State {
	lists = slices.Grow(lists[:0], count)[:count]
	for k := range lists {
		lists[k] = lists[k][:0]
	}
	return lists
}
