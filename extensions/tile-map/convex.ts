import {
  isSimple,
  makeCCW,
  type Point,
  quickDecomp,
  removeCollinearPoints,
  removeDuplicatePoints,
} from 'poly-decomp-es';

/** Splits a polygon, as x, y pairs, into convex ones. One that crosses itself is returned as it is. */
export function convexParts(outline: readonly number[]): number[][] {
  const corners = Array.from({ length: outline.length >> 1 }, (_, at): Point => [outline[2 * at], outline[2 * at + 1]]);
  removeDuplicatePoints(corners, 1e-6);
  if (corners.length > 3) removeCollinearPoints(corners, 1e-6);
  if (corners.length < 3) return [];
  if (!isSimple(corners)) return [corners.flat()];
  makeCCW(corners);
  return quickDecomp(corners)
    .filter((part) => part.length > 2)
    .map((part) => part.flat());
}
