import type { Rectangle } from '../../../runtime/project/types';
import { MAX_FRAMES } from '../grid';
import type { Pixels } from './pixels';

const FAINT = 8;

function islands({ width, height, data }: Pixels): Rectangle[] {
  const seen = new Uint8Array(width * height);
  const found: Rectangle[] = [];
  const stack: number[] = [];
  for (let start = 0; start < seen.length && found.length <= MAX_FRAMES; start++) {
    if (seen[start] || data[start * 4 + 3] < FAINT) continue;
    let [left, top, right, bottom] = [width, height, 0, 0];
    seen[start] = 1;
    for (let at: number | undefined = start; at !== undefined; at = stack.pop()) {
      const x = at % width;
      const y = (at - x) / width;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
      for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
        for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
          const next = row * width + column;
          if (seen[next] || data[next * 4 + 3] < FAINT) continue;
          seen[next] = 1;
          stack.push(next);
        }
      }
    }
    found.push({ x: left, y: top, width: right - left + 1, height: bottom - top + 1 });
  }
  return found;
}

function union(a: Rectangle, b: Rectangle): Rectangle {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

/** Groups rectangles into rows, from the top, each from the left. */
export function inRows<Item extends Rectangle>(rectangles: readonly Item[]): Item[][] {
  const rows: Item[][] = [];
  let bottom = -Infinity;
  for (const rectangle of [...rectangles].sort((a, b) => a.y - b.y)) {
    if (rectangle.y >= bottom) {
      rows.push([]);
      bottom = rectangle.y + rectangle.height;
    }
    rows[rows.length - 1].push(rectangle);
  }
  return rows.map((row) => row.sort((a, b) => a.x - b.x));
}

/** The boxes around the separate drawings in a picture, in reading order. Parts nearer than `gap` pixels are one. */
export function findSprites(pixels: Pixels, gap: number): Rectangle[] {
  const merged: Rectangle[] = [];
  for (let box of islands(pixels)) {
    for (let index = merged.length - 1; index >= 0; index--) {
      const other = merged[index];
      const isNear =
        box.x < other.x + other.width + gap &&
        other.x < box.x + box.width + gap &&
        box.y < other.y + other.height + gap &&
        other.y < box.y + box.height + gap;
      if (!isNear) continue;
      box = union(box, other);
      merged.splice(index, 1);
      index = merged.length;
    }
    merged.push(box);
  }
  return inRows(merged.filter(({ width, height }) => width * height > 2)).flat();
}
