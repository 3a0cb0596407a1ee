// Paint the canvas whenever what it shows has changed.

import { byId } from "../dom.js";
import { shownFaults } from "../status.js";
import { jointPlaces } from "../snapping.js";
import { shownResults, state, watch } from "../store.js";
import { decimal, degrees, distance, minus, plus, toward } from "../vectors.js";
import { canvasSize, isInView, toScreen } from "../viewport.js";
import { forces } from "./forces.js";
import { grid } from "./grid.js";
import { Labels } from "./labels.js";
import { loads } from "./loads.js";
import { Room, box } from "./room.js";
import { Crowding, circle, footprintOf, head, label, line } from "./shapes.js";
import * as structure from "./structure.js";
import { supports } from "./supports.js";

const MOST_LABELLED = 100; // joints in view; with more, no label could be told from its neighbours'

function fill(layer, shapes) {
  const fragment = new DocumentFragment();
  for (const shape of shapes.flat(Infinity)) if (shape) fragment.append(shape);
  byId(layer).replaceChildren(fragment);
}

function roomAmong(shapes) {
  const room = new Room(canvasSize());
  for (const shape of shapes.flat(Infinity).flatMap(footprintOf)) room.take(shape);
  for (const { offsetLeft, offsetTop, offsetWidth, offsetHeight } of ["legend", "zoom"].map(byId)) {
    const half = [offsetWidth / 2, offsetHeight / 2];
    room.take(box(plus([offsetLeft, offsetTop], half), half));
  }
  return room;
}

function showLegend(results) {
  byId("legend").hidden = state.drawing.inSpace || !Object.keys(results?.members ?? {}).length;
  byId("legend-unit").textContent = state.drawing.units.force && `Forces in ${state.drawing.units.force}`;
}

function paint() {
  const places = jointPlaces();
  const at = (joint) => toScreen(places.get(joint));
  const [crowding, results] = [new Crowding(), shownResults()];
  const [sizes, names, reactions] = [new Labels(), new Labels(), new Labels()];
  showLegend(results);
  // Each avoids those that are made before it; the layers are in another order.
  const bars = structure.bars(at, crowding, results);
  const rigging = structure.rigging(at, crowding, sizes);
  const held = supports(at, crowding, reactions, results);
  const loaded = loads(at, crowding, sizes);
  const joints = structure.joints(at, crowding, names, shownFaults());
  const lost = structure.lost(names);
  const isLabelled = [...places.values()].filter((point) => isInView(point, 0)).length <= MOST_LABELLED;
  const room = roomAmong(isLabelled ? [lost, bars, rigging, held, loaded, joints] : []);
  // What is given comes first, so that it stays where it is when the results come and go.
  if (isLabelled) for (const labels of [sizes, names, reactions]) labels.place(room);
  const values = isLabelled && forces(at, results, room);
  fill("parts-layer", [structure.motion(at, results), lost, held, bars, rigging, values, loaded, joints]);
  fill("grid-layer", grid(room));
  byId("sheet").classList.toggle("stale", !state.sketch.drawing);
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
  watch(["viewport", "grid", "drawing", "results", "selection", "view"], paint);
  watch(["viewport", "preview"], () => fill("preview-layer", preview()));
}
