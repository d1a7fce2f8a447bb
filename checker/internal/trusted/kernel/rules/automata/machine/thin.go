package machine

import (
	"slices"

	"beattycert/checker/internal/trusted/kernel/rules/automata/numeration"
)

// This file is the paragraph "Thinning". It bears on the size of a projection, and not on its meaning.

const (
	mostThinned = 64      // states in a set that is thinned
	mostPairs   = 1 << 26 // pairs remembered; a pair that finds no room is taken not to cover
	mostDepth   = 1000    // of the search; a deeper pair waits for the next round
)

// A standing is what is known of whether one state covers another.
type standing uint8

const (
	unknown standing = iota
	fails
	holds
	assumed
	reliedOn // assumed, and some other pair has been checked on that assumption
)

// A simulation finds the relation "t covers s" for the pairs that it is asked about.
// Its peers are the states with one place and the same types of the shown variables.
type simulation struct {
	*projection
	rank      []int32      // of each state among its peers
	peers     []*int32     // how many it has
	standings [][]standing // by s, and the rank of t
	pairs     int

	assumptions [][2]State // of the present question
	isDoubtful  bool       // whether they must be checked again
}

func newSimulation(p *projection) *simulation {
	size := len(p.nodes)
	p.Spend(int64(size))
	m := &simulation{projection: p, rank: make([]int32, size), peers: make([]*int32, size)}
	m.standings = make([][]standing, size)
	counts := map[numeration.Position]*int32{}
	for s, n := range p.nodes {
		n.at.Long &= p.shown
		peers := counts[n.at]
		if peers == nil {
			peers = new(int32)
			counts[n.at] = peers
		}
		m.rank[s], m.peers[s] = *peers, peers
		*peers++
	}
	return m
}

// thin drops from a set each state that a remaining one covers.
func (m *simulation) thin(set []int32) []int32 {
	if len(set) == 1 || len(set) > mostThinned {
		return set
	}
	kept, asked := set[:0], 0
	for _, s := range set {
		asked += len(kept)
		if !slices.ContainsFunc(kept, func(t int32) bool { return m.covers(State(t), State(s)) }) {
			kept = slices.DeleteFunc(kept, func(t int32) bool { return m.covers(State(s), State(t)) })
			kept = append(kept, s)
		}
	}
	m.Spend(int64(asked / 6))
	return kept
}

// covers settles a pair, with all that it rests on. The pairs that hold form a simulation: when they
// were settled, each had passed the test with the help of no pairs but those.
func (m *simulation) covers(t, s State) bool {
	if row := m.standings[s]; row != nil && row[m.rank[t]] != unknown {
		return row[m.rank[t]] == holds
	}
	m.assumptions, m.isDoubtful = m.assumptions[:0], false
	mayHold := m.mayCover(t, s, 0)
	for m.isDoubtful {
		m.isDoubtful = false
		for k := 0; k < len(m.assumptions); k++ {
			m.test(m.assumptions[k][0], m.assumptions[k][1], 0)
		}
	}
	for _, pair := range m.assumptions {
		if known := m.standing(pair[0], pair[1]); *known != fails {
			*known = holds
		}
	}
	return mayHold && *m.standing(t, s) == holds
}

func (m *simulation) standing(t, s State) *standing { return &m.standings[s][m.rank[t]] }

// mayCover reports whether t covers s, if the present assumptions are right. It assumes and tests a new pair.
func (m *simulation) mayCover(t, s State, depth int) bool {
	if m.standings[s] == nil {
		if m.pairs += int(*m.peers[s]); m.pairs > mostPairs {
			return false
		}
		m.Spend(int64(1 + *m.peers[s]/64))
		m.standings[s] = make([]standing, *m.peers[s])
	}
	known := m.standing(t, s)
	if *known == unknown {
		*known, m.assumptions = assumed, append(m.assumptions, [2]State{t, s})
		m.Afford(0, 4*int64(len(m.assumptions)))
		if depth < mostDepth {
			m.test(t, s, depth+1)
		} else {
			m.isDoubtful = true
		}
	}
	if *known == assumed {
		*known = reliedOn
	}
	return *known != fails
}

// test marks an assumed pair as failing unless t is hopeful if s is, and can match every move of s.
func (m *simulation) test(t, s State, depth int) {
	known := m.standing(t, s)
	if *known == fails {
		return
	}
	moves, answers, width := m.edgesOf(s), m.edgesOf(t), m.width(s)
	m.Spend(int64(1 + len(moves)/8))
	passes := m.hopeful[t] || !m.hopeful[s]
	for k := 0; passes && k < len(moves); k++ {
		passes = m.matches(moves[k], answers[k&(width-1):], width, depth)
	}
	if !passes {
		m.isDoubtful = m.isDoubtful || *known == reliedOn
		*known = fails
	}
}

// matches reports whether a move is matched by one of the answers in a column.
func (m *simulation) matches(move State, column []State, width, depth int) bool {
	if move.IsSink() && move != m.sinkTrue {
		return true
	}
	for k := 0; k < len(column); k += width {
		if column[k] == move || column[k] == m.sinkTrue {
			return true
		}
	}
	for k := 0; k < len(column) && !move.IsSink(); k += width {
		if !column[k].IsSink() && m.mayCover(column[k], move, depth) {
			return true
		}
	}
	return false
}
