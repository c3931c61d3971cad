// Draws the axes, bars and curves of a chart as SVG markup.
import { SQUARE } from "./grid.js";
import { box, lettering, line, range } from "./marks.js";

// Returns about `count` ticks at round numbers, each as [value, label]. With `whole`, they are
// integers.
function roundTicks([low, high], count, whole) {
  const rough = Math.max((high - low) / count, whole ? 1 : 0);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough * 0.999);
  const first = Math.ceil(low / step - 1e-9);
  const ticks = range(Math.floor(high / step + 1e-9) - first + 1).map((i) => (first + i) * step);
  return ticks.map((tick) => [tick, Number(tick.toPrecision(6))]);
}

// The options `x` and `y` are the [lowest, highest] values on each axis. The methods `x`, `y` and
// `at` convert values to SVG coordinates, and `axes` is the markup of the axes and grid lines.
// `yLabel` is written above the vertical axis, where it leaves a narrow panel its full width.
export class Chart {
  constructor({
    x,
    y,
    size = SQUARE,
    xLabel = "",
    yLabel,
    xTicks,
    wholeX = false,
    wholeY = false,
  }) {
    const [left, right] = [42, size[0] - 12];
    const [top, bottom] = [yLabel ? 28 : 10, size[1] - (xLabel ? 42 : 24)];
    this.x = (value) => left + ((value - x[0]) / (x[1] - x[0])) * (right - left);
    this.y = (value) => bottom - ((Math.min(value, y[1]) - y[0]) / (y[1] - y[0])) * (bottom - top);
    this.bottom = bottom;
    const level = ([tick, label]) =>
      line([this.at([x[0], tick]), this.at([x[1], tick])], "rule") +
      lettering(left - 6, this.y(tick), label, "tick quiet end");
    const mark = ([tick, label]) => lettering(this.x(tick), bottom + 3, label, "tick quiet", 0.7);
    this.axes = [
      ...roundTicks(y, size[1] / 55, wholeY).map(level),
      ...(xTicks ?? roundTicks(x, size[0] / 55, wholeX)).map(mark),
      line([this.at([x[0], y[0]]), this.at([x[1], y[0]])], "border"),
      xLabel ? lettering((left + right) / 2, bottom + 5, xLabel, "quiet", 1.85, 14) : "",
      yLabel ? lettering(4, top, `↑ ${yLabel}`, "quiet start", -1.3, 14) : "",
    ].join("");
  }

  at = ([x, y]) => [this.x(x), this.y(y)];

  curve(points, classes) {
    return line(points.map(this.at), classes);
  }

  bar(from, to, value, classes, base = 0) {
    const [left, top] = this.at([from, base + value]);
    const [width, height] = [this.x(to) - left, this.y(base) - top];
    return box(left, top, width, height, `bar ${classes}`, `data-value="${value}"`);
  }
}
