// Holds the contents of marks.csv, and the drafts: entries that the marker has typed but that the
// file does not have yet. Drafts are kept in localStorage, so that closing the tab loses nothing.
// biome-ignore lint/correctness/noUnusedVariables: marking.js uses it, in the same <script>
class Drafts {
  constructor(folder, [header, ...rows]) {
    this.prefix = `grasshop ${folder} `;
    this.header = header;
    this.rows = new Map(rows.map((row) => [row[0], row]));
    this.typed = new Map();
    this.isKept = true;
    this.load();
  }

  // Read the drafts from localStorage, and delete those that marks.csv has by now.
  load() {
    this.attempt(() => {
      this.typed.clear();
      for (const key of Object.keys(localStorage).filter((k) => k.startsWith(this.prefix))) {
        const draft = JSON.parse(localStorage.getItem(key));
        if (draft.value === this.saved(draft.student, draft.column)) localStorage.removeItem(key);
        else this.typed.set(key, draft);
      }
    });
  }

  // Call `work`, which uses localStorage. If it fails, remember that drafts are not being kept.
  attempt(work) {
    try {
      work();
    } catch {
      this.isKept = false; // storage is switched off, or full
    }
  }

  key(student, column) {
    return this.prefix + JSON.stringify([student, column]);
  }

  // Return a cell of marks.csv, without the apostrophe that keeps it from being a formula.
  saved(student, column) {
    const cell = this.rows.get(student)?.[this.header.indexOf(column)] ?? "";
    return cell.replace(/^'(?=[=+\-@])/, "");
  }

  // Return the draft for a cell if there is one, or else the cell in marks.csv.
  get(student, column) {
    return this.typed.get(this.key(student, column))?.value ?? this.saved(student, column);
  }

  // Return the cell in marks.csv if it has changed since its draft was typed, or else null.
  rival(student, column) {
    const draft = this.typed.get(this.key(student, column));
    return draft && draft.over !== this.saved(student, column) ? this.saved(student, column) : null;
  }

  // Store a draft. Its field `over` is the value in marks.csv that it will replace.
  set(student, column, text) {
    const [key, over] = [this.key(student, column), this.saved(student, column)];
    const draft = { student, column, over, value: text.trim() };
    if (draft.value === over) {
      this.typed.delete(key);
      this.attempt(() => localStorage.removeItem(key));
    } else {
      this.typed.set(key, draft);
      this.attempt(() => localStorage.setItem(key, JSON.stringify(draft)));
    }
  }

  // Return the text of a new marks.csv that includes all the drafts.
  csv() {
    const columns = [...this.typed.values()].map((draft) => draft.column).sort();
    const header = [...new Set([...this.header, ...columns])];
    const rows = [...this.rows.keys()].map((student) => [
      student,
      ...header.slice(1).map((column) => this.get(student, column)),
    ]);
    const quoted = (cell) => `"${cell.replace(/^(?=[=+\-@])/, "'").replaceAll('"', '""')}"`;
    return [header, ...rows].map((row) => `${row.map(quoted).join(",")}\r\n`).join("");
  }
}
