// Draws the "Your turn" rounds of UnrankTree. turn.js describes the arguments of this board.
import { box } from "./marks.js";
import { layOut, level, TREE } from "./tree.js";

// Each level has two steps: the learner chooses a branch, and then gives the rank within it.
export function unrankBoard({ rank, seq, levels }, { at, miss }) {
  const rows = layOut(rank, levels);
  const word = levels.map(({ symbol }) => symbol).join("");
  const depth = Math.floor(at / 2);
  const drawn = rows.slice(0, depth + 1).map((row, place) => {
    const open = place === depth;
    const last = open || place === rows.length - 1;
    return level(row, word.slice(0, place), 2 * place < at, last, open && miss === null);
  });
  const astray = at % 2 === 0 && rows[depth]?.boxes.find(({ name }) => String(name) === miss);
  const wrong = astray
    ? box(astray.from, rows[depth].top, astray.to - astray.from, TREE.height, "pointer orange miss")
    : "";
  const size = [900, TREE.level * rows.length - 10];
  const title = `Find the arrangement of ${seq.join("")} that has rank ${rank}`;
  return {
    columns: "1fr",
    panels: [{ name: "tree", title, size, layers: [drawn.join(""), wrong] }],
  };
}
