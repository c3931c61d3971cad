// The view of Question and Quiz: a button for each option, and feedback on the one that is pressed.
import { card, element, withCode } from "./dom.js";

const shuffled = (items) =>
  items
    .map((item) => [Math.random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);

// The predictions that have been answered on this page. Running a cell again does not forget them.
globalThis.grasshopGuessed ??= new Set();

function render({ model, el }) {
  const { heading, text, choices, shuffle, hides } = model.get("_question");
  const feedback = element("p", { class: "gh-feedback", role: "status" });
  const buttons = (shuffle ? shuffled(choices) : choices).map(([option, why, right]) => {
    const onclick = () => {
      reveal();
      for (const other of buttons) other.setAttribute("aria-pressed", other === button);
      button.className = right ? "right" : "wrong";
      feedback.className = `gh-feedback ${button.className}`;
      const verdict = element("b", {}, right ? "✓ Right. " : "✗ Not quite. ");
      feedback.replaceChildren(verdict, ...withCode(why));
    };
    const attributes = { type: "button", "aria-pressed": false, onclick };
    const button = element("button", attributes, ...withCode(option));
    return button;
  });
  const skip = element("button", { type: "button", class: "gh-skip", onclick: reveal }, "Skip");
  const node = card(
    "gh-question",
    heading,
    element("p", {}, element("b", { class: "gh-heading" }, heading), " ", ...withCode(text)),
    element("div", { class: "gh-options" }, ...buttons, ...(hides ? [skip] : [])),
    feedback,
  );
  // While the card has this attribute, practice.css folds that many of the cells below it.
  if (hides && !globalThis.grasshopGuessed.has(text)) node.dataset.hides = hides;
  function reveal() {
    globalThis.grasshopGuessed.add(text);
    delete node.dataset.hides;
  }
  el.append(node);
}

export default { render };
