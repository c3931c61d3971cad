// Adds the learner's progress to the table of lessons on the first page.
import { element } from "./dom.js";

// Each lesson is { page, title, tasks, exercises }, and each exercise is { id, page }.
export function showMap(table, lessons, legend, store) {
  const rows = [...table.tBodies[0].rows];
  const next = element("p", { className: "next" });
  const wrapper = table.closest(".table-wrapper") ?? table;
  wrapper.before(next);
  wrapper.after(element("p", {}, legend));
  table.classList.add("map");
  table.tHead.rows[0].append(
    ...["Tasks", "Drill", "Exercises"].map((name) => element("th", {}, name)),
  );
  const cells = rows.map((row) => [row.cells[0], ...[1, 2, 3].map(() => row.insertCell())]);

  store.watch(() => {
    const isDone = (item) => store.isEarned(item);
    const circle = (item) => {
      const label = `${item}: ${isDone(item) ? "done" : "not done"}`;
      return element(
        "span",
        { role: "img", title: label, ariaLabel: label },
        isDone(item) ? "●" : "○",
      );
    };
    const unsolved = (lesson) => lesson.exercises.filter(({ id }) => !isDone(`exercise ${id}`));
    const current = lessons.find(({ tasks }) => !tasks.every(isDone));
    for (const [at, lesson] of lessons.entries()) {
      const [number, tasks, drill, exercises] = cells[at];
      const mark = lesson.tasks.every(isDone) ? "✓ " : lesson === current ? "▶ " : "";
      number.textContent = `${mark}${at + 1}`;
      const circles = (kind) => lesson.tasks.filter((item) => item.startsWith(kind)).map(circle);
      tasks.replaceChildren(...circles("task"));
      drill.replaceChildren(...circles("drill"));
      const all = lesson.exercises.length;
      exercises.textContent = `${all - unsolved(lesson).length} of ${all}`;
    }
    const [exercise] = lessons.flatMap(unsolved);
    const [words, href] = current
      ? [`lesson ${lessons.indexOf(current) + 1}, ${current.title}`, current.page]
      : exercise
        ? [`exercise ${exercise.id}`, exercise.page]
        : ["the review", "notebooks/13_review.html"];
    next.replaceChildren(element("b", {}, "Next: "), element("a", { href }, words));
  });
}
