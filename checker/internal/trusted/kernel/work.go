package kernel

import (
	"fmt"
	"math"
)

// Limits bound what one certificate may cost. They never decide validity.
type Limits struct {
	Nesting   int64 // depth of a formula, definitions included
	Digits    int64 // decimal digits of any integer, written or computed
	Expansion int64 // terms in an expanded formula, or letters in an expanded word
	Cells     int64 // cells examined
	Work      int64 // steps of roughly 50 ns, besides WorkPerByte for each byte of data
	// Drawn, if set, is told how much of Work a check has used, so that several can share it.
	Drawn *int64
}

// WorkPerByte lets a long proof take a proportionally long time.
const WorkPerByte = 100

// DefaultLimits are well above what the paper's claims need.
func DefaultLimits() Limits {
	return Limits{Nesting: 200, Digits: 5000, Expansion: 2_000_000, Cells: 5_000_000, Work: 20_000_000}
}

// A meter counts the cost of a check. It depends on the data alone, not on
// time or on how numbers are held, so a verdict is the same on every machine.
type meter struct {
	limits                 Limits
	budget                 int64
	work, cells, expansion int64
	kept                   int64 // terms of earlier expansions that are still in use
	radicand               int64 // of the last irrational weighed that was not huge
	leastStep              int64 // what any step costs, now that it may involve a huge number
}

func newCheck(doc *Node, limits Limits) *check {
	limits.Work = min(limits.Work, math.MaxInt64/4)
	return &check{meter: meter{limits: limits, budget: limits.Work + WorkPerByte*doc.size()}, line: doc.Line}
}

func within(amount, limit int64, name, what string) {
	if amount > limit {
		panic(&Error{Class: PastLimit, Condition: name, Message: fmt.Sprintf("past the limit of %d %s", limit, what)})
	}
}

func (m *meter) spend(steps int64) {
	m.work += max(steps, m.leastStep)
	within(m.work, m.budget, "limit.work", "steps of work")
}

// weigh charges for one operation that gave x, and returns x. A huge x also raises
// the price of every later step, since not every use of it as an operand is weighed.
func (m *meter) weigh(x Num) Num {
	steps := int64(1)
	if x.isLarge() || x.words.bitLen() > 30 {
		bits := int64(x.bitLen())
		within(bits*3/10, m.limits.Digits, "limit.digits", "digits in a number")
		steps = 16 + bits/8 + bits*bits/32768
		m.leastStep = max(m.leastStep, pick(bits > 256, steps/4, 0))
	}
	// Numbers with two radicands are slow to combine, and are weighed in turn.
	if r := x.r(); r != 0 && r != m.radicand {
		steps, m.radicand = steps+int64(6+2*x.bitLen()), r
	}
	m.spend(steps)
	return x
}

// times turns an integer into the length of a loop, if the work can be afforded.
func (m *meter) times(count Num) int {
	if count.Sign() <= 0 {
		return 0
	}
	k, ok := count.Int64()
	if !ok || k > math.MaxInt32 {
		k = math.MaxInt64
	}
	within(k, m.budget, "limit.work", "steps of work")
	return int(k)
}

// short bounds a name or a letter, whose every use takes time to look up.
func (m *meter) short(name string) string {
	within(int64(len(name)), m.limits.Digits, "limit.digits", "characters in a name")
	return name
}

func (m *meter) nest(depth int) {
	within(int64(depth), m.limits.Nesting, "limit.nesting", "levels of nesting")
}

// expand charges for terms that stay in memory until expansion is next set to 0.
func (m *meter) expand(terms int) {
	m.expansion += int64(terms)
	within(m.kept+m.expansion, m.limits.Expansion, "limit.expansion", "terms in an expansion")
	m.spend(int64(terms))
}

// keep counts the latest expansion against those that follow, until it is released.
func (m *meter) keep() (release func()) {
	terms := m.expansion
	m.kept += terms
	return func() { m.kept -= terms }
}

// counted charges for a condition that is left undecided, and returns it.
func (m *meter) counted(t *truth) *truth {
	if !t.decided() {
		m.expand(2)
	}
	return t
}

func (m *meter) examine() {
	m.cells++
	within(m.cells, m.limits.Cells, "limit.cells", "cells")
	m.spend(10)
}
