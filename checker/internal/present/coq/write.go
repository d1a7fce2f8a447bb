package coq

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"beattycert/checker/internal/present/atomicfile"
)

// sealed puts a digest of the text on its first line, by which a later export knows the file for its own, unedited.
func (f File) sealed() string {
	seal := fmt.Sprintf("Written by certcheck export; sha256 of the rest: %x", sha256.Sum256([]byte(f.Text)))
	if filepath.Ext(f.Name) == ".v" {
		return "(* " + seal + " *)\n" + f.Text
	}
	return "# " + seal + "\n" + f.Text
}

// Write puts the project in a directory, which it makes if need be. It writes nothing if that would replace
// anything but the unedited files of an earlier export. A file that is up to date is left, so make can skip it.
func (p *Project) Write(dir string) error {
	var changed []File
	for _, file := range p.Files {
		held, err := earlier(dir, file.Name)
		if err != nil {
			return err
		}
		if held != file.sealed() {
			changed = append(changed, file)
		}
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	for _, file := range changed {
		if err := atomicfile.Write(filepath.Join(dir, file.Name), []byte(file.sealed())); err != nil {
			return err
		}
	}
	return nil
}

// earlier returns what an earlier export left under a name, or nothing if the name is free.
func earlier(dir, name string) (string, error) {
	path := filepath.Join(dir, name)
	info, err := os.Lstat(path)
	if errors.Is(err, fs.ErrNotExist) {
		return "", nil
	} else if err != nil {
		return "", err
	}
	if info.Mode().IsRegular() {
		data, err := os.ReadFile(path)
		if err != nil {
			return "", err
		}
		if _, rest, _ := strings.Cut(string(data), "\n"); (File{name, rest}).sealed() == string(data) {
			return string(data), nil
		}
	}
	return "", fmt.Errorf("%s is not as an export left it; move it, or choose another directory", path)
}
