// Lines, arrows and labels, in screen coordinates.

import { subscripted, svg } from "../dom.js";
import { isSelected } from "../store.js";
import { dot, normal, plus, polar, toward } from "../vectors.js";
import { strokeBox } from "./room.js";

const HEAD = 11; // px
const WIDTHS = { halo: 0, core: 0, handle: 0, motion: 0, edge: 9, "edge wide": 14 }; // else 3

const footprints = new WeakMap();

function covering(element, points, width) {
  if (width) footprints.set(element, points.slice(1).map((end, index) => strokeBox(points[index], end, width)));
  return element;
}

/** The boxes that the lines and circles in an element cover. */
export const footprintOf = (element) => footprints.get(element) ?? [...element.children].flatMap(footprintOf);

export const trace = (points) => `M${points.map((point) => point.map((v) => v.toFixed(1))).join("L")}`;

export const line = (points, style) =>
  covering(svg("path", { d: trace(points), class: style }), points, WIDTHS[style] ?? 3);

export function circle(centre, r, style) {
  const rim = Array.from({ length: 17 }, (_, index) => plus(centre, polar(22.5 * index), r));
  const element = svg("circle", { cx: centre[0], cy: centre[1], r, class: style });
  return r > 12 ? covering(element, rim, 4) : covering(element, [centre, centre], WIDTHS[style] ?? 2 * r + 1);
}

export function head(tip, way, size = HEAD) {
  const base = plus(tip, way, -size);
  return line([tip, plus(base, normal(way), size * 0.38), plus(base, normal(way), -size * 0.38), tip], "head");
}

export function arrow(tail, tip, thin = false) {
  const way = toward(tail, tip);
  const size = thin ? 7 : HEAD;
  return [line([tail, plus(tip, way, 1 - size)], thin ? "arrow thin" : "arrow"), head(tip, way, size)];
}

export function label([x, y], text, style = "", turn = 0) {
  const lowered = (index) => svg("tspan", { dy: 3, "font-size": "80%" }, index);
  const [base, index, rest] = subscripted(text, lowered);
  const transform = turn ? `rotate(${turn} ${x} ${y})` : null;
  return svg("text", { x, y, class: style, transform }, base, index, rest && svg("tspan", { dy: -3 }, rest));
}

/** The shapes of one part, which a click on them selects. */
export function group(part, style, ...children) {
  const classes = [part.kind, style, isSelected(part) && "selected"].filter(Boolean).join(" ");
  return svg("g", { class: classes, "data-kind": part.kind, "data-id": part.id }, children);
}

/** The directions that are taken at each joint, so that what is drawn next can avoid them. */
export class Crowding {
  #taken = new Map();

  take(joint, ...ways) {
    this.#taken.set(joint, [...this.at(joint), ...ways]);
  }

  at(joint) {
    return this.#taken.get(joint) ?? [];
  }

  /** In degrees, from this way to the nearest one that is taken. */
  room(joint, way) {
    const nearest = Math.max(-1, ...this.at(joint).map((taken) => dot(taken, way)));
    return (Math.acos(Math.min(1, nearest)) * 180) / Math.PI;
  }

  /** The first of these ways with `enough` room, or else the one with the most. */
  clearest(joint, ways, enough) {
    const room = (way) => Math.round(Math.min(this.room(joint, way), enough));
    return ways.reduce((best, way) => (room(way) > room(best) ? way : best));
  }
}

/** Up and to the left first, as a textbook letters its joints. */
export const ALL_ROUND = [-135, -45, -90, 180, 0, 135, 45, 90, -112, -68, -158, -22, 158, 22, 112, 68].map(polar);
