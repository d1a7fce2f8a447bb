package kernel_test

// This file reads testdata/*.txtar. An archive holds valid certificates,
// NAME.yaml, each followed by NAME.cases, whose lines are
//
//	says: STATEMENT               what the certificate proves
//	assumes: THEOREM; THEOREM     what that rests on, if anything
//	work: STEPS                   a greater limit than smallLimits, for it and the variants below
//	valid: EDITS                  a variant that is accepted
//	CONDITION: EDITS [@ TEXT]     a variant that breaks this condition
//
// EDITS are "old => new", joined by " && ". The old text occurs once; "..." in it
// stands for the shortest text that fits, and \n is a line end. The failure must
// point to the line of the first change or else to the first line that holds
// TEXT, where ^ stands for the start of the line. If NAME.yaml has several documents,
// each may cite those before it, and the last has the id NAME.
//
// An archive whose name ends in "forgeries" holds false claims instead. The first line of
// each is "# CONDITION", and the second "# false: " with a PARI/GP test that gives 1.

import (
	"errors"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
	"beattycert/checker/internal/trusted/reader"
)

const valid = "valid"

// An example is a certificate with the verdict that it must get.
type example struct {
	name, text string
	condition  string // or valid
	line       int    // of the failure; 0 for any

	work          int64
	isOriginal    bool
	says, assumes string
	falsity       string // of a forgery, in PARI/GP
}

func archive(t testing.TB, path string) []txtar.File {
	a, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return a.Files
}

func forgeries(t testing.TB) (all []example) {
	var files []txtar.File
	paths, _ := filepath.Glob("testdata/*forgeries.txtar")
	for _, path := range paths {
		files = append(files, archive(t, path)...)
	}
	for _, file := range files {
		lines := strings.SplitN(string(file.Data), "\n", 3)
		all = append(all, example{name: file.Name, text: string(file.Data),
			condition: strings.TrimPrefix(lines[0], "# "), falsity: strings.TrimPrefix(lines[1], "# false: ")})
	}
	return all
}

// examples returns the valid certificates and their variants.
func examples(t testing.TB) (all []example) {
	paths, _ := filepath.Glob("testdata/*.txtar")
	for _, path := range paths {
		if strings.HasSuffix(path, "forgeries.txtar") {
			continue
		}
		var original int
		for _, file := range archive(t, path) {
			if name, ok := strings.CutSuffix(file.Name, ".yaml"); ok {
				original = len(all)
				all = append(all, example{name: name, text: string(file.Data), condition: valid, isOriginal: true})
				continue
			}
			for line := range strings.Lines(string(file.Data)) {
				switch key, rest, _ := strings.Cut(strings.TrimSpace(line), ": "); {
				case key == "" || key[0] == '#':
				case key == "says":
					all[original].says = rest
				case key == "assumes":
					all[original].assumes = rest
				case key == "work":
					all[original].work, _ = strconv.ParseInt(rest, 10, 64)
				default:
					all = append(all, all[original].variant(t, key, rest))
				}
			}
		}
	}
	return all
}

func (e example) variant(t testing.TB, condition, edits string) example {
	v := example{name: e.name + ": " + edits, text: e.text, condition: condition, work: e.work}
	edits, mark, marked := strings.Cut(edits, " @ ")
	first := -1 // the offset of the first change
	for edit := range strings.SplitSeq(edits, " && ") {
		old, replacement, _ := strings.Cut(strings.ReplaceAll(edit, `\n`, "\n"), " =>")
		replacement = strings.TrimPrefix(replacement, " ")
		head, tail, _ := strings.Cut(old, "...")
		before, after, _ := strings.Cut(v.text, head)
		_, after, found := strings.Cut(after, tail)
		if strings.Count(v.text, head) != 1 || !found {
			t.Errorf("%s: %q does not occur exactly once", v.name, old)
			continue
		}
		text := before + replacement + after
		if first < 0 {
			for first = len(before); first < min(len(text), len(v.text)) && text[first] == v.text[first]; {
				first++
			}
		} else if len(before) < first {
			first += len(text) - len(v.text)
		}
		v.text = text
	}
	if marked {
		first = strings.Index(v.text, strings.Replace(mark, "^", "\n", 1))
		first += strings.Count(mark[:1], "^")
	}
	v.line = 1 + strings.Count(v.text[:min(max(first, 0), len(v.text)-1)], "\n")
	return v
}

// verdict checks each document of a text, given those before it, and returns the
// last theorem or the first failure.
func verdict(text string, limits check.Limits) (theorem *kernel.Theorem, failure *condition.Error) {
	docs, err := reader.Read([]byte(text), reader.DefaultLimits())
	given := map[string]*kernel.Theorem{}
	for k := 0; k < len(docs) && err == nil; k++ {
		var cert *kernel.Certificate
		if cert, err = kernel.Parse(docs[k], limits); err == nil {
			theorem, err = cert.Verify(given)
			given[cert.ID] = theorem
		}
	}
	if failure, ok := errors.AsType[*condition.Error](err); ok {
		return nil, failure
	} else if err != nil {
		panic(err)
	}
	return theorem, nil
}

func (e example) limits() check.Limits {
	limits := smallLimits()
	limits.Work = max(limits.Work, e.work)
	return limits
}

// smallLimits are enough for most examples, and end a runaway check at once.
func smallLimits() check.Limits {
	limits := check.DefaultLimits()
	limits.Work = 200_000
	return limits
}
