package cli

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/claimfile"
)

// runFile answers every claim of a file, even after one that is refused.
func (p *proveCommand) runFile(cmd *cobra.Command) error {
	entries, ids, err := p.readEntries(cmd)
	if err != nil {
		if p.toStandardOutput() {
			// The streams of several runs may be joined. Run reports a failed write.
			_, _ = cmd.OutOrStdout().Write(separated(cert.Undecided("claim-file", err.Error())))
		}
		return err
	}
	out, err := p.destination(cmd, entries, ids)
	if err != nil {
		return err
	}
	if err := out.open(len(entries)); err != nil {
		return err
	}
	var outcomes [4]int // by exit code
	for i, e := range entries {
		if err := cmd.Context().Err(); err != nil {
			return err
		}
		d, code := p.answerEntry(cmd, i+1, e, ids)
		if err := out.write(d); err != nil {
			return err
		}
		outcomes[code]++
	}
	if err := out.close(); err != nil {
		return err
	}
	return summarise(cmd, len(entries), outcomes)
}

// answerEntry puts the answer to one claim into words, and returns its document and exit code.
func (p *proveCommand) answerEntry(cmd *cobra.Command, number int, e claimfile.Entry, ids idSet) (document, int) {
	stderr := cmd.ErrOrStderr()
	fmt.Fprintln(stderr, strings.TrimSpace(fmt.Sprintf("claim %d, line %d  %s", number, e.Line, e.Cites)))
	for _, warning := range e.Warnings {
		fmt.Fprintln(stderr, "warning:", warning)
	}
	q, flags := e.Question, p.question
	q.Defs, q.Solve = slices.Concat(flags.Defs, q.Defs), cmp.Or(q.Solve, flags.Solve)
	q.From, q.To = cmp.Or(q.From, flags.From), cmp.Or(q.To, flags.To)
	q.InfinitelyOften = flags.InfinitelyOften && q.Solve != ""
	a, err := p.settle(cmd, q)
	if err != nil {
		place := fmt.Sprintf("%s:%d: ", p.file, e.Line)
		fmt.Fprintf(stderr, "certgen: %s%v\n\n", place, err)
		id := e.ID
		if id == "" {
			id = ids.fresh("claim-" + strconv.Itoa(number))
		}
		reason, _, _ := strings.Cut(err.Error(), "\n")
		return document{id, cert.Undecided(id, place+reason), e.ID != ""}, cert.ExitCode(err)
	}
	c := a.Certificate
	if c.ID, c.Cites = e.ID, cmp.Or(e.Cites, p.cites); c.ID == "" {
		c.ID = ids.fresh(c.DefaultID())
	}
	d := document{c.ID, c.Bytes(), true}
	warnOfLimits(cmd, c.FlagsNeeded(len(d.text)))
	fmt.Fprintf(stderr, "%s\ncertificate %s\n\n", a.Words, c.ID)
	if a.Refuted {
		return d, cert.ExitRefuted
	}
	return d, cert.ExitProved
}

func (p *proveCommand) toStandardOutput() bool { return p.path == "" || p.path == "-" }

// destination returns what -o names, or refuses a file that must not be replaced.
func (p *proveCommand) destination(cmd *cobra.Command, entries []claimfile.Entry, ids idSet) (destination, error) {
	if p.toStandardOutput() {
		return stream{cmd.OutOrStdout()}, nil
	}
	toFile := cert.HasExtension(p.path)
	if info, err := os.Stat(p.path); err == nil {
		toFile = !info.IsDir()
	}
	if toFile {
		return newStreamFile(p.path), p.mayWrite(p.path)
	}
	name := strings.TrimLeft(strings.TrimSuffix(filepath.Base(p.file), filepath.Ext(p.file)), ".-#")
	name = cmp.Or(name, "claims")
	d := &directory{path: p.path, marker: cert.MarkerIn(p.path, name), mayWrite: p.mayWrite, notes: cmd.ErrOrStderr()}
	if taken := name + ".undecided"; ids[strings.ToLower(taken)] {
		return nil, cert.BadInput("the id %s is kept for the claims that are not decided: choose another", taken)
	}
	for _, e := range entries {
		if e.ID == "" {
			continue
		}
		if err := p.mayWrite(d.file(e.ID)); err != nil {
			return nil, err
		}
	}
	return d, p.mayWrite(string(d.marker))
}

// mayWrite refuses the claim file, a lock and a ledger.
func (p *proveCommand) mayWrite(path string) error {
	if target, err := os.Stat(path); err == nil {
		if source, err := os.Stat(p.file); err == nil && os.SameFile(source, target) {
			return cert.BadInput("the certificate %s would replace the claim file: give -o another path", path)
		}
	}
	return cert.CheckTarget(path)
}

func (p *proveCommand) readEntries(cmd *cobra.Command) ([]claimfile.Entry, idSet, error) {
	in, err := openInput(cmd, p.file)
	if err != nil {
		return nil, nil, err
	}
	defer in.Close()
	entries, err := claimfile.Read(in)
	var ids idSet
	if err == nil {
		ids, err = givenIDs(entries)
	}
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", p.file, err)
	}
	return entries, ids, nil
}

// idSet holds ids in lower case, as two that differ only in case are one file on some systems.
type idSet map[string]bool

func givenIDs(entries []claimfile.Entry) (idSet, error) {
	ids := idSet{}
	for _, e := range entries {
		if e.ID != "" && ids.fresh(e.ID) != e.ID {
			return nil, cert.BadInput("line %d: an earlier claim has the id %s too", e.Line, e.ID)
		}
	}
	return ids, nil
}

// fresh takes an id, with a suffix if it is taken already.
func (ids idSet) fresh(base string) string {
	id := base
	for i := 2; ids[strings.ToLower(id)]; i++ {
		id = base + "-" + strconv.Itoa(i)
	}
	ids[strings.ToLower(id)] = true
	return id
}

func summarise(cmd *cobra.Command, claims int, outcomes [4]int) error {
	var counts []string
	for code, outcome := range []string{"proved", "refuted", "with bad input", "not decided"} {
		if outcomes[code] > 0 {
			counts = append(counts, fmt.Sprintf("%d %s", outcomes[code], outcome))
		}
	}
	summary := counted(claims, "claim") + ": " + strings.Join(counts, ", ")
	switch {
	case outcomes[cert.ExitBadInput] > 0:
		return cert.BadInput("%s", summary)
	case outcomes[cert.ExitUndecidable] > 0:
		return cert.Undecidable("%s", summary)
	case outcomes[cert.ExitRefuted] > 0:
		return cert.Refuted("%s", summary)
	}
	fmt.Fprintln(cmd.ErrOrStderr(), summary)
	return nil
}
