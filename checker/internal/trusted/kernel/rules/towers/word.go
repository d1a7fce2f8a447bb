package towers

import (
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/list"
	"beattycert/checker/internal/trusted/kernel/number"
)

// A Word is a product of powers of letters.
type Word []Power

type Power struct {
	Letter   string
	Exponent number.Num
}

// A Rule gives a letter a word.
type Rule struct {
	Letter string
	Word   Word
}

// RequireLetter requires text to be a run of ASCII letters, digits and _.
func RequireLetter(text string) {
	if text == "" || strings.ContainsFunc(text, func(r rune) bool { return !check.InName(r) }) {
		condition.Fail("syntax.word", "%s is not a letter", condition.Quote(text))
	}
}

// IsPositive reports whether text is an integer ≥ 1 in plain digits.
func IsPositive(text string) bool { return check.IsNatural(text) && text != "0" }

func (w *Word) Read(c *check.Check, text string) {
	var letters int64
	for range strings.FieldsFuncSeq(text, check.IsSpace) {
		letters++
	}
	condition.Within(letters, c.Limits().Expansion, "limit.expansion", "letters in a word")
	condition.Require(letters > 0, "syntax.word", "expected a word of one or more letters")
	*w = list.Map(strings.FieldsFunc(text, check.IsSpace), func(text string) Power { return readPower(c, text) })
}

func readPower(c *check.Check, text string) Power {
	name, exponent, raised := strings.Cut(text, "^")
	RequireLetter(name)
	c.Short(name)
	if !raised {
		return Power{name, number.One}
	}
	if !IsPositive(exponent) {
		condition.Fail("syntax.word", "the power %s is not an integer ≥ 1", condition.Quote(exponent))
	}
	return Power{name, c.Integer(exponent)}
}

func (r *Rule) Read(c *check.Check, text string) {
	name, word, _ := strings.Cut(text, "->")
	r.Letter = strings.TrimFunc(name, check.IsSpace)
	RequireLetter(r.Letter)
	c.Short(r.Letter)
	r.Word.Read(c, word)
}

// Spell writes a word out without powers.
func (w Word) Spell(c *check.Check) (letters []string) {
	for _, power := range w {
		count := c.Times(power.Exponent)
		c.Expand(count)
		for range count {
			letters = append(letters, power.Letter)
		}
	}
	return letters
}

// Meanings gives letters their meanings.
type Meanings[T any] map[string]T

// Meaning requires a letter to have one.
func (m Meanings[T]) Meaning(letter string) T {
	x, known := m[letter]
	if !known {
		condition.Fail("rule.known", "the letter %s has no meaning here", condition.Quote(letter))
	}
	return x
}

// Introduce requires a letter to be new, and gives it a meaning.
func (m Meanings[T]) Introduce(letter string, x T) {
	RequireLetter(letter)
	if _, taken := m[letter]; taken {
		condition.Fail("rule.fresh", "the letter %s is defined twice", condition.Quote(letter))
	}
	m[letter] = x
}
