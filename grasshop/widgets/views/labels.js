// Keeps a panel's labels readable on a slide, in full screen and on a phone. There the CSS sets
// --enlarge-labels, and the labels are enlarged to the CSS font size, however the SVG is scaled.

// Returns true if the bounding boxes of two labels overlap, or nearly touch side by side.
function tooClose(one, other) {
  const room = one.height / 6;
  const across = one.left < other.right + room && other.left < one.right + room;
  return across && one.top + room < other.bottom && other.top + room < one.bottom;
}

// Shows only every n-th tick label of an axis, for the smallest n at which they do not collide.
function thinOut(ticks) {
  const boxes = ticks.map((tick) => tick.getBoundingClientRect());
  let every = 1;
  while (boxes.some((box, at) => at >= every && tooClose(box, boxes[at - every]))) every++;
  for (const [at, tick] of ticks.entries()) if (at % every) tick.style.visibility = "hidden";
}

// Enlarges the labels of an SVG, or restores them if --enlarge-labels is no longer set. Larger
// labels need a larger viewBox, which scales everything down again, so this is done several times.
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
