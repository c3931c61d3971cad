// Draws histograms, curves and shaded matrices on the live site, where matplotlib cannot run.
// The data come from grasshop/site/python/drawing.py.
import { Chart } from "./chart.js";
import { card } from "./dom.js";
import { Grid } from "./grid.js";
import { dot } from "./marks.js";
import { Stage } from "./panel.js";

const COLOURS = ["blue", "orange", "green", "quiet"];
const asMarkup = (words) => words.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

// Returns [lowest, highest], moved apart if they are equal.
function extent(values) {
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  return low < high ? [low, high] : [low - 1, high + 1];
}

function histograms({ xLabel, edges, shares, exact, observed }) {
  const marked = observed === null ? [] : [observed];
  const [low, high] = extent([...edges, ...marked, ...exact.map(([x]) => x)]);
  const x = [low - 0.02 * (high - low), high + 0.02 * (high - low)];
  const size = shares.length > 1 ? [330, 280] : [600, 280];
  const legend = [["■ share of the sample", "blue"]];
  if (exact.length) legend.push(["● exact", "orange"]);
  if (marked.length) legend.push(["| observed", "orange"]);
  return shares.map(([title, heights]) => {
    const top = 1.08 * Math.max(...heights, ...exact.map(([, share]) => share)) || 1;
    const wholeX = edges[1] - edges[0] >= 1;
    const chart = new Chart({
      x,
      y: [0, top],
      size,
      xLabel: asMarkup(xLabel),
      yLabel: "share",
      wholeX,
    });
    const margin = 0.06 * (edges[1] - edges[0]);
    const bar = (share, at) => chart.bar(edges[at] + margin, edges[at + 1] - margin, share, "blue");
    const upright = (at) => [0, top].map((y) => [at, y]);
    const layers = [
      chart.axes,
      heights.map(bar).join(""),
      chart.curve(exact, "orange") + exact.map((at) => dot(chart.at(at), 3, "orange")).join(""),
      marked.map((at) => chart.curve(upright(at), "orange")).join(""),
    ];
    return { title, layers, size, legend };
  });
}

function curves({ xLabel, yLabel, log, lines }) {
  const points = lines.flatMap(([, line]) => line);
  const [low, high] = extent(points.map(([, y]) => y));
  // The vertical axis has room only for short numbers, so a power of ten goes into the title.
  const power = Math.floor(Math.log10(Math.max(-low, high)));
  const unit = power > 3 || power < -2 ? 10 ** power : 1;
  const room = 0.05 * (high - low);
  const size = [600, 280];
  const chart = new Chart({
    x: extent(points.map(([x]) => x)),
    y: [(low - room) / unit, (high + room) / unit],
    size,
    xLabel: asMarkup(xLabel),
    wholeX: points.every(([x]) => Number.isInteger(x)),
  });
  const scaled = (line) => line.map(([x, y]) => [x, y / unit]);
  const notes = [yLabel, log && "logarithm to base 10", unit !== 1 && `in units of 1e${power}`];
  const layers = lines.map(([, line], at) => chart.curve(scaled(line), COLOURS[at]));
  const legend = lines.map(([name], at) => [`━ ${name}`, COLOURS[at]]);
  return [
    { title: notes.filter(Boolean).join(", "), layers: [chart.axes, ...layers], size, legend },
  ];
}

const matrices = (figure) =>
  figure.matrices.map(([title, P]) => ({
    title,
    layers: [new Grid(P.length).probabilities(([row, col]) => P[row][col])],
  }));

function render({ model, el }) {
  const figure = model.get("_figure");
  const panels = { histograms, curves, matrices }[figure.kind](figure);
  const stage = new Stage({ point() {}, pin() {} });
  el.append(card("gh-figure", "Figure", stage.node));
  stage.show(
    panels.map((panel, at) => ({ name: `figure ${at + 1}`, ...panel })),
    `repeat(${Math.min(panels.length, 4)}, 1fr)`,
  );
}

export default { render };
