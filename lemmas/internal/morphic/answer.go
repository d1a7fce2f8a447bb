package morphic

import (
	"fmt"
	"strings"

	"beattycert/lemmas/internal/answer"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/interval"
	"beattycert/lemmas/internal/lang"
	"beattycert/ring"
)

// Settle proves or refutes a sentence "forall n >= N: C", where C is a linear bound.
// It declines any other sentence: as lang.Outside if it is about a word, and else as cert.Inapplicable.
func Settle(claim *lang.Claim) (*answer.Answer, error) {
	q, err := read(claim)
	if err != nil {
		return nil, err
	}
	f, err := q.decide()
	if err != nil {
		return nil, err
	}
	return &answer.Answer{Certificate: q.certificate(f), Refuted: f.failure != nil, Words: q.words(f)}, nil
}

func (q *question) certificate(f *finding) cert.Certificate {
	refuted := f.failure != nil
	var at, ratio, rows cert.Value
	if refuted {
		at = cert.List(cert.Number(f.failure.n)).Flow()
	}
	if f.scales {
		var list []cert.Value
		v := f.byRatio(f.weights(f.depth), f.lambda)
		for a := range f.tail.all() {
			list = append(list, cert.Row(cert.F("letter", cert.Int(int(a))), cert.F("interval", cert.Show(v[a]))))
		}
		ratio, rows = cert.Number(f.lambda), cert.List(list...)
	}
	return cert.Certificate{
		Format: 2,
		Kind:   "morphic-bound",
		Claim: cert.Map(
			cert.F("defs", cert.ListOf(q.claim.DefTexts(), cert.Text)),
			cert.F("formula", cert.Show(q.claim.Formula)),
			cert.F("refuted", cert.Flag(refuted)),
			cert.F("at", at),
			cert.F("least", cert.Flag(refuted)),
			cert.F("error", cert.Show(q.error)),
			cert.F("infimum", q.endValue(f.infimum)),
			cert.F("supremum", q.endValue(f.supremum)),
		),
		Proof: cert.Map(
			cert.F("power", cert.Int(f.power)),
			cert.F("depth", cert.Int(f.depth)),
			cert.F("ratio", ratio),
			cert.F("invariant", rows),
		).WithCost(f.cost()),
	}
}

// cost estimates a check: at each depth, a product of long numbers for each letter of ρ.
func (f *finding) cost() cert.Cost {
	written, bits := 0, f.head(f.depth).count.BitLen()
	for _, word := range f.rho {
		written += len(word)
	}
	words := bits/64 + 1
	return cert.Cost{Work: f.depth * written * (60*words + words*words), Bits: bits}
}

// endValue returns a finite end as the claim states it. Any other is absent.
func (q *question) endValue(e end) cert.Value {
	return cert.Row(
		cert.F("value", cert.Number(e.value.Add(q.constant))),
		cert.F("at", cert.Number(e.at).If(e.state == attained)),
	).If(e.state == attained || e.state == approached)
}

func (q *question) words(f *finding) string {
	lines := []string{fmt.Sprintf("true for all %s >= %v", q.variable, q.from)}
	if s := f.failure; s != nil {
		lines = []string{fmt.Sprintf("false at %s = %v, the least counterexample", q.variable, s.n)}
		for _, m := range q.measures {
			lines = append(lines, fmt.Sprintf("  %s = %s", m.text, answer.WithDecimal(q.valueAt(f, m.weight, s.n))))
		}
		lines = append(lines, fmt.Sprintf("  %v = %s", q.error, answer.WithDecimal(s.value.Add(q.constant))))
	}
	if f.infimum.state != unknown || f.supremum.state != unknown {
		lines = append(lines, fmt.Sprintf("over all %s >= %v, %v has", q.variable, q.from, q.error),
			"  "+q.endWords(f.infimum, "infimum", "lower"), "  "+q.endWords(f.supremum, "supremum", "upper"))
	}
	if f.infimum.state == unbounded || f.supremum.state == unbounded {
		lines = append(lines, q.cause(f)...)
	}
	return strings.Join(lines, "\n")
}

// valueAt returns another weight of the prefix that ends in the n-th marked letter.
func (q *question) valueAt(f *finding, other weight, n ring.Number) ring.Number {
	s, _ := f.reweighed(q.marked, other).descend(f.depth, n, func(interval.Interval) bool { return false })
	return s.value
}

func (q *question) endWords(e end, name, side string) string {
	value := answer.WithDecimal(e.value.Add(q.constant))
	switch e.state {
	case attained:
		return fmt.Sprintf("%s %s, first attained at %s = %v", name, value, q.variable, e.at)
	case approached:
		return fmt.Sprintf("%s %s, never attained", name, value)
	case unbounded:
		return fmt.Sprintf("no %s bound (the certificate does not state this)", side)
	}
	return fmt.Sprintf("an %s that was not found", name)
}

// cause says why the error is unbounded.
func (q *question) cause(f *finding) []string {
	if f.driftAt(f.depth) == 0 {
		step := "the morphism"
		if f.power > 1 {
			step = fmt.Sprintf("power %d of the morphism", f.power)
		}
		return []string{fmt.Sprintf("the error is unbounded: %s multiplies it by %s",
			step, answer.WithDecimal(f.lambda))}
	}
	lines := []string{"the error drifts away: no bound on both sides holds with this slope"}
	frequencies, known := f.frequencies()
	for _, m := range q.measures {
		if known && inOneField(m.weight, frequencies) {
			mean := answer.WithDecimal(q.mean(m.weight, frequencies))
			lines = append(lines, fmt.Sprintf("  %s/%s tends to %s", m.text, q.variable, mean))
		}
	}
	return lines
}

func inOneField(f, g weight) bool {
	for _, x := range f {
		for _, y := range g {
			if !ring.SameField(x, y) {
				return false
			}
		}
	}
	return true
}
