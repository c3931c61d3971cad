// The view of ZOrder for a learner's decoding function. It shows the path of the cells that the
// function returns (`visits`) beside the right path (`due`).
import { Grid } from "./grid.js";
import { line, pair } from "./marks.js";

// Returns a caption that says where the learner's path first differs from the right one.
function compare(due, own) {
  const mismatch = due.findIndex((cell, code) => String(cell) !== String(own[code]));
  if (mismatch < 0) return `The paths agree at all ${due.length} codes.`;
  const mirrored = due.every(([row, col], code) => String([col, row]) === String(own[code]));
  const first = `Code ${mismatch} goes to ${pair(own[mismatch])}, but should go to ${pair(due[mismatch])}.`;
  return mirrored ? `${first} The whole path is mirrored: row and column are swapped.` : first;
}

export function ownPath({ order, base, k, path: due, visits }) {
  const grid = new Grid(base ** k);
  const ground = grid.frame() + grid.rules(base ** (k - 1), "border");

  function draw(step) {
    const panel = (name, title, cells, colour) => {
      const route = line(cells.slice(0, step + 1).map(grid.centre), `${colour} route`);
      return { name, title, layers: [grid.light([cells[step]]) + ground, route] };
    };
    return {
      panels: [
        panel("due", `The ${order} order`, due, "blue"),
        panel("own", "What yours does", visits, "orange"),
      ],
      stats: { code: step, due: pair(due[step]), yours: pair(visits[step]) },
      caption: compare(due, visits),
    };
  }
  return { last: due.length - 1, speed: 3, columns: "1fr 1fr", draw };
}
