// Package syntax parses the formula language of schema/language.md and schema/sentences.md into trees.
// It evaluates nothing.
//
// A tree is never changed once the parser has returned it, so trees may share subtrees and
// definitions, and may be read from several goroutines.
package syntax

import "beattycert/checker/internal/trusted/kernel/number"

// An Op says what an Expr is, and which of its fields are set.
type Op uint8

const (
	Literal  Op = iota // Value, a natural number
	Local              // an argument or a bound index: Name, and its Slot among the locals
	Variable           // a variable of the claim: Name, and its Slot in Scope.Variables
	Call               // Def applied to Args
	Count              // count(Def, Args[0])

	Add   // two or more Args; x − y is x + Neg(y)
	Mul   // two or more Args; x/y is x·Inv(y)
	Neg   // −Args[0]
	Inv   // 1/Args[0]
	Power // Args[0]^Args[1]
	Floor // floor(Args[0])
	Sqrt  // sqrt(Args[0])
	If    // if(Args[0], Args[1], Args[2])
	Nth   // Args[i], where i is Args[0]

	Chain   // Relations[k] holds between Args[k] and Args[k+1]
	Not     // not Args[0]
	And     // two or more Args
	Or      // two or more Args
	Implies // two Args
	Iff     // two Args

	// In a fold an index, with Name and Slot, runs from Args[0] to Args[1]. Only the body, Args[2], sees it.
	Sum
	Least
	Greatest
	All

	// The rest occur only in sentences.

	Iterate   // like a fold: Args[2] is applied Args[0] times to Args[1], and its variable is real
	Forall    // one variable, with Name, Slot and Real; see Bound and Body
	Exists    // the same
	Matches   // Args[0] matches Pattern in the numeration Name; ostrowski has its number in Args[1]
	Arbitrary // the whole body of an arbitrary function or condition, Name, whose arguments are Args

	// Each of these is the whole body of a definition with one argument, and occurs only if the Scope has
	// Words. Such a definition is no abbreviation. Its Free has AnyVariable, so no use of it passes for a constant.

	Word  // the word that the definition's Rules make from its Seed
	Image // the image of the word or image Def under the definition's Rules
	Set   // the integers from Args[0] on that meet Args[1], which sees them by Name and Slot

	// These occur only if the Scope is Recursive.

	First  // the least integer that has Relations[0] to Args[0] and meets Args[1], which sees it by Name and Slot
	Folded // the whole body of a definition that may lead back to itself, and so is no abbreviation; see Def.Unfolded
)

var spellings = [...]string{
	Literal: "number", Local: "local", Variable: "variable", Call: "call", Count: "count",
	Add: "+", Mul: "*", Neg: "neg", Inv: "inv", Power: "^", Floor: "floor", Sqrt: "sqrt", If: "if", Nth: "nth",
	Chain: "chain", Not: "not", And: "and", Or: "or", Implies: "implies", Iff: "iff",
	Sum: "sum", Least: "least", Greatest: "greatest", All: "all",
	Iterate: "iterate", Forall: "forall", Exists: "exists", Matches: "matches", Arbitrary: "arbitrary",
	Word: "word", Image: "image", Set: "set", First: "first", Folded: "folded",
}

func (op Op) String() string { return spellings[op] }

// A Type tells terms, which have real values, from conditions.
type Type uint8

const (
	Term Type = iota
	Condition
)

func (t Type) String() string { return [...]string{"term", "condition"}[t] }

// A Relation is a comparison, known by the signs of left − right at which it holds.
type Relation number.Signs

const (
	Less         = Relation(number.Negative)
	Equal        = Relation(number.Null)
	Greater      = Relation(number.Positive)
	LessEqual    = Less | Equal
	GreaterEqual = Greater | Equal
	NotEqual     = Less | Greater
)

var relationSpellings = [...]string{
	Less: "<", Equal: "=", Greater: ">", LessEqual: "<=", GreaterEqual: ">=", NotEqual: "!=",
}

func (r Relation) Signs() number.Signs { return number.Signs(r) }
func (r Relation) String() string      { return relationSpellings[r] }

// An Expr is a term or a condition.
type Expr struct {
	Op   Op
	Type Type
	Args []*Expr

	Value     number.Num
	Name      string
	Slot      int
	Def       *Def
	Relations []Relation
	Real      bool
	Pattern   string // as written, without the quotes

	Depth int  // the height of the tree, definitions included
	Free  Free // the names that the value depends on
}

// Bound returns the comparison that a quantifier's variable must meet, or nil. It sees the variable.
func (e *Expr) Bound() *Expr {
	if len(e.Args) == 1 {
		return nil
	}
	return e.Args[0]
}

// Body returns what a quantifier or a fold ranges over.
func (e *Expr) Body() *Expr { return e.Args[len(e.Args)-1] }

// Free is a set of names: a bit for the slot of each local, and AnyVariable for all the variables.
type Free uint64

const (
	MaxLocals        = 63
	AnyVariable Free = 1 << MaxLocals
)

// Without removes a local.
func (f Free) Without(slot int) Free { return f &^ (1 << slot) }

// A Def is a definition, or a whole formula, which has no Name. Its arguments are the
// first locals of its Body, and each bound name takes a later slot than any that is in scope.
type Def struct {
	Name        string
	Arity       int
	Body        *Expr
	Slots       int  // the most locals in scope at one time
	Predeclared bool // ceil, round, frac, abs, min, max or mod

	Rules []Rule // of a Word or an Image
	Seed  int    // of a Word

	// The rest are set only if the Scope is Recursive.

	Written    *Def        // of a Folded body: the right side as it stands in the text
	Cases      []BaseCase  // of a rule, in order
	Unfolded   *Def        // of a Folded body: D for a sequence, and otherwise as Written
	FirstIndex *number.Num // of a sequence
	Named      []*Def      // the definitions that it names, in base cases too; a set names itself
	Sums       []*Expr     // the sums in one text, in order
	Text       *string     // the field of the claim that holds the definition, for Check.At
}

// A BaseCase gives a rule's value at one index. Value has an argument, which it does not see.
type BaseCase struct {
	Index number.Num
	Value *Def
}
