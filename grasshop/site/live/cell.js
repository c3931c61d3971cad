// One cell of code on the page: its editor, its buttons and its outputs.
import { button, element, withCode } from "./dom.js";

const KEPT_PICTURE =
  "This picture was made when the site was built, so it does not show your changes. " +
  "To draw it again, download the page as a notebook.";
const NO_PICTURE = "This picture cannot be drawn here. To see it, download the page as a notebook.";
const OUT_OF_DATE = "The result below is from before your change.";

export class Cell {
  job = null;

  // `page` has the store, Python and all the cells. `place` is this cell's place among them.
  constructor(page, place, node, draft) {
    Object.assign(this, { page, place, node, draft });
    const { task, exercise, call } = node.dataset;
    this.call = call;
    this.item = task ? `task ${task}` : exercise && `exercise ${exercise}`;
    this.outputs = node.querySelector(".cell-outputs");
    this.outputs.ariaLive = "polite";
    this.shownFor = draft.original; // the code that gave the outputs which are on the page
    this.picture = this.outputs.querySelector("img.plot");
  }

  addEditor(makeEditor) {
    const { draft, page } = this;
    const code = this.node.querySelector(".cell-code");
    if (!code) return;
    const editor = makeEditor({
      text: draft.text,
      label: this.item ? `Your answer to ${this.item}` : `Code of cell ${this.place + 1}`,
      onChange: (text) => draft.write(text),
      onRun: () => this.run(),
      onFocus: () => page.python.start(),
    });
    this.go = button(this.call ? "Check" : "Run", () => this.run(), "go");
    this.stop = button("Stop", () => this.job?.stop());
    this.stop.hidden = true;
    this.doing = element("span", { className: "doing" });
    const reset = button("Reset", () => draft.reset());
    const undo = button("", () => draft.bringBack());
    // A tablet has no Tab key. These must not take the focus, or its keyboard would close.
    const shifts = [false, true].map((more) =>
      Object.assign(
        button(more ? "Indent" : "Unindent", () => editor.indent(more), "for-touch"),
        {
          onmousedown: (event) => event.preventDefault(),
        },
      ),
    );
    const buttons = [this.go, this.stop, reset, undo, ...shifts, this.doing];
    code.replaceChildren(editor.node, element("div", { className: "cell-buttons" }, ...buttons));
    page.store.watch(() => {
      const isOriginal = draft.text === draft.original;
      const hadFocus = [reset, undo].includes(document.activeElement);
      editor.show(draft.text);
      reset.hidden = isOriginal;
      undo.hidden = !draft.earlier.length;
      undo.textContent = isOriginal ? "Undo the reset" : "Show my other version";
      if (hadFocus) (isOriginal ? undo : reset).focus();
      this.node.classList.toggle("is-done", page.store.isEarned(this.item));
      if (!this.job) this.sayIfOutOfDate();
    });
  }

  async run() {
    if (this.job) return;
    this.hasOutput = false;
    this.setStatus("busy", this.page.python.isReady ? "Waiting…" : "Starting Python…");
    const listen = (message) => {
      if (message.type === "output") this.show(message);
      if (message.type === "say") this.doing.textContent = message.text;
      if (message.type === "fetching") this.doing.textContent = `Loading ${message.name}…`;
    };
    this.shownFor = this.draft.text;
    const request = { ...this.page.upTo(this.place), call: this.call };
    this.job = this.page.python.ask(request, { listen, isLimited: Boolean(this.call) });
    const { status, problem, is_verdict } = await this.job.reply;
    this.job = null;
    if (status === "unavailable" && this.picture) this.show({ kind: "built picture" });
    if (problem) {
      const noVerdict = this.call && status === "unavailable" ? "There is no verdict. " : "";
      this.add(element("p", { className: `problem ${status}` }, ...withCode(noVerdict + problem)));
    }
    if (is_verdict && status !== "not started") {
      this.page.store.record(this.item, status === "right");
    }
    if (!this.hasOutput) this.outputs.replaceChildren();
    this.setStatus(status, this.hasOutput ? "" : "Done.");
    if (this.hasOutput) this.sayIfOutOfDate();
  }

  sayIfOutOfDate() {
    const isOld = this.draft.text !== this.shownFor && this.outputs.childElementCount;
    this.doing.textContent = isOld ? OUT_OF_DATE : "";
  }

  setStatus(status, doing) {
    if (document.activeElement === this.stop) this.go.focus();
    this.node.dataset.status = status;
    this.go.ariaDisabled = status === "busy";
    this.stop.hidden = status !== "busy";
    this.doing.textContent = doing;
  }

  // The old outputs stay until the first new one comes, so that the page does not jump.
  add(...nodes) {
    if (!this.hasOutput) this.outputs.replaceChildren();
    this.hasOutput = true;
    this.outputs.append(...nodes);
  }

  show(output) {
    const last = this.hasOutput && this.outputs.lastElementChild;
    if (output.kind === "text" && last?.matches?.("pre")) last.append(output.text);
    else if (output.kind === "text") this.add(element("pre", { tabIndex: 0 }, output.text));
    else if (output.kind === "report") this.add(element("div", { innerHTML: output.html }));
    else if (output.kind === "widget") {
      const place = element("div", { className: "widget", ariaLive: "off" });
      this.add(place);
      this.page.showWidget(place, output);
    } else {
      const note = element("p", { className: "note" }, this.picture ? KEPT_PICTURE : NO_PICTURE);
      this.add(...(this.picture ? [this.picture] : []), note);
    }
  }
}
