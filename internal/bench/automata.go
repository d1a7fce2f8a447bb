//go:build linux

package main

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"

	"gopkg.in/yaml.v3"
)

// firstOrderClaims is not part of the repository. Without it, only the growth over the fields is measured.
const firstOrderClaims = "../shared/data/first-order.yaml"

// walnutPython is what the Python baseline took on the machine where Walnut's times were recorded.
const walnutPython = 7 * time.Second

type firstOrderClaim struct {
	ID, Claim string
	Defs      []string
	Walnut    string `yaml:"walnut_seconds"` // empty, a number, or "over" and a number
}

func (b *bench) automata() {
	if data, err := os.ReadFile(firstOrderClaims); err == nil {
		var claims []firstOrderClaim
		b.err = cmp.Or(b.err, yaml.Unmarshal(data, &claims))
		b.againstWalnut(claims)
	}
	b.overFields("one right special factor of each length", func(rate string) firstOrderClaim {
		return firstOrderClaim{
			Claim: "forall n >= 1: forall i, j >= 0: Special(i, n) and Special(j, n) implies Same(i, j, n)",
			Defs: []string{
				fmt.Sprintf("w(k) = floor((k + 2)/%s) - floor((k + 1)/%[1]s)", rate),
				"Same(i, j, n) := forall t >= 0: t < n implies w(i + t) = w(j + t)",
				"Special(i, n) := exists k >= 0: Same(i, k, n) and w(i + n) != w(k + n)",
			},
		}
	})
}

func (b *bench) proving(c firstOrderClaim) command {
	args := []string{"prove", c.Claim}
	for _, def := range c.Defs {
		args = append(args, "--def", def)
	}
	return b.certgen(args...)
}

// proveAndCheck times the two programs one after the other, and returns the certificate's size too.
func (b *bench) proveAndCheck(c firstOrderClaim) (f figure, size int) {
	file := b.path("one.yaml")
	f = b.repeat(func() figure {
		const refuted = 1
		var certificate bytes.Buffer
		proving := b.execute(b.proving(c), &certificate, refuted)
		b.err, size = cmp.Or(b.err, os.WriteFile(file, certificate.Bytes(), 0o644)), certificate.Len()
		return proving.then(b.once(b.certcheck(file)))
	})
	return f, size
}

// piped times "certgen prove | certcheck -", in which the two programs start at once.
func (b *bench) piped(c firstOrderClaim) figure {
	return b.repeat(func() figure {
		const refuted = 1
		check := exec.Command(b.path("certcheck"), "-")
		pipe, err := check.StdinPipe()
		start := time.Now()
		if b.err = cmp.Or(b.err, err, check.Start()); b.err != nil {
			return figure{}
		}
		f := b.execute(b.proving(c), pipe, refuted)
		b.err = cmp.Or(b.err, pipe.Close(), check.Wait())
		return figure{time.Since(start), f.megabytes}
	})
}

// A race is one claim's time against Walnut's.
type race struct {
	id           string
	ours, walnut figure
}

func (r race) ratio() float64 { return r.walnut.time.Seconds() / r.ours.time.Seconds() }

func (b *bench) againstWalnut(claims []firstOrderClaim) {
	var inTurn, piped []race
	var sizes []int
	for _, c := range claims {
		f, size := b.proveAndCheck(c)
		sizes = append(sizes, size)
		if seconds, err := strconv.ParseFloat(c.Walnut, 64); err == nil {
			walnut := figure{time: time.Duration(seconds / walnutPython.Seconds() * float64(b.python.time))}
			inTurn, piped = append(inTurn, race{c.ID, f, walnut}), append(piped, race{c.ID, b.piped(c), walnut})
		} else if c.Walnut != "" {
			b.row(fmt.Sprintf("prove and check `%s`, which takes Walnut %s s", c.ID, c.Walnut),
				f, costs(f, b.python, "Python", 1), under(f, 1000))
		}
	}
	if b.err == nil && len(inTurn) > 0 {
		b.races(fmt.Sprintf("prove, then check (certificates of %d to %d bytes)", slices.Min(sizes), slices.Max(sizes)),
			inTurn)
		b.races("prove and check through a pipe", piped)
	}
}

func (b *bench) races(how string, races []race) {
	slices.SortFunc(races, func(r, s race) int { return cmp.Compare(r.ratio(), s.ratio()) })
	middle, worst := races[len(races)/2], races[0]
	b.row(fmt.Sprintf("%s: the median of %d first-order claims, `%s`", how, len(races), middle.id),
		middle.ours, faster(middle.ours, middle.walnut, "Walnut", 30))
	b.row(fmt.Sprintf("the worst of them, `%s`", worst.id), worst.ours, faster(worst.ours, worst.walnut, "Walnut", 5))
}

// overFields times one claim at the rate 1 + frac(sqrt(r)), for each squarefree r up to 50.
func (b *bench) overFields(name string, claim func(rate string) firstOrderClaim) {
	defer func(runs int) { b.runs = runs }(b.runs)
	b.runs = min(b.runs, 5)
	var figures []figure
	var times []string
	for r := 2; r <= 50; r++ {
		if r%4 != 0 && r%9 != 0 && r%25 != 0 && r%49 != 0 {
			f, _ := b.proveAndCheck(claim(fmt.Sprintf("(sqrt(%d) - %d)", r, int(math.Sqrt(float64(r)))-1)))
			figures, times = append(figures, f), append(times, fmt.Sprintf("%d: %d", r, f.time.Milliseconds()))
		}
	}
	b.row(fmt.Sprintf("%s, over each squarefree r ≤ 50; in ms, %s", name, strings.Join(times, ", ")), median(figures))
}
