// Members, bodies and joints. `at` gives each joint's place on the screen.

import { partsOf, state } from "../store.js";
import { between, degrees, distance, flipped, minus, normal, plus, toward } from "../vectors.js";
import { toScreen } from "../viewport.js";
import { ALL_ROUND, arrow, circle, group, label, labelBeyond, line } from "./shapes.js";

const LETTER_WIDTH = 6.6; // px, roughly, in a member's label
const MOTION = 22; // px that a mechanism is shown to move

export function bars(at, crowding, results) {
  return [...partsOf("body"), ...partsOf("member")].map((part) => {
    const points = part.path.map(at);
    part.path.slice(1).forEach((end, index) => {
      crowding.take(end, toward(points[index + 1], points[index]));
      crowding.take(part.path[index], toward(points[index], points[index + 1]));
    });
    const style = [results?.members[part.id]?.sense, part.asked && "asked"].filter(Boolean).join(" ");
    return group(part, style, ["halo", "edge", "core"].map((layer) => line(points, layer)));
  });
}

/** Each force along its member, as fully as there is room for. */
export function forces(at, results) {
  const placed = [];
  return [...partsOf("body"), ...partsOf("member")].map((part) => {
    const result = results?.members[part.id];
    if (!result) return null;
    const [a, b] = part.path.slice(0, 2).map(at).sort((p, q) => p[0] - q[0] || q[1] - p[1]);
    const wordings = [result.label, result.label.replace(/ [a-zA-Z]+ \(/, " ("), result.label.split(" ")[0]];
    const isNumber = /^[\d.]+( [a-zA-Z]+)?( \(.\))?$/.test(result.label);
    const fits = (text) => text.length * LETTER_WIDTH < distance(a, b) - 42;
    const text = wordings.slice(0, isNumber ? 3 : 1).find(fits);
    if (!text) return null;
    // Diagonals that cross share a middle.
    const isCrossed = placed.some((other) => distance(other, between(a, b)) < 20);
    const middle = between(a, b, isCrossed ? 0.76 : 0.5);
    placed.push(middle);
    const place = plus(middle, normal(toward(a, b)), part.kind === "body" ? -17 : -13);
    return label(place, text, result.sense, degrees(minus(b, a)));
  });
}

export function joints(at, crowding, faults) {
  return partsOf("joint").map((joint) => {
    const point = at(joint.id);
    const fault = faults.find((found) => found.joints.includes(joint.id));
    const way = crowding.clearest(joint.id, ALL_ROUND, 75);
    const reach = (crowding.room(joint.id, way) < 35 ? 26 : 19) + 3.5 * (joint.id.length - 1) * Math.abs(way[0]);
    const flag = fault && circle(point, 11, `flag ${fault.level}`);
    return group(joint, "", flag, circle(point, 4.5, "pin"), label(plus(point, way, reach), joint.id));
  });
}

/** A mechanism's first way to move, dashed. */
export function motion(at, results) {
  if (!results?.motion) return null;
  const moved = (joint) => plus(at(joint), flipped(results.motion[joint] ?? [0, 0]), MOTION);
  return [...partsOf("member"), ...partsOf("body")].map((part) => line(part.path.map(moved), "motion"));
}

export function rigging(at) {
  const slots = partsOf("slot").map(({ joint, way }) => {
    const [across, along] = [flipped(way), normal(flipped(way))];
    const side = (sign) => [-18, 18].map((reach) => plus(plus(at(joint), across, sign * 6), along, reach));
    return [line(side(1), "line"), line(side(-1), "line")];
  });
  const pulleys = partsOf("pulley").map(({ joint, radius }) =>
    circle(at(joint), radius * state.viewport.scale, "line"));
  const cables = partsOf("cable").map(({ lines, pulls }) => [
    lines.map((stretch) => line(stretch.map(toScreen), "line")),
    pulls.map((pull) => {
      const [tail, way] = [toScreen(pull.at), flipped(pull.way)];
      const tip = plus(tail, way, 44);
      return [arrow(tail, tip), labelBeyond(tip, way, pull.label)];
    }),
  ]);
  return [slots, pulleys, cables];
}
