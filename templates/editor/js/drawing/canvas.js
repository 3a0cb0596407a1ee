// Paint the canvas whenever what it shows has changed.

import { byId } from "../dom.js";
import { shownFaults } from "../status.js";
import { jointPlaces } from "../snapping.js";
import { shownResults, state, watch } from "../store.js";
import { decimal, degrees, distance, minus, plus, toward } from "../vectors.js";
import { canvasSize, toScreen } from "../viewport.js";
import { forces } from "./forces.js";
import { grid } from "./grid.js";
import { loads } from "./loads.js";
import { Crowding, circle, head, label, line } from "./shapes.js";
import * as structure from "./structure.js";
import { supports } from "./supports.js";

function fill(layer, shapes) {
  const fragment = new DocumentFragment();
  for (const shape of shapes.flat(Infinity)) if (shape) fragment.append(shape);
  byId(layer).replaceChildren(fragment);
}

function parts() {
  const places = jointPlaces();
  const at = (joint) => toScreen(places.get(joint));
  const [crowding, results] = [new Crowding(), shownResults()];
  // Each avoids those that are made before it; the layers are in another order.
  const bars = structure.bars(at, crowding, results);
  const rigging = structure.rigging(at, crowding);
  const held = supports(at, crowding, results);
  const loaded = loads(at, crowding);
  const joints = structure.joints(at, crowding, shownFaults());
  byId("legend").hidden = state.drawing.inSpace || !Object.keys(results?.members ?? {}).length;
  byId("sheet").classList.toggle("stale", !state.sketch.drawing);
  return [structure.motion(at, results), held, bars, rigging, forces(at, results), loaded, joints];
}

/** The point that a click would take, and the stroke that it would draw. */
function preview() {
  if (!state.preview) return [];
  const { from, to, note, isArrow } = state.preview;
  const point = toScreen(to);
  const lines = [note ?? `(${to.map((value) => decimal(value, 4)).join(", ")})`];
  const shapes = [circle(point, 8, "cursor")];
  if (from && distance(from, to) > 0) {
    const stroke = [toScreen(from), point];
    shapes.push(line(stroke, "rubber"));
    if (isArrow) shapes[0] = head(point, toward(...stroke));
    else lines.push(`${decimal(distance(from, to), 4)} at ${decimal(degrees(minus(to, from)), 3)}°`);
  }
  const isAtEdge = point[0] > canvasSize()[0] - 120;
  const place = (index) => plus(point, [isAtEdge ? -14 : 14, 20 + 15 * index]);
  return [shapes, lines.map((text, index) => label(place(index), text, isAtEdge ? "end" : "start"))];
}

export function startCanvas() {
  const paint = (layer, draw) => () => fill(layer, draw());
  watch(["viewport", "grid", "drawing"], paint("grid-layer", grid));
  watch(["viewport", "drawing", "results", "selection", "view"], paint("parts-layer", parts));
  watch(["viewport", "preview"], paint("preview-layer", preview));
}
