package returns

import (
	"beattycert/lemmas/internal/lang"
	"beattycert/lemmas/internal/typed"
	"beattycert/ring"
)

// ValuesOf returns the formula which says that n is a value of a typed term, and the term's first value.
func ValuesOf(term string, defs []string, limits Limits) (formula *lang.Claim, first ring.Number, err error) {
	const name = "terms"
	reading, err := typed.Claim("count("+name+", n) > 0", append([]string{name + "(n) = " + term}, defs...))
	if err != nil {
		return nil, first, err
	}
	first, err = FirstTerm(reading.Claim, name, limits)
	return reading.Claim, first, err
}
