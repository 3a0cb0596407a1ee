// Forces, couples and distributed loads.

import { partsOf } from "../store.js";
import { between, degrees, distance, dot, flipped, foot, normal, plus, polar, scaled, toward } from "../vectors.js";
import { isOnCanvas } from "../viewport.js";
import { around, beyond, measured } from "./labels.js";
import { arrow, group, head, line } from "./shapes.js";

const SHAFT = 52; // px
const COUPLE_RADIUS = 25;
const TALLEST = 40; // of a distributed load

/** Places for the size of a load. Where its neighbours leave no room, it loses its unit. */
export function* sizePlaces(label, point, way) {
  if (!isOnCanvas(point)) return;
  for (const words of new Set([label, label.replace(/^([\d.]+) (?!kg)\S+$/, "$1")])) {
    yield* around(measured([words], "size"), point, way);
  }
}

/** It pushes on its joint or pulls from it, whichever keeps it clear of the bars. */
function force({ joints: [joint], way, label }, at, crowding, sizes) {
  const along = flipped(way);
  const push = scaled(along, -1);
  const meetsJoint = (side) =>
    partsOf("joint").some(({ id }) => id !== joint && distance(at(id), foot(at(id), at(joint), plus(at(joint), side, SHAFT + 30))) < 10);
  const sides = along[1] > 0.99 ? [push, along] : [along, push];
  const side = crowding.clearest(joint, sides.sort((a, b) => meetsJoint(a) - meetsJoint(b)), 60);
  const stacked = crowding.at(joint).filter((taken) => taken.isLoad && dot(taken, side) > 0.99).length;
  crowding.take(joint, Object.assign([...side], { isLoad: true }));
  const near = plus(at(joint), side, 8 + stacked * (SHAFT + 24));
  const far = plus(near, side, SHAFT);
  const shaft = side === push ? arrow(far, near) : arrow(near, far);
  return [shaft, sizes.add(sizePlaces(label, far, side)), line([plus(near, side, 14), far], "handle")];
}

function couple({ joints, turn, label }, at, crowding, sizes) {
  const centre = between(at(joints[0]), at(joints.at(-1)));
  const across = normal(toward(at(joints[0]), at(joints.at(-1))));
  const side = joints.length > 1 ? scaled(across, across[1] > 0 ? -1 : 1) : crowding.clearest(joints[0], [-90, 90, 180, 0].map(polar), 50);
  const angles = Array.from({ length: 23 }, (_, index) => degrees(side) - turn * (index * 10 - 110));
  const arc = angles.map((angle) => plus(centre, polar(angle), COUPLE_RADIUS));
  if (joints.length === 1) crowding.take(joints[0], ...[-60, 0, 60].map((angle) => polar(degrees(side) + angle)));
  return [
    line(arc.slice(0, -1), "arrow"),
    head(arc.at(-1), toward(arc.at(-3), arc.at(-1))),
    sizes.add(sizePlaces(label, plus(centre, side, COUPLE_RADIUS + 1), side)),
    line(arc, "handle"),
  ];
}

function distributed({ joints, way, intensities, labels }, at, crowding, sizes) {
  const back = scaled(flipped(way), -1);
  const across = normal(toward(...joints.map(at)));
  const isAlong = Math.abs(dot(across, back)) < 0.2;
  const feet = joints.map((joint) => plus(at(joint), isAlong ? across : back, isAlong ? 14 : 8));
  const largest = Math.max(...intensities.map(Math.abs));
  const tops = feet.map((point, end) => plus(point, back, (TALLEST * intensities[end]) / largest));
  const count = Math.min(60, Math.max(2, Math.round(distance(...feet) / 22)));
  const arrows = Array.from({ length: count + 1 }, (_, index) =>
    [tops, feet].map((ends) => between(...ends, index / count)));
  for (const joint of joints) crowding.take(joint, back);
  const slope = normal(toward(...tops));
  const outward = scaled(slope, Math.sign(dot(slope, isAlong ? across : back)));
  const uniform = (share) => beyond(measured([labels[0]], "size"), between(...tops, share), outward);
  const texts = labels[0] === labels[1]
    ? sizes.add([...[0.5, 0.3, 0.7].map(uniform), ...sizePlaces(labels[0], between(...tops), outward)])
    : tops.map((top, end) => intensities[end] !== 0 && sizes.add(sizePlaces(labels[end], top, back)));
  return [
    line(tops, "arrow thin"),
    arrows.filter((ends) => distance(...ends) > 7).map((ends) => arrow(...ends, true)),
    texts,
    line(tops, "handle"),
  ];
}

const DRAW = { force, couple, distributed };

export const loads = (at, crowding, sizes) =>
  partsOf("load").map((load) => group(load, "", load.marks.map((mark) => DRAW[mark.type](mark, at, crowding, sizes))));
