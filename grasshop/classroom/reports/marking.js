// Switches the tabs of the class page, and lets a person mark by keyboard.
// A "card" is the <article> that holds one student's answer and the boxes for marking it.
const bar = document.querySelector(".save");
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const boxes = all("article [name]").map((box) => [
  box.closest("article").dataset.student,
  box.name,
]);
// biome-ignore lint/correctness/noUndeclaredVariables: drafts.js defines it, in the same <script>
const drafts = new Drafts(bar.dataset.folder, JSON.parse(bar.dataset.sheet), boxes);
const shownTab = () => document.querySelector("section:not([hidden])");
const CLASH = "CLASH: "; // see marks/mark_book.py

// Return [box, message] if a card has an invalid number or lacks a reason, or else null.
function problem(card) {
  const [box, reason] = [card.querySelector("input"), card.querySelector("[name$=reason]")];
  const text = box.value.trim().replace(",", ".");
  if (text && !(/^\d*\.?\d+$/.test(text) && Number(text) <= Number(box.dataset.most))) {
    return [box, `Give a number from 0 to ${box.dataset.most}.`];
  }
  return text && reason && !reason.value.trim() ? [reason, "An override needs a reason."] : null;
}

// Return whether a card's mark was given to an earlier version of the answer.
function isOutdated(card) {
  const { student, column, answer } = card.dataset;
  const seen = drafts.draft(student, column)?.answer;
  const changed = seen === undefined ? "outdated" in card.dataset : seen !== answer;
  return changed && card.querySelector("input").value !== "";
}

// Return a sentence about a box in which two people's entries differ, or else "".
function disagreement(box) {
  const { student } = box.closest("article").dataset;
  const [text, rival] = [drafts.get(student, box.name), drafts.rival(student, box.name)];
  if (text.startsWith(CLASH)) {
    return `Two different entries were saved: ${text.slice(CLASH.length)}. Type the one that counts.`;
  }
  if (rival === null) return "";
  return `Someone has saved “${rival}” here since you typed. Enter replaces it with yours.`;
}

// Update a card's warning, and whether it is shown as done.
function refresh(card) {
  const flag = card.querySelector(".flag");
  const outdated = "The answer has changed since this was marked. Enter confirms it.";
  flag.textContent =
    problem(card)?.[1] ??
    all("[name]", card).map(disagreement).find(Boolean) ??
    (isOutdated(card) ? outdated : "");
  flag.hidden = !flag.textContent;
  card.classList.toggle("done", flag.hidden && card.querySelector("input").value !== "");
}

// Put the current marks and comments into a card's boxes. A clash of numbers leaves its box empty.
function fill(card) {
  for (const box of all("[name]", card)) {
    const text = drafts.get(card.dataset.student, box.name);
    box.value = text.startsWith(CLASH) && box.matches("input") ? "" : text.replace(CLASH, "");
  }
  refresh(card);
}

// Update the count of unsaved entries, and the count of marked answers in this tab.
function summarise() {
  const count = drafts.typed.size;
  const kept = drafts.isKept ? "This browser keeps them." : "Closing this tab will lose them.";
  bar.querySelector("span").textContent = count
    ? `Entries not yet in the grades: ${count}. ${kept} Save over marks.csv in this folder, and grade again.`
    : "The grades include everything here.";
  const tab = shownTab();
  if (!tab.dataset.tab.startsWith("written")) return;
  const due = all("article:not([data-answer=''])", tab);
  const done = due.filter((card) => card.classList.contains("done"));
  tab.querySelector(".progress").textContent = `${done.length} of ${due.length} marked`;
}

// List each line of the comments in this tab as a button that reuses it. New lines go at the end,
// so that they do not change the Alt+number keys of the others.
function listComments() {
  const list = shownTab().querySelector(".reusable");
  if (!list) return;
  const lines = all("[name$=comment]", shownTab()).flatMap((box) => box.value.split("\n"));
  const used = new Set(lines.map((line) => line.trim()).filter(Boolean));
  for (const item of all("li", list)) if (!used.delete(item.textContent)) item.remove();
  for (const line of used) {
    const button = list
      .appendChild(document.createElement("li"))
      .appendChild(document.createElement("button"));
    button.textContent = line;
    button.addEventListener("mousedown", (event) => event.preventDefault());
    button.addEventListener("click", () => reuse(line));
  }
}

