// The view of ZOrder. Each step moves to the next cell in the chosen order.
import { Grid } from "./grid.js";
import { digits, line, pair, range, text } from "./marks.js";
import { player } from "./player.js";
import { ownPath } from "./zorder-own.js";
import { flipBoard, traceBoard } from "./zorder-turn.js";

const DIGITS = [900, 96];

// For each digit of a cell's index in this order, returns where it comes from, as
// ["row" or "column", the position of the digit in that number].
function digitSources(order, k) {
  const sides = order.startsWith("row") ? ["row", "column"] : ["column", "row"];
  return order.endsWith("Morton")
    ? range(k).flatMap((place) => sides.map((name) => [name, place]))
    : sides.flatMap((name) => range(k).map((place) => [name, place]));
}

// Draws the digits of the row and the column, with a line from each to its place in the index.
function digitDiagram({ order, base, k }, [row, column], index) {
  const from = digitSources(order, k);
  const value = { row, column };
  const colour = { row: "blue", column: "orange" };
  const sign = (name) => (name === from[0][0] ? -1 : 1);
  const marks = from.map(([name, place], slot) => {
    const digit = digits(value[name], base, k)[place];
    const top = 450 + sign(name) * (30 + 15 * k) + (place - (k - 1) / 2) * 30;
    const bottom = 450 + (slot - k + 0.5) * 30;
    return (
      text(top, 14, digit, `mono strong ${colour[name]}`, 24) +
      line(
        [
          [top, 30],
          [bottom, 64],
        ],
        `${colour[name]} ${name === "row" ? "" : "dashed"}`,
      ) +
      text(bottom, 81, digit, `woven mono strong ${colour[name]}`, 24)
    );
  });
  const labels = Object.keys(value).map((name) =>
    text(
      450 + sign(name) * (44 + 30 * k),
      14,
      `${name} ${value[name]}`,
      `${colour[name]} ${sign(name) < 0 ? "end" : "start"}`,
      19,
    ),
  );
  return [
    ...marks,
    ...labels,
    text(464 + 30 * k, 81, `in base ${base} is ${index}`, "start", 19),
  ].join("");
}

function zOrderView(trace) {
  const { order, base, k, path: visits, morton, words, table, opening } = trace;
  const side = base ** k;
  const grid = new Grid(side);
  const lookUp = (cells) => {
    const place = new Map(cells.map((cell, i) => [grid.index(cell), i]));
    return (cell) => place.get(grid.index(cell));
  };
  const [stepAt, codeAt, codeInTable] = [visits, morton, table].map(lookUp);
  const curve = visits.map(grid.centre);
  const quarters = grid.frame() + grid.rules(side / base, "border");
  const discs = grid.all.map((cell) => grid.ball(cell, "disc", 0.26)).join("");
  const numbers = side <= 4 ? discs + grid.write(stepAt, 3) : ""; // many would hide the path
  const kronecker = quarters + grid.write((cell) => words[codeAt(cell)], k + 0.4, "mono");
  const slabs =
    grid.frame((at) => (k > 1 && side <= 9 ? "abcdefghi"[at % base ** 2] : "")) +
    grid.rules(Math.min(side, base * base), "border") +
    grid.write((place) => words[codeInTable(place)], k + 0.4, "mono");

  function draw(step, pointed) {
    const cell = pointed ?? visits[step];
    const code = codeAt(cell);
    const seen = visits.slice(0, step + 1);
    const lit = (cells, current) => grid.fill(cells, "visited") + grid.light([current]);
    return {
      panels: [
        {
          name: "order",
          title: `The ${order} order`,
          side,
          layers: [
            grid.light([cell]) + quarters,
            line(curve, "faint") +
              line(curve.slice(0, step + 1), `blue route ${side > 9 ? "thin" : ""}`),
            numbers,
          ],
        },
        {
          name: "kronecker",
          title: "Kronecker matrix",
          side,
          layers: [lit(seen, cell), kronecker],
        },
        {
          name: "table",
          title: k > 2 ? "Multiplication table, in slabs" : "Multiplication table",
          side,
          toCell: (place) => morton[codeInTable(place)],
          layers: [
            lit(
              seen.map((at) => table[codeAt(at)]),
              table[code],
            ),
            slabs,
          ],
        },
        {
          name: "digits",
          title: "",
          span: 3,
          size: DIGITS,
          layers: [digitDiagram(trace, cell, stepAt(cell))],
        },
      ],
      stats: {
        cell: pair(cell),
        "index in this order": stepAt(cell),
        word: words[code],
        "index in the table": code,
      },
      caption:
        order === "column Morton"
          ? "The two indices agree at every cell: this order reads the table from start to end."
          : "The two indices can differ. Only column Morton order reads the table from start to end.",
    };
  }
  return { last: visits.length - 1, opening, speed: 3, columns: "1fr 1fr 1fr", stepAt, draw };
}

export default player((trace) => (trace.own ? ownPath(trace) : zOrderView(trace)), {
  Trace: traceBoard,
  Flip: flipBoard,
});
