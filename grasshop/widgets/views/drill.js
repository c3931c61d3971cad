// The view of Drill. Each question is a "Your turn" round with one step and no picture.
import { card, element } from "./dom.js";
import { roundSource, Turn } from "./turn.js";

function render({ model, el }) {
  const heading = element("b", { class: "gh-heading" });
  const tally = element("span");
  const results = [];
  const board = ({ title, steps }) => {
    heading.textContent = `Drill: ${title}`;
    return { panels: [], done: steps[0].ask };
  };
  const report = ({ kind }, right) => {
    results.push(right);
    tally.textContent = `${results.filter(Boolean).length} of ${results.length} right at the first try`;
    model.send({ kind, right });
  };
  const turn = new Turn(board, roundSource(model, "drill", false), report, "Another");
  const warning = element("span", { role: "alert" });
  model.on("change:_warning", () => warning.replaceChildren(model.get("_warning")));
  const head = element("div", { class: "gh-form" }, heading, tally, warning);
  el.append(card("gh-drill", "Drill", head, turn.node));
}

export default { render };
