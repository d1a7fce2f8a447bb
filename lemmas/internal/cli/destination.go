package cli

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"beattycert/lemmas/internal/cert"
)

// A document is what is written for one claim of a file.
type document struct {
	id   string
	text []byte

	// ownFile is false for an undecided claim with no id of its own. Its
	// certificate will have another id, so would not replace a file with this one.
	ownFile bool
}

// A destination takes a document for each claim of a file. Until it has them
// all, what it has written does not check as whole.
type destination interface {
	open(claims int) error
	write(document) error
	close() error
}

// separated returns a document as part of a stream.
func separated(text []byte) []byte { return append([]byte("---\n"), text...) }

// stream writes each document at once, after a header that counts them.
type stream struct{ out io.Writer }

func (s stream) open(claims int) error {
	if claims == 1 {
		return nil
	}
	return s.write(document{text: cert.StreamHeader(claims)})
}

func (s stream) write(d document) error {
	_, err := s.out.Write(separated(d.text))
	return err
}

func (stream) close() error { return nil }

// streamFile is a stream that replaces a file when it is complete.
type streamFile struct {
	stream
	path string
	text strings.Builder
}

func newStreamFile(path string) *streamFile {
	f := &streamFile{path: path}
	f.out = &f.text
	return f
}

func (f *streamFile) close() error { return cert.WriteFile(f.path, []byte(f.text.String())) }

// directory writes a file for each document. Its marker says that the run is
// unfinished, and at the end holds the documents that have no file of their own.
type directory struct {
	path      string
	command   string // that the marker names; if empty, prove --file
	marker    cert.Marker
	mayWrite  func(path string) error
	notes     io.Writer
	written   []string // names of files
	undecided []byte
}

func (d *directory) file(id string) string { return filepath.Join(d.path, id+".yaml") }

func (d *directory) open(int) error {
	if err := os.MkdirAll(d.path, 0o777); err != nil {
		return err
	}
	return d.marker.Set(cmp.Or(d.command, "prove --file"))
}

func (d *directory) write(doc document) error {
	if !doc.ownFile {
		d.undecided = append(d.undecided, separated(doc.text)...)
		return nil
	}
	path := d.file(doc.id)
	if err := d.mayWrite(path); err != nil {
		return err
	}
	d.written = append(d.written, filepath.Base(path))
	return cert.WriteFile(path, doc.text)
}

func (d *directory) close() error {
	d.noteOthers()
	if d.undecided != nil {
		return cert.WriteFile(string(d.marker), d.undecided)
	}
	return d.marker.Clear()
}

// noteOthers names the files that may be left from claims since changed or removed.
func (d *directory) noteOthers() {
	entries, _ := os.ReadDir(d.path) // a note is not worth a failure
	ours := append(d.written, filepath.Base(string(d.marker)))
	slices.Sort(ours)
	var others []string
	for _, entry := range entries {
		name := entry.Name()
		_, isOurs := slices.BinarySearch(ours, name)
		if !isOurs && cert.HasExtension(name) && d.mayWrite(filepath.Join(d.path, name)) == nil {
			others = append(others, name)
		}
	}
	if count := len(others); count > 0 {
		const shown = 3
		if count > shown {
			others = append(others[:shown], "...")
		}
		fmt.Fprintf(d.notes, "note: %s also holds %s that this run did not write: %s\n",
			d.path, counted(count, "file"), strings.Join(others, ", "))
	}
}
