import type { Polygon } from '../../runtime/extension';

/** Rays pass this many radians to each side of a corner, to find what lies behind it. */
const GRAZE = 1e-4;

/** The outline of what a light reaches within its square, as x, y pairs from the light, in order of angle. */
export function litOutline(x: number, y: number, radius: number, obstacles: readonly Polygon[], turn = 0): number[] {
  const angles = [-3, -1, 1, 3].map((eighth) => turn + (eighth * Math.PI) / 4);
  // A light inside an obstacle, such as a torch in a hand, shines out of it.
  const blocking = obstacles.filter((polygon) => !polygon.contains(x, y));
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  for (const { points } of blocking) {
    for (let at = 0, last = points.length - 2; at < points.length; last = at, at += 2) {
      const [toX, toY, fromX, fromY] = [points[at] - x, points[at + 1] - y, points[last] - x, points[last + 1] - y];
      const angle = Math.atan2(toY, toX);
      angles.push(angle - GRAZE, angle + GRAZE);
      // The outline also bends where an edge leaves the square.
      for (const [axisX, axisY] of [
        [cos, sin],
        [-cos, -sin],
        [-sin, cos],
        [sin, -cos],
      ]) {
        const start = fromX * axisX + fromY * axisY;
        const share = (radius - start) / (toX * axisX + toY * axisY - start);
        if (share > 0 && share < 1)
          angles.push(Math.atan2(fromY + (toY - fromY) * share, fromX + (toX - fromX) * share));
      }
    }
  }
  return angles
    .map((angle) => Math.atan2(Math.sin(angle), Math.cos(angle)))
    .sort((a, b) => a - b)
    .flatMap((angle) => {
      const reach = radius / Math.max(Math.abs(Math.cos(angle - turn)), Math.abs(Math.sin(angle - turn)));
      const [dx, dy] = [Math.cos(angle) * reach, Math.sin(angle) * reach];
      let share = 1;
      for (const polygon of blocking) share = Math.min(share, polygon.crossing(x, y, dx, dy));
      return [dx * share, dy * share];
    });
}
