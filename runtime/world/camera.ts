import type { Point, Rectangle } from '../project/types';
import { RADIANS } from './geometry';

/** Looks at a layer. `x` and `y` are the centre of the view. */
export class Camera {
  x: number;
  y: number;
  zoom = 1;
  angle = 0;
  /** Where it was before this step, for drawing between steps. */
  previousX = Number.NaN;
  previousY = Number.NaN;
  /** A shake: it moves the picture, but not `x`, `y` or `angle`. */
  joltX = 0;
  joltY = 0;
  joltAngle = 0;
  /** The part of the game's view that it fills, in fractions. */
  readonly area: Rectangle = { x: 0, y: 0, width: 1, height: 1 };

  constructor(readonly view: { readonly width: number; readonly height: number }) {
    this.x = view.width / 2;
    this.y = view.height / 2;
  }

  /** How much of the scene it sees. */
  get width(): number {
    return (this.view.width * this.area.width) / this.zoom;
  }

  get height(): number {
    return (this.view.height * this.area.height) / this.zoom;
  }

  /** The middle of its area, in pixels of the game's view. */
  private get middleX(): number {
    return this.view.width * (this.area.x + this.area.width / 2);
  }

  private get middleY(): number {
    return this.view.height * (this.area.y + this.area.height / 2);
  }

  /** Writes to `result` the point of the scene under a point of the view. */
  toScene(x: number, y: number, result: Point): Point {
    const dx = (x - this.middleX) / Math.abs(this.zoom);
    const dy = (y - this.middleY) / Math.abs(this.zoom);
    const cos = Math.cos(this.angle * RADIANS);
    const sin = Math.sin(this.angle * RADIANS);
    result.x = this.x + cos * dx - sin * dy;
    result.y = this.y + sin * dx + cos * dy;
    return result;
  }

  toView(x: number, y: number, result: Point): Point {
    const dx = x - this.x;
    const dy = y - this.y;
    const cos = Math.cos(this.angle * RADIANS);
    const sin = Math.sin(this.angle * RADIANS);
    result.x = (cos * dx + sin * dy) * Math.abs(this.zoom) + this.middleX;
    result.y = (cos * dy - sin * dx) * Math.abs(this.zoom) + this.middleY;
    return result;
  }
}
