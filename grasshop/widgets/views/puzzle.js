// A Parsons problem: the lines of a function in the wrong order, to be sorted and indented.
import { element } from "./dom.js";

const INDENT = "    ";
const MOVES = [
  // The button's text and name, the key, and the change of the line's place and of its depth.
  ["↑", "Move up", "ArrowUp", -1, 0],
  ["↓", "Move down", "ArrowDown", 1, 0],
  ["←", "Indent less", "ArrowLeft", 0, -1],
  ["→", "Indent more", "ArrowRight", 0, 1],
];
const HOW_TO_MOVE =
  "Put them in order, and indent them. Drag a line by its dots, or choose it and use the arrows.";

const depthOf = (line) => line.search(/\S/) / INDENT.length;

// Returns true if two lines of the answer may stand in either order. That is so for plain
// statements in the same block, if neither uses a name that the other gives a value to.
function canSwap(lines, first, second) {
  const isPlain = (line) => /^\s*[\w, [\]]+ [-+*]?= /.test(line);
  const between = lines.slice(first, second + 1);
  if (!between.every((line) => isPlain(line) && depthOf(line) === depthOf(between[0])))
    return false;
  const code = (line) => line.split("#")[0];
  const targets = (line) => line.split(/ [-+*]?= /)[0].match(/\w+(\[\w+\])?/g);
  const uses = (a, b) =>
    targets(a).some((name) =>
      code(b)
        .match(/\w+(\[\w+\])?/g)
        .includes(name),
    );
  return !uses(lines[first], lines[second]) && !uses(lines[second], lines[first]);
}

// Returns the place of the first wrong line and what is wrong with it, or null if all is right.
// Each of `rows` is { line, depth }, where `line` is a place in `lines`.
function firstFault(lines, rows) {
  for (const [place, { line, depth }] of rows.entries()) {
    const later = rows.slice(place + 1);
    if (later.some((other) => other.line < line && !canSwap(lines, other.line, line)))
      return [place, "Our answer has a different line there."];
    if (depth !== depthOf(lines[line]))
      return [place, `We indent it ${depth < depthOf(lines[line]) ? "more" : "less"}.`];
  }
  return null;
}

// The first line stays first. The others are mixed so that the second is never in its place.
function mixed(lines) {
  const rows = lines.map((_, line) => ({ line, depth: line ? 1 : 0, key: line && Math.random() }));
  rows.at(-1).key = Number.MIN_VALUE;
  return rows.sort((a, b) => a.key - b.key);
}

// Returns the puzzle's elements. `memory.rows` keeps the learner's order for the next time.
export function puzzle(lines, memory) {
  memory.rows ??= mixed(lines);
  const { rows } = memory;
  const list = element("ol", { class: "gh-lines" });
  const feedback = element("p", { class: "gh-feedback", role: "status" });
  const nodes = new Map(rows.map((row) => [row, lineNode(row)]));
  let chosen = rows[1];

  function lineNode(row) {
    const grip = element("span", { class: "gh-grip", "aria-hidden": true }, row.line ? "⠿" : "");
    const code = element("code", {}, lines[row.line].trim());
    const node = element("li", row.line ? { tabindex: 0 } : {}, grip, code);
    if (!row.line) return node;
    node.onfocus = () => {
      chosen = row;
      draw();
    };
    node.onkeydown = (event) => {
      const [, , , down, right] = MOVES.find(([, , key]) => key === event.key) ?? [];
      if (down === undefined) return;
      event.preventDefault();
      move(rows.indexOf(row) + down, row.depth + right);
    };
    grip.onpointerdown = (start) => {
      const depth = row.depth;
      start.preventDefault();
      node.focus();
      grip.setPointerCapture(start.pointerId);
      grip.onpointermove = ({ clientX, clientY }) => {
        const above = rows.filter((one) => nodes.get(one).getBoundingClientRect().top < clientY);
        move(above.length - 1, depth + Math.round((clientX - start.clientX) / 32));
      };
    };
    grip.onlostpointercapture = () => {
      grip.onpointermove = null;
    };
    return node;
  }

  function move(place, depth) {
    rows.splice(rows.indexOf(chosen), 1);
    rows.splice(Math.max(1, place), 0, chosen);
    chosen.depth = Math.max(1, Math.min(5, depth));
    feedback.replaceChildren();
    draw();
  }

  // The chosen line's element is never taken out of the list, so it keeps the focus and the drag.
  function draw(wrongPlace = -1) {
    const all = rows.map((row) => nodes.get(row));
    const at = rows.indexOf(chosen);
    if (!list.firstChild) list.append(...all);
    all[at].before(...all.slice(0, at));
    all[at].after(...all.slice(at + 1));
    for (const [place, node] of all.entries()) {
      node.style.setProperty("--depth", rows[place].depth);
      node.className = place === wrongPlace ? "wrong" : place === at ? "chosen" : "";
      node.ariaLabel = `Line ${place + 1}, indented ${rows[place].depth}: ${node.lastChild.textContent}`;
    }
  }

  function judge() {
    const [place, fault] = firstFault(lines, rows) ?? [];
    const verdict = fault
      ? [`✗ Line ${place + 1} is the first that differs from our answer. `, fault]
      : ["✓ Right. ", "Now type these lines into the task's code cell, and check it."];
    feedback.className = `gh-feedback ${fault ? "wrong" : "right"}`;
    feedback.replaceChildren(element("b", {}, verdict[0]), verdict[1]);
    draw(place);
  }

  const arrows = MOVES.map(([text, name, , down, right]) => {
    const onclick = () => move(rows.indexOf(chosen) + down, chosen.depth + right);
    return element("button", { type: "button", "aria-label": name, title: name, onclick }, text);
  });
  const test = element("button", { type: "button", onclick: judge }, "Try this order");
  draw();
  return [HOW_TO_MOVE, list, element("div", { class: "gh-options" }, ...arrows, test), feedback];
}
