// Your-turn mode. It walks through the steps of a round (see turns/rounds.py), with no round trip.
// A board is a function from (round, { at, given, miss, cell }) to { panels, columns, labels?,
// done? }: `at` is the current step, `given` holds the answers accepted for each step so far,
// `miss` is the latest wrong one, and `cell` is the one pointed at.
import { element, withCode } from "./dom.js";
import { Stage } from "./panel.js";

// A whole number may be written 1,200, and any other 3/4 or 0,75.
function numeric(typed, whole) {
  const plain = whole ? typed.replace(/[, ](?=\d{3}\b)/g, "") : typed.replace(",", ".");
  const [top, bottom = 1, ...rest] = plain.split("/");
  return rest.length ? Number.NaN : Number(top) / Number(bottom);
}

function matches(typed, key, tolerance = 0) {
  if (key.includes(",")) return String(typed.match(/-?[\d.]+/g)) === key;
  if (Number.isNaN(Number(key))) return typed.toLowerCase().replace(/[\s,"']/g, "") === key;
  return Math.abs(numeric(typed, !tolerance) - Number(key)) <= tolerance * Number(key);
}

export class Turn {
  // `next()` gives a round. `report(round, right)` hears of each round's first answer.
  constructor(board, next, report = () => {}, again = "New round") {
    Object.assign(this, { board, next, report, again });
    this.ask = element("p", { class: "gh-ask", "aria-live": "polite" });
    this.entry = element("div", { class: "gh-entry" });
    this.feedback = element("p", { class: "gh-feedback", role: "status" });
    this.stage = new Stage({
      point: (cell) => {
        this.cell = cell;
        this.draw();
      },
      pin: (panel) => this.click(panel),
    });
    const bar = element("div", { class: "gh-bar" }, this.ask, this.entry);
    this.node = element("div", { class: "gh-turn" }, bar, this.feedback, this.stage.node);
    this.start();
  }

  get step() {
    return this.round.steps[this.at];
  }

  start() {
    Object.assign(this, { round: this.next(), at: 0, given: [[]], miss: null, slips: 0 });
    this.tell("", "", "");
    this.refresh();
  }

  click(panel) {
    if (!this.step || !this.cell) return;
    if (panel === this.step.on) this.answer(String(this.cell));
    else
      this.tell("", "", this.step.on ? `Use the ${this.step.on} for this step.` : "Answer above.");
  }

  type(typed) {
    const { answers, slips, tolerance } = this.step;
    const known = [...answers, ...Object.keys(slips)];
    if (typed.trim()) this.answer(known.find((key) => matches(typed, key, tolerance)) ?? typed);
  }

  answer(key, shown = false) {
    const { answers, slips, why, otherwise } = this.step;
    const given = this.given[this.at];
    if (given.includes(key)) return;
    const right = !answers.length || answers.includes(key);
    if (!this.at && !this.slips && !given.length) this.report(this.round, right && !shown);
    if (shown || !right) this.slips += 1;
    this.miss = right ? null : key;
    if (!right) {
      this.tell("wrong", "✗ Not quite. ", Object.hasOwn(slips, key) ? slips[key] : otherwise);
      return this.draw();
    }
    if (shown) this.tell("", "Shown. ", why);
    else this.tell("right", answers.length ? "✓ Right. " : "", why);
    if (given.push(key) >= answers.length) this.at = this.given.push([]) - 1;
    this.refresh();
  }

  tell(verdict, opening, sentence) {
    this.feedback.className = `gh-feedback ${verdict}`;
    this.feedback.replaceChildren(element("b", {}, opening), ...withCode(sentence));
  }

  draw() {
    const scene = this.board(this.round, this);
    this.stage.show(scene.panels, scene.columns);
    return scene;
  }

  refresh() {
    const hadFocus = this.node.contains(document.activeElement);
    const { labels, done = this.round.done ?? "" } = this.draw();
    const button = (label, onclick, classes = "") =>
      element("button", { type: "button", class: classes, onclick }, label);
    const again = button(this.again, () => this.start(), this.step ? "gh-aside" : "gh-primary");
    const inputs = this.step ? this.inputs(button, labels) : [];
    this.ask.replaceChildren(...withCode(this.step?.ask ?? done));
    this.entry.replaceChildren(...inputs, again);
    this.node.dataset.step = this.step ? this.at : "done";
    const panel = this.stage.node.querySelector(`[data-panel="${this.step?.on}"] > [tabindex]`);
    if (hadFocus) (panel ?? inputs[0] ?? again).focus({ preventScroll: true });
  }

  inputs(button, labels) {
    const { on, options, answers } = this.step;
    const inputs = options.map((key) => button(labels?.[key] ?? key, () => this.answer(key)));
    if (!on && !options.length) {
      const box = element("input", { type: "text", "aria-label": "answer", autocomplete: "off" });
      box.addEventListener("keydown", (event) => {
        if (event.key !== "Enter" || event.shiftKey) return;
        event.preventDefault(); // or it would press the button that gets the focus next
        this.type(box.value);
      });
      inputs.push(
        box,
        button("Check", () => this.type(box.value)),
      );
    }
    const missing = answers.find((key) => !this.given[this.at].includes(key));
    if (missing) inputs.push(button("Show me", () => this.answer(missing, true), "gh-aside"));
    return inputs;
  }
}

// Deals the rounds of one activity, and asks Python for more. Without Python they come round again.
export function dealer(model, activity, shuffled = true) {
  let deck = [];
  return () => {
    if (!deck.length) deck = [...model.get("_rounds")[activity]];
    const [round] = deck.splice(shuffled ? Math.floor(Math.random() * deck.length) : 0, 1);
    if (!deck.length) {
      model.set("_wanted", model.get("_wanted") + 1);
      model.save_changes();
    }
    return round;
  };
}
