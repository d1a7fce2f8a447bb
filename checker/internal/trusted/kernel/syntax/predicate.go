package syntax

import (
	"slices"
	"strings"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/list"
)

// A Predicate is the part of a claim that holds a formula and its definitions.
type Predicate struct {
	Defs    []string `key:"defs?"`
	Formula string   `key:"formula"`

	scope     Scope
	arguments []string
	tree      *Def // nil until bound, and after Shed
}

// Bind parses the predicate in the given real variables, which are fields of the claim, and arguments.
func (f *Predicate) Bind(c *check.Check, variables []*string, arguments ...string) {
	f.scope, f.arguments = Scope{}, arguments
	for _, name := range variables {
		c.At(name)
		*name = f.scope.Declare(c, *name)
	}
	for k := range f.Defs {
		c.At(&f.Defs[k])
		f.scope.Define(c, f.Defs[k])
	}
	c.At(&f.Formula)
	f.tree = f.scope.Formula(c, f.Formula, arguments...)
}

// Scope returns the names of a bound predicate. It is not to be added to.
func (f *Predicate) Scope() Scope { return f.scope }

// Tree returns the formula of a bound predicate.
func (f *Predicate) Tree() *Def { return f.tree }

// Shed lets go of the trees, which take a hundred times the memory of their text.
func (f *Predicate) Shed() { f.tree, f.scope.Defs = nil, nil }

// Reparse returns the formula of a predicate that was once bound, and may have been shed or edited since.
func (f Predicate) Reparse() *Def {
	f.Bind(check.Unlimited(), list.Pointers(slices.Clone(f.scope.Variables)), f.arguments...)
	return f.tree
}

// Text gives the formula for a statement.
func (f *Predicate) Text() string { return Spaced(f.Formula) }

// Where gives the definitions as the closing clause of a statement.
func (f *Predicate) Where() string {
	if len(f.Defs) == 0 {
		return ""
	}
	return ", where " + strings.Join(list.Map(f.Defs, Spaced), "; ")
}
