package lang

import (
	"fmt"
	"slices"
	"sync"
)

// primitive returns the operation that a built-in name stands for, and its
// number of arguments (the least number, for nth).
func primitive(name string) (op Op, arity int) {
	switch name {
	case "floor":
		return Floor, 1
	case "sqrt":
		return Sqrt, 1
	case "if":
		return If, 3
	case "sum":
		return Sum, 4
	case "least":
		return Least, 4
	case "greatest":
		return Greatest, 4
	case "all":
		return All, 4
	case "nth":
		return Nth, 2
	case "count":
		return Count, 2
	}
	return Call, 0
}

var builtinDefs = sync.OnceValue(func() []*Def {
	s := &scope{defs: map[string]*Def{}}
	var defs []*Def
	for _, text := range []string{
		"ceil(x) = -floor(-x)",
		"round(x) = floor(x + 1/2)",
		"frac(x) = x - floor(x)",
		"abs(x) = if(x < 0, -x, x)",
		"min(x, y) = if(x < y, x, y)",
		"max(x, y) = if(x < y, y, x)",
		"mod(x, y) = x - y*floor(x/y)",
	} {
		d, err := ParseDef(text)
		if err == nil {
			err = s.define(d)
		}
		if err != nil {
			panic(err)
		}
		d.Builtin = true
		defs = append(defs, d)
	}
	return defs
})

func isKeyword(name string) bool {
	return slices.Contains([]string{"not", "and", "or", "implies", "iff"}, name)
}

func isName(name string) bool {
	for i := range len(name) {
		if c := name[i]; !isLetter(c) && (i == 0 || !isDigit(c) && c != '_') {
			return false
		}
	}
	return name != ""
}

// IsBuiltin reports whether a name is a keyword or built in.
func IsBuiltin(name string) bool {
	op, _ := primitive(name)
	return op != Call || isKeyword(name) ||
		slices.ContainsFunc(builtinDefs(), func(d *Def) bool { return d.Name == name })
}

// IsReserved reports whether a word is a name in format 1, but not in format 2.
func IsReserved(name string) bool {
	return NumerationArity(name) > 0 ||
		slices.Contains([]string{"forall", "exists", "real", "matches", "iterate", "first", "word", "image", "for"},
			name)
}

// IsFold reports whether the first argument of a name is an index that it binds.
func IsFold(name string) bool {
	_, arity := primitive(name)
	return arity == 4
}

// Resolve checks the names and types of a claim, bare or not, and returns it resolved.
func Resolve(bare *Claim) (*Claim, error) {
	c := &Claim{Indexed: bare.Indexed, Extended: bare.Extended}
	s := c.scope()
	s.locals = nil
	for _, name := range bare.Variables {
		if err := s.fresh(name, 0, false); err != nil {
			return nil, err
		}
		s.variables = append(s.variables, name)
	}
	c.Variables = s.variables
	var err error
	if c.Arbitrary, err = s.defineAll(bare.Arbitrary); err != nil {
		return nil, err
	}
	if c.Defs, err = s.defineAll(bare.Defs); err != nil {
		return nil, err
	}
	return c.With(bare.Formula)
}

// Term resolves a term that sees what the claim's formula sees.
func (c *Claim) Term(bare *Expr) (*Expr, error) { return c.scope().expect(bare, false) }

type scope struct {
	extended  bool
	variables []string
	defs      map[string]*Def
	locals    []string
	depth     int
}

func (c *Claim) scope() *scope {
	s := &scope{extended: c.Extended, variables: c.Variables, defs: map[string]*Def{}}
	for _, d := range slices.Concat(builtinDefs(), c.Arbitrary, c.Defs) {
		s.defs[d.Name] = d
	}
	if c.Indexed {
		s.locals = []string{"n"}
	}
	return s
}

func (s *scope) fresh(name string, pos int, local bool) error {
	op, _ := primitive(name)
	switch d := s.defs[name]; {
	case !isName(name):
		return malformed(pos, "%q is not a name", name)
	case isKeyword(name) || s.extended && IsReserved(name) || op != Call || d != nil && d.Builtin:
		return malformed(pos, "%s is built in: choose another name", name)
	case d != nil || slices.Contains(s.variables, name) || slices.Contains(s.locals, name):
		return malformed(pos, "the name %s is already in use", name)
	case !local && !s.extended && (name == "n" || name == "theta"):
		return malformed(pos, "only an argument or a bound index may be called %s", name)
	}
	return nil
}

