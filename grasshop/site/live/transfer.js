// The ways in which work leaves the browser, and comes back: as a notebook, or all in one file.
import { button, element, saveFile } from "./dom.js";
import { isItem, VERSION } from "./store.js";

const FORMAT = "grasshop work";
const MOST_BYTES = 20e6;

// Returns the page's notebook with the learner's text in it. `drafts` is a map by each cell's id.
export function answeredNotebook(notebook, drafts) {
  const cells = notebook.cells.map((cell) => {
    const draft = drafts.get(cell.id);
    return draft ? { ...cell, source: (draft.heading ?? "") + draft.text } : cell;
  });
  // A notebook that is paired with a .py file would take its cells from that file.
  const { jupytext: _pairing, ...metadata } = notebook.metadata;
  return { ...notebook, cells, metadata };
}

// An editor on Windows may have saved the file again as UTF-16, which starts with the byte 255.
async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder(bytes[0] === 255 ? "utf-16le" : "utf-8", { fatal: true }).decode(bytes);
}

// Adds the work in `file` to the store, and returns a sentence about it. Nothing is overwritten.
async function importWork(store, file) {
  let work = null;
  try {
    if (file.size <= MOST_BYTES) work = JSON.parse(await textOf(file));
  } catch {
    // It is not JSON, and the next line says so.
  }
  if (work?.format !== FORMAT) {
    return `Nothing was imported: ${file.name} is not a file that "Export all my work" made.`;
  }
  if (work.version !== VERSION) {
    return `Nothing was imported: ${file.name} comes from a newer version of this site.`;
  }
  const items = Object.entries(work.items ?? {});
  const damaged = items.find(([, item]) => !isItem(item));
  if (damaged) return `Nothing was imported: in ${file.name}, "${damaged[0]}" is damaged.`;
  const clashes = items.filter(([name, item]) => store.merge(name, item)).map(([name]) => name);
  const both = ` You had other text for ${clashes.join(", ")}. Each shows the newer text, and "Show my other version" brings the older one.`;
  return `Your work is imported.${clashes.length ? both : ""}`;
}

export function exportButton(store) {
  return button("Export all my work", () => {
    saveFile("grasshop-work.json", { format: FORMAT, version: VERSION, items: store.all() });
  });
}

// Returns the row of buttons at the top of a page.
export function transferButtons(store, download) {
  const result = element("p", { role: "status" });
  const chooser = element("input", { type: "file", accept: ".json", hidden: true });
  chooser.onchange = async () => {
    if (chooser.files.length) result.textContent = await importWork(store, chooser.files[0]);
    chooser.value = "";
  };
  const buttons = [
    button("Download as a notebook", download),
    exportButton(store),
    button("Import work", () => chooser.click()),
  ];
  return element("div", { className: "cell-buttons" }, ...buttons, chooser, result);
}
