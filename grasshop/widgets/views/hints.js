// The view of Hints: a button that shows one more step of help each time that it is pressed.
import { card, element, withCode } from "./dom.js";
import { puzzle } from "./puzzle.js";

// A task draws this view again at every check. This keeps each task's steps as they were.
globalThis.grasshopHints ??= new Map();

function answerStep(code) {
  const copy = element("button", { type: "button" }, "Copy");
  const listing = element("pre", { tabindex: 0 }, code);
  copy.onclick = async () => {
    getSelection().selectAllChildren(listing); // in case the browser does not let us copy
    await navigator.clipboard?.writeText(code).catch(() => {});
  };
  return [listing, copy];
}

function render({ model, el }) {
  const { id, hints, lines, answer } = model.get("_help");
  if (!globalThis.grasshopHints.has(id)) globalThis.grasshopHints.set(id, { shown: 0 });
  const memory = globalThis.grasshopHints.get(id);
  // Each step has the text of the button that shows it, its heading, and its contents.
  const steps = [
    ["Give me a hint", "Hint", () => withCode(hints[0])],
    ["Show me the method", "Method", () => withCode(hints[1])],
    ...(lines.length ? [["Give me the lines", "The lines", () => puzzle(lines, memory)]] : []),
    ["Show me an answer", "An answer", () => answerStep(answer)],
  ];
  const list = element("div", { "aria-live": "polite" });
  const more = element("button", { type: "button" });
  const showSteps = () => {
    for (const [, heading, contents] of steps.slice(list.childElementCount, memory.shown)) {
      const title = element("b", {}, `${heading}: `);
      list.append(element("div", { class: "gh-step", tabindex: -1 }, title, ...contents()));
    }
    if (memory.shown < steps.length) [more.textContent] = steps[memory.shown];
    else more.remove();
  };
  more.onclick = () => {
    memory.shown += 1;
    showSteps();
    list.lastElementChild.focus();
  };
  el.append(card("gh-hints", `Hints for task ${id}`, list, more));
  showSteps();
}

export default { render };
