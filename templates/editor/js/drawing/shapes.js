// Lines, arrows and labels, in screen coordinates.

import { subscripted, svg } from "../dom.js";
import { isSelected } from "../store.js";
import { dot, normal, plus, polar, toward } from "../vectors.js";
import { canvasSize } from "../viewport.js";

const HEAD = 11; // px
const LETTER_WIDTH = 6.6; // roughly

export const trace = (points) => `M${points.map((point) => point.map((v) => v.toFixed(1))).join("L")}`;

export const line = (points, style) => svg("path", { d: trace(points), class: style });

export const circle = ([cx, cy], r, style) => svg("circle", { cx, cy, r, class: style });

export function head(tip, way, size = HEAD) {
  const base = plus(tip, way, -size);
  return line([tip, plus(base, normal(way), size * 0.38), plus(base, normal(way), -size * 0.38)], "head");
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

export const widthOf = (text) => text.length * LETTER_WIDTH;

/** A label just beyond a point, going that way. At the canvas's edge it steps aside to stay whole. */
export function labelBeyond(point, way, text, style = "") {
  const side = Math.abs(way[0]) > 0.5 ? Math.sign(way[0]) : 0;
  const [x, y] = plus(point, way, side ? 6 : 12);
  const [half, right] = [widthOf(text) * 0.62, canvasSize()[0]];
  const middle = x + side * half;
  const kept = Math.max(half + 2, Math.min(right - half - 2, middle));
  if (kept === middle || Math.abs(kept - middle) > 2 * half + 20) {
    return label([x, y], text, `${style} ${["end", "", "start"][side + 1]}`);
  }
  return label([kept, side ? y + (way[1] > 0 ? 14 : -14) : y], text, style);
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
