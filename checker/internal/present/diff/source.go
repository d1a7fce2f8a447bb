package diff

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path"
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

func git(args ...string) (string, error) {
	out, err := exec.Command("git", args...).Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		err = errors.New(strings.TrimPrefix(strings.TrimSpace(string(exit.Stderr)), "fatal: "))
	}
	return strings.TrimSuffix(string(out), "\n"), err
}

// revision lists a blob or a tree by the rules of run.Find, but follows no link.
func (s *Sources) revision(version string) (files []*run.File, err error) {
	if strings.HasPrefix(version, "-") {
		return nil, errors.New("a revision cannot start with -")
	}
	if kind, err := git("cat-file", "-t", version); err != nil {
		return nil, err
	} else if kind == "blob" {
		object, err := git("rev-parse", "--verify", version)
		return []*run.File{s.blob(version, run.RoleOfNamed(version[strings.LastIndexAny(version, ":/")+1:]), object, -1)}, err
	}
	listing, err := git("ls-tree", "-r", "-l", "-z", "--full-tree", version)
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
		size, _ := strconv.ParseInt(fields[3], 10, 64)
		if role != run.Ignored && !strings.HasPrefix(fields[0], "100") {
			files = append(files, run.Unreadable(label, errors.New("a link or a submodule is not followed in a revision")))
		} else {
			files = append(files, s.blob(label, role, fields[2], size))
		}
	}
	if err == nil && !slices.ContainsFunc(files, func(f *run.File) bool { return f.Role == run.Certificates }) {
		files = append(files, run.Unreadable(version, errors.New("nothing to check: the tree holds no certificate")))
	}
	return files, err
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
