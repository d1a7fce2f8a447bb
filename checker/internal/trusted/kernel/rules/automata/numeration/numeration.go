// Package numeration is the section "Digits" of schema/automata.md: the places of the
// subtractive Euclidean algorithm on ξ and 1, and the digits that may stand at each.
package numeration

import (
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
	"beattycert/checker/internal/trusted/kernel/rules/automata/intern"
)

// A Place has the two lengths U and D, by size.
type Place struct {
	Step, Longer number.Num
	Rising       bool // whether the step is U
}

// A System is the numeration of a slope ξ. The place after its last is Loop, with the lengths divided by Eta.
type System struct {
	Slope  number.Num
	Places []Place
	Loop   int32
	Eta    number.Num
}

// New runs the algorithm until the ratio of the lengths recurs.
func New(c *check.Check, slope number.Num) *System {
	condition.Require(!slope.IsRational() && number.Circle.Has(slope), "automata.slope",
		"the slope %v is not an irrational number between 0 and 1", slope)
	s := &System{Slope: slope}
	var ratios intern.Table
	for u, d := slope, number.One; ; {
		c.Expand(4 + (u.BitLen()+d.BitLen())/16)
		c.Spend(10)
		if earlier, isNew := ratios.Number(c.Weigh(u.Div(d)).AppendKey(nil)); !isNew {
			s.Loop, s.Eta = earlier, s.Places[earlier].Longer.Div(longer(u, d))
			return s
		}
		if u.Less(d) {
			s.Places = append(s.Places, Place{Step: u, Longer: d, Rising: true})
			d = c.Weigh(d.Sub(u))
		} else {
			s.Places = append(s.Places, Place{Step: d, Longer: u})
			u = c.Weigh(u.Sub(d))
		}
	}
}

func longer(u, d number.Num) number.Num {
	if u.Less(d) {
		return d
	}
	return u
}

// IsLast reports whether a place is p − 1.
func (s *System) IsLast(place int32) bool { return int(place) == len(s.Places)-1 }

// Next returns the place that follows.
func (s *System) Next(place int32) int32 {
	if s.IsLast(place) {
		return s.Loop
	}
	return place + 1
}

// EndsRun reports whether the next place rises where this one falls, or falls where it rises.
func (s *System) EndsRun(place int32) bool {
	return s.Places[place].Rising != s.Places[s.Next(place)].Rising
}

// A Letter has a bit for each of several strings that are read together. It also serves as a set of them.
type Letter int32

// Has reports whether string k has its bit set.
func (l Letter) Has(k int) bool { return l>>k&1 == 1 }

// A Position is a place and the types of the strings before it.
type Position struct {
	Place int32
	Long  Letter // the strings whose type names the longer length: only they may have a 1
}

// Start is the position of all the strings at place 0, where each has type D, the longer.
func Start(all Letter) Position { return Position{Place: 0, Long: all} }

// After returns the position that a letter leads to. By the table of types, a string that reads 1 has the
// type of the length that was the longer, and any other has that of the step. The two trade roles when a run ends.
func (s *System) After(place int32, letter, all Letter) Position {
	if s.EndsRun(place) {
		return Position{s.Next(place), all &^ letter}
	}
	return Position{s.Next(place), letter}
}

// Letters yields the letters that the types allow, in increasing order.
func (at Position) Letters(yield func(Letter) bool) {
	letter := Letter(0)
	for yield(letter) && letter != at.Long {
		letter = (letter - at.Long) & at.Long
	}
}
