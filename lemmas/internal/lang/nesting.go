package lang

// Nesting returns the depth of the claim's formula, counting a definition's body
// as lying within each call. A run such as x + y − z is one level.
func (c *Claim) Nesting() int {
	bodies := map[*Def]int{}
	var depth func(*Expr) int
	depth = func(e *Expr) int {
		within := 0
		if e.Def != nil && e.Def.Body != nil {
			if bodies[e.Def] == 0 {
				bodies[e.Def] = 1 // for a recursive call
				bodies[e.Def] = depth(e.Def.Body)
			}
			within = bodies[e.Def]
		}
		for i, a := range e.Args {
			d := depth(a)
			if i == 0 && e.isRun() && a.isRun() && operators[a.Op].level == operators[e.Op].level {
				d--
			}
			within = max(within, d)
		}
		return within + 1
	}
	return depth(c.Formula)
}

// isRun reports whether e is an operation that groups to the left.
func (e *Expr) isRun() bool { return Add <= e.Op && e.Op <= Div || e.Op == And || e.Op == Or }
