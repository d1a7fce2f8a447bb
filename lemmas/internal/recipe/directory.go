package recipe

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"beattycert/lemmas/internal/cert"
)

// Difference is a file of a directory that is not as its recipe makes it.
type Difference struct {
	File
	Missing bool
	Line    int // the first line that differs, unless the file is missing
}

// Compare returns the files that dir lacks or holds with other bytes.
func Compare(dir string, files []File) ([]Difference, error) {
	var differences []Difference
	for _, file := range files {
		saved, err := os.ReadFile(filepath.Join(dir, file.Path))
		switch {
		case errors.Is(err, fs.ErrNotExist):
			differences = append(differences, Difference{File: file, Missing: true})
		case err != nil:
			return nil, err
		case !bytes.Equal(saved, file.Text):
			same := 0
			for same < min(len(saved), len(file.Text)) && saved[same] == file.Text[same] {
				same++
			}
			differences = append(differences, Difference{File: file, Line: 1 + bytes.Count(saved[:same], []byte("\n"))})
		}
	}
	return differences, nil
}

// Repair writes the files that differ, each whole or not at all. A marker stands
// in dir from before the first of several until after the last. One that an
// earlier run left is cleared only if whole says that every recipe was compared.
func Repair(dir string, differences []Difference, whole bool) error {
	for _, file := range differences {
		if err := cert.CheckTarget(filepath.Join(dir, file.Path)); err != nil {
			return err
		}
	}
	marker := cert.MarkerIn(dir, "all")
	_, err := os.Lstat(string(marker))
	unfinished := err == nil && !whole
	if len(differences) > 1 {
		if err := os.MkdirAll(dir, 0o777); err != nil {
			return err
		}
		if err := marker.Set("all"); err != nil {
			return err
		}
	}
	for _, file := range differences {
		target := filepath.Join(dir, file.Path)
		if err := os.MkdirAll(filepath.Dir(target), 0o777); err != nil {
			return err
		}
		if err := cert.WriteFile(target, file.Text); err != nil {
			return err
		}
	}
	if unfinished {
		return nil
	}
	return marker.Clear()
}

// Strays returns the paths of the certificates in dir that no recipe makes.
func Strays(dir string, recipes []Recipe) ([]string, error) {
	made := map[string]bool{}
	for _, recipe := range recipes {
		made[recipe.Path] = true
	}
	var strays []string
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case name == "." && errors.Is(err, fs.ErrNotExist):
		case err != nil:
			return fmt.Errorf("%s: %w", dir, err)
		case entry.IsDir() && name != "." && strings.HasPrefix(entry.Name(), "."):
			return fs.SkipDir
		case !entry.IsDir() && isCertificatePath(name) && !made[name]:
			strays = append(strays, name)
		}
		return nil
	})
	return strays, err
}

// isCertificatePath reports whether a file at this path within the directory is
// taken for a certificate. The lock and the ledger are not.
func isCertificatePath(name string) bool {
	return cert.HasExtension(name) && name != "ledger.yaml" && !strings.HasPrefix(path.Base(name), ".")
}
