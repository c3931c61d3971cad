// The web worker in which Python runs, so that the page never freezes. python.js talks to it.
const MOST_MEMORY = 2 ** 30;
const TICK_MS = 100;
const SIGINT = 2;

// Python gets a MemoryError at this limit, before the browser would close the whole tab.
const grow = WebAssembly.Memory.prototype.grow;
WebAssembly.Memory.prototype.grow = function (pages) {
  if (this.buffer.byteLength + pages * 2 ** 16 > MOST_MEMORY) throw new RangeError("out of memory");
  return grow.call(this, pages);
};

// Pyodide reads item 0 very often while Python runs, and takes it for the number of a signal.
// Giving a signal at intervals makes Python call its timer, and needs no special headers.
function ticker() {
  let reads = 0;
  let due = 0;
  return {
    get 0() {
      if (++reads % 16 || performance.now() < due) return 0;
      due = performance.now() + TICK_MS;
      return SIGINT;
    },
    set 0(_) {},
  };
}

// Returns the bytes at `url`, from the browser's cache if an earlier page has fetched them.
async function download(url, cache, count) {
  const stored = await cache?.match(url).catch(() => null);
  const response = stored ?? (await fetch(url));
  if (!response.ok) throw new Error(`${url.split("/").pop()} is missing (${response.status})`);
  const chunks = [];
  for (const reader = response.body.getReader(); ; ) {
    const { done, value } = await reader.read();
    if (done) break;
    chunks.push(value);
    count(value.length);
  }
  const blob = new Blob(chunks);
  if (!stored) await cache?.put(url, new Response(blob)).catch(() => {}); // it may be full
  return blob.arrayBuffer();
}

// Starts to download every large file. Returns a map from each address to a promise of its bytes.
async function downloadAll({ base, sizes }) {
  const cache = await self.caches?.open("grasshop-1").catch(() => null);
  const total = Object.values(sizes).reduce((sum, size) => sum + size);
  let loaded = 0;
  const count = (bytes) => {
    loaded += bytes;
    postMessage({ type: "loading", loaded, total });
  };
  const urls = Object.keys(sizes).map((name) => base + name);
  for (const request of (await cache?.keys().catch(() => null)) ?? []) {
    if (request.url.startsWith(base) && !urls.includes(request.url)) cache.delete(request);
  }
  return new Map(urls.map((url) => [url, download(url, cache, count)]));
}

async function start(settings) {
  const lib = `${settings.base}${settings.theirs}/`;
  const files = await downloadAll(settings);
  const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all([
    import(`${lib}pyodide.js`),
    import(`${lib}pyodide.asm.js`),
    ...files.values(),
  ]);
  const fromNetwork = fetch;
  self.fetch = async (url, ...options) =>
    files.has(String(url))
      ? new Response(await files.get(String(url)), {
          headers: { "Content-Type": "application/wasm" },
        })
      : fromNetwork(url, ...options);
  const env = { PYTHONHASHSEED: "0" }; // as for an answer that is judged outside the browser
  const pyodide = await loadPyodide({ indexURL: lib, createPyodideModule, env });
  const extractDir = pyodide.runPython("import site; site.getsitepackages()[0]");
  const unpack = (bytes) => pyodide.unpackArchive(bytes, "zip", { extractDir });
  for (const [url, bytes] of files) if (!/\.wasm$|stdlib/.test(url)) unpack(await bytes);
  files.clear();

  // An import cannot wait for a promise, so this one request blocks.
  const downloadPackage = (name) => {
    if (!settings.later.includes(name)) return false;
    postMessage({ type: "fetching", name });
    const request = new XMLHttpRequest();
    request.open("GET", `${lib}${name}.zip`, false);
    request.responseType = "arraybuffer";
    request.send();
    unpack(request.response);
    return true;
  };
  const send = (text) => postMessage(JSON.parse(text));
  const kernel = pyodide.pyimport("grasshop.site.python.kernel").Kernel(send, downloadPackage);
  pyodide.setInterruptBuffer(ticker());
  return kernel;
}

let kernel;
self.onmessage = async ({ data }) => {
  try {
    if (kernel) return postMessage({ type: "reply", ...JSON.parse(kernel.handle(data)) });
    kernel = await start(data);
    postMessage({ type: "ready" });
  } catch (error) {
    postMessage({ type: "crash", reason: String(error.message).slice(-200) });
  }
};
