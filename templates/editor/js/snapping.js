// What a place on the canvas stands for: a joint, a point on a bar, or a point of the grid.
//
// A spot has `at`, its place in the plane, and `point`, how an edit names it.

import { partsOf, state } from "./store.js";
import { between, distance, foot, minus } from "./vectors.js";
import { IS_TOUCH, gridStep, toPlane, toScreen } from "./viewport.js";

const REACH = IS_TOUCH ? 20 : 12; // px

function nearest(items, measure, within) {
  let best;
  for (const item of items) {
    const gap = measure(item);
    if (gap < within) [best, within] = [item, gap];
  }
  return best;
}

export const jointPlaces = () => new Map(partsOf("joint").map((joint) => [joint.id, joint.at]));

/** Each straight stretch of a member or a body. */
export function bars() {
  const places = jointPlaces();
  return [...partsOf("member"), ...partsOf("body")].flatMap((part) =>
    part.path.slice(1).map((end, index) => {
      const ends = [part.path[index], end];
      return { part, ends, line: ends.map((joint) => places.get(joint)) };
    }));
}

export const jointNear = (screen) =>
  nearest(partsOf("joint"), (joint) => distance(toScreen(joint.at), screen), REACH);

export const gapTo = (screen, line) => distance(screen, foot(screen, ...line.map(toScreen)));

export const barNear = (screen) => nearest(bars(), (bar) => gapTo(screen, bar.line), REACH * 0.7);

export const jointSpot = (joint) => ({ at: joint.at, point: joint.id, joint });

/** One coordinate: level with another joint, with that joint's exact value, or else on the grid. */
function coordinate(value, axis, preferred) {
  const { size, multiple } = gridStep();
  const count = Math.round(value / size) + 0;
  const levels = [...(preferred ? [preferred] : []), ...partsOf("joint")]
    .map(({ at, typed, exact }) => ({ value: at[axis], text: Array.isArray(typed) ? typed[axis] : exact[axis] }))
    .filter((level) => level.text);
  const toGrid = Math.abs(count * size - value) + 1e-9 * size;
  const within = Math.max(toGrid, 3 / state.viewport.scale);
  const level = nearest(levels, (other) => Math.abs(other.value - value), within);
  return level ?? { value: count * size, text: multiple(count) };
}

/** `preferred` is the joint being dragged, whose expressions are kept where it has not moved. */
export function gridSpot(screen, preferred) {
  const [x, y] = toPlane(screen).map((value, axis) => coordinate(value, axis, preferred));
  return { at: [x.value, y.value], point: [x.text, y.text] };
}

/** Where a grid line crosses the line through two joints. It is exact, even off the grid. */
export function lineSpot(screen, { ends, line }) {
  const along = minus(line[1], line[0]);
  const onLine = toScreen(foot(toPlane(screen), ...line));
  const grid = gridSpot(onLine);
  if (gapTo(toScreen(grid.at), line) < 1e-6) return grid;
  const axis = Math.abs(along[0]) >= Math.abs(along[1]) ? 0 : 1;
  const at = between(...line, (grid.at[axis] - line[0][axis]) / along[axis]);
  return { at, point: { on: ends, ["xy"[axis]]: grid.point[axis] } };
}

export function spotAt(screen) {
  const joint = jointNear(screen);
  if (joint) return jointSpot(joint);
  const bar = barNear(screen);
  const grid = gridSpot(screen);
  // A grid point right under the pointer is meant, even if a bar passes close by.
  const isAimed = bar && distance(toScreen(grid.at), screen) + 1e-6 < gapTo(screen, bar.line);
  const spot = bar && !isAimed ? { ...lineSpot(screen, bar), bar } : grid;
  const under = partsOf("joint").find(({ at }) => distance(toScreen(at), toScreen(spot.at)) < 0.01);
  return under ? jointSpot(under) : spot;
}
