// Draws the decision tree of unranking. Each level is a row of boxes, one for each next symbol.
import { box, path, plural, sum, text } from "./marks.js";

export const TREE = { left: 110, width: 780, level: 72, height: 46 };

// Returns the positions of the boxes on each level. A box's width is proportional to its number of
// arrangements. Each level divides up the branch that was chosen above it, at the full width.
export function layOut(rank, levels) {
  return levels.map(({ branches, symbol }, depth) => {
    const total = sum(branches.map(([, size]) => size));
    const x = (place) => TREE.left + (TREE.width * place) / total;
    let first = 0;
    const boxes = branches.map(([name, size]) => {
      first += size;
      return { name, size, first: first - size, from: x(first - size), to: x(first) };
    });
    const sought = depth ? levels[depth - 1].rank : rank;
    const chosen = boxes.find(({ name }) => name === symbol);
    return { boxes, chosen, total, sought, marker: x(sought + 0.5), top: 14 + depth * TREE.level };
  });
}

// Draws one level from `layOut`. `prefix` is the symbols that were chosen above it. If `decided`,
// the chosen branch is highlighted. If `hidden`, the level does not reveal the answer: it shows
// each branch's size instead of its ranks, and has no marker at the rank that is sought.
export function level(
  { boxes, chosen, sought, marker, top },
  prefix,
  decided,
  isLast,
  hidden = false,
) {
  const { left, width, height } = TREE;
  const branch = (one) => {
    const { name, size, first, from, to } = one;
    const ranks = size > 1 ? `${first}–${first + size - 1}` : first;
    const label = `<tspan>${to - from > 150 ? prefix : ""}</tspan><tspan class="strong">${name}</tspan>`;
    return (
      box(
        from + 1,
        top,
        to - from - 2,
        height,
        decided && one === chosen ? "branch chosen" : "branch",
        `rx="5" data-cell="${name}"`,
      ) +
      text((from + to) / 2, top + 13, label, "mono", 19) +
      text(
        (from + to) / 2,
        top + 34,
        hidden
          ? plural(size, "word")
          : `${to - from > 150 ? (size > 1 ? "ranks " : "rank ") : ""}${ranks}`,
        "",
        17,
      )
    );
  };
  const [bottom, next] = [top + height, top + TREE.level];
  const zoom = `M${chosen.from},${bottom}H${chosen.to}L${left + width},${next}H${left}z`;
  return (
    (decided && !isLast ? path(zoom, "visited") : "") +
    boxes.map(branch).join("") +
    (hidden ? "" : path(`M${marker},${top + 2}l-8,-13h16z`, "orange")) +
    text(left - 10, top + height / 2, `rank ${sought}`, "orange strong end", 17)
  );
}
