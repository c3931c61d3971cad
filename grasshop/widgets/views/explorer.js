// The view of ModelExplorer for one graph. Each step adds one edge. See comparison.js too.
import { Chart } from "./chart.js";
import { comparison } from "./comparison.js";
import { Graph } from "./graph.js";
import { Grid } from "./grid.js";
import { pair, plural, short, sum } from "./marks.js";
import { player } from "./player.js";

const DEGREE_LEGEND = [
  ["■ sample", "blue"],
  ["━ row's sum", "orange"],
];

function explorerView({ P, blocks, edges, places }) {
  const side = P.length;
  const grid = new Grid(side);
  const graph = new Graph(places);
  const matrix = grid.probabilities(([i, j]) => P[i][j]);
  const degreesOf = (some) => P.map((_, node) => some.filter(([from]) => from === node).length);
  const expected = P.map(sum);
  const y = [0, Math.ceil(Math.max(1, ...degreesOf(edges), ...expected))];
  const chart = new Chart({
    x: [-0.5, side - 0.5],
    y,
    xLabel: "node",
    yLabel: "out-degree",
    wholeX: true,
    wholeY: true,
  });
  const levels = expected.map((degree, i) =>
    chart.curve(
      [
        [i - 0.45, degree],
        [i + 0.45, degree],
      ],
      "orange thick",
    ),
  );

  function draw(step, pointed) {
    const shown = edges.slice(0, step);
    const cell = pointed ?? (step < edges.length ? shown.at(-1) : null);
    const block = cell ? blocks.find((cells) => cells.includes(grid.index(cell))) : [];
    const outline = grid.fill(block.map(grid.cell), "block") + grid.pointer(cell);
    const present = cell && shown.some((edge) => String(edge) === String(cell));
    const bar = (degree, i) =>
      chart.bar(i - 0.3, i + 0.3, degree, !cell || cell[0] === i ? "blue" : "blue dim");
    return {
      panels: [
        { name: "probabilities", title: "Probabilities P", side, layers: [matrix, outline] },
        {
          name: "matrix",
          title: "One sample A",
          side,
          layers: [grid.frame(), outline, grid.balls(shown)],
        },
        {
          name: "graph",
          title: "Its graph",
          layers: [
            graph.edges(shown),
            present ? graph.edge(cell, "lit") : "",
            graph.nodes(cell ?? []),
          ],
        },
        {
          name: "degrees",
          title: "Out-degrees",
          legend: DEGREE_LEGEND,
          layers: [chart.axes, degreesOf(shown).map(bar).join(""), levels.join("")],
        },
      ],
      stats: {
        nodes: side,
        blocks: blocks.length,
        edges: step,
        "expected edges": short(sum(expected)),
      },
      caption: cell
        ? `Cell ${pair(cell)} has probability ${short(P[cell[0]][cell[1]])}, in a block of ${plural(block.length, "cell")}. Here it is ${present ? "an" : "not an"} edge.`
        : "Point at a cell to see its block, its edge and its row's degree.",
    };
  }
  return { last: edges.length, speed: 3, columns: "1fr 1fr 1fr 1fr", draw };
}

export default player((trace) => (trace.ours ? comparison : explorerView)(trace));
