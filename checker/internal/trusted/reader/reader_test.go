package reader

import (
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
	"testing"
	"unicode/utf16"

	"beattycert/checker/internal/trusted/kernel/check"
	"beattycert/checker/internal/trusted/kernel/condition"
)

// flow writes documents in flow style, with every scalar quoted.
func flow(nodes []*check.Node, keyed bool) string {
	var items []string
	for _, n := range nodes {
		text := [...]string{fmt.Sprintf("%q", n.Text), "[%s]", "{%s}"}[n.Shape]
		if n.Shape != check.Scalar {
			text = fmt.Sprintf(text, flow(n.Items, n.Shape == check.Mapping))
		}
		if keyed {
			text = fmt.Sprintf("%q: %s", n.Key, text)
		}
		items = append(items, text)
	}
	return strings.Join(items, ", ")
}

func inUTF16(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

const (
	clean   = "id: é𝔽\nclaim:\n  formula: n != 1/2\n  at:\n    - 010\n    - 1.90\n"
	meaning = `{"id": "é𝔽", "claim": {"formula": "n != 1/2", "at": ["010", "1.90"]}}`
)

var ordinary = map[string]string{
	"clean":               clean,
	"byte-order mark":     "\ufeff" + clean,
	"UTF-16LE":            inUTF16("\ufeff"+strings.ReplaceAll(clean, "\n", "\r\n"), binary.LittleEndian),
	"UTF-16BE":            inUTF16("\ufeff"+clean, binary.BigEndian),
	"UTF-16LE, unmarked":  inUTF16(clean, binary.LittleEndian),
	"UTF-16BE, unmarked":  inUTF16(clean, binary.BigEndian),
	"CRLF":                strings.ReplaceAll(clean, "\n", "\r\n"),
	"no final newline":    strings.TrimSpace(clean),
	"trailing spaces":     strings.ReplaceAll(clean, "\n", "  \n"),
	"trailing tabs":       strings.ReplaceAll(clean, "\n", "\t\n"),
	"lines of blanks":     strings.ReplaceAll(clean, "\n", "\n \t\n"),
	"comments":            "# a: b!\n\n" + strings.ReplaceAll(clean, "\n", " # c\n\n"),
	"flow":                "{id: é𝔽, claim: {formula: n != 1/2, at: [010, 1.90]}}",
	"quoted":              "'id': \"é𝔽\"\nclaim:\n  formula: 'n != 1/2'\n  at: ['010', \"1.90\"]\n",
	"folded":              strings.Replace(clean, "!= ", "!=\n    ", 1),
	"folded block":        strings.Replace(clean, "n != ", ">-\n    n\n    != ", 1),
	"document marks":      "---\n" + clean + "...\n",
	"empty documents":     "---\n---\n" + clean + "---\n# end\n",
	"%YAML 1.1":           "%YAML 1.1\n---\n" + clean,
	"%YAML 1.2":           "\ufeff# c\n%YAML 1.2\n---\n" + clean,
	"JSON":                `{"id":"é𝔽","claim":{"formula":"n != 1/2","at":["010",1.90]}}`,
	"JSON, tabs, escapes": "\t{\n\t\"id\":\t\"\\u00e9\\ud835\\uDD3D\",\n\t\"claim\": {\"formula\": \"n != 1\\/2\", \"at\": [\"010\", 1.90]}\n}\n",
}

func TestOrdinaryFiles(t *testing.T) {
	for name, text := range ordinary {
		if docs, err := Read([]byte(text), DefaultLimits()); err != nil || flow(docs, false) != meaning {
			t.Errorf("%s: got %s, %v", name, flow(docs, false), err)
		}
	}
}

func TestScalarsAreText(t *testing.T) {
	docs, err := Read([]byte("[123456789012345678901234567890, 1e3, 0x10, no, 2001-01-01, 'null', \"\"]\n--- a\n"), DefaultLimits())
	if want := `["123456789012345678901234567890", "1e3", "0x10", "no", "2001-01-01", "null", ""], "a"`; err != nil || flow(docs, false) != want {
		t.Errorf("got %s, %v", flow(docs, false), err)
	}
}

func TestAnItemHasTheLineOfItsKey(t *testing.T) {
	docs, _ := Read([]byte("# c\n"+clean), DefaultLimits())
	if at := docs[0].Get("claim").Get("at"); at.Line != 5 || at.Items[1].Line != 7 {
		t.Errorf("got lines %d and %d", at.Line, at.Items[1].Line)
	}
}

var refused = []struct {
	text, condition string
	line            int
	cause           string
}{
	{"a: 1\nb: 2\n'a': 3\n", "file.duplicate", 3, `"a", first given on line 1`},
	{"a: 1\n---\nb: {c: 1, c: 1}\n", "file.duplicate", 3, "duplicate key"},
	{"a: 1\nb: &x [*x]\n", "file.alias", 2, "aliases"},
	{"a: 1\nb: *x\n", "file.alias", 2, "aliases"},
	{"--- &x\n", "file.alias", 1, "anchors"},
	{"a: 1\n<<: {b: 2}\n", "file.merge", 2, "merge keys"},
	{"a: 1\nb: !!str 2\n", "file.tag", 2, "tags"},
	{"a: 1\né: ! 2\n", "file.tag", 2, "tags"},
	{"a: 1\nb: != 2\n", "file.tag", 2, "tags"},
	{"a: [1,\n ~]\n", "file.null", 2, "null"},
	{"a: 1\nb:\n", "file.null", 2, "missing"},
	{"null\n", "file.null", 1, "null"},
	{"[a]: 1\n", "file.key", 1, "a list"},
	{"{a: 1} garbage\n", "file.syntax", 1, "YAML"},
	{"a:\n\tb: 1\n", "file.syntax", 2, "tab"},
	{"a: 1\nb: [1, 2\n", "file.syntax", 2, "YAML"},
	{"%YAML 2.0\n---\na: 1\n", "file.syntax", 1, "incompatible"},
	{"a: 1\n# c\u2028b: 2\n", "file.character", 2, "U+2028"},
	{"a: 1\n# c\u2029b: 2\n", "file.character", 2, "U+2029"},
	{"a: 1\n# c\u0085b: 2\n", "file.character", 2, "U+0085"},
	{"a: 1\r\n# c\rb: 2\n", "file.character", 2, "U+000D"},
	{"a: 1\n# \u202eb: 2\n", "file.character", 2, "U+202E"},
	{"a: 1\nb: \x1b[2K\n", "file.character", 2, "U+001B"},
	{"a: 1\n\x00b: 2\n", "file.character", 2, "U+0000"},
	{"a: 1\n\ufeffb: 2\n", "file.character", 2, "byte-order mark"},
	{"a:\n\u00a0\u00a0b: 2\n", "file.character", 2, "no-break"},
	{"a: 1\nb:\u00a02\n", "file.character", 2, "no-break"},
	{"a: 1\nb: caf\xe9\n", "file.encoding", 2, "code page"},
	{"\xff\xfea\x00\n\x00b", "file.encoding", 2, "UTF-16"},
	{"\xff\xfe\x00\xd8a\x00", "file.encoding", 1, "UTF-16"},
	{"\xff\xfe\x00\x00a\x00\x00\x00", "file.encoding", 1, "UTF-32"},
	{"a: 1\n<<<<<<< HEAD\nb: 1\n=======\nb: 2\n>>>>>>> x\n", "file.conflict", 2, "merge-conflict"},
	{"version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n", "file.lfs", 1, "LFS"},
	{strings.Repeat("[", 300) + strings.Repeat("]", 300), "limit.nesting", 1, "200"},
	{strings.Repeat("- ", 20000), "limit.nesting", 1, "nesting"},
}

func TestRefusalsNameCauseAndLine(t *testing.T) {
	for _, c := range refused {
		docs, err := Read([]byte(c.text), DefaultLimits())
		e, ok := errors.AsType[*condition.Error](err)
		if !ok || docs != nil || e.Condition != c.condition || e.Line != c.line || !strings.Contains(e.Message, c.cause) ||
			(e.Class == condition.PastLimit) != strings.HasPrefix(c.condition, "limit.") {
			t.Errorf("%.60q: got %#v", c.text, err)
		}
	}
}

func TestSizeBoundsBytesAndValues(t *testing.T) {
	for text, fits := range map[string]bool{
		strings.Repeat("a", 60):                true,
		strings.Repeat("--- a\n", 2):           false,
		"[" + strings.Repeat(`"":b,`, 5) + "]": false,
		strings.Repeat("a", 61):                false,
		"[" + strings.Repeat("a,", 9) + "]":    true,
		"[" + strings.Repeat("a,", 10) + "]":   false,
	} {
		_, err := Read([]byte(text), Limits{Size: 60, Nesting: 5})
		if e, _ := errors.AsType[*condition.Error](err); fits != (err == nil) || !fits && e.Condition != "limit.size" {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

// FuzzRead requires a classed error, or documents that read the same once written out plainly.
func FuzzRead(f *testing.F) {
	for _, text := range ordinary {
		f.Add([]byte(text))
	}
	for _, c := range refused {
		f.Add([]byte(c.text[:min(len(c.text), 100)]))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		docs, err := Read(data, DefaultLimits())
		if e, ok := errors.AsType[*condition.Error](err); err != nil && (!ok || e.Class == condition.Invalid || docs != nil) {
			t.Fatalf("got %#v", err)
		}
		for k := range docs {
			text := flow(docs[k:k+1], false)
			if again, err := Read([]byte(text), DefaultLimits()); len(text) < 1000 && (err != nil || flow(again, false) != text) {
				t.Fatalf("%s reads back as %s, %v", text, flow(again, false), err)
			}
		}
	})
}
