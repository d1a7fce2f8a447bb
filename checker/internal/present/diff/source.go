package diff

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"

	"beattycert/checker/internal/gating/run"
)

// Sources finds the files of versions. Close it when they have been read.
type Sources struct {
	Stdin   io.Reader
	MaxSize int64 // a longer blob is cut just past this length

	mutex   sync.Mutex
	git     *exec.Cmd // git cat-file --batch, started at the first blob
	request io.WriteCloser
	reply   *bufio.Reader
}

// Find lists the files of a file, a directory, "-" or a git REV:PATH. A name that exists
// is never taken for a revision. The null device, git's name for an absent file, has none.
func (s *Sources) Find(version string) []*run.File {
	if version == "/dev/null" || strings.EqualFold(version, os.DevNull) {
		return nil
	}
	if _, err := os.Lstat(version); err == nil || !strings.Contains(version, ":") {
		return run.Find([]string{version}, s.Stdin)
	}
	files, err := s.revision(version)
	if err != nil {
		return []*run.File{run.Unreadable(version, fmt.Errorf("neither a file nor a git REV:PATH: %w", err))}
	}
	return files
}

func git(args ...string) (string, error) { return gitWith("", args...) }

func gitWith(input string, args ...string) (string, error) {
	cmd := exec.Command("git", args...)
	cmd.Stdin = strings.NewReader(input)
	out, err := cmd.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		err = errors.New(strings.TrimPrefix(strings.TrimSpace(string(exit.Stderr)), "fatal: "))
	}
	return strings.TrimSuffix(string(out), "\n"), err
}

// lacksRevision returns an error if the REV of REV:PATH is not in the repository.
// Git itself blames the path when REV is a whole hash.
func lacksRevision(version string) error {
	revision, _, _ := strings.Cut(version, ":")
	if revision == "" || strings.Count(revision, "{") != strings.Count(revision, "}") {
		return nil
	}
	shallow, err := git("rev-parse", "--is-shallow-repository")
	if err != nil {
		return err
	} else if _, err := git("cat-file", "-e", revision+"^{tree}"); err == nil {
		return nil
	} else if shallow == "true" {
		return fmt.Errorf("this shallow clone lacks the revision %s; fetch it, or run git fetch --unshallow", revision)
	}
	return fmt.Errorf("the repository has no revision %s", revision)
}

// follow returns the blob at REV:PATH, after any links within that revision.
func follow(version string) (object string, err error) {
	if name, staged := strings.CutPrefix(version, ":"); staged {
		if len(name) > 2 && name[1] == ':' { // the number of a stage
			name = name[2:]
		}
		magic := ":(top,literal)"
		if strings.HasPrefix(name, "./") || strings.HasPrefix(name, "../") {
			magic = ":(literal)"
		}
		if entry, _ := git("ls-files", "--stage", "--", magic+name); strings.HasPrefix(entry, linkMode) {
			return "", errors.New("a link in the index is not followed; name its target")
		}
	}
	if strings.Contains(version, "\n") {
		return "", errors.New("a name with a line break is not followed")
	}
	answer, err := gitWith(version+"\n", "cat-file", "--batch-check", "--follow-symlinks")
	if fields := strings.Fields(answer); err != nil {
		return "", err
	} else if len(fields) == 3 && fields[1] == "blob" {
		return fields[0], nil
	}
	return "", errors.New("a link that leads to no file of the revision; name its target")
}

// linkMode is git's mode for a symbolic link.
const linkMode = "120000"

// revision lists a blob or a tree by the rules of run.Find.
func (s *Sources) revision(version string) ([]*run.File, error) {
	if strings.HasPrefix(version, "-") {
		return nil, errors.New("a revision cannot start with -")
	}
	if kind, err := git("cat-file", "-t", version); err != nil {
		return nil, cmp.Or(lacksRevision(version), err)
	} else if kind != "blob" {
		files, err := s.tree(version)
		return s.withSet(version, true, files), err
	}
	object, err := follow(version)
	if err != nil {
		return []*run.File{run.Unreadable(version, err)}, nil
	}
	role := run.RoleOfNamed(version[strings.LastIndexAny(version, ":/")+1:])
	return s.withSet(version, false, []*run.File{s.blob(version, role, object, -1)}), nil
}

