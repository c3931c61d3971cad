// Presents a deck with reveal.js. site.js has drawn its widgets before this runs.
const CLICKER = { PageDown: "next", PageUp: "prev" };
const ARROWS = { ArrowRight: "next", ArrowLeft: "prev" };
let cameByTab = false; // whether the keyboard, and not the mouse, has moved the focus

// A clicker sends Page Down or an arrow, which must work even after a click on a widget. The
// arrows stay with the widget only while someone types in it, or has reached it by Tab.
function followClicker(event) {
  if (event.key === "Tab") cameByTab = true;
  const isTyping = event.target.matches?.("input:is([type=text], [type=number]), textarea");
  const move = CLICKER[event.key] ?? (isTyping || cameByTab ? null : ARROWS[event.key]);
  const isChord = event.ctrlKey || event.metaKey || event.altKey || event.shiftKey;
  if (!move || isChord || !event.target.closest?.(".gh")) return;
  event.preventDefault();
  event.stopPropagation();
  window.Reveal[move]();
}

// Shows the answer to a slide's question, by pressing the right option.
function showAnswer(fragment) {
  const options = [...fragment.parentNode.querySelectorAll(".gh-options button")];
  options.find((button) => button.textContent === fragment.dataset.option).click();
}

function hideAnswer(fragment) {
  const slide = fragment.parentNode;
  slide.querySelector(".gh-feedback").replaceChildren();
  for (const button of slide.querySelectorAll("[aria-pressed]")) {
    button.className = "";
    button.ariaPressed = false;
  }
}

// A slide has no room for a row of buttons, so a widget's stored settings become a menu.
function asMenu(row) {
  const buttons = [...row.querySelectorAll("button")];
  const menu = Object.assign(document.createElement("select"), { ariaLabel: "settings" });
  menu.append(...buttons.map((button, at) => new Option(at ? button.textContent : "Try…")));
  menu.onchange = () => buttons[menu.selectedIndex].click();
  row.previousElementSibling.append(menu);
  row.remove();
}

function leaveSlide({ previousSlide }) {
  previousSlide?.querySelector("[aria-label=Pause]")?.click();
  document.activeElement.blur();
}

addEventListener("DOMContentLoaded", () => {
  document.querySelectorAll(".gh-examples").forEach(asMenu);
  const answers = [...document.querySelectorAll(".answer")];
  const followAnswers = () => {
    for (const one of answers) (one.matches(".visible") ? showAnswer : hideAnswer)(one);
  };
  addEventListener("keydown", followClicker, { capture: true });
  addEventListener("pointerdown", () => (cameByTab = false));
  addEventListener("beforeprint", () => answers.forEach(showAnswer));
  addEventListener("afterprint", followAnswers);
  window.Reveal.on("slidechanged", leaveSlide);
  for (const event of ["ready", "slidechanged", "fragmentshown", "fragmenthidden"]) {
    window.Reveal.on(event, followAnswers);
  }
  // The page prints as it is. The layout that reveal.js has for this address would spoil it.
  if (location.search === "?print-pdf") history.replaceState(null, "", location.pathname);
  window.Reveal.initialize({
    plugins: [window.RevealNotes],
    disableLayout: true, // deck.css fits the slide to the window, so that widgets are not scaled
    display: "flex",
    width: 1280,
    height: 720,
    margin: 0,
    center: false,
    hash: true,
    overview: false,
    transition: "none",
    controlsTutorial: false,
    scrollActivationWidth: null,
  });
});
