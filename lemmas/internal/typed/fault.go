package typed

import (
	"errors"
	"fmt"
	"strings"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/lang"
)

// refuse ends the reading. The entry points recover it.
func refuse(fault lang.Fault, pos int, format string, args ...any) {
	panic(&lang.Error{Fault: fault, Pos: pos, Reason: fmt.Sprintf(format, args...)})
}

func fail(pos int, format string, args ...any) { refuse(lang.Malformed, pos, format, args...) }

func ambiguous(pos int, spelling, one, other string) {
	fail(pos, "%s is ambiguous: it can mean %s or %s; write the one you mean", spelling, one, other)
}

// undeclared is the refusal of a name that could be a free variable.
type undeclared struct {
	fault    *lang.Error
	variable freeVariable
}

func (u undeclared) Error() string   { return u.fault.Error() }
func (u undeclared) Unwrap() []error { return []error{u.fault, u.variable} }

// must passes on a fault of package lang.
func must[T any](x T, err error) T {
	if err != nil {
		panic(err)
	}
	return x
}

// Coded gives an error of package lang its exit code, and returns any other as it is.
func Coded(err error) error {
	var fault *lang.Error
	switch {
	case !errors.As(err, &fault):
		return err
	case fault.Fault == lang.Outside:
		return cert.Undecidable("%w", err)
	case fault.Fault == lang.TooLarge:
		return cert.PastLimit("%w", err)
	}
	return cert.BadInput("%w", err)
}

// recover, when deferred, turns a refusal into an error that points at its place.
func (r *reader) recover(err *error) {
	switch fault := recover().(type) {
	case nil:
	case *lang.Error:
		*err = Coded(fmt.Errorf("%w%s", fault, r.caret(fault.Pos)))
	case undeclared:
		*err = Coded(fmt.Errorf("%w%s", fault, r.caret(fault.fault.Pos)))
	default:
		panic(fault)
	}
}

// caret shows the text around a position, with a mark under it.
func (r *reader) caret(pos int) string {
	const reach = 60
	for _, text := range r.texts {
		if pos > len(text) {
			pos -= len(text) + 1
			continue
		}
		before, after := printable(text[:pos]), printable(text[pos:])
		if len(before) > reach {
			before = append([]rune("..."), before[len(before)-reach:]...)
		}
		if len(after) > reach {
			after = append(after[:reach], []rune("...")...)
		}
		return fmt.Sprintf("\n  %s%s\n  %s^", string(before), string(after), strings.Repeat(" ", len(before)))
	}
	return ""
}

func printable(s string) []rune {
	return []rune(strings.Map(func(r rune) rune {
		if r < ' ' || r == 0x7f {
			return ' '
		}
		return r
	}, s))
}
