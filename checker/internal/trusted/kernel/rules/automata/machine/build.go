package machine

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/rules/automata/intern"
	"beattycert/checker/internal/trusted/kernel/rules/automata/numeration"
)

// MaxVars bounds the variables of one machine, whose states may have 2^MaxVars edges.
const MaxVars = 16

// The limit on states also bounds memory. For each state that it allows, there may be so many words
// of four bytes in one construction, and as many again in all the finished machines together.
const wordsPerState = 32

// maxStates keeps every count of words within an int32.
const maxStates = 1 << 25

// A Space is where the machines of one check are built: it has their numeration, and pays for them.
type Space struct {
	*check.Check
	*numeration.System
	lastVar Var
	kept    int64    // words in finished machines
	spare   *builder // whose memory is used again
}

func NewSpace(c *check.Check, system *numeration.System) *Space {
	return &Space{Check: c, System: system, lastVar: MaxVars}
}

// NewVar returns a variable that is greater than any before. Those below MaxVars are never returned,
// so they may stand for any others in a machine that is kept to be renamed.
func (s *Space) NewVar() Var {
	s.lastVar++
	condition.Within(int64(s.lastVar), 1<<30, "limit.names", "variables")
	return s.lastVar
}

// Afford requires a number of states, and the words that they take, to be within the limit.
func (s *Space) Afford(states, words int64) {
	limit := min(s.Limits().States, maxStates)
	if states > limit || words > limit*wordsPerState {
		condition.Within(states, limit, "limit.states", "states in an automaton")
		condition.Within(words, limit*wordsPerState, "limit.states", "words of memory for automata")
	}
}

// A builder finds the reachable states of a new machine. Each is known by its position and a list of words.
type builder struct {
	*Space
	graph
	all   numeration.Letter
	names intern.Table
	name  []int32
	refinement
}

func (s *Space) begin(vars []Var) *builder {
	condition.Within(int64(len(vars)), MaxVars, "limit.names", "variables in an automaton")
	s.Spend(40 + int64(len(s.Places)))
	b := s.spare
	if s.spare = nil; b == nil {
		b = &builder{Space: s}
	}
	b.nodes, b.edges, b.all = b.nodes[:0], b.edges[:0], 1<<len(vars)-1
	b.names.Reset(100)
	return b
}

// state returns the state at a position with these words, which is added if it is new.
func (b *builder) state(at numeration.Position, words ...int32) State {
	b.name = append(append(b.name[:0], at.Place, int32(at.Long)), words...)
	id, isNew := b.names.Number(b.name)
	if isNew {
		b.nodes = append(intern.Room(b.nodes, 1), node{at: at})
		b.Afford(int64(len(b.nodes)), int64(len(b.edges)+b.names.Words()))
	}
	return State(id)
}

// explore calls visit once for each state that is found, in order. It appends that state's edges,
// and returns the number of its output.
func (b *builder) explore(start State, visit func(s State, at numeration.Position, words []int32) int32) {
	b.start = start
	for s := State(0); int(s) < len(b.nodes); s++ {
		at, first := b.nodes[s].at, len(b.edges)
		letters := 1 << count(at.Long)
		b.Afford(0, int64(first+letters+b.names.Words()))
		b.Spend(int64(1 + letters/2))
		b.edges = intern.Room(b.edges, letters)
		output := visit(s, at, b.names.List(int32(s))[2:])
		b.nodes[s].output, b.nodes[s].first = output, int32(first)
	}
}

// finish minimises what has been built. Each of the outputs must occur in it.
func finish[T comparable](b *builder, vars []Var, outputs []T) Machine[T] {
	defer func() { b.spare = b }()
	if len(outputs) == 1 {
		return Constant(outputs[0])
	}
	g := b.minimal()
	b.kept += int64(4*len(g.nodes) + len(g.edges))
	b.Afford(0, b.kept)
	return Machine[T]{vars, outputs, g}
}

// A palette numbers the outputs of a new machine as they occur.
type palette[T comparable] struct {
	values  []T
	numbers map[T]int32
}

func (p *palette[T]) number(value T) int32 {
	if k, found := p.numbers[value]; found {
		return k
	}
	if p.numbers == nil {
		p.numbers = map[T]int32{}
	}
	p.numbers[value] = int32(len(p.values))
	p.values = append(p.values, value)
	return p.numbers[value]
}

// A Recipe describes a machine by states of its own type S. Its author answers for the invariant.
type Recipe[S any, T comparable] struct {
	Start  S
	Step   func(s S, place int32, letter numeration.Letter) S
	Output func(s S) T
	IsSink func(s S, at numeration.Position) bool // optional
	Name   func(s S, words []int32) []int32       // appends words that no other state has
}

// Build returns the machine of a recipe. Bit k of a letter is the digit of vars[k].
func Build[S any, T comparable](space *Space, vars []Var, recipe Recipe[S, T]) Machine[T] {
	b := space.begin(vars)
	var outputs palette[T]
	var states []S
	var words []int32
	reach := func(s S, at numeration.Position) State {
		if recipe.IsSink != nil && recipe.IsSink(s, at) {
			return ^State(outputs.number(recipe.Output(s)))
		}
		words = recipe.Name(s, words[:0])
		state := b.state(at, words...)
		if int(state) == len(states) {
			states = append(intern.Room(states, 1), s)
		}
		return state
	}
	b.explore(reach(recipe.Start, numeration.Start(b.all)), func(s State, at numeration.Position, _ []int32) int32 {
		for letter := range at.Letters {
			b.Spend(1)
			b.edges = append(b.edges, reach(recipe.Step(states[s], at.Place, letter), b.After(at.Place, letter, b.all)))
		}
		return outputs.number(recipe.Output(states[s]))
	})
	return finish(b, vars, outputs.values)
}

// Flag is a truth value as a word of a name.
func Flag(b bool) int32 {
	if b {
		return 1
	}
	return 0
}
