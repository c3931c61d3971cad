// The view of ModelExplorer(show="many"). It compares the model's graphs (`ours`) with Erdős–Rényi
// graphs that have the same expected number of edges (`baseline`). Each step adds one of each.
import { Chart } from "./chart.js";
import { range, short, sum } from "./marks.js";

const COMPARED = [
  ["■ this model", "blue"],
  ["━ Erdős–Rényi", "orange"],
];

const mean = (values) => sum(values) / (values.length || 1);
const variance = (values) => Math.max(0, mean(values.map((v) => v * v)) - mean(values) ** 2);

// Returns a function from a step to a panel with both histograms of one statistic.
function histogram(name, title, ours, baseline) {
  const most = Math.max(4, ...ours.flat(), ...baseline.flat());
  const width = Math.ceil((most + 1) / 24);
  const bars = range(Math.floor(most / width) + 1);
  const shares = (graphs) => {
    const values = graphs.flat();
    const tally = bars.map(() => 0);
    for (const value of values) tally[Math.floor(value / width)] += 1 / values.length;
    return tally;
  };
  const y = [0, 1.15 * Math.max(...shares(ours), ...shares(baseline))];
  const yLabel = name === "degrees" ? "share of nodes" : "share of graphs";
  const chart = new Chart({
    x: [-0.5, bars.length * width],
    y,
    xLabel: name,
    yLabel,
    wholeX: true,
  });
  const edge = (bar) => bar * width - 0.5;
  return (step) => {
    const column = (share, bar) => chart.bar(edge(bar + 0.05), edge(bar + 0.95), share, "blue");
    const tread = (share, bar) => [bar, bar + 1].map((end) => [edge(end), share]);
    const columns = shares(ours.slice(0, step)).map(column).join("");
    const outline = chart.curve(shares(baseline.slice(0, step)).flatMap(tread), "orange");
    return { name, title, legend: COMPARED, layers: [chart.axes, columns, outline] };
  };
}

export function comparison({ ours, baseline }) {
  const titles = { edges: "Edges", triangles: "Triangles", degrees: "Degrees" };
  const charts = Object.entries(titles).map(([name, title]) =>
    histogram(name, title, ours[name], baseline[name]),
  );

  function draw(step) {
    const both = (name, measure) =>
      [ours, baseline].map((side) => short(measure(side[name].slice(0, step))));
    const against = (name, measure) => both(name, measure).join(" vs ");
    const largest = (graphs) => mean(graphs.map((degrees) => Math.max(...degrees)));
    return {
      panels: charts.map((chart) => chart(step)),
      stats: {
        "mean edges": against("edges", mean),
        "variance of edges": against("edges", variance),
        "mean triangles": against("triangles", mean),
        "largest degree": against("degrees", largest),
      },
      caption: `So far: ${step} undirected graphs of each model. The expected edge counts are equal.`,
    };
  }
  return { last: ours.edges.length, speed: 30, columns: "1fr 1fr 1fr", draw };
}
