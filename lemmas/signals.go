//go:build !js

package lemmas

import (
	"os"
	"os/signal"
	"syscall"
)

// watchSignals returns the channel on which an interrupt arrives.
func watchSignals() <-chan os.Signal {
	interrupts := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) { // as under nohup
			signal.Notify(interrupts, s)
		}
	}
	// A closed pipe is then an error like any other, not sudden death.
	signal.Ignore(syscall.SIGPIPE)
	return interrupts
}
