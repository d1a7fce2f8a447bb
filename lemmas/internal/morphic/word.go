package morphic

import (
	"iter"

	"beattycert/lemmas/internal/cert"
)

// A letter is a decimal digit's value.
type letter = byte

const alphabetSize = 10

// maxWritten limits the total length of a power of a morphism, which prover and checker write out.
const maxWritten = 100_000

// letters is a set of letters.
type letters uint16

const everyLetter letters = 1<<alphabetSize - 1

func lettersOf(word []letter) (set letters) {
	for _, a := range word {
		set |= 1 << a
	}
	return set
}

func (s letters) has(a letter) bool { return s&(1<<a) != 0 }

// all yields the letters in increasing order.
func (s letters) all() iter.Seq[letter] {
	return func(yield func(letter) bool) {
		for a := range letter(alphabetSize) {
			if s.has(a) && !yield(a) {
				return
			}
		}
	}
}

// A morphism has the right side of each letter's rule.
type morphism [alphabetSize][]letter

// spread returns the letters of the images of a set.
func (m *morphism) spread(set letters) (image letters) {
	for a := range set.all() {
		image |= lettersOf(m[a])
	}
	return image
}

// power writes out m^k, for k ≥ 1.
func (m *morphism) power(k int) (*morphism, error) {
	last := m
	for range k - 1 {
		var next morphism
		written := 0
		for a, word := range last {
			for _, b := range word {
				if written += len(m[b]); written > maxWritten {
					return nil, cert.PastLimit("power %d of the morphism has more than %d letters", k, maxWritten)
				}
				next[a] = append(next[a], m[b]...)
			}
		}
		last = &next
	}
	return last, nil
}

// A word is the fixed point of a power of σ with a given first letter, taken through images in turn.
type word struct {
	sigma  *morphism
	first  letter
	images []*morphism
}

// period returns the least p such that σ^p(first) starts with first. It
// reports false if there is none, or if that image is one letter.
func (w word) period() (p int, grows bool) {
	for a := w.first; p < alphabetSize; {
		grows = grows || len(w.sigma[a]) > 1
		if a, p = w.sigma[a][0], p+1; a == w.first {
			return p, grows
		}
	}
	return 0, false
}

// tailLetters returns the letters of the fixed point of ρ after its first place, and those that recur for ever.
func tailLetters(rho *morphism, first letter) (tail, recurring letters) {
	tail = lettersOf(rho[first][1:])
	for range alphabetSize {
		tail |= rho.spread(tail)
	}
	recurring = tail
	for range alphabetSize {
		recurring = rho.spread(recurring)
	}
	return tail, recurring
}

// through returns the letters of w that come from a set of letters of the fixed point.
func (w word) through(set letters) letters {
	for _, image := range w.images {
		set = image.spread(set)
	}
	return set
}
