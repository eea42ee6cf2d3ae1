import { convexParts } from '../../../extensions/tile-map/convex';
import type { Pixels } from './pixels';

export { convexParts };

const SOLID_ENOUGH = 96;
type Corner = [number, number];

function turn(a: Corner, b: Corner, c: Corner): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/** The first and last drawn pixel of each row that has any, as the corners of those pixels, from the top. */
function sides({ width, height, data }: Pixels): { left: Corner[]; right: Corner[] } {
  const left: Corner[] = [];
  const right: Corner[] = [];
  for (let y = 0; y < height; y++) {
    let [first, last] = [-1, -1];
    for (let x = 0; x < width; x++) {
      if (data[(y * width + x) * 4 + 3] < SOLID_ENOUGH) continue;
      if (first < 0) first = x;
      last = x + 1;
    }
    if (first < 0) continue;
    left.push([first, y], [first, y + 1]);
    right.push([last, y], [last, y + 1]);
  }
  return { left, right };
}

function hull(corners: Corner[]): Corner[] {
  const sorted = [...corners].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const half = (points: Corner[]): Corner[] => {
    const kept: Corner[] = [];
    for (const point of points) {
      while (kept.length > 1 && turn(kept[kept.length - 2], kept[kept.length - 1], point) <= 0) kept.pop();
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.reverse())];
}

/** Drops the corners that matter least until at most `limit` are left. */
function simplified(outline: Corner[], limit: number): Corner[] {
  const kept = [...outline];
  while (kept.length > 3) {
    const areas = kept.map((corner, at) =>
      Math.abs(turn(kept.at(at - 1) as Corner, corner, kept[(at + 1) % kept.length])),
    );
    const least = Math.min(...areas);
    if (least > 0 && kept.length <= limit) break;
    kept.splice(areas.indexOf(least), 1);
  }
  return kept;
}

export type TraceStyle = 'box' | 'rounded' | 'close';

/** Convex polygons around what is drawn: its box, its convex outline, or an outline that follows its sides in. */
export function traceMask(pixels: Pixels, style: TraceStyle): number[][] {
  const { left, right } = sides(pixels);
  if (left.length === 0) return [];
  if (style === 'box') {
    const [x, end] = [Math.min(...left.map(([at]) => at)), Math.max(...right.map(([at]) => at))];
    const [y, bottom] = [left[0][1], left[left.length - 1][1]];
    return [[x, y, end, y, end, bottom, x, bottom]];
  }
  const rounded = simplified(hull([...left, ...right]), 8).flat();
  if (style === 'rounded') return [rounded];
  return convexParts(simplified([...right, ...left.reverse()], 16).flat());
}