func (s *Sources) tree(version string) (files []*run.File, err error) {
	listing, err := git("ls-tree", "-r", "-l", "-z", "--full-tree", version)
	var links []*run.File
	listed := map[string]bool{} // the objects that are read as certificates
	for entry := range strings.SplitSeq(strings.TrimSuffix(listing, "\x00"), "\x00") {
		head, name, _ := strings.Cut(entry, "\t")
		fields := strings.Fields(head) // mode, type, object, size
		if len(fields) != 4 {
			continue
		}
		label, role := strings.TrimSuffix(version, "/")+"/"+name, run.RoleOf(path.Base(name))
		if strings.HasSuffix(version, ":") {
			label = version + name
		}
		if strings.Contains("/"+strings.TrimSuffix(name, path.Base(name)), "/.") {
			role = run.Ignored
		}
		switch size, _ := strconv.ParseInt(fields[3], 10, 64); {
		case role == run.Ignored || strings.HasPrefix(fields[0], "100"):
			files = append(files, s.blob(label, role, fields[2], size))
			listed[fields[2]] = listed[fields[2]] || role == run.Certificates
		case fields[0] == linkMode:
			links = append(links, &run.File{Path: label, Role: role})
		default:
			files = append(files, run.Unreadable(label, errors.New("a submodule is not followed in a revision")))
		}
	}
	for _, link := range links {
		if object, err := follow(link.Path); err != nil {
			files = append(files, run.Unreadable(link.Path, err))
		} else if !listed[object] {
			files = append(files, s.blob(link.Path, link.Role, object, -1))
			listed[object] = link.Role == run.Certificates
		}
	}
	if err == nil && !slices.ContainsFunc(files, func(f *run.File) bool { return f.Role == run.Certificates }) {
		files = append(files, run.Unreadable(version, errors.New("nothing to check: the tree holds no certificate")))
	}
	return files, err
}

// FromDriver lists one side of what git hands to a diff driver: a temporary file, its mode, and its true name.
func (s *Sources) FromDriver(file, mode, name string) []*run.File {
	if mode == linkMode {
		err := errors.New("a link, of which git gives only the text; compare its target")
		return []*run.File{run.Unreadable(name, err)}
	}
	files := s.Find(file)
	for _, f := range files {
		f.Path, f.Role = name, run.RoleOfNamed(path.Base(name))
		// Git gives no revision, so both sides cite from the working tree.
		_, working, _ := strings.Cut(name, "/")
		f.Set = func() *run.Set { return run.SetAround(filepath.Dir(filepath.FromSlash(working))) }
	}
	return files
}

func (s *Sources) blob(label string, role run.Role, object string, size int64) *run.File {
	return &run.File{Path: label, Role: role, Size: size, Open: func() (io.ReadCloser, error) {
		data, err := s.read(object)
		return io.NopCloser(bytes.NewReader(data)), err
	}}
}

func (s *Sources) read(object string) ([]byte, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.git == nil {
		cmd := exec.Command("git", "cat-file", "--batch")
		request, errIn := cmd.StdinPipe()
		reply, errOut := cmd.StdoutPipe()
		if err := errors.Join(errIn, errOut, cmd.Start()); err != nil {
			return nil, err
		}
		s.git, s.request, s.reply = cmd, request, bufio.NewReader(reply)
	}
	if _, err := fmt.Fprintln(s.request, object); err != nil {
		return nil, err
	}
	var size int64
	head, _ := s.reply.ReadString('\n')
	if _, err := fmt.Sscanf(head, object+" blob %d", &size); err != nil {
		return nil, fmt.Errorf("git cannot give the object %s", object)
	}
	data := make([]byte, min(size-1, s.MaxSize)+1)
	if _, err := io.ReadFull(s.reply, data); err != nil {
		return nil, err
	}
	_, err := io.CopyN(io.Discard, s.reply, size-int64(len(data))+1) // a line end follows
	return data, err
}

// Close ends the git process, if one was started.
func (s *Sources) Close() {
	if s.git != nil {
		s.request.Close()
		_ = s.git.Wait() // every read has had its own answer
	}
}
