// Shows the widgets at once, from the traces that the page stores. If the site is live and comes
// from a web server, this then loads live/main.js, which adds the editors and Python.
const NEEDS_PYTHON =
  "That setting needs Python, so this is the nearest one that the page has. " +
  "Download the notebook to try any value.";
const ON_A_DISK =
  "This page was opened from a disk, where a browser does not let Python start. " +
  "To run code here, serve the site with: grasshop site DIR --serve";
const NOT_BUILT = "This copy of the site was built without Python.";
const NOT_LOADED = "The editors could not be loaded. Check your connection, and reload the page.";
const NEVER_CHANGED = ["change:mode", "change:_receipt"]; // only a notebook changes these

const base = new URL(".", document.currentScript.src).href;
const isLive = Boolean(window.grasshopLive) && location.protocol.startsWith("http");
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
let connect;
const connection = new Promise((resolve) => {
  connect = (python, store) => resolve({ python, store });
});
let widgetCount = 0;

// What a view takes for the widget's Python side. It asks Python only for what it has not stored.
class WidgetModel {
  listeners = [];
  changes = 0; // counts them, so that a late reply to an old change can be ignored

  constructor({ view, state, examples, traces = [], key = `page ${widgetCount++}`, is_own }) {
    Object.assign(this, { view, state, traces, key, isOwn: Boolean(is_own) });
    if (examples) this.show(examples[0][1]);
  }

  get = (name) => this.state[name];
  // Each new result is told to all listeners, so that the controls show the current values too.
  on = (event, listener) => NEVER_CHANGED.includes(event) || this.listeners.push(listener);

  // A drill reports each first try, and the page stores it without Python.
  keepsResults = true;
  async send({ kind, right }) {
    (await connection).store.record(`drill ${kind}`, right);
  }

  set(name, value) {
    this.change = [name, value];
  }

  save_changes() {
    const [name, value] = this.change;
    if (name === "_wanted") return isLive && this.dealAgain(); // or else the same rounds come again
    if (this.find({ ...this.state, [name]: value })) return this.show({ [name]: value });
    if (isLive) return this.compute(name, value);
    const others = this.traces
      .map(([given]) => given[name])
      .filter((other) => typeof other === "number" && this.find({ ...this.state, [name]: other }))
      .sort((a, b) => Math.abs(a - value) - Math.abs(b - value));
    this.show(typeof value === "number" ? { [name]: others[0] } : {}, NEEDS_PYTHON);
  }

  find(setting) {
    const fits = ([given]) => Object.keys(given).every((name) => same(given[name], setting[name]));
    return this.traces.find(fits)?.[1];
  }

  show(changes, notice = "") {
    Object.assign(this.state, changes);
    this.changes++;
    this.tell({ trace: this.find(this.state), notice });
  }

  tell(result) {
    this.state._result = result;
    for (const listener of this.listeners) listener();
  }

  // Returns the request that gives the widget's Python side the values that the page shows.
  request() {
    const names = this.state._form?.controls.map(({ name }) => name) ?? [];
    const values = Object.fromEntries(names.map((name) => [name, this.state[name]]));
    const kinds = new Set(this.state._rounds?.drill?.map(({ kind }) => kind));
    if (kinds.size === 1) [values.kind] = kinds;
    return { key: this.key, view: this.view, values, is_own: this.isOwn };
  }

  // A slider sends many changes. One waits for Python, and after it only the latest is computed.
  async compute(name, value) {
    this.state[name] = value;
    const change = ++this.changes;
    const { python } = await connection;
    await this.computing;
    if (change !== this.changes) return;
    this.computing = python.ask(this.request()).reply;
    const { state, problem } = await this.computing;
    if (change === this.changes) this.tell(state?._result ?? { problem });
  }

  async dealAgain() {
    const request = this.request();
    request.values._wanted = Date.now();
    const { state } = await (await connection).python.ask(request).reply;
    if (state) this.state._rounds = state._rounds;
  }

  // What a view says if a change takes long. It replaces the sentence about JupyterLab's kernel.
  waiting = "Python is working on it. The first time, it must load, which takes a moment.";
}

function showWidget(el, data) {
  el.model = new WidgetModel(data);
  window.grasshopViews[data.view]().render({ model: el.model, el });
  if (data.examples?.length > 1) {
    el.querySelector(".gh-form").after(exampleRow(el.model, data.examples));
  }
}

function exampleRow(model, examples) {
  const row = Object.assign(document.createElement("div"), { className: "gh-form gh-examples" });
  const buttons = examples.map(([label, setting]) => {
    const onclick = () => model.show(setting);
    return Object.assign(document.createElement("button"), { textContent: label, onclick });
  });
  row.append("Settings:", ...buttons, isLive ? "" : "Other numbers need Python.");
  return row;
}

// An element that scrolls sideways must take the focus, so that the keyboard can scroll it.
function reachScrollers() {
  for (const node of document.querySelectorAll("article :is(pre, div, figure)")) {
    if (node.scrollWidth > node.clientWidth + 1) node.tabIndex = 0;
  }
}

async function startLive(pageData) {
  const explain = (sentence) => document.querySelector(".invitation")?.prepend(`${sentence} `);
  if (!isLive) return explain(window.grasshopLive ? ON_A_DISK : NOT_BUILT);
  try {
    const { goLive } = await import(`${base}${window.grasshopLive.ours}/main.js`);
    await goLive({ ...window.grasshopLive, base }, pageData, { connect, showWidget });
  } catch (error) {
    explain(NOT_LOADED);
    throw error;
  }
}

addEventListener("DOMContentLoaded", () => {
  for (const el of document.querySelectorAll(".widget")) {
    showWidget(el, JSON.parse(el.firstElementChild.textContent));
  }
  const pageData = document.getElementById("page-data");
  if (pageData) startLive(JSON.parse(pageData.textContent));
  // Sphinx marks the navigation's captions as headings, but leaves out their level.
  for (const caption of document.querySelectorAll(".caption[role=heading]")) caption.ariaLevel = 2;
  new ResizeObserver(reachScrollers).observe(document.querySelector("article"));
});
