// Package misprint finds the line at fault in a file that is not YAML. No verdict depends on it.
//
// The parser names the line on which the enclosing list or mapping starts, which may be far above.
// But it reads in order, so the fault is at or shortly before the last line that it asked for.
// If one space more or less on such a line mends the document, that is the line. Otherwise it is
// the first line that the document needs in order to fail as it does.
package misprint

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"beattycert/checker/internal/trusted/kernel/condition"
)

const (
	nearby = 6       // lines before the last one read, on which a repair is tried
	budget = 4 << 20 // bytes parsed in all trials together
)

// Locate moves a failure of syntax to the line at fault, if it can find that line.
func Locate(text []byte, failure *condition.Error) {
	if len(text) > budget {
		return
	}
	lines := slices.Collect(bytes.Lines(text))
	read, problem := parse(lines)
	if problem == "" || read == 0 {
		return
	}
	s := search{left: budget}
	if line, fault := s.repair(lines, read, failure.Line); line > 0 {
		failure.Line, failure.Message = line, "not valid YAML: "+fault
	} else if strings.Contains(problem, "did not find expected") {
		for read > failure.Line && s.gives(lines[:read-1], problem) {
			read--
		}
		if s.left >= 0 && read > failure.Line {
			failure.Line = read
			failure.Message = strings.Replace(failure.Message, "at or after this line", "at or near this line", 1)
		}
	}
}

// A search tries variants of a text until its budget is spent.
type search struct{ left int }

// gives reports whether some lines have exactly this problem, or none if that is empty.
func (s *search) gives(lines [][]byte, problem string) bool {
	for _, line := range lines {
		s.left -= len(line)
	}
	if s.left < 0 {
		return false
	}
	_, found := parse(lines)
	return found == problem
}

// repair returns a line on which one space mends the document that holds the last line read, or else 0.
func (s *search) repair(lines [][]byte, read, named int) (line int, fault string) {
	first, end := max(read-2, 0), read // the last line read may start the next document
	for first > 0 && !startsDocument(lines[first]) {
		first--
	}
	for end < len(lines) && !startsDocument(lines[end]) {
		end++
	}
	document := slices.Clone(lines[first:end])
	var suspects []int
	for k := read - 1; k >= first; k-- {
		// If the first key of a mapping is out of line, the parser fails at the second, and names the first.
		if k >= read-1-nearby || k == named-1 || k == named {
			suspects = append(suspects, k)
		}
	}
	// Either of two lines that disagree could move. An even indentation is the likelier one.
	for _, parity := range []int{0, 1} {
		for _, edit := range edits {
			for _, k := range suspects {
				if changed := edit.apply(lines[k]); changed != nil && indentation(changed)%2 == parity {
					if document[k-first] = changed; s.gives(document, "") {
						return k + 1, edit.fault
					}
					document[k-first] = lines[k]
				}
			}
		}
	}
	return 0, ""
}

func indentation(line []byte) int { return len(line) - len(bytes.TrimLeft(line, " ")) }

func startsDocument(line []byte) bool { return bytes.HasPrefix(line, []byte("---")) }

// edits are tried in this order. Each returns nil for a line that it does not fit.
var edits = []struct {
	fault string
	apply func(line []byte) []byte
}{
	{`a space seems to be missing after "-"`, func(line []byte) []byte {
		dashes := bytes.TrimRight(line[:len(line)-len(bytes.TrimLeft(line, " -"))], " ")
		if startsDocument(line) || !bytes.HasSuffix(dashes, []byte("-")) {
			return nil
		}
		return spaceAt(line, len(dashes))
	}},
	{`a space seems to be missing after ":"`, func(line []byte) []byte {
		if k := bytes.IndexByte(line, ':'); k >= 0 {
			return spaceAt(line, k+1)
		}
		return nil
	}},
	{"this line seems to be indented by one space too few", func(line []byte) []byte {
		if startsDocument(line) {
			return nil
		}
		return slices.Concat([]byte(" "), line)
	}},
	{"this line seems to be indented by one space too many", func(line []byte) []byte {
		if rest, ok := bytes.CutPrefix(line, []byte(" ")); ok {
			return rest
		}
		return nil
	}},
}

// spaceAt puts a space before line[k], unless there is white space there already.
func spaceAt(line []byte, k int) []byte {
	if k == len(line) || line[k] <= ' ' {
		return nil
	}
	return slices.Concat(line[:k], []byte(" "), line[k:])
}

// parse returns how many lines the parser asked for, and its complaint if it has one.
func parse(lines [][]byte) (read int, problem string) {
	defer func() {
		if recover() != nil {
			problem = "the parser failed"
		}
	}()
	source := &lineReader{lines: lines}
	for decoder := yaml.NewDecoder(source); ; {
		if err := decoder.Decode(new(yaml.Node)); errors.Is(err, io.EOF) {
			return source.read, ""
		} else if err != nil {
			return source.read, err.Error()
		}
	}
}

// A lineReader gives out no more than one line at a time.
type lineReader struct {
	lines [][]byte
	read  int
	rest  []byte
}

func (r *lineReader) Read(buffer []byte) (int, error) {
	if len(r.rest) == 0 {
		if r.read == len(r.lines) {
			return 0, io.EOF
		}
		r.rest = r.lines[r.read]
		r.read++
	}
	count := copy(buffer, r.rest)
	r.rest = r.rest[count:]
	return count, nil
}
