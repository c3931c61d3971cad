// marks.csv, and what has been typed since. The browser keeps each entry until the file has it.
// biome-ignore lint/correctness/noUnusedVariables: marking.js follows this in one script
class Drafts {
  constructor(folder, [header, ...rows]) {
    this.prefix = `grasshop ${folder} `;
    this.header = header;
    this.rows = new Map(rows.map((row) => [row[0], row]));
    this.typed = new Map();
    this.isKept = true;
    this.load();
  }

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

  saved(student, column) {
    const cell = this.rows.get(student)?.[this.header.indexOf(column)] ?? "";
    return cell.replace(/^'(?=[=+\-@])/, "");
  }

  get(student, column) {
    return this.typed.get(this.key(student, column))?.value ?? this.saved(student, column);
  }

  // What the file says, if somebody has changed it since this entry was typed.
  rival(student, column) {
    const draft = this.typed.get(this.key(student, column));
    return draft && draft.over !== this.saved(student, column) ? this.saved(student, column) : null;
  }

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
