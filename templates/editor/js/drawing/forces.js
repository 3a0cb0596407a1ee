// The force in each member, written along it wherever there is room.

import { partsOf } from "../store.js";
import { between, distance, normal, plus, toward } from "../vectors.js";
import { firstFree, measured, written } from "./labels.js";
import { box, reachOf } from "./room.js";
import { chordOf } from "./structure.js";

const SHORTEST = 28; // px
const SHARES = [0.5, 0.58, 0.42, 0.66, 0.34, 0.74, 0.26];

const withoutUnit = (text) => text.replace(/^([\d.]+) [a-zA-Z]+/, "$1");
const WORDINGS = [(text) => text, withoutUnit, (text) => withoutUnit(text).replace(/ \(.\)$/, "")];

const readingOrder = (p, q) => Math.round(p[0] - q[0]) || q[1] - p[1];

function* places(words, { line: [a, b], standoff, sense }) {
  const [text, along] = [measured([words], sense), toward(a, b)];
  const way = words.length > 1 ? along : [1, 0]; // a turned 0 or 9 would be misread
  const size = box(a, text.half, way);
  for (const share of SHARES) {
    if (Math.min(share, 1 - share) * distance(a, b) < reachOf(size, along)) return;
    for (const side of [-1, 1]) {
      const middle = plus(between(a, b, share), normal(along), side * (standoff + reachOf(size, normal(along))));
      yield { ...text, ...size, middle };
    }
  }
}

/** All are worded alike. When it lets more fit, they lose their unit, and then their sense. */
export function forces(at, results, room) {
  const bars = [...partsOf("body"), ...partsOf("member")]
    .filter(({ id }) => results?.members[id])
    .map((part) => ({
      ...results.members[part.id],
      line: (chordOf(part, at, results) ?? part.path.slice(0, 2).map(at)).sort(readingOrder),
      standoff: part.kind === "body" || part.asked ? 9 : 6.5,
    }))
    .filter(({ line }) => distance(...line) > SHORTEST)
    .sort((a, b) => Math.round(distance(...a.line) - distance(...b.line)));
  let best = [];
  for (const worded of WORDINGS) {
    if (best.length === bars.length) break;
    const found = bars.map((bar) => firstFree(places(worded(bar.label), bar), room)).filter(Boolean);
    found.forEach((place) => room.release(place));
    if (found.length > best.length) best = found;
  }
  best.forEach((place) => room.take(place));
  return best.map(written);
}
