// The view of HopGaps for a learner's sampler. It shows the hops of the latest graph, how often
// each cell is an edge, and a histogram of the gaps. Each step adds one graph.
import { field, STRIP } from "./field.js";
import { Grid } from "./grid.js";
import { GAP_LEGEND, HISTOGRAM, histogram } from "./histogram.js";
import { pair, short, sum } from "./marks.js";
import { allowedError } from "./rates.js";

const gapsOf = (positions) => positions.map((position, i) => position - (positions[i - 1] ?? -1));

export function ownHops({ n, p, graphs, width, law: geometric }) {
  const grid = new Grid(n);
  const strip = field(grid);
  const bars = histogram(geometric, width);

  function draw(step) {
    const sofar = graphs.slice(0, step);
    // The graphs are joined into one long line of cells. Otherwise the gap that passes the end of
    // each graph would be lost, and the histogram would have too few long gaps.
    const gaps = gapsOf(sofar.flatMap((graph, i) => graph.map((position) => i * n * n + position)));
    const rate = grid.all.map(() => 0);
    for (const position of sofar.flat()) rate[position] += 1 / step;
    const error = (cell) => Math.abs(rate[grid.index(cell)] - p);
    const strays = grid.all.filter(
      (cell) => step && error(cell) > allowedError(p, step, n * n) + 1e-9,
    );
    const [worst] = strays.sort((a, b) => error(b) - error(a));
    const latest = sofar.at(-1) ?? [];
    const arcs = gapsOf(latest).map((gap, i) => strip.hop([gap, latest[i]], "blue"));
    const rates =
      grid.probabilities((cell) => rate[grid.index(cell)]) +
      grid.fill(strays, "pointer orange stray");
    return {
      panels: [
        {
          name: "field",
          title: "Your latest graph",
          size: STRIP.size,
          span: 2,
          layers: [strip.backdrop, arcs.join("")],
        },
        { name: "observed", title: `Your rates: each should be ${p}`, layers: [rates] },
        {
          name: "gaps",
          title: "Your gaps",
          size: HISTOGRAM,
          legend: GAP_LEGEND,
          layers: bars(gaps),
        },
      ],
      stats: {
        graphs: step,
        "mean gap": gaps.length ? short(sum(gaps) / gaps.length) : "–",
        "1 / p": p ? short(1 / p) : "∞",
      },
      caption: worst
        ? `Cell ${pair(worst)} is an edge in ${Math.round(step * rate[grid.index(worst)])} of ${step} graphs, where about ${Math.round(step * p)} are expected.`
        : "So far every cell's rate is close enough to p. Do the gaps follow their distribution too?",
    };
  }
  return { last: graphs.length, speed: 10, columns: "1fr 2fr", draw };
}
