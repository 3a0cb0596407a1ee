// The grid, with its coordinates along two edges.

import { svg } from "../dom.js";
import { state } from "../store.js";
import { canvasSize, gridStep, roundUp, toPlane, toScreen } from "../viewport.js";
import { beyond, firstFree, measured, written } from "./labels.js";
import { trace } from "./shapes.js";

const CLOSEST_LINES = 8; // px
const CLOSEST_NUMBERS = 40;

export function grid(room) {
  const [width, height] = canvasSize();
  const { size, multiple } = gridStep();
  const every = (pixels) => Math.max(1, roundUp(pixels / (size * state.viewport.scale)));
  const [low, high] = [toPlane([0, height]), toPlane([width, 0])];

  function counts(axis, stride) {
    const first = Math.ceil(low[axis] / size / stride);
    const length = Math.floor(high[axis] / size / stride) - first + 1;
    return Array.from({ length }, (_, index) => (first + index) * stride + 0);
  }
  const place = (count, axis) => toScreen([count * size, count * size])[axis];
  const upright = (count) => trace([[place(count, 0), 0], [place(count, 0), height]]);
  const level = (count) => trace([[0, place(count, 1)], [width, place(count, 1)]]);
  const tick = (count) => measured([multiple(count).replace("*", "").replace("-", "−")], "tick");

  const [lines, numbers] = [every(CLOSEST_LINES), every(CLOSEST_NUMBERS)];
  const d = [...counts(0, lines).map(upright), ...counts(1, lines).map(level)].join("");
  const ticks = [
    ...counts(0, numbers).map((count) => beyond(tick(count), [place(count, 0), height], [0, -1])),
    ...counts(1, numbers).map((count) => beyond(tick(count), [0, place(count, 1)], [1, 0])),
  ];
  return [
    svg("path", { d, class: "grid-line" }),
    svg("path", { d: upright(0) + level(0), class: "axis" }),
    ticks.filter((spot) => firstFree([spot], room)).map(written),
  ];
}