func (s *scope) expect(bare *Expr, condition bool) (*Expr, error) {
	e, err := s.resolve(bare)
	switch {
	case err != nil:
		return nil, err
	case condition && !e.IsCondition():
		return nil, malformed(e.Pos, "%s is a number, where a condition such as x = y is needed", e.Brief())
	case !condition && e.IsCondition():
		return nil, malformed(e.Pos, "%s is a condition, where a number is needed; if(C, 1, 0) makes one of it", e.Brief())
	}
	return e, nil
}

// maxHeight bounds a tree in which each operand of a long sum adds a level.
const maxHeight = 10000

func (s *scope) resolve(bare *Expr) (*Expr, error) {
	if s.depth++; s.depth > maxHeight {
		return nil, &Error{Fault: TooLarge, Pos: bare.Pos, Reason: fmt.Sprintf("more than %d operations in a row", maxHeight)}
	}
	defer func() { s.depth-- }()
	e := &Expr{Op: bare.Op, Name: bare.Name, Int: bare.Int, Rels: bare.Rels, Pos: bare.Pos,
		Real: bare.Real, Listed: bare.Listed, System: bare.System, Pattern: bare.Pattern}
	if e.Name != "" {
		if err := s.lookUp(e, len(bare.Args)); err != nil {
			return nil, err
		}
	}
	if !s.extended && (e.IsQuantifier() || e.Op == First || e.Op == Matches) {
		return nil, malformed(e.Pos, "%s is not in the language of format 1", bare.Brief())
	}
	binds := e.Op != Call && e.Binds()
	for i, a := range bare.Args {
		var err error
		switch {
		case i == 0 && binds:
			a, err = s.index(a)
		case i == 0 && e.Op == Count:
			e.Def, err = s.sequence(a)
			a = &Expr{Op: Call, Name: a.Name, Def: e.Def, Pos: a.Pos}
		case i == len(bare.Args)-1 && binds:
			s.locals = append(s.locals, e.Args[0].Name)
			a, err = s.expect(a, e.Op >= First)
			s.locals = s.locals[:len(s.locals)-1]
		default:
			a, err = s.expect(a, e.Op >= Not || e.Op == If && i == 0)
		}
		if err != nil {
			return nil, err
		}
		e.Args = append(e.Args, a)
		e.reads |= a.reads
	}
	if slot := len(s.locals); binds && slot < 63 {
		e.reads &^= slotBit(slot)
	}
	return e, nil
}

// lookUp gives a name its meaning.
func (s *scope) lookUp(e *Expr, given int) error {
	var arity int
	if e.Op, arity = primitive(e.Name); e.Op == Nth {
		arity = max(arity, given)
	} else if s.extended && e.Name == "iterate" {
		e.Op, arity = Iterate, 4
	}
	if i := slices.Index(s.locals, e.Name); i >= 0 {
		e.Op, e.Slot, e.reads = Local, i, slotBit(i)
	} else if i := slices.Index(s.variables, e.Name); i >= 0 {
		e.Op, e.Slot = Variable, i
	} else if e.Def = s.defs[e.Name]; e.Def != nil {
		arity = e.Def.Arity()
	} else if e.Op == Call {
		return malformed(e.Pos, "unknown name %s", e.Name)
	}
	if given != arity {
		plural := "s"
		if arity == 1 {
			plural = ""
		}
		return malformed(e.Pos, "%s takes %d argument%s, not %d", e.Name, arity, plural, given)
	}
	return nil
}

func (s *scope) index(bare *Expr) (*Expr, error) {
	if bare.Name == "" || len(bare.Args) > 0 {
		return nil, malformed(bare.Pos, "expected the name of an index, as in sum(j, 1, 3, x)")
	}
	return &Expr{Op: Local, Name: bare.Name, Slot: len(s.locals), Pos: bare.Pos}, s.fresh(bare.Name, bare.Pos, true)
}

func (s *scope) sequence(bare *Expr) (*Def, error) {
	d := s.defs[bare.Name]
	if d == nil || len(bare.Args) > 0 || !d.IsSequence() {
		return nil, malformed(bare.Pos, "%s is not the name of a defined sequence", bare.Brief())
	}
	return d, nil
}
