package sequences

import (
	"fmt"
	"strings"

	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

const (
	letters    = 10
	maxSpelled = 100_000 // letters in a power of a morphism
)

// spellingOf returns the morphism that spells out an image from its source, or a
// word from itself. That is the least power that starts the word with its first letter.
func spellingOf(d *lang.Def) (lang.Morphism, error) {
	if d.Sort == lang.Image {
		return d.Morphism, nil
	}
	period, a := 1, d.Morphism.Of(d.Seed)[0]
	for ; a != d.Seed && period <= letters; period++ {
		a = d.Morphism.Of(a)[0]
	}
	power := d.Morphism
	for i := 1; i < period && a == d.Seed; i++ {
		var next lang.Morphism
		for _, rule := range d.Morphism {
			var image strings.Builder
			for _, b := range []byte(rule.Image) {
				if image.WriteString(power.Of(b)); image.Len() > maxSpelled/len(d.Morphism) {
					return nil, &lang.Error{Fault: lang.TooLarge,
						Reason: fmt.Sprintf("power %d of the morphism of %s is too long", period, d.Name)}
				}
			}
			next = append(next, lang.Rule{Letter: rule.Letter, Image: image.String()})
		}
		power = next
	}
	if a != d.Seed || len(power.Of(a)) == 1 {
		return nil, &lang.Error{Fault: lang.Undefined, Reason: fmt.Sprintf("%s is no infinite word: "+
			"no power of its morphism takes %c to a longer word that starts with %[2]c", d.Name, d.Seed)}
	}
	return power, nil
}

// checkEndless refuses an image that is finite. Only recurring letters join a word after
// as many rounds of its morphism as there are letters, and all have joined after twice as many.
func (u *unknown) checkEndless() error {
	if length := total(u.census(letters + 1)); length.Equal(total(u.census(2*letters + 2))) {
		return &lang.Error{Fault: lang.Undefined,
			Reason: fmt.Sprintf("%s is finite: %[1]s(%v) is undefined", u.name, length.Add(ring.Int(1)))}
	}
	return nil
}

// census counts each letter in the prefix that comes from so many rounds.
func (u *unknown) census(rounds int) (counts [letters]ring.Number) {
	var before [letters]ring.Number
	switch {
	case u.source != u:
		before = u.source.census(rounds)
	case rounds > 0:
		before = u.census(rounds - 1)
	default:
		counts[u.def.Seed-'0'] = ring.Int(1)
	}
	for _, rule := range u.spelling {
		for _, b := range []byte(rule.Image) {
			counts[b-'0'] = counts[b-'0'].Add(before[rule.Letter-'0'])
		}
	}
	return counts
}

func total(counts [letters]ring.Number) (length ring.Number) {
	for _, x := range counts {
		length = length.Add(x)
	}
	return length
}

func (u *unknown) image(letter ring.Number) string {
	digit, _ := letter.Int64()
	return u.spelling.Of('0' + byte(digit))
}

// spell adds the image of the next letter of a word's source.
func (c *calculator) spell(s *series) {
	var letter ring.Number
	switch {
	case s.source != s.unknown:
		letter = c.term(s.source, ring.Int(s.spelt+1))
	case s.spelt > 0:
		letter = s.terms[s.spelt]
	default:
		letter = ring.Int(int64(s.def.Seed - '0'))
	}
	s.spelt++
	for _, digit := range []byte(s.image(letter)) {
		s.terms = append(s.terms, ring.Int(int64(digit-'0')))
	}
}
