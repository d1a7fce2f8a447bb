package cert

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// StreamHeader returns the document that says how many follow it, so that a
// stream which is cut short does not check.
func StreamHeader(documents int) []byte {
	header := Map(F("format", Int(2)), F("stream", Int(documents)))
	return appendBlock(nil, &header, 0)
}

// Undecided returns the document that stands in for a missing certificate.
func Undecided(id, reason string) []byte {
	reason = strings.Join(strings.Fields(reason), " ")
	document := Map(F("format", Int(2)), F("id", Text(id)), F("undecided", Text(reason)))
	return appendBlock(nil, &document, 0)
}

// A Marker is the path of a file that keeps a directory from checking as whole
// while a run that writes several files there is unfinished.
type Marker string

// MarkerIn returns the marker of the runs with a given name.
func MarkerIn(dir, name string) Marker { return Marker(filepath.Join(dir, name+".undecided.yaml")) }

// Set writes the marker.
func (m Marker) Set(command string) error {
	return WriteFile(string(m), Undecided("unfinished", "certgen "+command+" has not finished here: run it again"))
}

// Clear removes the marker, if it is there.
func (m Marker) Clear() error {
	if _, err := os.Lstat(string(m)); errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err := CheckTarget(string(m)); err != nil {
		return err
	}
	return os.Remove(string(m))
}
