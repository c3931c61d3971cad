// The view of EdgeJourney. Each edge takes five steps, one for each of the STAGES.
import { Grid } from "./grid.js";
import { digits, pair, plural, short } from "./marks.js";
import { player } from "./player.js";

const STAGES = ["Region", "Hop", "Unrank", "Morton", "Cell"];
const EXPLANATIONS = [
  "Every arrangement of these letters has the same probability.",
  "Hop along the region's ranks, as if its cells were in one line.",
  "Unranking turns the rank into a word: an entry of the multiplication table.",
  "Each letter is two digits: its column in K, then its row.",
  "The digits alternate: one belongs to the column, and the next to the row.",
];

// Returns a line of HTML for each stage, which says what happens there to this edge.
function stageLines({ base, k }, region, { gap, rank, word, code, cell }) {
  const tinted = (digit, isRow) => `<b class="${isRow ? "blue" : "orange"}">${digit}</b>`;
  const woven = digits(code, base, 2 * k).map(
    (digit, i) => tinted(digit, i % 2) + (i % 2 ? " " : ""),
  );
  const [row, col] = cell.map((at, axis) => tinted(digits(at, base, k).join(""), axis === 0));
  return [
    `<b>${region.letters}</b>: ${plural(region.cells.length, "cell")}, each with p = ${short(region.p)}`,
    `a gap of ${gap} from ${rank < gap ? "the start" : `rank ${rank - gap}`} lands on rank <b>${rank}</b>`,
    `arrangement ${rank} of ${region.letters} is <b>${word}</b>`,
    `${word} is ${woven.join("")} in base ${base}: code <b>${code}</b>`,
    `row ${row}, column ${col}: the edge <b>${pair(cell)}</b>`,
  ];
}

function journeyView(trace) {
  const { P, regions, edges } = trace;
  const grid = new Grid(P.length);
  const heat = grid.heat(([i, j]) => P[i][j], 0.3);

  function draw(step, pointed) {
    const [number, stage] = [Math.floor(step / STAGES.length), step % STAGES.length];
    const edge = edges[number];
    const region = regions[edge?.region];
    const placed = edges.slice(0, Math.floor((step + 1) / STAGES.length)).map(({ cell }) => cell);
    const lines = edge ? stageLines(trace, region, edge) : [];
    const item = (words, i) =>
      `<li class="${i === stage ? "now" : ""}"><span>${STAGES[i]}</span><span>${i <= stage ? words : "…"}</span></li>`;
    const lit = grid.fill(region?.cells.map(grid.cell) ?? [], "region");
    const arrived = stage === STAGES.length - 1 ? edge.cell : null;
    let caption = edge
      ? EXPLANATIONS[stage]
      : "Every first hop left its region: this sample has no edges.";
    if (pointed)
      caption = `Cell ${pair(pointed)} has probability ${short(P[pointed[0]][pointed[1]])}.`;
    return {
      panels: [
        {
          name: "stages",
          title: "From a region to a cell",
          html: `<ol>${lines.map(item).join("")}</ol>`,
        },
        {
          name: "matrix",
          title: "The region, and the edges so far",
          side: grid.side,
          layers: [heat, lit, grid.frame(), grid.balls(placed), grid.pointer(pointed ?? arrived)],
        },
      ],
      stats: {
        edge: `${edge ? number + 1 : 0} of ${edges.length}`,
        region: edge ? `${edge.region + 1} of ${regions.length}` : "–",
      },
      caption,
    };
  }
  const last = Math.max(0, STAGES.length * edges.length - 1);
  const opening = STAGES.length * Math.floor(edges.length / 2) + STAGES.length - 1;
  return { last, opening, speed: 1, columns: "3fr 2fr", draw };
}

export default player(journeyView);
