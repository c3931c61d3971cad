// Saves marks.csv as it was, with the marks that have been typed on the class page.
const form = document.getElementById("marks");
let unsaved = false;

form.addEventListener("input", () => {
  unsaved = true;
});
window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const [header, ...rows] = JSON.parse(form.elements.sheet.value);
  for (const box of form.querySelectorAll("[data-student]")) {
    const row = rows.find(([student]) => student === box.dataset.student);
    row[header.indexOf(box.dataset.exercise)] = box.value;
  }
  const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
  const text = [header, ...rows].map((row) => `${row.map(quoted).join(",")}\r\n`).join("");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(["\ufeff", text], { type: "text/csv" }));
  link.download = "marks.csv";
  link.click();
  unsaved = false;
});
