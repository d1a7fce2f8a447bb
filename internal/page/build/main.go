// Build writes the page to standard output. Run it through scripts/page.
package main

import (
	"flag"
	"log"
	"os"

	"beattycert/internal/page"
)

func main() {
	log.SetFlags(0)
	version := flag.String("version", "devel", "the version that the page and both programs give")
	flag.Parse()
	html, err := page.Build(*version)
	if err == nil {
		_, err = os.Stdout.Write(html)
	}
	if err != nil {
		log.Fatal(err)
	}
}
