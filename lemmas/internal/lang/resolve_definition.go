package lang

import (
	"errors"
	"slices"
)

// defineAll resolves definitions. In format 1 each sees those before it. In
// format 2 each sees all, and they come back in the order of [ordered].
func (s *scope) defineAll(bare []*Def) ([]*Def, error) {
	defs, err := joinCases(bare)
	if err != nil {
		return nil, err
	}
	steps := []func(*Def) error{s.define}
	if s.extended {
		steps = []func(*Def) error{s.declare, s.classify, s.resolveDef}
	}
	for _, step := range steps {
		for _, d := range defs {
			if fault, ok := errors.AsType[*Error](step(d)); ok {
				fault.In = d.Name
				return nil, fault
			}
		}
	}
	if !s.extended {
		return defs, nil
	}
	defs = ordered(defs)
	for _, d := range defs {
		if err := checkSort(d); err != nil {
			err.In = d.Name
			return nil, err
		}
	}
	return defs, nil
}

// joinCases copies the definitions, and gives each base case to the rule of its name.
func joinCases(bare []*Def) ([]*Def, error) {
	var defs, cases []*Def
	for _, d := range bare {
		if d.Sort == Formula && d.Body == nil {
			cases = append(cases, d)
		} else {
			own := *d
			own.Cases, own.Recursive = slices.Clone(d.Cases), false
			defs = append(defs, &own)
		}
	}
	for _, c := range cases {
		i := slices.IndexFunc(defs, func(d *Def) bool { return d.Name == c.Name })
		if i < 0 || defs[i].Sort != Formula || len(defs[i].Params) != 1 {
			return nil, malformed(c.Pos, "%s has a base case, but no rule such as %[1]s(n) = ...", c.Name)
		}
		defs[i].Cases = append(defs[i].Cases, c.Cases...)
	}
	return defs, nil
}

// define resolves a definition of format 1, and then brings it into scope.
func (s *scope) define(d *Def) error {
	if !d.IsPlain() {
		return malformed(d.Pos, "the definition of %s is not in the language of format 1", d.Name)
	}
	if err := s.fresh(d.Name, d.Pos, false); err != nil {
		return err
	}
	if err := s.resolveDef(d); err != nil {
		return err
	}
	s.defs[d.Name], d.condition = d, d.Body.IsCondition()
	return nil
}

func (s *scope) declare(d *Def) error {
	if err := s.fresh(d.Name, d.Pos, false); err != nil {
		return err
	}
	s.defs[d.Name] = d
	return nil
}

// classify tells a condition from a term before any body is resolved.
func (s *scope) classify(d *Def) error {
	root := d
	for range len(s.defs) {
		if root.Sort != Formula || root.Body.Op != Call || s.defs[root.Body.Name] == nil {
			break
		}
		root = s.defs[root.Body.Name]
	}
	d.condition = root.Sort == ArbitraryCondition ||
		root.Sort == Formula && (root.Body.Op >= All || root.Body.Name == "all")
	return nil
}

// resolveDef replaces the bare expressions of d.
func (s *scope) resolveDef(d *Def) (err error) {
	defer func() { s.locals = nil }()
	for i, c := range d.Cases {
		if d.Cases[i].Value, err = s.expect(c.Value, false); err != nil {
			return err
		}
	}
	switch {
	case d.Sort == Image:
		source := s.defs[d.Body.Name]
		if source == nil || source.Sort != Word && source.Sort != Image {
			return malformed(d.Body.Pos, "%s is not the name of a word", d.Body.Name)
		}
		d.Body = &Expr{Op: Call, Name: source.Name, Def: source, Pos: d.Body.Pos}
		return nil
	case d.Body == nil:
		return nil
	}
	for _, name := range d.Params {
		if err := s.fresh(name, d.Pos, true); err != nil {
			return err
		}
		s.locals = append(s.locals, name)
	}
	if d.Sort == Set || len(d.Cases) > 0 {
		d.Body, err = s.expect(d.Body, d.Sort == Set)
	} else {
		d.Body, err = s.resolve(d.Body)
	}
	return err
}

// checkSort checks what each sort of definition requires, given that those before it are checked.
func checkSort(d *Def) *Error {
	if d.Recursive && (d.Arity() == 0 || d.Sort == Image) {
		return malformed(d.Pos, "%s is defined in terms of itself", d.Name)
	}
	slices.SortStableFunc(d.Cases, func(a, b Case) int { return a.At.Cmp(b.At) })
	for i, c := range d.Cases {
		if i > 0 && c.At.Cmp(d.Cases[i-1].At) == 0 {
			return malformed(c.Value.Pos, "%s(%v) is defined twice", d.Name, c.At)
		}
		if c.At.Cmp(d.FirstIndex()) < 0 {
			return malformed(c.Value.Pos, "%s(%v) comes before the first index, %v", d.Name, c.At, d.FirstIndex())
		}
	}
	for i, r := range d.Morphism {
		if d.Morphism[:i].Has(r.Letter) {
			return malformed(d.Pos, "the letter %c has two images", r.Letter)
		}
		if r.Image == "" && d.Sort == Word {
			return malformed(d.Pos, "the image of %c is empty, which only image(...) allows", r.Letter)
		}
	}
	var letters []byte // those that need an image
	switch d.Sort {
	case Word:
		letters = append(d.Morphism.letters(), d.Seed)
	case Image:
		letters = d.Body.Def.Morphism.letters()
	}
	for _, letter := range letters {
		if !d.Morphism.Has(letter) {
			return malformed(d.Pos, "the letter %c has no image in the definition of %s", letter, d.Name)
		}
	}
	return nil
}

// letters returns the letters of all images.
func (m Morphism) letters() []byte {
	var letters []byte
	for _, r := range m {
		letters = append(letters, r.Image...)
	}
	return letters
}
