// On a slide or a phone, a picture's labels are as large as its font size, whatever its own scale.

function crowded(one, other) {
  const room = one.height / 6;
  const across = one.left < other.right + room && other.left < one.right + room;
  return across && one.top + room < other.bottom && other.top + room < one.bottom;
}

// Keep every tick of an axis, or every second, or every third: as many as there is room for.
function thinOut(ticks) {
  const boxes = ticks.map((tick) => tick.getBoundingClientRect());
  let every = 1;
  while (boxes.some((box, at) => at >= every && crowded(box, boxes[at - every]))) every++;
  for (const [at, tick] of ticks.entries()) if (at % every) tick.style.visibility = "hidden";
}

// Labels grow away from the picture, so its box must grow too, which shrinks them: go round again.
export function fitLabels(svg, [width, height]) {
  const style = getComputedStyle(svg);
  const enlarge = style.getPropertyValue("--enlarge-labels") && svg.clientWidth;
  if (!enlarge && !svg.style.getPropertyValue("--label")) return;
  const ticks = [...svg.querySelectorAll(".tick")];
  for (const tick of ticks) tick.style.visibility = "";
  svg.style.removeProperty("--label");
  svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  if (!enlarge) return;
  for (let round = 0; round < 6; round++) {
    const size = Number.parseFloat(style.fontSize) / svg.getScreenCTM().a;
    svg.style.setProperty("--label", `${Math.min(size, 50)}px`);
    const boxes = [...svg.querySelectorAll(".label")].map((label) => label.getBBox());
    const [left, top] = ["x", "y"].map((side) => Math.min(0, ...boxes.map((box) => box[side])));
    const right = Math.max(width, ...boxes.map((box) => box.x + box.width));
    const bottom = Math.max(height, ...boxes.map((box) => box.y + box.height));
    svg.setAttribute("viewBox", `${left} ${top} ${right - left} ${bottom - top}`);
  }
  for (const axis of [".tick.end", ".tick:not(.end)"]) thinOut([...svg.querySelectorAll(axis)]);
}
