// Keeps the learner's work in the browser. Each item has its own key, so two tabs never undo each
// other's changes. An item is { version, time } with one of these:
//   text, earlier: code or a written answer, and the versions of it that were replaced
//   state, earned: for a task, a drill or an exercise, its latest result ("right" or "wrong"), and
//     whether it has ever been right
export const VERSION = 1;
const PREFIX = "grasshop:";

export const isItem = (item) =>
  item?.version === VERSION &&
  Number.isFinite(item.time) &&
  (typeof item.state === "string" ||
    (Array.isArray(item.earlier) &&
      [item.text, ...item.earlier].every((text) => typeof text === "string")));

export class Store {
  unsaved = new Map(); // the items that the browser refused, which last until the page closes
  listeners = [];

  // `warn` is called whenever the browser refuses to store.
  constructor(warn) {
    this.warn = warn;
    try {
      localStorage.setItem(`${PREFIX}trial`, "x".repeat(2000));
      localStorage.removeItem(`${PREFIX}trial`);
    } catch {
      warn();
    }
    const refresh = () => this.tell();
    addEventListener("storage", refresh); // another tab has changed something
    addEventListener("pageshow", refresh); // the Back button has brought this page back
    addEventListener("beforeunload", (event) => this.unsaved.size && event.preventDefault());
  }

  get(name) {
    try {
      const item = this.unsaved.get(name) ?? JSON.parse(localStorage.getItem(PREFIX + name));
      return isItem(item) ? item : undefined;
    } catch {
      return undefined;
    }
  }

  set(name, fields) {
    const item = { version: VERSION, time: Date.now(), ...fields };
    try {
      localStorage.setItem(PREFIX + name, JSON.stringify(item));
      this.unsaved.delete(name);
    } catch {
      this.unsaved.set(name, item);
      this.warn();
    }
    this.tell();
  }

  record(name, isRight) {
    this.set(name, { state: isRight ? "right" : "wrong", earned: isRight || this.isEarned(name) });
  }

  isEarned(name) {
    return Boolean(this.get(name)?.earned);
  }

  // Returns every item, by its name.
  all() {
    const names = [...this.unsaved.keys()];
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
      names.push(...keys.map((key) => key.slice(PREFIX.length)));
    } catch {
      // The browser stores nothing, and the page has said so.
    }
    return Object.fromEntries(names.map((name) => [name, this.get(name)]).filter(([, v]) => v));
  }

  // Adds an item from another machine. The newer one counts, and the other text is kept too.
  // Returns whether two different texts met.
  merge(name, theirs) {
    const ours = this.get(name) ?? theirs;
    const [older, newer] = theirs.time > ours.time ? [ours, theirs] : [theirs, ours];
    if (newer.text === undefined || older.text === undefined) {
      this.set(name, { ...newer, earned: newer.earned || older.earned });
      return false;
    }
    const texts = new Set([older.text, ...newer.earlier, ...older.earlier]);
    texts.delete(newer.text);
    this.set(name, { ...newer, earlier: [...texts] });
    return older.text !== newer.text;
  }

  // Calls `listener` now, and after every change.
  watch(listener) {
    this.listeners.push(listener);
    listener();
  }

  tell() {
    for (const listener of this.listeners) listener();
  }
}

// One cell's text: the learner's, or else the original.
export class Draft {
  constructor(store, name, original) {
    Object.assign(this, { store, name, original });
  }

  get text() {
    return this.store.get(this.name)?.text ?? this.original;
  }

  get earlier() {
    return this.store.get(this.name)?.earlier ?? [];
  }

  write(text, earlier = this.earlier) {
    const others = earlier.filter((other) => other !== text && other !== this.original);
    this.store.set(this.name, { text, earlier: [...new Set(others)] });
  }

  reset() {
    this.write(this.original, [this.text, ...this.earlier]);
  }

  // Shows the latest text that was replaced. Doing it again goes through all of them in turn.
  bringBack() {
    const [latest, ...rest] = this.earlier;
    this.write(latest, [...rest, this.text]);
  }
}
