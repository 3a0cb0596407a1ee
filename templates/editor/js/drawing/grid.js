// The grid, with its coordinates along two edges.

import { svg } from "../dom.js";
import { state } from "../store.js";
import { canvasSize, gridStep, roundUp, toPlane, toScreen } from "../viewport.js";
import { label, trace } from "./shapes.js";

const CLOSEST_LINES = 8; // px
const CLOSEST_NUMBERS = 40;

export function grid() {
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
  const tick = (count) => multiple(count).replace("*", "").replace("-", "−");

  const [lines, numbers] = [every(CLOSEST_LINES), every(CLOSEST_NUMBERS)];
  const d = [...counts(0, lines).map(upright), ...counts(1, lines).map(level)].join("");
  return [
    svg("path", { d, class: "grid-line" }),
    svg("path", { d: upright(0) + level(0), class: "axis" }),
    ...counts(0, numbers)
      .filter((count) => place(count, 0) > 24 && place(count, 0) < width - 12)
      .map((count) => label([place(count, 0), height - 9], tick(count), "tick")),
    ...counts(1, numbers)
      .filter((count) => place(count, 1) > 8 && place(count, 1) < height - 20)
      .map((count) => label([5, place(count, 1)], tick(count), "tick start")),
  ];
}
