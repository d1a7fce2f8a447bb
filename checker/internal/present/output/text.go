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
	Screen show.Screen
	All    bool // on a screen, every statement and failure, however many there are
}

const red, green, yellow = "31", "32", "33"

func (s Style) paint(colour, text string) string {
	if !s.Colour {
		return text
	}
	return "\x1b[" + colour + "m" + text + "\x1b[0m"
}

// Text writes a line for each statement or failure, and the verdict. Every line starts
// with a word of its own, so that no path or id can pose as one. On a screen, lines are
// wrapped and indented, and a run that would not fit is summed up.
func Text(w io.Writer, o *run.Outcome, style Style) {
	if style.Screen.Rows == 0 || style.All {
		style.list(w, o)
		return
	}
	var whole strings.Builder
	style.list(&whole, o)
	if len(o.Results) <= few && len(failures(o)) <= few || style.Screen.Fits(whole.String()) {
		fmt.Fprint(w, whole.String())
	} else {
		style.summary(w, o)
	}
}

func (s Style) list(w io.Writer, o *run.Outcome) {
	for _, r := range o.Cited {
		if r.Theorem == nil && !r.Inherited {
			s.Failure(w, r.Where(), r.ID, r.Err)
		}
	}
	for _, r := range o.Results {
		if r.Theorem == nil {
			s.Failure(w, r.Where(), r.ID, r.Err)
		} else if !s.Quiet {
			s.line(w, green, "valid", r.Theorem.ID()+": "+statement(r.Theorem))
		}
	}
	for _, p := range o.Problems {
		s.Failure(w, p.Where(), p.ID, p.Err)
	}
	if !s.Quiet {
		for _, path := range o.Ignored {
			fmt.Fprintf(w, "ignored %s\n", show.Text(path))
		}
	}
	s.Closing(w, Verdict(o), o.ExitCode())
}

// line writes a coloured word and text that is safe to print.
func (s Style) line(w io.Writer, colour, word, text string) {
	fmt.Fprint(w, s.paint(colour, word), strings.TrimPrefix(s.Screen.Wrap(word+" "+text, ""), word))
}

// Closing writes the verdict that goes with an exit code.
func (s Style) Closing(w io.Writer, verdict string, code int) {
	verdict = strings.TrimSuffix(s.Screen.Wrap(verdict, ""), "\n")
	if code != run.ExitValid {
		fmt.Fprintln(w, s.paint(red, verdict))
	} else if !s.Quiet {
		fmt.Fprintln(w, s.paint(green, verdict))
	}
}

// Failure writes the line for one failure.
func (s Style) Failure(w io.Writer, where run.Place, id string, err *condition.Error) {
	colour, word := red, "ERROR"
	switch err.Class {
	case condition.Invalid:
		word = "INVALID"
	case condition.PastLimit:
		colour, word = yellow, "NOT CHECKED"
	}
	s.line(w, colour, word, Locate(where, id, err))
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
