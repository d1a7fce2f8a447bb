//go:build linux

package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"gopkg.in/yaml.v3"
)

// morphic proves each bound of certs/oeis anew, and checks it.
func (b *bench) morphic() {
	paths, err := filepath.Glob("certs/oeis/*.yaml")
	if b.err = cmp.Or(b.err, err); len(paths) == 0 {
		b.err = cmp.Or(b.err, fmt.Errorf("certs/oeis has no certificates"))
		return
	}
	var starts, figures []figure
	file := b.path("one.yaml")
	for _, path := range paths {
		var certificate struct {
			Claim struct {
				Defs    []string
				Formula string
			}
		}
		data, err := os.ReadFile(path)
		b.err = cmp.Or(b.err, err, yaml.Unmarshal(data, &certificate))
		args := []string{"prove", certificate.Claim.Formula, "-o", file}
		for _, def := range certificate.Claim.Defs {
			args = append(args, "--def", def)
		}
		starts = append(starts, b.measure(b.certgen("--version"), b.certcheck("--version")))
		figures = append(figures, b.repeat(func() figure {
			const refuted = 1
			return b.execute(b.certgen(args...), nil, refuted).then(b.once(b.certcheck(file)))
		}))
	}
	slowest := slices.MaxFunc(figures, func(f, g figure) int { return cmp.Compare(f.time, g.time) })
	start, f := median(starts), median(figures)
	b.row(fmt.Sprintf("prove and check the median of %d morphic bounds", len(paths)), f, costs(f, start, "start-up", 5))
	b.row("the slowest of them", slowest)
}
