package cert

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
)

// certgen starts to catch signals there, so that none can leave a temporary file behind.
func TestBeforeWritingComesBeforeAnyFile(t *testing.T) {
	defer func(original func()) { BeforeWriting = original }(BeforeWriting)
	dir := t.TempDir()
	var files []int // in the folder, at each call
	BeforeWriting = func() {
		entries, _ := os.ReadDir(dir)
		files = append(files, len(entries))
	}
	if err := WriteFile(filepath.Join(dir, "a.yaml"), []byte("a")); err != nil || !slices.Equal(files, []int{0}) {
		t.Errorf("it saw %v files, want [0]; error: %v", files, err)
	}
}
