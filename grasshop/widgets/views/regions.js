// The view of KroneckerRegions. Each step highlights one region.
import { Grid } from "./grid.js";
import { pair, plural, short, sum } from "./marks.js";
import { player } from "./player.js";
import { rates } from "./rates.js";
import { ownRegions } from "./regions-own.js";
import { nameBoard, paintBoard } from "./regions-turn.js";

// Writes repeated letters as powers, so "aab" becomes "a²b".
const asPowers = (letters) =>
  letters.replace(
    /(.)\1*/g,
    (run, letter) => letter + (run.length > 1 ? "  ²³⁴⁵⁶"[run.length] : ""),
  );

function regionsView({ side, words, regions, opening }) {
  const grid = new Grid(side);
  const regionOf = [];
  for (const [place, { cells }] of regions.entries())
    for (const index of cells) regionOf[index] = place;
  const stepAt = (cell) => regionOf[grid.index(cell)];
  const highest = Math.max(...regions.map(({ p }) => p)) || 1;
  const heat = grid.heat((cell) => Math.sqrt(regions[stepAt(cell)].p / highest), 0.55);
  const lettering =
    grid.frame() + grid.write((cell) => words[grid.index(cell)], words[0].length + 0.4, "mono");
  const items = regions.map(({ letters, cells, p }) =>
    `${letters.padEnd(6)} ${String(cells.length).padStart(5)}  ${short(p)}`.replaceAll(
      " ",
      "\u00a0",
    ),
  );
  const expected = sum(regions.map(({ p, cells }) => p * cells.length));

  function draw(step, pointed) {
    const place = pointed ? stepAt(pointed) : step;
    const { letters, p, cells } = regions[place];
    const cell = pointed ?? grid.cell(cells[0]);
    const word = words[grid.index(cell)];
    return {
      panels: [
        {
          name: "matrix",
          title: `The ${side} × ${side} matrix of probabilities`,
          side,
          layers: [heat, grid.light(cells.map(grid.cell)), lettering, grid.pointer(cell)],
        },
        {
          name: "list",
          title: `${regions.length} regions: letters, cells, probability`,
          items,
          selected: place,
        },
      ],
      stats: {
        cell: pair(cell),
        word,
        multiset: asPowers(letters),
        size: cells.length,
        probability: short(p),
        "expected edges": `${short(p * cells.length)} of ${short(expected)}`,
      },
      caption: `Region ${letters} has ${plural(cells.length, "cell")}. Point at any cell to highlight its region; click to keep it.`,
    };
  }
  return { last: regions.length - 1, opening, speed: 1, columns: "3fr 2fr", stepAt, draw };
}

function chooseView(trace) {
  if (trace.graphs) return rates(trace);
  return trace.own ? ownRegions(trace) : regionsView(trace);
}

export default player(chooseView, { Paint: paintBoard, Name: nameBoard });
