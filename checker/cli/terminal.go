package cli

import (
	"fmt"
	"io"
	"os"
	"time"

	"golang.org/x/term"

	"beattycert/checker/internal/gating/run"
	"beattycert/checker/internal/present/output"
	"beattycert/checker/internal/present/show"
)

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(file.Fd()))
}

// screenOf returns the size of a terminal, or a customary one if it will not say.
func screenOf(w io.Writer) show.Screen {
	if !isTerminal(w) {
		return show.Screen{}
	}
	const narrowest = 40
	columns, rows, err := term.GetSize(int(w.(*os.File).Fd()))
	if err != nil || columns <= 0 || rows <= 0 {
		return show.Screen{Columns: 80, Rows: 24}
	}
	return show.Screen{Columns: max(columns, narrowest), Rows: rows}
}

// style is how text goes to standard output.
func (a *app) style() output.Style { return output.Style{Colour: a.colour, Screen: a.screen} }

// withProgress returns the options with a count of tasks, which appears on a terminal once
// a run has taken a while, and clears itself at the end. The usual library for progress
// bars would link net/http into the checker and slow every start.
func (a *app) withProgress() run.Options {
	options, next, width := a.options, time.Now().Add(300*time.Millisecond), 0
	if a.showsStatus {
		options.Progress = func(done, total int) {
			if done == total && width > 0 {
				fmt.Fprintf(a.errOut, "\r%*s\r", width, "")
				width = 0
			} else if done < total && time.Now().After(next) {
				width, _ = fmt.Fprintf(a.errOut, "\rchecked %d of %d", done, total)
				next = time.Now().Add(100 * time.Millisecond)
			}
		}
	}
	return options
}
