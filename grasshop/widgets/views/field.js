// Draws the "field" of grass-hopping, which is the cells of a matrix in one line, row after row.
import { arc, box, dot, lettering, range, text } from "./marks.js";

// In SVG units: `ground` is the top of the cells, `depth` is their height, and `beyond` is the x at
// which a hop past the last cell lands.
export const STRIP = { size: [900, 104], left: 44, width: 790, ground: 62, depth: 22, beyond: 872 };

// Returns the markup of the empty field (`backdrop`), and functions that draw on it.
export function field(grid) {
  const { left, width, ground, depth, beyond } = STRIP;
  const cells = grid.all.length;
  const unit = width / cells;
  const x = (position) =>
    position < 0 ? 22 : position < cells ? left + (position + 0.5) * unit : beyond;
  const tile = (position, classes) =>
    box(left + position * unit, ground, unit, depth, classes, `data-cell="${grid.cell(position)}"`);
  const below = (at, words, classes = "") =>
    lettering(at, ground + depth + 2, words, `quiet ${classes}`, 0.7);
  const backdrop = [
    ...grid.all.map(([row], position) => tile(position, row % 2 ? "grass odd" : "grass")),
    ...range(grid.side).map((row) =>
      below(left + (row + 0.5) * grid.side * unit, `row ${row}`, "tick"),
    ),
    dot([x(-1), ground + depth / 2], 4, "quiet"),
    below(x(-1), "start"),
    below(beyond, "outside"),
  ].join("");

  // Draws a hop as an arc labelled with its gap. If `marked`, a dot or cross shows where it lands.
  function hop([gap, position], classes, marked = true) {
    const [from, to] = [x(position - gap), x(position)];
    const rise = Math.min(38, 12 + (to - from) / 4);
    const label =
      to - from > 14
        ? lettering((from + to) / 2, ground - rise - 2, gap, `gap strong ${classes}`, -0.6, 14)
        : "";
    const mark =
      position < cells
        ? dot([to, ground + depth / 2], Math.min(7, unit * 0.45), `landing ${classes}`)
        : text(to, ground + depth / 2, "✕", classes, 18);
    return (
      arc(from, to, ground, rise, `${classes} ${position < cells ? "" : "dashed"}`) +
      label +
      (marked ? mark : "")
    );
  }
  return {
    backdrop,
    hop,
    x,
    tile,
    pointer: (cell) => (cell ? tile(grid.index(cell), "pointer") : ""),
  };
}
