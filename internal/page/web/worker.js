
// A worker does one job: it compiles a module, or it runs one as a process. Go's own wasm_exec.js follows.

// unpack undoes pack in page.go.
function unpack(text) {
  const digits = new TextEncoder().encode(`${text.replaceAll("~", "<")}uuuu`); // u pads the last group
  const words = new DataView(new ArrayBuffer(4 * Math.ceil(text.length / 5)));
  for (let k = 0; 5 * k < text.length; k++) {
    let word = 0;
    for (let j = 0; j < 5; j++) word = 85 * word + digits[5 * k + j] - 33;
    words.setUint32(4 * k, word);
  }
  const bytes = new Uint8Array(words.buffer, 0, Math.floor(4 * text.length / 5));
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

async function execute({ module, argv, stdin, files }) {
  const output = [];
  const decoder = new TextDecoder();
  globalThis.fs = fileSystem(files, stdin, (fd, bytes) => {
    if (fd === 1) output.push(bytes);
    else postMessage({ stderr: decoder.decode(bytes, { stream: true }) });
  });
  globalThis.process.cwd = () => "/";
  const go = new Go();
  let code;
  go.argv = argv;
  go.exit = (status) => { code = status; };
  await go.run(await WebAssembly.instantiate(module, go.importObject));
  const stdout = new Uint8Array(output.reduce((size, bytes) => size + bytes.length, 0));
  output.reduce((offset, bytes) => (stdout.set(bytes, offset), offset + bytes.length), 0);
  return { code, stdout };
}

onmessage = async ({ data }) => {
  try {
    postMessage({ result: data.packed ? await WebAssembly.compile(await unpack(data.packed)) : await execute(data) });
  } catch (error) {
    postMessage({ error: error.message });
  }
};

