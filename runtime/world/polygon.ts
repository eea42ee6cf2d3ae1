import type { Point } from '../project/types';

/** Distances below this are rounding noise: shapes that overlap by less are only touching. */
const NOISE = 1e-9;

/** A convex polygon in scene coordinates. */
export class Polygon {
  /** x, y pairs. */
  constructor(readonly points: number[] = []) {}

  contains(x: number, y: number): boolean {
    const { points } = this;
    let inside = false;
    for (let index = 0, last = points.length - 2; index < points.length; last = index, index += 2) {
      const y1 = points[index + 1];
      const y2 = points[last + 1];
      if (y1 > y === y2 > y) continue;
      if (x < ((points[last] - points[index]) * (y - y1)) / (y2 - y1) + points[index]) inside = !inside;
    }
    return inside;
  }

  /** Whether the two overlap. If so, `push` receives the shortest move that takes this one out of the other. */
  overlaps(other: Polygon, ignoreTouching: boolean, push: Point): boolean {
    shallowest = Infinity;
    const margin = ignoreTouching ? NOISE : -NOISE;
    if (findGap(this, this, other, margin, push) || findGap(other, this, other, margin, push)) return false;
    if (shallowest === Infinity) return false;
    const towards = (mean(this, 0) - mean(other, 0)) * push.x + (mean(this, 1) - mean(other, 1)) * push.y;
    const distance = towards < 0 ? -shallowest : shallowest;
    push.x *= distance;
    push.y *= distance;
    return true;
  }

  /** How far along a segment, from 0 to 1, it first meets an edge; Infinity if it does not. */
  crossing(x: number, y: number, dx: number, dy: number): number {
    const { points } = this;
    let nearest = Infinity;
    for (let index = 0, last = points.length - 2; index < points.length; last = index, index += 2) {
      const edgeX = points[index] - points[last];
      const edgeY = points[index + 1] - points[last + 1];
      const toX = points[last] - x;
      const toY = points[last + 1] - y;
      const slant = dx * edgeY - dy * edgeX;
      if (slant === 0) continue;
      const along = (toX * edgeY - toY * edgeX) / slant;
      const across = (toX * dy - toY * dx) / slant;
      if (along >= 0 && along <= 1 && across >= 0 && across <= 1) nearest = Math.min(nearest, along);
    }
    return nearest;
  }
}

// Results of the helpers below, kept here so that a collision test allocates nothing.
let shallowest = 0;
let low = 0;
let high = 0;

function mean({ points }: Polygon, axis: number): number {
  let sum = 0;
  for (let index = axis; index < points.length; index += 2) sum += points[index];
  return (2 * sum) / points.length;
}

function project({ points }: Polygon, axisX: number, axisY: number): void {
  low = Infinity;
  high = -Infinity;
  for (let index = 0; index < points.length; index += 2) {
    const position = points[index] * axisX + points[index + 1] * axisY;
    if (position < low) low = position;
    if (position > high) high = position;
  }
}

/** Looks for an edge of `edges` that separates `a` from `b`, and notes in `axis` the normal of least overlap. */
function findGap({ points }: Polygon, a: Polygon, b: Polygon, margin: number, axis: Point): boolean {
  for (let index = 0; index < points.length; index += 2) {
    const next = (index + 2) % points.length;
    const edgeX = points[next] - points[index];
    const edgeY = points[next + 1] - points[index + 1];
    const length = Math.sqrt(edgeX * edgeX + edgeY * edgeY);
    if (length === 0) continue;
    const axisX = -edgeY / length;
    const axisY = edgeX / length;
    project(a, axisX, axisY);
    const lowA = low;
    const highA = high;
    project(b, axisX, axisY);
    const depth = lowA < low ? highA - low : high - lowA;
    if (depth < margin) return true;
    if (depth < shallowest) {
      shallowest = depth;
      axis.x = axisX;
      axis.y = axisY;
    }
  }
  return false;
}
