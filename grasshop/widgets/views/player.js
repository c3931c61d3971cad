// The parts that all animated widgets share: controls, playback bar, panels, numbers and caption.
//
// Each widget supplies a view. That is a function which takes the trace (the data that Python
// computed) and returns a scene, which is an object with these properties:
//   last              the number of the last step; the first is 0
//   speed             the suggested number of steps per second
//   columns           the widths of the panels, as a CSS grid-template-columns
//   opening           optional: the step to show first, which is `last` by default
//   stepAt(cell)      optional: the step to go to when the user clicks a cell
//   draw(step, cell)  returns { panels, stats, caption }. `cell` is the [row, col] that the user
//                     points at, or null. panel.js describes panels. `stats` maps labels to values.
import { choiceButtons } from "./choices.js";
import { control } from "./controls.js";
import { card, element, withCode } from "./dom.js";
import { Stage } from "./panel.js";
import { Transport } from "./transport.js";
import { roundSource, Turn } from "./turn.js";

const REPLY_WAIT_MS = 1500; // how long to wait for Python before showing NO_PYTHON
const SETTLE_MS = 400; // how long JupyterLab may take to lay out a new output
const NO_PYTHON =
  "Waiting for Python. If you reopened this notebook or restarted its kernel, run the cell again " +
  "to change parameters. Playing and pointing work without it.";
const NO_TRACE = "This widget has nothing to show yet. Run its cell again.";

class Player {
  cell = null;

  constructor(model, view, boards) {
    this.model = model;
    this.view = view;
    this.transport = new Transport(() => {
      this.cell = null;
      this.draw();
    });
    const { heading, controls } = model.get("_form");
    const form = element(
      "div",
      { class: "gh-form" },
      element("b", { class: "gh-heading" }, heading),
    );
    for (const spec of controls) {
      const home = spec.kind === "seed" ? this.transport.node : form;
      home.append(control(model, spec, (name, value) => this.send(name, value)));
    }
    this.notice = element("div", { class: "gh-notice", role: "alert" });
    this.stage = new Stage(this.actions);
    this.stats = element("dl", { class: "gh-stats" });
    this.caption = element("p", { class: "gh-caption" });
    this.preface = element("p", { class: "gh-preface" });
    const parts = [this.transport.node, this.notice, this.stage.node, this.stats, this.caption];
    this.node = card("gh-player", heading, form, this.preface, ...parts);
    if (boards) form.firstChild.after(this.modes(boards));
    model.on("change:_result", () => this.receive());
    this.receive();
  }

  // Returns the buttons that switch between "Watch" and each "Your turn" activity.
  modes(boards) {
    let turn = null;
    const choose = (name) => {
      this.transport.pause();
      turn?.node.remove();
      turn = boards[name] ? new Turn(boards[name], sources[name]) : null;
      if (turn) this.node.append(turn.node);
      this.node.classList.toggle("gh-turning", Boolean(turn));
      for (const button of buttons) button.setAttribute("aria-pressed", button.name === name);
    };
    const names = Object.keys(boards);
    const sources = Object.fromEntries(names.map((name) => [name, roundSource(this.model, name)]));
    const buttons = ["Watch", ...names].map((name) => {
      const label = boards[name] ? `Your turn: ${name.toLowerCase()}` : name;
      return element("button", { type: "button", name, onclick: () => choose(name) }, label);
    });
    const follow = () => choose(this.model.get("mode") === "turn" ? names[0] : "Watch");
    this.model.on("change:mode", follow);
    follow();
    return element("span", { class: "gh-modes" }, ...buttons);
  }

  // Sends a parameter's new value to Python, and shows a warning if no reply comes in time.
  send(name, value) {
    if (JSON.stringify(value) === JSON.stringify(this.model.get(name))) return;
    this.node.setAttribute("aria-busy", true);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.warn(this.model.waiting ?? NO_PYTHON), REPLY_WAIT_MS);
    this.model.set(name, value);
    this.model.save_changes();
  }

  warn(sentence) {
    this.notice.replaceChildren(...withCode(sentence));
  }

  // Shows the latest result from Python, which is a new trace or a message about a bad parameter.
  receive() {
    const { trace, problem = "", notice = problem } = this.model.get("_result");
    clearTimeout(this.timer);
    this.node.setAttribute("aria-busy", false);
    this.node.classList.toggle("gh-stale", Boolean(problem));
    this.warn(notice || (trace ? "" : NO_TRACE));
    this.notice.append(...choiceButtons(this.model.get("_result"), this.send.bind(this)));
    this.preface.textContent = trace?.preface ?? "";
    if (!trace) return this.transport.pause();
    this.scene = this.view(trace);
    this.transport.load(this.scene);
  }

  // The panels call these when the user points at a cell, clicks one (`pin`), or picks from a list.
  actions = {
    point: (cell) => {
      if (String(cell) === String(this.cell)) return;
      this.cell = cell;
      this.draw();
    },
    pin: () => {
      const cell = this.cell;
      if (!cell || !this.scene.stepAt) return;
      this.transport.jump(this.scene.stepAt(cell));
      this.actions.point(cell);
    },
    jump: (step) => this.transport.jump(step),
  };

  draw() {
    if (!this.scene) return;
    const { panels, stats, caption } = this.scene.draw(this.transport.step, this.cell);
    this.stage.show(panels, this.scene.columns);
    const tile = ([name, value]) =>
      element("div", {}, element("dt", {}, name), element("dd", {}, String(value)));
    this.stats.replaceChildren(...Object.entries(stats).map(tile));
    this.caption.setAttribute("aria-live", this.transport.playing ? "off" : "polite");
    this.caption.textContent = caption;
  }
}

// After Shift+Enter, JupyterLab scrolls to the next cell, which can push a question out of sight.
function showTop(node) {
  const pane = node.closest(".jp-WindowedPanel-outer");
  if (!pane) return;
  const [card, edge] = [node.getBoundingClientRect(), pane.getBoundingClientRect().top];
  if (card.top < edge && card.bottom > edge) pane.scrollTop -= edge - card.top + 8;
}

// Returns the object that anywidget needs to show a view. `boards` is optional. It maps the name of
// each "Your turn" activity to the function that draws it (see turn.js).
export function player(view, boards) {
  return {
    render({ model, el }) {
      const shown = new Player(model, view, boards);
      el.append(shown.node);
      if (model.get("mode") === "turn") setTimeout(() => showTop(shown.node), SETTLE_MS);
      return () => shown.transport.pause();
    },
  };
}
