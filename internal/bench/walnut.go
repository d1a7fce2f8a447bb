//go:build linux

package main

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"time"
)

// walnutPython is what the Python baseline took on the machine where Walnut's times were recorded.
const walnutPython = 7 * time.Second

// mostRounds is less than the usual number of runs, as each round costs a Python baseline.
const mostRounds = 11

// A race is one claim's time against Walnut's.
type race struct {
	id           string
	ours, walnut figure
}

func (r race) ratio() float64 { return r.walnut.time.Seconds() / r.ours.time.Seconds() }

func byRatio(r, s race) int { return cmp.Compare(r.ratio(), s.ratio()) }

// A round has a race for each claim, from our worst to our best.
type round []race

func (r round) middle() race { return r[len(r)/2] }
func (r round) worst() race  { return r[0] }

// againstWalnut runs rounds over all the claims, with the Python baseline between them. A shared machine
// changes speed from one minute to the next, so each round is scaled by the baselines on its two sides.
func (b *bench) againstWalnut(claims []firstOrderClaim) {
	var timed []firstOrderClaim
	var sizes []int
	for _, c := range claims {
		_, size := b.proveAndCheck(c)
		sizes = append(sizes, size)
		if _, err := strconv.ParseFloat(c.Walnut, 64); err == nil {
			timed = append(timed, c)
		} else if c.Walnut != "" {
			f := b.repeat(func() figure { return b.inTurn(c) })
			b.row(fmt.Sprintf("prove and check `%s`, which takes Walnut %s s", c.ID, c.Walnut),
				f, costs(f, b.python, "Python", 1), under(f, 1000))
		}
	}
	if b.err != nil || len(timed) == 0 {
		return
	}
	var inTurn, piped []round
	before := b.once(python)
	for range min(b.runs, mostRounds) {
		first, second := timeEach(timed, b.inTurn), timeEach(timed, b.piped)
		after := b.once(python)
		baseline := (before.time + after.time) / 2
		inTurn, piped = append(inTurn, newRound(timed, first, baseline)), append(piped, newRound(timed, second, baseline))
		before = after
	}
	b.rounds(fmt.Sprintf("prove, then check (certificates of %d to %d bytes)", slices.Min(sizes), slices.Max(sizes)), inTurn)
	b.rounds("prove and check through a pipe", piped)
}

func timeEach(claims []firstOrderClaim, run func(firstOrderClaim) figure) (figures []figure) {
	for _, c := range claims {
		figures = append(figures, run(c))
	}
	return figures
}

func newRound(claims []firstOrderClaim, figures []figure, baseline time.Duration) (r round) {
	for k, c := range claims {
		seconds, _ := strconv.ParseFloat(c.Walnut, 64)
		walnut := figure{time: time.Duration(seconds / walnutPython.Seconds() * float64(baseline))}
		r = append(r, race{c.ID, figures[k], walnut})
	}
	slices.SortFunc(r, byRatio)
	return r
}

// rounds reports the median claim and the worst, each from its median round and with its range over all rounds.
func (b *bench) rounds(how string, rounds []round) {
	row := func(work string, pick func(round) race, factor float64) {
		var races []race
		for _, r := range rounds {
			races = append(races, pick(r))
		}
		slices.SortFunc(races, byRatio)
		typical := races[len(races)/2]
		g := faster(typical.ours, typical.walnut, "Walnut", factor)
		g.measured += fmt.Sprintf(" (%.1f to %.1f)", races[0].ratio(), races[len(races)-1].ratio())
		b.row(fmt.Sprintf("%s, `%s`", work, typical.id), typical.ours, g)
	}
	row(fmt.Sprintf("%s: the median of %d first-order claims", how, len(rounds[0])), round.middle, 30)
	row("the worst of them", round.worst, 5)
}
