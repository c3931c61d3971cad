// Draws a histogram of gaps, together with the geometric distribution that they should follow.
import { Chart } from "./chart.js";
import { dot, range } from "./marks.js";

export const GAP_LEGEND = [
  ["■ share of the gaps", "blue"],
  ["● geometric distribution", "orange"],
];

export const HISTOGRAM = [600, 300];

// Returns a function from a list of gaps to the layers of their histogram. `geometric` has each
// bar's probability. A bar covers `width` gap lengths, and the last also has all the longer gaps.
export function histogram(geometric, width) {
  const last = geometric.length - 1;
  const label = (bar) => (bar === last ? `${bar * width + 1}+` : bar * width + 1);
  const every = geometric.length > 16 ? 2 : 1;
  const labelled = range(geometric.length).filter(
    (bar) => bar === last || (bar % every === 0 && bar <= last - every),
  );
  const xTicks = labelled.map((bar) => [bar + 0.5, label(bar)]);
  const xLabel = width > 1 ? `gap, in groups of ${width}` : "gap";

  return (gaps) => {
    const shares = geometric.map(() => 0);
    for (const gap of gaps)
      shares[Math.min(last, Math.floor((gap - 1) / width))] += 1 / gaps.length;
    const y = [0, Math.min(1.04, Math.max(1.4 * Math.max(...geometric), ...shares))];
    const x = [0, geometric.length];
    const chart = new Chart({ x, y, size: HISTOGRAM, xLabel, yLabel: "share", xTicks });
    const theory = geometric.map((share, bar) => [bar + 0.5, share]);
    return [
      chart.axes,
      shares.map((share, bar) => chart.bar(bar + 0.08, bar + 0.92, share, "blue")).join(""),
      chart.curve(theory.slice(0, -1), "orange") +
        theory.map((point) => dot(chart.at(point), 5, "orange")).join(""),
    ];
  };
}
