// Members, bodies and joints. `at` gives each joint's place on the screen.

import { isSelected, partsOf, state } from "../store.js";
import { distance, flipped, normal, plus, toward } from "../vectors.js";
import { toScreen } from "../viewport.js";
import { ALL_ROUND, arrow, circle, group, label, labelBeyond, line } from "./shapes.js";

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

/** The points that only one body has. They are rigid, and must not look like hinges. */
function rigidPoints() {
  const counts = new Map();
  for (const joint of partsOf("body").flatMap((body) => [...new Set(body.path)])) {
    counts.set(joint, (counts.get(joint) ?? 0) + 1);
  }
  const held = partsOf("support").filter((support) => support.symbols[0].type !== "fixed");
  const pinned = new Set([
    ...partsOf("member").flatMap((member) => member.path),
    ...[...held, ...partsOf("pulley"), ...partsOf("slot")].map((part) => part.joint),
  ]);
  return new Set([...counts.keys()].filter((joint) => counts.get(joint) === 1 && !pinned.has(joint)));
}

export function joints(at, crowding, faults) {
  const rigid = rigidPoints();
  return partsOf("joint").map((joint) => {
    const point = at(joint.id);
    const fault = faults.find((found) => found.joints.includes(joint.id));
    const way = crowding.clearest(joint.id, ALL_ROUND, 75);
    const room = crowding.room(joint.id, way);
    const reach = (room < 35 ? 28 : room < 55 ? 23 : 19) + 3.5 * (joint.id.length - 1) * Math.abs(way[0]);
    const flag = fault && circle(point, 11, `flag ${fault.level}`);
    const mark = rigid.has(joint.id) ? circle(point, 2.5, "dot") : circle(point, 4.5, "pin");
    const halo = isSelected(joint) && circle(point, 1, "halo");
    return group(joint, "", halo, flag, mark, label(plus(point, way, reach), joint.id));
  });
}

/** A mechanism's first way to move, dashed. */
export function motion(at, results) {
  if (!results?.motion) return null;
  const moved = (joint) => plus(at(joint), flipped(results.motion[joint] ?? [0, 0]), MOTION);
  return [...partsOf("member"), ...partsOf("body")].map((part) => line(part.path.map(moved), "motion"));
}

export function rigging(at, crowding) {
  for (const stretch of partsOf("cable").flatMap((cable) => cable.lines)) {
    for (const [end, other] of [stretch, stretch.toReversed()]) {
      const tied = partsOf("joint").find((joint) => distance(joint.at, end) < 1e-9);
      if (tied) crowding.take(tied.id, flipped(toward(end, other)));
    }
  }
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
