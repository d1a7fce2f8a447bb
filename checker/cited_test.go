package checker_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"beattycert/checker"
)

func TestOneFileFindsWhatItCites(t *testing.T) {
	path := filepath.Join("..", "certs", "paper", "theorem-2", "theorem-2.yaml")
	if theorems, err := checker.CheckPaths(path); err != nil || len(theorems) != 1 || theorems[0].ID != "theorem-2" {
		t.Errorf("CheckPaths gives %v, %v", theorems, err)
	}
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	_, err = checker.Check(path, data)
	if !errors.Is(err, checker.ErrInvalid) || !strings.Contains(err.Error(), "missing dependency") {
		t.Errorf("Check, which reads no file, gives %v", err)
	}
}
