package cli

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"beattycert/checker/internal/gating/ledger"
)

// The files here were written or accepted by the first release. They are never regenerated.
const released = "testdata/released"

func decoded[T any](t *testing.T, args ...string) (value T) {
	t.Helper()
	var out bytes.Buffer
	if code := execute(args, nil, &out, &out); code != 0 {
		t.Fatalf("%v exits %d:\n%s", args, code, &out)
	}
	if err := json.Unmarshal(out.Bytes(), &value); err != nil {
		t.Fatal(err)
	}
	return value
}

func TestReleasedCertificatesAndLockOpen(t *testing.T) {
	t.Chdir(released)
	outcome := decoded[struct {
		Certificates []struct {
			ID, Kind string
			Assumes  []string
		}
		Enforced []struct{ Met bool }
	}](t, "--format", "json", "certs")
	var got strings.Builder
	for _, c := range outcome.Certificates {
		fmt.Fprintln(&got, strings.TrimSpace(c.ID+" "+c.Kind+" "+strings.Join(c.Assumes, "; ")))
	}
	want, err := os.ReadFile("theorems.txt")
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(string(want), got.String()); diff != "" {
		t.Error(diff)
	}
	if len(outcome.Enforced) != 2 {
		t.Errorf("enforced %v, not a lock and a ledger", outcome.Enforced)
	}
}

func TestReleasedLedgerKeepsItsMeaning(t *testing.T) {
	t.Chdir(released)
	var got []ledger.Status
	for _, row := range decoded[struct{ Ledgers []ledger.Record }](t, "ledger", "--format", "json").Ledgers[0].Rows {
		got = append(got, row.Status)
	}
	want := []ledger.Status{
		"certified given prose", "instances only", "prose only", "no claim", "certified", "certified",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestReleasedInterfaceIsKept(t *testing.T) {
	t.Chdir(released)
	promises, err := txtar.ParseFile("interface.txtar")
	if err != nil {
		t.Fatal(err)
	}
	flag := regexp.MustCompile(`(?m)^ +(-\w, )?(--[\w-]+)`)
	for _, command := range promises.Files {
		var out bytes.Buffer
		facts := []string{fmt.Sprint("exit ", execute(strings.Fields(command.Name)[1:], nil, &out, io.Discard))}
		for _, match := range flag.FindAllStringSubmatch(out.String(), -1) {
			facts = append(facts, "flag "+match[2], "flag "+match[1]+match[2])
		}
		if json.Valid(out.Bytes()) {
			facts = append(facts, fields("", out.Bytes())...)
		}
		for promise := range strings.Lines(string(command.Data)) {
			if !slices.Contains(facts, strings.TrimSpace(promise)) {
				t.Errorf("%s no longer has %s", command.Name, promise)
			}
		}
	}
}

// fields lists the path and type of a valid JSON value and of all that is in it.
func fields(path string, value json.RawMessage) (facts []string) {
	var object map[string]json.RawMessage
	var array []json.RawMessage
	kind := "number"
	switch value[0] {
	case '{':
		kind, _ = "object", json.Unmarshal(value, &object)
	case '[':
		kind, _ = "array", json.Unmarshal(value, &array)
	case '"':
		kind = "string"
	case 't', 'f':
		kind = "boolean"
	case 'n':
		kind = "null"
	}
	for key, item := range object {
		facts = append(facts, fields(path+"."+key, item)...)
	}
	for _, item := range array {
		facts = append(facts, fields(path+"[]", item)...)
	}
	return append(facts, path+": "+kind)
}
