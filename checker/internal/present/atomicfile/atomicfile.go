// Package atomicfile replaces a file whole or not at all.
package atomicfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"
)

// Write puts data at path, through a temporary file beside it. A failure or an interrupt
// leaves what was there. A device or a pipe is written in place.
func Write(path string, data []byte) error {
	err := write(path, data)
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause // without the temporary file's name
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

func write(path string, data []byte) error {
	mode := fs.FileMode(0o644)
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return os.WriteFile(path, data, mode)
	} else if err == nil {
		if path, err = filepath.EvalSymlinks(path); err != nil {
			return err
		}
		mode = info.Mode().Perm()
	}
	// Signals are held back until the temporary file has been renamed or removed.
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt, syscall.SIGTERM)
	defer signal.Stop(interrupts)
	temporary, err := os.CreateTemp(filepath.Dir(path), ".certcheck-*.tmp")
	if err != nil {
		return err
	}
	defer os.Remove(temporary.Name())
	_, err = temporary.Write(data)
	for _, err := range []error{err, temporary.Chmod(mode), temporary.Sync(), temporary.Close()} {
		if err != nil {
			return err
		}
	}
	if len(interrupts) == 0 {
		err = os.Rename(temporary.Name(), path)
	}
	if signal.Stop(interrupts); len(interrupts) > 0 {
		return errors.New("interrupted")
	}
	return err
}
