"use strict";

// A read-only file system in memory, with the part of Node's interface that Go calls.
// files maps relative paths to bytes. write(fd, bytes) takes standard output and error.
function fileSystem(files, stdin, write) {
  let inodes = 0;
  const directory = () => ({ ino: ++inodes, entries: new Map() });
  const file = (bytes) => ({ ino: ++inodes, bytes });
  const root = directory();
  for (const [path, bytes] of files) {
    const names = path.split("/");
    let parent = root;
    for (const name of names.slice(0, -1)) {
      if (!parent.entries.has(name)) parent.entries.set(name, directory());
      parent = parent.entries.get(name);
    }
    parent.entries.set(names.at(-1), file(bytes));
  }
  const descriptors = [stdin, new Uint8Array(), new Uint8Array()].map((bytes) => ({ node: file(bytes), offset: 0 }));

  function fail(code) {
    throw Object.assign(new Error(code), { code });
  }

  function find(path) {
    const trail = [root];
    for (const name of path.split("/").filter((name) => name !== "" && name !== ".")) {
      const entries = trail.at(-1).entries ?? fail("ENOTDIR");
      if (name !== "..") trail.push(entries.get(name) ?? fail("ENOENT"));
      else if (trail.length > 1) trail.pop();
    }
    return trail.at(-1);
  }

  const opened = (fd) => descriptors[fd] ?? fail("EBADF");

  const describe = ({ ino, entries, bytes }) => ({
    ino, mode: entries ? 0o40555 : 0o100444, size: bytes?.length ?? 0, isDirectory: () => Boolean(entries),
    dev: 1, nlink: 1, uid: 0, gid: 0, rdev: 0, blksize: 4096, blocks: 0, atimeMs: 0, mtimeMs: 0, ctimeMs: 0,
  });

  const constants = { O_WRONLY: 1, O_RDWR: 2, O_CREAT: 4, O_TRUNC: 8, O_APPEND: 16, O_EXCL: 32, O_DIRECTORY: 64 };

  const calls = {
    stat: (path) => describe(find(path)),
    lstat: (path) => describe(find(path)),
    fstat: (fd) => describe(opened(fd).node),
    readdir: (path) => [...(find(path).entries ?? fail("ENOTDIR")).keys()],
    open(path, flags) {
      if (flags & ~constants.O_DIRECTORY) fail("EROFS");
      return descriptors.push({ node: find(path), offset: 0 }) - 1;
    },
    close(fd) {
      descriptors[fd] = undefined;
    },
    read(fd, buffer, offset, length, position) {
      const source = opened(fd);
      const start = position ?? source.offset;
      const bytes = (source.node.bytes ?? fail("EISDIR")).subarray(start, start + length);
      buffer.set(bytes, offset);
      if (position === null) source.offset += bytes.length;
      return bytes.length;
    },
    write(fd, buffer, offset, length) {
      if (fd !== 1 && fd !== 2) fail("EBADF");
      write(fd, buffer.slice(offset, offset + length));
      return length;
    },
  };
  const refused = "chmod chown fchmod fchown fsync ftruncate lchown link mkdir readlink rename rmdir symlink " +
    "truncate unlink utimes";
  for (const name of refused.split(" ")) calls[name] = () => fail("EROFS");

  const fs = { constants, writeSync: (fd, buffer) => calls.write(fd, buffer, 0, buffer.length) };
  for (const [name, call] of Object.entries(calls)) {
    fs[name] = (...args) => {
      const callback = args.pop();
      let outcome;
      try {
        outcome = [null, call(...args)];
      } catch (error) {
        outcome = [error];
      }
      callback(...outcome);
    };
  }
  return fs;
}
