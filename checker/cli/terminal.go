package cli

import (
	"fmt"
	"io"
	"os"
	"time"

	"golang.org/x/term"

	"beattycert/checker/internal/gating/run"
)

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(file.Fd()))
}

// withProgress returns the options with a count of files, which appears on a terminal once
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
				width, _ = fmt.Fprintf(a.errOut, "\rchecked %d of %d files", done, total)
				next = time.Now().Add(100 * time.Millisecond)
			}
		}
	}
	return options
}
