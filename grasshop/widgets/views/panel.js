// A panel is one titled part of a widget, such as a matrix or a chart.
//
// It is described by an object with a `name`, a `title`, and one of these:
//   layers  a list of strings of SVG markup, from back to front
//   html    a string of HTML
//   items   a list of strings, one for each step, of which the one at index `selected` is chosen
// These properties are optional:
//   span    the number of layout columns that it takes
//   legend  a list of [text, CSS classes]
//   size    the [width, height] of the SVG
//   side    the number of rows, if it is a square matrix whose cells the user can point at
//   shape   the [rows, columns] of the places that the arrow keys move through, if it has no `side`
//   locate  a function from the mouse's x and y to such a place
//   toCell  a function from a place to the cell that it stands for, if the two differ
import { element } from "./dom.js";
import { cellAt, SQUARE } from "./grid.js";
import { fitLabels } from "./labels.js";

const SVG = "http://www.w3.org/2000/svg";
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

class Panel {
  drawn = [];

  constructor(spec, { point, pin, jump }) {
    this.caption = element("figcaption");
    if (spec.layers) {
      this.body = document.createElementNS(SVG, "svg");
      this.listen(point, pin);
    } else if (spec.items) {
      this.body = element("select", { size: 8, onchange: () => jump(this.body.selectedIndex) });
    } else {
      this.body = element("div", { class: "gh-text" });
    }
    this.legend = element("div", { class: "gh-legend" });
    this.node = element(
      "figure",
      { "data-panel": spec.name },
      this.caption,
      this.legend,
      this.body,
    );
    if (spec.layers) new ResizeObserver(() => requestAnimationFrame(this.fit)).observe(this.node);
    this.node.style.gridColumn = `span ${spec.span ?? 1}`;
  }

  fit = () => fitLabels(this.body, this.spec.size ?? SQUARE);

  update(spec) {
    if (String(spec.legend) !== String(this.spec?.legend)) {
      const entry = ([words, classes]) => element("span", { class: classes }, words);
      this.legend.replaceChildren(...(spec.legend ?? []).map(entry));
    }
    this.spec = spec;
    this.caption.textContent = spec.title;
    if (spec.layers) this.updateLayers(spec);
    else if (spec.items) this.updateList(spec);
    else this.body.innerHTML = spec.html;
  }

  // Replaces only the layers that changed, so that pointing is fast even in an 81 by 81 matrix.
  updateLayers({ name, title, layers, side, shape = side, size = SQUARE }) {
    const resized = String(size) !== this.size;
    this.size = String(size);
    if (resized) this.body.setAttribute("viewBox", `0 0 ${size.join(" ")}`);
    this.body.style.setProperty("--least", `${size[0] > 600 ? 0.7 * size[0] : 0}px`);
    this.body.setAttribute("role", shape ? "application" : "img");
    this.body.setAttribute(
      "aria-label",
      shape ? `${title}. Arrow keys point at a cell.` : title || name,
    );
    if (shape) this.body.setAttribute("tabindex", 0);
    const relabelled = layers.some(
      (markup, depth) => markup !== this.drawn[depth] && markup.includes("tick"),
    );
    for (const [depth, markup] of layers.entries()) {
      if (!this.body.children[depth]) this.body.append(document.createElementNS(SVG, "g"));
      if (markup !== this.drawn[depth]) this.body.children[depth].innerHTML = markup;
    }
    this.drawn = layers;
    if ((resized || relabelled) && this.node.isConnected) this.fit();
  }

  updateList({ title, items, selected }) {
    this.body.setAttribute("aria-label", title);
    if (items !== this.drawn) {
      this.body.replaceChildren(...items.map((item) => element("option", {}, item)));
    }
    this.drawn = items;
    this.body.selectedIndex = selected;
  }

  // Calls `point(cell)` when the mouse or an arrow key moves to a cell, and `point(null)` when the
  // user leaves the panel. Calls `pin(name of the panel)` after a click or Enter.
  listen(point, pin) {
    let place = null;
    const pointAt = (next) => {
      place = next;
      point(next ? (this.spec.toCell?.(next) ?? next) : null);
    };
    const follow = (event) => {
      const tagged = event.target.closest(".gh [data-cell]");
      if (tagged) return point(tagged.dataset.cell.split(",").map(Number));
      const inverse = this.body.getScreenCTM().inverse();
      const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(inverse);
      pointAt(this.spec.side ? cellAt(this.spec.side, x, y) : (this.spec.locate?.(x, y) ?? null));
    };
    this.body.addEventListener("pointermove", follow);
    this.body.addEventListener("click", (event) => {
      follow(event);
      pin(this.spec.name);
    });
    for (const leaving of ["pointerleave", "blur"]) {
      this.body.addEventListener(leaving, () => pointAt(null));
    }
    this.body.addEventListener("keydown", (event) => {
      const move = ARROWS[event.key];
      const { name, side, shape = [side, side] } = this.spec;
      if (event.key === "Enter" && !event.shiftKey) pin(name);
      else if (!move) return;
      else if (!place) pointAt([0, 0]);
      else
        pointAt(place.map((at, axis) => Math.max(0, Math.min(shape[axis] - 1, at + move[axis]))));
      event.preventDefault();
    });
  }
}

// The area that holds a widget's panels. It reuses them for as long as their names stay the same.
export class Stage {
  panels = new Map();
  node = element("div", { class: "gh-stage" });

  constructor(actions) {
    this.actions = actions;
  }

  show(specs, columns) {
    this.node.style.gridTemplateColumns = columns;
    if (String(specs.map(({ name }) => name)) !== String([...this.panels.keys()])) {
      this.panels = new Map(specs.map((spec) => [spec.name, new Panel(spec, this.actions)]));
      this.node.replaceChildren(...[...this.panels.values()].map((panel) => panel.node));
    }
    for (const spec of specs) this.panels.get(spec.name).update(spec);
  }
}
