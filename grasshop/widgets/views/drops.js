// The view of BallDrops for one graph, in which each step drops one ball. See also rates.js.
import { Chart } from "./chart.js";
import { costBoard, dropBoard } from "./drops-turn.js";
import { Graph, onCircle } from "./graph.js";
import { Grid } from "./grid.js";
import { dot, pair, plural, short, text } from "./marks.js";
import { player } from "./player.js";
import { rates } from "./rates.js";

const HOW = {
  er: "Every cell is equally likely.",
  sbm: "Each block has its own number of edges.",
  "chung-lu": "Bluer cells get more balls; show the rates to see the bias.",
  kronecker: "Bluer cells get more balls; show the rates to see the bias.",
};

function oneGraph({ P, model, balls, theory }) {
  const side = P.length;
  const grid = new Grid(side);
  const graph = new Graph(onCircle(side));
  const ground = (model === "er" ? "" : grid.heat(([i, j]) => P[i][j], 0.4)) + grid.frame();
  const edges = balls.filter((ball) => ball[2]).map((ball) => ball.slice(0, 2));
  const costs = balls.flatMap((ball, before) => (ball[2] ? [before + 1] : []));
  const observed = costs.map((cost, found) => [found + 1, cost / (found + 1)]);
  const highest = Math.max(1.25, ...[...observed, ...theory].map(([, ratio]) => ratio));
  const x = [0, Math.max(1, edges.length)];
  const chart = new Chart({
    x,
    y: [0.95, highest * 1.05],
    xLabel: "edges found",
    yLabel: "balls per edge",
    wholeX: true,
  });
  const key = [["━ this run", "blue"]];
  if (theory.length) key.push([model === "er" ? "╍ theory" : "╍ theory (approx.)", "orange"]);
  const backdrop = chart.axes + chart.curve(theory, "orange dashed");

  // Draws the balls in one cell. Duplicates get another colour and, if there is room, their count.
  function landed(index, count) {
    const cell = grid.cell(index);
    if (count === 1) return grid.ball(cell, "ball");
    const label = side <= 16 ? text(...grid.centre(cell), count, "on-colour", grid.unit / 2) : "";
    return grid.fill([cell], "repeat-cell") + grid.ball(cell, "ball repeat", 0.4) + label;
  }

  function caption(step, cell, counts) {
    if (cell)
      return `Cell ${pair(cell)} has had ${plural(counts.get(grid.index(cell)) ?? 0, "ball")}.`;
    if (step === balls.length)
      return `Done: ${plural(step, "ball")} for ${plural(edges.length, "edge")}. ${HOW[model]}`;
    if (step === 0) return `We need ${plural(edges.length, "different cell")}. ${HOW[model]}`;
    const ball = balls[step - 1];
    return `Ball ${step} lands on ${pair(ball)}: ${ball[2] ? "a new edge" : "a duplicate, so it is wasted"}.`;
  }

  function draw(step, cell) {
    const counts = new Map();
    for (const index of balls.slice(0, step).map(grid.index))
      counts.set(index, (counts.get(index) ?? 0) + 1);
    const found = counts.size;
    const latest = balls[step - 1]?.slice(0, 2);
    const splash = latest
      ? grid.ball(latest, `splash ${balls[step - 1][2] ? "blue" : "orange"} step-${step}`)
      : "";
    const lit = cell ?? (step < balls.length ? latest : null);
    const litEdge = lit && counts.has(grid.index(lit)) ? graph.edge(lit, "lit") : "";
    const run = chart.curve(observed.slice(0, found), "blue");
    return {
      panels: [
        {
          name: "matrix",
          title: "Where the balls land",
          side,
          layers: [
            ground,
            [...counts].map((entry) => landed(...entry)).join(""),
            splash,
            grid.pointer(cell),
          ],
        },
        {
          name: "graph",
          title: "The graph so far",
          layers: [graph.edges(edges.slice(0, found)), litEdge, graph.nodes(lit ?? [])],
        },
        {
          name: "cost",
          title: "Balls per edge",
          legend: key,
          layers: [backdrop, run + (found ? dot(chart.at([found, step / found]), 5, "blue") : "")],
        },
      ],
      stats: {
        balls: step,
        edges: `${found} of ${edges.length}`,
        duplicates: step - found,
        "balls per edge": found ? short(step / found) : "–",
        theory: theory[found - 1] ? short(theory[found - 1][1]) : "–",
      },
      caption: caption(step, cell, counts),
    };
  }
  return { last: balls.length, speed: 3, columns: "1fr 1fr 1fr", draw };
}

export default player((trace) => (trace.graphs ? rates(trace) : oneGraph(trace)), {
  Drop: dropBoard,
  Sketch: costBoard,
});
