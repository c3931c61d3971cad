// The view that compares each cell's probability with its rate, which is the fraction of sampled
// graphs that have that edge. BallDrops and KroneckerRegions use it. Each step adds one graph.
import { Chart } from "./chart.js";
import { Grid } from "./grid.js";
import { dot, pair, path, range, short, sum } from "./marks.js";

// Returns how far a cell's rate in this many graphs may be from its probability p. An exact sampler
// keeps all the `cells` within this distance with probability at least 99%. It uses Bernstein's
// inequality, because the normal approximation fails for small p or few graphs.
export function allowedError(p, graphs, cells) {
  if (p === 0 || p === 1) return 0;
  const level = Math.log(200 * cells) / graphs;
  return level / 3 + Math.sqrt((level / 3) ** 2 + 2 * level * p * (1 - p));
}

export function rates({ P, graphs }) {
  const grid = new Grid(P.length);
  const truth = P.flat();
  const truthLayer = grid.probabilities(([i, j]) => P[i][j]);
  const likeliest = grid.cell(truth.indexOf(Math.max(...truth)));
  const chart = new Chart({
    x: [0, 1],
    y: [0, 1],
    xLabel: "true probability",
    yLabel: "observed rate",
  });

  function band(count) {
    const edge = (sign) =>
      range(101).map((i) =>
        chart.at([
          i / 100,
          Math.max(0, i / 100 + sign * allowedError(i / 100, count, truth.length)),
        ]),
      );
    return path(`M${[...edge(1), ...edge(-1).reverse()].join("L")}z`, "band");
  }

  function draw(step, pointed) {
    const hits = truth.map(() => 0);
    for (const index of graphs.slice(0, step).flat()) hits[index] += 1;
    const rate = hits.map((count) => count / (step || 1));
    const cell = pointed ?? likeliest;
    const at = grid.index(cell);
    const stray = truth.map(
      (p, i) => step > 0 && Math.abs(rate[i] - p) > allowedError(p, step, truth.length),
    );
    const strays = sum(stray);
    const point = (p, i) =>
      dot(
        chart.at([p, rate[i]]),
        stray[i] ? 6 : 4,
        stray[i] ? "orange" : "blue",
        `data-cell="${grid.cell(i)}"`,
      );
    const diagonal = chart.curve(
      range(2).map((end) => [end, end]),
      "border",
    );
    return {
      panels: [
        {
          name: "truth",
          title: "True probabilities",
          side: grid.side,
          layers: [truthLayer, grid.pointer(cell)],
        },
        {
          name: "observed",
          title: "Observed rates",
          side: grid.side,
          layers: [grid.probabilities((c) => rate[grid.index(c)]), grid.pointer(cell)],
        },
        {
          name: "scatter",
          title: "Observed against true",
          layers: [
            chart.axes + diagonal,
            step ? band(step) + truth.map(point).join("") : "",
            step ? dot(chart.at([truth[at], rate[at]]), 9, "pointer") : "",
          ],
        },
      ],
      stats: {
        graphs: step,
        cell: pair(cell),
        true: short(truth[at]),
        observed: short(rate[at]),
        "outside the band": strays,
      },
      caption: strays
        ? "Biased: an exact sampler keeps every cell inside the grey band, at least 99 times in 100."
        : "So far every cell is inside the grey band, so chance can explain the differences.",
    };
  }
  return { last: graphs.length, speed: 30, columns: "1fr 1fr 1fr", draw };
}
