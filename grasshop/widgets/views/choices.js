// The buttons with which a user answers a question from Python, such as how to read their file.
import { element } from "./dom.js";

// Returns what follows the question: an excerpt of the file, a button per choice, and last advice.
// A button calls `send(name, value)` for each parameter that its choice sets.
export function choiceButtons({ excerpt, choices, after }, send) {
  if (!choices) return [];
  const button = ({ lines, code, values }) => {
    const onclick = () => {
      for (const setting of Object.entries(values)) send(...setting);
    };
    const parts = lines.map((words) => element("span", {}, words));
    const looks = { type: "button", class: "gh-choice" };
    return element("button", { ...looks, onclick }, ...parts, element("code", {}, code));
  };
  return [element("pre", { class: "gh-excerpt" }, excerpt), ...choices.map(button), after];
}
