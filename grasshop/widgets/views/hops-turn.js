// Draws the "Your turn" rounds of HopGaps. turn.js describes the arguments of this board.
import { field, STRIP } from "./field.js";
import { cellOf, Grid } from "./grid.js";
import { range, text } from "./marks.js";

const OUTSIDE = [-1, -1];

export function hopBoard({ n, steps }, { at, given, miss, cell }) {
  const grid = new Grid(n);
  const strip = field(grid);
  const pointer =
    cell === OUTSIDE ? text(STRIP.beyond, STRIP.ground + 11, "✕", "blue", 18) : strip.pointer(cell);
  const on = steps[at]?.on;
  const made = steps.slice(0, at).flatMap(({ hop }) => (hop ? [hop] : []));
  const stand = made.at(-1)?.[1] ?? -1;
  const placed = range(at).filter((step) => steps[step].on === "matrix");
  const number = (position) => text(strip.x(position), STRIP.ground + 11, position, "", 13);
  const landed = made.filter(([, position]) => position < n * n);
  const missed = cellOf(miss).length === 2 ? grid.index(cellOf(miss)) : null;
  const wrongHop = on === "field" && missed !== null;
  return {
    columns: "1fr",
    panels: [
      {
        name: "field",
        title: on
          ? `The field. You are at position ${String(stand).replace("-", "−")}`
          : "The field",
        size: STRIP.size,
        shape: [1, n * n + 1],
        locate: (x) => (x > STRIP.left + STRIP.width ? [0, n * n] : null),
        toCell: ([, position]) => (position < n * n ? grid.cell(position) : OUTSIDE),
        layers: [
          strip.backdrop + landed.map(([, position]) => strip.tile(position, "region")).join(""),
          made.map((hop) => strip.hop(hop, "blue", false)).join(""),
          wrongHop ? strip.hop([missed - stand, missed], "orange dashed miss", false) : "",
          range(n * n)
            .map(number)
            .join(""),
          on === "field" ? pointer : "",
        ],
      },
      {
        name: "matrix",
        title: "The matrix",
        side: n,
        layers: [
          grid.frame() + grid.balls(placed.map((step) => cellOf(given[step][0]))),
          on === "matrix" ? grid.cross(miss) + grid.pointer(cell === OUTSIDE ? null : cell) : "",
        ],
      },
    ],
  };
}
