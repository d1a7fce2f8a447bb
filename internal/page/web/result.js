
// A Result is the part of the page that shows one job. Text enters it only as textContent,
// and certcheck's report only in a frame that may run no script.
class Result {
  #job;

  constructor(id) {
    this.element = byId(id);
    this.part("cancel").onclick = () => this.cancel();
  }

  part(name) {
    return this.element.querySelector(`[data-part="${name}"]`);
  }

  // start drops the last job and all that it showed, and runs work(signal).
  async start(work) {
    this.#job?.abort();
    const { signal } = (this.#job = new AbortController());
    for (const section of this.element.querySelectorAll("[data-optional]")) section.hidden = true;
    this.element.querySelector("iframe")?.remove();
    this.element.hidden = false;
    this.#setBusy(true);
    try {
      await work(signal);
    } catch (error) {
      if (!signal.aborted) this.#stop("Stopped", error.message);
    }
    if (!signal.aborted) this.#setBusy(false);
  }

  cancel() {
    if (this.part("cancel").hidden) return;
    this.#job.abort();
    this.#stop("Cancelled", "the work was cancelled");
    this.#setBusy(false);
  }

  // A verdict that certcheck has already given stands.
  #stop(headline, reason) {
    reason = reason.replace(/\.$/, "");
    if (this.element.dataset.tone === "working") this.verdict("open", headline, `There is no verdict: ${reason}.`);
    else this.failure(`The rest is not shown: ${reason}.`);
  }

  #setBusy(busy) {
    const cancel = this.part("cancel");
    if (!busy && document.activeElement === cancel) this.part("verdict").focus();
    cancel.hidden = !busy;
    this.element.dataset.busy = busy;
  }

  verdict(tone, headline, detail) {
    this.element.dataset.tone = tone;
    this.part("headline").textContent = headline;
    this.part("detail").textContent = detail;
  }

  // text fills a part, and hides its section if the text is empty.
  text(name, text) {
    this.part(name).textContent = text.trimEnd();
    this.part(name).closest("[data-optional]").hidden = text.trim() === "";
  }

  // failure shows an error. A caret line becomes a mark on its character, which stays right when the line wraps.
  failure(text) {
    this.text("failure", text);
    const match = /^(.*)\n( *)\^$/m.exec(text);
    if (!match) return;
    const [pair, line, indent] = match;
    const characters = [...line];
    const mark = Object.assign(document.createElement("mark"), { textContent: characters[indent.length] ?? " " });
    const excerpt = document.createElement("span");
    excerpt.append(characters.slice(0, indent.length).join("").trimStart(), mark,
      characters.slice(indent.length + 1).join(""));
    const [before, after] = [text.slice(0, match.index), text.slice(match.index + pair.length)];
    this.part("failure").replaceChildren(before, excerpt, after.trim());
  }

  // offer makes a link save these bytes.
  offer(name, filename, bytes) {
    const link = this.part(name);
    URL.revokeObjectURL(link.href);
    link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    link.download = filename;
    link.hidden = false;
  }

  // frame shows a report, and returns its frame once that has loaded.
  async frame(title, html, signal) {
    const frame = document.createElement("iframe");
    frame.title = title;
    frame.sandbox = "allow-same-origin";
    frame.srcdoc = html;
    this.part("frame").replaceChildren(frame);
    this.part("frame").hidden = false;
    await new Promise((resolve) => { frame.onload = resolve; });
    signal.throwIfAborted();
    // A bare #name would be resolved against the address of this page.
    for (const link of frame.contentDocument.querySelectorAll('a[href^="#"]')) {
      link.setAttribute("href", "about:srcdoc" + link.getAttribute("href"));
    }
    listenTo(frame.contentDocument);
    return frame;
  }
}
