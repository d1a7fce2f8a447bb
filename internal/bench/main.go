//go:build linux

// Bench builds both programs and the baselines, times them as whole processes,
// and prints the table of docs/performance.md. Run it from the repository's root:
//
//	go run ./internal/bench [-runs N] [-only TEXT] [-claims FILE]
//
// It needs gcc, python3, gp and Coq. Every target is a ratio between figures of the
// same run. It reports a missed target in the table, not in its exit code.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
)

func main() {
	log.SetFlags(0)
	runs := flag.Int("runs", 21, "runs of a quick job; a job that takes over a second gets 3 to 5")
	only := flag.String("only", "", "run only the comparisons whose name contains this")
	claims := flag.String("claims", "", "a claim file whose median claim stands for a typical one")
	flag.Parse()
	scratch, err := os.MkdirTemp("", "beattycert-bench")
	if err != nil {
		log.Fatal(err)
	}
	b := &bench{runs: *runs, scratch: scratch, claims: *claims}
	b.compare(*only)
	os.RemoveAll(scratch)
	if b.err != nil {
		log.Fatal(b.err)
	}
}

// A bench runs jobs until one fails, and keeps that error.
type bench struct {
	runs            int
	scratch, claims string
	err             error
	python, c       figure
}

func (b *bench) path(name string) string { return filepath.Join(b.scratch, name) }

func (b *bench) compare(only string) {
	b.once(command{"env", "CGO_ENABLED=0", "go", "build", "-trimpath", "-o", b.scratch + "/", "./cmd/certgen", "./cmd/certcheck"})
	b.once(command{"gcc", "-O2", "-o", b.path("walk"), baselines + "walk.c"})
	fmt.Printf("%s, %d cores, %s\n\n", processor(), runtime.NumCPU(), runtime.Version())
	fmt.Println("| work | median | peak memory | ratio | target | met |\n| --- | ---: | ---: | --- | --- | --- |")
	b.baselines()
	for _, c := range comparisons {
		if strings.Contains(c.name, only) {
			c.run(b)
		}
	}
}

// A goal is one target with what was measured against it.
type goal struct {
	measured, target string
	met              bool
}

// faster compares f with a baseline that it should beat by a factor.
func faster(f, baseline figure, name string, factor float64) goal {
	ratio := baseline.time.Seconds() / f.time.Seconds()
	return goal{fmt.Sprintf("%.1f× faster than %s", ratio, name), fmt.Sprintf("≥ %g×", factor), ratio >= factor}
}

// costs compares f with a baseline that it may exceed by a factor.
func costs(f, baseline figure, name string, factor float64) goal {
	ratio := f.time.Seconds() / baseline.time.Seconds()
	return goal{fmt.Sprintf("%.2f × %s", ratio, name), fmt.Sprintf("≤ %g×", factor), ratio <= factor}
}

func under(f figure, megabytes float64) goal {
	return goal{"", fmt.Sprintf("< %g MB", megabytes), f.megabytes < megabytes}
}

func (b *bench) row(work string, f figure, goals ...goal) {
	if b.err != nil {
		return
	}
	var ratios, targets, missed []string
	for _, g := range goals {
		if targets = append(targets, g.target); g.measured != "" {
			ratios = append(ratios, g.measured)
		}
		if !g.met {
			missed = append(missed, g.target)
		}
	}
	verdict := ""
	if len(missed) > 0 {
		verdict = "**no**: " + strings.Join(missed, "; ")
	} else if len(goals) > 0 {
		verdict = "yes"
	}
	fmt.Printf("| %s | %s | %.0f MB | %s | %s | %s |\n", work, f.duration(), f.megabytes, strings.Join(ratios, "; "), strings.Join(targets, "; "), verdict)
}

func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo")
	if match := regexp.MustCompile(`model name\s*: (.*)`).FindSubmatch(info); match != nil {
		return string(match[1])
	}
	return runtime.GOARCH
}
