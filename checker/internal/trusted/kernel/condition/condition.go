// Package condition ends a check that cannot succeed.
//
// Each call of Require or Fail names one condition that is printed in bold in
// schema/. A failure unwinds to the kernel's entry point, which returns it as an
// *Error. So a function that returns has passed every condition it states.
package condition

import (
	"fmt"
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

// Fail abandons the check because the named condition does not hold. The groups
// format and syntax make a certificate malformed, and all others make it invalid.
func Fail(name, format string, args ...any) {
	class := Invalid
	if strings.HasPrefix(name, "format.") || strings.HasPrefix(name, "syntax.") {
		class = Malformed
	}
	panic(&Error{Class: class, Condition: name, Message: fmt.Sprintf(format, args...)})
}

// Require fails unless the named condition holds. Its arguments are computed either
// way, so a loop that runs often calls Fail under an if instead.
func Require(holds bool, name, format string, args ...any) {
	if !holds {
		Fail(name, format, args...)
	}
}

// Within abandons the check, without a verdict, if an amount is past the named limit.
func Within(amount, limit int64, name, what string) {
	if amount > limit {
		pastLimit(limit, name, what)
	}
}

func pastLimit(limit int64, name, what string) {
	panic(&Error{Class: PastLimit, Condition: name, Message: fmt.Sprintf("past the limit of %d %s", limit, what)})
}

// Quote shows the start of some text from a certificate in a message.
func Quote(text string) string { return fmt.Sprintf("%.30q", text) }
