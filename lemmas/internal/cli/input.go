package cli

import (
	"context"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"

	"github.com/spf13/cobra"
)

// folderKey marks the context of a command whose input files are in an fs.FS, not on the disk.
type folderKey struct{}

func readingFrom(ctx context.Context, folder fs.FS) context.Context {
	return context.WithValue(ctx, folderKey{}, folder)
}

// openInput opens a file that a command reads; "-" is standard input. The files
// of a recipe are those of the recipes' folder.
func openInput(cmd *cobra.Command, name string) (io.ReadCloser, error) {
	if name == "-" {
		return io.NopCloser(cmd.InOrStdin()), nil
	}
	if folder, ok := cmd.Context().Value(folderKey{}).(fs.FS); ok {
		return folder.Open(path.Clean(filepath.ToSlash(name)))
	}
	return os.Open(name)
}
