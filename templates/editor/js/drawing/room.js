// What is taken on the canvas. Everything counts as a box, which may be turned.

import { between, distance, dot, minus, normal, toward } from "../vectors.js";

const CELL = 48; // px

/** `half` is half the width and half the height; the width runs along `way`. */
export const box = (middle, half, way = [1, 0]) => ({ middle, half, way });

export function strokeBox(a, b, width) {
  const length = distance(a, b);
  return box(between(a, b), [(length + width) / 2, width / 2], length ? toward(a, b) : [1, 0]);
}

/** How far a box reaches from its middle in this direction. */
export const reachOf = ({ half, way }, axis) =>
  half[0] * Math.abs(dot(way, axis)) + half[1] * Math.abs(dot(normal(way), axis));

function overlap(a, b) {
  const apart = minus(a.middle, b.middle);
  const axes = [a.way, normal(a.way), b.way, normal(b.way)];
  return axes.every((axis) => Math.abs(dot(apart, axis)) < reachOf(a, axis) + reachOf(b, axis));
}

const bounds = (shape) =>
  [[1, 0], [0, 1]].map((axis, index) => [-1, 1].map((sign) => shape.middle[index] + sign * reachOf(shape, axis)));

export class Room {
  #cells = new Map(); // the boxes that may touch each square of the canvas

  constructor(size) {
    this.size = size;
  }

  #cellsUnder(shape) {
    const [[left, right], [top, bottom]] = bounds(shape).map(([low, high], axis) =>
      [Math.max(0, low), Math.min(this.size[axis], high)].map((place) => Math.floor(place / CELL)));
    const keys = [];
    for (let x = left; x <= right; x++) for (let y = top; y <= bottom; y++) keys.push(x * 4096 + y);
    return keys;
  }

  take(shape) {
    for (const key of this.#cellsUnder(shape)) {
      if (!this.#cells.has(key)) this.#cells.set(key, new Set());
      this.#cells.get(key).add(shape);
    }
  }

  release(shape) {
    for (const key of this.#cellsUnder(shape)) this.#cells.get(key).delete(shape);
  }

  fits(shape) {
    if (bounds(shape).some(([low, high], axis) => low < 0 || high > this.size[axis])) return false;
    for (const key of this.#cellsUnder(shape)) {
      for (const other of this.#cells.get(key) ?? []) if (overlap(shape, other)) return false;
    }
    return true;
  }
}
