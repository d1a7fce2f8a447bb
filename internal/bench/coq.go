//go:build linux

package main

import "os"

// coq exports the four main theorems, and builds them from nothing.
func (b *bench) coq() {
	dir := b.path("coq")
	export := b.certcheck("export", "--coq", "certs", "-o", dir,
		"--id", "theorem-2", "--id", "theorem-3", "--id", "theorem-7", "--id", "theorem-21")
	f := b.repeat(func() figure {
		defer os.RemoveAll(dir)
		return b.once(export).then(b.once(command{"make", "-C", dir}))
	})
	b.row("export Theorems 2, 3, 7 and 21, and build them in Coq", f, costs(f, b.python, "Python", 40), under(f, 2000))
}
