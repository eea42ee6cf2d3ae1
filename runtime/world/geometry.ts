/** Multiply degrees by this to get radians. */
export const RADIANS = Math.PI / 180;
/** Multiply radians by this to get degrees. */
export const DEGREES = 180 / Math.PI;

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

export function lerp(from: number, to: number, amount: number): number {
  return from + (to - from) * amount;
}

/** The remainder with the sign of the divisor. */
export function modulo(value: number, divisor: number): number {
  return value - divisor * Math.floor(value / divisor);
}

/** The shortest turn from `from` to `to`, from -180 up to 180 degrees. */
export function angleDifference(to: number, from: number): number {
  return modulo(to - from + 180, 360) - 180;
}
