package machine

import "fmt"

// The limits of an engine. The last three are multiples of its limit on states, or of the default if that is higher.
const (
	DefaultStates = 1_000_000
	MostStates    = 1<<24 - 2 // the highest limit that can be set
	MaxVars       = 12

	wordsPerState = 24  // edges and members of sets in one construction
	keptPerState  = 48  // words in all the machines that were returned
	workPerState  = 600 // edges followed in all
)

// LimitError says what was too large.
type LimitError struct {
	What   string
	Raises bool // whether a higher limit on states would lift it
}

func (e *LimitError) Error() string { return "it needs " + e.What }

// Recover, when deferred, stores in *err the *LimitError of a panic.
func Recover(err *error) {
	switch fault := recover().(type) {
	case nil:
	case *LimitError:
		*err = fault
	default:
		panic(fault)
	}
}

// Engine builds machines in one numeration. It is not for concurrent use.
type Engine struct {
	*Numeration
	Tick func(states int) // if set, is called now and then with the size of the construction under way

	MaxWork int // the limit on Work, which a caller may lower
	Work    int // edges followed so far
	Largest int // the most states in one construction

	maxStates int
	kept      int
	nextCheck int // the Work at which to look at the limits again

	// Memory that serves one construction after another.
	draft     draft
	refining  refinement
	standings []standing
	guessing  guesser
	phasing   phasing
}

// NewEngine returns an engine whose constructions may each have so many states, or DefaultStates if that is 0.
func NewEngine(n *Numeration, maxStates int) *Engine {
	if maxStates == 0 {
		maxStates = DefaultStates
	}
	maxStates = min(maxStates, MostStates)
	return &Engine{Numeration: n, maxStates: maxStates, MaxWork: workPerState * max(maxStates, DefaultStates)}
}

func (e *Engine) pass(format string, limit int) {
	panic(&LimitError{What: fmt.Sprintf(format, limit), Raises: true})
}

// Spend counts work, which is in edges followed or the like.
func (e *Engine) Spend(work int) {
	if e.Work += work; e.Work >= e.nextCheck {
		e.checkLimits()
	}
}

func (e *Engine) checkLimits() {
	e.nextCheck = e.Work + 1<<16
	scale := max(e.maxStates, DefaultStates)
	switch d := &e.draft; {
	case len(d.edges)+len(d.members) > wordsPerState*scale:
		e.pass("an automaton of more than %d words", wordsPerState*scale)
	case e.kept > keptPerState*scale:
		e.pass("automata of more than %d words together", keptPerState*scale)
	case e.Work > e.MaxWork:
		e.pass("more than %d steps", e.MaxWork)
	case e.Tick != nil:
		e.Tick(len(d.nodes))
	}
}

// draft is a machine under construction. Its states are found breadth first, and known by keys.
// An engine has one draft, whose memory serves again and again.
type draft struct {
	graph
	vars    []Var
	all     Letter
	outputs []int
	classes map[int]int32
	keys    []uint64
	slots   []int32 // a hash table of states, plus 1
	members []State // of the sets of a projection
}

func (e *Engine) begin(vars []Var) *draft {
	if len(vars) > MaxVars {
		panic(&LimitError{What: fmt.Sprintf("an automaton that reads more than %d variables at once", MaxVars)})
	}
	d := &e.draft
	d.vars, d.all = vars, 1<<len(vars)-1
	d.nodes, d.edges, d.keys, d.members = d.nodes[:0], d.edges[:0], d.keys[:0], d.members[:0]
	d.outputs, d.classes, d.slots = d.outputs[:0], nil, zeroed(d.slots, 256)
	return d
}

// zeroed returns n zeros, in the memory of s if they fit.
func zeroed[T any](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n, n+n/2)
	}
	clear(s[:n])
	return s[:n]
}

// classOf returns the position of an output.
func (d *draft) classOf(output int) int32 {
	const listed = 8
	for c, known := range d.outputs[:min(len(d.outputs), listed)] {
		if known == output {
			return int32(c)
		}
	}
	c, known := d.classes[output]
	if !known {
		c, d.outputs = int32(len(d.outputs)), append(d.outputs, output)
		if c == listed {
			d.classes = map[int]int32{}
		}
		if c >= listed {
			d.classes[output] = c
		}
	}
	return c
}

func (d *draft) sink(output int) State { return ^State(d.classOf(output)) }

func scatter(key uint64) uint64 { return key * 0x9e3779b97f4a7c15 >> 32 }

// find returns the state with a key, or else -1 and the slot for it.
func (d *draft) find(key uint64) (s State, slot uint64) {
	mask := uint64(len(d.slots) - 1)
	for slot = scatter(key) & mask; d.slots[slot] != 0; slot = (slot + 1) & mask {
		if s := d.slots[slot] - 1; d.keys[s] == key {
			return State(s), slot
		}
	}
	return -1, slot
}

// add makes a state, whose edges come when its turn does.
func (e *Engine) add(key, slot uint64, place int, free Letter, class int32) State {
	d := &e.draft
	if len(d.nodes) >= e.maxStates {
		e.pass("an automaton of more than %d states", e.maxStates)
	}
	d.nodes = append(d.nodes, node{place: uint16(place), free: free, class: class})
	d.keys = append(d.keys, key)
	d.slots[slot] = int32(len(d.nodes))
	if 2*len(d.nodes) > len(d.slots) {
		d.slots = zeroed(d.slots, 4*len(d.slots))
		mask := uint64(len(d.slots) - 1)
		for s, key := range d.keys {
			slot := scatter(key) & mask
			for d.slots[slot] != 0 {
				slot = (slot + 1) & mask
			}
			d.slots[slot] = int32(s + 1)
		}
	}
	return State(len(d.nodes) - 1)
}

// open starts the edges of a state, and returns its place and the variables that may read a 1.
func (e *Engine) open(s int) (place int, free Letter) {
	n := &e.draft.nodes[s]
	n.first = int32(len(e.draft.edges))
	return int(n.place), n.free
}
