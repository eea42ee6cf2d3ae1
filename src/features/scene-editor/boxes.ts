import type { Point, Rectangle } from '../../../runtime/project/types';
import { RADIANS } from '../../../runtime/world/geometry';
import type { Instance } from '../../../runtime/world/instance';

/** The box that something is drawn in: its centre, its size and its angle in degrees. */
export interface Box extends Rectangle {
  angle: number;
}

/** Each is a direction from the middle of a box to a corner or a side. */
export const HANDLES: Point[] = [-1, 0, 1].flatMap((y) => [-1, 0, 1].flatMap((x) => (x || y ? [{ x, y }] : [])));
const CORNERS = [HANDLES[0], HANDLES[2], HANDLES[7], HANDLES[5]];

export function rotate({ x, y }: Point, degrees: number): Point {
  const cos = Math.cos(degrees * RADIANS);
  const sin = Math.sin(degrees * RADIANS);
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

export function boxOf(instance: Instance): Box {
  const { shape, width, height, angle } = instance;
  const box = { x: 0, y: 0, width, height, angle };
  instance.toScene(shape.width / 2, shape.height / 2, box);
  return box;
}

export function handlePoint(box: Box, handle: Point): Point {
  const { x, y } = rotate({ x: (handle.x * box.width) / 2, y: (handle.y * box.height) / 2 }, box.angle);
  return { x: box.x + x, y: box.y + y };
}

export function cornersOf(box: Box): Point[] {
  return CORNERS.map((corner) => handlePoint(box, corner));
}

/** The upright rectangle around some boxes. */
export function boundsOf(boxes: readonly Box[]): Rectangle {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height, angle } of boxes) {
    const cos = Math.abs(Math.cos(angle * RADIANS));
    const sin = Math.abs(Math.sin(angle * RADIANS));
    const across = (width * cos + height * sin) / 2;
    const down = (width * sin + height * cos) / 2;
    left = Math.min(left, x - across);
    right = Math.max(right, x + across);
    top = Math.min(top, y - down);
    bottom = Math.max(bottom, y + down);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** What the handles sit on: one box as it is, or the upright box around several. */
export function frameOf(boxes: readonly Box[]): Box | undefined {
  if (boxes.length < 2) return boxes[0];
  const { x, y, width, height } = boundsOf(boxes);
  return { x: x + width / 2, y: y + height / 2, width, height, angle: 0 };
}

export function intersects(a: Rectangle, b: Rectangle): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}

/** Keeps the dust of trigonometry out of the project. */
export function tidy(value: number): number {
  return Math.round(value * 100) / 100 || 0;
}
