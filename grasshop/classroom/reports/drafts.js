// Holds the contents of marks.csv, and the drafts: entries that the marker has typed but that the
// grades do not have yet. Drafts are kept in localStorage, so that closing the tab loses nothing.
// A draft is { version, id, student, column, value, replaces, answer, isExported }. `replaces`
// lists the values that the marker knew of when they typed. marks/mark_book.py merges by it.
// biome-ignore lint/correctness/noUnusedVariables: marking.js uses it, in the same <script>
class Drafts {
  // `merged` has the ids of the drafts that are in `table`. `boxes` has each [student, column].
  constructor(folder, { table: [header, ...rows], merged }, boxes) {
    this.prefix = `grasshop ${folder} `;
    this.header = header;
    this.rows = new Map(rows.map((row) => [row[0], row]));
    this.merged = new Set(merged);
    this.keys = boxes.map((box) => this.key(...box));
    this.typed = new Map();
    this.isKept = true;
    this.load();
  }

  // Read the drafts from localStorage, and delete those that the grades have by now.
  load() {
    this.attempt(() => {
      const stored = new Set(Object.keys(localStorage));
      this.typed.clear();
      for (const key of this.keys.filter((one) => stored.has(one))) {
        const draft = this.upgraded(JSON.parse(localStorage.getItem(key)));
        if (!draft || this.merged.has(draft.id)) localStorage.removeItem(key);
        else this.typed.set(key, draft);
      }
    });
  }

  // A draft from release 0.2 has no version, and `over` is the value that it replaces.
  upgraded(draft) {
    if (!draft || draft.version) return draft;
    if (draft.value === this.saved(draft.student, draft.column)) return null;
    const id = `old ${draft.student} ${draft.column}`;
    return { ...draft, version: 2, id, replaces: [draft.over] };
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

  draft(student, column) {
    return this.typed.get(this.key(student, column));
  }

  // Return a cell of marks.csv, without the apostrophe that keeps it from being a formula.
  saved(student, column) {
    const cell = this.rows.get(student)?.[this.header.indexOf(column)] ?? "";
    return cell.replace(/^'(?=[=+\-@])/, "");
  }

  // Return the draft for a cell if there is one, or else the cell in marks.csv.
  get(student, column) {
    return this.draft(student, column)?.value ?? this.saved(student, column);
  }

  // Return the cell in marks.csv if the marker did not know of it when they typed, or else null.
  rival(student, column) {
    const [draft, saved] = [this.draft(student, column), this.saved(student, column)];
    return draft && ![draft.value, ...draft.replaces].includes(saved) ? saved : null;
  }

  // Store a draft. `confirms` says that it counts even if marks.csv has the same text.
  set(student, column, text, answer, confirms) {
    const [old, value] = [this.draft(student, column), text.trim()];
    const known = [...(old?.replaces ?? []), ...(old?.isExported ? [old.value] : [])];
    const replaces = [...new Set([this.saved(student, column), ...known])];
    const id = crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
    if (confirms || replaces.some((seen) => seen !== value)) {
      this.store({ version: 2, id, student, column, value, replaces, answer });
    } else {
      this.typed.delete(this.key(student, column));
      this.attempt(() => localStorage.removeItem(this.key(student, column)));
    }
  }

  store(draft) {
    const key = this.key(draft.student, draft.column);
    this.typed.set(key, draft);
    this.attempt(() => localStorage.setItem(key, JSON.stringify(draft)));
  }

  // Return the text of a new marks.csv that includes all the drafts.
  export() {
    const drafts = [...this.typed.values()];
    for (const draft of drafts) this.store({ ...draft, isExported: true });
    const columns = [...new Set([...this.header.slice(1), ...drafts.map((d) => d.column).sort()])];
    const rows = [...this.rows.keys()].map((student) => {
      const edits = drafts
        .filter((draft) => draft.student === student)
        .map(({ column, id, replaces, answer }) => [column, { id, replaces, answer }]);
      const described = edits.length ? JSON.stringify(Object.fromEntries(edits)) : "";
      return [student, ...columns.map((column) => this.get(student, column)), described];
    });
    const quoted = (cell) => `"${cell.replace(/^(?=[=+\-@])/, "'").replaceAll('"', '""')}"`;
    const table = [["student", ...columns, "edits"], ...rows];
    return table.map((row) => `${row.map(quoted).join(",")}\r\n`).join("");
  }
}
