//go:build linux

package main

import (
	"cmp"
	"fmt"
	"math"
	"os"
	"strings"
	"time"
)

const baselines = "internal/bench/baselines/"

var python = command{"python3", baselines + "walk.py"}

var comparisons = []struct {
	name string
	run  func(*bench)
}{
	{"proposition", (*bench).proposition},
	{"tower", (*bench).tower},
	{"sweep", (*bench).sweep},
	{"shifts", (*bench).shifts},
	{"prove", (*bench).prove},
	{"morphic", (*bench).morphic},
	{"automata", (*bench).automata},
	{"sequences", (*bench).sequences},
	{"derivations", (*bench).derivations},
	{"coq", (*bench).coq},
	{"certs", (*bench).certs},
	{"page", (*bench).page},
}

func (b *bench) certgen(args ...string) command { return append(command{b.path("certgen")}, args...) }
func (b *bench) certcheck(args ...string) command {
	return append(command{b.path("certcheck")}, args...)
}

// both times writing one certificate and checking it.
func (b *bench) both(args ...string) figure {
	file := b.path("one.yaml")
	return b.measure(b.certgen(append(args, "-o", file)...), b.certcheck(file))
}

// baselines times the step-by-step programs, each of which must get the paper's answer.
func (b *bench) baselines() {
	baseline := func(name string, c command) figure {
		f := b.repeat(func() figure {
			var out strings.Builder
			f := b.execute(c, &out, 0)
			if out.String() != "5399 3\n" {
				b.err = cmp.Or(b.err, fmt.Errorf("the %s baseline printed %q", name, out.String()))
			}
			return f
		})
		b.row("Proposition 20, baseline in "+name, f)
		return f
	}
	b.python = baseline("Python", python)
	baseline("PARI/GP", command{"gp", "-q", "-f", baselines + "walk.gp"})
	b.c = baseline("C", command{b.path("walk")})
}

func (b *bench) proposition() {
	figures := b.alternate(b.runs, command{b.path("walk")}, b.certcheck("certs/paper/proposition-20.yaml"), b.certgen("walk", "3..5473", "-o", b.path("one.yaml")))
	row := func(work string, f figure) {
		b.row(work, f, faster(f, b.python, "Python", 200), faster(f, figures[0], "C", 2), under(f, 100))
	}
	b.row("the C baseline again, in turn with the next two", figures[0])
	row("check Proposition 20", figures[1])
	row("generate it", figures[2])
}

func (b *bench) tower() {
	f := b.both("walk", "1000000000000000000000000000057")
	b.row("order 10^30 + 57, generate and check", f, costs(f, b.c, "C", 1))
}

func (b *bench) sweep() {
	extrapolated := figure{time: time.Duration(float64(b.c.time) * math.Pow(1e6/5473, 2))}
	row := func(work string, f figure) {
		b.row(work, f, faster(f, extrapolated, "C extrapolated", 100), under(f, 500))
	}
	dir := b.path("sweep") + "/"
	row("orders 3..10^6, generate", b.repeat(func() figure {
		b.err = cmp.Or(b.err, os.RemoveAll(dir)) // or the sweep would resume
		return b.once(b.certgen("walk", "3..1000000", "-o", dir))
	}))
	row("check them", b.measure(b.certcheck(dir)))
}

func (b *bench) shifts() {
	order := func(r string) figure { return b.both("shifts", "--order", r) }
	small, middle, large := order("14"), order("1000"), order("10001")
	b.row("`shifts --order 14`, generate and check", small, costs(small, b.c, "C", 2))
	b.row("`shifts --order 1000`", middle, costs(middle, b.python, "Python", 1))
	b.row("`shifts --order 10001`", large, costs(large, middle, "order 1000", 20))
}

func (b *bench) prove() {
	start := b.measure(b.certgen("--version"), b.certcheck("--version"))
	b.row("both programs' start-up", start)
	f := b.both("prove", "A(A(n)) = B(n) - 1", "--def", "A(n) = floor(n*phi)", "--def", "B(n) = floor(n*phi^2)")
	b.row("prove and check A(A(n)) = B(n) − 1", f, costs(f, start, "start-up", 5), under(f, 50))
	if b.claims == "" {
		return
	}
	var figures []figure
	file := b.path("one.yaml")
	for _, args := range b.readClaims() {
		figures = append(figures, b.repeat(func() figure {
			const refuted = 1
			return b.execute(b.certgen(append(args, "-o", file)...), nil, refuted).then(b.once(b.certcheck(file)))
		}))
	}
	f = median(figures)
	b.row(fmt.Sprintf("prove and check the median of %d published claims", len(figures)), f, costs(f, start, "start-up", 5), under(f, 50))
}

func (b *bench) certs() {
	figures := b.alternate(min(b.runs, 5), b.certcheck("certs"), b.certcheck("report", "certs", "-o", b.path("report.html")),
		b.certcheck("diff", "certs", "certs"), b.certcheck(b.tenfold("certs")))
	check, report, diff, tenfold := figures[0], figures[1], figures[2], figures[3]
	b.row("check all of `certs/`", check, costs(check, b.python, "Python", 0.3), under(check, 300))
	b.row("its report", report, costs(report, check, "the check", 2))
	b.row("its diff with itself", diff, costs(diff, check.then(check), "checking both", 2))
	b.row("check ten copies of its certificates", tenfold, costs(tenfold, check, "the check", 10))
	all := b.measure(b.certgen("all", "-o", b.path("certs")))
	b.row("`certgen all`: every committed result at once", all, costs(all, b.python, "Python", 5), under(all, 1000))
}
