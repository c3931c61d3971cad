// The view of TriangleTest. Each step adds one random graph to the histogram of triangle counts.
import { Chart } from "./chart.js";
import { Graph } from "./graph.js";
import { line, range, short, sum, text } from "./marks.js";
import { player } from "./player.js";

const NULL_LEGEND = [
  ["■ random graphs", "blue"],
  ["┃ the real network", "orange"],
];

const HISTOGRAM = [600, 300];

function trianglesView({ size, edges, places, observed, counts }) {
  const graph = new Graph(places);
  const ties = edges.map((edge) =>
    line(
      edge.map((node) => graph.places[node]),
      "edge thin",
    ),
  );
  const drawing = edges.length
    ? ties.join("") + graph.nodes()
    : text(150, 150, "too large to show", "quiet");
  const width = Math.ceil((Math.max(observed, ...counts) + 1) / 60);
  const bars = range(Math.ceil((1.05 * Math.max(observed, ...counts, 5) + 1) / width));
  const tally = (some) =>
    bars.map((bar) => some.filter((count) => Math.floor(count / width) === bar).length);
  const x = [-0.5, bars.length * width];
  const y = [0, 1.15 * Math.max(...tally(counts))];
  const chart = new Chart({
    x,
    y,
    size: HISTOGRAM,
    xLabel: "triangles",
    yLabel: "random graphs",
    wholeX: true,
    wholeY: true,
  });
  const marker = chart.curve(
    y.map((end) => [observed, end]),
    "orange thick",
  );

  function draw(step) {
    const drawn = counts.slice(0, step);
    const asMany = drawn.filter((count) => count >= observed).length;
    const column = (times, bar) =>
      chart.bar((bar + 0.05) * width - 0.5, (bar + 0.95) * width - 0.5, times, "blue");
    return {
      panels: [
        { name: "network", title: size, layers: [drawing] },
        {
          name: "null",
          title: "Triangles in the random graphs",
          size: HISTOGRAM,
          legend: NULL_LEGEND,
          layers: [chart.axes, tally(drawn).map(column).join(""), marker],
        },
      ],
      stats: {
        "real triangles": observed,
        "random graphs": step,
        "their mean": step ? short(sum(drawn) / step) : "–",
        "p-value": short((asMany + 1) / (step + 1)),
      },
      caption: `${asMany} of ${step} random graphs have at least as many triangles as the real network.`,
    };
  }
  return { last: counts.length, speed: 30, columns: "1fr 2fr", draw };
}

export default player(trianglesView);
