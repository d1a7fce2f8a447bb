// Knockout shows that the kernel's tests notice the loss of any one condition.
//
//	go run ./checker/internal/evidence/knockout [-v] [-only rules/NAME]
//
// It finds each site in the kernel's packages that can reject a certificate: each
// clause of a Require, each clause that leads to a Fail, and each call of a
// function that checks a condition for its caller. It builds the tests over a
// copy of the kernel in which any one site can be turned off; the kernel itself
// has no such switch. Then, for each site, it runs only the tests of that site's
// condition, and one of them must fail.
//
// With most sites off, a bad certificate is accepted. The rest overlap with a
// later condition, or guard the code after them, so the certificate is still
// rejected but with a worse message; -v lists them.
//
// Last, it requires the tests to cover 95% of the kernel's statements.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"
)

const kernelPackage = "beattycert/checker/internal/trusted/kernel"

func main() {
	verbose := flag.Bool("v", false, "list the sites without which a certificate is still rejected")
	only := flag.String("only", "", "take only the files whose path within the kernel starts with this `prefix`")
	flag.Parse()
	if err := errors.Join(knockOut(*verbose, *only), cover(*verbose, *only)); err != nil {
		fmt.Fprintln(os.Stderr, "knockout:", err)
		os.Exit(1)
	}
}

func goTool(args ...string) (string, error) {
	out, err := exec.Command("go", args...).CombinedOutput()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, out)
	}
	return strings.TrimSpace(string(out)), nil
}

// build compiles the kernel's tests over files that replace or add to its own.
func build(scratch string, files map[string][]byte) (binary string, err error) {
	replace := map[string]string{}
	for path, text := range files {
		replace[path] = filepath.Join(scratch, fmt.Sprint(len(replace), "-", filepath.Base(path)))
		err = errors.Join(err, os.WriteFile(replace[path], text, 0o600))
	}
	overlay, _ := json.Marshal(map[string]map[string]string{"Replace": replace})
	path, binary := filepath.Join(scratch, "overlay.json"), filepath.Join(scratch, "kernel.exe")
	if err = errors.Join(err, os.WriteFile(path, overlay, 0o600)); err == nil {
		_, err = goTool("test", "-c", "-vet=off", "-overlay", path, "-o", binary, kernelPackage)
	}
	return binary, err
}

// verdicts runs the tests of a site's condition with the site off, and returns
// what those that fail got in place of the verdict they expect.
func verdicts(ctx context.Context, binary, dir string, s site) ([]string, error) {
	tests := "^TestConditions$/" + regexp.QuoteMeta(s.condition)
	cmd := exec.CommandContext(ctx, binary, "-test.timeout=1m", "-test.run="+tests)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), offVariable+"="+s.id)
	out, err := cmd.CombinedOutput()
	var got []string
	for _, match := range regexp.MustCompile(`(?m)^\s*verdict: (\S+)`).FindAllSubmatch(out, -1) {
		got = append(got, string(match[1]))
	}
	if strings.Contains(string(out), "fatal error: stack overflow") {
		got = append(got, "endless recursion")
	}
	if err != nil && got == nil {
		return nil, fmt.Errorf("with %s off the tests did not finish: %w\n%.2000s", s.id, err, out)
	}
	return got, nil
}

func knockOut(verbose bool, only string) error {
	dir, err := goTool("list", "-f", "{{.Dir}}", kernelPackage)
	if err != nil {
		return err
	}
	sites, files, err := instrument(dir)
	if err != nil {
		return err
	}
	sites = slices.DeleteFunc(sites, func(s site) bool { return !strings.HasPrefix(s.id, only) })
	scratch, err := os.MkdirTemp("", "knockout")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	binary, err := build(scratch, files)
	if err != nil {
		return err
	}
	if got, err := verdicts(context.Background(), binary, dir, site{id: "nothing"}); err != nil || got != nil {
		return errors.Join(errors.New("the tests fail with every site on"), err)
	}

	results := make([][]string, len(sites))
	group, ctx := errgroup.WithContext(context.Background())
	group.SetLimit(runtime.GOMAXPROCS(0))
	for k, s := range sites {
		group.Go(func() (err error) {
			results[k], err = verdicts(ctx, binary, dir, s)
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	accepted, survivors := 0, 0
	for k, s := range sites {
		switch {
		case results[k] == nil:
			survivors++
			fmt.Printf("no test needs %s: %s\n", s.id, s.text)
		case slices.Contains(results[k], "accepted"):
			accepted++
		case verbose:
			fmt.Printf("%s: without %s the verdict is %s\n", s.id, s.text, results[k][0])
		}
	}
	fmt.Printf("%d sites turned off in turn: %d let a bad certificate through, "+
		"%d change the reason for rejecting one, %d go unnoticed\n",
		len(sites), accepted, len(sites)-accepted-survivors, survivors)
	if survivors > 0 || len(sites) == 0 {
		return errors.New("every site needs a test")
	}
	return nil
}
