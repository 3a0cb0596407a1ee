// The force in each member, written along it wherever there is room.

import { partsOf } from "../store.js";
import { between, degrees, distance, foot, minus, normal, plus, toward } from "../vectors.js";
import { canvasSize } from "../viewport.js";
import { label, widthOf } from "./shapes.js";

const CLEARANCE = 10; // px from the middle line of a label to that of a bar or another label
const END_ROOM = 12; // px kept free at each joint
const SHORTEST = 44;
const PLACES = [0.5, 0.68, 0.32].flatMap((share) => [-1, 1].map((side) => ({ share, side })));

/** The longest first. A number may lose its unit and its sense, which the colour shows too. */
function wordings(text) {
  const [, number, sense = ""] = text.match(/^([\d.]+)(?: [a-zA-Z]+)?( \(.\))?$/) ?? [];
  return number ? [text, number + sense, number] : [text];
}

function isClear(line, obstacles) {
  const points = [0, 0.25, 0.5, 0.75, 1].map((share) => between(...line, share));
  return obstacles.every((other) => points.every((point) => distance(point, foot(point, ...other)) > CLEARANCE));
}

function placed(text, [a, b], standoff, obstacles) {
  const [length, way] = [distance(a, b), toward(a, b)];
  for (const wording of wordings(text)) {
    const half = widthOf(wording) / 2;
    for (const { share, side } of PLACES) {
      if (Math.min(share, 1 - share) * length - half < END_ROOM) continue;
      const middle = plus(between(a, b, share), normal(way), side * standoff);
      const line = [plus(middle, way, -half), plus(middle, way, half)];
      if (isClear(line, obstacles)) return { wording, middle, line };
    }
  }
  return null;
}

export function forces(at, results) {
  const size = canvasSize();
  const isOnCanvas = (line) =>
    size.every((side, axis) => line.some((end) => end[axis] > 0) && line.some((end) => end[axis] < side));
  const parts = [...partsOf("body"), ...partsOf("member")];
  const stretches = ({ path }) => path.slice(1).map((end, index) => [at(path[index]), at(end)]);
  const obstacles = parts.flatMap(stretches).filter(isOnCanvas);
  return parts.map((part) => {
    const result = results?.members[part.id];
    const line = stretches(part)[0].sort((p, q) => Math.round(p[0] - q[0]) || q[1] - p[1]);
    if (!result || distance(...line) < SHORTEST || !isOnCanvas(line)) return null;
    const found = placed(result.label, line, part.kind === "body" ? 17 : 13, obstacles);
    if (!found) return null;
    obstacles.push(found.line);
    return label(found.middle, found.wording, result.sense, degrees(minus(line[1], line[0])));
  });
}
