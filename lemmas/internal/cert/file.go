package cert

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"sync"
)

// writing is held for reading while a temporary file exists.
var writing sync.RWMutex

// BeforeWriting is called before each temporary file is made. It may be set until the first WriteFile.
var BeforeWriting = func() {}

// StopWriting waits until no temporary file exists and blocks every later
// WriteFile. After it the process can exit and leave nothing half written.
func StopWriting() { writing.Lock() }

// WriteFile replaces the file at path with data, or fails and leaves it whole.
// It follows a symbolic link and keeps the permissions of an existing file. A
// device or pipe, such as /dev/stdout, is written in place. It refuses a lock and a ledger.
func WriteFile(path string, data []byte) error {
	err := CheckTarget(path)
	if err != nil {
		return err
	}
	if IsStream(path) {
		err = writeStream(path, data)
	} else {
		chain := linkChain(path)
		err = replace(chain[len(chain)-1], data)
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, withoutPath(err))
	}
	return nil
}

// IsStream reports whether path is a device, a pipe or an open descriptor,
// none of which can be replaced by renaming.
func IsStream(path string) bool {
	path = filepath.ToSlash(filepath.Clean(path))
	if path == "/dev/stdout" || path == "/dev/stderr" || strings.HasPrefix(path, "/dev/fd/") || strings.HasPrefix(path, "/proc/self/fd/") {
		return true
	}
	info, err := os.Stat(path)
	return err == nil && !info.Mode().IsRegular() && !info.IsDir()
}

func writeStream(path string, data []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	if closed := file.Close(); err == nil {
		return closed
	}
	return err
}

// linkChain returns path and the target of each link from it. The last is the
// file that path names, which need not exist yet.
func linkChain(path string) []string {
	chain := []string{path}
	const maxLinks = 40
	for range maxLinks {
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(target) {
			folder, _ := filepath.Split(path)
			target = folder + target // not Join, which would resolve ".." across a linked folder
		}
		path = target
		chain = append(chain, path)
	}
	return chain
}

func replace(path string, data []byte) error {
	existing, err := os.Stat(path)
	switch {
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return err
	case err == nil && existing.IsDir():
		return errors.New("it is a directory")
	}
	BeforeWriting()
	writing.RLock()
	defer writing.RUnlock()
	folder, _ := filepath.Split(path)
	temporary := fmt.Sprintf("%s.certgen-%016x.tmp", folder, rand.Uint64())
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	if err == nil && existing != nil {
		// A file that was whole must stay so through a power failure.
		if err = file.Chmod(existing.Mode().Perm()); err == nil {
			err = file.Sync()
		}
	}
	if closed := file.Close(); err == nil {
		err = closed
	}
	if err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		os.Remove(temporary)
	}
	return err
}

// withoutPath drops the name of the temporary file from an error.
func withoutPath(err error) error {
	switch err := err.(type) {
	case *fs.PathError:
		return err.Err
	case *os.LinkError:
		return err.Err
	}
	return err
}

// HasExtension reports whether path ends as the name of a certificate does.
func HasExtension(path string) bool {
	extension := strings.ToLower(filepath.Ext(path))
	return extension == ".yaml" || extension == ".yml"
}
