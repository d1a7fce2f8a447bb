package picture

import (
	"math"
	"math/cmplx"
	"slices"
	"strconv"
	"strings"

	"beattycert/checker/internal/present/rebuild"
	"beattycert/checker/internal/trusted/kernel/rules/automata"
	"beattycert/checker/internal/trusted/kernel/rules/automata/machine"
	"beattycert/checker/internal/trusted/kernel/rules/automata/numeration"
)

// automatons draws the first few of a claim's machines that are small.
func automatons(claim *automata.Claim, proof *automata.Proof) (figures []Figure) {
	const mostFigures, mostStates, mostVariables = 3, 14, 2
	for _, part := range rebuild.Parts(claim, proof) {
		if len(figures) < mostFigures && part.Machine.Size() <= mostStates && len(part.Names) <= mostVariables {
			figures = append(figures, automaton(part)...)
		}
	}
	return figures
}

// An arrow stands for all the edges from one state to another.
type arrow struct {
	from, to int
	letters  []string
}

// arrowsOf numbers the sink true after the other states, and leaves out the sink false.
func arrowsOf(m automata.Condition) (arrows []arrow, states int) {
	states = m.Size()
	for from := range m.Size() {
		letters := slices.Collect(m.At(machine.State(from)).Letters)
		for k, target := range m.Edges(machine.State(from)) {
			to := int(target)
			if target.IsSink() {
				if !m.Output(target) {
					continue
				}
				to, states = m.Size(), m.Size()+1
			}
			same := slices.IndexFunc(arrows, func(a arrow) bool { return a.from == from && a.to == to })
			if same < 0 {
				same, arrows = len(arrows), append(arrows, arrow{from: from, to: to})
			}
			arrows[same].letters = append(arrows[same].letters, spell(letters[k], len(m.Vars)))
		}
	}
	return arrows, states
}

func spell(letter numeration.Letter, variables int) (text string) {
	for k := range variables {
		text += strconv.Itoa(int(machine.Flag(letter.Has(k))))
	}
	return text
}

const stateRadius = 15

// automaton draws the states round an ellipse, from the start on the left. Points are complex numbers.
func automaton(part rebuild.Part) []Figure {
	m := part.Machine
	arrows, states := arrowsOf(m)
	c := &canvas{height: float64(120 + 28*states)}
	centres := make([]complex128, states)
	for s := range centres {
		sin, cos := math.Sincos(2 * math.Pi * float64(s) / float64(states))
		centres[s] = complex(width/2-(width/2-70)*cos, c.height/2-(c.height/2-36)*sin)
	}
	for s, centre := range centres {
		class, name := "band", "all"
		if s == m.Size() || m.Output(machine.State(s)) {
			class = "holds"
			c.disc(real(centre), imag(centre), stateRadius+3).paint("axis")
		}
		if s < m.Size() {
			name = "p" + strconv.Itoa(int(m.At(machine.State(s)).Place))
		}
		c.disc(real(centre), imag(centre), stateRadius).paint(class)
		c.disc(real(centre), imag(centre), stateRadius).paint("axis")
		c.label(real(centre), imag(centre)+5, centred, name)
	}
	c.arrow(centres[0]-50, centres[0]-40, centres[0]-stateRadius-4)
	for _, a := range arrows {
		c.arrow(curve(centres[a.from], centres[a.to]))
	}
	for _, a := range arrows {
		c.letters(centres[a.from], centres[a.to], strings.Join(a.letters, ","))
	}
	return c.figure("automaton", "The automaton of %s. It reads the digits of %s, place 0 first, and accepts at a "+
		"double circle. A state marked p0, p1, … reads that place. From \"all\" every string is accepted. "+
		"A missing edge rejects, or spells no integer.", part.Title, strings.Join(part.Names, " and "))
}

// curve bends to its left between two states, so that arrows in opposite directions stay apart.
func curve(from, to complex128) (start, bend, end complex128) {
	bend = (from+to)/2 + cmplx.Rect(22, cmplx.Phase(to-from)-math.Pi/2)
	rim := func(centre complex128) complex128 {
		return centre + cmplx.Rect(stateRadius+4, cmplx.Phase(bend-centre))
	}
	return rim(from), bend, rim(to)
}

// letters writes on the curve between two states, at the first spot that is free.
func (c *canvas) letters(from, to complex128, text string) {
	const onCurve anchor = ` class="letters"`
	from, bend, to := curve(from, to)
	for _, t := range []complex128{0.3, 0.5, 0.15, 0.7, 0.4, 0.6, 0.8} {
		at := (1-t)*(1-t)*from + 2*t*(1-t)*bend + t*t*to
		if c.label(real(at), imag(at)+5, onCurve, text) {
			return
		}
	}
	c.broken = true // an edge without its letters would mislead
}

func (c *canvas) arrow(from, bend, to complex128) {
	c.trace('M', real(from), imag(from)).trace('Q', real(bend), imag(bend), real(to), imag(to)).paint("curve")
	back := cmplx.Phase(bend - to)
	one, other := to+cmplx.Rect(10, back+0.35), to+cmplx.Rect(10, back-0.35)
	c.trace('M', real(to), imag(to)).trace('L', real(one), imag(one), real(other), imag(other)).trace('z').paint("discs")
}
