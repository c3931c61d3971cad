// The "Your turn" mode. A round is one problem, and its steps are its questions (see
// turns/rounds.py). This file asks them in order, and checks the answers without calling Python.
//
// A board is a function that draws a round. It takes the round and an object with these properties:
//   at     the index of the current step, which is the number of steps once the round is over
//   given  for each step so far, a list of the answers that were accepted, as text
//   miss   the latest answer if it was wrong, and otherwise null
//   cell   the cell that the user points at, if any
// It returns { panels, columns }, as in player.js. It may add `labels`, the texts for the option
// buttons, and `done`, the text to show when the round is over.
import { typedValue } from "./arithmetic.js";
import { element, withCode } from "./dom.js";
import { Stage } from "./panel.js";

const HOW_TO_TYPE = {
  cell: "Type two whole numbers, as in 2, 5.",
  word: "Type letters only.",
  number: "Type a number, or a calculation such as 16/3 + 16/2.",
};

const kindOf = (key) =>
  key.includes(",") ? "cell" : Number.isNaN(Number(key)) ? "word" : "number";

// Returns what the typed text means as an answer of this kind, or null if it cannot be read.
function meaning(typed, kind, isWhole) {
  if (kind === "number") {
    const value = typedValue(typed, isWhole);
    return Number.isNaN(value) ? null : value;
  }
  if (kind === "word") {
    const word = typed.toLowerCase().replace(/[\s,"'×*]/g, "");
    return /^[a-z]+$/.test(word) ? word : null;
  }
  const numbers = typed.match(/-?\d+/g) ?? [];
  if (numbers.length !== 2 || /\d\.\d/.test(typed)) return null;
  return String((/col.*row/i.test(typed) ? numbers.reverse() : numbers).map(Number));
}

export class Turn {
  // `next()` returns a new round. `report(round, right)` is called after the first answer in each
  // round. `again` is the text of the button that starts another round.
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
    Object.assign(this, { round: this.next(), at: 0, given: [[]], miss: null, errors: 0 });
    this.tell("", "", "");
    this.refresh();
  }

  click(panel) {
    if (!this.step || !this.cell) return;
    // In the field of HopGaps, the place after the last cell means the same as the step's button.
    const key = this.cell[0] < 0 ? this.step.options[0] : String(this.cell);
    if (panel === this.step.on) this.answer(key);
    else
      this.tell("", "", this.step.on ? `Use the ${this.step.on} for this step.` : "Answer above.");
  }

  type(typed) {
    const { answers, mistakes, tolerance = 0 } = this.step;
    const kind = kindOf(answers[0]);
    const value = meaning(typed, kind, !tolerance);
    if (value === null) return this.tell("", "That could not be read. ", HOW_TO_TYPE[kind]);
    const matches = (key) =>
      kind === "number" ? Math.abs(value - key) <= (tolerance || 1e-12) * key : value === key;
    this.answer([...answers, ...Object.keys(mistakes)].find(matches) ?? String(value));
  }

  // Checks an answer and gives feedback. `shown` is true if it came from the "Show me" button.
  answer(key, shown = false) {
    const { answers, mistakes, why, otherwise } = this.step;
    const given = this.given[this.at];
    if (given.includes(key)) return;
    const right = !answers.length || answers.includes(key);
    if (!this.at && !this.errors && !given.length) this.report(this.round, right && !shown);
    if (shown || !right) this.errors += 1;
    this.miss = right ? null : key;
    if (!right) {
      this.tell("wrong", "✗ Not quite. ", Object.hasOwn(mistakes, key) ? mistakes[key] : otherwise);
      return this.draw();
    }
    if (shown) this.tell("", "Shown. ", why);
    else this.tell("right", answers.length ? "✓ Right. " : "", why);
    given.push(key);
    if (given.length >= answers.length) {
      this.given.push([]);
      this.at += 1;
    }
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

  // Redraws the board, the question and its inputs. If the keyboard focus was in this round, it
  // moves to where the next answer is given.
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

  // Returns the elements for answering the current step: option buttons or a box, and "Show me".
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

// Returns a function that gives the next round of an activity. On giving out the last one, it asks
// Python for new rounds. If Python is not running, the same rounds are used again.
export function roundSource(model, activity, shuffled = true) {
  let unused = [];
  return () => {
    if (!unused.length) unused = [...model.get("_rounds")[activity]];
    const [round] = unused.splice(shuffled ? Math.floor(Math.random() * unused.length) : 0, 1);
    if (!unused.length) {
      model.set("_wanted", model.get("_wanted") + 1);
      model.save_changes();
    }
    return round;
  };
}
