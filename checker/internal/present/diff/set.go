package diff

import (
	"path"
	"slices"
	"strings"
	"sync"

	"beattycert/checker/internal/gating/run"
)

// withSet lets the files of REV:PATH find what they cite in that revision, as run.Find does on disk.
func (s *Sources) withSet(version string, isTree bool, files []*run.File) []*run.File {
	revision, name, _ := strings.Cut(version, ":")
	if revision == "" || strings.Count(revision, "{") != strings.Count(revision, "}") {
		return files
	}
	set := sync.OnceValue(func() *run.Set {
		if strings.HasPrefix(name, "./") || strings.HasPrefix(name, "../") {
			prefix, _ := git("rev-parse", "--show-prefix")
			name = prefix + name
		}
		folder := path.Clean(name)
		if !isTree {
			folder = path.Dir(folder)
		}
		top, found := topOfSet(revision, folder)
		if isTree && top == folder {
			return nil // all of it is in the run
		}
		return &run.Set{Path: treeName(revision, top), Files: func() []*run.File {
			all, _ := s.tree(treeName(revision, top))
			return slices.DeleteFunc(all, func(file *run.File) bool {
				_, inside, _ := strings.Cut(file.Path, ":")
				return !found && path.Dir(inside) != top
			})
		}}
	})
	for _, file := range files {
		file.Set = set
	}
	return files
}

// topOfSet returns the nearest folder upwards that has a lock or a ledger, or else the folder itself.
func topOfSet(revision, folder string) (top string, found bool) {
	for up := folder; ; up = path.Dir(up) {
		names, _ := git("ls-tree", "--name-only", "-z", "--full-tree", treeName(revision, up))
		if slices.ContainsFunc(strings.Split(names, "\x00"), run.IsManifest) {
			return up, true
		} else if path.Dir(up) == up {
			return folder, false
		}
	}
}

func treeName(revision, folder string) string {
	if folder == "." {
		folder = ""
	}
	return revision + ":" + folder
}
