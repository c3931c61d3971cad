// Functions that create HTML elements.

// Returns a new element. An attribute such as `onclick` becomes an event listener. A child that is
// a string is added as text and is never parsed as HTML, so it is safe to pass a user's input.
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else node.setAttribute(name, value);
  }
  node.append(...children);
  return node;
}

// Splits text into children for an element. Each part between backticks becomes a <code> element.
export const withCode = (text) =>
  text.split("`").map((part, place) => (place % 2 ? element("code", {}, part) : part));

const ICONS = {
  "To start": "M3 3h2v10H3zM13 3v10L6 8z",
  "Step back": "M11 2l1.5 1.5L8 8l4.5 4.5L11 14 5 8z",
  Play: "M4 2v12l10-6z",
  Pause: "M3 2h4v12H3zM9 2h4v12H9z",
  "Step forward": "M5 2L3.5 3.5 8 8l-4.5 4.5L5 14l6-6z",
  "Full screen": "M1 1h5v2H3v3H1zM10 1h5v5h-2V3h-3zM1 10h2v3h3v2H1zM13 10h2v5h-5v-2h3z",
  "To end": "M11 3h2v10h-2zM3 3v10l7-5z",
};

export function setIcon(button, name) {
  button.title = name;
  button.setAttribute("aria-label", name);
  button.innerHTML = `<svg viewBox="0 0 16 16" aria-hidden="true"><path d="${ICONS[name]}"/></svg>`;
}

export function iconButton(name, onclick) {
  const button = element("button", { type: "button", class: "gh-icon", onclick });
  setIcon(button, name);
  return button;
}

// Stops JupyterLab from treating the arrow keys, Enter and letters as its own shortcuts. It still
// gets combinations such as Shift+Enter. Unless a widget fills the screen, it also gets Escape,
// PageUp and PageDown, which a presenter's remote control sends.
function keepPlainKeys(event) {
  const chord = event.ctrlKey || event.metaKey || event.altKey || event.shiftKey;
  const passed = document.fullscreenElement?.matches(".gh") ? [] : ["Escape", "PageUp", "PageDown"];
  if (!chord && !passed.includes(event.key)) event.stopPropagation();
}

// Returns the outer box of a widget, with a full-screen button if the browser allows one.
export function card(className, label, ...children) {
  const attributes = { class: `gh ${className}`, role: "group", "aria-label": label };
  const node = element("div", { ...attributes, onkeydown: keepPlainKeys }, ...children);
  const fill = iconButton("Full screen", () =>
    document.fullscreenElement === node ? document.exitFullscreen() : node.requestFullscreen(),
  );
  fill.classList.add("gh-fill");
  if (document.fullscreenEnabled) node.append(fill);
  return node;
}
