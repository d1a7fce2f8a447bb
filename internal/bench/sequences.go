//go:build linux

package main

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

// sequenceClaims is not part of the repository. Without it, nothing is measured.
const sequenceClaims = "../shared/data/sequences.yaml"

// sequences proves and checks each claim about a recurrence, a set, a sum or a word, but those that may be declined.
func (b *bench) sequences() {
	data, err := os.ReadFile(sequenceClaims)
	if err != nil {
		return
	}
	var claims []struct {
		ID, Claim, Note string
		Defs            []string
	}
	b.err = cmp.Or(b.err, yaml.Unmarshal(data, &claims))
	type timed struct {
		id string
		figure
	}
	var all []timed
	var largest figure
	for _, c := range claims {
		if !strings.Contains(c.Note, "may exit 3") {
			f, _ := b.proveAndCheck(firstOrderClaim{Claim: c.Claim, Defs: c.Defs})
			if all = append(all, timed{c.ID, f}); f.megabytes > largest.megabytes {
				largest = f
			}
		}
	}
	if b.err != nil || len(all) == 0 {
		return
	}
	slices.SortFunc(all, func(s, t timed) int { return cmp.Compare(s.time, t.time) })
	middle, worst := all[len(all)/2], all[len(all)-1]
	b.row(fmt.Sprintf("prove and check the median of %d claims about sequences, `%s`", len(all), middle.id),
		middle.figure, costs(middle.figure, b.python, "Python", 0.02))
	b.row(fmt.Sprintf("the slowest of them, `%s`", worst.id),
		worst.figure, costs(worst.figure, b.python, "Python", 0.3))
	b.row("the largest of them", largest, under(largest, 500))
}
