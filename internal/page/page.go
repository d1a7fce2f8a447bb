// Package page builds one HTML file in which certgen and certcheck run in a browser.
//
// The two programs are compiled unchanged, each to a WebAssembly module of its own.
// The scripts in web/ know them only by their command lines, streams and exit codes,
// so a new prover or kind needs nothing here.
package page

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"embed"
	"encoding/ascii85"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"gopkg.in/yaml.v3"
)

var (
	//go:embed web
	web embed.FS
	//go:embed examples.yaml
	examplesYAML []byte
)

// An example fills in the page's form. It has no verdict: the page works that out.
type example struct {
	Name  string   `json:"name"`
	Claim string   `json:"claim"`
	Defs  []string `json:"defs,omitempty"`
	From  string   `json:"from,omitempty"`
	To    string   `json:"to,omitempty"`
	Solve string   `json:"solve,omitempty"`
}

func readExamples() (examples []example, err error) {
	decoder := yaml.NewDecoder(bytes.NewReader(examplesYAML))
	decoder.KnownFields(true)
	err = decoder.Decode(&examples)
	return examples, err
}

// Build compiles both programs and returns the page. It must run inside the module.
// The same sources, version and Go toolchain give the same bytes.
func Build(version string) ([]byte, error) {
	dir, err := os.MkdirTemp("", "beattycert-page")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	flags := "-s -w -buildid= -X beattycert/checker/cli.version=" + version +
		" -X beattycert/lemmas/internal/cli.version=" + version
	if _, err := goCommand("build", "-trimpath", "-buildvcs=false", "-ldflags", flags, "-o", dir,
		"beattycert/cmd/certgen", "beattycert/cmd/certcheck"); err != nil {
		return nil, err
	}
	return assemble(dir, version)
}

// goCommand runs the go tool for WebAssembly, and returns what it prints.
func goCommand(args ...string) (string, error) {
	var stderr bytes.Buffer
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm", "GOWASM=", "GOFLAGS=", "CGO_ENABLED=0")
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, &stderr)
	}
	return strings.TrimSpace(string(out)), nil
}

// assemble makes the page from the two modules in dir.
func assemble(dir, version string) ([]byte, error) {
	goroot, err := goCommand("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	goRuntime, err := os.ReadFile(filepath.Join(goroot, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return nil, err
	}
	examples, err := readExamples()
	if err != nil {
		return nil, err
	}
	examplesJSON, err := json.Marshal(examples) // escapes <
	if err != nil {
		return nil, err
	}
	script := sources("programs.js", "result.js", "prove.js", "referee.js", "start.js")
	digest := sha256.Sum256([]byte(script))
	parts := []string{
		"{{version}}", html.EscapeString(version),
		"{{style}}", sources("page.css"),
		"{{examples}}", string(examplesJSON),
		"{{worker}}", sources("files.js", "worker.js") + string(goRuntime),
		"{{script}}", script,
		"{{script-hash}}", base64.StdEncoding.EncodeToString(digest[:]),
	}
	for _, program := range []string{"certgen", "certcheck"} {
		module, err := os.ReadFile(filepath.Join(dir, program))
		if err != nil {
			return nil, err
		}
		parts = append(parts, "{{"+program+"}}", pack(module))
	}
	return []byte(strings.NewReplacer(parts...).Replace(sources("page.html"))), nil
}

// sources joins files of web/.
func sources(names ...string) string {
	var text strings.Builder
	for _, name := range names {
		data, err := web.ReadFile("web/" + name)
		if err != nil {
			panic(err) // the files are embedded
		}
		text.Write(data)
	}
	return text.String()
}

// pack compresses a module and writes it in Ascii85, which is 6% shorter than base64. It has ~ for <,
// which could end a script element, and no abbreviation for zeros.
func pack(module []byte) string {
	var packed bytes.Buffer
	zip, _ := gzip.NewWriterLevel(&packed, gzip.DefaultCompression) // the level is valid
	_, _ = zip.Write(module)                                        // a buffer takes every write
	_ = zip.Close()
	text := make([]byte, ascii85.MaxEncodedLen(packed.Len()))
	text = text[:ascii85.Encode(text, packed.Bytes())]
	return strings.NewReplacer("<", "~", "z", "!!!!!").Replace(string(text))
}
