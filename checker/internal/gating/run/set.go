package run

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A Set is where a certificate's citations are sought when they are not among the files of the run.
type Set struct {
	Path  string
	Files func() []*File
}

// SetAround returns the set that a folder belongs to: all below the nearest folder, from it
// upwards, that has a lock or a ledger. If none has, it is the files of the folder itself.
func SetAround(folder string) *Set {
	for up := folder; ; {
		entries, _ := os.ReadDir(up)
		if slices.ContainsFunc(entries, func(e os.DirEntry) bool { return IsManifest(e.Name()) }) {
			return &Set{up, func() []*File { return Find([]string{up + string(filepath.Separator)}, nil) }}
		}
		parent := filepath.Join(up, "..")
		if resolve(parent) == resolve(up) || len(parent) > longestPath {
			return &Set{folder, func() []*File { return filesOf(folder) }}
		}
		up = parent
	}
}

// longestPath ends a walk upwards from a working directory that no longer exists.
const longestPath = 4096

// IsManifest reports whether a name is that of a lock or a ledger, and so marks the top of a set.
func IsManifest(name string) bool { return RoleOf(name) == Lock || RoleOf(name) == Ledger }

func filesOf(folder string) (files []*File) {
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && RoleOf(entry.Name()) == Certificates {
			files = append(files, named(path, info))
		}
	}
	return files
}

// A shelf is a set that is being searched.
type shelf struct {
	path   string
	files  []*File
	byName map[string]*File // without the extension
	byID   map[string]*File // filled only when the names are not enough
	read   map[*File]bool   // those that have been verified
}

// shelfOf returns the set around a file, or nil.
func (r *runner) shelfOf(file *File) *shelf {
	s, known := r.around[file]
	if known || file.Set == nil {
		return s
	}
	if set := file.Set(); set != nil {
		if s = r.shelves[set.Path]; s == nil {
			s = newShelf(set)
			r.shelves[set.Path] = s
		}
	}
	r.around[file] = s
	return s
}

func newShelf(set *Set) *shelf {
	s := &shelf{path: set.Path, byName: map[string]*File{}, read: map[*File]bool{}}
	for _, file := range set.Files() {
		if file.Role != Certificates {
			continue
		}
		name := file.Path[1+strings.LastIndexAny(file.Path, `/\:`):]
		if name = strings.TrimSuffix(name, filepath.Ext(name)); s.byName[name] == nil {
			s.byName[name] = file
		}
		s.files = append(s.files, file)
	}
	return s
}

// borrow adds to the run what these certificates cite and it lacks, and so on for what that cites.
func (r *runner) borrow(citing []*Result) {
	for len(citing) > 0 {
		var shelves []*shelf
		wanted := map[*shelf][]string{}
		for _, result := range citing {
			for _, id := range r.missing(result) {
				if s := r.shelfOf(result.file); s != nil {
					if wanted[s] = append(wanted[s], id); len(wanted[s]) == 1 {
						shelves = append(shelves, s)
					}
				}
			}
		}
		known := len(r.cited)
		for _, s := range shelves {
			r.search(s, wanted[s])
		}
		citing = r.cited[known:]
	}
}

// missing lists the ids that a certificate waits for and no certificate of the run has.
func (r *runner) missing(result *Result) (ids []string) {
	if result.waiting != nil {
		ids = slices.Compact(slices.Sorted(slices.Values(result.waiting.Dependencies())))
		ids = slices.DeleteFunc(ids, func(id string) bool { return len(r.byID[id]) > 0 })
	}
	return ids
}

// search tries the files that are named after the ids, and only then reads the whole set.
func (r *runner) search(s *shelf, ids []string) {
	if ids = r.take(s, ids, s.byName); len(ids) == 0 {
		return
	}
	if s.byID == nil {
		s.byID = map[string]*File{}
		r.checkFiles(slices.DeleteFunc(slices.Clone(s.files), func(f *File) bool { return r.results[f] != nil }), nil)
		for _, file := range slices.Backward(s.files) {
			for _, result := range r.results[file] {
				s.byID[result.ID] = file
			}
		}
	}
	for _, id := range r.take(s, ids, s.byID) {
		// A file of that name that cannot be read is the likely cause.
		if file := s.byName[id]; file != nil && len(r.byID[id]) == 0 && r.results[file][0].ID == "" {
			r.adopt(s, id, r.results[file][0])
		}
	}
}

// take verifies the files that an index gives for some ids, and returns the ids that they lack.
func (r *runner) take(s *shelf, ids []string, index map[string]*File) (lacking []string) {
	fresh := map[*File]bool{}
	for _, id := range ids {
		if file := index[id]; file != nil && !s.read[file] {
			fresh[file], s.read[file], r.around[file] = true, true, s
		}
	}
	r.checkFiles(slices.Collect(maps.Keys(fresh)), fresh)
	for _, id := range ids {
		results := r.results[index[id]]
		if k := slices.IndexFunc(results, func(result *Result) bool { return result.ID == id }); k < 0 {
			lacking = append(lacking, id)
		} else if len(r.byID[id]) == 0 {
			r.adopt(s, id, results[k])
		}
	}
	return lacking
}

func (r *runner) adopt(s *shelf, id string, result *Result) {
	result.Set, r.byID[id], r.cited = s.path, []*Result{result}, append(r.cited, result)
}
