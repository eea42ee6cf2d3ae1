import type { Point, Rectangle } from '../../../runtime/project/types';

export interface SnapSettings {
  /** Positions and sizes snap to the grid. */
  grid: boolean;
  /** Edges and middles snap to those of other instances and of the game's window. */
  smart: boolean;
  width: number;
  height: number;
}

export const USUAL_SNAPPING: SnapSettings = { grid: false, smart: true, width: 16, height: 16 };

/** A line of the scene that shows what has lined up. */
export type Guide = [Point, Point];

export type Axis = 'x' | 'y';
export const SIZE = { x: 'width', y: 'height' } as const;

export function linesOf(area: Rectangle, axis: Axis): number[] {
  return [0, 0.5, 1].map((share) => area[axis] + share * area[SIZE[axis]]);
}

/** The smallest shift, up to `reach`, that puts one of some lines on an edge or the middle of a neighbour. */
export function snapShift(
  lines: number[],
  neighbours: readonly Rectangle[],
  axis: Axis,
  reach: number,
): number | undefined {
  let best: number | undefined;
  for (const neighbour of neighbours) {
    for (let share = 0; share <= 1; share += 0.5) {
      for (const line of lines) {
        const shift = neighbour[axis] + share * neighbour[SIZE[axis]] - line;
        if (Math.abs(shift) < Math.abs(best ?? reach)) best = shift;
      }
    }
  }
  return best;
}

function hasLine(area: Rectangle, axis: Axis, line: number): boolean {
  const half = area[SIZE[axis]] / 2;
  const fromMiddle = Math.abs(line - area[axis] - half);
  return fromMiddle < 0.01 || Math.abs(fromMiddle - half) < 0.01;
}

/** A guide along each line of an area that a neighbour shares, from the area to the nearest such neighbour. */
export function guidesFor(area: Rectangle, neighbours: readonly Rectangle[]): Guide[] {
  return (['x', 'y'] as const).flatMap((axis) => {
    const other = axis === 'x' ? 'y' : 'x';
    return linesOf(area, axis).flatMap((line): Guide[] => {
      const [nearest] = neighbours
        .filter((neighbour) => hasLine(neighbour, axis, line))
        .sort((a, b) => Math.abs(a[other] - area[other]) - Math.abs(b[other] - area[other]));
      if (!nearest) return [];
      const span = [...linesOf(area, other), ...linesOf(nearest, other)];
      const point = (along: number): Point => (axis === 'x' ? { x: line, y: along } : { x: along, y: line });
      return [[point(Math.min(...span)), point(Math.max(...span))]];
    });
  });
}
