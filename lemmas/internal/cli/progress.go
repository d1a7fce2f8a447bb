package cli

import (
	"fmt"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"
)

// showProgress draws a bar on standard error if that is a terminal. Any
// goroutine may call advance, once for each of the total units; finish erases the bar.
//
// The usual library for this links in an HTTP server, whose start-up every command would pay for.
func showProgress(cmd *cobra.Command, total int, units string) (advance, finish func()) {
	terminal, isFile := cmd.ErrOrStderr().(*os.File)
	if !isFile || !term.IsTerminal(int(terminal.Fd())) {
		return func() {}, func() {}
	}
	var (
		mutex        sync.Mutex
		done, width  int
		start, drawn = time.Now(), time.Time{}
	)
	advance = func() {
		mutex.Lock()
		defer mutex.Unlock()
		if done++; time.Since(drawn) >= 100*time.Millisecond {
			drawn = time.Now()
			line := progressLine(units, done, total, drawn.Sub(start))
			width = max(width, len(line))
			fmt.Fprintf(terminal, "\r%-*s", width, line)
		}
	}
	return advance, func() {
		mutex.Lock()
		defer mutex.Unlock()
		fmt.Fprintf(terminal, "\r%*s\r", width, "")
	}
}

func progressLine(units string, done, total int, spent time.Duration) string {
	const length = 20
	share := float64(done) / float64(max(total, done))
	left := time.Duration(float64(spent) * (1/share - 1)).Round(time.Second)
	bar := strings.Repeat("#", int(length*share))
	return fmt.Sprintf("%s [%-*s] %d/%d, about %v left", units, length, bar, done, total, left)
}
