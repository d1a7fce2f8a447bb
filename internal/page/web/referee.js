
// Checking dropped files: certcheck report DIR -o -

const review = new Result("review");

// A module has 4 GB of memory at most, and the browser holds the files twice besides.
const mostBytes = 512 << 20;

const reviewVerdicts = [
  ["good", "Valid", "Every certificate that was read is valid. The report says what each proves or refutes."],
  ["bad", "Failed", "A certificate is wrong or missing, or a lock or a ledger is not met."],
  ["bad", "Error", "A file is malformed, or there is nothing to check."],
  ["open", "Not checked", "A limit was reached, or a claim was left undecided."],
];

// listDropped lists a dropped file or folder as pairs of a path and a File. Chromium refuses a folder's entries
// to a page that was opened from disk. It grants a handle, which is second best: that hides some odd names.
function listDropped(item) {
  const entry = item.webkitGetAsEntry();
  if (!entry?.isDirectory) return [[item.getAsFile().name, item.getAsFile()]];
  const handle = item.getAsFileSystemHandle?.(); // an item lasts only as long as its event
  return filesOfEntry(entry).catch(async (error) => handle ? filesOfHandle(await handle) : Promise.reject(error));
}

async function filesOfHandle(handle, path = handle.name) {
  if (handle.kind === "file") return [[path, await handle.getFile()]];
  const below = [];
  for await (const child of handle.values()) below.push(await filesOfHandle(child, `${path}/${child.name}`));
  return below.flat();
}

async function filesOfEntry(entry, path = entry.name) {
  if (entry.isFile) return [[path, await new Promise((resolve, reject) => entry.file(resolve, reject))]];
  const reader = entry.createReader();
  const below = [];
  for (;;) { // a reader gives its entries in batches
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return below.flat();
    below.push(...await Promise.all(batch.map((child) => filesOfEntry(child, `${path}/${child.name}`))));
  }
}

// gather reads the files into one directory: the folder itself, if just one was given.
async function gather(listed) {
  if (listed.length === 0) throw new Error("no file was given");
  if (listed.reduce((size, [, file]) => size + file.size, 0) > mostBytes) {
    throw new Error(`the page takes at most ${mostBytes >> 20} MiB of files`);
  }
  const top = listed[0][0].split("/")[0];
  const oneFolder = listed.every(([path]) => path.startsWith(`${top}/`));
  const files = new Map();
  for (const [path, file] of listed) {
    const place = oneFolder ? path : `files/${path}`;
    if (files.has(place)) throw new Error(`two files are named ${path}`);
    files.set(place, new Uint8Array(await file.arrayBuffer()));
  }
  return { directory: oneFolder ? top : "files", files };
}

// referee shows the report on a list of files, which may still be on its way.
function referee(listing) {
  review.start(async (signal) => {
    review.verdict("working", "Checking…", "certcheck is running.");
    review.element.scrollIntoView({ block: "nearest" });
    const { directory, files } = await gather(await listing);
    const argv = ["certcheck", "report", "-o", "-", "--", directory === "-" ? "./-" : directory];
    const { code, stdout, stderr } = await run(argv, signal, { files });
    if (stdout.length === 0) throw new Error(stderr.split("\n")[0]);
    review.verdict(...reviewVerdicts[code]);
    review.text("count", `The browser handed over ${files.size} file${files.size === 1 ? "" : "s"}. ` +
      "From a folder, it may leave out links, and names that Windows forbids.");
    review.offer("save", "report.html", stdout);
    await review.frame("certcheck's report", decode(stdout), signal);
    review.element.scrollIntoView();
  });
}

for (const kind of ["files", "folder"]) {
  const input = byId(kind);
  byId(`choose-${kind}`).onclick = () => input.click();
  input.onchange = () => {
    referee([...input.files].map((file) => [file.webkitRelativePath || file.name, file]));
    input.value = ""; // so that the same choice can be checked again
  };
}

function listenForDrops(target) {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  target.addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    byId("drop").classList.add("over");
  });
  target.addEventListener("dragleave", () => byId("drop").classList.remove("over"));
  target.addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    byId("drop").classList.remove("over");
    const lists = [...event.dataTransfer.items].filter(({ kind }) => kind === "file").map(listDropped);
    referee(Promise.all(lists).then((all) => all.flat()));
  });
}
