package lang

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// Sort is a sort of definition. Format 1 has only a Formula without From, Cases or recursion.
type Sort uint8

// The sorts, with the fields of Def that they use.
const (
	Formula Sort = iota // "A(n) = x for n >= 0": Params, Body, and for a sequence From and Cases
	Set                 // "a = {k >= 1 : C}": k in Params, 1 in From, C in Body; a(n) is the nth least member
	Word                // "w = word(0 -> 01, 1 -> 0; 0)": Morphism, Seed
	Image               // "v = image(w; 0 -> 1, 1 -> 001)": Morphism, and in Body a Call of w without arguments

	ArbitraryInteger   // "integer r"
	ArbitraryReal      // "real c"
	ArbitraryFunction  // "function f(x)": Params
	ArbitraryCondition // "condition P(k)": Params
)

var defaultFirst = big.NewInt(1)

var arbitraryWords = [...]string{"integer", "real", "function", "condition"}

// Def is a definition, or the declaration of an arbitrary name.
type Def struct {
	Name    string
	Sort    Sort
	Params  []string
	Body    *Expr
	Builtin bool // one of ceil, round, frac, abs, min, max and mod
	Pos     int  // byte offset of the name in the text that it was read from

	From *big.Int // nil if none is declared; see FirstIndex

	// Cases are the base cases, which go before Body. A bare "G(0) = 0" is a Def
	// with one case and no Body; Resolve joins those of a name, in rising order.
	Cases []Case

	Morphism Morphism
	Seed     byte // the first letter

	Recursive bool // a resolved definition uses itself, directly or through others

	condition bool
}

// Case is the value of a sequence at one index. The value does not see the argument.
type Case struct {
	At    *big.Int
	Value *Expr
}

// Morphism gives the images of letters, which are the characters '0' to '9'.
type Morphism []Rule

// Rule is the image of one letter.
type Rule struct {
	Letter byte
	Image  string
}

// Has reports whether a letter has an image, which in an Image may be empty.
func (m Morphism) Has(letter byte) bool {
	return slices.ContainsFunc(m, func(r Rule) bool { return r.Letter == letter })
}

// Of returns the image of a letter, or "" if it has none.
func (m Morphism) Of(letter byte) string {
	if i := slices.IndexFunc(m, func(r Rule) bool { return r.Letter == letter }); i >= 0 {
		return m[i].Image
	}
	return ""
}

func (m Morphism) String() string {
	var rules []string
	for _, r := range m {
		rules = append(rules, fmt.Sprintf("%c -> %s", r.Letter, r.Image))
	}
	return strings.Join(rules, ", ")
}

// Arity returns the number of arguments in a call.
func (d *Def) Arity() int {
	if d.Sort == Word || d.Sort == Image {
		return 1
	}
	return len(d.Params)
}

// IsCondition reports whether a call of a resolved definition is a condition.
func (d *Def) IsCondition() bool { return d.condition }

// IsSequence reports whether a resolved definition is a term with one argument.
func (d *Def) IsSequence() bool { return d.Arity() == 1 && !d.condition }

// IsPlain reports whether a resolved definition is of the one sort that format 1 has: a call stands for its body.
func (d *Def) IsPlain() bool {
	return d.Sort == Formula && d.From == nil && len(d.Cases) == 0 && !d.Recursive
}

// HasFirstIndex reports whether a resolved definition has terms only at the integers from its FirstIndex on.
func (d *Def) HasFirstIndex() bool {
	return d.Sort < ArbitraryInteger && d.IsSequence() && !d.IsPlain()
}

// FirstIndex returns where a sequence starts: where it says, or else at 1 or at its least base case below 1.
func (d *Def) FirstIndex() *big.Int {
	if d.Sort == Formula && d.From != nil {
		return d.From
	}
	first := defaultFirst
	for _, c := range d.Cases {
		if c.At.Cmp(first) < 0 {
			first = c.At
		}
	}
	return first
}

// FirstMember returns the resolved term for the least member of a set that is at least the one variable of its frame.
func (d *Def) FirstMember() *Expr {
	has := &Def{Name: "in " + d.Name, Params: d.Params, Body: d.Body, condition: true}
	from := &Expr{Op: Local, Name: "from", reads: slotBit(0)}
	k := &Expr{Op: Local, Name: d.Params[0], Slot: 1, reads: slotBit(1)}
	test := &Expr{Op: Call, Name: has.Name, Def: has, Args: []*Expr{k}, reads: k.reads}
	return &Expr{Op: First, Args: []*Expr{k, from, test}, Rels: []Rel{Ge}, reads: from.reads}
}

// Walk visits each expression in the definition.
func (d *Def) Walk(visit func(*Expr)) {
	for _, c := range d.Cases {
		c.Value.Walk(visit)
	}
	if d.Body != nil {
		d.Body.Walk(visit)
	}
}

// Map returns a copy of d with its body and the values of its cases replaced by their images.
func (d *Def) Map(image func(*Expr) *Expr) *Def {
	next := *d
	next.Cases = nil
	for _, c := range d.Cases {
		next.Cases = append(next.Cases, Case{c.At, image(c.Value)})
	}
	if d.Body != nil {
		next.Body = image(d.Body)
	}
	return &next
}

// Texts returns the canonical spelling: a text for each base case, and then the rule.
func (d *Def) Texts() []string {
	var texts []string
	for _, c := range d.Cases {
		texts = append(texts, fmt.Sprintf("%s(%v) = %v", d.Name, c.At, c.Value))
	}
	head := d.Name
	if len(d.Params) > 0 {
		head += "(" + strings.Join(d.Params, ", ") + ")"
	}
	switch {
	case d.Sort >= ArbitraryInteger:
		return append(texts, arbitraryWords[d.Sort-ArbitraryInteger]+" "+head)
	case d.Sort == Set:
		return append(texts, fmt.Sprintf("%s = {%s >= %v : %v}", d.Name, d.Params[0], d.From, d.Body))
	case d.Sort == Word:
		return append(texts, fmt.Sprintf("%s = word(%v; %c)", d.Name, d.Morphism, d.Seed))
	case d.Sort == Image:
		return append(texts, fmt.Sprintf("%s = image(%v; %v)", d.Name, d.Body, d.Morphism))
	case d.Body == nil:
		return texts
	case d.From != nil:
		return append(texts, fmt.Sprintf("%s = %v for %s >= %v", head, d.Body, d.Params[0], d.From))
	}
	return append(texts, head+" = "+d.Body.String())
}

func (d *Def) String() string { return strings.Join(d.Texts(), "; ") }

// DefTexts returns the definitions in their canonical spelling.
func (c *Claim) DefTexts() []string { return texts(c.Defs) }

// ArbitraryTexts returns the declarations of the arbitrary names in their canonical spelling.
func (c *Claim) ArbitraryTexts() []string { return texts(c.Arbitrary) }

func texts(defs []*Def) []string {
	var all []string
	for _, d := range defs {
		all = append(all, d.Texts()...)
	}
	return all
}
