package cli

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"beattycert/lemmas/internal/cert"
)

// output holds the flags of every command that writes a certificate.
type output struct {
	path  string
	id    certificateID
	cites string
}

// addOutputFlags gives cmd the flags -o, --id and --cites.
func addOutputFlags(cmd *cobra.Command) *output {
	o := new(output)
	flags := cmd.Flags()
	flags.VarP((*yamlPath)(&o.path), "output", "o", "write the certificate to `FILE` instead of standard output")
	flags.Var(&o.id, "id", "the certificate's `ID` (default: made from the claim)")
	flags.StringVar(&o.cites, "cites", "", "a `LABEL` that says where the claim comes from")
	return o
}

// proved writes the certificate, and then the answer in words.
func (o *output) proved(cmd *cobra.Command, c cert.Certificate, answer string) error {
	if err := o.write(cmd, c); err != nil {
		return err
	}
	fmt.Fprintln(cmd.ErrOrStderr(), answer)
	return nil
}

// refuted writes the certificate of a refutation, and returns the answer in
// words as an error with exit code 1.
func (o *output) refuted(cmd *cobra.Command, c cert.Certificate, answer string) error {
	if err := o.write(cmd, c); err != nil {
		return err
	}
	return cert.Refuted("%s", answer)
}

func (o *output) write(cmd *cobra.Command, c cert.Certificate) error {
	c = o.label(c)
	text := c.Bytes()
	if err := writeTo(cmd, o.path, text); err != nil {
		return err
	}
	warnOfLimits(cmd, c.FlagsNeeded(len(text)))
	return nil
}

// warnOfLimits names the limits of certcheck that a certificate may pass. The
// limits on work here are set to match it, so one that was raised counts too.
func warnOfLimits(cmd *cobra.Command, flags []string) {
	for _, name := range []string{"max-work", "max-letters", "max-cases"} {
		if flag := cmd.Flag(name); flag != nil && !slices.Contains(flags, "--max-work") {
			given, _ := strconv.Atoi(flag.Value.String())
			if standard, _ := strconv.Atoi(flag.DefValue); given > standard {
				flags = append(flags, "--max-work")
			}
		}
	}
	warnOfLimitsFor(cmd, "this certificate", flags)
}

func warnOfLimitsFor(cmd *cobra.Command, what string, flags []string) {
	if len(flags) > 0 {
		fmt.Fprintf(cmd.ErrOrStderr(), "warning: to check %s, certcheck may need a higher %s\n",
			what, strings.Join(flags, " and "))
	}
}

// label returns c with the id and citation that the flags give.
func (o *output) label(c cert.Certificate) cert.Certificate {
	if o.id != "" {
		c.ID = string(o.id)
	}
	if o.cites != "" {
		c.Cites = o.cites
	}
	return c
}

// writeTo writes data to the file at path, or to standard output if path is "" or "-".
func writeTo(cmd *cobra.Command, path string, data []byte) error {
	if path == "" || path == "-" {
		_, err := cmd.OutOrStdout().Write(data)
		return err
	}
	return cert.WriteFile(path, data)
}

// yamlPath is a flag that refuses a name which promises another format, a lock and a ledger.
type yamlPath string

func (p *yamlPath) String() string { return string(*p) }
func (p *yamlPath) Type() string   { return "string" }

func (p *yamlPath) Set(text string) error {
	if strings.EqualFold(filepath.Ext(text), ".json") {
		return errors.New("certificates are written in YAML, not JSON: end the name in .yaml")
	}
	*p = yamlPath(text)
	return cert.CheckTarget(text)
}

// certificateID is a flag that refuses a malformed id before any work is done.
type certificateID string

func (id *certificateID) String() string { return string(*id) }
func (id *certificateID) Type() string   { return "string" }

func (id *certificateID) Set(text string) error {
	if !cert.ValidID(text) {
		return errors.New("an id is 1 to 100 ASCII letters, digits, '.', '_' or '-', and starts with a letter or digit")
	}
	*id = certificateID(text)
	return nil
}

// counted returns "1 order" or "2 orders".
func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
