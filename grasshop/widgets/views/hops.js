// The view of HopGaps. Each step is one hop, and a hop past the last cell ends the current graph.
import { field, STRIP } from "./field.js";
import { Grid } from "./grid.js";
import { GAP_LEGEND, HISTOGRAM, histogram } from "./histogram.js";
import { ownHops } from "./hops-own.js";
import { hopBoard } from "./hops-turn.js";
import { pair, short, sum } from "./marks.js";
import { player } from "./player.js";

function gapsView({ n, p, hops, width, law: geometric }) {
  const grid = new Grid(n);
  const strip = field(grid);
  const bars = histogram(geometric, width);
  const exits = hops.flatMap(([, position], step) => (position >= n * n ? [step + 1] : []));

  function caption(hop, cell) {
    if (cell)
      return `Cell ${pair(cell)} is position ${cell[0]} × ${n} + ${cell[1]} = ${grid.index(cell)} of the field.`;
    if (!p) return "With p = 0 there is no next edge, so there is nothing to hop to.";
    if (!hop) return "We start just before the first cell, at position −1.";
    const [gap, position] = hop;
    if (position < n * n)
      return `A gap of ${gap} lands on position ${position}, which is cell ${pair(grid.cell(position))}.`;
    return `A gap of ${gap} leaves the field, and ends this graph. Drag the slider for more.`;
  }

  function draw(step, cell) {
    const finished = exits.filter((exit) => exit < step);
    const current = hops.slice(finished.at(-1) ?? 0, step);
    const landed = current
      .filter(([, position]) => position < n * n)
      .map(([, position]) => grid.cell(position));
    const gaps = hops.slice(0, step).map(([gap]) => gap);
    const arcs = current.map((hop, i) =>
      strip.hop(hop, i === current.length - 1 ? "orange" : "blue"),
    );
    const latest = landed.length === current.length ? landed.slice(-1) : [];
    return {
      panels: [
        {
          name: "field",
          title: "The matrix, unrolled",
          size: STRIP.size,
          span: 2,
          layers: [strip.backdrop, arcs.join(""), strip.pointer(cell)],
        },
        {
          name: "matrix",
          title: "The same cells, as a matrix",
          side: n,
          layers: [
            grid.fill(
              grid.all.filter(([row]) => row % 2),
              "grass odd",
            ) + grid.frame(),
            grid.balls(landed) + latest.map((at) => grid.ball(at, "orange")).join(""),
            grid.pointer(cell),
          ],
        },
        {
          name: "gaps",
          title: "All the gaps so far",
          size: HISTOGRAM,
          legend: GAP_LEGEND,
          layers: bars(gaps),
        },
      ],
      stats: {
        graph: finished.length + 1,
        "its edges": landed.length,
        "gaps drawn": step,
        "mean gap": step ? short(sum(gaps) / step) : "–",
        "1 / p": p ? short(1 / p) : "∞",
      },
      caption: caption(current.at(-1), cell),
    };
  }
  return { last: hops.length, opening: exits[0] ?? 0, speed: 3, columns: "1fr 2fr", draw };
}

export default player((trace) => (trace.own ? ownHops(trace) : gapsView(trace)), { Hop: hopBoard });
