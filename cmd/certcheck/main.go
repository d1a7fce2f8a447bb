// Certcheck verifies proof certificates about quadratic Beatty sequences.
package main

import (
	"os"

	"beattycert/checker/cli"
	_ "beattycert/cmd/certcheck/internal/heap"
)

func main() { os.Exit(cli.Main()) }
