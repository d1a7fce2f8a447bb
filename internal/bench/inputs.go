//go:build linux

package main

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"

	"gopkg.in/yaml.v3"
)

// readClaims returns the certgen arguments for each claim of the claim file.
func (b *bench) readClaims() (commands [][]string) {
	var claims []struct {
		Defs        []string
		Claim, From string
	}
	data, err := os.ReadFile(b.claims)
	b.err = cmp.Or(b.err, err, yaml.Unmarshal(data, &claims))
	for _, claim := range claims {
		args := []string{"prove", claim.Claim, "--from", cmp.Or(claim.From, "1")}
		for _, def := range claim.Defs {
			args = append(args, "--def", def)
		}
		commands = append(commands, args)
	}
	return commands
}

// tenfold returns a directory with ten copies, under new ids, of each certificate in dir.
// Each copy cites its own.
func (b *bench) tenfold(dir string) string {
	copies, id := b.path("tenfold"), regexp.MustCompile(`(?m)^ *id: `)
	b.err = cmp.Or(b.err, os.Mkdir(copies, 0o755), filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".yaml" || entry.Name() == "ledger.yaml" {
			return err
		}
		data, err := os.ReadFile(path)
		for k := range 10 {
			prefix := fmt.Sprintf("copy%d-", k)
			err = cmp.Or(err, os.WriteFile(filepath.Join(copies, prefix+entry.Name()), id.ReplaceAll(data, []byte("${0}"+prefix)), 0o644))
		}
		return err
	}))
	return copies
}
