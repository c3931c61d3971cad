// The view of KroneckerRegions for a learner's next_region function. It shows the regions that the
// function visits (`visits`) beside the right sequence (`due`).
import { Grid } from "./grid.js";
import { plural } from "./marks.js";

export function ownRegions({ side, words, regions, visits }) {
  const grid = new Grid(side);
  const due = regions.map(({ letters }) => letters);
  const cellsOf = new Map(regions.map(({ letters, cells }) => [letters, cells.map(grid.cell)]));
  const covered = (names) => names.flatMap((name) => cellsOf.get([...name].sort().join("")));
  const lettering =
    grid.frame() + grid.write((cell) => words[grid.index(cell)], words[0].length + 0.4, "mono");
  const last = Math.max(due.length, visits.length) - 1;
  const mismatch = [...due, null].findIndex((name, step) => name !== (visits[step] ?? null));
  const missed = due.filter((name) => !visits.includes(name));
  const endless = new Set(visits).size < visits.length ? " It repeats for ever." : "";
  const gaps = missed.length
    ? ` It misses ${plural(missed.length, "region")}, shown in white.`
    : "";
  const caption =
    mismatch < 0
      ? `It lists all ${due.length} regions, in order.`
      : `After ${due[mismatch - 1]} it gives ${visits[mismatch] ?? "None"}, but should give ${due[mismatch] ?? "None"}.${gaps}${endless}`;

  function draw(step) {
    const panel = (name, title, names) => {
      const now = names.slice(step, step + 1);
      const layers = [
        grid.fill(covered(names.slice(0, step)), "visited") + grid.light(covered(now)),
        lettering,
      ];
      return { name, title, layers };
    };
    return {
      panels: [panel("due", "What it should do", due), panel("own", "What yours does", visits)],
      stats: { step, due: due[step] ?? "None", yours: visits[step] ?? "None" },
      caption,
    };
  }
  return { last, speed: 3, columns: "1fr 1fr", draw };
}
