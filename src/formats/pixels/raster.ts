import type { Point, Rectangle } from '../../../runtime/project/types';

/** Shapes as whole cells, for pixels and tiles alike. Each calls `plot` for its cells. */
export type Plot = (x: number, y: number) => void;

export function cellOf({ x, y }: Point): Point {
  return { x: Math.floor(x), y: Math.floor(y) };
}

/** The rectangle with two cells as opposite corners. */
export function spanning(a: Point, b: Point): Rectangle {
  return {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x) + 1,
    height: Math.abs(a.y - b.y) + 1,
  };
}

export function plotLine(from: Point, to: Point, plot: Plot): void {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y), 1);
  for (let step = 0; step <= steps; step++)
    plot(Math.round(from.x + ((to.x - from.x) * step) / steps), Math.round(from.y + ((to.y - from.y) * step) / steps));
}

/** Plots the cells of a shape that lie within `bounds`. */
export function plotShape(
  shape: 'rectangle' | 'ellipse',
  box: Rectangle,
  isFilled: boolean,
  bounds: { width: number; height: number },
  plot: Plot,
): void {
  const isInside = (x: number, y: number): boolean => {
    const [across, down] = [(2 * (x - box.x) + 1) / box.width - 1, (2 * (y - box.y) + 1) / box.height - 1];
    return shape === 'ellipse' ? across * across + down * down <= 1 : Math.abs(across) < 1 && Math.abs(down) < 1;
  };
  for (let y = Math.max(0, box.y); y < Math.min(bounds.height, box.y + box.height); y++) {
    for (let x = Math.max(0, box.x); x < Math.min(bounds.width, box.x + box.width); x++) {
      if (
        isInside(x, y) &&
        (isFilled || !isInside(x - 1, y) || !isInside(x + 1, y) || !isInside(x, y - 1) || !isInside(x, y + 1))
      )
        plot(x, y);
    }
  }
}

/** Plots the cells that are joined to `start` along their sides and that `belongs` accepts. */
export function plotArea(
  width: number,
  height: number,
  start: Point,
  belongs: (index: number) => boolean,
  plot: Plot,
): void {
  if (start.x < 0 || start.y < 0 || start.x >= width || start.y >= height) return;
  const seen = new Uint8Array(width * height);
  const stack = [start.y * width + start.x];
  for (let at = stack.pop(); at !== undefined; at = stack.pop()) {
    if (seen[at] || !belongs(at)) continue;
    seen[at] = 1;
    const x = at % width;
    plot(x, (at - x) / width);
    if (x > 0) stack.push(at - 1);
    if (x < width - 1) stack.push(at + 1);
    if (at >= width) stack.push(at - width);
    if (at < width * (height - 1)) stack.push(at + width);
  }
}
