/** An instance's geometry before scaling, flipping and turning, in pixels from its top left corner. */
export interface Shape {
  readonly width: number;
  readonly height: number;
  /** The point that sits at the instance's position. */
  readonly originX: number;
  readonly originY: number;
  /** The point that it turns and flips around. */
  readonly centreX: number;
  readonly centreY: number;
  /** Convex polygons as x, y pairs; the whole rectangle when absent. */
  readonly mask: readonly (readonly number[])[] | undefined;
}

export function boxShape(width: number, height: number, changes: Partial<Shape> = {}): Shape {
  return {
    width,
    height,
    originX: changes.originX ?? 0,
    originY: changes.originY ?? 0,
    centreX: changes.centreX ?? width / 2,
    centreY: changes.centreY ?? height / 2,
    mask: changes.mask,
  };
}
