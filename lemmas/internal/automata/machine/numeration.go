package machine

import (
	"fmt"

	"beattycert/ring"
)

// MaxPlaces bounds the places that a numeration keeps.
const MaxPlaces = 4096

// Place is one step of the subtractive Euclidean algorithm on the slope and 1.
type Place struct {
	Short, Long ring.Number // the two lengths; the shorter is the step
	Rising      bool        // whether the step's weight is positive
	Next        int
	EndsRun     bool // whether the next place goes the other way
}

// Numeration gives every integer one string of binary digits, lowest place first.
type Numeration struct {
	Slope  ring.Number
	Places []Place
	Loop   int         // the place that follows the last
	Unit   ring.Number // by which the lengths shrink in one period
}

// NewNumeration returns the numeration of an irrational slope between 0 and 1.
func NewNumeration(slope ring.Number) (*Numeration, error) {
	up, down := slope, ring.Int(1)
	if slope.IsRational() || slope.Sign() < 0 || down.Less(slope) {
		return nil, fmt.Errorf("the slope %v is not an irrational between 0 and 1", slope)
	}
	n := &Numeration{Slope: slope}
	seen := map[ring.Key]int{}
	for len(n.Places) <= MaxPlaces {
		ratio := up.Div(down).Key()
		if loop, again := seen[ratio]; again {
			last := &n.Places[len(n.Places)-1]
			last.Next, n.Loop, n.Unit = loop, loop, n.Places[loop].Short.Div(ring.Min(up, down))
			return n, nil
		}
		seen[ratio] = len(n.Places)
		p := Place{Short: ring.Min(up, down), Long: ring.Max(up, down), Rising: up.Less(down), Next: len(n.Places) + 1}
		if p.Rising {
			down = down.Sub(up)
		} else {
			up = up.Sub(down)
		}
		p.EndsRun = up.Less(down) != p.Rising
		n.Places = append(n.Places, p)
	}
	return nil, &LimitError{What: fmt.Sprintf("a numeration whose period has more than %d places", MaxPlaces)}
}

// Letter holds one digit of each variable of a machine: bit i is that of variable i.
// The same type holds a set of variables.
type Letter uint16

// freeAfter returns the variables, among all, whose type names the longer length after a letter is read at p.
// Only they may read a 1 next.
func (p *Place) freeAfter(letter, all Letter) Letter {
	if p.EndsRun {
		return all &^ letter
	}
	return letter
}

// weights steps through the places, with the weights of the two lengths.
type weights struct {
	*Numeration
	place       int
	short, long ring.Number
}

func (n *Numeration) weights() *weights { return &weights{Numeration: n, short: ring.Int(1)} }

func (w *weights) advance() {
	p := &w.Places[w.place]
	if w.place, w.long = p.Next, w.long.Sub(w.short); p.EndsRun {
		w.short, w.long = w.long, w.short
	}
}

// Digits returns the digits of the integer x, up to its last 1. They are the greedy expansion of its phase.
func (n *Numeration) Digits(x ring.Number) []bool {
	var digits []bool
	rest := n.Slope.Mul(x).Frac()
	for place := 0; !rest.IsZero(); place = n.Places[place].Next {
		step := n.Places[place].Short
		one := !rest.Less(step)
		if digits = append(digits, one); one {
			rest = rest.Sub(step)
		}
		if place == len(n.Places)-1 {
			rest = rest.Mul(n.Unit)
		}
	}
	return digits
}