// Add a line to the comment of the current card, unless it is there already.
function reuse(line) {
  const box = shownTab().querySelector(".current [name$=comment]");
  if (!box || box.value.split("\n").includes(line)) return;
  box.value = `${box.value}\n${line}`.trim();
  record(box);
}

// Store a box's text as a draft. For a number, also store the fingerprint of the answer shown.
function record(box) {
  const card = box.closest("article");
  const { student, answer } = card.dataset;
  const isNumber = box.matches("input");
  const confirms = isNumber && "outdated" in card.dataset;
  drafts.set(student, box.name, box.value, isNumber ? answer : undefined, confirms);
  refresh(card);
  summarise();
}

function goTo(card) {
  card?.querySelector("input").focus({ preventScroll: true });
  card?.querySelector("input").select();
  card?.scrollIntoView({ block: "start" });
}

// Show the tab that the URL names, and go to its first answer that still needs a mark.
function showTab() {
  const names = all("section").map((section) => `#${section.dataset.tab}`);
  const name = names.includes(location.hash) ? location.hash : names[0];
  for (const section of all("section")) section.hidden = `#${section.dataset.tab}` !== name;
  for (const link of all("nav a")) link.ariaCurrent = link.hash === name ? "page" : null;
  const cards = all("article", shownTab());
  cards.forEach(fill);
  listComments();
  summarise();
  const first = cards.find((card) => card.dataset.answer && !card.classList.contains("done"));
  if (first === cards[0]) first?.querySelector("input").focus({ preventScroll: true });
  else goTo(first);
}

// Download the new marks.csv. If any card is invalid, go to that card instead.
function save() {
  all("article").forEach(fill);
  const faulty = all("article").find(problem);
  if (faulty) {
    history.replaceState(null, "", `#${faulty.closest("section").dataset.tab}`);
    showTab();
    goTo(faulty);
    return;
  }
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(["\ufeff", drafts.export()], { type: "text/csv" }));
  link.download = "marks.csv";
  link.click();
}

document.addEventListener("keydown", (event) => {
  const card = event.target.closest("article");
  const digit = /^Digit([1-9])$/.exec(event.code);
  if (event.key === "s" && (event.ctrlKey || event.metaKey)) save();
  else if (card && digit && event.altKey && !event.ctrlKey) {
    all(".reusable button", shownTab())[digit[1] - 1]?.click();
  } else if (card && event.key === "Enter" && event.target.name && !event.isComposing) {
    if (event.shiftKey && event.target.matches("textarea")) return; // let it start a new line
    if (event.shiftKey) goTo(card.previousElementSibling);
    else if (problem(card)) problem(card)[0].focus();
    else {
      if (isOutdated(card)) record(card.querySelector("input"));
      for (const box of all("[name]", card)) if (box.value && disagreement(box)) record(box);
      listComments();
      goTo(card.nextElementSibling);
    }
  } else return;
  event.preventDefault();
});
document.addEventListener("input", (event) => record(event.target));
document.addEventListener("change", listComments);
document.addEventListener("focusin", (event) => {
  const card = event.target.closest("article");
  if (!card) return;
  shownTab().querySelector(".current")?.classList.remove("current");
  card.classList.add("current");
});
bar.querySelector("button").addEventListener("click", save);
window.addEventListener("hashchange", showTab);
window.addEventListener("storage", () => {
  drafts.load(); // the drafts were changed in another browser tab
  all("article", shownTab()).forEach(fill);
  summarise();
});
window.addEventListener("beforeunload", (event) => {
  if (drafts.typed.size && !drafts.isKept) event.preventDefault();
});
showTab();
