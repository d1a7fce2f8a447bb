//go:build !js

package lemmas

import (
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"

	"beattycert/lemmas/internal/cert"
)

// unwatched is how long an interrupt is left to end the process at once, if no file is written meanwhile.
// To catch signals starts two threads, which takes as long as a small proof.
const unwatched = 20 * time.Millisecond

// watchSignals returns the channel on which an interrupt arrives.
func watchSignals() <-chan os.Signal {
	interrupts := make(chan os.Signal, 1)
	watch := sync.OnceFunc(func() {
		for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
			if !signal.Ignored(s) { // as under nohup
				signal.Notify(interrupts, s)
			}
		}
	})
	cert.BeforeWriting = watch
	time.AfterFunc(unwatched, watch)
	// A closed pipe is then an error like any other, not sudden death.
	signal.Ignore(syscall.SIGPIPE)
	return interrupts
}
