// Draws a directed graph as SVG markup. Each node's place is an [x, y] with both from -1 to 1.
import { dot, range, text } from "./marks.js";

export const onCircle = (n) =>
  range(n).map((i) => [Math.sin((2 * Math.PI * i) / n), -Math.cos((2 * Math.PI * i) / n)]);

export class Graph {
  constructor(places) {
    this.radius = places.length <= 16 ? 12 : 6;
    this.places = places.map((place) => place.map((at) => 150 + 120 * at));
  }

  nodes(lit = []) {
    const node = (place, i) =>
      dot(place, this.radius, lit.includes(i) ? "node lit" : "node") +
      (this.radius > 6 ? text(...place, i, "", 13) : "");
    return this.places.map(node).join("");
  }

  edge([from, to], classes = "") {
    const d = from === to ? this.loop(from) : this.arrow(from, to);
    return `<path class="line edge ${classes}" data-cell="${from},${to}" d="${d}"/>`;
  }

  edges(edges) {
    return edges.map((edge) => this.edge(edge, edges.length > 80 ? "thin" : "")).join("");
  }

  loop(node) {
    const [x, y] = this.places[node];
    const outward = Math.atan2(y - 150, x - 150);
    const r = this.radius * 0.75;
    const [cx, cy] = [x + 1.7 * r * Math.cos(outward), y + 1.7 * r * Math.sin(outward)];
    return `M${cx - r},${cy}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`;
  }

  // Returns the path of an arrow. It is curved, so that an edge and its reverse do not overlap.
  arrow(from, to) {
    const [[x0, y0], [x1, y1]] = [this.places[from], this.places[to]];
    const bend = [(x0 + x1) / 2 + 0.1 * (y1 - y0), (y0 + y1) / 2 - 0.1 * (x1 - x0)];
    const back = Math.atan2(bend[1] - y1, bend[0] - x1);
    const along = ([x, y], angle, far) => [x + far * Math.cos(angle), y + far * Math.sin(angle)];
    const tip = along([x1, y1], back, this.radius + 2);
    const [left, right] = [0.4, -0.4].map((turn) => along(tip, back + turn, 0.7 * this.radius));
    return `M${x0},${y0}Q${bend} ${tip}M${left}L${tip}L${right}`;
  }
}
