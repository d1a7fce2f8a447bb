package cert

import (
	"errors"
	"fmt"
)

// The exit codes of certgen.
const (
	ExitProved      = 0
	ExitRefuted     = 1 // also: the committed certificates have drifted
	ExitBadInput    = 2 // also: the output could not be written
	ExitUndecidable = 3 // also: past a limit
)

type exitError struct {
	error
	code  int
	cause cause
}

// cause tells apart the errors with exit code 3.
type cause uint8

const (
	plain cause = iota
	pastLimit
	inapplicable
)

func (e exitError) Unwrap() error { return e.error }

// Refuted returns an error that says why a claim is false.
func Refuted(format string, args ...any) error {
	return exitError{fmt.Errorf(format, args...), ExitRefuted, plain}
}

// BadInput returns an error about what the user gave.
func BadInput(format string, args ...any) error {
	return exitError{fmt.Errorf(format, args...), ExitBadInput, plain}
}

// Undecidable returns an error about a claim outside the decidable class.
func Undecidable(format string, args ...any) error {
	return exitError{fmt.Errorf(format, args...), ExitUndecidable, plain}
}

// PastLimit returns an error about a problem that is too large.
func PastLimit(format string, args ...any) error {
	return exitError{fmt.Errorf(format, args...), ExitUndecidable, pastLimit}
}

// Inapplicable returns the error of a method that is not meant for claims of this sort.
func Inapplicable(format string, args ...any) error {
	return exitError{fmt.Errorf(format, args...), ExitUndecidable, inapplicable}
}

// IsPastLimit reports whether the exit code of err comes from PastLimit.
func IsPastLimit(err error) bool {
	exit, _ := errors.AsType[exitError](err)
	return exit.cause == pastLimit
}

// IsInapplicable reports whether the exit code of err comes from Inapplicable.
func IsInapplicable(err error) bool {
	exit, _ := errors.AsType[exitError](err)
	return exit.cause == inapplicable
}

// HasExitCode reports whether err wraps an error of this package.
func HasExitCode(err error) bool {
	_, ok := errors.AsType[exitError](err)
	return ok
}

// ExitCode returns the code of the outermost error of this package that err
// wraps. Any other error is bad input.
func ExitCode(err error) int {
	if err == nil {
		return ExitProved
	}
	if exit, ok := errors.AsType[exitError](err); ok {
		return exit.code
	}
	return ExitBadInput
}
