// Draws the "Your turn" rounds of BallDrops. turn.js describes the arguments of these boards.
import { Chart } from "./chart.js";
import { cellOf, Grid } from "./grid.js";
import { dot, line, sum, text } from "./marks.js";

// Each ball has two steps: the learner places it, and then says whether it is a new edge.
export function dropBoard({ n, edges, steps }, { at, given, miss, cell }) {
  const grid = new Grid(n);
  const balls = given.filter((_, step) => step % 2 === 0).flat();
  const settled = balls.slice(0, Math.floor(at / 2));
  const pile = (key) => {
    const count = settled.filter((other) => other === key).length;
    const label = count > 1 ? text(...grid.centre(cellOf(key)), count, "on-colour", 24) : "";
    return grid.ball(cellOf(key), count > 1 ? "ball repeat" : "ball") + label;
  };
  const falling = at % 2 ? cellOf(balls.at(-1)) : null;
  const layers = [
    falling && miss ? grid.fill([falling], "repeat-cell miss") : "",
    grid.frame() + [...new Set(settled)].map(pile).join(""),
    falling ? grid.ball(falling, "line orange thick", 0.42) : "",
    steps[at]?.on ? grid.cross(miss) + grid.pointer(cell) : "",
  ];
  const title = `${new Set(settled).size} of ${edges} edges found`;
  return { columns: "1fr", panels: [{ name: "matrix", title, side: n, layers }] };
}

// The learner can choose among `levels` heights, which are `rise` apart, from `top` down to 0.
const SKETCH = { size: [600, 300], top: 5, levels: 21, rise: 0.25 };

// Returns feedback on the heights that the learner chose: first on their shape, then on their size.
function judgeSketch(drawn, ps, costs) {
  const truth =
    "The true cost, ln(1/(1 − p)) / p, is near 1 for small p, and rises steeply near p = 1.";
  const slope = (from, to) => (drawn[to] - drawn[from]) / (ps[to] - ps[from]);
  const errors = drawn.map((height, i) => height - costs[i]);
  const faults = [
    [drawn.some((height) => height < 1), "Every edge needs at least one ball."],
    [
      drawn.some((height, i) => height < drawn[i - 1]),
      "Your sketch falls, but a fuller matrix never needs fewer balls per edge.",
    ],
    [drawn[4] === drawn[0], "Your sketch is flat, but a fuller matrix gives more duplicates."],
    [slope(2, 4) < 2 * slope(0, 2), "Your sketch rises, but it must bend upwards much more."],
    [
      errors.some((error, i) => Math.abs(error) > 0.25 * costs[i]),
      `Your sketch has the right shape, but on average it is too ${sum(errors) > 0 ? "high" : "low"}.`,
    ],
  ];
  return `${faults.find(([isFound]) => isFound)?.[1] ?? "Your sketch is good."} ${truth}`;
}

// At each step, the learner guesses the balls per edge at one p. The true curve appears at the end.
export function costBoard({ ps, costs, curve }, { at, given, cell }) {
  const { size, top, levels, rise } = SKETCH;
  const chart = new Chart({ x: [0, 1], y: [0, top], size, xLabel: "p", yLabel: "balls per edge" });
  const height = ([level]) => top - level * rise;
  const drawn = given.flat().map((key) => height(cellOf(key)));
  const points = drawn.map((value, i) => [ps[i], value]);
  const over = at === ps.length;
  const guide = over
    ? ""
    : line(
        [0, top].map((y) => chart.at([ps[at], y])),
        "quiet dashed",
      );
  const key = [["● your sketch", "blue"], ...(over ? [["━ true cost", "orange"]] : [])];
  const levelAt = (y) =>
    Math.round(((y - chart.y(top)) / (chart.y(0) - chart.y(top))) * (levels - 1));
  const panel = {
    name: "cost",
    title: "Balls per edge",
    legend: key,
    size,
    shape: [levels, 1],
    locate: (_, y) => [Math.max(0, Math.min(levels - 1, levelAt(y))), 0],
    layers: [
      chart.axes +
        (over
          ? chart.curve(
              curve.filter(([, y]) => y < top),
              "orange truth",
            )
          : guide),
      chart.curve(points, "blue") + points.map((point) => dot(chart.at(point), 6, "blue")).join(""),
      cell && !over ? dot(chart.at([ps[at], height(cell)]), 7, "pointer") : "",
    ],
  };
  return { columns: "1fr", panels: [panel], done: over ? judgeSketch(drawn, ps, costs) : "" };
}
