package cells

import "beattycert/checker/internal/trusted/kernel/check"

// notes hold what has been worked out about an atom. Each note is a function of the atom and of
// the class or cell that is stored beside it. None of these is changed once built, and a stored
// pointer keeps its address from being used again. So a note with the right pointer is still true.
type notes struct {
	enclosure *enclosure

	class *class
	rest  *Form

	cell       *cell
	simplified *linear
}

// simplified is s.atom(a), remembered for the latest cell.
func (s *cell) simplified(a *atom) *linear {
	s.Expand(1)
	if a.notes.cell != s {
		a.notes.simplified = s.atom(a)
		a.notes.cell = s
	}
	return a.notes.simplified
}

// rest is withoutInteger for the resolved argument of a floor, remembered for the latest class.
func (s *cell) rest(floor *atom) *Form {
	if floor.notes.class != s.class {
		s.Spend(10)
		floor.notes.class, floor.notes.rest = s.class, s.withoutInteger(floor.x.form)
	}
	return floor.notes.rest
}

// enclosure is encloseAtom, remembered.
func (a *atom) enclosure(c *check.Check) *enclosure {
	c.Spend(4)
	if a.notes.enclosure == nil {
		a.notes.enclosure = encloseAtom(c, a)
	}
	return a.notes.enclosure
}
