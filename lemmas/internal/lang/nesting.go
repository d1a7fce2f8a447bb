package lang

// Nesting returns the depth of the claim's formula, counting a definition's body
// as lying within each call.
func (c *Claim) Nesting() int {
	bodies := map[*Def]int{}
	var body func(*Expr) int
	body = func(e *Expr) int {
		if e.Def != nil && e.Def.Body != nil && bodies[e.Def] == 0 {
			bodies[e.Def] = 1 // for a recursive call
			bodies[e.Def] = e.Def.Body.Depth(body)
		}
		return bodies[e.Def]
	}
	return c.Formula.Depth(body)
}

// Depth returns the depth of a tree, given that of the body of each call. A run such as x + y − z is one level.
func (e *Expr) Depth(body func(*Expr) int) int {
	within := body(e)
	for i, a := range e.Args {
		d := a.Depth(body)
		if i == 0 && e.isRun() && a.isRun() && operators[a.Op].level == operators[e.Op].level {
			d--
		}
		within = max(within, d)
	}
	return within + 1
}

// isRun reports whether e is an operation that groups to the left.
func (e *Expr) isRun() bool { return Add <= e.Op && e.Op <= Div || e.Op == And || e.Op == Or }
