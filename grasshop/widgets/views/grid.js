// Draws a square matrix as SVG markup. A cell is [row, col], and its index is row * side + col.
import { dot, lettering, range, text } from "./marks.js";

export const SQUARE = [300, 300];
const MARGIN = 20; // the room for the row and column numbers
const EXTENT = 276; // the width and height of the matrix itself

// Returns the cell at the SVG point (x, y) in a matrix with `side` rows, or null if there is none.
export function cellAt(side, x, y) {
  const cell = [y, x].map((at) => Math.floor(((at - MARGIN) / EXTENT) * side));
  return cell.every((at) => at >= 0 && at < side) ? cell : null;
}

// Turns the text "2,3" into [2, 3], and null into [].
export const cellOf = (key) => (key ? key.split(",").map(Number) : []);

export class Grid {
  constructor(side) {
    this.side = side;
    this.unit = EXTENT / side;
    this.all = range(side * side).map((index) => this.cell(index));
  }

  cell = (index) => [Math.floor(index / this.side), index % this.side];
  index = ([row, col]) => row * this.side + col;
  centre = ([row, col]) => [col, row].map((at) => MARGIN + (at + 0.5) * this.unit);

  // Returns an SVG path whose coordinates `d` are measured in cells from the top left corner.
  inCellUnits(d, classes, extra = "") {
    const transform = `translate(${MARGIN} ${MARGIN}) scale(${this.unit})`;
    return `<path class="${classes}" transform="${transform}" d="${d}" ${extra}/>`;
  }

  fill(cells, classes, extra) {
    return this.inCellUnits(cells.map(([r, c]) => `M${c} ${r}h1v1h-1z`).join(""), classes, extra);
  }

  // Highlights these cells. Small cells hold no text, and need a stronger colour to be seen.
  light(cells) {
    return this.fill(cells, this.side > 16 ? "region tiny" : "region");
  }

  // Outlines the cell that the user points at, if there is one.
  pointer(cell) {
    return cell ? this.fill([cell], this.side > 32 ? "pointer thin" : "pointer") : "";
  }

  // Marks a wrong answer with a cross, if `key` is a cell written as the text "row,col".
  cross(key) {
    const cell = cellOf(key);
    return cell.length === 2
      ? this.fill([cell], "repeat-cell") +
          text(...this.centre(cell), "✕", "orange strong miss", this.unit * 0.6)
      : "";
  }

  // Draws horizontal and vertical lines that are `every` cells apart.
  rules(every, classes) {
    const { side } = this;
    const both = (at) => `M${at} 0v${side}M0 ${at}h${side}`;
    const places = range(side / every + 1).map((i) => i * every);
    return this.inCellUnits(places.map(both).join(""), classes);
  }

  // Draws the border, the grid lines, and the text `label(i)` beside row i and above column i.
  frame(label = (at) => at) {
    const every = 2 ** Math.max(0, Math.ceil(Math.log2(this.side / 12)));
    const labels = range(this.side).map((at) => {
      const [middle] = this.centre([at, at]);
      const words = at % every ? "" : label(at);
      const above = lettering(middle, MARGIN - 2, words, "tick quiet", -0.6);
      return words === "" ? "" : above + lettering(MARGIN - 4, middle, words, "tick quiet end");
    });
    const inner = this.side <= 16 ? this.rules(1, "rule") : "";
    return inner + this.rules(this.side, "border") + labels.join("");
  }

  // Shades each cell by the square root of `valueAt(cell)`, so that small values are visible.
  // Cells with the same shade share one SVG path, which keeps a large matrix fast.
  heat(valueAt, strength = 0.62) {
    const shades = new Map();
    for (const cell of this.all) {
      const shade = (strength * Math.sqrt(valueAt(cell))).toFixed(2);
      if (!shades.has(shade)) shades.set(shade, []);
      shades.get(shade).push(cell);
    }
    return [...shades]
      .map(([shade, cells]) => this.fill(cells, "heat", `opacity="${shade}"`))
      .join("");
  }

  // Writes `wordAt(cell)` in each cell, in a font that fits about `letters` characters. Writes
  // nothing if that font would be too small to read.
  write(wordAt, letters, classes = "") {
    const size = Math.min(24, (1.45 * this.unit) / Math.max(2, letters));
    if (size < 10) return "";
    return this.all.map((cell) => text(...this.centre(cell), wordAt(cell), classes, size)).join("");
  }

  // Draws the whole matrix of probabilities `valueAt(cell)`, with shades, frame and numbers.
  probabilities(valueAt) {
    const brief = (p) => p.toFixed(2).replace(/^0\./, ".").replace(".00", "") || "0";
    return this.heat(valueAt) + this.frame() + this.write((cell) => brief(valueAt(cell)), 3.4);
  }

  ball(cell, classes, radius = 0.33) {
    return dot(this.centre(cell), this.unit * radius, classes, `data-at="${cell}"`);
  }

  balls(cells) {
    return cells.map((cell) => this.ball(cell, "ball")).join("");
  }
}
