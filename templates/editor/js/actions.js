// Edits that several controls share.

import { edit } from "./session.js";
import { findJoint, partsOf, state, update } from "./store.js";
import { degrees } from "./vectors.js";

const WORDS = { 0: "right", 90: "up", 180: "left", 270: "down" };
const USUAL_SIZE = { N: "500", lb: "500" }; // else 10

export function remove({ kind, id }) {
  const names = { joint: "joint", member: "member", body: "body", support: "joint", load: "index" };
  update({ chain: null });
  return edit({ do: `remove_${kind}`, [names[kind]]: id });
}

/** Draw a member or a piece of a body, and carry on from its end. */
export async function drawTo(point, start = state.chain?.id) {
  const body = state.chain?.id === start ? state.chain?.body : undefined;
  const change = { do: `add_${state.tool}`, start, end: point, body };
  const reached = await edit(start && state.tool !== "joint" ? change : { do: "add_joint", point });
  if (reached && state.tool !== "joint") update({ chain: reached, selection: null });
  return reached;
}

export function stop() {
  update({ chain: null, selection: null, preview: null });
}

/** The size of the latest load of this kind, since the loads of a figure are often equal. */
export function usualSize(key) {
  const latest = partsOf("load").findLast((load) => key in load.typed && !load.sought);
  return latest?.typed[key] ?? USUAL_SIZE[state.drawing.units.force] ?? "10";
}

/** A direction to the nearest 15°, from 0 to 345. */
export const roundedAngle = (vector) => (Math.round(degrees(vector) / 15) * 15 + 360) % 360;

export const heading = (angle) => (angle in WORDS ? { direction: WORDS[angle] } : { angle: String(angle) });

export const without = (fields, ...keys) =>
  Object.fromEntries(Object.entries(fields).filter(([key]) => !keys.includes(key)));

export const placeOf = (id) => findJoint(id)?.at;
