// The playback bar: buttons to play, pause and step, a slider, and a menu of speeds.
// It keeps the current step, an integer from 0 to `last`, and calls `onStep` whenever that is set.
import { element, iconButton, setIcon } from "./dom.js";

const SPEEDS = [0.5, 1, 3, 10, 30, 100, 500]; // in steps per second

export class Transport {
  step = 0;
  last = 0;
  frame = null;

  constructor(onStep) {
    this.onStep = onStep;
    this.toggle = iconButton("Play", () => (this.playing ? this.pause() : this.play()));
    this.toggle.classList.add("gh-play");
    this.scrubber = element("input", { type: "range", min: 0, "aria-label": "step" });
    this.scrubber.addEventListener("input", () => this.jump(Number(this.scrubber.value)));
    const speeds = SPEEDS.map((value) => element("option", { value }, `${value}/s`));
    this.speed = element("select", { "aria-label": "speed", title: "Steps a second" }, ...speeds);
    this.node = element(
      "div",
      { class: "gh-transport" },
      iconButton("To start", () => this.jump(0)),
      iconButton("Step back", () => this.jump(this.step - 1)),
      this.toggle,
      iconButton("Step forward", () => this.jump(this.step + 1)),
      iconButton("To end", () => this.jump(this.last)),
      this.scrubber,
      this.speed,
    );
  }

  get playing() {
    return this.frame !== null;
  }

  // Starts a new animation, paused at the step `opening`.
  load({ last, opening = last, speed }) {
    if (speed !== this.suggestedSpeed) this.speed.value = speed; // otherwise keep the user's choice
    this.suggestedSpeed = speed;
    this.last = last;
    this.scrubber.max = last;
    this.opening = opening;
    this.jump(opening);
  }

  jump(step) {
    this.pause();
    this.show(step);
  }

  show(step) {
    this.step = Math.max(0, Math.min(this.last, step));
    this.scrubber.value = this.step;
    this.onStep();
  }

  // Plays from the current step. From the last step or the opening one, it restarts at 0.
  play() {
    if (this.step === this.last || this.step === this.opening) this.show(0);
    this.opening = null;
    let before = performance.now();
    let due = 0; // the steps that are owed for the time that has passed, with their fraction
    const tick = (now) => {
      due += (Math.min(250, Math.max(0, now - before)) / 1000) * Number(this.speed.value);
      before = now;
      this.frame = requestAnimationFrame(tick);
      if (due >= 1) this.show(this.step + Math.floor(due));
      due %= 1;
      if (this.step === this.last) this.pause();
    };
    this.frame = requestAnimationFrame(tick);
    setIcon(this.toggle, "Pause");
  }

  pause() {
    if (!this.playing) return;
    cancelAnimationFrame(this.frame);
    this.frame = null;
    setIcon(this.toggle, "Play");
  }
}
