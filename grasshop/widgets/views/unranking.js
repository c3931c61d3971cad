// The view of UnrankTree. Each step chooses one symbol, and shows the next level of the tree.
import { plural } from "./marks.js";
import { player } from "./player.js";
import { layOut, level, TREE } from "./tree.js";
import { unrankBoard } from "./unranking-turn.js";

function unrankView({ rank, levels }) {
  const rows = layOut(rank, levels);
  const word = levels.map(({ symbol }) => symbol).join("");

  function caption(step) {
    if (!step)
      return `The ${plural(rows[0].total, "arrangement")} are grouped by first symbol. Which branch holds rank ${rank}?`;
    if (step === rows.length)
      return `Rank ${rank} is ${word}. Step through from the start to see each choice.`;
    const { chosen, sought } = rows[step - 1];
    return `Rank ${sought} is in branch ${chosen.name}. Skip the ${chosen.first} before it, and look for rank ${sought - chosen.first} of ${chosen.size}.`;
  }

  function draw(step) {
    const drawn = rows
      .slice(0, step + 1)
      .map((row, depth) =>
        level(row, word.slice(0, depth), depth < step, depth === rows.length - 1),
      );
    const size = [900, TREE.level * rows.length - 10];
    return {
      panels: [
        { name: "tree", title: "One level for each symbol", size, layers: [drawn.join("")] },
      ],
      stats: {
        arrangements: rows[0].total,
        rank,
        word: word.slice(0, step).padEnd(word.length, "·"),
      },
      caption: caption(step),
    };
  }
  return { last: rows.length, speed: 1, columns: "1fr", draw };
}

export default player(unrankView, { Unrank: unrankBoard });
