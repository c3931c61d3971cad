// Draws the "Your turn" rounds of KroneckerRegions. turn.js describes the boards' arguments.
import { cellOf, Grid } from "./grid.js";
import { text } from "./marks.js";

const EIGHT = new Grid(8);
const QUARTERED = EIGHT.frame() + EIGHT.rules(2, "border") + EIGHT.rules(4, "line");

function legend() {
  const grid = new Grid(2);
  const letters = grid.all.map((cell) =>
    text(...grid.centre(cell), "acbd"[grid.index(cell)], "mono", 60),
  );
  const layers = [grid.frame(() => "") + letters.join("")];
  return { name: "legend", title: "The letter of each quarter", layers };
}

// There is one step, in which the learner clicks every cell of a region.
export function paintBoard({ words, steps }, { at, given, miss, cell }) {
  const painted = given[0].map(cellOf);
  const spelt = (place) => text(...EIGHT.centre(place), words[EIGHT.index(place)], "mono", 14);
  const wrong = miss
    ? EIGHT.fill([cellOf(miss)], "pointer orange outline miss") + spelt(cellOf(miss))
    : "";
  const layers = [
    EIGHT.light(painted) + QUARTERED + painted.map(spelt).join(""),
    steps[at] ? EIGHT.pointer(cell) : "",
    wrong,
  ];
  const title = `${painted.length} painted${steps[at] ? ", and more to find" : ""}`;
  return { columns: "2fr 1fr", panels: [{ name: "matrix", title, side: 8, layers }, legend()] };
}

// Three steps ask for the letters of the marked cell, and the fourth for the name of its region.
export function nameBoard({ cell: marked, region, steps }, { at, given, miss }) {
  const level = Math.min(at, 3);
  const side = 8 >> level;
  const [top, left] = marked.map((place) => place - (place % side));
  const square = (row, col, size, classes) =>
    EIGHT.inCellUnits(`M${col} ${row}h${size}v${size}h${-size}z`, classes);
  const chosen = level < 3 && miss ? "abcd".indexOf(miss) : -1;
  const half = side / 2;
  const layers = [
    (steps[at] ? "" : EIGHT.light(region)) + QUARTERED,
    chosen < 0
      ? ""
      : square(top + (chosen % 2) * half, left + (chosen >> 1) * half, half, "repeat-cell miss"),
    square(top, left, side, "line blue outline") + EIGHT.ball(marked, "ball"),
  ];
  const title = `Its word: ${given.slice(0, 3).flat().join("").padEnd(3, "·")}`;
  return { columns: "2fr 1fr", panels: [{ name: "matrix", title, layers }, legend()] };
}
