// Support symbols, with their reactions.

import { bars } from "../snapping.js";
import { findJoint, partsOf } from "../store.js";
import { dot, flipped, normal, plus, polar, scaled } from "../vectors.js";
import { around, measured } from "./labels.js";
import { circle, group, line } from "./shapes.js";

const SIDES = [90, 180, 0, -90].map(polar); // below first
const DEPTH = { pin: 22, roller: 25, fixed: 0, link: 44, cable: 44 }; // px from joint to ground

/** Supports one above the other, with the whole structure to one side, are on a wall. */
function wallBeside(joint) {
  const [x] = findJoint(joint).at;
  const isInLine = (other) => other.joint !== joint && Math.abs(findJoint(other.joint).at[0] - x) < 1e-6;
  if (!partsOf("support").some(isInLine)) return [];
  const xs = partsOf("joint").map(({ at }) => at[0] - x);
  return [-1, 1].filter((side) => xs.every((offset) => side * offset < 1e-6)).map((side) => [side, 0]);
}

/** From the joint to the ground. */
function groundWay({ type, way }, joint, crowding) {
  if (type === "cable") return flipped(way);
  if (type === "fixed") return scaled(crowding.at(joint)[0] ?? SIDES[3], -1);
  const isCableEnd = !way && crowding.at(joint).length === 1 && !bars().some(({ ends }) => ends.includes(joint));
  if (isCableEnd) return SIDES.find((side) => dot(side, crowding.at(joint)[0]) < -0.7);
  const ways = way ? [scaled(flipped(way), -1), flipped(way)] : [...wallBeside(joint), ...SIDES];
  return crowding.clearest(joint, ways, way ? 25 : 58);
}

function symbol(type, point, way) {
  const spot = (down, across = 0) => plus(plus(point, way, down), normal(way), across);
  const depth = DEPTH[type];
  const half = type === "link" || type === "cable" ? 12 : 21;
  const triangle = (height) => line([point, spot(height, 12), spot(height, -12), point], "line filled");
  const shapes = {
    pin: () => triangle(depth),
    roller: () => [triangle(17), circle(spot(21, 7), 3.6, "line"), circle(spot(21, -7), 3.6, "line")],
    fixed: () => null,
    link: () => [line([spot(0, 3), spot(depth - 4, 3), spot(depth - 4, -3), spot(0, -3)], "line filled"), circle(spot(depth - 4), 4, "pin")],
    cable: () => line([point, spot(depth)], "line"),
  };
  return [
    line([spot(depth, half), spot(depth + 8, half), spot(depth + 8, -half), spot(depth, -half)], "ground"),
    line([spot(depth, half), spot(depth, -half)], "line"),
    shapes[type](),
    line(type === "fixed" ? [spot(6, half), spot(6, -half)] : [spot(14), spot(depth)], "handle"),
  ];
}

export function supports(at, crowding, labels, results) {
  return partsOf("support").map((support) => {
    const point = at(support.joint);
    const ways = support.symbols.map((found) => groundWay(found, support.joint, crowding));
    const spread = support.symbols[0].type === "fixed" ? 5 : 0.55;
    for (const way of ways) {
      const flank = (sign) => scaled(plus(way, normal(way), sign * spread), 1 / Math.hypot(1, spread));
      crowding.take(support.joint, way, flank(1), flank(-1));
    }
    const symbols = support.symbols.map(({ type }, index) => symbol(type, point, ways[index]));
    const lines = results?.reactions[support.joint];
    const reactions = lines && labels.add(reactionPlaces(lines, point, ways[0], DEPTH[support.symbols[0].type] + 9));
    return group(support, "", symbols, reactions);
  });
}

/** Past the ground, or under or over a symbol on a wall, which takes less of the canvas's width. */
function* reactionPlaces(lines, point, way, depth) {
  const text = measured(lines, "reaction");
  const [ground, middle] = [plus(point, way, depth), plus(point, way, depth / 2)];
  const past = around(text, ground, way);
  const flanks = [normal(way), scaled(normal(way), -1)].sort((a, b) => b[1] - a[1]);
  const beside = flanks.flatMap((side) => [...around(text, plus(middle, side, 23), side)]);
  yield* Math.abs(way[0]) > 0.9 ? [...beside, ...past] : [...past, ...beside];
  yield* around(text, plus(ground, way, 30), way);
}
