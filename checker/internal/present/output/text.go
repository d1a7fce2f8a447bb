package output

import (
	"fmt"
	"io"
	"strings"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/show"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// A Style adjusts text output.
type Style struct {
	Quiet  bool // failures only, and nothing on success
	Colour bool
}

const red, green, yellow = "31", "32", "33"

func (s Style) paint(colour, text string) string {
	if !s.Colour {
		return text
	}
	return "\x1b[" + colour + "m" + text + "\x1b[0m"
}

// Text writes a line for each statement or failure, and the verdict. Every line starts
// with a word of its own, so that no path or id can pose as one.
func Text(w io.Writer, o *run.Outcome, style Style) {
	for _, r := range o.Results {
		if r.Theorem == nil {
			style.Failure(w, r.Where(), r.ID, r.Err)
		} else if !style.Quiet {
			fmt.Fprintf(w, "%s %s: %s\n", style.paint(green, "valid"), r.Theorem.ID(), statement(r.Theorem))
		}
	}
	for _, p := range o.Problems {
		style.Failure(w, p.Where(), p.ID, p.Err)
	}
	if !style.Quiet {
		for _, path := range o.Ignored {
			fmt.Fprintf(w, "ignored %s\n", show.Text(path))
		}
	}
	style.Closing(w, Verdict(o), o.ExitCode())
}

// Closing writes the verdict that goes with an exit code.
func (s Style) Closing(w io.Writer, verdict string, code int) {
	if code != run.ExitValid {
		fmt.Fprintln(w, s.paint(red, verdict))
	} else if !s.Quiet {
		fmt.Fprintln(w, s.paint(green, verdict))
	}
}

// Failure writes the line for one failure.
func (s Style) Failure(w io.Writer, where run.Place, id string, err *condition.Error) {
	word := s.paint(red, "ERROR")
	switch err.Class {
	case condition.Invalid:
		word = s.paint(red, "INVALID")
	case condition.PastLimit:
		word = s.paint(yellow, "NOT CHECKED")
	}
	fmt.Fprintln(w, word, Locate(where, id, err))
}

// Locate writes "path:line: id: message [condition]", leaving out what is not known.
func Locate(where run.Place, id string, err *condition.Error) string {
	var parts []string
	for _, part := range []string{show.Text(where.String()), name(id), describe(err)} {
		if part != "" {
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, ": ")
}
