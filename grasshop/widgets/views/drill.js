// The view of Drill. Each question is a "Your turn" round with one step and no picture.
import { card, element } from "./dom.js";
import { roundSource, Turn } from "./turn.js";

const REPLY_MS = 2000;
const NOT_RECORDED =
  "Python has not recorded this answer yet. If you reopened this notebook or restarted its " +
  "kernel, run this cell again, so that your answers count.";

function render({ model, el }) {
  const heading = element("b", { class: "gh-heading" });
  const tally = element("span");
  const results = [];
  let timer;
  const board = ({ title, steps }) => {
    heading.textContent = `Drill: ${title}`;
    return { panels: [], done: steps[0].ask };
  };
  const report = ({ kind }, right) => {
    results.push(right);
    tally.textContent = `${results.filter(Boolean).length} of ${results.length} right at the first try`;
    clearTimeout(timer);
    if (!model.keepsResults)
      timer = setTimeout(() => warning.replaceChildren(NOT_RECORDED), REPLY_MS);
    model.send({ kind, right });
  };
  const turn = new Turn(board, roundSource(model, "drill", false), report, "Another");
  const warning = element("span", { role: "alert" });
  model.on("change:_receipt", () => {
    clearTimeout(timer);
    warning.replaceChildren(model.get("_receipt").warning);
  });
  const head = element("div", { class: "gh-form" }, heading, tally, warning);
  el.append(card("gh-drill", "Drill", head, turn.node));
}

export default { render };
