package check

import (
	"math"

	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
)

// Limits bound what one certificate may cost. They never decide validity.
type Limits struct {
	Nesting   int64 // depth of a formula, definitions included
	Digits    int64 // decimal digits of any integer, written or computed
	Expansion int64 // terms in an expanded formula, or letters in an expanded word
	Cells     int64 // cells examined
	States    int64 // states of one automaton
	Work      int64 // steps of roughly 50 ns, besides WorkPerByte for each byte of data
	// Drawn, if set, is told how much of Work a check has used, so that several can share it.
	Drawn *int64
}

// WorkPerByte lets a long proof take a proportionally long time.
const WorkPerByte = 100

// DefaultLimits are well above what the paper's claims need.
func DefaultLimits() Limits {
	return Limits{Nesting: 200, Digits: 5000, Expansion: 2_000_000, Cells: 5_000_000, States: 1_000_000,
		Work: 20_000_000}
}

// Unlimited returns a check for text that has passed the limits before.
func Unlimited() *Check {
	const most = math.MaxInt64
	return New(&Node{}, Limits{Nesting: most, Digits: most, Expansion: most, Cells: most, States: most, Work: most})
}

// A Meter counts the cost of a check. It depends on the data alone, not on
// time or on how numbers are held, so a verdict is the same on every machine.
// All that it can do is to abandon the check.
type Meter struct {
	limits                 Limits
	budget                 int64
	work, cells, expansion int64
	kept                   int64 // terms of earlier expansions that are still in use
	radicand               int64 // of the last irrational weighed that was not huge
	leastStep              int64 // what any step costs, now that it may involve a huge number
}

func newMeter(limits Limits, bytes int64) Meter {
	limits.Work = min(limits.Work, math.MaxInt64/4)
	return Meter{limits: limits, budget: limits.Work + WorkPerByte*bytes}
}

func (m *Meter) Limits() Limits { return m.limits }

func (m *Meter) reportDrawn() {
	if m.limits.Drawn != nil {
		*m.limits.Drawn = max(0, m.work-m.budget+m.limits.Work)
	}
}

// Spend charges for steps of roughly 50 ns.
func (m *Meter) Spend(steps int64) {
	m.work += max(steps, m.leastStep)
	if m.work > m.budget {
		m.exhausted()
	}
}

func (m *Meter) exhausted() { condition.Within(m.work, m.budget, "limit.work", "steps of work") }

// Weigh charges for one operation that gave x, and returns x. A huge x also raises
// the price of every later step, since not every use of it as an operand is weighed.
func (m *Meter) Weigh(x number.Num) number.Num {
	steps, bits := int64(1), int64(x.BitLen())
	if bits > 30 {
		condition.Within(bits*3/10, m.limits.Digits, "limit.digits", "digits in a number")
		steps = 16 + bits/8 + bits*bits/32768
		if bits > 256 {
			m.leastStep = max(m.leastStep, steps/4)
		}
	}
	// Numbers with two radicands are slow to combine, and are weighed in turn.
	if r := x.WordRadicand(); r != 0 && r != m.radicand {
		steps += 6 + 2*bits
		m.radicand = r
	}
	m.Spend(steps)
	return x
}

// WeighEnds charges for an operation on an interval, and returns the interval.
func (m *Meter) WeighEnds(i number.Interval) number.Interval {
	m.Weigh(i.Lo.At)
	m.Weigh(i.Hi.At)
	m.Spend(2)
	return i
}

// Times turns an integer into the length of a loop, if the work can be afforded. It charges nothing.
func (m *Meter) Times(count number.Num) int {
	if count.Sign() <= 0 {
		return 0
	}
	k, ok := count.Int64()
	if !ok || k > math.MaxInt32 {
		k = math.MaxInt64
	}
	condition.Within(k, m.budget, "limit.work", "steps of work")
	return int(k)
}

// Short bounds a name or a letter, whose every use takes time to look up.
func (m *Meter) Short(name string) string {
	condition.Within(int64(len(name)), m.limits.Digits, "limit.digits", "characters in a name")
	return name
}

// Nest bounds the depth of a recursion.
func (m *Meter) Nest(depth int) {
	condition.Within(int64(depth), m.limits.Nesting, "limit.nesting", "levels of nesting")
}

// Expand charges for terms, of roughly 50 bytes each, that stay in memory until the next Discard.
func (m *Meter) Expand(terms int) {
	m.expansion += int64(terms)
	condition.Within(m.kept+m.expansion, m.limits.Expansion, "limit.expansion", "terms in an expansion")
	m.Spend(int64(terms))
}

// Expanded returns the number of terms since the last Discard.
func (m *Meter) Expanded() int64 { return m.expansion }

// Discard starts a new expansion: the terms of the last one are no longer counted, unless kept.
func (m *Meter) Discard() { m.expansion = 0 }

// Keep counts the latest expansion against those that follow, until it is released.
func (m *Meter) Keep() (release func()) {
	terms := m.expansion
	m.kept += terms
	return func() { m.kept -= terms }
}

// Examine charges for one cell.
func (m *Meter) Examine() {
	m.cells++
	condition.Within(m.cells, m.limits.Cells, "limit.cells", "cells")
	m.Spend(10)
}
