// The inputs with which the user sets a widget's parameters. controls.py describes each parameter.
import { element } from "./dom.js";

const MOST_UPLOAD = 5 * 2 ** 20; // in bytes; the file is sent and saved as part of the widget

// Returns typed text as a number. Other text is returned unchanged, so that Python can say what is
// wrong with it.
const parse = (typed) => (typed.trim() && Number.isFinite(Number(typed)) ? Number(typed) : typed);

function numberBox(label, set, limits = {}) {
  const box = element("input", { type: "number", "aria-label": label, ...limits });
  box.addEventListener("change", () => set(parse(box.value)));
  return box;
}

function menu(label, options, set) {
  const items = options.map(([, name]) => element("option", {}, name));
  const select = element("select", { "aria-label": label }, ...items);
  select.addEventListener("change", () => set(options[select.selectedIndex][0]));
  const show = (value) => {
    select.selectedIndex = options.findIndex(([key]) => key === value);
  };
  return { parts: [select], show };
}

// Returns a control made of these input elements, which all show the same value.
function plainInputs(...parts) {
  const show = (value) => {
    for (const input of parts) input.value = Array.isArray(value) ? value.join(", ") : value;
  };
  return { parts, show };
}

// Returns a control with a menu of sizes and a box for each entry of a square matrix.
function matrixEditor({ label, sides, lettered }, set) {
  const grid = element("span", { class: "gh-matrix" });
  let rows = [];
  const resized = (side) =>
    Array.from({ length: side }, (_, i) =>
      Array.from({ length: side }, (_, j) => rows[i]?.[j] ?? (i === j ? 0.6 : 0.1)),
    );
  const sizes = sides.map((side) => [side, `${side}×${side}`]);
  const size = menu(`size of ${label}`, sizes, (side) => set(resized(side)));

  function entry(i, j, side) {
    const edit = (value) => {
      const edited = resized(side);
      edited[i][j] = value;
      set(edited);
    };
    const box = numberBox(`${label} row ${i} column ${j}`, edit, { min: 0, max: 1, step: 0.01 });
    return element("span", {}, lettered ? element("i", {}, "abcdefghi"[j * side + i]) : "", box);
  }

  function show(value) {
    rows = Array.isArray(value) ? value : [];
    const side = sides.includes(rows.length) ? rows.length : sides[0];
    if (grid.children.length !== side * side) {
      const entries = resized(side).flatMap((row, i) => row.map((_, j) => entry(i, j, side)));
      grid.replaceChildren(...entries);
      grid.style.gridTemplateColumns = `repeat(${side}, auto)`;
    }
    const values = resized(side).flat();
    for (const [place, box] of grid.querySelectorAll("input").entries()) box.value = values[place];
    size.show(rows.length);
  }
  return { parts: [...size.parts, grid], show };
}

// For each kind of parameter, a function that builds its control. It takes the description from
// Python and a function `set(value)` to call after an edit. It returns the control's elements as
// `parts`, and a function `show(value)` that displays a value.
const CONTROLS = {
  slider({ label, min, max, step }, set) {
    const limits = { min, max, step };
    const range = element("input", { type: "range", "aria-label": `${label} slider`, ...limits });
    range.addEventListener("input", () => set(Number(range.value)));
    return plainInputs(range, numberBox(label, set, limits));
  },
  number: ({ label }, set) => plainInputs(numberBox(label, set, { min: 0 })),
  seed({ label }, set) {
    const box = numberBox(label, set, { min: 0 });
    const onclick = () => set(Math.max(0, Math.floor(Number(box.value))) + 1);
    const button = element("button", { type: "button", onclick }, "New sample");
    return { parts: [box, button], show: plainInputs(box).show };
  },
  list({ label }, set) {
    const box = element("input", { type: "text", "aria-label": label, spellcheck: false });
    box.addEventListener("change", () => set((box.value.match(/[^\s,;()[\]]+/g) ?? []).map(parse)));
    return plainInputs(box);
  },
  words({ label }, set) {
    const looks = { class: "gh-words", placeholder: "auto", spellcheck: false };
    const box = element("input", { type: "text", "aria-label": label, ...looks });
    box.addEventListener("change", () => set(box.value.trim()));
    return plainInputs(box);
  },
  switch({ label }, set) {
    const box = element("input", { type: "checkbox", "aria-label": label });
    box.addEventListener("change", () => set(box.checked));
    return { parts: [box], show: (value) => Object.assign(box, { checked: value }) };
  },
  upload({ label }, set) {
    const box = element("input", { type: "file", "aria-label": label });
    box.addEventListener("change", () => {
      const [file] = box.files;
      if (!file) return;
      if (file.size > MOST_UPLOAD) return set([file.name, ""]);
      const reader = new FileReader();
      reader.onload = () => set([file.name, reader.result.split(",")[1] ?? ""]);
      reader.readAsDataURL(file);
    });
    return { parts: [box], show: () => box };
  },
  choice: ({ label, options }, set) => menu(label, options, set),
  matrix: matrixEditor,
};

// Returns the labelled control for one parameter, which always shows the parameter's current value.
// It is hidden unless the other parameters have the values that `spec.when` lists.
export function control(model, spec, send) {
  const set = (value) => {
    for (const reset of Object.entries(spec.resets ?? {})) send(...reset);
    send(spec.name, value);
  };
  const { parts, show } = CONTROLS[spec.kind](spec, set);
  const tag = spec.kind === "switch" ? "label" : "span";
  const node = element(tag, { class: "gh-control" }, element("span", {}, spec.label), ...parts);
  const conditions = Object.entries(spec.when);
  const refresh = () => {
    show(model.get(spec.name));
    node.hidden = !conditions.every(([other, values]) => values.includes(model.get(other)));
  };
  for (const name of [spec.name, ...Object.keys(spec.when)]) model.on(`change:${name}`, refresh);
  refresh();
  return node;
}
