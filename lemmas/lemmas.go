// Package lemmas is certgen: it finds proofs about quadratic Beatty sequences
// and writes them as certificates. It shares no code with the checker.
package lemmas

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"syscall"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/cli"
)

//go:embed paper
var embedded embed.FS

// Main runs certgen on the arguments and standard streams of the process, and
// returns its exit code. After an interrupt it returns as soon as no file is
// half written, and the caller must then exit.
func Main() int {
	// The shell may have joined standard output to a file, as by >>.
	if errors.Is(cert.CheckTarget("/dev/stdout"), cert.ErrProtected) {
		fmt.Fprintln(os.Stderr, "certgen: cannot write to standard output:", cert.ErrProtected)
		return cert.ExitBadInput
	}
	interrupts := watchSignals()
	paper, _ := fs.Sub(embedded, "paper") // fails only for a malformed name
	certgen := cli.Certgen{Paper: paper}
	finished := make(chan int, 1)
	go func() { finished <- certgen.Run(context.Background(), os.Args[1:], os.Stdin, os.Stdout, os.Stderr) }()
	select {
	case code := <-finished:
		return code
	case interrupt := <-interrupts:
		cert.StopWriting()
		fmt.Fprintln(os.Stderr, "\ncertgen: interrupted")
		number, _ := interrupt.(syscall.Signal)
		return 128 + int(number)
	}
}
