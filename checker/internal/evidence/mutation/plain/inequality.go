package plain

import "slices"

func (j *judge) inequality(claim *Tree) {
	f, variables := j.readFormula(claim), claim.list("variables")
	texts := &expr{op: "and", args: []*expr{f.body}}
	for _, def := range claim.list("defs") {
		texts.args = append(texts.args, parse(def.Text))
	}
	constants := f.constants(texts)
	grids := make([][]number, len(variables))
	for k, variable := range variables {
		grids[k] = grid(variable.interval("range"), constants, len(variables))
		if !texts.mentions(variable.field("name").Text) {
			grids[k] = grids[k][:min(1, len(grids[k]))]
		}
	}
	var visit func(k int, point *binding, shown []number)
	visit = func(k int, point *binding, shown []number) {
		if k == len(variables) {
			f.variables, f.trace = point, nil
			expect(f.holds(f.body, point), "the formula fails at %v", shown)
			return
		}
		for _, x := range grids[k] {
			visit(k+1, &binding{variables[k].field("name").Text, x, point}, append(shown, x))
		}
	}
	visit(0, nil, nil)
}

// grid returns points of a range, fewer as the dimension grows.
func grid(within interval, constants []number, dimension int) []number {
	points := []number{within.lo, within.lo.add(near), within.hi.sub(near), within.hi}
	for _, x := range constants {
		points = append(points, x, x.neg())
	}
	for q := 1; q <= max(1, 12/dimension/dimension); q++ {
		for p := -3 * q; p <= 3*q; p++ {
			x := fraction(p, q)
			points = append(points, x, within.lo.add(x), within.hi.sub(x))
		}
	}
	return distinct(slices.DeleteFunc(points, func(x number) bool { return !within.has(x) }))
}

// constants returns the values of the subterms made of integers, arithmetic and roots.
func (f *formula) constants(e *expr) (found []number) {
	if isConstant(e) {
		found = []number{f.value(e, nil)}
	}
	for _, arg := range e.args {
		found = append(found, f.constants(arg)...)
	}
	return found
}

func (e *expr) mentions(name string) bool {
	return e.op == name || slices.ContainsFunc(e.args, func(arg *expr) bool { return arg.mentions(name) })
}

func isConstant(e *expr) bool {
	return slices.Contains([]string{"", "+", "-", "*", "/", "^", "sqrt"}, e.op) &&
		!slices.ContainsFunc(e.args, func(arg *expr) bool { return !isConstant(arg) })
}
