// Package check holds what every rule is given: the state of checking one certificate.
//
// A rule is a package under kernel/rules with two structs, a claim and a proof, whose
// fields are filled from the document by their `key` tags (see package decode):
//
//	func (claim *C) Compile(c *check.Check)          parses the claim's formulas
//	func (claim *C) Statement() string               words the claim
//	func (proof *P) Verify(c *check.Check, claim *C) returns only if the claim is true
//	func (proof *P) Dependencies() []string          optional: the ids that Verify may Cite
//	func (claim *C) Shed()                           optional: drops what Compile built
//
// One line in kernel/kinds.go makes it a kind. Verify points to a field with At,
// states conditions with package condition, names classical theorems with Assume,
// and pays the Meter for each loop and for what it keeps in memory.
package check

import (
	"fmt"
	"slices"

	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/kernel/number"
)

// A Claim is what a certificate asserts. Its exported fields say all of it.
type Claim interface {
	// Statement says it in words, from the claim's fields alone. It is called after Compile, and also after Shed.
	Statement() string
	// Compile parses the formulas among those fields, and fails if the claim is malformed.
	// It may be called again on a copy of the exported fields.
	Compile(c *Check)
}

// The classical theorems that a verdict may rest on.
const (
	Weyl            = "Weyl's equidistribution theorem"
	PerronFrobenius = "the Perron–Frobenius theorem"
)

// A Check is the state of reading and verifying one certificate.
type Check struct {
	Meter
	places  []place // the line of each decoded field
	field   any     // a pointer to the field in hand, or nil while decoding
	line    int     // the line being decoded
	given   map[string]Given
	cited   map[string]Claim
	assumes []string
}

type place struct {
	field any
	line  int
}

// New starts the check of a document.
func New(doc *Node, limits Limits) *Check {
	return &Check{Meter: newMeter(limits, doc.size()), line: doc.Line}
}

// Place records the line of a field, given by address, and makes failures point to that line.
func (c *Check) Place(field any, line int) {
	c.places = append(c.places, place{field, line})
	c.AtLine(line)
}

// Reserve makes room to Place so many more fields.
func (c *Check) Reserve(fields int) { c.places = slices.Grow(c.places, fields) }

// AtLine makes failures point to a line.
func (c *Check) AtLine(line int) { c.field, c.line = nil, line }

// At makes failures point to the line of a decoded field, given by address.
func (c *Check) At(field any) { c.field = field }

// Equal requires a claimed number to be the derived one.
func (c *Check) Equal(claimed *number.Num, derived number.Num, name, what string) {
	c.At(claimed)
	if !claimed.Equal(derived) {
		condition.Fail(name, "%s is %v, not %v as claimed", what, derived, *claimed)
	}
}

// Assume names a theorem that the verdict rests on.
func (c *Check) Assume(theorem string) {
	if !slices.Contains(c.assumes, theorem) {
		c.assumes = append(c.assumes, theorem)
	}
}

// Assumptions lists what has been assumed, in order.
func (c *Check) Assumptions() []string { return slices.Clone(c.assumes) }

// Catch, deferred, returns a failure as an error. A fault in the kernel itself
// also rejects the certificate.
func (c *Check) Catch(err *error) {
	c.reportDrawn()
	cause := recover()
	if cause == nil {
		return
	}
	failure, ok := cause.(*condition.Error)
	if !ok {
		message := fmt.Sprint("internal error: ", cause)
		failure = &condition.Error{Class: condition.Invalid, Condition: "internal", Message: message}
	}
	failure.Line = c.lineInHand()
	*err = failure
}

func (c *Check) lineInHand() int {
	for _, p := range c.places {
		if p.field == c.field {
			return p.line
		}
	}
	return c.line
}
