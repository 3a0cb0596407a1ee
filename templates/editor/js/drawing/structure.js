// Members, bodies and joints. `at` gives each joint's place on the screen.

import { svg } from "../dom.js";
import { bars as stretches } from "../snapping.js";
import { findJoint, isSelected, partsOf, state } from "../store.js";
import { distance, dot, flipped, minus, normal, plus, toward } from "../vectors.js";
import { isOnCanvas, toScreen } from "../viewport.js";
import { beyond, measured } from "./labels.js";
import { sizePlaces } from "./loads.js";
import { ALL_ROUND, arrow, circle, group, line } from "./shapes.js";

const MOTION = 22; // px that a mechanism is shown to move

/** The line of action of a bent two-force body, which does not run along the body. */
export function chordOf({ id, path }, at, results) {
  const chord = results?.members[id]?.ends.filter((end) => path.includes(end)).map(at);
  if (chord?.length !== 2) return null;
  const across = normal(toward(...chord));
  return path.some((joint) => Math.abs(dot(minus(at(joint), chord[0]), across)) > 1) ? chord : null;
}

export function bars(at, crowding, results) {
  return [...partsOf("body"), ...partsOf("member")].map((part) => {
    const points = part.path.map(at);
    part.path.slice(1).forEach((end, index) => {
      crowding.take(end, toward(points[index + 1], points[index]));
      crowding.take(part.path[index], toward(points[index], points[index + 1]));
    });
    const [sense, chord] = [results?.members[part.id]?.sense, chordOf(part, at, results)];
    const style = [!chord && sense, part.asked && "asked"].filter(Boolean).join(" ");
    const layers = ["halo", part.kind === "body" ? "edge wide" : "edge", "core"].map((layer) => line(points, layer));
    return group(part, style, chord && line(chord, `chord ${sense}`), layers);
  });
}

/** A joint that a mistake in the file has taken away is flagged where it was, with its bars. */
export function lost(names) {
  const before = state.sketch.faults.some(({ level }) => level === "error") ? state.lastSound?.parts ?? [] : [];
  const places = new Map(before.filter(({ kind }) => kind === "joint").map(({ id, at }) => [id, toScreen(at)]));
  const gone = [...places.keys()].filter((id) => !findJoint(id));
  const hanging = before.filter(({ path }) => path?.some((joint) => gone.includes(joint)));
  const flagged = (id) => {
    const name = names.add(namePlaces(id, places.get(id), () => 180, Infinity));
    return svg("g", { class: "lost" }, circle(places.get(id), 11, "flag error"), name);
  };
  return [hanging.map(({ path }) => line(path.map((joint) => places.get(joint)), "ghost")), gone.map(flagged)];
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

/** Nearest and clearest first, and never as far as to seem the name of the next joint. */
function* namePlaces(name, point, roomOf, nearest) {
  if (!isOnCanvas(point)) return;
  const ways = ALL_ROUND.map((way) => ({ way, room: Math.round(Math.min(roomOf(way), 75)) }))
    .sort((a, b) => b.room - a.room);
  for (const style of nearest > 18 * name.length + 10 ? ["name", "name small"] : ["name small"]) {
    const text = measured([name], style);
    for (const gap of [9, 13, 18, 24].filter((gap) => gap === 9 || gap + 8 < nearest / 2)) {
      for (const { way } of ways) yield beyond(text, point, way, gap);
    }
  }
}

export function joints(at, crowding, names, faults) {
  const nearest = new Map();
  for (const { ends } of stretches()) {
    for (const end of ends) nearest.set(end, Math.min(nearest.get(end) ?? Infinity, distance(...ends.map(at))));
  }
  const rigid = rigidPoints();
  return partsOf("joint").map((joint) => {
    const point = at(joint.id);
    const fault = faults.find((found) => found.joints.includes(joint.id));
    const places = namePlaces(joint.id, point, (way) => crowding.room(joint.id, way), nearest.get(joint.id) ?? Infinity);
    const flag = fault && circle(point, 11, `flag ${fault.level}`);
    const mark = rigid.has(joint.id) ? circle(point, 2.5, "dot") : circle(point, 4.5, "pin");
    const halo = isSelected(joint) && circle(point, 1, "halo");
    return group(joint, "", halo, flag, mark, names.add(places));
  });
}

/** A mechanism's first way to move, dashed. */
export function motion(at, results) {
  if (!results?.motion) return null;
  const moved = (joint) => plus(at(joint), flipped(results.motion[joint] ?? [0, 0]), MOTION);
  return [...partsOf("member"), ...partsOf("body")].map((part) => line(part.path.map(moved), "motion"));
}

export function rigging(at, crowding, sizes) {
  for (const stretch of partsOf("cable").flatMap((cable) => cable.lines)) {
    for (const [end, other] of [stretch, stretch.toReversed()]) {
      const tied = partsOf("joint").find((joint) => distance(joint.at, end) < 1e-9);
      if (tied) crowding.take(tied.id, flipped(toward(end, other)));
    }
  }
  for (const { joint } of partsOf("pulley")) crowding.take(joint, [0, -1]); // a load hangs from it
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
      return [arrow(tail, tip), sizes.add(sizePlaces(pull.label, tip, way))];
    }),
  ]);
  return [slots, pulleys, cables];
}
