package main

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	profiles "golang.org/x/tools/cover"
)

const leastCoverage = 95.0

// cover runs the tests of all the kernel's packages, each of which counts for them all.
func cover(verbose bool, only string) error {
	scratch, err := os.MkdirTemp("", "cover")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	all, path := kernelPackage+"/...", filepath.Join(scratch, "profile")
	const readsSource = "TestKernelSpecificationAndTestsNameTheSameConditions" // and runs none of it
	if _, err := goTool("test", "-skip="+readsSource, "-coverpkg="+all, "-coverprofile="+path, all); err != nil {
		return err
	}
	files, err := profiles.ParseProfiles(path)
	if err != nil {
		return err
	}
	statements, covered := 0, 0
	missed := map[string][]int{} // lines, by file
	for _, f := range files {
		name := strings.TrimPrefix(f.FileName, kernelPackage+"/")
		if !strings.HasPrefix(name, only) {
			continue
		}
		for _, block := range f.Blocks {
			statements += block.NumStmt
			if block.Count > 0 {
				covered += block.NumStmt
			} else {
				missed[name] = append(missed[name], block.StartLine)
			}
		}
	}
	if verbose {
		for _, name := range slices.Sorted(maps.Keys(missed)) {
			fmt.Printf("%s: no test reaches the lines %v\n", name, missed[name])
		}
	}
	percent := 100 * float64(covered) / float64(max(statements, 1))
	fmt.Printf("%.1f%% of %d statements are covered\n", percent, statements)
	if percent < leastCoverage {
		return fmt.Errorf("coverage must be at least %v%%", leastCoverage)
	}
	return nil
}
