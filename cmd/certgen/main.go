// Certgen finds proofs about quadratic Beatty sequences and writes them as
// certificates for certcheck. Run "certgen --help" for its commands.
package main

import (
	"os"

	_ "beattycert/cmd/certgen/internal/hugepages" // fewer page faults in a short run
	"beattycert/lemmas"
)

func main() { os.Exit(lemmas.Main()) }
