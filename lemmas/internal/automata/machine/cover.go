package machine

// covering finds out whether one state of a guesser covers another of its block, which is the states with one place
// and the same visible types. It does if it is hopeful when the other is, and along each edge has a successor that
// covers each successor of the other. It then accepts all that the other does, so a set needs only the one.
//
// Only pairs that are asked about, or that an answer rests on, are looked at, depth first. A pair is assumed to hold
// meanwhile. If one fails that was relied on, those still assumed are looked at again, until none fails.
type covering struct {
	*Engine
	*guesser
	cells   []cell
	table   []standing
	assumed []pair
	depth   int
	doubt   bool // whether a pair has failed that was relied on
}

// cell places a state in the table: the pair (upper, lower) is at cells[lower].row + cells[upper].column.
type cell struct{ row, column int32 }

type pair struct{ upper, lower State }

type standing uint8

const (
	unasked standing = iota
	fails
	assumed
	relied // assumed and used, or known to hold
)

const (
	maxCovers = 1 << 26 // bytes in the table
	maxDepth  = 1 << 17 // of a search; a pair that lies deeper fails, which is always safe
)

// newCovering returns nil if the table would be too large.
func (e *Engine) newCovering(m *Machine, hidden Letter, g *guesser) *covering {
	c := &covering{Engine: e, guesser: g, cells: make([]cell, len(m.nodes))}
	block := func(n node) uint32 { return uint32(n.place)<<16 | uint32(n.free&^hidden) }
	sizes := map[uint32]int32{}
	for s, n := range m.nodes {
		c.cells[s].column = sizes[block(n)]
		sizes[block(n)]++
	}
	size := 0
	for s, n := range m.nodes {
		c.cells[s].row = int32(size)
		if size += int(sizes[block(n)]); size > maxCovers {
			return nil
		}
	}
	e.standings = zeroed(e.standings, size)
	c.table = e.standings
	return c
}

func (c *covering) standing(upper, lower State) *standing {
	return &c.table[c.cells[lower].row+c.cells[upper].column]
}

func (c *covering) covers(upper, lower State) bool {
	known := c.standing(upper, lower)
	if *known != unasked {
		return *known != fails
	}
	c.examine(upper, lower, known)
	for c.doubt {
		c.doubt = false
		for i := 0; i < len(c.assumed); i++ {
			p := c.assumed[i]
			if s := c.standing(p.upper, p.lower); *s != fails && !c.stands(p.upper, p.lower) {
				*s, c.doubt = fails, true
			}
		}
	}
	c.assumed = c.assumed[:0]
	return *known != fails
}

func (c *covering) examine(upper, lower State, s *standing) {
	*s = assumed
	c.depth++
	holds := c.depth < maxDepth && (c.hopeful[upper] || !c.hopeful[lower]) && c.stands(upper, lower)
	if c.depth--; holds {
		c.assumed = append(c.assumed, pair{upper, lower})
	} else {
		*s, c.doubt = fails, c.doubt || *s == relied
	}
}

// stands reports whether the successors of a pair are covered, as far as is known.
func (c *covering) stands(upper, lower State) bool {
	above, below := c.ends[c.rows[upper]:c.rows[upper+1]+1], c.ends[c.rows[lower]:c.rows[lower+1]+1]
	c.Spend(2 * len(below))
	for edge := range len(below) - 1 {
		for _, s := range c.targets[below[edge]:below[edge+1]] {
			if !c.isCovered(s, c.targets[above[edge]:above[edge+1]]) {
				return false
			}
		}
	}
	return true
}

func (c *covering) isCovered(lower State, above []State) bool {
	for _, upper := range above {
		if upper == lower || upper == sure {
			return true
		}
	}
	for _, upper := range above {
		if lower == sure {
			break
		}
		s := c.standing(upper, lower)
		if *s == unasked {
			c.examine(upper, lower, s)
		}
		if *s != fails {
			*s = relied
			return true
		}
	}
	return false
}
