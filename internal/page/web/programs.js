"use strict";

// Running certgen and certcheck. Each run has a worker and a memory of its own.

const byId = (id) => document.getElementById(id);
const decode = (bytes) => new TextDecoder().decode(bytes);

const workerAddress = URL.createObjectURL(new Blob([byId("worker").textContent], { type: "text/javascript" }));

// inWorker gives a job to a new worker, which ends with the job or when the signal is aborted.
function inWorker(job, signal, onStderr) {
  signal?.throwIfAborted();
  const worker = new Worker(workerAddress);
  return new Promise((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = (event) => reject(new Error(event.message ?? "the worker did not start"));
    worker.onmessageerror = () => reject(new Error("the worker's answer was lost"));
    worker.onmessage = ({ data }) => {
      if ("stderr" in data) onStderr(data.stderr);
      else if ("error" in data) reject(new Error(data.error));
      else resolve(data.result);
    };
    worker.postMessage(job);
  }).finally(() => worker.terminate());
}

const modules = {};
for (const program of ["certgen", "certcheck"]) modules[program] = inWorker({ packed: byId(program).textContent });

// run runs a command line, and returns its exit code, its output as bytes and its standard error as text.
async function run(argv, signal, { stdin = new Uint8Array(), files = new Map(), onStderr } = {}) {
  let stderr = "";
  const { code, stdout } = await inWorker({ module: await modules[argv[0]], argv, stdin, files }, signal, (text) => {
    stderr += text;
    onStderr?.(stderr);
  });
  return { code, stdout, stderr };
}
