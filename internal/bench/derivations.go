//go:build linux

package main

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

// generalClaims is not part of the repository. Without it, its row is left out.
const generalClaims = "../shared/data/general.yaml"

func (b *bench) derivations() {
	files := b.withCitations("certs", "theorem-2")
	f := b.measure(b.certcheck(files...))
	b.row(fmt.Sprintf("check Theorem 2 with the %d certificates that it rests on", len(files)-1),
		f, costs(f, b.python, "Python", 0.05))
	data, err := os.ReadFile(generalClaims)
	if err != nil {
		return
	}
	var claims []firstOrderClaim
	b.err = cmp.Or(b.err, yaml.Unmarshal(data, &claims))
	var worst figure
	var id string
	for _, c := range claims {
		if f, _ := b.proveAndCheck(c); f.time > worst.time {
			worst, id = f, c.ID
		}
	}
	b.row(fmt.Sprintf("prove and check the slowest of %d general claims, `%s`", len(claims), id),
		worst, costs(worst, b.python, "Python", 0.1))
}

// withCitations returns the file of a certificate in dir, and those of all that it cites, directly or not.
func (b *bench) withCitations(dir, id string) (files []string) {
	paths := map[string]string{}
	b.err = cmp.Or(b.err, filepath.WalkDir(dir, func(path string, _ fs.DirEntry, err error) error {
		if id, ok := strings.CutSuffix(filepath.Base(path), ".yaml"); ok {
			paths[id] = path
		}
		return err
	}))
	files = []string{paths[id]}
	for i := 0; i < len(files) && b.err == nil; i++ {
		var certificate struct {
			Proof struct{ Uses []struct{ ID string } }
		}
		data, err := os.ReadFile(files[i])
		b.err = cmp.Or(err, yaml.Unmarshal(data, &certificate))
		for _, row := range certificate.Proof.Uses {
			if !slices.Contains(files, paths[row.ID]) {
				files = append(files, paths[row.ID])
			}
		}
	}
	return files
}
