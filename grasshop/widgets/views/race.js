// The view of Race. Each method has a panel (a "lane"), and makes one random draw at each step.
import { Grid } from "./grid.js";
import { box, lettering, pair, plural, short, sum } from "./marks.js";
import { player } from "./player.js";

const LANE = [300, 334];

function raceView({ P, lanes, blocks }) {
  const grid = new Grid(P.length);
  const last = Math.max(...lanes.map(([, draws]) => draws.length));
  const frame = grid.frame();

  function lane([name, draws], step, cell) {
    const made = draws.slice(0, step);
    const cells = (wanted) => made.filter(([kind]) => kind === wanted).map(([, at]) => at);
    const edges = cells("edge");
    const marks =
      grid.fill(cells("tails"), "tails") +
      grid.fill(cells("duplicate"), "region") +
      grid.balls(edges);
    const width = (count) => (276 * count) / last;
    const tally = `${plural(made.length, "draw")}, ${plural(edges.length, "edge")}${step < draws.length ? "" : " ✓"}`;
    const progress =
      box(20, 302, width(made.length), 9, "quiet") +
      box(20, 302, width(edges.length), 9, "blue") +
      lettering(
        20,
        313,
        tally,
        `tally start strong ${step < draws.length ? "" : "green"}`,
        0.7,
        16,
      );
    return {
      name,
      title: name,
      side: grid.side,
      size: LANE,
      layers: [marks, frame, progress, grid.pointer(cell)],
    };
  }

  function draw(step, cell) {
    return {
      panels: lanes.map((entry) => lane(entry, step, cell)),
      stats: {
        cells: grid.all.length,
        "expected edges": short(sum(P.flat())),
        ...(blocks > 1 && { blocks }),
      },
      caption: cell
        ? `In all three, cell ${pair(cell)} is an edge with probability ${short(P[cell[0]][cell[1]])}.`
        : "A step is one draw. In grey cells the coin gave no edge; orange cells were hit again.",
    };
  }
  return { last, speed: 10, columns: "1fr 1fr 1fr", draw };
}

export default player(raceView);
