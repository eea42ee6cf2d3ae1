import type { Rectangle } from '../../runtime/project/types';

export const MAX_FRAMES = 10_000;

/** How a sheet is cut along one axis, in pixels. */
export interface GridAxis {
  cell: number;
  /** Before the first cell. */
  margin: number;
  /** Between cells. */
  spacing: number;
}

export interface Grid {
  x: GridAxis;
  y: GridAxis;
}

/** How many whole cells fit. */
export function cellCount({ cell, margin, spacing }: GridAxis, length: number): number {
  return cell > 0 ? Math.max(0, Math.floor((length - margin + spacing) / (cell + spacing))) : 0;
}

/** The cell size that gives a number of cells, with the margin on both sides. */
export function cellForCount(count: number, { margin, spacing }: GridAxis, length: number): number {
  return Math.max(1, Math.floor((length - 2 * margin - (count - 1) * spacing) / count));
}

/** The cells, row by row. */
export function gridCells({ x, y }: Grid, width: number, height: number): Rectangle[] {
  const columns = cellCount(x, width);
  return Array.from({ length: columns * cellCount(y, height) }, (_, index) => ({
    x: x.margin + (index % columns) * (x.cell + x.spacing),
    y: y.margin + Math.floor(index / columns) * (y.cell + y.spacing),
    width: x.cell,
    height: y.cell,
  }));
}
