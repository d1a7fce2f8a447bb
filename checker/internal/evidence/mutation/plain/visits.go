package plain

import (
	"slices"
	"strconv"
)

// visits are the n ≥ from with {slope·n + offset} in the window.
type visits struct {
	*judge
	slope, offset, from number
	window              set
}

// readVisits also tests the formula, if the claim describes the visits by one.
func (j *judge) readVisits(claim *Tree) *visits {
	v := &visits{j, claim.number("slope"), claim.number("offset"), claim.number("from"), claim.set("window")}
	expect(!v.slope.isRational() && v.window.length().sign() > 0, "a rational slope or a window of no length")
	for _, i := range v.window {
		expect(i.lo.sign() >= 0 && !one.less(i.hi) && !i.has(one), "the window leaves [0, 1)")
	}
	if described := claim.optional("visits"); described != nil {
		f, ends := j.readFormula(described), v.window.ends()
		j.expectAlways(func(n number) bool {
			x := v.slope.mul(n).add(v.offset)
			phase := x.sub(j.floor(x))
			for _, end := range ends {
				j.compare(phase, end) // tells the search where the answer jumps
			}
			return f.holdsAt(n) == v.window.has(phase)
		}, v.from, nil)
	}
	return v
}

// next rotates a phase until it is in the window.
func (v *visits) next(phase number) (gap int, landing number) {
	for gap = 1; ; gap++ {
		v.spend(4)
		if phase = phase.add(v.slope).frac(); v.window.has(phase) {
			return gap, phase
		}
	}
}

// A branch is an interval of phases that have all read the same gaps.
type branch struct {
	at   interval
	gaps word
}

// returns rotates an interval, cutting it up, until all of it has been in the window.
func (v *visits) returns(b branch) (back []branch) {
	outside := set{{lo: zero, hi: one, openHi: true}}
	for _, i := range v.window {
		last := &outside[len(outside)-1]
		last.hi, last.openHi = i.lo, !i.openLo
		outside = append(outside, interval{lo: i.hi, openLo: !i.openHi, hi: one, openHi: true})
	}
	step := v.slope.frac()
	for gap, away := 1, (set{b.at}); len(away) > 0; gap++ {
		var still set
		for _, i := range away {
			v.spend(20)
			for _, moved := range []interval{i.shift(step), i.shift(step.sub(one))} {
				for k, target := range slices.Concat(v.window, outside) {
					switch part := moved.meet(target); {
					case part.isEmpty():
					case k < len(v.window):
						back = append(back, branch{part, slices.Concat(b.gaps, word{strconv.Itoa(gap)})})
					default:
						still = append(still, part)
					}
				}
			}
		}
		away = still
	}
	return back
}

// A language is a set of words, by their text.
type language map[string]word

func (l language) addFactors(w word, length int) {
	for k := 0; k+length <= len(w); k++ {
		l[w[k:k+length].String()] = w[k : k+length]
	}
}

// gapFactors returns the factors of one length of the gap sequence: those that
// an interval of phases reads, and those that the orbit reads at its start and
// where it meets an end of the window.
func (v *visits) gapFactors(length int) language {
	var branches []branch
	for _, i := range v.window {
		branches = append(branches, branch{at: i})
	}
	for range length {
		var longer []branch
		for _, b := range branches {
			longer = append(longer, v.returns(b)...)
		}
		branches = slices.DeleteFunc(longer, func(b branch) bool { return b.at.length().sign() == 0 })
	}
	factors, longest := language{}, 0
	for _, b := range branches {
		factors.addFactors(b.gaps, length)
		longest = max(longest, readNumber(b.gaps[0]).small())
	}
	starts := []number{v.from}
	for _, end := range v.window.ends() {
		if n, ok := hit(v.slope, end.sub(v.offset)); ok && !n.less(v.from) {
			starts = append(starts, slices.MaxFunc([]number{v.from, n.sub(integer((length + 1) * longest))}, number.cmp))
		}
	}
	for _, n := range starts {
		_, phase := v.next(v.slope.mul(n.sub(one)).add(v.offset).frac())
		gaps, _ := v.read(phase, (length+1)*(longest+2))
		factors.addFactors(gaps, length)
	}
	return factors
}

// read returns the first gaps after a phase, and the phase that they lead to.
func (v *visits) read(phase number, count int) (gaps word, landing number) {
	for range count {
		var gap int
		gap, phase = v.next(phase)
		gaps = append(gaps, strconv.Itoa(gap))
	}
	return gaps, phase
}

func (j *judge) firstReturn(claim *Tree) {
	v := j.readVisits(claim)
	density := v.window.length()
	claim.is("density", density)
	claim.is("mean-gap", one.div(density))
	var tiles set
	shares := map[string][]number{}
	for _, piece := range claim.list("pieces") {
		tile, time := piece.interval("interval"), piece.number("time").String()
		tiles = append(tiles, tile)
		image := set{tile.shift(piece.number("translation"))}
		var landed set
		for _, b := range v.returns(branch{at: tile}) {
			expect(b.gaps[0] == time, "a point returns after %s steps, not %s", b.gaps[0], time)
			landed = append(landed, b.at)
		}
		expectTiling(landed, image)
		piece.is("frequency", tile.length().div(density))
		shares[time] = append(shares[time], tile.length().div(density))
	}
	expectTiling(tiles, v.window)
	for _, row := range claim.list("gaps") {
		gap := row.number("gap").String()
		row.is("frequency", total(shares[gap]))
		delete(shares, gap)
	}
	expect(len(shares) == 0, "a gap is not listed")
}

func (j *judge) foreignWord(claim *Tree) {
	v, sigma, foreign := j.readVisits(claim), j.readRules(claim.list("substitution")), j.readWord(claim.field("word").Text)
	power, w := claim.number("power").small(), word{claim.number("letter").String()}
	expect(power >= 0, "a negative power")
	for range power {
		w = j.image(sigma, w)
	}
	produced := language{}
	produced.addFactors(w, len(foreign))
	expect(produced[foreign.String()] != nil, "the substitution does not produce %v", foreign)
	expect(v.gapFactors(len(foreign))[foreign.String()] == nil, "the gaps spell %v", foreign)
}
