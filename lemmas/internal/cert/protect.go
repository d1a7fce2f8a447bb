package cert

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"beattycert/lemmas/internal/lazy"
)

// ErrProtected is the refusal to write where a lock or a ledger is, or would be looked for.
var ErrProtected = errors.New("certgen never writes over a lock or a ledger: choose another name or id")

// CheckTarget fails if a write to path could damage a lock or a ledger. It goes by
// each name on the way through links, and by what the file holds. WriteFile
// calls it; a command calls it too, so as to refuse before any work.
func CheckTarget(path string) error {
	if err := protect(path); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return nil
}

func protect(path string) error {
	info, err := os.Stat(path)
	exists := err == nil
	if exists && !info.Mode().IsRegular() {
		return nil
	}
	for _, link := range linkChain(path) {
		// Some systems ignore case, and trailing dots and spaces.
		name := strings.ToLower(strings.TrimRight(filepath.Base(link), ". "))
		if name == "claims.lock" || name == "ledger.yaml" || exists && filepath.Ext(name) == ".lock" {
			return ErrProtected
		}
	}
	if !exists {
		return nil
	}
	text, err := readStart(path)
	switch {
	case err != nil && !IsStream(path): // an open descriptor may be for writing only
		return errors.New("it cannot be read, so it may be a lock or a ledger")
	case isLockOrLedger(text):
		return ErrProtected
	}
	return nil
}

func readStart(path string) ([]byte, error) {
	const most = 16 << 20
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.NewSectionReader(file, 0, most))
}

// A lock has the key "claims" at its top, and a ledger "rows". No certificate has either.
// Each holds a list, unlike the line "rows: 78" of certcheck ledger, which may be in a log that certgen adds to.
var (
	protectedKeys = []string{"claims", "rows"}
	protectedKey  = lazy.Regexp(`(^|[\r\n{,])\s*["']?(claims|rows)["']?\s*:[ \t]*([\[#\r\n]|$)`)
)

// isLockOrLedger also recognises one that is damaged, as by a merge conflict.
func isLockOrLedger(text []byte) bool {
	// What is left of UTF-8, UTF-16 or UTF-32 spells the keys in ASCII.
	text = slices.DeleteFunc(text, func(b byte) bool { return b == 0 || b > '~' })
	if !slices.ContainsFunc(protectedKeys, func(key string) bool { return bytes.Contains(text, []byte(key)) }) {
		return false
	}
	for decoder := yaml.NewDecoder(bytes.NewReader(text)); ; {
		var top map[string]yaml.Node
		if err := decoder.Decode(&top); err != nil {
			return !errors.Is(err, io.EOF) && protectedKey().Match(text)
		}
		holdsList := func(key string) bool { return top[key].Kind != 0 && top[key].Value == "" }
		if slices.ContainsFunc(protectedKeys, holdsList) {
			return true
		}
	}
}
