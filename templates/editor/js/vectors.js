// Points and vectors as [x, y].

export const plus = (a, b, times = 1) => [a[0] + times * b[0], a[1] + times * b[1]];
export const minus = (a, b) => plus(a, b, -1);
export const scaled = (a, factor) => [a[0] * factor, a[1] * factor];
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
export const distance = (a, b) => Math.hypot(...minus(a, b));
export const unit = (a) => scaled(a, 1 / (Math.hypot(...a) || 1));
export const toward = (a, b) => unit(minus(b, a));
export const normal = (a) => [-a[1], a[0]];
export const between = (a, b, share = 0.5) => plus(a, minus(b, a), share);
export const degrees = (a) => (Math.atan2(a[1], a[0]) * 180) / Math.PI;
export const polar = (angle) => [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];

/** The same direction on the screen, where y runs down. */
export const flipped = (a) => [a[0], -a[1]];

/** The point of the segment ab that is nearest to p. */
export function foot(p, a, b) {
  const along = minus(b, a);
  const share = dot(minus(p, a), along) / (dot(along, along) || 1);
  return between(a, b, Math.max(0, Math.min(1, share)));
}

/** A number as text, without the noise of binary fractions. */
export const decimal = (value, digits = 10) =>
  String(Math.abs(value) < 1e-12 ? 0 : Number(value.toPrecision(digits)));
