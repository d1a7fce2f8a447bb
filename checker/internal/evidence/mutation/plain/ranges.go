package plain

func (j *judge) expectAlways(holds func(number) bool, from number, to *number) {
	n := j.firstFound(holds, from, to)
	expect(n == nil, "the formula fails at n = %v", n)
}

func (j *judge) forAll(claim *Tree) {
	var to *number
	if claim.optional("to") != nil {
		to = new(claim.number("to"))
	}
	j.expectAlways(j.readFormula(claim).holdsAt, claim.number("from"), to)
}

func (j *judge) counterexample(claim *Tree) {
	f, from, at := j.readFormula(claim), claim.number("from"), claim.number("at")
	expect(!at.less(from) && !f.holdsAt(at), "n = %v is no counterexample", at)
	if claim.flag("least") {
		j.expectAlways(f.holdsAt, from, new(at.sub(one)))
	}
}

func (j *judge) shiftSet(claim *Tree) {
	f, from, shifts := j.readFormula(claim), claim.number("from"), claim.set("set")
	samples := []number{fraction(-22, 3), zero, fraction(1, 2), one, fraction(36, 7)}
	for _, end := range shifts.ends() {
		samples = append(samples, end)
		for _, step := range []number{tenTo(-2), tenTo(-30), near} {
			samples = append(samples, end.sub(step), end.add(step))
		}
	}
	for _, d := range distinct(samples) {
		f.variables = &binding{claim.field("parameter").Text, d, nil}
		if shifts.has(d) {
			n := j.firstFound(f.holdsAt, from, nil)
			expect(n == nil, "the formula fails at d = %v and n = %v", d, n)
			continue
		}
		start := from
		if claim.flag("infinitely-often") {
			start = tenTo(40)
		}
		if j.firstFound(f.holdsAt, start, nil) == nil {
			giveUp("found no failure at d = %v", d)
		}
	}
}
