// Small functions that format numbers and return SVG markup. The classes in style.css give colours.
export const range = (length) => Array.from({ length }, (_, i) => i);
export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
// Returns a number as text, to three significant digits.
export const short = (number) =>
  number && number < 1e-4 ? number.toExponential(2) : String(Number(number.toPrecision(3)));
export const plural = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
export const pair = ([row, col]) => `(${row}, ${col})`;
export const digits = (number, base, length) => [...number.toString(base).padStart(length, "0")];

export const text = (x, y, words, classes = "", size = 14) =>
  `<text x="${x}" y="${y}" class="${classes}" font-size="${size}">${words}</text>`;
// Returns a text label that labels.js may enlarge. `down` moves it down by that many font sizes.
export const lettering = (x, y, words, classes, down = 0, size = 13) =>
  `<text x="${x}" y="${y}" dy="${down}em" class="label ${classes}" style="--own: ${size}px">${words}</text>`;
export const path = (d, classes) => `<path class="${classes}" d="${d}"/>`;
export const line = (points, classes) =>
  points.length ? path(`M${points.join("L")}`, `line ${classes}`) : "";
export const dot = ([x, y], radius, classes, extra = "") =>
  `<circle cx="${x}" cy="${y}" r="${radius}" class="${classes}" ${extra}/>`;
export const box = (x, y, width, height, classes, extra = "") =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" class="${classes}" ${extra}/>`;
export const arc = (from, to, y, rise, classes) =>
  path(`M${from},${y}Q${(from + to) / 2},${y - 2 * rise} ${to},${y}`, `line ${classes}`);
