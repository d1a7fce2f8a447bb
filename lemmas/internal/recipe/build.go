package recipe

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"beattycert/lemmas/internal/cert"
	"beattycert/lemmas/internal/derive"
	"beattycert/lemmas/internal/parallel"
)

// Program runs certgen and returns its exit code.
type Program func(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int

// File is a certificate and its slash-separated path within the directory.
type File struct {
	Path string
	Text []byte
}

// Build runs the recipes on all cores. It fails if one does not end as expected.
func Build(ctx context.Context, recipes []Recipe, certgen Program) ([]File, error) {
	files := make([]File, len(recipes))
	err := parallel.Each(ctx, len(recipes), func(i int) (err error) {
		files[i], err = recipes[i].build(ctx, certgen)
		return err
	})
	return files, err
}

func (r Recipe) build(ctx context.Context, certgen Program) (File, error) {
	if r.Theorem != nil {
		c, err := derive.Prove(r.Theorem, derive.Options{})
		if err != nil {
			return File{}, err
		}
		return File{r.Path, c.Bytes()}, nil
	}
	var certificate, answer bytes.Buffer
	args := slices.Concat(r.Args[:1], []string{"--id", r.ID(), "--cites", r.Cites}, r.Args[1:])
	code := certgen(ctx, args, strings.NewReader(""), &certificate, &answer)
	want, outcome := cert.ExitProved, "proved"
	if r.Expect == "refuted" {
		want, outcome = cert.ExitRefuted, r.Expect
	}
	if code == want && certificate.Len() > 0 {
		return File{r.Path, certificate.Bytes()}, nil
	}
	err := fmt.Errorf("%s: the claim should be %s with a certificate, but certgen %s exited with %d:\n%s",
		r.Path, outcome, r.Args[0], code, bytes.TrimSpace(answer.Bytes()))
	switch code {
	case cert.ExitProved, cert.ExitRefuted:
		return File{}, cert.Refuted("%w", err)
	case cert.ExitUndecidable:
		return File{}, cert.Undecidable("%w", err)
	}
	return File{}, err
}
