// Draws the "Your turn" rounds of ZOrder. turn.js describes the arguments of these boards.
import { cellOf, Grid } from "./grid.js";
import { digits, line, pair, text } from "./marks.js";

const BOARD = new Grid(8);
const RULED = BOARD.frame() + BOARD.rules(2, "border");

// At each step, the learner clicks the next cell of the path. `before` is the part that is given.
export function traceBoard({ before, steps }, { at, given, miss, cell }) {
  const own = [before.at(-1), ...given.flat().map(cellOf)];
  const wrong = miss ? line([own.at(-1), cellOf(miss)].map(BOARD.centre), "orange dashed") : "";
  const layers = [
    RULED + line(before.map(BOARD.centre), "quiet"),
    line(own.map(BOARD.centre), "blue thick") + BOARD.ball(own.at(-1), "ball", 0.25),
    wrong + BOARD.cross(miss),
    steps[at] ? BOARD.pointer(cell) : "",
  ];
  return {
    columns: "1fr",
    panels: [{ name: "order", title: "The column Morton order", side: 8, layers }],
  };
}

// There is one step, in which the learner flips digits of a code to move the ball to `target`.
export function flipBoard({ code: start, cells, target }, { given, miss }) {
  const flipped = (code, place) => code ^ (32 >> place);
  const code = given[0].reduce(flipped, start);
  const bits = digits(code, 2, 6);
  const [here, astray] = [cells[code], miss ? cells[flipped(code, miss)] : null];
  const wrong = astray
    ? line([here, astray].map(BOARD.centre), "orange dashed") + BOARD.cross(String(astray))
    : "";
  const layers = [BOARD.light([target]) + RULED, wrong, BOARD.ball(here, "ball")];
  const binary = (name, value, y, colour) =>
    text(30, y, `${name} ${digits(value, 2, 3).join("")}`, `start mono ${colour}`, 22);
  const reading = [
    text(30, 50, `The ball, ${pair(here)}`, "start strong", 20),
    binary("column", here[1], 82, "orange") + binary("row&#160;&#160;&#160;", here[0], 112, "blue"),
    text(30, 180, `The mark, ${pair(target)}`, "start strong", 20),
    binary("column", target[1], 212, "orange") +
      binary("row&#160;&#160;&#160;", target[0], 242, "blue"),
  ];
  return {
    columns: "3fr 2fr",
    labels: bits,
    panels: [
      { name: "order", title: `Code ${bits.join("")}, which is ${code}`, layers },
      { name: "reading", title: "In binary", layers: [reading.join("")] },
    ],
  };
}
