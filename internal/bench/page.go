//go:build linux

package main

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// page times the page from its opening to its first verdict. The page's own benchmark drives Chromium,
// so that no browser library enters this process and the peaks of its children.
func (b *bench) page() {
	const target = 3 * time.Second
	var out strings.Builder
	b.execute(command{"env", "BEATTYCERT_REQUIRE_TOOLS=1", "go", "test", "./internal/page", "-run", "^$",
		"-bench", "FirstVerdict", "-benchtime", fmt.Sprintf("%dx", min(b.runs, 5))}, &out, 0)
	match := regexp.MustCompile(`(\S+) MB\s+(\S+) median-ms`).FindStringSubmatch(out.String())
	if match == nil {
		b.err = cmp.Or(b.err, fmt.Errorf("the page's benchmark printed %q", out.String()))
		return
	}
	milliseconds, err := strconv.ParseFloat(match[2], 64)
	if b.err = err; err != nil {
		return
	}
	f, met := figure{time: time.Duration(milliseconds * float64(time.Millisecond))}, "yes"
	if f.time > target {
		met = "**no**"
	}
	fmt.Printf("| open the page (%s MB) in a new Chromium, to its first verdict | %s | | %s | ≤ %g s | %s |\n",
		match[1], f.duration(), costs(f, b.python, "Python", 1).measured, target.Seconds(), met)
}
