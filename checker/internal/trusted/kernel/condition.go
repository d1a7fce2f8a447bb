package kernel

import (
	"fmt"
	"slices"
	"strings"
)

// A Class says why a certificate was not accepted.
type Class int

const (
	Invalid   Class = iota + 1 // a condition of a rule fails
	Malformed                  // the document is not a certificate
	PastLimit                  // the check was abandoned; the claim may be true
)

// An Error is a failed condition or, for PastLimit, the name of a limit.
type Error struct {
	Class     Class
	Condition string
	Line      int
	Message   string
}

func (e *Error) Error() string { return e.Message + " [" + e.Condition + "]" }

// fail abandons the check because the named condition does not hold.
func fail(condition, format string, args ...any) {
	class := Invalid
	if strings.HasPrefix(condition, "format.") || strings.HasPrefix(condition, "syntax.") {
		class = Malformed
	}
	panic(&Error{Class: class, Condition: condition, Message: fmt.Sprintf(format, args...)})
}

func require(holds bool, condition, format string, args ...any) {
	if !holds {
		fail(condition, format, args...)
	}
}

// A check is the state of reading and verifying one certificate.
type check struct {
	meter
	places  []place // the line of each decoded field
	field   any     // a pointer to the field in hand, or nil while decoding
	line    int     // the line being decoded
	given   map[string]*Theorem
	assumes []string
}

type place struct {
	field any
	line  int
}

// at makes failures point to the line of a decoded field, given by address.
func (c *check) at(field any) { c.field = field }

// equal requires a claimed number to be the derived one.
func (c *check) equal(claimed *Num, derived Num, condition, what string) {
	c.at(claimed)
	if !claimed.Equal(derived) {
		fail(condition, "%s is %v, not %v as claimed", what, derived, *claimed)
	}
}

func (c *check) assume(theorem string) {
	if !slices.Contains(c.assumes, theorem) {
		c.assumes = append(c.assumes, theorem)
	}
}

// catch, deferred, returns a failure as an error. A fault in the kernel itself
// also rejects the certificate.
func (c *check) catch(err *error) {
	if c.limits.Drawn != nil {
		*c.limits.Drawn = max(0, c.work-c.budget+c.limits.Work)
	}
	cause := recover()
	if cause == nil {
		return
	}
	failure, ok := cause.(*Error)
	if !ok {
		failure = &Error{Class: Invalid, Condition: "internal", Message: fmt.Sprint("internal error: ", cause)}
	}
	failure.Line = c.line
	if i := slices.IndexFunc(c.places, func(p place) bool { return p.field == c.field }); i >= 0 {
		failure.Line = c.places[i].line
	}
	*err = failure
}
