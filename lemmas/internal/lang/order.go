package lang

import "slices"

// ordered puts each definition after those that it uses, and marks those that
// are recursive. Where several use each other, one that calls another at its own
// argument comes after it. The groups are found by Tarjan's method.
func ordered(defs []*Def) []*Def {
	const done = -1
	var sorted, stack []*Def
	place := map[*Def]int{} // on the stack, counted from 1
	var visit func(d *Def) int
	visit = func(d *Def) (lowest int) {
		stack = append(stack, d)
		place[d], lowest = len(stack), len(stack)
		d.Walk(func(e *Expr) {
			switch used := e.Def; {
			case used == nil || used.Builtin || used.Sort >= ArbitraryInteger || place[used] == done:
			case place[used] == 0:
				lowest = min(lowest, visit(used))
			default:
				lowest, d.Recursive = min(lowest, place[used]), true
			}
		})
		if lowest == place[d] {
			group := stack[lowest-1:]
			for _, member := range group {
				place[member], member.Recursive = done, member.Recursive || len(group) > 1
			}
			sorted, stack = append(sorted, atOneIndex(group)...), stack[:lowest-1]
		}
		return lowest
	}
	for _, d := range defs {
		if place[d] == 0 {
			visit(d)
		}
	}
	return sorted
}

// atOneIndex orders a group of mutual definitions by their calls at their own argument.
func atOneIndex(group []*Def) []*Def {
	var sorted []*Def
	seen := map[*Def]bool{}
	var visit func(d *Def)
	visit = func(d *Def) {
		if seen[d] || !slices.Contains(group, d) {
			return
		}
		seen[d] = true
		d.Walk(func(e *Expr) {
			if e.Op == Call && len(e.Args) > 0 && e.Args[0].Op == Local && e.Args[0].Slot == 0 {
				visit(e.Def)
			}
		})
		sorted = append(sorted, d)
	}
	for _, d := range group {
		visit(d)
	}
	return sorted
}
