package word

import (
	"iter"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
)

// Size is the number of letters, which are the integers from 0 to 9.
const Size = 10

// A Finite word is written in decimal digits.
type Finite string

// Letters goes through the word from the left.
func (x Finite) Letters() iter.Seq[int] {
	return func(yield func(int) bool) {
		for k := 0; k < len(x) && yield(int(x[k]-'0')); k++ {
		}
	}
}

// First returns the first letter of a word that is not empty.
func (x Finite) First() int { return int(x[0] - '0') }

// Alphabet returns the letters that occur.
func (x Finite) Alphabet() (set Alphabet) {
	for a := range x.Letters() {
		set = set.With(a)
	}
	return set
}

// An Alphabet is a set of letters, with a bit for each.
type Alphabet uint16

const AllLetters Alphabet = 1<<Size - 1

func (set Alphabet) Has(a int) bool      { return set&(1<<a) != 0 }
func (set Alphabet) With(a int) Alphabet { return set | 1<<a }

// Letters goes through the set in increasing order.
func (set Alphabet) Letters() iter.Seq[int] {
	return func(yield func(int) bool) {
		for a := range Size {
			if set.Has(a) && !yield(a) {
				return
			}
		}
	}
}

// A Morphism has a right side for each letter of its Domain. The others are empty.
type Morphism struct {
	Domain Alphabet
	Right  [Size]Finite
}

// Reach returns the letters on the right sides of the given ones.
func (m Morphism) Reach(c *check.Check, from Alphabet) (to Alphabet) {
	for a := range from.Letters() {
		c.Spend(1 + int64(len(m.Right[a]))/16)
		to |= m.Right[a].Alphabet()
	}
	return to
}

// Apply writes out the image of a word.
func (m Morphism) Apply(c *check.Check, x Finite) Finite {
	var image strings.Builder
	for a := range x.Letters() {
		c.Expand(max(1, len(m.Right[a])))
		image.WriteString(string(m.Right[a]))
	}
	return Finite(image.String())
}

// start writes out the image of a word, up to a length.
func (m Morphism) start(c *check.Check, x Finite, length int) Finite {
	var image strings.Builder
	for a := range x.Letters() {
		right := m.Right[a][:min(len(m.Right[a]), length-image.Len())]
		c.Spend(int64(1 + len(right)))
		image.WriteString(string(right))
	}
	return Finite(image.String())
}

// Power writes out the k-th power, for k ≥ 1, of a morphism that stays within its domain.
func (m Morphism) Power(c *check.Check, k int) Morphism {
	power := m
	for range k - 1 {
		for a := range m.Domain.Letters() {
			power.Right[a] = m.Apply(c, power.Right[a])
		}
	}
	return power
}

// Closure returns the least set that holds the given letters and, with each, those of its right side.
func (m Morphism) Closure(c *check.Check, set Alphabet) Alphabet {
	for {
		larger := set | m.Reach(c, set)
		if larger == set {
			return set
		}
		set = larger
	}
}
