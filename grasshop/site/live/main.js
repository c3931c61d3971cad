// Makes a lesson, an exercise or a deck live. static/site.js loads this once the page is shown.
import { Cell } from "./cell.js";
import { button, element, saveFile } from "./dom.js";
import { loadEditor } from "./editor.js";
import { showMap } from "./map.js";
import { Python } from "./python.js";
import { Draft, Store } from "./store.js";
import { answeredNotebook, exportButton, transferButtons } from "./transfer.js";

const NOT_STORED =
  "This browser does not let the page store your work, so it is lost when you leave. " +
  "Export it before you do.";
const KEYS =
  "In an editor, Shift+Enter runs the code, and Tab indents it. To leave, press Escape and then Tab.";

// Returns a function that shows how much of Python has loaded, or hides that when it gets null.
function loadingBar(notices) {
  const bar = element("progress", { max: 1, ariaLabel: "Python is loading" });
  const words = element("span");
  const notice = element("p", { hidden: true }, words, bar);
  notices.append(notice);
  return (fraction) => {
    notice.hidden = fraction === null;
    words.textContent = fraction < 1 ? "Loading Python" : "Starting Python";
    if (fraction < 1) bar.value = fraction ?? 0;
    else bar.removeAttribute("value");
  };
}

function addWrittenAnswer(node, draft, store) {
  const area = element("textarea", { rows: 8, ariaLabel: `Your ${draft.name}` });
  area.placeholder = "Write your answer here. Put mathematics between dollar signs, as in $n^2$.";
  area.oninput = () => draft.write(area.value);
  const other = button("Show my other version", () => draft.bringBack());
  node.replaceChildren(area, element("div", { className: "cell-buttons" }, other));
  store.watch(() => {
    if (area.value !== draft.text) area.value = draft.text;
    other.hidden = !draft.earlier.length;
  });
}

// Shows any code that was typed into a cell which a newer version of this page no longer has.
function showLeftovers(name, drafts, store) {
  const known = new Set([...drafts.values()].map((draft) => draft.name));
  for (const [item, { text }] of Object.entries(store.all())) {
    if (!item.startsWith(`${name} `) || known.has(item)) continue;
    const summary = element("summary", {}, "Your code from a cell that this page no longer has");
    document
      .querySelector("article")
      .append(element("details", {}, summary, element("pre", {}, text)));
  }
}

// The review starts with the drills that were last got wrong, and then those never tried.
function orderReview(store, showWidget) {
  for (const node of document.querySelectorAll(".widget")) {
    const { view, state } = node.model;
    const count = new Set(state._rounds?.drill?.map(({ kind }) => kind)).size;
    if (count < 2) continue;
    const urgency = ({ kind }) => ({ wrong: 0, right: 2 })[store.get(`drill ${kind}`)?.state] ?? 1;
    const rounds = state._rounds.drill;
    rounds.unshift(...rounds.splice(0, count).sort((a, b) => urgency(a) - urgency(b)));
    node.replaceChildren();
    showWidget(node, { view, state });
  }
}

export async function goLive(
  settings,
  { name, notebook, lessons, legend },
  { connect, showWidget },
) {
  const notices = element("div", { className: "notices" });
  const warning = element("p", { role: "alert", hidden: true });
  notices.append(warning);
  document.body.append(notices);
  const store = new Store(() => {
    warning.hidden = false;
  });
  warning.append(NOT_STORED, exportButton(store));
  const python = new Python(settings, loadingBar(notices));
  connect(python, store);
  if (!notebook) return; // a deck has only widgets
  orderReview(store, showWidget);

  const sources = new Map(notebook.cells.map((cell) => [cell.id, [cell.source].flat().join("")]));
  const drafts = new Map();
  const widgetsOf = ({ node }) =>
    [...node.querySelectorAll(".widget")].map((w) => w.model.request());
  const upTo = (place) => {
    const above = cells.slice(0, place + 1);
    return { cells: above.map(({ draft }) => draft.text), widgets: above.map(widgetsOf) };
  };
  const cells = [...document.querySelectorAll(".cell")].map((node, place) => {
    const { cell: id, item = `${name} ${id}`, skip = 0 } = node.dataset;
    // `heading` is the start of the cell that the page does not show, and the notebook needs.
    const [heading, original] = [sources.get(id).slice(0, skip), sources.get(id).slice(skip)];
    drafts.set(id, Object.assign(new Draft(store, item, original), { heading }));
    return new Cell({ store, python, upTo, showWidget }, place, node, drafts.get(id));
  });
  for (const node of document.querySelectorAll(".written")) {
    const { cell: id, item, heading } = node.dataset;
    drafts.set(id, Object.assign(new Draft(store, item, ""), { heading }));
    addWrittenAnswer(node, drafts.get(id), store);
  }
  showLeftovers(name, drafts, store);
  if (lessons) showMap(document.querySelector(".course-map table"), lessons, legend, store);

  const download = () => saveFile(`${name}.ipynb`, answeredNotebook(notebook, drafts));
  const invitation = document.querySelector(".invitation");
  invitation.replaceChildren(transferButtons(store, download));
  if (!document.querySelector(".cell-code")) return;
  invitation.append(element("p", { id: "keys" }, KEYS));
  const makeEditor = await loadEditor(`${settings.base}${settings.theirs}/editor/`);
  for (const cell of cells) cell.addEditor(makeEditor);
}
