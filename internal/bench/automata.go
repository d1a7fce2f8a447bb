//go:build linux

package main

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"os"
	"os/exec"
	"strings"
	"time"

	"gopkg.in/yaml.v3"
)

// firstOrderClaims is not part of the repository. Without it, only the growth over the fields is measured.
const firstOrderClaims = "../shared/data/first-order.yaml"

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

// proveAndCheck runs the two programs one after the other, and returns the certificate's size too.
func (b *bench) proveAndCheck(c firstOrderClaim) (f figure, size int) {
	const refuted = 1
	var certificate bytes.Buffer
	file := b.path("one.yaml")
	proving := b.execute(b.proving(c), &certificate, refuted)
	b.err = cmp.Or(b.err, os.WriteFile(file, certificate.Bytes(), 0o644))
	return proving.then(b.once(b.certcheck(file))), certificate.Len()
}

func (b *bench) inTurn(c firstOrderClaim) figure {
	f, _ := b.proveAndCheck(c)
	return f
}

// piped runs "certgen prove | certcheck -", in which the two programs start at once.
func (b *bench) piped(c firstOrderClaim) figure {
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
}

// overFields times one claim at the rate 1 + frac(sqrt(r)), for each squarefree r up to 50.
func (b *bench) overFields(name string, claim func(rate string) firstOrderClaim) {
	defer func(runs int) { b.runs = runs }(b.runs)
	b.runs = min(b.runs, 5)
	var figures []figure
	var times []string
	for r := 2; r <= 50; r++ {
		if r%4 != 0 && r%9 != 0 && r%25 != 0 && r%49 != 0 {
			c := claim(fmt.Sprintf("(sqrt(%d) - %d)", r, int(math.Sqrt(float64(r)))-1))
			f := b.repeat(func() figure { return b.inTurn(c) })
			figures, times = append(figures, f), append(times, fmt.Sprintf("%d: %d", r, f.time.Milliseconds()))
		}
	}
	b.row(fmt.Sprintf("%s, over each squarefree r ≤ 50; in ms, %s", name, strings.Join(times, ", ")), median(figures))
}
