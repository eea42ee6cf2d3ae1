import type { Point } from '../project/types';
import type { Instance } from './instance';

/** Boxes that overlap by less than this are only touching. */
const NOISE = 1e-9;
const push: Point = { x: 0, y: 0 };

export function overlap(a: Instance, b: Instance, ignoreTouching: boolean): boolean {
  a.measure();
  b.measure();
  const margin = ignoreTouching ? NOISE : -NOISE;
  // Written so that an instance at a position that is not a number touches nothing.
  if (!(a.right - b.left >= margin && b.right - a.left >= margin)) return false;
  if (!(a.bottom - b.top >= margin && b.bottom - a.top >= margin)) return false;
  if (a.isBox && b.isBox) return true;
  const others = b.polygonsWithin(a.left, a.top, a.right, a.bottom);
  for (const polygon of a.polygonsWithin(b.left, b.top, b.right, b.bottom)) {
    for (const other of others) if (polygon.overlaps(other, ignoreTouching, push)) return true;
  }
  return false;
}

export function containsPoint(instance: Instance, x: number, y: number): boolean {
  instance.measure();
  if (x < instance.left || x > instance.right || y < instance.top || y > instance.bottom) return false;
  for (const polygon of instance.polygonsWithin(x, y, x, y)) if (polygon.contains(x, y)) return true;
  return false;
}

/** The pushes gathered by `separate`, as x, y pairs. */
const pushes: number[] = [];

/**
 * Moves an instance out of the first `count` obstacles, and says whether it touched any. It takes the deepest push,
 * then adds only what the others ask for at right angles to it, so that a row of tiles acts as one wall.
 */
export function separate(
  instance: Instance,
  obstacles: readonly Instance[],
  count: number,
  ignoreTouching: boolean,
): boolean {
  let length = 0;
  const { left, top, right, bottom } = instance.measure();
  for (let index = 0; index < count; index++) {
    const obstacle = obstacles[index];
    if (obstacle === instance || !overlap(instance, obstacle, ignoreTouching)) continue;
    const others = obstacle.polygonsWithin(left, top, right, bottom);
    for (const polygon of instance.polygonsWithin(obstacle.left, obstacle.top, obstacle.right, obstacle.bottom)) {
      for (const other of others) {
        if (!polygon.overlaps(other, ignoreTouching, push)) continue;
        pushes[length++] = push.x;
        pushes[length++] = push.y;
      }
    }
  }
  if (length > 0) resolvePushes(instance, length);
  return length > 0;
}

function resolvePushes(instance: Instance, length: number): void {
  let depth = 0;
  let mainX = 0;
  let mainY = 0;
  for (let index = 0; index < length; index += 2) {
    const size = Math.hypot(pushes[index], pushes[index + 1]);
    if (size <= depth) continue;
    depth = size;
    mainX = pushes[index];
    mainY = pushes[index + 1];
  }
  if (depth === 0) return;
  const sideX = -mainY / depth;
  const sideY = mainX / depth;
  let least = 0;
  let most = 0;
  for (let index = 0; index < length; index += 2) {
    const sideways = pushes[index] * sideX + pushes[index + 1] * sideY;
    least = Math.min(least, sideways);
    most = Math.max(most, sideways);
  }
  // Pushed from both sides at once, it is wedged and stays in the middle.
  const sideways = least < -NOISE && most > NOISE ? 0 : least + most;
  instance.moveTo(instance.x + mainX + sideX * sideways, instance.y + mainY + sideY * sideways);
}

export interface RayHit extends Point {
  /** From 0 at the start of the ray to 1 at its end. */
  along: number;
}

/** Whether a segment meets the instance's mask; if so `hit` receives the first such point. */
export function raycast(instance: Instance, x: number, y: number, endX: number, endY: number, hit: RayHit): boolean {
  const left = Math.min(x, endX);
  const top = Math.min(y, endY);
  const right = Math.max(x, endX);
  const bottom = Math.max(y, endY);
  instance.measure();
  if (instance.right < left || instance.left > right || instance.bottom < top || instance.top > bottom) return false;
  let along = Infinity;
  for (const polygon of instance.polygonsWithin(left, top, right, bottom)) {
    along = Math.min(along, polygon.crossing(x, y, endX - x, endY - y));
  }
  if (along === Infinity) return false;
  hit.along = along;
  hit.x = x + (endX - x) * along;
  hit.y = y + (endY - y) * along;
  return true;
}
