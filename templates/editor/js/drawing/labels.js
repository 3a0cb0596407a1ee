// Labels are measured, and each goes to the first of its places that is free. One that has no
// room is left out until the drawing is zoomed in on.

import { subscripted, svg } from "../dom.js";
import { degrees, normal, plus, polar } from "../vectors.js";
import { canvas } from "../viewport.js";
import { box, reachOf } from "./room.js";
import { label } from "./shapes.js";

const PADDING = [2.5, 1]; // px
const LEADING = 1.35; // times the size of the type

const ruler = document.createElement("canvas").getContext("2d");
const fonts = new Map();

function fontOf(style) {
  if (!fonts.has(style)) {
    const probe = canvas.appendChild(svg("text", { class: style }));
    const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(probe);
    fonts.set(style, { css: `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`, size: parseFloat(fontSize) });
    probe.remove();
  }
  return fonts.get(style);
}

/** Lines of text, with half their width and height. */
export function measured(lines, style) {
  const { css, size } = fontOf(style);
  ruler.font = css;
  const width = Math.max(...lines.map((text) => ruler.measureText(subscripted(text, String).join("")).width));
  const height = size * (0.9 + LEADING * (lines.length - 1)) + (lines.join().includes("_") ? 5 : 0);
  return { lines, style, half: plus([width / 2, height / 2], PADDING) };
}

/** The text just past a point, going that way, and slid sideways by a share of its own width. */
export function beyond(text, point, way, gap = 3, slide = 0) {
  const reach = (axis) => reachOf(box(point, text.half), axis);
  const middle = plus(plus(point, way, gap + reach(way)), normal(way), slide * reach(normal(way)));
  return { ...text, ...box(middle, text.half) };
}

/** Places round a point, from straight on to beside it. */
export function* around(text, point, way) {
  for (const slides of [[0], [-0.4, 0.4, -0.8, 0.8]]) {
    for (const gap of [3, 18]) for (const slide of slides) yield beyond(text, point, way, gap, slide);
  }
  for (const gap of [7, 22]) {
    for (const turn of [-45, 45, -90, 90]) yield beyond(text, point, polar(degrees(way) + turn), gap);
  }
}

export function firstFree(places, room) {
  for (const place of places) {
    if (room.fits(place)) {
      room.take(place);
      return place;
    }
  }
  return null;
}

export function written({ lines, style, middle, way }) {
  const step = fontOf(style).size * LEADING;
  const middleOf = (index) => plus(middle, normal(way), step * (index - (lines.length - 1) / 2));
  return lines.map((text, index) => label(middleOf(index), text, style, degrees(way)));
}

/** Labels that wait until all that they must avoid has been drawn. */
export class Labels {
  #waiting = [];

  /** An empty group, which `place` fills. */
  add(places) {
    const holder = svg("g");
    this.#waiting.push({ holder, places });
    return holder;
  }

  place(room) {
    for (const { holder, places } of this.#waiting) {
      const found = firstFree(places, room);
      if (found) holder.append(...written(found));
    }
  }
}
