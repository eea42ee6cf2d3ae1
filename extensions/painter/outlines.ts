import { clamp, modulo, RADIANS } from '../../runtime/extension';

/** Curves become x, y pairs here, so that the world can measure them without a renderer. */

const CURVE_STEPS = 24;
const MAX_CORNERS = 1000;

export function arc(x: number, y: number, radius: number, from: number, to: number, anticlockwise = false): number[] {
  const turn = anticlockwise ? from - to : to - from;
  const sweep = (turn >= 360 ? 360 : modulo(turn, 360)) * (anticlockwise ? -1 : 1);
  const steps = clamp(Math.ceil((Math.abs(sweep) / 45) * Math.sqrt(Math.abs(radius))), 2, 128) || 2;
  const points: number[] = [];
  for (let step = 0; step <= steps; step++) {
    const angle = (from + (sweep * step) / steps) * RADIANS;
    points.push(x + Math.cos(angle) * radius, y + Math.sin(angle) * radius);
  }
  return points;
}

/** A Bézier curve of any degree, from its control points. */
export function curve(controls: readonly number[]): number[] {
  const points: number[] = [];
  for (let step = 0; step <= CURVE_STEPS; step++) {
    const work = [...controls];
    for (let end = work.length - 2; end > 0; end -= 2) {
      for (let at = 0; at < end; at++) work[at] += ((work[at + 2] - work[at]) * step) / CURVE_STEPS;
    }
    points.push(work[0], work[1]);
  }
  return points;
}

/** Corners around a centre, the first straight up, taking their distance from each of `radii` in turn. */
export function ring(x: number, y: number, count: number, radii: readonly number[], angle: number): number[] {
  const corners = clamp(Math.floor(count) || 0, 2, MAX_CORNERS) * radii.length;
  return Array.from({ length: corners }, (_, at) => {
    const direction = (angle - 90 + (360 * at) / corners) * RADIANS;
    const radius = radii[at % radii.length];
    return [x + Math.cos(direction) * radius, y + Math.sin(direction) * radius];
  }).flat();
}

/** A box whose corners are `round`, `cut` straight, or scooped inwards when round with a negative size. */
export function box(
  left: number,
  top: number,
  right: number,
  bottom: number,
  size: number,
  corner: 'round' | 'cut',
): number[] {
  const [x1, x2, y1, y2] = [Math.min(left, right), Math.max(left, right), Math.min(top, bottom), Math.max(top, bottom)];
  const radius = Math.min(Math.abs(size), (x2 - x1) / 2, (y2 - y1) / 2);
  return [
    [x2, y2],
    [x1, y2],
    [x1, y1],
    [x2, y1],
  ].flatMap(([x, y], quarter) => {
    if (radius === 0) return [x, y];
    if (size < 0 && corner === 'round') return arc(x, y, radius, 90 * quarter + 270, 90 * quarter + 180, true);
    const points = arc(
      x === x1 ? x + radius : x - radius,
      y === y1 ? y + radius : y - radius,
      radius,
      90 * quarter,
      90 * quarter + 90,
    );
    return corner === 'cut' ? [...points.slice(0, 2), ...points.slice(-2)] : points;
  });
}

/** A straight line with a thickness, as its four corners. */
export function bar(x1: number, y1: number, x2: number, y2: number, thickness: number): number[] {
  const half = thickness / 2 / (Math.hypot(x2 - x1, y2 - y1) || 1);
  const [dx, dy] = [(y1 - y2) * half, (x2 - x1) * half];
  return [x1 + dx, y1 + dy, x2 + dx, y2 + dy, x2 - dx, y2 - dy, x1 - dx, y1 - dy];
}
