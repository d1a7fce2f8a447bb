package explain

import (
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/syntax"
)

// spell writes an expression of format 1, with the given texts for its locals. It gives up on a long one.
func spell(e *syntax.Expr, locals []string) string {
	const longest = 200
	text := spellWhole(e, locals)
	if len(text) > longest {
		giveUp()
	}
	return text
}

func spellWhole(e *syntax.Expr, locals []string) string {
	var parts []string
	switch e.Op {
	case syntax.Literal:
		return e.Value.String()
	case syntax.Local:
		return locals[e.Slot]
	case syntax.Variable:
		return e.Name
	case syntax.Neg:
		return "-" + operand(spell(e.Args[0], locals), " ")
	case syntax.Add, syntax.Mul:
		return series(e, locals)
	case syntax.Inv:
		return "1/" + operand(spell(e.Args[0], locals), " */-")
	case syntax.Power:
		return operand(spell(e.Args[0], locals), " */^-") + "^" + operand(spell(e.Args[1], locals), " */^-")
	case syntax.Chain:
		text := spell(e.Args[0], locals)
		for k, relation := range e.Relations {
			text += " " + relation.String() + " " + spell(e.Args[k+1], locals)
		}
		return text
	case syntax.Not:
		return "not (" + spell(e.Args[0], locals) + ")"
	case syntax.And, syntax.Or, syntax.Implies, syntax.Iff:
		for _, arg := range e.Args {
			parts = append(parts, "("+spell(arg, locals)+")")
		}
		return strings.Join(parts, " "+e.Op.String()+" ")
	case syntax.Sum, syntax.Least, syntax.Greatest, syntax.All:
		// An index that would hide a name in an argument's text gets a prime.
		locals, parts = slices.Clone(locals), []string{e.Name}
		if slices.Contains(namesIn(strings.Join(locals, " ")), e.Name) {
			parts[0] += "'"
		}
		locals[e.Slot] = parts[0]
	case syntax.Count:
		parts = []string{e.Def.Name}
	}
	for _, arg := range e.Args {
		parts = append(parts, spell(arg, locals))
	}
	name := e.Op.String()
	if e.Op == syntax.Call {
		name = e.Def.Name
	}
	if len(parts) == 0 {
		return name
	}
	return name + "(" + strings.Join(parts, ", ") + ")"
}

// series writes a sum or a product.
func series(e *syntax.Expr, locals []string) (text string) {
	for k, arg := range e.Args {
		switch {
		case k == 0 && e.Op == syntax.Add:
			text = spell(arg, locals)
		case k == 0:
			text = operand(spell(arg, locals), " ")
		case e.Op == syntax.Add && arg.Op == syntax.Neg:
			text += " - " + operand(spell(arg.Args[0], locals), " -")
		case e.Op == syntax.Add:
			text += " + " + spell(arg, locals)
		case arg.Op == syntax.Inv:
			text += "/" + operand(spell(arg.Args[0], locals), " */-")
		default:
			text += "*" + operand(spell(arg, locals), " -")
		}
	}
	return text
}

// operand brackets a text that has one of some characters outside its own brackets.
func operand(text, loose string) string {
	if strings.ContainsAny(flattened(text), loose) {
		return "(" + text + ")"
	}
	return text
}
