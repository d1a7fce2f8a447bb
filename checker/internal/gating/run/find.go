package run

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

// A Role is what a file is taken for.
type Role int

const (
	Certificates Role = iota
	Lock
	Ledger
	Ignored // plainly not a certificate; named in the verdict
	Stray   // perhaps a certificate, under a name that is not read; an error
)

// LockName is the name of a directory's lock.
const LockName = "claims.lock"

// RoleOf gives the role of a file that is found in a directory.
func RoleOf(name string) Role {
	name = strings.ToLower(name)
	data, extension := []string{".yaml", ".yml", ".json"}, filepath.Ext(name)
	switch {
	case isLeftByEditor(name):
		return Ignored
	case name == LockName:
		return Lock
	case name == "ledger.yaml" || name == "ledger.yml":
		return Ledger
	case slices.Contains(data, extension) && !strings.HasPrefix(name, "._"): // macOS keeps attributes in ._NAME
		return Certificates
	case strings.HasPrefix(name, "."):
		return Ignored
	case slices.ContainsFunc(append(data, ".lock"), func(part string) bool { return strings.Contains(name, part) }):
		return Stray
	case slices.Contains([]string{".md", ".txt", ".tex", ".html", ".pdf", ".png", ".svg", ".csv"}, extension),
		slices.Contains([]string{"readme", "license", "thumbs.db", "desktop.ini"}, name):
		return Ignored
	}
	return Stray
}

// isLeftByEditor reports whether a name is that of an editor's own backup, autosave, swap or lock file.
func isLeftByEditor(name string) bool {
	starts := func(prefix string) bool { return strings.HasPrefix(name, prefix) }
	ends := func(suffix string) bool { return strings.HasSuffix(name, suffix) }
	return starts(".#") || starts("~$") || starts("#") && ends("#") ||
		slices.ContainsFunc([]string{"~", ".swp", ".swo", ".save", "___jb_tmp___", "___jb_old___"}, ends)
}

// A File is one input of a run.
type File struct {
	Path string
	Role Role
	Size int64 // or -1 for a stream, which can be opened only once
	Open func() (io.ReadCloser, error)
	// Scope, for a lock or a ledger, holds the files that it speaks of. Nil means all.
	Scope map[*File]bool
	// Set, unless it is nil or gives nil, says where to seek what the file cites.
	Set func() *Set
}

// Find lists the files at and below the paths, each once, in a fixed order. The path
// "-" is stdin. What cannot be read is listed as a file that fails to open.
func Find(paths []string, stdin io.Reader) []*File {
	f := finder{seen: map[string]*File{}}
	for _, path := range paths {
		if path == "-" {
			f.add(path, &File{Path: "<stdin>", Size: -1, Open: func() (io.ReadCloser, error) { return io.NopCloser(stdin), nil }})
			continue
		}
		known, folder := len(f.files), path
		info, err := os.Stat(path)
		if err != nil {
			f.fail(path, err)
			continue
		} else if !info.IsDir() {
			folder = filepath.Dir(path)
			f.add(resolve(path), named(path, info))
		} else if !slices.ContainsFunc(f.directory(path, resolve(path)), isCheckable) {
			f.fail(path, errors.New("nothing to check: the directory holds no .yaml, .yml or .json certificate"))
		}
		set := sync.OnceValue(func() *Set {
			if set := SetAround(folder); set.Path != path {
				return set
			}
			return nil // all of it is in the run
		})
		for _, file := range f.files[known:] {
			if file.Size >= 0 {
				file.Set = set
			}
		}
	}
	return f.files
}

func isCheckable(file *File) bool { return file.Role == Certificates || file.Role == Lock }

// RoleOfNamed gives the role of a file that is asked for by name, and so is read whatever that name is.
func RoleOfNamed(name string) Role {
	if role := RoleOf(name); role == Lock || role == Ledger {
		return role
	}
	return Certificates
}

func named(path string, info fs.FileInfo) *File {
	file := &File{Path: path, Role: RoleOfNamed(filepath.Base(path)), Size: -1, Open: func() (io.ReadCloser, error) { return os.Open(path) }}
	if info != nil && info.Mode().IsRegular() {
		file.Size = info.Size()
	}
	return file
}

// InMemory returns a file of certificates with the given contents.
func InMemory(path string, data []byte) *File {
	return &File{Path: path, Size: int64(len(data)), Open: func() (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(data)), nil }}
}

// Unreadable returns a file that fails to open.
func Unreadable(path string, err error) *File {
	return &File{Path: path, Open: func() (io.ReadCloser, error) { return nil, err }}
}

type finder struct {
	files []*File
	seen  map[string]*File // by resolved path
}

func resolve(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		if resolved, err := filepath.EvalSymlinks(absolute); err == nil {
			return resolved
		}
	}
	return path
}

// add lists a file, unless it is already listed in the same role.
func (f *finder) add(resolved string, file *File) *File {
	key := string(rune('0'+file.Role)) + resolved
	if f.seen[key] == nil {
		f.seen[key], f.files = file, append(f.files, file)
	}
	return f.seen[key]
}

func (f *finder) fail(path string, err error) *File { return f.add("!"+path, Unreadable(path, err)) }

// directory lists and returns the files below a directory.
func (f *finder) directory(path, resolved string) (below []*File) {
	entries, err := os.ReadDir(path)
	if err != nil {
		return []*File{f.fail(path, err)}
	}
	var manifests []*File
	for _, entry := range entries {
		name, target, role := filepath.Join(path, entry.Name()), filepath.Join(resolved, entry.Name()), RoleOf(entry.Name())
		info, err := os.Stat(name)
		switch hidden := entry.Name()[0] == '.'; {
		case entry.IsDir() && hidden, role == Ignored && (hidden || err == nil && !info.IsDir()):
			f.add(target, &File{Path: name, Role: Ignored})
		case err != nil:
			below = append(below, f.fail(name, err))
		case info.IsDir() && (role == Lock || role == Ledger):
			below = append(below, f.fail(name, errors.New("a directory where a file should be")))
		case entry.IsDir():
			below = append(below, f.directory(name, target)...)
		case info.IsDir():
			below = append(below, f.fail(name, errors.New("a link to a directory is not followed; name the directory itself")))
		case !info.Mode().IsRegular():
			below = append(below, f.fail(name, errors.New("not a regular file")))
		default:
			file := named(name, info)
			if file.Role = role; role != Lock && role != Ledger && !entry.Type().IsRegular() {
				target = resolve(name)
			}
			listed := f.add(target, file)
			if below = append(below, listed); role == Lock || role == Ledger {
				manifests = append(manifests, listed)
			}
		}
	}
	for _, manifest := range manifests {
		manifest.Scope = map[*File]bool{}
		for _, file := range below {
			manifest.Scope[file] = true
		}
	}
	return below
}

// WithLocks adds locks over the whole run, whatever their names. One that is already
// among the files keeps its scope, which is narrower and so harder to meet.
func WithLocks(files []*File, paths []string) []*File {
	for _, path := range paths {
		if !slices.ContainsFunc(files, func(file *File) bool { return file.Role == Lock && resolve(file.Path) == resolve(path) }) {
			file := named(path, nil)
			file.Role, files = Lock, append(files, file)
		}
	}
	return files
}
