// Which part of the plane is on the canvas, and the step of its grid.

import { byId } from "./dom.js";
import { findJoint, partsOf, state, update } from "./store.js";
import { decimal, distance, minus, plus } from "./vectors.js";

export const IS_TOUCH = matchMedia("(pointer: coarse)").matches;

const SMALLEST_STEP = IS_TOUCH ? 32 : 22; // px, of a grid that follows the zoom
const BLANK_WIDTH = { mm: 1600, cm: 160, in: 80, ft: 32 }; // else 16
const MARGIN = 112; // px round the joints, for supports and loads
const PLAIN_MARGIN = 64; // at the sides, when no load and no wall is there
const SIDE_MARGIN = 136; // when one is

export const canvas = byId("canvas");
export const canvasSize = () => [canvas.parentNode.clientWidth, canvas.parentNode.clientHeight];

export function toScreen([x, y]) {
  const { origin, scale } = state.viewport;
  return [origin[0] + x * scale, origin[1] - y * scale];
}

export function toPlane(point) {
  const { origin, scale } = state.viewport;
  return [(point[0] - origin[0]) / scale, (origin[1] - point[1]) / scale];
}

export function pan(shift) {
  update({ viewport: { ...state.viewport, origin: plus(state.viewport.origin, shift) } });
}

export function zoom(factor, about = canvasSize().map((side) => side / 2)) {
  const { origin, scale } = state.viewport;
  if (scale * factor < 1e-6 || scale * factor > 1e6) return;
  update({ viewport: { origin: plus(about, minus(origin, about), factor), scale: scale * factor } });
}

/** The joints, and how far pulleys and cables reach. */
const extremes = () => [
  ...partsOf("joint").map((joint) => joint.at),
  ...partsOf("pulley").flatMap(({ joint, radius }) => [-radius, radius].map((r) => plus(findJoint(joint).at, [r, r]))),
  ...partsOf("cable").flatMap((cable) => cable.lines.flat()),
];

function sideMargin() {
  const arrows = [...partsOf("load").flatMap((load) => load.marks), ...partsOf("cable").flatMap((cable) => cable.pulls)];
  const symbols = partsOf("support").flatMap((support) => support.symbols);
  return [...arrows, ...symbols].some(({ way }) => Math.abs(way?.[0]) > 0.3) ? SIDE_MARGIN : PLAIN_MARGIN;
}

export function fit() {
  const [width, height] = canvasSize();
  const points = extremes();
  if (points.every((point) => distance(point, points[0]) === 0)) {
    const scale = typedStep() ? 48 / typedStep().size : width / (BLANK_WIDTH[state.drawing.units.length] ?? 16);
    const [x, y] = points[0] ?? [0, 0];
    const origin = [Math.min(110, width / 6) - x * scale, height * 0.74 + y * scale];
    return update({ viewport: { origin, scale } });
  }
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const room = (side, margin) => Math.max(side - 2 * margin, side * 0.5);
  const scale = Math.min(room(width, sideMargin()) / (right - left), room(height, MARGIN) / (top - bottom), 1e6);
  const origin = [(width - (left + right) * scale) / 2, (height + (bottom + top) * scale) / 2 + 10];
  return update({ viewport: { origin, scale } });
}

export const isOnCanvas = (screen, margin = 0) =>
  canvasSize().every((side, axis) => screen[axis] > margin && screen[axis] < side - margin);

export const isInView = (point, margin = 12) => isOnCanvas(toScreen(point), margin);

/** Fit again when a typed value has put a joint out of sight, or left the drawing a speck. */
export function keepInView() {
  const points = partsOf("joint").map((joint) => joint.at);
  const apart = (point) => distance(point, points[0]) * state.viewport.scale;
  const isSpeck = points.length > 1 && points.every((point) => apart(point) < 40);
  if (isSpeck || !points.every((point) => isInView(point))) fit();
}

/** The step that the user typed, if it is a number or a declared name. */
export function typedStep(text = state.grid) {
  if (Object.hasOwn(state.drawing.values, text) && state.drawing.values[text] > 0) {
    const multiple = (count) => ({ 0: "0", 1: text, "-1": `-${text}` })[count] ?? `${count}*${text}`;
    return { size: state.drawing.values[text], multiple };
  }
  const size = Number(text.replace(",", "."));
  return size >= 1e-6 && size <= 1e6 ? numericStep(size) : null;
}

const numericStep = (size) => ({ size, multiple: (count) => decimal(count * size) });

/** The smallest of 1, 2, 5, 10, … that is at least `least`. */
export function roundUp(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10].map((factor) => factor * power).find((size) => size >= least);
}

/** `size` in the plane, and `multiple(n)`, the text of n steps. */
export const gridStep = () => typedStep() ?? numericStep(roundUp(SMALLEST_STEP / state.viewport.scale));
