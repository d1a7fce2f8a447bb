// Package methods settles a claim by the first method that can.
//
// A method returns an answer, or declines by an error with exit code 3, and then
// the next is tried. Any other error, such as a division by zero, is a fault of
// the claim and ends the search. If all decline, the most telling reason comes
// first. From most to least telling:
//
//	cert.PastLimit, lang.TooLarge   the method applies, and a higher limit may do
//	cert.Undecidable                it applies, and found no proof
//	lang.Outside                    some part of the claim is outside its class
//	cert.Inapplicable               the claim is not of its sort at all
//
// Among equals the earlier method wins.
package methods

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"beattycert/lemmas/internal/answer"
	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/lang"
	"beattycert/lemmas/internal/typed"
	"beattycert/ring"
)

type method struct {
	name   string
	settle func(*answer.Problem, Options) (*answer.Answer, error)
}

// Names returns the names of the methods, in order.
func Names() []string {
	var names []string
	for _, m := range table {
		names = append(names, m.name)
	}
	return names
}

// Settle returns the first answer that a method gives. Its words end with the method's name.
func Settle(p *answer.Problem, o Options) (*answer.Answer, error) { return settle(table, p, o) }

func settle(methods []method, p *answer.Problem, o Options) (*answer.Answer, error) {
	var refusals []refusal
	for _, m := range methods {
		if o.Only != "" && o.Only != m.name {
			continue
		}
		a, err := m.try(p, o)
		if err == nil {
			a.Words += "\nmethod: " + m.name
			return a, nil
		}
		if cert.ExitCode(err) != cert.ExitUndecidable {
			return nil, err
		}
		refusals = append(refusals, refusal{m.name, err})
	}
	if len(refusals) == 0 {
		return nil, cert.BadInput("there is no method %q", o.Only)
	}
	return nil, mostTelling(refusals)
}

// try runs the method, and gives an exit code to a fault that has none.
func (m method) try(p *answer.Problem, o Options) (a *answer.Answer, err error) {
	defer func() {
		if cert.HasExitCode(err) {
			return
		}
		if _, mixed := errors.AsType[*ring.FieldError](err); mixed {
			err = &lang.Error{Fault: lang.Outside, Reason: err.Error()}
		}
		err = typed.Coded(err)
	}()
	defer ring.Recover(&err)
	return m.settle(p, o)
}

type refusal struct {
	method string
	reason error
}

// The weights of a refusal, from least to most telling.
const (
	inapplicable = iota
	outside
	noProof
	pastLimit
)

func (r refusal) weight() int {
	fault, isFault := errors.AsType[*lang.Error](r.reason)
	switch {
	case cert.IsInapplicable(r.reason):
		return inapplicable
	case cert.IsPastLimit(r.reason), isFault && fault.Fault == lang.TooLarge:
		return pastLimit
	case isFault && fault.Fault == lang.Outside:
		return outside
	}
	return noProof
}

// mostTelling returns the weightiest reason, and after it those of the other methods that tried.
func mostTelling(refusals []refusal) error {
	slices.SortStableFunc(refusals, func(a, b refusal) int { return b.weight() - a.weight() })
	err := refusals[0].reason
	for _, r := range refusals[1:] {
		if r.weight() > inapplicable {
			reason := strings.ReplaceAll(r.reason.Error(), "\n", "\n  ")
			err = fmt.Errorf("%w\nalso tried %s: %s", err, r.method, reason)
		}
	}
	return err
}
