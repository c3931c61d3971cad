// Shows the widgets with no Python: their parameters choose among the traces that the page stores.
const NEEDS_PYTHON =
  "That setting needs Python, so this is the nearest one that the page has. " +
  "Download the notebook to try any value.";

const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

class StoredModel {
  listeners = [];

  constructor({ state, examples, traces }) {
    this.state = state;
    this.traces = traces;
    if (examples) this.show(examples[0][1]);
  }

  get = (name) => this.state[name];
  on = (event, listener) => event !== "change:mode" && this.listeners.push(listener);
  send() {} // the site records nothing

  set(name, value) {
    this.request = [name, value];
  }

  save_changes() {
    const [name, value] = this.request;
    if (name === "_wanted") return; // the stored rounds come again
    if (this.find({ ...this.state, [name]: value })) return this.show({ [name]: value });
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
    this.state._result = { trace: this.find(this.state), notice };
    for (const listener of this.listeners) listener();
  }
}

function exampleRow(model, examples) {
  const row = Object.assign(document.createElement("div"), { className: "gh-form gh-examples" });
  const buttons = examples.map(([label, setting]) => {
    const onclick = () => model.show(setting);
    return Object.assign(document.createElement("button"), { textContent: label, onclick });
  });
  row.append("Settings:", ...buttons, "Other numbers need Python.");
  return row;
}

// An element that scrolls sideways must take the focus, so that the keyboard can scroll it.
function reachScrollers() {
  for (const node of document.querySelectorAll("article :is(pre, div, figure)")) {
    if (node.scrollWidth > node.clientWidth + 1) node.tabIndex = 0;
  }
}

addEventListener("DOMContentLoaded", () => {
  for (const el of document.querySelectorAll(".widget")) {
    const data = JSON.parse(el.firstElementChild.textContent);
    const model = new StoredModel(data);
    window.grasshopViews[data.view]().render({ model, el });
    if (data.examples?.length > 1) {
      el.querySelector(".gh-form").after(exampleRow(model, data.examples));
    }
  }
  // Sphinx marks the navigation's captions as headings, but leaves out their level.
  for (const caption of document.querySelectorAll(".caption[role=heading]")) caption.ariaLevel = 2;
  new ResizeObserver(reachScrollers).observe(document.querySelector("article"));
});
