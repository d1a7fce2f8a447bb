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
	entries, err := p.readEntries(cmd)
	if err != nil {
		return err
	}
	ids, err := givenIDs(entries)
	if err != nil {
		return fmt.Errorf("%s: %w", p.file, err)
	}
	toFile, err := p.prepareOutput()
	if err != nil {
		return err
	}
	var stream []byte // of documents, for a file
	stderr := cmd.ErrOrStderr()
	var outcomes [4]int // by exit code
	for i, e := range entries {
		if err := cmd.Context().Err(); err != nil {
			return err
		}
		fmt.Fprintln(stderr, strings.TrimSpace(fmt.Sprintf("claim %d, line %d  %s", i+1, e.Line, e.Cites)))
		for _, warning := range e.Warnings {
			fmt.Fprintln(stderr, "warning:", warning)
		}
		q, flags := e.Question, p.question
		q.Defs, q.Solve = slices.Concat(flags.Defs, q.Defs), cmp.Or(q.Solve, flags.Solve)
		q.From, q.To = cmp.Or(q.From, flags.From), cmp.Or(q.To, flags.To)
		q.InfinitelyOften = flags.InfinitelyOften && q.Solve != ""
		a, err := p.settle(cmd, q)
		if err != nil {
			fmt.Fprintf(stderr, "certgen: %s:%d: %v\n\n", p.file, e.Line, err)
			outcomes[cert.ExitCode(err)]++
			continue
		}
		c := a.Certificate
		if c.ID, c.Cites = e.ID, cmp.Or(e.Cites, p.cites); c.ID == "" {
			c.ID = ids.fresh(c.DefaultID())
		}
		text := c.Bytes()
		if toFile {
			stream = append(append(stream, "---\n"...), text...)
		} else if err := p.writeOne(cmd, c.ID, text); err != nil {
			return err
		}
		warnOfLimits(cmd, c.FlagsNeeded(len(text)))
		fmt.Fprintf(stderr, "%s\ncertificate %s\n\n", a.Words, c.ID)
		if a.Refuted {
			outcomes[cert.ExitRefuted]++
		} else {
			outcomes[cert.ExitProved]++
		}
	}
	if len(stream) > 0 {
		if err := p.writeApart(cmd, p.path, stream); err != nil {
			return err
		}
	}
	return summarise(cmd, len(entries), outcomes)
}

// prepareOutput reports whether -o names one file, and otherwise makes its directory if there is one.
func (p *proveCommand) prepareOutput() (toFile bool, err error) {
	if p.path == "" || p.path == "-" {
		p.path = ""
		return false, nil
	}
	toFile = cert.HasExtension(p.path)
	if info, err := os.Stat(p.path); err == nil {
		toFile = !info.IsDir()
	}
	if toFile {
		return true, nil
	}
	return false, os.MkdirAll(p.path, 0o777)
}

func (p *proveCommand) readEntries(cmd *cobra.Command) ([]claimfile.Entry, error) {
	in, err := openInput(cmd, p.file)
	if err != nil {
		return nil, err
	}
	defer in.Close()
	entries, err := claimfile.Read(in)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", p.file, err)
	}
	return entries, nil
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

// writeOne writes a file of the directory, or else one document of a stream.
func (p *proveCommand) writeOne(cmd *cobra.Command, id string, text []byte) error {
	if p.path == "" {
		return writeTo(cmd, "", append([]byte("---\n"), text...))
	}
	return p.writeApart(cmd, filepath.Join(p.path, id+".yaml"), text)
}

// writeApart writes to a path, unless that is the claim file.
func (p *proveCommand) writeApart(cmd *cobra.Command, path string, text []byte) error {
	if target, err := os.Stat(path); err == nil {
		if source, err := os.Stat(p.file); err == nil && os.SameFile(source, target) {
			return cert.BadInput("the certificate %s would replace the claim file: give -o another path", path)
		}
	}
	return writeTo(cmd, path, text)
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
