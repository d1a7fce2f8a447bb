
// Proving a typed claim: certgen prove ... | certcheck -

const form = byId("question");
const answer = new Result("answer");

function commandLine() {
  const value = (name) => form.elements[name].value.trim();
  const defs = value("defs").split("\n").filter((line) => line.trim() !== "");
  const flags = ["from", "to", "solve"].filter(value).map((name) => `--${name}=${value(name)}`);
  return ["certgen", "prove", ...defs.map((def) => `--def=${def}`), ...flags, "--", value("claim")];
}

// splitReading parts certgen's standard error into the reading, with its indented lines, and the rest.
function splitReading(stderr) {
  const match = /^read as: (.*\n(?: .*\n)*)/m.exec(stderr);
  return match ? [match[1], stderr.replace(match[0], "")] : ["", stderr];
}

// judge words certcheck's outcome. certgen's exit code can only make the words more cautious.
function judge(outcome, certgenCode) {
  if (outcome.exit_code === 3) return ["open", "Not checked", "certcheck did not finish, so there is no verdict."];
  if (!outcome.ok) return ["bad", "Rejected", "certcheck did not accept the certificate, so there is no verdict."];
  const refutes = outcome.refutations > 0;
  if (refutes !== (certgenCode === 1)) return ["open", "Read the statement", "certcheck verified only this:"];
  if (refutes) return ["bad", "Refuted", "certcheck verified this refutation:"];
  const solved = outcome.certificates.some(({ kind }) => kind === "shift-set");
  return ["good", solved ? "Solved" : "Proved", "certcheck verified this statement:"];
}

function showOutcome(outcome, certgenCode) {
  const verified = outcome.ok ? outcome.certificates : [];
  const failures = [...outcome.certificates, ...outcome.problems].filter(({ error }) => error);
  const assumed = [...new Set(verified.flatMap(({ assumes }) => assumes))];
  answer.verdict(...judge(outcome, certgenCode));
  answer.text("statement", verified.map(({ statement }) => statement).join("\n\n"));
  answer.text("assumes", outcome.ok ? `It assumes ${assumed.join("; ") || "nothing beyond arithmetic"}.` : "");
  answer.failure(failures.map(({ error, condition }) => `${error} [${condition}]`).join("\n"));
}

// Of the report, the answer shows only the certificates' own articles.
const articlesOnly = `
  body :not(article, article *, :has(article)), article > h3, article > .meta { display: none !important; }
  html { overflow-y: hidden; }
  body, :has(article), article { margin: 0 !important; padding: 0 !important; border: 0 !important; }
  body { display: flow-root; }`;

async function showPicture(certificate, signal) {
  const report = await run(["certcheck", "report", "-o", "-", "-"], signal, { stdin: certificate });
  if (report.code !== 0) throw new Error(report.stderr.trim());
  const html = `${decode(report.stdout)}<style>${articlesOnly}</style>`;
  const frame = await answer.frame("The statement, its picture and its proof", html, signal);
  const { body } = frame.contentDocument;
  if (!body.querySelector("article svg")) body.querySelector("details.proof")?.setAttribute("open", "");
  const fit = () => { frame.style.height = `${body.offsetHeight + 2}px`; };
  fit();
  new ResizeObserver(fit).observe(body);
}

async function prove(signal) {
  answer.verdict("working", "Looking for a proof…", "certgen is running.");
  const onStderr = (text) => answer.text("reading", splitReading(text)[0]);
  const found = await run(commandLine(), signal, { onStderr });
  const notes = splitReading(found.stderr)[1];
  if (found.code > 1 || found.stdout.length === 0) {
    if (found.code === 2) answer.verdict("bad", "Error", "certgen could not take this claim.");
    else answer.verdict("open", "Not decided", "certgen found no certificate. The claim may be true or false.");
    answer.failure(notes.replace(/^Run 'certgen .*\n/m, ""));
    return;
  }
  answer.verdict("working", "Checking the proof…", "certcheck is running.");
  const checked = await run(["certcheck", "--format", "json", "-"], signal, { stdin: found.stdout });
  if (checked.stdout.length === 0) throw new Error(checked.stderr.split("\n")[0]);
  const outcome = JSON.parse(decode(checked.stdout));
  showOutcome(outcome, found.code);
  answer.offer("save", `${outcome.certificates[0]?.id || "certificate"}.yaml`, found.stdout);
  if (!outcome.ok) return;
  answer.text("notes", notes);
  await showPicture(found.stdout, signal);
}

function fillIn(example) {
  for (const name of ["claim", "from", "to", "solve"]) form.elements[name].value = example[name] ?? "";
  form.elements.defs.value = (example.defs ?? []).join("\n");
}

const examples = JSON.parse(byId("example-list").textContent);
for (const example of examples) {
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: example.name });
  button.onclick = () => {
    fillIn(example);
    form.requestSubmit();
  };
  byId("examples").append(button);
}

form.onsubmit = (event) => {
  event.preventDefault();
  answer.part("stale").hidden = true;
  answer.start(prove);
  answer.part("verdict").scrollIntoView({ block: "nearest" });
};

// The verdict on the page must not be taken for one on the edited claim.
form.oninput = () => { answer.part("stale").hidden = false; };

form.onkeydown = (event) => {
  const submits = event.ctrlKey || event.metaKey || (event.target === form.elements.claim && !event.shiftKey);
  if (event.key === "Enter" && submits && !event.isComposing) {
    event.preventDefault();
    form.requestSubmit();
  }
};
