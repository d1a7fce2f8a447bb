package run

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"beattycert/checker/internal/trusted/kernel"
	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// This file reads the two documents of schema/stream.md, which are not certificates.

// The conditions that a well-formed stream can fail.
const (
	Undecided  = "stream.undecided" // the prover wrote no certificate for a claim
	Miscounted = "stream.count"     // the documents are not as many as announced
)

func isHeader(doc *check.Node) bool    { return doc.Get("stream") != nil }
func isUndecided(doc *check.Node) bool { return doc.Get("undecided") != nil }

// incomplete returns what is wrong with the header that starts the documents, or with their number.
func incomplete(docs []*check.Node) *condition.Error {
	header, rest := docs[0], docs[1:]
	if err := misshapen(header, "format", "stream"); err != nil {
		return err
	}
	written := text(header, "stream")
	announced, err := strconv.Atoi(written)
	if err != nil || announced < 1 || strconv.Itoa(announced) != written {
		return malformedAt(header, "stream.format", "%.40q is not a positive number of documents", written)
	}
	found := slices.IndexFunc(rest, isHeader)
	if found < 0 {
		found = len(rest)
	}
	switch {
	case found < announced:
		return malformedAt(header, Miscounted,
			"the stream is incomplete: it has %d of the %d documents that it announces", found, announced)
	case found > announced:
		return malformedAt(header, Miscounted,
			"the stream has %d documents but announces %d; keep other certificates in another file", found, announced)
	}
	return nil
}

// undecided returns the failure that a document of an undecided claim stands for.
func undecided(doc *check.Node) *condition.Error {
	if err := misshapen(doc, "format", "id", "undecided"); err != nil {
		return err
	} else if id := text(doc, "id"); !kernel.ValidID(id) {
		return malformedAt(doc, "stream.format", "%.110q is not an id", id)
	}
	reason := strings.Join(strings.Fields(text(doc, "undecided")), " ")
	return &condition.Error{Class: condition.PastLimit, Condition: Undecided, Line: doc.Line,
		Message: fmt.Sprintf("no certificate, because the prover did not decide the claim; it says %.400q", reason)}
}

// misshapen requires format 2 and exactly these keys, each with a single value.
func misshapen(doc *check.Node, keys ...string) *condition.Error {
	lacks := func(key string) bool { return text(doc, key) == "" }
	if text(doc, "format") != "2" || len(doc.Items) != len(keys) || slices.ContainsFunc(keys, lacks) {
		return malformedAt(doc, "stream.format", "expected format 2, a single value for each of %s, and no other key",
			strings.Join(keys, ", "))
	}
	return nil
}

func malformedAt(doc *check.Node, name, format string, args ...any) *condition.Error {
	err := malformed(name, fmt.Sprintf(format, args...))
	err.Line = doc.Line
	return err
}
